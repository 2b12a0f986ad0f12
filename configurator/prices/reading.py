"""From an uploaded file to prices under canonical codes. One bad row refuses the whole file."""

import re
from collections.abc import Iterator
from contextlib import nullcontext
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from pydantic import BaseModel

from catalog.codes.common import CodeError, without_suggestions
from catalog.snapshot import Catalogue
from configurator.display.quantities import number
from configurator.intake.cells import LONGEST_NUMBER, Cell, CellError, Number
from configurator.intake.currencies import currencies_named
from configurator.intake.headers import DAY_WORDS, PIECE_WORDS, WEEK_WORDS, folded, names
from configurator.intake.limits import MOST_PROBLEMS, TableError, in_row, shortened
from configurator.intake.tables import Row, Table, read_table
from configurator.prices.columns import CURRENCY, LEAD_TIME, MIN_QUANTITY, PER, PRICE, PRICE_LIST
from configurator.prices.entries import entries_of, is_per_metre
from configurator.prices.models import PRICE_PLACES
from configurator.prices.money import HIGHEST_PRICE, as_listed

ON_REQUEST = "on request"
ON_REQUEST_WORDS = set(
    map(folded, (ON_REQUEST, "POA", "a richiesta", "su richiesta", "sob consulta", "a pedido"))
)
HIGHEST_BREAK = 1_000_000
LONGEST_LEAD_TIME_DAYS = 999
FINEST_PRICE = Decimal(10) ** -PRICE_PLACES
# Words beside a price that do not change its meaning. Any other, such as "k" or "per 100", is refused.
HARMLESS_WORDS = {
    *PIECE_WORDS,
    *("per", "por", "in", "em", "unit", "net", "netto", "liquido"),
    *("excl", "ex", "without", "vat", "tax", "iva", "esclusa", "escl", "sem", "s"),
}
IN_STOCK_WORDS = set(
    map(
        folded,
        names(
            "stock, in stock, ex stock, pronta, pronta consegna, disponibile, pronta entrega, em stock, em estoque"
        ),
    )
)
# 10+, ≥ 10 and 10–49 are breaks at 10. A lead time of 2–3 weeks is promised as 3.
_BREAK = re.compile(r"(?:>=|≥|from|da|a partir de)?\s*([\d.,]+)\s*(?:\+|[-–]\s*[\d.,]+)?(\D*)", re.IGNORECASE)
_LEAD_TIME_RANGE = re.compile(r"\d+\s*[-–]\s*(\d+)(\D*)")
_CURRENCY_IN_TITLE = re.compile(r"\b[A-Z]{3}\b|(?:R|US)?\$|[€£¥]")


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


class PriceFile(BaseModel):
    currency: str
    rows: list[PriceRow] = []
    unknown_codes: list[UnknownCode] = []
    unpriced_rows: list[int] = []
    free_rows: list[int] = []
    unused_codes: list[str] = []
    ignored_headers: list[str] = []

    @property
    def left_out(self) -> int:
        return len(self.unknown_codes) + len(self.unpriced_rows)

    @property
    def warnings(self) -> list[str]:
        """What is allowed, but may not be what was meant."""
        priced = [row for row in self.rows if row.price is not None]
        from_one = {row.code for row in priced if row.min_quantity == 1}
        in_bulk_only = list(dict.fromkeys(row.code for row in priced if row.code not in from_one))
        lists: list[tuple[str, list[str] | list[int]]] = [
            (_("Left out for having no price: %(list)s."), self.unpriced_rows),
            (_("Priced at zero, and so quoted as free: %(list)s."), self.free_rows),
            (_("These codes have no price for a single piece: %(list)s."), in_bulk_only),
            (
                _("These sets are priced from their pieces, so their own prices are not used: %(list)s."),
                self.unused_codes,
            ),
            (_("These columns are not read: %(list)s."), self.ignored_headers),
        ]
        return [message % {"list": _first_few(items)} for message, items in lists if items]


def _first_few(items: list[str] | list[int], count: int = 10) -> str:
    named = (item if isinstance(item, str) else _("row %(row)d") % {"row": item} for item in items[:count])
    shown, more = ", ".join(named), len(items) - count
    if more <= 0:
        return shown
    message = ngettext("%(list)s and %(count)s more", "%(list)s and %(count)s more", more)
    return message % {"list": shown, "count": number(more)}


