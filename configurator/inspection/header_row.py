"""Finds the header of a measurement file, and tells its layout and what each column holds."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from configurator.inspection.columns import BY_CHARACTERISTIC, POSITION
from configurator.inspection.entries import SCREW, unit_named
from configurator.inspection.naming import Names
from configurator.inspection.plan import Plan
from configurator.inspection.roles import Meaning, Role, meaning
from configurator.inspection.sheets import VALUES, Field, Layout, Sheet
from configurator.intake.cells import Cell, cell_text
from configurator.intake.header_faults import lacks_columns, no_header_row, same_column, several_sheets
from configurator.intake.headers import CLEAR, LAST_RESORT, Header, folded
from configurator.intake.limits import Limits, TableError, in_row, shortened
from configurator.intake.tables import Grid, NoHeader, read_grids, table_by_position
from configurator.intake.text_files import NumberedRow

WIDEST_TABLE = 100  # columns
_WORDS = (Role.NAME, Role.UNIT, Role.STATUS, Role.SERIAL, Role.AXIS)
_KEYS = (Role.NAME, Role.POSITION, Role.NOMINAL, Role.AXIS)
MeaningOf = Callable[[str], Meaning | None]


class _Start(NamedTuple):
    """A row that may be the header."""

    grid: Grid
    place: int
    fields: list[Field]
    layout: Layout | None
    is_borne_out: bool  # it has values, and it or the rows below it say of what

    @property
    def merit(self) -> tuple[bool, bool, bool, int, int]:
        """A micro sign comes out right only in the right code page."""
        signs = sum("µ" in cell_text(cell) for _number, cells in self.grid.head for cell in cells)
        known = len({field.name for field in self.fields if field.name})
        return self.is_borne_out, bool(self.layout), self.layout is not Layout.ACROSS, known, signs


def read_sheet(data: bytes, plan: Plan, names: Names, limits: Limits) -> Sheet:
    """Raises `TableError`."""
    columns = [plan.columns[tolerance.id] for tolerance in plan.tolerances]
    meaning_of = cache(lambda text: meaning(text, columns))
    starts = [start for grid in read_grids(data, limits) for start in _starts(grid, plan, names, meaning_of)]
    best = max(starts, key=lambda start: start.merit, default=None)
    if not best or not best.layout:
        raise _no_header(best, plan)
    if len(sheets := {start.grid.sheet: None for start in starts if start.is_borne_out}) > 1:
        raise TableError(several_sheets(sheets))
    grid, place = best.grid, best.place
    if joined := _with_second_line(grid, place, meaning_of):
        best = _start(grid, place, joined, grid.head[place + 1 :], plan, names)
    fields = list(_chosen(best))
    numeric = {field.place for field in fields if field.name and field.name not in _WORDS}
    _keep_only_units(grid, place, numeric)
    headers = [Header(field.place, field.text, field.unit) for field in fields]
    return Sheet(best.layout or Layout.ROWS, fields, table_by_position(grid, place, headers, numeric, limits))


def fields_of(cells: Sequence[Cell], meaning_of: MeaningOf) -> list[Field]:
    """Empty if the row cannot be a header."""
    texts = [cell_text(cell) for cell in cells[:WIDEST_TABLE]]
    if not any(letter.isalpha() for text in texts for letter in text[:3]):
        return []
    fields = [Field(place, text, *(meaning_of(text) or ())) for place, text in enumerate(texts)]
    numbers = [field.text for field in fields if field.text.isdigit()]
    counts_repeats = len(numbers) > 1 and numbers == [str(count + 1) for count in range(len(numbers))]
    if not counts_repeats:
        fields = [Field(field.place, field.text) if field.text.isdigit() else field for field in fields]
    return fields if any(field.name and not field.text.isdigit() for field in fields) else []


def _starts(grid: Grid, plan: Plan, names: Names, meaning_of: MeaningOf) -> Iterator[_Start]:
    """Up to the first table with measurements, so that none of it can be taken for the title of a later one."""
    rows = [fields_of(cells, meaning_of) for _number, cells in grid.head]
    headers = [place for place, fields in enumerate(rows) if is_header(fields)]
    for place, fields in enumerate(rows):
        if fields:
            end = next((at for at in headers if at > place and rows[at] != fields), None)
            yield (start := _start(grid, place, fields, grid.head[place + 1 : end], plan, names))
            if start.is_borne_out:
                return


def is_header(fields: list[Field]) -> bool:
    """Whether a row plainly heads a table of measurements."""
    has_key = any(
        field.name in _KEYS and field.rank < LAST_RESORT and len(field.text) > 1 for field in fields
    )
    return (
        has_key
        and any(field.is_characteristic or field.name in VALUES for field in fields)
        and not _has_numbers(fields)
    )


def _has_numbers(fields: list[Field]) -> bool:
    return any(
        not field.name and re.fullmatch(r"[-+−]?[.,]?\d[\d.,]* ?\w{0,3}", field.text[:60]) for field in fields
    )


def _start(
    grid: Grid, place: int, fields: list[Field], below: list[NumberedRow], plan: Plan, names: Names
) -> _Start:
    found = {field.name for field in fields}
    named = {field.name for field in fields if field.is_characteristic}
    has_values = bool(found & {*VALUES})
    has_screw = any(tolerance.id == SCREW for tolerance in plan.tolerances)
    may_be_run = bool(found & {Role.POSITION, Role.NOMINAL} and (named or (has_values and has_screw)))
    body = [cells for _number, cells in below]
    naming = [field for field in fields if has_values and _holds_names(field, body, names, may_be_run)]
    if naming and not (named and Role.POSITION in found and plan.traced):
        if not any(field.name is Role.NAME for field in naming):
            fields = [each._replace(name=Role.NAME) if each is naming[0] else each for each in fields]
        has_values = any(field.name in VALUES for field in fields)
        return _Start(
            grid, place, fields, Layout.ROWS if has_values else None, has_values and not _has_numbers(fields)
        )
    is_in_blocks = Role.AXIS in found and not found & {Role.NAME, Role.POSITION}
    if may_be_run and not is_in_blocks:
        places = [field.place for field in fields if field.name in (Role.POSITION, Role.NOMINAL)]
        positions = [cells[at] for cells in body for at in places if at < len(cells)]
        is_borne_out = any(re.match(r"[-+−]?\d", cell_text(cell)) for cell in positions) and not _has_numbers(
            fields
        )
        return _Start(grid, place, fields, Layout.RUN if is_borne_out or plan.traced else None, is_borne_out)
    if has_values and (is_in_blocks or Role.NAME in found):
        return _Start(grid, place, fields, Layout.ROWS, is_in_blocks)
    if named and len(named) >= min(2, len(plan.tolerances)) and not _has_numbers(fields) and not plan.traced:
        return _Start(grid, place, fields, Layout.ACROSS, is_borne_out=len(named) > 1)
    return _Start(grid, place, fields, Layout.RUN if plan.traced and Role.POSITION in found else None, False)


def _holds_names(field: Field, body: list[list[Cell]], names: Names, may_be_run: bool) -> bool:
    """Whether a column names characteristics. A "Repeatability" below the positions of a run does not count."""
    if field.name not in (Role.NAME, Role.POSITION, Role.ACTUAL, ""):
        return False
    texts = [cell_text(cells[field.place]) for cells in body if field.place < len(cells)]
    words = [text for text in texts if any(map(str.isalpha, text))]
    if may_be_run and field.rank != CLEAR and 2 * len(words) < len(body):
        return False
    if may_be_run and field.name is not Role.NAME:
        return 2 * sum(bool(names.find(text)) for text in words) > len(body)
    return any(map(names.find, words))


def _no_header(best: _Start | None, plan: Plan) -> NoHeader:
    found = {field.name for field in best.fields} if best else set()
    name, value = (str(column.label) for column in BY_CHARACTERISTIC[:2])
    if best and found & {Role.NAME, *VALUES}:
        lacking = value if Role.NAME in found else str(POSITION.label) if plan.traced else name
        return NoHeader(in_row(best.grid.head[best.place][0], lacks_columns(lacking)))
    wanted = f"{POSITION.label}; {name}, {value}" if plan.traced else f"{name}, {value}"
    return NoHeader(no_header_row(wanted))


def _with_second_line(grid: Grid, place: int, meaning_of: MeaningOf) -> list[Field]:
    """Joins "Tolerance" with the "Upper" and "Lower" below it, or "G1" with "Forward" and "Reverse"."""
    if place + 1 == len(grid.head):
        return []
    (number, upper), (_next, lower) = grid.head[place : place + 2]
    joined: list[Cell] = []
    above = ""
    for first, second in zip_longest(map(cell_text, upper), map(cell_text, lower), fillvalue=""):
        above = first or above
        if second in ("", first):
            joined.append(first)
            continue
        found = None if second[0].isdigit() else meaning_of(f"{second} {above}")
        if not found or not (found.run or found.name in (Role.UPPER, Role.LOWER)):
            return []
        joined.append(f"{second} {above}")
    grid.head[place : place + 2] = [(number, joined)]
    return fields_of(joined, meaning_of)


def _chosen(start: _Start) -> Iterator[Field]:
    """Of the columns with one meaning, the clearest. The others come without theirs."""
    fields = start.fields
    if start.layout is Layout.ROWS:
        fields = [Field(each.place, each.text) if each.is_characteristic else each for each in fields]
    rivals = defaultdict(list)
    for field in fields:
        rivals[field.purpose].append(field)
    values = [field for field in fields if field.name in VALUES or field.is_characteristic]
    has_status = any(field.name is Role.STATUS for field in fields)
    for field in fields:
        best, *others = sorted(rivals[field.purpose], key=lambda each: each.rank)
        if field.name in ("", Role.NAME):
            yield field
        elif (
            field.rank == LAST_RESORT
            and field in values
            and len(values) > 1
            and folded(field.text).startswith(("resul", "risul"))
        ):
            yield Field(field.place, field.text, "" if has_status else Role.STATUS)
        elif field is not best:
            yield Field(field.place, field.text)
        elif (
            others
            and others[0].rank == best.rank
            and field.name not in (Role.STATUS, Role.SERIAL, Role.TOLERANCE)
        ):
            cause = same_column(shortened(best.text), shortened(others[0].text))
            raise TableError(in_row(start.grid.head[start.place][0], cause))
        else:
            yield field


def _keep_only_units(grid: Grid, place: int, numeric: set[int]) -> None:
    """Clears a row of units of its label, and of what it says under columns that are not read."""
    if place + 1 < len(grid.head):
        number, cells = grid.head[place + 1]
        kept: list[Cell] = [cell if at in numeric else "" for at, cell in enumerate(cells)]
        texts = [text for cell in kept if (text := cell_text(cell).strip("()[]-– "))]
        if texts and all(unit_named(text, is_position=True) for text in texts):
            grid.head[place + 1] = number, ["" if folded(cell_text(cell)) == "hrc" else cell for cell in kept]
