"""Finds the header of a measurement file, and tells its layout and what each column holds."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.inspection.columns import BY_CHARACTERISTIC, MEASURED, POSITION
from configurator.inspection.entries import SCREW, unit_named
from configurator.inspection.naming import Names
from configurator.inspection.plan import Plan
from configurator.inspection.roles import Meaning, Role, meaning
from configurator.intake.cells import Cell, cell_text
from configurator.intake.headers import CLEAR, LAST_RESORT, Column, Header, folded
from configurator.intake.limits import Limits, TableError, in_row, shortened
from configurator.intake.tables import Grid, NoHeader, Table, read_grids, table_at

WIDEST_TABLE = 100  # columns
# Beside the name of a measured column, these show that a column holds no further measurements.
NO_MEASUREMENTS = re.compile(r"(by|on|at|il|em|por)$|limit|allowed|toll?eran|ammess|admiss")
_NO_READINGS = re.compile(
    r"nominal|std|standard|padrao|angle|percent|temp|date|data|time|points|count|uncertain"
)
VALUES = (Role.ACTUAL, Role.DEVIATION)
_WORDS = (Role.NAME, Role.UNIT, Role.STATUS, Role.SERIAL, Role.AXIS)


class Layout(Enum):
    ROWS = auto()  # a row for each characteristic, or for each of its points
    RUN = auto()  # a row for each position
    ACROSS = auto()  # a column for each characteristic, and rows for its nominal, limits and readings


class Field(NamedTuple):
    """A column of the file. One that means nothing to Slideway has an empty `name`."""

    place: int
    text: str
    name: str = ""
    rank: int = CLEAR
    unit: str = ""
    run: str = ""

    @property
    def key(self) -> str:
        return str(self.place)

    @property
    def is_characteristic(self) -> bool:
        return bool(self.name) and not isinstance(self.name, Role)


@dataclass(frozen=True)
class Sheet:
    layout: Layout
    fields: list[Field]
    table: Table  # whose columns go by the `key` of their fields

    def all(self, *names: str) -> list[Field]:
        return [field for field in self.fields if field.name in names]

    def one(self, name: str) -> Field | None:
        return next(iter(self.all(name)), None)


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
    starts = [
        _start(grid, place, fields, plan, names)
        for grid in read_grids(data, limits)
        for place in range(len(grid.head))
        if (fields := _fields(grid.head[place][1], meaning_of))
    ]
    best = max(starts, key=lambda start: start.merit, default=None)
    if not best or not best.layout:
        raise _no_header(best, plan)
    if len(sheets := {start.grid.sheet: None for start in starts if start.is_borne_out}) > 1:
        message = _(
            "More than one sheet holds such a table: %(sheets)s. Keep one, and hide or delete the others."
        )
        raise TableError(message % {"sheets": ", ".join(sheets)})
    grid, place = best.grid, best.place
    if joined := _with_second_line(grid, place, meaning_of):
        best = _start(grid, place, joined, plan, names)
    fields = list(_chosen(best))
    _keep_only_units(grid, place, fields)
    layout = [
        Column(each.key, each.text, is_numeric=bool(each.name) and each.name not in _WORDS) for each in fields
    ]
    headers = {each.key: Header(each.place, each.text, each.unit) for each in fields}
    return Sheet(best.layout or Layout.ROWS, fields, table_at(grid, place, layout, headers, limits))


def _fields(cells: Sequence[Cell], meaning_of: Callable[[str], Meaning | None]) -> list[Field]:
    """Empty if the row cannot be a header."""
    texts = [cell_text(cell) for cell in cells[:WIDEST_TABLE]]
    if not any(letter.isalpha() for text in texts for letter in text[:3]):
        return []
    fields = [Field(place, text, *(meaning_of(text) or ())) for place, text in enumerate(texts)]
    numbers = [field.text for field in fields if field.text.isdigit()]
    if len(numbers) < 2 or numbers != [
        str(count + 1) for count in range(len(numbers))
    ]:  # no count of repeats
        fields = [Field(field.place, field.text) if field.text.isdigit() else field for field in fields]
    return fields if any(field.name and not field.text.isdigit() for field in fields) else []


def _start(grid: Grid, place: int, fields: list[Field], plan: Plan, names: Names) -> _Start:
    found = {field.name for field in fields}
    named = {field.name for field in fields if field.is_characteristic}
    has_values = bool(found & {*VALUES})
    body = [cells for _number, cells in grid.head[place + 1 :]]
    naming = [
        field
        for field in (fields if has_values else ())
        if field.name in (Role.NAME, Role.POSITION, Role.ACTUAL, "")
        and any(_names_one(cells[field.place], names) for cells in body if field.place < len(cells))
    ]
    if naming and not (named and Role.POSITION in found and plan.traced):
        if not any(field.name is Role.NAME for field in naming):
            fields = [each._replace(name=Role.NAME) if each is naming[0] else each for each in fields]
        return _Start(grid, place, fields, Layout.ROWS, any(field.name in VALUES for field in fields))
    has_screw = any(tolerance.id == SCREW for tolerance in plan.tolerances)
    if found & {Role.POSITION, Role.NOMINAL} and (
        named or (has_values and has_screw and Role.AXIS not in found)
    ):
        return _Start(grid, place, fields, Layout.RUN, bool(named) or Role.NAME not in found)
    if has_values and found & {Role.NAME, Role.AXIS}:
        return _Start(grid, place, fields, Layout.ROWS, Role.NAME not in found)
    has_numbers = any(re.fullmatch(r"[-+\d.,]+ ?\w{0,3}", field.text) for field in fields)
    if len(named) >= min(2, len(plan.tolerances)) and named and not has_numbers and not plan.traced:
        return _Start(grid, place, fields, Layout.ACROSS, is_borne_out=len(named) > 1)
    return _Start(grid, place, fields, Layout.RUN if plan.traced and Role.POSITION in found else None, False)


def _names_one(cell: Cell, names: Names) -> bool:
    return isinstance(cell, str) and any(map(str.isalpha, cell)) and names.find(cell) is not None


def _no_header(best: _Start | None, plan: Plan) -> NoHeader:
    found = {field.name for field in best.fields} if best else set()
    name, value = (str(column.label) for column in BY_CHARACTERISTIC[:2])
    if best and found & {Role.NAME, *VALUES}:
        lacking = value if Role.NAME in found else str(POSITION.label) if plan.traced else name
        cause = _("The header lacks these columns: %(names)s.") % {"names": lacking}
        return NoHeader(in_row(best.grid.head[best.place][0], cause))
    wanted = f"{POSITION.label}; {name}, {value}" if plan.traced else f"{name}, {value}"
    return NoHeader(
        _("The file has no header row. Add one that names these columns: %(names)s.") % {"names": wanted}
    )


def _with_second_line(grid: Grid, place: int, meaning_of: Callable[[str], Meaning | None]) -> list[Field]:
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
    return _fields(joined, meaning_of)


def _chosen(start: _Start) -> Iterator[Field]:
    """Of the columns with one meaning, the clearest. The others come without theirs."""
    fields = start.fields
    if start.layout is Layout.ROWS:
        fields = [Field(each.place, each.text) if each.is_characteristic else each for each in fields]
    rivals = defaultdict(list)
    for field in fields:
        rivals[field.name, field.run].append(field)
    values = [field for field in fields if field.name in VALUES]
    has_status = any(field.name is Role.STATUS for field in fields)
    for field in fields:
        best, *others = sorted(rivals[field.name, field.run], key=lambda each: each.rank)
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
            message = _(
                "“%(first)s” and “%(second)s” could be the same column. Delete or rename one of them."
            )
            cause = message % {"first": shortened(best.text), "second": shortened(others[0].text)}
            raise TableError(in_row(start.grid.head[start.place][0], cause))
        else:
            yield field


def _keep_only_units(grid: Grid, place: int, fields: list[Field]) -> None:
    """Clears a row of units of its label, and of what it says under columns that are not read."""
    if place + 1 < len(grid.head):
        number, cells = grid.head[place + 1]
        numeric = {field.place for field in fields if field.name and field.name not in _WORDS}
        kept: list[Cell] = [cell if at in numeric else "" for at, cell in enumerate(cells)]
        texts = [text for cell in kept if (text := cell_text(cell).strip("()[]-– "))]
        if texts and all(unit_named(text, is_position=True) for text in texts):
            grid.head[place + 1] = number, ["" if folded(cell_text(cell)) == "hrc" else cell for cell in kept]


def unread_measurements(sheet: Sheet, plan: Plan) -> Iterator[str]:
    """Finds columns of numbers that look like measurements but would not be read, such as "G1 old"."""
    read = [field for field in sheet.fields if field.is_characteristic or field.name in VALUES]
    columns = (
        [MEASURED] if sheet.layout is Layout.ROWS else [plan.columns[each.id] for each in plan.tolerances]
    )
    for field in sheet.fields:
        text = folded(field.text[:200])
        if field.name or "%" in field.text or _NO_READINGS.search(text):
            continue
        if not any(re.match(r"[-+−<>]? ?[.,]?\d", row.text(field.key)) for row in sheet.table.rows):
            continue
        for column in columns:
            used = next((each for each in read if column is MEASURED or each.name == column.name), None)
            names = {name for name, rank in column.ranks.items() if rank == CLEAR and (len(name) > 1)}
            names |= {
                name for name in column.ranks if used and len(name) > 1 and folded(used.text).startswith(name)
            }
            rests = [text.replace(name, "", 1) for name in names if name in text]
            is_unheaded = not field.text and used is not None and used.place == field.place - 1
            is_suspect = bool(rests) and not any(map(NO_MEASUREMENTS.match, rests))
            if is_unheaded or (is_suspect and sheet.layout is not Layout.ACROSS):
                message = _(
                    "The column “%(header)s” may hold measurements, but would not be read. Move its values under “%(name)s”, or delete it."
                )
                yield message % {
                    "header": shortened(field.text) or field.place + 1,
                    "name": used.text if used else column.label,
                }
                break
