"""A table's columns once their roles are settled, and its rows sorted into items and remarks."""

import re
from itertools import pairwise
from typing import NamedTuple

from configurator.intake.cells import Cell, Number, cell_text
from configurator.intake.header_faults import lacks_columns, no_header_row
from configurator.intake.headers import Column, Header
from configurator.intake.limits import Limits
from configurator.intake.packs import ONE_PIECE, Counted, Pack, is_total
from configurator.intake.tables import Grid, Table, table_by_position
from configurator.intake.text_files import NumberedRow
from configurator.prices.answers import NOT_READ, Roles
from configurator.prices.breaks import BreakText
from configurator.prices.columns import CODE, LEAD_TIME, MIN_QUANTITY, PRICE, ROLES
from configurator.prices.entries import CodeFinder
from configurator.prices.price_headers import PriceHeader, read_price_header
from configurator.prices.sections import Section
from configurator.prices.table_columns import clash, positions_by_role
from configurator.prices.terms import NO_TERMS, read_terms

_PRICE = re.compile(r"(?:[A-Z]{0,3}[€$£]? ?)-?\d[\d.,'’\s]*(?:-|[€$£]|[A-Z]{3}|[eE][-+]?\d+)?")


class PriceColumn(NamedTuple):
    name: str  # as the rows of a `Table` know it
    header: PriceHeader
    quantity: BreakText | None  # if its header gives it
    quantity_name: str  # the column that gives it otherwise, if any


class UnclearLayout(ValueError):
    pass


class Layout:
    """Raises `UnclearLayout`. Columns are named by their positions, so that one role can have several."""

    def __init__(self, section: Section, roles: Roles) -> None:
        self.section = section
        self.positions = positions_by_role(roles)
        if missing := [str(column.label) for column in (CODE, PRICE) if column.name not in self.positions]:
            if not section.header_number:
                raise UnclearLayout(no_header_message())
            raise UnclearLayout(lacks_columns(", ".join(missing)))
        for column in ROLES:
            most = len(self.positions[PRICE.name]) if column in (PRICE, MIN_QUANTITY) else 1
            if len(found := self.positions.get(column.name, [])) > most:
                raise UnclearLayout(clash(self.section, column, *found[:2]))
        self.prices = self._price_columns()
        self.unread = self.positions.get(NOT_READ, [])

    def name(self, column: Column) -> str:
        return str(self.positions[column.name][0]) if column.name in self.positions else ""

    def header(self, column: Column) -> str:
        return self.section.headers[int(name)] if (name := self.name(column)) else ""

    def _price_columns(self) -> list[PriceColumn]:
        places, quantities = self.positions[PRICE.name], self.positions.get(MIN_QUANTITY.name, [])
        headers = [read_price_header(self.section.headers[position]) for position in places]
        is_numbered = any(self.section.headers[position][-1:].isdigit() for position in quantities)
        if len(places) > 1 and (len(quantities) > 1 or is_numbered):  # each price has a quantity beside it
            names = [""] * (len(places) - len(quantities)) + list(map(str, quantities))
            if names.count("") > 1:
                raise UnclearLayout(clash(self.section, PRICE, *places[:2]))
            return [
                PriceColumn(str(place), header, None, name)
                for place, header, name in zip(places, headers, names, strict=True)
            ]
        found = []
        packs = {header.pack or ONE_PIECE for header in headers if not header.quantity}
        for place, header in zip(places, headers, strict=True):
            quantity = header.quantity
            if quantity and quantity.is_bare and len(places) == 1:
                quantity, header = None, _with_bare_count(header)
            elif len(packs) > 1 and header.pack and header.pack.of is Counted.PIECE:  # "for 1", "for 10"
                quantity, header = BreakText(header.pack.count, is_bare=True), header._replace(pack=None)
            found.append(
                PriceColumn(str(place), header, quantity, "" if quantity else self.name(MIN_QUANTITY))
            )
        for index, (before, column) in enumerate(pairwise(found), 1):  # "up to 10", "up to 50"
            ends = [each.quantity.last or 0 for each in (before, column) if each.quantity]
            if column.quantity and column.quantity.first == 1 and len(ends) == 2 and 0 < ends[0] < ends[1]:
                found[index] = column._replace(quantity=column.quantity._replace(first=ends[0] + 1))
        found.sort(key=_first_quantity)
        for index, (before, column) in enumerate(pairwise(found), 1):
            if _first_quantity(before) == _first_quantity(column):
                raise UnclearLayout(clash(self.section, PRICE, int(before.name), int(column.name)))
            assert column.quantity
            if (
                column.quantity.is_over
                and before.quantity
                and before.quantity.last == column.quantity.first - 2
            ):
                found[index] = column._replace(
                    quantity=column.quantity._replace(first=before.quantity.last + 1)
                )
        return found

    def sort_rows(self, finder: CodeFinder) -> tuple[list[NumberedRow], list[NumberedRow], list[int]]:
        """The rows of items, those of headings and notes, and the numbers of the rows of totals."""
        items, remarks, totals = [], [], []
        code_at, listed = self.positions[CODE.name][0], finder.listed
        for row in self.section.rows:
            number, cells = row
            code = cells[code_at] if code_at < len(cells) else ""
            if (type(code) is str and code in listed) or finder.is_code(cell_text(code)):
                items.append(row)
            elif any(isinstance(cell, str) and is_total(cell) for cell in cells) and not _is_like_code(code):
                totals.append(number)
            elif self._has_price(cells) or (
                _is_like_code(code) and read_terms(self.section.line_of(cells))[:3] == NO_TERMS[:3]
            ):
                items.append(row)
            else:
                remarks.append(row)
        return items, remarks, totals

    def family_of(self, cells: list[Cell], finder: CodeFinder) -> str:
        """Empty for a code that the blank list does not hold."""
        code_at = self.positions[CODE.name][0]
        entry = finder.find(cell_text(cells[code_at])) if code_at < len(cells) else None
        return finder.listed.get(entry.code, "") if entry else ""

    def _has_price(self, cells: list[Cell]) -> bool:
        prices = (cells[position] for position in self.positions[PRICE.name] if position < len(cells))
        return any(isinstance(cell, Number) or (len(cell) < 30 and _PRICE.fullmatch(cell)) for cell in prices)

    def table(self, items: list[NumberedRow], limits: Limits) -> Table:
        """Raises `TableError`."""
        section = self.section
        numeric = {
            place for each in (PRICE, MIN_QUANTITY, LEAD_TIME) for place in self.positions.get(each.name, [])
        }
        headers = [Header(place, section.name_of(place), "") for place in range(len(section.headers))]
        grid = Grid(
            [(section.header_number, list(section.headers))], iter(items), section.sheet, section.separator
        )
        return table_by_position(grid, 0, headers, numeric, limits)


def no_header_message() -> str:
    return no_header_row(f"{CODE.label}, {PRICE.label}")


def _first_quantity(column: PriceColumn) -> int:
    return column.quantity.first if column.quantity else 1


def _with_bare_count(header: PriceHeader) -> PriceHeader:
    """The only price column: `Listino 1` is just its name, but `Price 100 pcs` is for 100 pieces."""
    assert header.quantity
    count, unit = header.quantity.first, header.quantity.unit
    return header._replace(pack=Pack(count, unit.of)) if unit and not header.pack else header


def _is_like_code(cell: Cell) -> bool:
    text = cell_text(cell)
    return len(text) < 40 and bool(re.search(r"\d\d|[^\W\d]\d", text)) and not re.search(r"[^\W\d]{5}", text)
