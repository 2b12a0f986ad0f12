"""The tables of a price list. A workbook has sheets, and a sheet can have tables below or beside each other."""

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice, pairwise

from configurator.intake.cells import Cell, Number, cell_text
from configurator.intake.headers import LONGEST_HEADER, folded, is_unit
from configurator.intake.limits import HEAD_ROWS, Limits
from configurator.intake.tables import Grid
from configurator.intake.text_files import NumberedRow
from configurator.intake.workbooks import MOST_COLUMNS
from configurator.prices.columns import ARTICLE, CODE
from configurator.prices.entries import CodeFinder
from configurator.prices.price_headers import read_price_header

_CODE_HEADERS = {*CODE.ranks, *ARTICLE.ranks}
_PRICE_NAME = re.compile(r"(?i)price\b|prezzo|pre[cç]o\b")
_AMOUNT = re.compile(r"\D{0,5}\d[\d.,'’\s]*(?:[eE][-+]?\d+)?\D{0,20}")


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


def is_amount(cell: Cell) -> bool:
    return isinstance(cell, Number) or (len(cell) <= LONGEST_HEADER and bool(_AMOUNT.fullmatch(cell)))


def best_reading(grids: list[Grid], finder: CodeFinder) -> Grid:
    """Of the ways to decode and split a text, the one that shows most of a price list.

    Euro and micro signs come out right only in the right code page.
    """

    def merit(grid: Grid) -> tuple[bool, int, int, int]:
        cells = [cell_text(cell) for _number, row in grid.head for cell in row[:MOST_COLUMNS]]
        headers = [row for _number, row in grid.head if _is_header(row, finder)]
        named = max((sum(map(_is_known_header, row[:MOST_COLUMNS])) for row in headers), default=0)
        signs = sum(len(re.findall("[€àçãéêíóú]", cell)) for cell in cells)
        return bool(headers), named, sum(map(finder.is_code, cells)), signs

    return max(grids, key=merit) if len(grids) > 1 else grids[0]


def sheet_rows(grid: Grid, limits: Limits) -> list[NumberedRow]:
    rows = list(islice(chain(grid.head, grid.rest), limits.rows + HEAD_ROWS + 1))
    limits.check_rows(len(rows) - HEAD_ROWS)
    return rows


def find_sections(grid: Grid, rows: list[NumberedRow], finder: CodeFinder) -> list[Section]:
    listed = finder.listed
    starts = [
        index
        for index, (_number, cells) in enumerate(rows)
        if not any(type(cell) is str and cell in listed for cell in cells)
        and (_is_header(cells, finder) or _is_unnamed_header(cells, rows[index + 1 : index + 2], finder))
    ]
    sections: list[Section] = []
    above = rows[: starts[0]] if starts else rows
    if unnamed := _under_unknown_header(grid, above, finder):
        sections, above = [unnamed], []
    for start, end in pairwise([*starts, len(rows)]):
        number, cells = rows[start]
        section = Section(grid.sheet, grid.separator, number, _texts(cells), above, rows[start + 1 : end])
        above = []
        if sections and _is_second_line(sections[-1], cells):
            section.headers = _stacked(sections[-1].headers, section.headers)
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


def _texts(cells: list[Cell]) -> list[str]:
    return [" ".join(cell_text(cell).split()) for cell in cells[:MOST_COLUMNS]]


def _is_code_header(cell: Cell) -> bool:
    return isinstance(cell, str) and 0 < len(cell) <= LONGEST_HEADER and folded(cell) in _CODE_HEADERS


def _is_known_header(cell: Cell) -> bool:
    return _is_code_header(cell) or read_price_header(cell_text(cell)).rank is not None


def _is_unnamed_header(cells: list[Cell], below: list[NumberedRow], finder: CodeFinder) -> bool:
    """A price's name among words alone, over a row of an item. A heading that a comma split is narrower than that."""
    words = [cell for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell]
    if len(words) < 2 or not below or not any(map(_PRICE_NAME.search, words)):
        return False
    item = [cell_text(cell) for cell in below[0][1][:MOST_COLUMNS] if cell]
    return (
        len(words) >= len(item)
        and len(words) == sum(map(bool, cells))
        and not any(is_amount(word) or finder.is_code(word) for word in words if not _is_known_header(word))
        and any(map(finder.is_code, item))
        and any(_is_known_header(word) for word in words if _PRICE_NAME.search(word))
    )


