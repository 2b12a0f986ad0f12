"""The rows of one table, as prices of one piece under canonical codes."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from itertools import accumulate

from django.utils.translation import gettext as _

from configurator.display.quantities import number
from configurator.intake.cells import Cell, CellError, Number, cell_text
from configurator.intake.headers import folded
from configurator.intake.limits import quoted
from configurator.intake.packs import ONE_PIECE, Counted, Pack, read_pack
from configurator.intake.tables import Row, Table
from configurator.prices import columns
from configurator.prices.answers import Answers
from configurator.prices.basis import (
    PLAIN,
    Basis,
    OpenQuestion,
    Setting,
    Wording,
    describe_pack,
    find_basis,
    not_understood,
)
from configurator.prices.breaks import BreakText
from configurator.prices.collecting import LIST, Collection
from configurator.prices.layouts import Layout, PriceColumn
from configurator.prices.models import LONGEST_ARTICLE_NUMBER, PRICE_PLACES
from configurator.prices.money import HIGHEST_PRICE, as_listed, to_cents
from configurator.prices.price_cells import from_quantity, is_on_request, is_price, lead_time, listed_price
from configurator.prices.price_file import PriceRow, located, row_name
from configurator.prices.remarks import within
from configurator.prices.side_columns import SideColumns
from configurator.prices.terms import NO_TERMS, Terms

_LEAD_TIMES_IN = re.compile(
    r"(?i)(?:lead times?|delivery(?: times?)?|consegn[ae]|prazos?|entrega) (?:are |espress\w )?(?:in|em) [^\W\d]+(?: [^\W\d]+)?"
)
FINEST_PRICE = Decimal(10) ** -PRICE_PLACES


def _stored(price: Decimal) -> Decimal:
    return (
        cents
        if (cents := to_cents(price)) == price
        else as_listed(price.quantize(FINEST_PRICE, ROUND_HALF_UP))
    )


class RowReader:
    def __init__(self, layout: Layout, table: Table, sheet: str, found: Collection, answers: Answers) -> None:
        self._layout, self._table, self._sheet, self._found = layout, table, sheet, found
        self.side = SideColumns(layout, table)
        self._code, self._article, self._lead_time = map(
            layout.name, (columns.CODE, columns.ARTICLE, columns.LEAD_TIME)
        )
        # A title such as "Lead times in weeks" has the unit if the header has none.
        titles = (layout.section.line_of(cells) for _number, cells in layout.section.preamble)
        stated = (match[0] for line in titles if (match := _LEAD_TIMES_IN.search(line)))
        self._lead_time_header = f"{layout.header(columns.LEAD_TIME)} {next(stated, '')}"
        wordings = (columns.PER, columns.UNIT, columns.PACK_SIZE, columns.CURRENCY)
        self._wording_names = names if any(names := tuple(map(layout.name, wordings))) else ()
        units = (
            {read_pack(row.text(name)) for row in table.rows}
            if (name := layout.name(columns.UNIT))
            else set()
        )
        self._setting = Setting(
            found.file.currency,
            answers,
            has_mixed_units=any(unit and unit.of in (Counted.PAIR, Counted.SET) for unit in units),
            pack_size_is_of_sets="set" in folded(layout.header(columns.PACK_SIZE)),
        )
        # By cell, as a long list has only a few different ones.
        self._quantities: dict[tuple[str, Cell], BreakText] = {}
        self._lead_times: dict[Cell, tuple[int | None, bool]] = {}
        self._bases: dict[tuple[object, ...], Basis] = {}
        self._unconverted: dict[tuple[object, ...], tuple[int, int | None]] = {}  # a quantity and a lead time
        self._is_simple = len(layout.prices) == 1 and not (
            self._wording_names or self.side.has_any or self.side.cost_name
        )
        self._terms = NO_TERMS
        self._above: tuple[str, Row] | None = None  # the code of the row above, and that row
        self._since_total = 0

    def problems(self, spans: list[tuple[int, Terms]]) -> Iterator[str]:
        """Reads every row. `spans` has the terms from each row number on."""
        ahead = spans[::-1]
        for index, row in enumerate(self._table.rows):
            while ahead and ahead[-1][0] < row.number:
                self._terms = ahead.pop()[1]
                self._bases.clear()
                self._unconverted.clear()
            try:
                if text := self._code_text(index, row):
                    self._above = text, row
                    self._read(row, text)
            except CellError as error:
                yield located(self._sheet, row.number, error)
                if isinstance(error, OpenQuestion):
                    self._found.has_question = True
                    return

    def _code_text(self, index: int, row: Row) -> str:
        """A further break may leave its code out. A total may have no label."""
        if cell := row.cells.get(self._code):
            return cell_text(cell)
        if self._above and self._continues(index, self._above[1], row):
            return self._above[0]
        place = self._sheet, row.number
        if self._is_sum(index, row):
            self._found.note(_("Totals are passed over: %(list)s."), row_name(*place))
        elif name := self.side.description(row) or row.text(self._article):
            self._found.add_unknown(place, name, _("There is a price, but no order code."))
        else:
            raise CellError(_("There is a price, but no order code."))
        self._above, self._since_total = None, index + 1
        return ""

    def _continues(self, index: int, above: Row, row: Row) -> bool:
        column = self._layout.prices[0]
        return (
            column.quantity_name in row.cells
            and self.side.description(row) in ("", self.side.description(above))
            and row.text(self._article) in ("", above.text(self._article))
            and self._quantity(row, column).first > self._quantity(above, column).first
            and not (self._amount(row) > self._amount(above) and self._is_sum(index, row))
        )

    def _amount(self, row: Row) -> Decimal:
        """Its first price, or 0."""
        if (name := self._layout.prices[0].name) in row.cells:
            with suppress(CellError):
                return listed_price(self._table, row, name).value
        return Decimal(0)

    @cached_property
    def _running_sums(self) -> list[Decimal]:
        amounts = (self._amount(row) if self._code in row.cells else Decimal(0) for row in self._table.rows)
        return list(accumulate(amounts, initial=Decimal(0)))

    def _is_sum(self, index: int, row: Row) -> bool:
        """Of the rows since the last total, or of all rows above."""
        sums, stated = self._running_sums, self._amount(row)
        return any(
            index - start > 1 and sums[index] - sums[start] == stated for start in (self._since_total, 0)
        )

    def _read(self, row: Row, text: str) -> None:
        found, place = self._found, (self._sheet, row.number)
        if not (entry := found.finder.find(text)):
            found.add_unknown(place, text)
            return
        if self.side.has_any and (reason := self.side.reason_to_leave_out(row)):
            found.withhold(place, reason)
            return
        code = entry.code
        if not entry.is_used and code not in found.file.unused_codes:
            found.file.unused_codes.append(code)
        if self._article in row.cells:
            self._read_article(row, code)
        cells, prices = row.cells, self._layout.prices
        # Most rows of a long workbook differ from an earlier one only in their codes and amounts.
        likeness = None
        if (
            self._is_simple
            and type(cell := cells.get(prices[0].name)) is Number
            and 0 < cell.value <= HIGHEST_PRICE
        ):
            likeness = cell.unit, cells.get(prices[0].quantity_name), cells.get(self._lead_time)
            if alike := self._unconverted.get(likeness):
                found.add(place, PriceRow(code, alike[0], _stored(cell.value), alike[1]))
                return
        priced = [column for column in prices if is_price(cells.get(column.name, ""))]
        if len(priced) < len(prices):
            self._read_gaps(row, code, is_priced=bool(priced))
        days = self._lead_time_days(row) if priced else None
        before = None
        for column in priced:
            read = PriceRow(code, *self._quantity_and_price(row, column, code), days)
            if before and not read.price:  # an ERP's unused break
                continue
            if before and column.quantity and column.quantity.is_bare and (read.price or 0) >= 2 * before:
                message = _(
                    "The price under “%(header)s” seems to be for all those pieces. Give the price of one."
                )
                raise CellError(message % {"header": self._table.headers[column.name].text})
            before = read.price
            found.add(place, read)
            if (
                likeness
                and self._basis(row, column, likeness[0]) is PLAIN
                and not self._quantity(row, column).unit
            ):
                self._unconverted[likeness] = read.min_quantity, days

    def _read_gaps(self, row: Row, code: str, is_priced: bool) -> None:
        """An empty break, or one with a dash, is just no break."""
        found, place, prices = self._found, (self._sheet, row.number), self._layout.prices
        asked = [each for each in prices if each.name in row.cells and is_on_request(row.cells[each.name])]
        if is_priced:
            if any(row.text(each.name).strip("-–—") for each in asked):
                found.doubt(
                    _("A break that is on request is left out, so the price before it holds: %(list)s."), code
                )
        elif asked:
            found.add(
                place, PriceRow(code, self._quantity(row, asked[0]).first, None, self._lead_time_days(row))
            )
            found.note(_("On request, and so without a price: %(list)s."), code)
        else:
            found.add_unpriced(place, code, self._quantity(row, prices[0]).first)

    def _read_article(self, row: Row, code: str) -> None:
        text = " ".join(row.text(self._article).split())
        if len(text) > LONGEST_ARTICLE_NUMBER:
            message = _("An article number has at most %(count)d characters.")
            raise CellError(message % {"count": LONGEST_ARTICLE_NUMBER})
        self._found.add_article(code, text if text.strip("-–") else "")

    def _quantity(self, row: Row, column: PriceColumn) -> BreakText:
        if column.quantity:
            return column.quantity
        key = column.quantity_name, row.cells.get(column.quantity_name, "")
        if (found := self._quantities.get(key)) is None:
            found = self._quantities[key] = from_quantity(self._table, row, column.quantity_name)
        return found

    def _lead_time_days(self, row: Row) -> int | None:
        if (found := self._lead_times.get(cell := row.cells.get(self._lead_time, ""))) is None:
            found = self._lead_times[cell] = lead_time(cell, self._lead_time_header)
        if not found[1]:
            message = _("These lead times are not understood, and count as unknown: %(list)s.")
            self._found.doubt(message, quoted(cell_text(cell)))
        return found[0]

    def _quantity_and_price(self, row: Row, column: PriceColumn, code: str) -> tuple[int, Decimal]:
        quantity, (price, beside) = self._quantity(row, column), listed_price(self._table, row, column.name)
        basis, least = self._basis(row, column, beside), quantity.first
        if self.side.cost_name in row.cells:
            self._compare_with_cost(row, price, code)
        if basis is not PLAIN:
            price = (
                price * 100 / (100 + basis.tax_percent) / (basis.pack.count * self._pieces(basis.pack, code))
            )
            self._note_conversion(basis, code)
        # A list that prices pairs counts its breaks in pairs too.
        unit = quantity.unit or (basis.pack if basis.pack.count == 1 else ONE_PIECE)
        if least > 1 and unit.of is not Counted.PIECE and (pieces := self._pieces(unit, code)) > 1:
            least *= pieces
            self._found.note(_("Breaks in pairs or sets are converted to pieces: %(list)s."), code)
        return least, _stored(abs(price))

    def _basis(self, row: Row, column: PriceColumn, beside: str) -> Basis:
        texts = tuple(map(row.text, self._wording_names))
        about_row = (
            (self.side.terms(row), *self.side.tax(row)) if self.side.has_any else (NO_TERMS, None, None)
        )
        key = (column.name, beside, texts, about_row if self.side.has_any else None)
        if (basis := self._bases.get(key)) is None:
            terms, tax, tax_percent = about_row
            wording = Wording(tax, tax_percent, beside, *texts)
            basis = self._bases[key] = find_basis(
                wording, column.header, within(terms, self._terms), self._setting
            )
            if basis.pack == ONE_PIECE and not column.header.pack and wording.pack_size not in ("", "1"):
                message = _(
                    "Prices are taken to be for one piece, whatever the size of its pack under %(list)s."
                )
                self._found.doubt(message, quoted(self._layout.header(columns.PACK_SIZE)))
            if wording.unit.strip("-–") and not read_pack(wording.unit):
                self._found.doubt(_("These units are taken for pieces: %(list)s."), quoted(wording.unit))
        return basis

    def _pieces(self, pack: Pack, code: str) -> int:
        """In one pair, set or metre."""
        if pack.of is Counted.METRE and not self._found.finder.entries.is_priced_by_length(code):
            raise not_understood("m", self._setting.currency)
        if pack.of is not Counted.SET:
            return 2 if pack.of is Counted.PAIR else 1
        if not (pieces := self._found.finder.entries.pieces_in_set(code)):
            message = _(
                "A set of %(code)s has other pieces too, so its price does not tell that of one. Give the price of one piece, or write a count such as “set of 4”."
            )
            raise CellError(message % {"code": code})
        return pieces

    def _note_conversion(self, basis: Basis, code: str) -> None:
        if basis.pack.count > 1 or basis.pack.of in (Counted.PAIR, Counted.SET):
            message = _("Listed for %(pack)s, and converted to one piece: %(list)s.")
            self._found.note(message % {"pack": describe_pack(basis.pack), "list": LIST}, code)
        if basis.tax_percent:
            self._found.has_taken_tax_off = True
            message = _("Tax of %(percent)s %% is taken off: %(list)s.")
            self._found.note(message % {"percent": number(float(basis.tax_percent)), "list": LIST}, code)

    def _compare_with_cost(self, row: Row, price: Decimal, code: str) -> None:
        with suppress(CellError):
            cost = self._table.number(row, self.side.cost_name)
            if isinstance(cost, Number) and price < cost.value:
                self._found.doubt(_("Priced below the cost beside them: %(list)s."), code)
