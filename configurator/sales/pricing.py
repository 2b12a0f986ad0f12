"""From an outline to an offer. A discount is rounded on each piece, so that a bill of materials adds up too."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from configurator.parts.answers import assessment_answer
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing, part_reference
from configurator.prices.money import to_cents
from configurator.prices.price_list import PriceList
from configurator.sales.offer import Offer, OfferLine, Party, Piece
from configurator.sales.outline import FREE_PIECE, Outline, OutlineLine
from configurator.sales.pieces import pieces_in_a_set
from configurator.seller.models import Seller


def make_offer(
    outline: Outline, listings: Sequence[Listing | None], prices: PriceList, seller: Seller
) -> Offer:
    """`listings` has each line's part, or None for a free line."""
    lines = [
        price_line(outline, line, listing, prices)
        for line, listing in zip(outline.lines, listings, strict=True)
    ]
    net = _sum((line.amount, 1) for line in lines)
    tax = total = None
    if net is not None:
        tax = to_cents(net * seller.tax_percent / 100)
        total = net + tax
    uses_list = any(
        piece.list_price is not None and piece.code not in wanted.prices
        for wanted, line in zip(outline.lines, lines, strict=True)
        for piece in line.pieces
    )
    return Offer(
        seller=Party(name=seller.name, email=seller.email, address=seller.address),
        customer=outline.customer,
        lines=lines,
        currency=prices.currency,
        has_sample_prices=prices.is_sample and uses_list,
        net=net,
        tax_percent=seller.tax_percent,
        tax=tax,
        total=total,
        note=outline.note,
        terms=seller.terms,
    )


def price_line(outline: Outline, line: OutlineLine, listing: Listing | None, prices: PriceList) -> OfferLine:
    discount = line.discount_percent
    if discount is None:
        discount = outline.discount_percent if listing else Decimal(0)

    def piece(key: str, list_price: Decimal | None, **fields: Any) -> Piece:
        price = line.prices.get(key, list_price)
        net_price = None if price is None else to_cents(price * (100 - discount) / 100)
        return Piece(list_price=list_price, price=price, net_price=net_price, **fields)

    about: dict[str, Any]
    if listing is None:
        pieces = [piece(FREE_PIECE, None, code=line.code, description=line.description, quantity=1)]
        about = {"code": line.code, "title": line.description, "lead_time_days": line.lead_time_days}
    else:
        pieces = [
            piece(
                each.code,
                prices.piece_price(each, each.quantity * line.quantity),
                code=each.code,
                description=str(each.description),
                quantity=each.quantity,
                seller_article=prices.article_number(each),
            )
            for each in listing.bill_of_materials
        ]
        about = _about_part(line, listing, prices)
    net_set_price = _sum((each.net_price, each.quantity) for each in pieces)
    return OfferLine(
        quantity=line.quantity,
        pieces=pieces,
        set_price=_sum((each.price, each.quantity) for each in pieces),
        discount_percent=discount,
        net_set_price=net_set_price,
        amount=_sum([(net_set_price, line.quantity)]),
        note=line.note,
        customer_line=line.customer_line,
        customer_article=line.customer_article,
        **about,
    )


def _sum(terms: Iterable[tuple[Decimal | None, int]]) -> Decimal | None:
    """The sum of prices times quantities. None, which means on request, if any price is None."""
    total = Decimal("0.00")
    for price, quantity in terms:
        if price is None:
            return None
        total += price * quantity
    return total


def _about_part(line: OutlineLine, listing: Listing, prices: PriceList) -> dict[str, Any]:
    lead_time_days = line.lead_time_days
    if lead_time_days is None:
        lead_time_days = prices.lead_time_days(listing.bill_of_materials, line.quantity)
    about: dict[str, Any] = {
        "part": part_reference(listing.ordered_part),
        "code": listing.ordered_part.code,
        "options": dict(listing.ordered_part.options),
        "title": listing.title,
        "set_name": str(listing.set_name),
        "pieces_in_a_set": pieces_in_a_set(listing),
        "lead_time_days": lead_time_days,
        "url": listing.url,
        "provisional": str(listing.facts.provisional),
    }
    doubts = ["provisional"] if listing.facts.provisional else []
    if isinstance(listing, Dossier):
        application = listing.assessment.application
        doubts += [f"{shown.check.id}:{shown.check.status.value}" for shown in listing.concerns]
        about |= {
            "verdict": listing.assessment.verdict.value,
            "concerns": [f"{shown.label}: {shown.summary}" for shown in listing.concerns],
            "warnings": _warnings(listing),
            "application": {"kind": application.kind, **asdict(application)},
            "assessment": assessment_answer(listing).model_dump(mode="json"),
        }
    about["doubts"] = " ".join(doubts)
    if line.clearance and line.clearance.doubts == about["doubts"]:
        about["clearance"] = line.clearance
    return about


def _warnings(dossier: Dossier) -> dict[str, str]:
    warnings, notes = dossier.warnings, zip(dossier.assessment.notes, dossier.notes, strict=True)
    return {note.key: text for note, text in notes if text in warnings}
