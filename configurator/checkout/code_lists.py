"""A customer's list of order codes and quantities, typed, pasted or uploaded."""

import re
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.codes.common import MAX_CODE_LENGTH, CodeError, without_suggestions
from catalog.snapshot import Catalogue
from configurator.display.quantities import number
from configurator.intake.cells import CellError, cell_text, clean_text, read_number
from configurator.intake.headers import PIECE_WORDS, folded
from configurator.intake.limits import MOST_PROBLEMS, Limits, TableError, shortened
from configurator.intake.tables import NoHeader, Row, Table, read_grids, read_table
from configurator.parts.listing import Listing, find_listing, read_reference
from configurator.prices.columns import CODE, CODE_LIST, QUANTITY
from configurator.prices.entries import entries_of
from configurator.sales.offer import MOST_LINES, MOST_SETS

LIMITS = Limits(file_mb=1, unpacked_mb=2, rows=MOST_LINES)  # anyone may upload one
MISSING = "?"  # stands for an empty cell in the text that the user mends
SET_WORDS = ("", "x", "set", "sets", "pair", "pairs", "coppia", "coppie", "par", "pares", "kit")
_NUMBER = r"[-+]?\d[\d.,]*"
_QUANTITY_FIRST = re.compile(rf"({_NUMBER}) ?(?:[x×*] | )(.*[a-z].*)", re.IGNORECASE)
_QUANTITY_AFTER_TIMES = re.compile(rf"(.+?) [x×*] ?({_NUMBER})", re.IGNORECASE)
_NUMBER_LAST = re.compile(rf"(.+?) ({_NUMBER})")


class Entry(NamedTuple):
    """One line as text. With no quantity, the code may still hold one: `4 x DSS43-0690`."""

    code: str
    quantity: str = ""

    def __str__(self) -> str:
        return f"{self.code}; {self.quantity}" if self.quantity else self.code


@dataclass
class Line:
    entry: Entry
    listing: Listing | None = None
    sets: int = 0
    problem: str = ""
    suggestions: list[Entry] = field(default_factory=list)


def pasted_entries(text: str) -> list[Entry]:
    """Reads a text with a header as a table, and any other line by line, as separators may be mixed."""
    lines = [line for line in map(clean_text, text.splitlines()) if line]
    try:
        return _table_entries(read_table(text.encode(), CODE_LIST, limits=LIMITS))
    except NoHeader:
        LIMITS.check_rows(len(lines))
        return [_entry(_split(line)) for line in lines]


def uploaded_entries(data: bytes) -> list[Entry]:
    try:
        return _table_entries(read_table(data, CODE_LIST, limits=LIMITS))
    except NoHeader:
        grid = read_grids(data, LIMITS)[0]
    rows = list(islice(chain(grid.head, grid.rest), LIMITS.rows + 1))
    LIMITS.check_rows(len(rows))
    if grid.separator:
        return [_entry(_split(grid.separator.join(map(cell_text, cells)))) for _number, cells in rows]
    return [_entry([cell_text(cell) for cell in cells]) for _number, cells in rows]


def _table_entries(table: Table) -> list[Entry]:
    if QUANTITY.name not in table.headers and table.preamble:
        raise NoHeader([])  # a stray word such as "Item" must not hide the lines above it
    if QUANTITY.name not in table.headers and table.ignored_headers:
        message = _("No column is headed “%(header)s”. Rename the one that holds the quantities, or add one.")
        raise TableError(message % {"header": QUANTITY.label})
    return [
        Entry(_one_line(row.text(CODE.name)) or MISSING, _quantity_text(table, row)) for row in table.rows
    ]


def _quantity_text(table: Table, row: Row) -> str:
    """Reads a quantity with the file's decimal mark. A bad one stays as written, for the user to correct."""
    try:
        found = table.number(row, QUANTITY.name)
    except CellError:
        return _one_line(row.text(QUANTITY.name))
    if found is None:
        return MISSING if QUANTITY.name in table.headers else ""
    return f"{found.value.normalize():f} {found.unit}".strip()


def _one_line(text: str) -> str:
    return " ".join(text.replace(";", ",").replace("\0", "").split())[: 2 * MAX_CODE_LENGTH]


