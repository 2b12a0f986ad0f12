"""A workbook as sheets of typed rows, each of which remembers where it stood."""

import re
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from itertools import islice

from django.utils.translation import gettext as _
from pydantic import BaseModel

from catalog.problems import Problem
from catalog.sheets import MOST_ROWS
from configurator.intake.cells import Cell, CellError, Number, cell_text, decimal_marks, is_ambiguous
from configurator.intake.header_faults import lacks_columns, no_header_row
from configurator.intake.limits import HEAD_ROWS, Limits, TableError, shortened
from configurator.intake.text_files import NumberedRow
from configurator.intake.workbooks import is_workbook, workbook_sheets
from configurator.own_series.cells import Value, read_cell
from configurator.own_series.columns import RULES, SeriesColumn, SheetColumns, family_columns

LIMITS = Limits(file_mb=2, unpacked_mb=20, rows=MOST_ROWS)
GUIDE_SHEET = "guide"
NOTE_MARK = "#"  # starts the name of a sheet or a column that is not read
MOST_TITLE_CELLS = 2


Grids = dict[str, list[NumberedRow]]  # by title


class WorkbookFile(BaseModel):
    sheets: dict[str, list[dict[str, Value]]] = {}
    row_numbers: dict[str, list[int]] = {}  # by sheet: the spreadsheet's own number of each row
    letters: dict[str, dict[str, str]] = {}  # by sheet and column
    bad_cells: list[Problem] = []  # each is empty in `sheets`
    doubts: list[Problem] = []

    def place(self, problem: Problem) -> str:
        numbers = self.row_numbers.get(problem.sheet, [])
        has_row = problem.index is not None and problem.index < len(numbers)
        row_number = numbers[problem.index or 0] if has_row else None
        letter = self.letters.get(problem.sheet, {}).get(problem.column, "")
        return _place(problem.sheet, row_number, problem.column, letter)

    def describe(self, problem: Problem) -> str:
        return f"{self.place(problem)}: {problem.message}" if problem.sheet else problem.message

    def described(self, problems: list[Problem]) -> list[str]:
        """With the bad cells, in the workbook's order. Those were tried as empty, so what follows from that is left out."""
        unread = {(cell.sheet, cell.index) for cell in self.bad_cells}
        if unread:
            problems = [
                each for each in problems if each.index is not None and (each.sheet, each.index) not in unread
            ]
        sheets = ["", *self.sheets]
        in_order = sorted(
            [*self.bad_cells, *problems],
            key=lambda each: (sheets.index(each.sheet) if each.sheet in sheets else 0, each.index or 0),
        )
        return [self.describe(problem) for problem in in_order]


class SeriesFile(WorkbookFile):
    @property
    def series(self) -> dict[str, Value]:
        return self.sheets["series"][0]


def _place(sheet: str, row_number: int | None = None, column: str = "", letter: str = "") -> str:
    words = [_("Sheet “%(sheet)s”") % {"sheet": shortened(sheet)}]
    if row_number:
        words.append(_("row %(row)d") % {"row": row_number})
    if column or letter:
        name = f"{letter} ({column})" if column and letter else column or letter
        words.append(_("column %(column)s") % {"column": name})
    return ", ".join(words)


def read_series_file(data: bytes) -> SeriesFile:
    """Raises `TableError` for a fault in the sheets or their headers. Bad cells are only noted."""
    no_workbook = _("This file is no XLSX, XLS or ODS workbook. Start from the workbook of a similar series.")
    grids, file = read_grids(data, LIMITS, no_workbook), SeriesFile()
    unrelated = _("This sheet is none of the series’ tables, and was not read.")
    read_tables(file, grids, family_columns(_kind(grids)), unrelated)
    return file


def read_tables(file: WorkbookFile, grids: Grids, columns: SheetColumns, unrelated: str) -> None:
    """Fills the file. `unrelated` is the doubt about a sheet that is like no table. Raises `TableError`."""
    problems = []
    for title, rows in grids.items():
        if (sheet := _name(title)) not in columns and _is_unrelated(sheet, rows, columns):
            file.doubts.append(Problem(unrelated, title))
        elif sheet not in columns:
            problems.append(f"{_place(title)}: {_unknown(sheet, columns)}")
        elif sheet in file.sheets:
            problems.append(f"{_place(title)}: {_doubled(sheet)}")
        else:
            problems += _read_sheet(file, sheet, rows, columns[sheet])
    if problems:
        raise TableError([*problems, *map(file.describe, file.bad_cells)])
    # In the tables' order, and with an empty table for a sheet that was left out.
    file.sheets = {sheet: file.sheets.get(sheet, []) for sheet in columns}


def read_grids(data: bytes, limits: Limits, no_workbook: str) -> Grids:
    """`no_workbook` refuses any other file. A hidden sheet is read too, or hiding one would delete its rows."""
    limits.check_file_size(len(data))
    if not is_workbook(data):
        raise TableError(no_workbook)
    grids, count = {}, 0
    for title, rows in workbook_sheets(data, limits, hidden_too=True).items():
        if _name(title) == GUIDE_SHEET or title.startswith(NOTE_MARK):
            continue
        if filled := list(islice(rows, limits.rows + 2)):
            grids[title] = filled
            count += len(filled) - 1
            limits.check_rows(count)
    return grids


def find_grid(grids: Grids, sheet: str) -> list[NumberedRow] | None:
    return next((rows for title, rows in grids.items() if _name(title) == sheet), None)


def _is_unrelated(sheet: str, rows: list[NumberedRow], tables: Mapping[str, Collection[str]]) -> bool:
    """Neither its name nor its header is like that of a table."""
    names = {name for columns in tables.values() for name in columns}
    header = {_name(cell) for cell in rows[_header_place(rows, names)][1]}
    return len(header & names) < 2 and not get_close_matches(sheet, list(tables))


