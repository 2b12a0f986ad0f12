"""From an uploaded file to prices under canonical codes. One bad row refuses the whole file."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.snapshot import Catalogue
from configurator.intake.cells import cell_text
from configurator.intake.headers import plain
from configurator.intake.limits import HEAD_ROWS, STANDARD_LIMITS, TableError, quoted, shortened
from configurator.intake.tables import NoHeader, read_grids, read_table
from configurator.intake.text_files import NumberedRow
from configurator.intake.workbooks import hidden_sheet_names
from configurator.prices.answers import Answers, Roles
from configurator.prices.choices import choose_roles, given_columns
from configurator.prices.collecting import Collection
from configurator.prices.columns import PRICE_LIST
from configurator.prices.entries import CodeFinder
from configurator.prices.layouts import Layout, UnclearLayout, no_header_message
from configurator.prices.price_file import (
    NeedsAnswer,
    PriceFile,
    describe_unknown,
    located,
    row_name,
)
from configurator.prices.remarks import cover_terms, sheet_terms, under_headings, within
from configurator.prices.row_reading import RowReader
from configurator.prices.sections import (
    Section,
    best_reading,
    find_sections,
    line_of,
    sheet_rows,
)
from configurator.prices.terms import NO_TERMS, Terms, read_terms, without_currencies

_FOR_BUYING = re.compile(r"^(?:costs?|costi|custos?)$|\b(?:purchas|buying|acquist|compras?\b|cost price)")
MOST_TABLES = 1000


class _Sorted(NamedTuple):
    layout: Layout
    items: list[NumberedRow]
    remarks: list[NumberedRow]


def read_price_file(
    data: bytes,
    catalogue: Catalogue,
    currency: str,
    answers: Answers | None = None,
    remembered: Mapping[str, Roles] | None = None,
) -> PriceFile:
    """Rows with unknown codes or no price are listed and left out. Raises `TableError`, or its `NeedsAnswer`.

    `remembered` has the roles that were chosen for earlier files, by the key of their headers.
    """
    return _FileReader(catalogue, currency, answers or Answers(), remembered or {}).read(data)


class _FileReader:
    def __init__(
        self, catalogue: Catalogue, currency: str, answers: Answers, remembered: Mapping[str, Roles]
    ) -> None:
        self._answers, self._remembered = answers, remembered
        self._file, self._finder = PriceFile(currency=currency), CodeFinder(catalogue)
        self._found = Collection(self._file, self._finder)
        self._has_sheets = False
        self._cover_terms = NO_TERMS

    def read(self, data: bytes) -> PriceFile:
        file, sections = self._file, self._sections(data)
        if not sections:
            read_table(data, PRICE_LIST)  # which names what a header lacks
            raise NoHeader(no_header_message())
        tables = self._sorted_tables(sections)
        STANDARD_LIMITS.check_rows(sum(len(table.items) for table in tables))
        if not any(table.items for table in tables):
            raise TableError(_("The file has no rows below its header."))
        problems: list[str] = []
        for _sheet, group in groupby(tables, lambda table: table.layout.section.sheet):
            terms = self._sheet_terms(in_sheet := list(group))
            problems += (
                problem for table in in_sheet if table.items for problem in self._read_table(table, terms)
            )
        self._found.finish()
        if self._answers.tax_percent and not self._found.has_taken_tax_off:
            file.doubts.append(_("The file says that its prices are without tax, so none is taken off."))
        problems = problems or list(self._found.gaps())
        if not problems and not file.rows:
            message = _("No row has both a known order code and a price.")
            problems = [message, *file.notes, *map(describe_unknown, file.unknown_codes[:HEAD_ROWS])]
        if problems and (
            self._found.has_question
            or file.ignored_headers
            or len(file.sheets) > 1
            or any(each.is_chosen for each in file.tables)
        ):
            raise NeedsAnswer(problems, file)
        if problems:
            raise TableError(problems)
        return file

    def _sections(self, data: bytes) -> list[Section]:
        grids = read_grids(data, STANDARD_LIMITS)
        if grids[0].separator:
            grids, hidden = [best_reading(grids, self._finder)], []
        else:
            hidden = hidden_sheet_names(data, STANDARD_LIMITS)
        self._has_sheets = len(grids) > 1
        skipped = {name.casefold(): name for name in self._answers.skipped_sheets}
        if strange := set(skipped) - {grid.sheet.casefold() for grid in grids}:
            raise TableError(
                _("The file has no sheet “%(sheet)s”.") % {"sheet": shortened(skipped[min(strange)])}
            )
        costs = {grid.sheet for grid in grids if _FOR_BUYING.search(plain(grid.sheet))}
        if len(costs) == len(grids):  # a supplier's list, as a whole
            costs = set()
        sections: list[Section] = []
        cover_lines = []
        for grid in grids:
            if grid.sheet.casefold() in skipped:
                self._file.sheets.append(grid.sheet)
                self._found.note(_("These sheets are skipped, as you chose: %(list)s."), quoted(grid.sheet))
            elif grid.sheet in costs:
                self._found.doubt(
                    _("These sheets are named as costs, and are skipped: %(list)s."), quoted(grid.sheet)
                )
            elif found := find_sections(grid, sheet_rows(grid, STANDARD_LIMITS), self._finder):
                self._file.sheets.append(grid.sheet)
                sections += found
                STANDARD_LIMITS.check_rows(sum(len(each.rows) for each in sections) - HEAD_ROWS)
            else:
                self._found.note(
                    _("These sheets hold no prices, and are skipped: %(list)s."), quoted(grid.sheet)
                )
                cover_lines += [line_of(cells) for _number, cells in grid.head]
        for name in hidden:
            self._found.note(_("These sheets are hidden, and are skipped: %(list)s."), quoted(name))
        if len(sections) > MOST_TABLES:
            raise TableError(_("The file has more than %(count)d tables.") % {"count": MOST_TABLES})
        if not sections and skipped:
            raise NeedsAnswer([_("Every sheet with prices is skipped.")], self._file)
        self._cover_terms = cover_terms(cover_lines)
        return sections

    def _sheet(self, section: Section) -> str:
        return shortened(section.sheet) if self._has_sheets else ""

    def _sorted_tables(self, sections: list[Section]) -> list[_Sorted]:
        """A table that has no prices, or none of the catalogues' codes, is skipped if another can be read."""
        tables, questions, spare = [], [], []
        given = given_columns(sections, self._answers)
        for section, positions in zip(sections, given, strict=True):
            guess = choose_roles(section, positions, self._answers, self._remembered, self._found)
            try:
                if guess.doubt:
                    raise UnclearLayout(guess.doubt)
                layout = Layout(section, guess.roles)
            except UnclearLayout as error:
                question = located(self._sheet(section), section.header_number, error)
                if guess.has_prices and self._has_codes(section):
                    questions.append(question)
                else:
                    spare.append((section, question))
                continue
            items, remarks, totals = layout.sort_rows(self._finder)
            tables.append(_Sorted(layout, items, remarks))
            for row_number in totals:
                self._found.note(
                    _("Totals are passed over: %(list)s."), row_name(self._sheet(section), row_number)
                )
        if questions or not tables:
            raise NeedsAnswer(questions or [question for _section, question in spare], self._file)
        for section, _question in spare:
            if any(table.layout.section.sheet == section.sheet for table in tables):
                message = _("The tables that start here have no prices, and are skipped: %(list)s.")
                self._found.doubt(
                    message, row_name(self._sheet(section), section.header_number or section.rows[0][0])
                )
            elif self._has_codes(section):
                message = _(
                    "These sheets have order codes, but no column is known as their price, so they are skipped: %(list)s."
                )
                self._found.doubt(message, quoted(section.sheet))
            else:
                self._found.note(
                    _("These sheets hold no prices, and are skipped: %(list)s."), quoted(section.sheet)
                )
        return tables

    def _has_codes(self, section: Section) -> bool:
        return any(
            self._finder.is_code(cell_text(cell)) for _n, cells in section.rows[:HEAD_ROWS] for cell in cells
        )

    def _read_table(self, table: _Sorted, outer: Terms) -> Iterator[str]:
        layout, section = table.layout, table.layout.section
        sheet = self._sheet(section)
        reader = RowReader(
            layout, layout.table(table.items, STANDARD_LIMITS), sheet, self._found, self._answers
        )
        ignored = self._file.ignored_headers
        ignored += [
            text for text in dict.fromkeys(map(shortened, reader.side.ignored_headers)) if text not in ignored
        ]
        spans = under_headings(
            section, table.items, table.remarks, outer, partial(layout.family_of, finder=self._finder)
        )
        return reader.problems(spans)

    def _sheet_terms(self, tables: list[_Sorted]) -> Terms:
        """From the sheet's title, its last lines, its name and the sheets of terms."""
        first, last = tables[0].layout.section, tables[-1]
        last_item = last.items[-1][0] if last.items else 0
        lines = [*first.preamble, *(row for row in last.remarks if row[0] > last_item)]
        in_name = read_terms(first.sheet)
        if first.sheet != "CAD":  # more likely drawings
            in_name = in_name._replace(currencies=without_currencies(first.sheet)[1])
        terms = sheet_terms(first.line_of(cells) for _number, cells in lines)
        return within(terms, within(in_name, self._cover_terms))