def describe_unknown(unknown: UnknownCode) -> str:
    values = {"code": unknown.text, "reason": unknown.reason, "codes": ", ".join(unknown.suggestions)}
    message = _("“%(code)s” is left out. %(reason)s") % values
    if unknown.suggestions:
        message += " " + _("Did you mean %(codes)s?") % values
    return in_row(unknown.row, message)


def read_price_file(data: bytes, catalogue: Catalogue, currency: str) -> PriceFile:
    """Rows with unknown codes or no price are listed and left out. Raises `TableError`."""
    reader = _Reader(read_table(data, PRICE_LIST), catalogue, currency)
    problems = []
    for row in reader.table.rows:
        try:
            reader.read(row)
        except CellError as error:
            problems.append(in_row(row.number, error))
    if problems := problems or list(reader.gaps()):
        raise TableError(problems)
    if not reader.file.rows:
        message = _("No row has both a known order code and a price.")
        raise TableError([message, *map(describe_unknown, reader.file.unknown_codes)])
    return reader.file


class _Reader:
    def __init__(self, table: Table, catalogue: Catalogue, currency: str) -> None:
        self.table = table
        self.file = PriceFile(currency=currency, ignored_headers=table.ignored_headers)
        self._entries = entries_of(catalogue)
        self._codes: dict[str, str] = {}
        self._quantities: dict[Cell, int] = {}  # by cell, as a long list has only a few different ones
        self._lead_times: dict[Cell, int | None] = {}
        self._breaks: dict[tuple[str, int], tuple[int, PriceRow]] = {}
        self._first_rows: dict[str, tuple[int, PriceRow]] = {}
        self._unpriced: list[tuple[int, str, int]] = []
        signs = [sign for sign in _CURRENCY_IN_TITLE.findall(table.title) if currencies_named(sign)]
        self._title_signs = [] if any(_is_sign_of(currency, sign) for sign in signs) else signs

    def read(self, row: Row) -> None:
        if not (code := self._code(row)):
            return
        if PRICE.name not in row.cells:
            self.file.unpriced_rows.append(row.number)
            self._unpriced.append((row.number, code, self._min_quantity(row)))
            return
        read = PriceRow(code, self._min_quantity(row), self._price(row, code), self._lead_time_days(row))
        first_number, first = self._first_rows.setdefault(code, (row.number, read))
        if (first.price is None) == (read.price is None):
            first_number, first = self._breaks.setdefault((code, read.min_quantity), (row.number, read))
        if first != read:
            message = _("%(code)s is also in row %(row)d, with another price or lead time.")
            raise CellError(message % {"code": code, "row": first_number})
        if first is read:
            self.file.rows.append(read)
            if read.price == 0:
                self.file.free_rows.append(row.number)

    def gaps(self) -> Iterator[str]:
        """Reports an empty price of a code that has other breaks. Skipping it would delete that break."""
        for row_number, code, min_quantity in self._unpriced:
            if code in self._first_rows and (code, min_quantity) not in self._breaks:
                yield in_row(
                    row_number,
                    _("The price is empty, but %(code)s has a price in another row.") % {"code": code},
                )

    def _code(self, row: Row) -> str | None:
        if not (text := row.text("code")):
            if PRICE.name in row.cells:
                raise CellError(_("There is a price, but no order code."))
            return None
        if text not in self._codes:
            unknown = self.file.unknown_codes
            try:
                with nullcontext() if len(unknown) < MOST_PROBLEMS else without_suggestions():
                    self._codes[text], is_used = self._entries.read(text)
                if not is_used:
                    self.file.unused_codes.append(self._codes[text])
            except CodeError as error:
                suggestions = error.suggestions[:3] if len(unknown) < MOST_PROBLEMS else []
                unknown.append(UnknownCode(row.number, shortened(text), error.message, suggestions))
        return self._codes.get(text)

    def _price(self, row: Row, code: str) -> Decimal | None:
        text = row.text(PRICE.name)
        if text[0].isalpha() and folded(text) in ON_REQUEST_WORDS:
            return None
        found = self.table.number(row, PRICE.name)
        assert found
        if not 0 <= found.value <= HIGHEST_PRICE:
            message = _("The price must be from 0 to %(most)s, but is “%(text)s”.")
            raise CellError(message % {"most": number(HIGHEST_PRICE), "text": shortened(text)})
        self._check_currency(row, found.unit.removesuffix("/m") if is_per_metre(code) else found.unit)
        if (per := row.text(PER.name)) not in ("", "1") and any(map(str.isdigit, per)):
            raise CellError(
                _("The price is for “%(text)s”. Give the price of one piece.") % {"text": shortened(per)}
            )
        return as_listed(abs(found.value).quantize(FINEST_PRICE, ROUND_HALF_UP))

    def _check_currency(self, row: Row, unit: str) -> None:
        """Any currency in the cell, its header or the currency column must be the seller's. The file's title
        counts only if those name none.
        """
        signs = [*_signs(unit), *_signs(self.table.headers[PRICE.name].unit)]
        if stated := row.text(CURRENCY.name):
            signs.append(stated)
        for sign in signs or self._title_signs:
            if not _is_sign_of(self.file.currency, sign):
                if currencies_named(sign):
                    message = _("The price is in %(sign)s, but the seller’s currency is %(currency)s.")
                else:
                    message = _("“%(sign)s” is not understood. Give the price of one piece in %(currency)s.")
                raise CellError(message % {"sign": shortened(sign), "currency": self.file.currency})

    def _end_of_range(self, row: Row, name: str, pattern: re.Pattern[str]) -> Number | None:
        """The cell's number, or the end of its range that the pattern picks."""
        cell = row.cells.get(name)
        if isinstance(cell, str) and len(cell) <= LONGEST_NUMBER and (match := pattern.fullmatch(cell)):
            row = Row(row.number, {name: "".join(match.groups())})
        return self.table.number(row, name)

    def _min_quantity(self, row: Row) -> int:
        if (cell := row.cells.get(MIN_QUANTITY.name, "")) not in self._quantities:
            self._quantities[cell] = self._read_min_quantity(row)
        return self._quantities[cell]

    def _lead_time_days(self, row: Row) -> int | None:
        if (cell := row.cells.get(LEAD_TIME.name, "")) not in self._lead_times:
            self._lead_times[cell] = self._read_lead_time_days(row)
        return self._lead_times[cell]

    def _read_min_quantity(self, row: Row) -> int:
        if not (found := self._end_of_range(row, MIN_QUANTITY.name, _BREAK)):
            return 1
        if (
            found.value % 1
            or not 0 <= found.value <= HIGHEST_BREAK
            or folded(found.unit) not in ("", *PIECE_WORDS)
        ):
            message = _("The quantity must be a whole number of pieces up to %(most)s, but is “%(text)s”.")
            raise CellError(message % {"most": number(HIGHEST_BREAK), "text": shortened(str(found))})
        return max(1, int(found.value))

    def _read_lead_time_days(self, row: Row) -> int | None:
        if folded(row.text(LEAD_TIME.name)) in IN_STOCK_WORDS:
            return 0
        if not (found := self._end_of_range(row, LEAD_TIME.name, _LEAD_TIME_RANGE)):
            return None
        unit = folded(found.unit)
        days = found.value * (7 if unit in WEEK_WORDS else 1)
        if days % 1 or not 0 <= days <= LONGEST_LEAD_TIME_DAYS or unit not in ("", *DAY_WORDS, *WEEK_WORDS):
            message = _(
                "The lead time must be in whole days or weeks, up to %(most)d days, but is “%(text)s”."
            )
            raise CellError(message % {"most": LONGEST_LEAD_TIME_DAYS, "text": shortened(str(found))})
        return int(days)


@lru_cache(maxsize=64)
def _signs(unit: str) -> tuple[str, ...]:
    """The words beside a price that may name a currency. Case matters: “cad.” is Italian for each."""
    words = re.findall(r"[^\s/,.]+", unit)
    return tuple(word for word in words if word == "CAD" or folded(word) not in HARMLESS_WORDS)


def _is_sign_of(currency: str, sign: str) -> bool:
    return sign.upper() == currency or currency in currencies_named(sign)