def _name(cell: Cell) -> str:
    """
    >>> _name("Length (mm)"), _name(" hole rows ")
    ('length_mm', 'hole_rows')
    """
    return re.sub(r"[\W_]+", "_", cell_text(cell).casefold()).strip("_")


def _kind(grids: Grids) -> str:
    rows = find_grid(grids, "series")
    if rows is None:
        raise TableError(
            _("The workbook has no sheet “series”. Start from the workbook of a similar series.")
        )
    start = _header_place(rows, family_columns(next(iter(RULES)))["series"])
    header, body = [_name(cell) for cell in rows[start][1]], rows[start + 1 :]
    kinds = (
        [_name(_cell_at(cells, header.index("kind"))) for _number, cells in body] if "kind" in header else []
    )
    if kind := next((kind for kind in kinds if kind in RULES), None):
        return kind
    cause = _("Name the product family: %(choices)s.") % {"choices": ", ".join(RULES)}
    raise TableError(f"{_place('series', body[0][0] if body else None, 'kind')}: {cause}")


def _header_place(rows: list[NumberedRow], names: Collection[str]) -> int:
    """The first of the rows that name the most columns."""
    counts = [len({_name(cell) for cell in cells} & set(names)) for _number, cells in rows[:HEAD_ROWS]]
    return counts.index(max(counts))


def _cell_at(cells: list[Cell], place: int) -> Cell:
    return cells[place] if place < len(cells) else ""


def _read_sheet(
    file: WorkbookFile, sheet: str, rows: list[NumberedRow], columns: Mapping[str, SeriesColumn]
) -> list[str]:
    """Adds the sheet to the file. Returns the faults of its header."""
    start = _header_place(rows, columns)
    header = rows[start][1]
    body = [(number, cells) for number, cells in rows[start + 1 :] if cells != header]
    places, problems = _read_header(sheet, rows[start], body, columns)
    if not places:
        return [f"{_place(sheet)}: {no_header_row(', '.join(columns))}"]
    for number, cells in rows[:start]:
        if not _is_title(cells):
            cause = _("This row stands above the column names. Move it below them.")
            problems.append(f"{_place(sheet, number)}: {cause}")
    body = [
        (number, cells) for number, cells in body if any(_cell_at(cells, place) for place in places.values())
    ]
    file.row_numbers[sheet] = [number for number, _cells in body]
    file.letters[sheet] = {name: _letter(place) for name, place in places.items()}
    file.sheets[sheet] = [{} for _row in body]
    for name, column in columns.items():
        cells = [_cell_at(cells, places[name]) if name in places else "" for _number, cells in body]
        _read_column(file, sheet, column, cells)
    return problems


def _is_title(cells: Iterable[Cell]) -> bool:
    filled = [cell for cell in cells if cell]
    return len(filled) <= MOST_TITLE_CELLS and not any(isinstance(cell, Number) for cell in filled)


def _read_header(
    sheet: str, header: NumberedRow, body: list[NumberedRow], columns: Mapping[str, SeriesColumn]
) -> tuple[dict[str, int], list[str]]:
    """Each column's place, and the faults."""
    (number, titles), places, problems = header, {}, []
    for place in range(max(len(cells) for _number, cells in (header, *body))):
        title, cause = cell_text(_cell_at(titles, place)), ""
        name = _name(title)
        if not title:
            if any(_cell_at(cells, place) for _number, cells in body):
                cause = _("This column holds values, but has no name.")
        elif title.startswith(NOTE_MARK):
            continue
        elif name not in columns:
            cause = _unknown(title, columns)
        elif name in places:
            cause = _doubled(name)
        else:
            places[name] = place
        if cause:
            problems.append(f"{_place(sheet, number, letter=_letter(place))}: {cause}")
    missing = [name for name, column in columns.items() if column.is_required and name not in places]
    if missing and body:
        cause = lacks_columns(", ".join(missing))
        problems.append(f"{_place(sheet, number)}: {cause}")
    return places, problems


def _read_column(file: WorkbookFile, sheet: str, column: SeriesColumn, cells: list[Cell]) -> None:
    """Only a column's own numbers settle a text such as 1,200, and even then it is a doubt."""
    marks = decimal_marks(cells) if column.is_numeric else set()
    decimal_mark = marks.pop() if len(marks) == 1 else None
    for index, (row, cell) in enumerate(zip(file.sheets[sheet], cells, strict=True)):
        try:
            row[column.name] = value = read_cell(cell, column, decimal_mark)
        except CellError as error:
            row[column.name] = None
            file.bad_cells.append(Problem(str(error), sheet, index, column.name))
            continue
        if column.is_numeric and is_ambiguous(cell):
            message = _(
                "The text “%(text)s” can be read in two ways. Like the column’s other numbers, it was read as %(value)g."
            )
            file.doubts.append(Problem(message % {"text": cell, "value": value}, sheet, index, column.name))


def _unknown(name: str, known: Iterable[str]) -> str:
    message = _("The name “%(name)s” is not known here.") % {"name": shortened(name)}
    if closest := get_close_matches(_name(name), list(known), n=1):
        return f"{message} " + _("Did you mean %(codes)s?") % {"codes": closest[0]}
    return f"{message} " + _("Start it with # if it holds your own notes.")


def _doubled(name: str) -> str:
    return _("“%(name)s” is there twice. Delete one of them.") % {"name": name}


def _letter(place: int) -> str:
    from openpyxl.utils import get_column_letter

    return get_column_letter(place + 1)
