"""A price list as it was read, with what the importer should know of it."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from pydantic import BaseModel

from configurator.display.quantities import number
from configurator.intake.limits import TableError, in_row
from configurator.prices.answers import Roles

ON_REQUEST = "on request"
FIRST_FEW = 10
RowName = int | str  # its number, or words that name its sheet too


class PriceRow(NamedTuple):
    code: str
    min_quantity: int
    price: Decimal | None  # None is on request, and removes the code's prices
    lead_time_days: int | None


class UnknownCode(NamedTuple):
    row: int
    text: str
    reason: str
    suggestions: list[str]
    sheet: str = ""


class TableSample(BaseModel):
    """The first rows under one set of headers, for the importer to say which column is which."""

    key: str
    sheets: list[str]
    headers: list[str]  # all empty if it has none
    roles: Roles
    rows: list[list[str]]
    is_chosen: bool = False  # by the importer, now or for an earlier file


class PriceFile(BaseModel):
    currency: str
    rows: list[PriceRow] = []
    unknown_codes: list[UnknownCode] = []
    unpriced_rows: list[RowName] = []
    free_rows: list[RowName] = []
    unused_codes: list[str] = []
    ignored_headers: list[str] = []
    articles: dict[str, str] = {}  # the seller's numbers by code; an empty one removes it
    notes: list[str] = []  # how it was read
    doubts: list[str] = []
    withheld: int = 0  # rows left out for another reason, which a note gives
    sheets: list[str] = []  # that hold a table, or that the manager chose to skip
    tables: list[TableSample] = []
    problems: list[str] = []  # which an answer may solve. Until then there is nothing to apply

    @property
    def left_out(self) -> int:
        return len(self.unknown_codes) + len(self.unpriced_rows) + self.withheld

    @property
    def warnings(self) -> list[str]:
        """What is allowed, but may not be what was meant."""
        priced = [row for row in self.rows if row.price is not None]
        from_one = {row.code for row in priced if row.min_quantity == 1}
        in_bulk_only = list(dict.fromkeys(row.code for row in priced if row.code not in from_one))
        return self.doubts + listing(
            (_("Left out for having no price: %(list)s."), self.unpriced_rows),
            (_("Priced at zero, and so quoted as free: %(list)s."), self.free_rows),
            (_("These codes have no price for a single piece: %(list)s."), in_bulk_only),
            (
                _("These sets are priced from their pieces, so their own prices are not used: %(list)s."),
                self.unused_codes,
            ),
            (_("These columns are not read: %(list)s."), self.ignored_headers),
        )


class NeedsAnswer(TableError):
    """A refusal that the importer may lift by saying how the file is meant."""

    def __init__(self, problems: Sequence[str], file: PriceFile) -> None:
        super().__init__(problems)
        self.file = PriceFile(
            currency=file.currency, sheets=file.sheets, tables=file.tables, problems=self.problems
        )


def listing(*lists: tuple[str, Sequence[RowName]]) -> list[str]:
    """Each message that has any items, with the first few of them."""
    return [message % {"list": first_few(items)} for message, items in lists if items]


def first_few(items: Sequence[RowName]) -> str:
    named = (
        item if isinstance(item, str) else _("row %(row)d") % {"row": item} for item in items[:FIRST_FEW]
    )
    shown, more = ", ".join(named), len(items) - FIRST_FEW
    if more <= 0:
        return shown
    message = ngettext("%(list)s and %(count)s more", "%(list)s and %(count)s more", more)
    return message % {"list": shown, "count": number(more)}


def row_name(sheet: str, row_number: int) -> RowName:
    return _("row %(row)d of “%(sheet)s”") % {"row": row_number, "sheet": sheet} if sheet else row_number


def located(sheet: str, row_number: int, cause: object) -> str:
    """A table with no header has the row number 0."""
    text = in_row(row_number, cause) if row_number else str(cause)
    return _("Sheet “%(sheet)s”. %(problem)s") % {"sheet": sheet, "problem": text} if sheet else text


def describe_unknown(unknown: UnknownCode) -> str:
    values = {"code": unknown.text, "reason": unknown.reason, "codes": ", ".join(unknown.suggestions)}
    message = _("“%(code)s” is left out. %(reason)s") % values
    if unknown.suggestions:
        message += " " + _("Did you mean %(codes)s?") % values
    return located(unknown.sheet, unknown.row, message)
