"""The tables of a price list. A workbook has sheets, and a sheet can have tables below or beside each other."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from configurator.intake.cells import Cell, cell_text
from configurator.intake.limits import HEAD_ROWS, Limits
from configurator.intake.tables import Grid, row_texts
from configurator.intake.text_files import NumberedRow
from configurator.intake.workbooks import MOST_COLUMNS
from configurator.prices.entries import CodeFinder
from configurator.prices.header_rows import (
    has_breaks,
    has_decimals,
    is_amount,
    is_code_header,
    is_header,
    is_known_header,
    is_unnamed_header,
    qualifies_header,
    stacked,
)
from configurator.prices.price_headers import read_price_header


@dataclass
class Section:
    """One table, with the lines of text above it."""

    sheet: str
    separator: str
    header_number: int  # 0 if it has no header
    headers: list[str]
    preamble: list[NumberedRow]
    rows: list[NumberedRow] = field(default_factory=list)

    @cached_property
    def headers_key(self) -> str:
        """The same for every table with these headers."""
        spelled = "\n".join(" ".join(text.casefold().split()) for text in self.headers)
        return hashlib.sha256(f"{spelled}\n{len(self.headers)}".encode()).hexdigest()

    def name_of(self, position: int) -> str:
        return self.headers[position] or column_letter(position)

    def line_of(self, cells: list[Cell]) -> str:
        return line_of(cells, self.separator)


def column_letter(position: int) -> str:
    """
    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    rounds, last = divmod(position, 26)
    return (column_letter(rounds - 1) if rounds else "") + chr(ord("A") + last)


def line_of(cells: list[Cell], separator: str = "") -> str:
    """A row as a line of text. Its commas may have been taken for separators."""
    return (", " if separator == "," else " ").join(str(cell) for cell in cells if cell)


def best_reading(grids: list[Grid], finder: CodeFinder) -> Grid:
    """Of the ways to decode and split a text, the one that shows most of a price list.

    Euro signs and accents come out right only in the right code page.
    """

    def merit(grid: Grid) -> tuple[bool, int, int, int]:
        cells = [cell_text(cell) for _number, row in grid.head for cell in row[:MOST_COLUMNS]]
        headers = [row for _number, row in grid.head if is_header(row, finder)]
        named = max((sum(map(is_known_header, row[:MOST_COLUMNS])) for row in headers), default=0)
        signs = sum(len(re.findall("[€àçãéêíóú]", cell)) for cell in cells)
        return bool(headers), named, sum(map(finder.is_code, cells)), signs

    return max(grids, key=merit) if len(grids) > 1 else grids[0]


def sheet_rows(grid: Grid, limits: Limits) -> list[NumberedRow]:
    rows = grid.first_rows(limits.rows + HEAD_ROWS + 1)
    limits.check_rows(len(rows) - HEAD_ROWS)
    return rows


def find_sections(grid: Grid, rows: list[NumberedRow], finder: CodeFinder) -> list[Section]:
    listed = finder.listed
    starts = [
        index
        for index, (_number, cells) in enumerate(rows)
        if not any(type(cell) is str and cell in listed for cell in cells)
        and not any(map(has_decimals, cells))
        and (is_header(cells, finder) or is_unnamed_header(cells, rows[index + 1 : index + 2], finder))
    ]
    sections: list[Section] = []
    above = rows[: starts[0]] if starts else rows
    if unnamed := _under_unknown_header(grid, above, finder):
        sections, above = [unnamed], []
    for start, end in pairwise([*starts, len(rows)]):
        number, cells = rows[start]
        section = Section(grid.sheet, grid.separator, number, row_texts(cells), above, rows[start + 1 : end])
        above = []
        if sections and _is_second_line(sections[-1], cells):
            section.headers = stacked(sections[-1].headers, section.headers)
            section.preamble = sections.pop().preamble
        else:
            _join_header_lines(section, sections[-1].rows if sections else section.preamble)
        if sections and sections[-1].headers == section.headers:  # repeated on each printed page
            sections[-1].rows += section.rows
        else:
            if sections:
                section.preamble = _take_heading(sections[-1], number, finder)
            sections.append(section)
    return [block for section in sections for block in _side_by_side(section)]


