"""The one reader of uploaded tables: every format gives the same rows, or a refusal that names the row."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import IO, NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, CellError, Number, cell_text, decimal_marks, read_number
from configurator.intake.header_faults import lacks_columns, no_header_row, same_column, several_sheets
from configurator.intake.headers import Column, Header, is_same_unit, is_unit, match_headers
from configurator.intake.limits import (
    HEAD_ROWS,
    MEGABYTE,
    STANDARD_LIMITS,
    Limits,
    TableError,
    in_row,
    shortened,
)
from configurator.intake.split_numbers import refusing_split_numbers
from configurator.intake.text_files import SEPARATORS, NumberedRow, decodings, text_rows
from configurator.intake.workbooks import MOST_COLUMNS, is_workbook, workbook_sheets

Layout = Sequence[Column]


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: dict[str, Cell]  # by column name; empty cells are left out

    def text(self, name: str) -> str:
        return cell_text(self.cells.get(name, ""))


@dataclass(frozen=True)
class Table:
    layout: Layout
    headers: dict[str, Header]  # by column name, for the columns that the file has
    ignored_headers: list[str]
    preamble: list[NumberedRow]  # the rows above the header
    rows: list[Row]

    def number(self, row: Row, name: str) -> Number | None:
        """None for an empty cell. The unit is the cell's own, or else its header's. Raises `CellError`."""
        if name not in row.cells:
            return None
        header = self.headers[name]
        try:
            value, unit = read_number(row.cells[name], self._decimal_marks[name])
        except CellError as error:
            message = _("Under “%(header)s”: %(cause)s")
            raise CellError(message % {"header": header.text, "cause": error}) from None
        return Number(value, unit or header.unit)

    @property
    def title(self) -> str:
        return "\n".join(" ".join(map(cell_text, cells)) for _number, cells in self.preamble)

    @cached_property
    def _decimal_marks(self) -> dict[str, str | None]:
        """What settles 1.250: the other numbers of its column, or else those of all numeric columns.

        The separator and the headers' language are no evidence, as exports mix them freely.
        """
        shown = {
            column.name: decimal_marks(row.cells.get(column.name, "") for row in self.rows)
            for column in self.layout
            if column.is_numeric
        }
        anywhere = set().union(*shown.values())
        settled = {name: shown.get(name) or anywhere for name in self.headers}
        return {name: min(marks) if len(marks) == 1 else None for name, marks in settled.items()}


class Grid(NamedTuple):
    """A sheet, or one way to decode and split a text."""

    head: list[NumberedRow]
    rest: Iterator[NumberedRow]
    sheet: str = ""
    separator: str = ""

    def first_rows(self, count: int) -> list[NumberedRow]:
        """Uses up the grid."""
        return list(islice(chain(self.head, self.rest), count))


def row_texts(cells: list[Cell]) -> list[str]:
    return [" ".join(cell_text(cell).split()) for cell in cells[:MOST_COLUMNS]]


class _Start(NamedTuple):
    """A row that may be the header."""

    grid: Grid
    place: int
    layout: Layout
    found: dict[str, list[Header]]

    @property
    def missing(self) -> list[Column]:
        return [column for column in self.layout if column.required and column.name not in self.found]

    @property
    def merit(self) -> tuple[bool, int, int]:
        """Euro and micro signs come out right only in the right code page."""
        signs = sum(
            "€" in cell or "µ" in cell for _n, cells in self.grid.head for cell in map(cell_text, cells)
        )
        return not self.missing, len(self.found), signs


class NoHeader(TableError):
    pass


def read_file(file: IO[bytes], limits: Limits = STANDARD_LIMITS) -> bytes:
    """Reads no more than it takes to tell that the file is too large."""
    data = file.read(limits.file_mb * MEGABYTE + 1)
    limits.check_file_size(len(data))
    return data


def read_path(path: Path, limits: Limits = STANDARD_LIMITS) -> bytes:
    try:
        with path.open("rb") as file:
            return read_file(file, limits)
    except OSError as error:
        raise TableError(f"{path}: {error.strerror}.") from error


def read_table(data: bytes, *layouts: Layout, limits: Limits = STANDARD_LIMITS) -> Table:
    """The table in whichever of the layouts the file's headers fit best. Raises `TableError`."""
    start = _find_header(read_grids(data, limits), layouts)
    header_number = start.grid.head[start.place][0]
    for first, *others in start.found.values():
        if others:
            raise TableError(in_row(header_number, same_column(first.text, others[0].text)))
    headers = {name: found[0] for name, found in start.found.items()}
    return _table_at(start.grid, start.place, start.layout, headers, limits)


def table_by_position(
    grid: Grid, place: int, headers: Iterable[Header], numeric: Container[int], limits: Limits
) -> Table:
    """For a caller that finds the columns itself. Each is named by its position, so one role can have several."""
    named = {str(header.position): header for header in headers}
    layout = [Column(name, each.text, is_numeric=each.position in numeric) for name, each in named.items()]
    return _table_at(grid, place, layout, named, limits)


