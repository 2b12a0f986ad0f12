"""The figures are read back from the printed table, and checked in exact fractions."""

import math
import re
from decimal import Decimal
from fractions import Fraction

from django.template.loader import render_to_string
from hypothesis import example, given, settings
from hypothesis import strategies as st

from configurator.pages.downloads import order_rows
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.sales.models import Order, Quotation, QuotationRevision
from configurator.sales.offer import Party
from configurator.sales.outline import Outline, OutlineLine
from configurator.sales.pricing import make_offer
from configurator.seller.models import Seller

percentages = st.sampled_from([Decimal(0), Decimal(100)]) | st.decimals(0, 100, places=2)
prices = st.decimals(0, 2, places=2) | st.decimals(0, 9_999_999, places=2)
# Which part (none for a free line), how many, a typed price, and the line's own discount.
lines = st.tuples(
    st.none() | st.integers(0, 10**6), st.integers(1, 10_000), st.none() | prices, st.none() | percentages
)


def offer_of(catalogue, wanted, discount, tax):
    families = list(catalogue.families.values())
    outline, listings = Outline(customer=Party(name="Test"), discount_percent=discount), []
    for pick, quantity, price, line_discount in wanted:
        listing, line = None, OutlineLine(description="Freight", quantity=quantity)
        keys = [""]
        if pick is not None:
            parts = families[pick % len(families)].parts
            listing = Listing(catalogue, parts[pick // len(families) % len(parts)])
            line, keys = (
                OutlineLine.of(listing, quantity),
                [piece.code for piece in listing.bill_of_materials],
            )
        if price is not None or not listing or current_prices().set_price(listing.bill_of_materials) is None:
            line.prices = dict.fromkeys(keys, price or Decimal("0.05"))
        line.discount_percent = line_discount
        outline.add(line)
        listings.append(listing)
    return make_offer(outline, listings, current_prices(), Seller(tax_percent=tax))


def printed(html, pattern):
    return [Fraction(text.replace(",", "")) for text in re.findall(pattern + r"\s*([\d,.]+)", html)]


@settings(max_examples=120)
@given(wanted=st.lists(lines, min_size=1, max_size=6), discount=percentages, tax=percentages)
@example(wanted=[(0, 7, None, None), (1, 3, None, None)], discount=Decimal(100), tax=Decimal(22))
def test_printed_lines_add_up_to_the_printed_net_tax_and_total(catalogue, wanted, discount, tax):
    offer = offer_of(catalogue, wanted, discount, tax)
    html = render_to_string("reports/_offer.html", {"offer": offer})
    quantities, units, amounts = (
        printed(html, f'data-label="{label}">') for label in ("Quantity", "Unit price", "Amount")
    )
    *net_and_tax, total = printed(html, "</th><td>")
    net, printed_tax = net_and_tax or (total, 0)
    assert quantities == [line[1] for line in wanted]
    assert amounts == [quantity * unit for quantity, unit in zip(quantities, units, strict=True)]
    assert sum(amounts) == net
    assert printed_tax == Fraction(math.floor(net * Fraction(tax) + Fraction(1, 2)), 100)
    assert net + printed_tax == total
    for line, unit in zip(offer.lines, units, strict=True):
        exact = Fraction(line.set_price) * (100 - Fraction(line.discount_percent)) / 100
        assert abs(unit - exact) <= Fraction(sum(piece.quantity for piece in line.pieces), 200)
        assert unit == 0 or line.discount_percent < 100
    order = Order(quotation=Quotation(), revision=QuotationRevision(snapshot=offer.model_dump(mode="json")))
    assert sum(Fraction(row[15]) for row in order_rows(order)) == net


def test_half_a_cent_rounds_up(catalogue):
    # 0.25 less 50 % is 0.125, so 0.13. Five of them are 0.65, and 10 % of that is 0.065, so 0.07.
    offer = offer_of(catalogue, [(None, 5, Decimal("0.25"), Decimal(50))], Decimal(0), Decimal(10))
    assert (offer.net, offer.tax, offer.total) == (Decimal("0.65"), Decimal("0.07"), Decimal("0.72"))
