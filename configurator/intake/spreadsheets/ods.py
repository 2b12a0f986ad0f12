"""ODS, as LibreOffice writes it, and its flat XML form. See OpenDocument 1.3, part 3, chapter 9."""

import re
from functools import lru_cache

from configurator.intake.cells import Cell, Date, ErrorValue, Uncalculated
from configurator.intake.limits import Limits
from configurator.intake.spreadsheets.gathering import Gatherer, count_of, extended
from configurator.intake.spreadsheets.number_formats import Style, currency_in, iso_date, number_cell
from configurator.intake.spreadsheets.ods_styles import OFFICE, TABLE, TEXT, OdsStyles
from configurator.intake.spreadsheets.sheets import MOST_COLUMNS, SHOWN_ERROR, Sheet, text_cell
from configurator.intake.spreadsheets.xml_files import Attributes, DocumentReader

SHEET, COLUMN, ROW, CELL = (f"{TABLE}table{ending}" for ending in ("", "-column", "-row", "-cell"))
COVERED_CELL, PARAGRAPH = f"{TABLE}covered-table-cell", f"{TEXT}p"
KIND, VALUE, FORMULA = f"{OFFICE}value-type", f"{OFFICE}value", f"{TABLE}formula"
LIBREOFFICE_KIND = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 value-type"
STYLE_NAME, DEFAULT_STYLE = f"{TABLE}style-name", f"{TABLE}default-cell-style-name"
ROWS_REPEATED, ROWS_SPANNED = f"{TABLE}number-rows-repeated", f"{TABLE}number-rows-spanned"
COLUMNS_REPEATED = f"{TABLE}number-columns-repeated"
RESULTS = {VALUE, *(f"{OFFICE}{kind}-value" for kind in ("date", "time", "boolean"))}
SPACES = {f"{TEXT}s": " ", f"{TEXT}tab": "\t", f"{TEXT}line-break": "\n"}
LONGEST_SHOWN = 40  # of a number
_DIGITS = re.compile(r"[\d.,]+")
_DURATION = re.compile(r"PT(\d+)H(\d+)M(\d+)[.\d]*S")


def ods_sheets(content: bytes, common_styles: bytes, limits: Limits) -> list[Sheet]:
    reader = _Reader(limits)
    for document in filter(None, (common_styles, content)):
        reader.read(document, namespaces=True)
    return reader.gatherer.sheets


def may_hide_sheets(content: bytes) -> bool:
    return bool(re.search(rb"table-properties [^<>]*:display=.false", content))


class _Reader(DocumentReader):
    def __init__(self, limits: Limits) -> None:
        self.gatherer = Gatherer(limits)
        self._styles = OdsStyles()
        self._style_of_cell = lru_cache(maxsize=1024)(self._styles.of_cell)
        self._sheet_depth = self._cell_depth = 0  # outside any
        self._column_styles: list[str] = []
        self._row: Attributes = {}
        self._cell: Attributes = {}
        self._shown: str | None = None  # None until the cell has a paragraph
        self._is_in_paragraph = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        if self._cell_depth:
            # Deeper paragraphs are comments and drawings.
            if tag == PARAGRAPH and self.depth == self._cell_depth + 1:
                self._is_in_paragraph = True
                self._shown = "" if self._shown is None else extended(self._shown, "\n")
            elif tag in SPACES:
                self.text(SPACES[tag] * min(count_of(attributes.get(f"{TEXT}c")), 100))
        elif not self._sheet_depth:
            if tag == SHEET and f"{TABLE}name" in attributes:  # the store of a DDE link has no name
                self._sheet_depth, self._column_styles = self.depth, []
                is_hidden = attributes.get(STYLE_NAME) in self._styles.hiding
                self.gatherer.start_sheet(attributes[f"{TABLE}name"], is_hidden)
            else:
                self._styles.start(tag, attributes)
        elif tag in (CELL, COVERED_CELL):
            self._cell_depth, self._cell, self._shown = self.depth, attributes, None
        elif tag == ROW:
            self._row = attributes
        elif tag == COLUMN:
            count = min(count_of(attributes.get(COLUMNS_REPEATED)), MOST_COLUMNS - len(self._column_styles))
            self._column_styles += [attributes.get(DEFAULT_STYLE, "")] * count

    def text(self, text: str) -> None:
        if self._is_in_paragraph:
            self._shown = extended(self._shown or "", text)
        elif not self._sheet_depth:
            self._styles.text(text)

    def end(self, tag: str) -> None:
        depth = self.depth
        self.depth -= 1
        if depth == self._cell_depth:
            self._cell_depth, cell = 0, self._cell
            repeats, spanned = count_of(cell.get(COLUMNS_REPEATED)), count_of(cell.get(ROWS_SPANNED))
            self.gatherer.add_cell(self._value(cell), repeats, spanned)
        elif self._cell_depth:
            if depth == self._cell_depth + 1:
                self._is_in_paragraph = False
        elif depth == self._sheet_depth:
            self._sheet_depth = 0
        elif not self._sheet_depth:
            self._styles.end(tag)
        elif tag == ROW:
            self.gatherer.end_row(count_of(self._row.get(ROWS_REPEATED)))

    def _value(self, cell: Attributes) -> Cell:
        kind, shown = cell.get(KIND), self._shown or ""
        if FORMULA in cell and self._shown is None and not (kind == "string" or cell.keys() & RESULTS):
            return Uncalculated("=" + cell[FORMULA].partition("=")[2])
        # Older programs store a failed formula as 0, and only show the error.
        if "error" in (kind, cell.get(LIBREOFFICE_KIND)) or (
            FORMULA in cell and SHOWN_ERROR.fullmatch(shown)
        ):
            return ErrorValue(text_cell(shown) or "#N/A")
        if kind == "float" and shown in ("TRUE", "FALSE"):
            return shown.title()
        if kind in ("float", "currency", "percentage") and cell.get(VALUE):
            return number_cell(float(cell[VALUE]), self._style(cell, shown))
        if kind == "date":
            return iso_date(cell.get(f"{OFFICE}date-value") or shown)
        if kind == "time":
            time = _DURATION.fullmatch(cell.get(f"{OFFICE}time-value", ""))
            return Date(":".join(part.zfill(2) for part in time.groups()) if time else text_cell(shown))
        if kind == "boolean":
            return str(cell.get(f"{OFFICE}boolean-value") == "true")
        return text_cell(cell.get(f"{OFFICE}string-value") or shown)

    def _style(self, cell: Attributes, shown: str) -> Style:
        place = self.gatherer.place
        of_column = self._column_styles[place] if place < len(self._column_styles) else ""
        style = self._style_of_cell(cell.get(STYLE_NAME) or self._row.get(DEFAULT_STYLE) or of_column)
        if cell[KIND] == "percentage" and "%" not in style.unit:
            return Style(unit="%")
        # A style may leave the currency to the document's language.
        if not currency_in(style.unit):
            named = cell.get(f"{OFFICE}currency", "") if cell[KIND] == "currency" else ""
            beside = _DIGITS.sub(" ", shown[:LONGEST_SHOWN])
            if sign := named[:LONGEST_SHOWN] or ("" if style.unit else currency_in(beside)):
                return Style(unit=f"{sign} {style.unit}".strip())
        return style
