"""What is to be quoted and on which conditions, before any pricing. The desk's editor changes this."""

import secrets
from decimal import Decimal
from typing import Self

from django.http import QueryDict
from pydantic import BaseModel, Field

from catalog.codes.common import CodeError
from catalog.snapshot import Catalogue
from configurator.families.forms import ApplicationForm
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing, find_listing
from configurator.sales.offer import NO_REFERENCE, Clearance, CustomerReference, Party, size_problem

FREE_PIECE = ""  # the key of a free line's price
Wanted = tuple[Listing, int] | tuple[Listing, int, CustomerReference]  # a part and its sets


class BasketError(ValueError):
    """A part cannot be read or added. The message is in the user's language."""


class OutlineLine(BaseModel):
    id: str = Field(default_factory=lambda: secrets.token_hex(4))
    part: str = ""  # a part reference; a free line has none
    application: str = ""  # a canonical wizard query, or empty
    quantity: int = 1
    code: str = ""  # of a free line
    description: str = ""  # of a free line
    prices: dict[str, Decimal] = {}  # typed at the desk, by the piece's code
    discount_percent: Decimal | None = None  # None takes the quotation's discount
    lead_time_days: int | None = None  # None follows the price list
    note: str = ""
    clearance: Clearance | None = None
    customer_line: str = ""
    customer_article: str = ""

    @classmethod
    def of(cls, listing: Listing, quantity: int = 1, reference: CustomerReference = NO_REFERENCE) -> Self:
        return cls(
            part=listing.reference,
            application=listing.application_query,
            quantity=quantity,
            **reference._asdict(),
        )

    @property
    def reference(self) -> CustomerReference:
        return CustomerReference(self.customer_line, self.customer_article)

    def listing(self, catalogue: Catalogue) -> Listing | None:
        return read_item(catalogue, self.part, self.application) if self.part else None


class Outline(BaseModel):
    customer: Party | None = None
    lines: list[OutlineLine] = []
    currency: str = ""  # of the typed prices
    discount_percent: Decimal = Decimal(0)
    validity_days: int | None = None  # None follows the seller's settings
    note: str = ""

    def add(self, line: OutlineLine) -> None:
        lines = [*self.lines, line]
        if problem := size_problem(sum(bool(each.application) for each in lines), len(lines)):
            raise BasketError(problem)
        self.lines = lines


def read_item(catalogue: Catalogue, part_reference: str, application_query: str) -> Listing:
    try:
        listing = find_listing(catalogue, part_reference)
    except CodeError as error:
        raise BasketError(error.message) from error
    if not application_query:
        return listing
    form = ApplicationForm(catalogue, listing.family, QueryDict(application_query))
    if form.method is None:
        raise BasketError(" ".join(form.problems))
    return Dossier(catalogue, listing.part, form.method)
