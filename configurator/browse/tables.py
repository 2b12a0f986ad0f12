"""A series' rows as tables: one that sorts, for the page, and several narrow ones for paper."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.browse.shelves import Row, Shelf
from configurator.browse.summaries import span, stated_names
from configurator.display.text import Text

CODE = "code"
MOST_PRINTED_COLUMNS = 9


class Sorting(NamedTuple):
    """In a link this is a column's name, with a minus sign if descending. Empty keeps the catalogue's order."""

    name: str = ""
    is_descending: bool = False

    @classmethod
    def read(cls, text: str) -> "Sorting":
        return cls(text.removeprefix("-"), text.startswith("-"))


class Column(NamedTuple):
    name: str
    label: Text
    order: str  # for aria-sort; empty unless the table is sorted by this column

    @property
    def next_sort(self) -> str:
        return f"-{self.name}" if self.order == "ascending" else self.name


class Cell(NamedTuple):
    text: str
    has_erratum: bool


class Line(NamedTuple):
    """One row, or on paper all the rows of one designation."""

    rows: Sequence[Row]
    cells: list[Cell]

    @property
    def row(self) -> Row:
        return self.rows[0]


class Table(NamedTuple):
    columns: list[Column]
    lines: list[Line]


def column(name: str, label: Text, sorting: Sorting) -> Column:
    order = "descending" if sorting.is_descending else "ascending"
    return Column(name, label, order if sorting.name == name else "")


def sorted_table(shelf: Shelf, sorting: Sorting, rows: Sequence[Row] | None = None) -> Table:
    """Of `rows`, or of the whole series. A limit that the whole series shares is left to the list of limits.
    Rows without the figure sort last.
    """
    names = stated_names({**row.dimensions, **row.facts.ratings} for row in shelf.rows)
    names += _varying_limits(shelf)
    lines = _lines(shelf, names, [[row] for row in (shelf.rows if rows is None else rows)])
    if sorting.name == CODE:
        lines.sort(key=lambda line: line.row.part.code, reverse=sorting.is_descending)
    elif sorting.name in names:
        sign = -1 if sorting.is_descending else 1

        def rank(line: Line) -> float:
            value = line.row.figures.get(sorting.name)
            return math.inf if value is None else sign * value

        lines.sort(key=rank)
    return Table(_columns(shelf, names, sorting), lines)


def printed_tables(shelf: Shelf) -> Iterator[Table]:
    dimensions = stated_names(row.dimensions for row in shelf.rows)
    ratings = stated_names(row.facts.ratings for row in shelf.rows) + _varying_limits(shelf)
    groups = list(shelf.by_designation.values()) or [[row] for row in shelf.rows]
    fits_one_table = len(dimensions + ratings) <= MOST_PRINTED_COLUMNS
    for names in (
        [dimensions + ratings] if fits_one_table else [*_even_parts(dimensions), *_even_parts(ratings)]
    ):
        yield Table(_columns(shelf, names, Sorting()), _lines(shelf, names, groups))


def _even_parts(names: list[str]) -> list[list[str]]:
    count = math.ceil(len(names) / MOST_PRINTED_COLUMNS)
    return [names[len(names) * index // count : len(names) * (index + 1) // count] for index in range(count)]


def _varying_limits(shelf: Shelf) -> list[str]:
    limits = [row.facts.limits for row in shelf.rows]
    return [name for name in stated_names(limits) if len({row.get(name) for row in limits}) > 1]


def _columns(shelf: Shelf, names: Sequence[str], sorting: Sorting) -> list[Column]:
    return [column(name, shelf.family.wording.labels[name], sorting) for name in names]


def _lines(shelf: Shelf, names: Sequence[str], groups: Sequence[Sequence[Row]]) -> list[Line]:
    doubted: dict[str, set[str]] = {}
    for erratum, rows in shelf.errata.items():
        doubted.setdefault(erratum.field, set()).update(row.facts.base_code for row in rows)
    texts: dict[tuple[str | float | None, ...], str] = {}  # most figures repeat down their column

    def cell(name: str, rows: Sequence[Row]) -> Cell:
        key = (name, *(row.figures.get(name) for row in rows))
        if key not in texts:
            texts[key] = span(name, rows)
        codes = doubted.get(name.removeprefix("piece_"))
        return Cell(texts[key], bool(codes and any(row.facts.base_code in codes for row in rows)))

    return [Line(rows, [cell(name, rows) for name in names]) for rows in groups]
