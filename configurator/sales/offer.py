"""The commercial content of a quotation, as plain data. The basket, the page and the PDF all show this."""

from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from pydantic import BaseModel

from configurator.api.answers import assessment_answer
from configurator.dossier import Dossier, Listing
from configurator.prices.money import to_cents
from configurator.prices.price_list import PriceList
from configurator.sales.models import Seller

MOST_LINES = 100
MOST_SIZED_LINES = 20  # each adds its calculation report to the PDF
MOST_SETS = 10_000


class Wanted(NamedTuple):
    listing: Listing
    quantity: int


class Party(BaseModel):
    name: str
    company: str = ""
    email: str = ""
    address: str = ""


class Piece(BaseModel):
    code: str
    description: str
    quantity: int  # in one set
    price: Decimal | None


class OfferLine(BaseModel):
    code: str
    options: dict[str, Any]
    title: str
    set_name: str
    quantity: int
    pieces: list[Piece]
    set_price: Decimal | None
    amount: Decimal | None
    url: str
    provisional: str
    verdict: str | None = None
    concerns: list[str] = []
    application: dict[str, Any] | None = None
    assessment: dict[str, Any] | None = None


class Offer(BaseModel):
    """Stored with every quotation, so a field may be added with a default, but never removed or renamed."""

    seller: Party
    customer: Party | None
    lines: list[OfferLine]
    currency: str
    has_sample_prices: bool
    net: Decimal | None
    tax_percent: Decimal
    tax: Decimal | None
    total: Decimal | None
    terms: str


def size_problem(sized_lines: int, all_lines: int) -> str:
    """Why a quotation of so many lines is refused, or nothing."""
    if all_lines > MOST_LINES or sized_lines > MOST_SIZED_LINES:
        message = _("A quotation holds at most %(lines)d lines, %(sized)d of them with a calculation.")
        return message % {"lines": MOST_LINES, "sized": MOST_SIZED_LINES}
    return ""


def make_offer(
    wanted: Sequence[Wanted], prices: PriceList, seller: Seller, customer: Party | None = None
) -> Offer:
    lines = [_line(listing, quantity, prices) for listing, quantity in wanted]
    amounts = [line.amount for line in lines if line.amount is not None]
    net = tax = total = None
    if len(amounts) == len(lines):
        net = sum(amounts, Decimal("0.00"))
        tax = to_cents(net * seller.tax_percent / 100)
        total = net + tax
    return Offer(
        seller=Party(name=seller.name, address=seller.address),
        customer=customer,
        lines=lines,
        currency=prices.currency,
        has_sample_prices=prices.is_sample,
        net=net,
        tax_percent=seller.tax_percent,
        tax=tax,
        total=total,
        terms=seller.terms,
    )


def _line(listing: Listing, quantity: int, prices: PriceList) -> OfferLine:
    set_price = prices.set_price(listing.bill_of_materials, quantity)
    line = OfferLine(
        code=listing.part.code,
        options=dict(listing.part.options),
        title=f"{listing.series.maker_id} {listing.series.line}",
        set_name=str(listing.family.set_name),
        quantity=quantity,
        pieces=[
            Piece(
                code=piece.code,
                description=piece.description,
                quantity=piece.quantity,
                price=prices.piece_price(piece, piece.quantity * quantity),
            )
            for piece in listing.bill_of_materials
        ],
        set_price=set_price,
        amount=None if set_price is None else set_price * quantity,
        url=listing.url,
        provisional=listing.facts.provisional,
    )
    if isinstance(listing, Dossier):
        application = listing.assessment.application
        line.verdict = listing.assessment.verdict.value
        line.concerns = [f"{shown.label}: {shown.summary}" for shown in listing.concerns]
        line.application = {"kind": application.kind, **asdict(application)}
        line.assessment = assessment_answer(listing).model_dump(mode="json")
    return line