def _take_heading(above: Section, header_number: int, finder: CodeFinder) -> list[NumberedRow]:
    """The last lines of text before a header are its heading, unless they sit closer to the table above."""
    rows, start = above.rows, len(above.rows)
    while start and sum(map(bool, cells := rows[start - 1][1])) <= 1 + (above.separator == ","):
        is_apart = start < len(rows) and rows[start - 1][0] < rows[start][0] - 1
        if is_apart or any(is_amount(cell) or finder.is_code(cell_text(cell)) for cell in cells if cell):
            break
        start -= 1
    heading = rows[start:]
    if heading and start and rows[start - 1][0] == heading[0][0] - 1 and heading[-1][0] < header_number - 1:
        return []
    del rows[start:]
    return heading


def _under_unknown_header(grid: Grid, rows: list[NumberedRow], finder: CodeFinder) -> Section | None:
    """Rows of codes whose header, if they have one, is the last row of several words above them."""
    first = next(
        (
            index
            for index, (_number, cells) in enumerate(rows[:HEAD_ROWS])
            if any(is_code_header(cell) or finder.is_code(cell_text(cell)) for cell in cells[:MOST_COLUMNS])
            and sum(map(bool, cells)) > 1
        ),
        None,
    )
    if first is None:
        return None
    if not any(
        finder.is_code(cell_text(cell)) for _n, cells in rows[:HEAD_ROWS] for cell in cells[:MOST_COLUMNS]
    ):
        return None
    for index in range(first, -1, -1):
        number, cells = rows[index]
        filled = [cell for cell in cells if cell]
        is_item = any(finder.is_code(cell_text(cell)) for cell in filled[:MOST_COLUMNS])
        if (
            len(filled) > 1
            and not is_item
            and (
                not any(map(is_amount, filled)) or any(map(is_known_header, filled[:1])) or has_breaks(filled)
            )
        ):
            section = Section(
                grid.sheet, grid.separator, number, row_texts(cells), rows[:index], rows[index + 1 :]
            )
            _join_header_lines(section, section.preamble)
            return section
    start = next(index for index, (_number, cells) in enumerate(rows) if sum(map(bool, cells)) > 1)
    width = min(MOST_COLUMNS, max(len(cells) for _number, cells in rows[start : start + HEAD_ROWS]))
    return Section(grid.sheet, grid.separator, 0, [""] * width, rows[:start], rows[start:])


def _is_second_line(above: Section, cells: list[Cell]) -> bool:
    """A header of two lines repeats the cells that are merged over both."""
    return not above.rows and any(
        text and text == top for text, top in zip(row_texts(cells), above.headers, strict=False)
    )


def _join_header_lines(section: Section, rows_above: list[NumberedRow]) -> None:
    """Adds a line of breaks or units below the header, and a line over its breaks such as `Price per pair`."""
    if section.rows and qualifies_header(below := row_texts(section.rows[0][1]), section.headers):
        section.headers = stacked(section.headers, below)
        del section.rows[0]
    elif rows_above and rows_above[-1][0] == section.header_number - 1:
        top = row_texts(rows_above[-1][1])
        over = [text for text, word in zip(section.headers, top, strict=False) if word]
        if not top[0] and over and all(read_price_header(text).quantity for text in over):
            section.headers = stacked(
                top, section.headers, lambda text: bool(read_price_header(text).quantity)
            )
            del rows_above[-1]


def _side_by_side(section: Section) -> Iterator[Section]:
    """A printed list may repeat its columns across the page."""
    first = next((text for text in section.headers if text), "")
    starts = [position for position, text in enumerate(section.headers) if text == first]
    if len(starts) < 2 or not is_code_header(first) or starts[1] - starts[0] < 2:
        yield section
        return
    for start, end in pairwise([*starts, MOST_COLUMNS]):
        rows = [(number, cells[start:end]) for number, cells in section.rows if any(cells[start:end])]
        yield Section(
            section.sheet, "", section.header_number, section.headers[start:end], section.preamble, rows
        )