def _is_header(cells: list[Cell], finder: CodeFinder) -> bool:
    """A row with the headers of a code and of a price."""
    words = [cell for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell]
    if not any(not word[0].isdigit() and _is_code_header(word) for word in words):
        return False
    headers = [read_price_header(text) for text in _texts(cells) if text]
    prices = [each for each in headers if each.rank is not None]
    is_priced = any(each.is_named or not each.quantity or not each.quantity.is_bare for each in prices)
    return (is_priced or len(prices) > 1) and not any(map(finder.is_code, words))


def _under_unknown_header(grid: Grid, rows: list[NumberedRow], finder: CodeFinder) -> Section | None:
    """Rows of codes whose header, if they have one, is the last row of several words above them."""
    first = next(
        (
            index
            for index, (_number, cells) in enumerate(rows[:HEAD_ROWS])
            if any(_is_code_header(cell) or finder.is_code(cell_text(cell)) for cell in cells[:MOST_COLUMNS])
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
                not any(map(is_amount, filled))
                or any(map(_is_known_header, filled[:1]))
                or _has_breaks(filled)
            )
        ):
            section = Section(
                grid.sheet, grid.separator, number, _texts(cells), rows[:index], rows[index + 1 :]
            )
            _join_header_lines(section, section.preamble)
            return section
    start = next(index for index, (_number, cells) in enumerate(rows) if sum(map(bool, cells)) > 1)
    width = min(MOST_COLUMNS, max(len(cells) for _number, cells in rows[start : start + HEAD_ROWS]))
    return Section(grid.sheet, grid.separator, 0, [""] * width, rows[:start], rows[start:])


def _has_breaks(cells: list[Cell]) -> bool:
    return any((found := read_price_header(text).quantity) and not found.is_bare for text in _texts(cells))


def _is_second_line(above: Section, cells: list[Cell]) -> bool:
    """A header of two lines repeats the cells that are merged over both."""
    return not above.rows and any(
        text and text == top for text, top in zip(_texts(cells), above.headers, strict=False)
    )


def _join_header_lines(section: Section, rows_above: list[NumberedRow]) -> None:
    """Adds a line of breaks or units below the header, and a line over its breaks such as `Price per pair`."""
    if section.rows and _qualifies(below := _texts(section.rows[0][1]), section.headers):
        section.headers = _stacked(section.headers, below)
        del section.rows[0]
    elif rows_above and rows_above[-1][0] == section.header_number - 1:
        top = _texts(rows_above[-1][1])
        over = [text for text, word in zip(section.headers, top, strict=False) if word]
        if not top[0] and over and all(read_price_header(text).quantity for text in over):
            section.headers = _stacked(
                top, section.headers, lambda text: bool(read_price_header(text).quantity)
            )
            del rows_above[-1]


def _qualifies(line: list[str], headers: list[str]) -> bool:
    """Whether a row holds nothing but units, breaks and the like."""
    words = [
        text for text, top in zip(line, [*headers, *line], strict=False) if text.strip("-–") and text != top
    ]
    found = [read_price_header(text) for text in words]
    if sum(bool(each.quantity and each.quantity.is_bare) for each in found) == 1 and len(words) == 1:
        return False  # a price with no code
    first = next((text for text, top in zip(line, headers, strict=False) if top), "")
    return (
        bool(words)
        and (first in headers or not first.strip("-–"))
        and all(
            each.rank is not None
            or is_unit(text.strip("()[]"))
            or text == "%"
            or (each.pack and len(text) < 20)
            for each, text in zip(found, words, strict=True)
        )
    )


def _stacked(top: list[str], below: list[str], is_under: Callable[[str], bool] = bool) -> list[str]:
    """An upper cell that is merged across holds for the empty ones to its right."""
    headers, carried = [], ""
    for position in range(max(len(top), len(below))):
        upper, lower = ("".join(line[position : position + 1]) for line in (top, below))
        lower = lower if lower.strip("-–") else ""
        carried = upper or (carried if is_under(lower) else "")
        if not carried or not lower or lower == carried:
            headers.append(carried or lower)
        else:
            headers.append(f"{carried} ({lower.strip('()[]')})")
    return headers


def _side_by_side(section: Section) -> Iterator[Section]:
    """A printed list may repeat its columns across the page."""
    first = next((text for text in section.headers if text), "")
    starts = [position for position, text in enumerate(section.headers) if text == first]
    if len(starts) < 2 or not _is_code_header(first) or starts[1] - starts[0] < 2:
        yield section
        return
    for start, end in pairwise([*starts, MOST_COLUMNS]):
        rows = [(number, cells[start:end]) for number, cells in section.rows if any(cells[start:end])]
        yield Section(
            section.sheet, "", section.header_number, section.headers[start:end], section.preamble, rows
        )
