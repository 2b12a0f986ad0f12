"""What the readers of all formats share."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, clean_text
from configurator.intake.limits import TableError
from configurator.intake.text_files import NumberedRow

MOST_COLUMNS = 256
MOST_SHEETS = 100
MOST_MERGES = 300_000
MOST_STYLES = 100_000  # Excel allows 65,490
MOST_FORMATS = 5000  # Excel allows about 250
MOST_TEXTS = 1_500_000  # more than a real workbook within the limits has room to use
LONGEST_TEXT = 32_767  # as in Excel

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


def check_sheet_count(count: int) -> None:
    if count > MOST_SHEETS:
        raise TableError(_("The workbook has more than %(count)d sheets.") % {"count": MOST_SHEETS})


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