def _table_at(grid: Grid, place: int, layout: Layout, headers: dict[str, Header], limits: Limits) -> Table:
    """The table under the header `grid.head[place]`. Uses up the grid."""
    headers, header_cells = dict(headers), grid.head[place][1]
    body: Iterator[NumberedRow] = chain(grid.head[place + 1 :], grid.rest)
    if grid.separator == ",":
        body = refusing_split_numbers(body, layout, headers, header_cells)
    rows = _read_rows(body, headers, header_cells, grid, limits)
    if rows and (units := _units(rows[0])):
        for name, unit in units.items():
            if headers[name].unit and not is_same_unit(headers[name].unit, unit):
                cause = _("The unit “%(unit)s” contradicts the header “%(header)s”.")
                raise TableError(in_row(rows[0].number, cause % {"unit": unit, "header": headers[name].text}))
            headers[name] = headers[name]._replace(unit=unit)
        del rows[0]
    if not rows:
        raise TableError(_("The file has no rows below its header."))
    used = {header.position for header in headers.values()}
    ignored = [cell for index, cell in enumerate(header_cells[:MOST_COLUMNS]) if cell and index not in used]
    return Table(layout, headers, [shortened(cell_text(cell)) for cell in ignored], grid.head[:place], rows)


def read_grids(data: bytes, limits: Limits) -> list[Grid]:
    """Every way to read the file that gives any rows."""
    limits.check_file_size(len(data))
    grids, failures = [], []
    if is_workbook(data):
        sheets = workbook_sheets(data, limits)
        grids = [Grid(list(islice(rows, HEAD_ROWS)), rows, sheet=name) for name, rows in sheets.items()]
    else:
        for text in decodings(data):
            for separator in [mark for mark in SEPARATORS if mark in text] or SEPARATORS[:1]:
                rows = text_rows(text, separator)
                head: list[NumberedRow] = []
                try:
                    head.extend(islice(rows, HEAD_ROWS))
                except TableError as error:  # which matters only if this is the right separator
                    failures.append(error)
                    rows = _failing(error)
                grids.append(Grid(head, rows, separator=separator))
    if not any(grid.head for grid in grids):
        raise failures[0] if failures else TableError(_("The file is empty."))
    return [grid for grid in grids if grid.head]


def _failing(error: TableError) -> Iterator[NumberedRow]:
    yield from ()
    raise error


def _find_header(grids: Sequence[Grid], layouts: Sequence[Layout]) -> _Start:
    starts = [
        _Start(grid, place, layout, found)
        for grid in grids
        for place, (_number, cells) in enumerate(grid.head)
        for layout in layouts
        if (found := match_headers(cells[:MOST_COLUMNS], layout))
    ]
    if not starts:
        wanted = "; ".join(_labels(column for column in layout if column.required) for layout in layouts)
        raise NoHeader(no_header_row(wanted))
    best = max(starts, key=lambda start: start.merit)
    if best.missing:
        raise NoHeader(in_row(best.grid.head[best.place][0], lacks_columns(_labels(best.missing))))
    sheets = {start.grid.sheet: None for start in starts if not start.missing}
    if len(sheets) > 1:
        raise TableError(several_sheets(sheets))
    return best


def _labels(columns: Iterable[Column]) -> str:
    return ", ".join(str(column.label) for column in columns)


def _read_rows(
    numbered_rows: Iterator[NumberedRow],
    headers: dict[str, Header],
    header_cells: list[Cell],
    grid: Grid,
    limits: Limits,
) -> list[Row]:
    """Refuses a row that is wider than the header, as when an unquoted 12,50 was split in two."""
    rows: list[Row] = []
    width, widths, overfull = len(header_cells), {}, set()
    positions = [(name, header.position, header.text) for name, header in headers.items()]
    for row_number, cells in numbered_rows:
        if cells == header_cells:  # repeated on each printed page
            continue
        if grid.separator and len(cells) >= width:
            widths[row_number] = len(cells)
            if any(cells[width:]):
                overfull.add(row_number)
        if kept := {
            name: cell
            for name, place, header in positions
            if place < len(cells) and (cell := cells[place]) and cell != header  # merged down over the units
        }:
            rows.append(Row(row_number, kept))
        if len(rows) > limits.rows or len(widths) > limits.rows:
            limits.check_rows(max(len(rows), len(widths)))
    if grid.separator == ",":  # there even a spare empty cell counts, unless every row has it
        narrowest = min(widths.values(), default=0)
        overfull |= {row_number for row_number, count in widths.items() if count > narrowest}
    if overfull:
        cause = _(
            "There are more cells than headers. Put quotation marks round a value that holds “%(mark)s”."
        )
        cause %= {"mark": grid.separator.replace("\t", "⇥")}
        raise TableError([in_row(row_number, cause) for row_number in sorted(overfull)])
    return rows


def _units(row: Row) -> dict[str, str]:
    """The units, if the row below the header holds nothing else."""
    units = {name: unit for name in row.cells if (unit := row.text(name).strip("()[]-– "))}
    return units if all(map(is_unit, units.values())) else {}
