"""What the readers of all formats share."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, clean_text
from configurator.intake.limits import MEGABYTE, TableError
from configurator.intake.text_files import NumberedRow

MOST_COLUMNS = 256
MOST_SHEETS = 100
MOST_LISTED_SHEETS = 1000  # hidden ones included
MOST_MERGES = 300_000
MOST_STYLES = 100_000  # Excel allows 65,490
MOST_FORMATS = 5000  # Excel allows about 250
MOST_TEXT_BYTES = 100 * MEGABYTE  # in memory, of the texts that a workbook's cells share
LONGEST_TEXT = 32_767  # as in Excel
SHOWN_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/[AD]|Err:\d{3}")  # in any language

Merges = Mapping[tuple[int, int], int]  # the last row, by the first row and place


class Sheet(NamedTuple):
    name: str
    is_hidden: bool
    read_rows: Callable[[], Iterable[NumberedRow]]


class Damaged(Exception):
    """The file breaks the rules of its format. The message is for programmers."""


def password_refusal() -> TableError:
    return TableError(_("The file has a password. Save a copy without one."))


def other_file_refusal(kind: str) -> TableError:
    message = _("This kind of file (%(kind)s) cannot be read. Save the table as CSV, XLSX, XLS or ODS.")
    return TableError(message % {"kind": kind})


def too_much_refusal() -> TableError:
    return TableError(_("The workbook holds too much to read. Save only the table, or save it as CSV."))


def check_sheet_count(count: int, most: int = MOST_SHEETS) -> None:
    if count > most:
        raise TableError(_("The workbook has more than %(count)d sheets.") % {"count": MOST_SHEETS})


def listed_texts(texts: Iterable[str]) -> list[str]:
    listed, size_bytes = [], 0
    for text in texts:
        listed.append(text)
        if (size_bytes := size_bytes + sys.getsizeof(text)) > MOST_TEXT_BYTES:
            raise too_much_refusal()
    return listed


class MergeCounter:
    """One for a workbook, as the merges of all its sheets are in memory together."""

    def __init__(self) -> None:
        self._count = 0

    def downwards(self, ranges: Iterable[tuple[int, int, int]]) -> Merges:
        """Of ranges given as the first row, the last row and the first place."""
        merges = {}
        for first, last, place in ranges:
            if first < last:
                merges[first, place] = last
                self._count += 1
                if self._count > MOST_MERGES:
                    raise too_much_refusal()
        return merges


def text_cell(text: str) -> str:
    return clean_text(text[:LONGEST_TEXT]).replace("\0", "\ufffd")  # PostgreSQL cannot store a NUL


def put(row: list[Cell], place: int, cell: Cell, count: int = 1) -> None:
    """Leaves out what is empty or beyond the last column, so that it costs no memory.

    >>> row = ["a"]
    >>> put(row, 2, "b", count=2), put(row, 9, ""), put(row, 16_383, "c"), row
    (None, None, None, ['a', '', 'b', 'b'])
    """
    if cell and place < MOST_COLUMNS:
        row += [""] * (place - len(row))
        row[place : place + count] = [cell] * min(count, MOST_COLUMNS - place)


def repeating_merged(rows: Iterable[NumberedRow], merges: Merges) -> Iterator[NumberedRow]:
    """A cell that is merged over several rows is repeated in each of them that holds anything else."""
    first_rows = {row_number for row_number, _place in merges}
    held: dict[int, tuple[int, Cell]] = {}  # by place: the last row that a cell covers, and the cell
    for row_number, row in rows:
        if held:
            held = {place: each for place, each in held.items() if each[0] >= row_number}
        if row_number in first_rows:
            for place, cell in enumerate(row):
                if last_row := merges.get((row_number, place)):
                    held[place] = last_row, cell
        for place, (_last_row, cell) in held.items():
            row += [""] * (place + 1 - len(row))
            row[place] = cell
        yield row_number, row
