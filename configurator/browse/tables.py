"""A series' rows as tables: one that sorts, for the page, and several narrow ones for paper."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from configurator.browse.shelves import Row, Shelf
from configurator.browse.summaries import printed, stated_names
from configurator.text import Text

CODE = "code"
MOST_PRINTED_COLUMNS = 9


class Sorting(NamedTuple):
    """In a link it is a column's name, after a minus sign if descending. No name is the catalogue's order."""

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
    """On paper, a run of rows with the same figures is one line from `row` to `last`."""

    row: Row
    cells: list[Cell]
    last: Row | None = None


class Table(NamedTuple):
    columns: list[Column]
    lines: list[Line]


def column(name: str, label: Text, sorting: Sorting) -> Column:
    order = "descending" if sorting.is_descending else "ascending"
    return Column(name, label, order if sorting.name == name else "")


def sorted_table(shelf: Shelf, sorting: Sorting) -> Table:
    """A limit that all rows share is left to the list of limits. Rows without the figure sort last."""
    names = stated_names({**row.dimensions, **row.ratings} for row in shelf.rows) + _varying_limits(shelf)
    lines = _lines(shelf, names)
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
    ratings = stated_names(row.ratings for row in shelf.rows) + _varying_limits(shelf)
    fits_one_table = len(dimensions + ratings) <= MOST_PRINTED_COLUMNS
    for names in (
        [dimensions + ratings] if fits_one_table else [*_even_parts(dimensions), *_even_parts(ratings)]
    ):
        runs = (list(run) for _cells, run in groupby(_lines(shelf, names), key=lambda line: line.cells))
        lines = [first._replace(last=rest[-1].row if rest else None) for first, *rest in runs]
        yield Table(_columns(shelf, names, Sorting()), lines)


def _even_parts(names: list[str]) -> list[list[str]]:
    count = math.ceil(len(names) / MOST_PRINTED_COLUMNS)
    return [names[len(names) * index // count : len(names) * (index + 1) // count] for index in range(count)]


def _varying_limits(shelf: Shelf) -> list[str]:
    limits = [row.limits for row in shelf.rows]
    return [name for name in stated_names(limits) if len({row.get(name) for row in limits}) > 1]


def _columns(shelf: Shelf, names: Sequence[str], sorting: Sorting) -> list[Column]:
    return [column(name, shelf.family.wording.labels[name], sorting) for name in names]


def _lines(shelf: Shelf, names: Sequence[str]) -> list[Line]:
    doubted = {(row.base_code, erratum.field) for erratum, rows in shelf.errata.items() for row in rows}

    def cells(row: Row) -> list[Cell]:
        figures = row.figures
        return [
            Cell(printed(name, figures.get(name)), (row.base_code, name.removeprefix("piece_")) in doubted)
            for name in names
        ]

    return [Line(row, cells(row)) for row in shelf.rows]
