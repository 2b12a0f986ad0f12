"""The commercial content of a quotation, as plain data. The basket, the pages and the PDFs all show this.

It is stored with every revision, so a field may be added with a default, but never removed or renamed.
"""

from decimal import Decimal
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from pydantic import BaseModel

MOST_LINES = 100
MOST_SIZED_LINES = 20  # each adds its calculation report to the PDF
MOST_SETS = 10_000
LONGEST_CUSTOMER_LINE = 20
LONGEST_CUSTOMER_ARTICLE = 60


class CustomerReference(NamedTuple):
    """How the customer's own request names a line."""

    customer_line: str = ""
    customer_article: str = ""


NO_REFERENCE = CustomerReference()


class Party(BaseModel):
    name: str
    company: str = ""
    email: str = ""
    address: str = ""


class Clearance(BaseModel):
    """A sales engineer's reason for quoting a doubtful line. It lapses if the line's `doubts` change."""

    reason: str
    by: str
    doubts: str


class Piece(BaseModel):
    code: str
    description: str
    quantity: int  # in one set
    list_price: Decimal | None  # of the price list
    price: Decimal | None  # the list price, or the one typed at the desk
    net_price: Decimal | None  # after the discount
    seller_article: str = ""


class OfferLine(BaseModel):
    """A number of sets of a part, or a free line, which has no `part` and exactly one piece."""

    part: str = ""
    code: str
    options: dict[str, Any] = {}
    title: str
    set_name: str = ""
    quantity: int
    pieces: list[Piece]
    pieces_in_a_set: int | None = None  # without accessories; not in early revisions
    customer_line: str = ""
    customer_article: str = ""
    set_price: Decimal | None
    discount_percent: Decimal
    net_set_price: Decimal | None
    amount: Decimal | None
    lead_time_days: int | None = None
    note: str = ""
    url: str = ""
    picture: str = ""  # SVG, kept from the day of issue because the part may leave the catalogue
    provisional: str = ""
    verdict: str | None = None
    concerns: list[str] = []
    warnings: dict[str, str] = {}  # that its load can fall, by the note's key
    doubts: str = ""  # why the line needs a `Clearance`, as keys that no language changes
    clearance: Clearance | None = None
    application: dict[str, Any] | None = None
    assessment: dict[str, Any] | None = None

    @property
    def piece_count(self) -> int | None:
        """Of all its sets together. None where an early revision does not tell."""
        in_a_set = self.pieces[0].quantity if len(self.pieces) == 1 else self.pieces_in_a_set
        return in_a_set and in_a_set * self.quantity

    @property
    def needs_reason(self) -> bool:
        return bool(self.doubts) and self.clearance is None


class Offer(BaseModel):
    seller: Party
    customer: Party | None
    lines: list[OfferLine]
    currency: str
    has_sample_prices: bool
    net: Decimal | None
    tax_percent: Decimal
    tax: Decimal | None
    total: Decimal | None
    note: str = ""
    terms: str

    @property
    def has_discount(self) -> bool:
        return any(line.discount_percent for line in self.lines)

    @property
    def has_pictures(self) -> bool:
        return any(line.picture for line in self.lines)

    @property
    def is_complete(self) -> bool:
        """Whether it can be issued. If not, it is a request."""
        return (
            bool(self.lines) and self.total is not None and not any(line.needs_reason for line in self.lines)
        )


def size_problem(sized_lines: int, all_lines: int) -> str:
    """Why a quotation of so many lines is refused, or nothing."""
    if all_lines > MOST_LINES or sized_lines > MOST_SIZED_LINES:
        message = _("A quotation holds at most %(lines)d lines, %(sized)d of them with a calculation.")
        return message % {"lines": MOST_LINES, "sized": MOST_SIZED_LINES}
    return ""