def _split(line: str) -> list[str]:
    return line.split(next((mark for mark in "\t;," if mark in line), ";"))


def _entry(cells: list[str]) -> Entry:
    """Of further cells, words are taken for a description; a second number makes the quantity unclear."""
    code, *rest = [_one_line(cell.strip('" ')) for cell in cells if cell.strip('" ')] or [MISSING]
    if rest and re.fullmatch(_NUMBER, code):
        code, rest[0] = rest[0], code
    numbers = [cell for cell in rest if re.fullmatch(_NUMBER, cell)]
    if len(cells) > 1 and not any(rest):
        return Entry(code, MISSING)
    return Entry(code, " / ".join(numbers or rest))


def decode(entries: list[Entry], catalogue: Catalogue) -> list[Line]:
    lines: list[Line] = []
    for entry in entries:
        faults = sum(bool(line.problem) for line in lines)
        with nullcontext() if faults < MOST_PROBLEMS else without_suggestions():
            lines.append(_decode(entry, catalogue))
    return lines


def _decode(entry: Entry, catalogue: Catalogue) -> Line:
    readings = [entry] if entry.quantity else _readings(entry.code, catalogue)
    if len(readings) > 1:
        return Line(
            entry,
            problem=_("The last number could be part of the code, or the quantity."),
            suggestions=readings,
        )
    line = Line(entry := readings[0])
    if MISSING in entry:
        return Line(entry, problem=_("The order code or the quantity is missing."))
    try:
        line.listing = find_listing(catalogue, entry.code)
        line.sets = _sets(entry.quantity, line.listing)
    except CodeError as error:
        line.problem = error.message
        line.suggestions = [entry._replace(code=code) for code in error.suggestions[:3]]
        if len(entry.code) <= MAX_CODE_LENGTH and entries_of(catalogue).item(entry.code):
            line.problem = _("This is ordered with a part: choose it on that part’s page.")
            line.suggestions = []
    except CellError as error:
        line.problem = str(error)
    return line


def _readings(text: str, catalogue: Catalogue) -> list[Entry]:
    """Codes hold spaces and end in numbers too, so only the catalogue can tell `GR9 300` from `GR9 300 2`."""
    if match := _QUANTITY_FIRST.fullmatch(text):
        return [Entry(match[2], match[1])]
    if match := _QUANTITY_AFTER_TIMES.fullmatch(text):
        return [Entry(match[1], match[2])]
    whole = Entry(text, "1")
    if not (match := _NUMBER_LAST.fullmatch(text)) or re.match(r"0\d", match[2]):
        return [whole]
    split, as_code = Entry(match[1], match[2]), _canonical(text, catalogue)
    if re.search(r"\d-\d", split.code):  # a code with hyphens does not go on after a space
        return [split]
    if _canonical(split.code, catalogue):
        # No maker prints an option as one digit, though a parser may take 2 for Rosa's 02.
        return [split, Entry(as_code, "1")] if as_code and len(match[2]) > 1 else [split]
    return [whole if as_code or len(match[2]) > 2 else split]


def _canonical(text: str, catalogue: Catalogue) -> str:
    with without_suggestions(), suppress(CodeError):
        return str(catalogue.find(*read_reference(text))[1].code)
    return ""


def _sets(text: str, listing: Listing) -> int:
    """The number of sets. A quantity given in pieces is converted, if a set consists of identical pieces."""
    try:
        count, unit = read_number(text)
    except CellError as error:
        raise CellError(_("Quantity: %(cause)s") % {"cause": error}) from None
    pieces = listing.bill_of_materials
    if folded(unit) in PIECE_WORDS and len(pieces) == 1:
        count, unit = count / pieces[0].quantity, ""
    if count % 1 or not 1 <= count <= MOST_SETS or folded(unit) not in SET_WORDS:
        message = _("“%(text)s” is not a whole number of sets from 1 to %(most)s. A set is: %(pieces)s.")
        contents = ", ".join(f"{piece.quantity} × {piece.code}" for piece in pieces)
        raise CellError(message % {"text": shortened(text), "most": number(MOST_SETS), "pieces": contents})
    return int(count)
