"""A part beside its equivalents."""

from decimal import Decimal
from typing import NamedTuple
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.snapshot import current_catalogue
from configurator.display.quantities import named_quantity
from configurator.pages.basket import BasketError
from configurator.parts import links
from configurator.parts.equivalents import Comparison, Measures, Substitute
from configurator.parts.listing import CATALOGUE_DIGITS, Listing, read_reference
from configurator.prices.price_list import current_prices
from configurator.sales.outline import read_item


class TableRow(NamedTuple):
    listing: Listing
    figures: list[str]
    price: Decimal | None
    doubt: str = ""


@require_safe
def equivalents(request: HttpRequest) -> HttpResponse:
    """`code` is a part reference, and `application` a wizard query."""
    reference, query = request.GET.get("code", ""), request.GET.get("application", "")
    try:
        original = read_item(current_catalogue(), reference, query)
    except BasketError:  # the part's own page explains a wrong code, and suggests others
        return redirect(f"{reverse('part')}?{urlencode(links.part_parameters(*read_reference(reference)))}")
    comparison, prices = Comparison(original), current_prices()
    labels = original.family.wording.labels
    stroke = ["stroke_mm"] if original.facts.stroke_mm else []
    names = [*comparison.rules.space, *stroke, *comparison.ratings]

    def row(listing: Listing, measures: Measures, doubt: str = "") -> TableRow:
        figures = [named_quantity(name, measures[name], CATALOGUE_DIGITS) for name in names]
        return TableRow(listing, figures, prices.set_price(listing.bill_of_materials), doubt)

    rows = [row(each.listing, each.measures, _doubt(each)) for each in comparison.substitutes()]
    context = {
        "comparison": comparison,
        "headers": [labels[name] for name in names],
        "original": row(original, comparison.measures),
        "equivalents": [each for each in rows if not each.doubt],
        "unconfirmed": [each for each in rows if each.doubt],
        "prices": prices,
    }
    return render(request, "browse/equivalents.html", context)


def _doubt(substitute: Substitute) -> str:
    if substitute.missing:
        labels = substitute.listing.family.wording.labels
        return _("No figure to compare: %(names)s") % {
            "names": ", ".join(str(labels[name]) for name in substitute.missing)
        }
    return _("An engineer must review it") if substitute.needs_review else ""
