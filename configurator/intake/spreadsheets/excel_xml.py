"""SpreadsheetML, the XML of Excel 2003."""

from configurator.intake.cells import Cell, ErrorValue, Uncalculated
from configurator.intake.limits import Limits
from configurator.intake.spreadsheets.gathering import Gatherer, count_of, extended
from configurator.intake.spreadsheets.number_formats import (
    DATE,
    PLAIN,
    Style,
    iso_date,
    number_cell,
    style_of,
)
from configurator.intake.spreadsheets.sheets import MOST_COLUMNS, MOST_STYLES, Damaged, Sheet, text_cell
from configurator.intake.spreadsheets.xml_files import Attributes, DocumentReader

NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Currency", "Fixed", "Standard", "Scientific"), PLAIN),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), PLAIN),
    "General Date": DATE,
    "Euro Currency": Style(unit="€"),
    "Percent": Style(unit="%"),
}


def excel_xml_sheets(document: bytes, limits: Limits) -> list[Sheet]:
    reader = _Reader(limits)
    reader.read(document)
    return reader.gatherer.sheets


class _Reader(DocumentReader):
    def __init__(self, limits: Limits) -> None:
        self.gatherer = Gatherer(limits)
        self._open: list[tuple[str, Attributes]] = [("", {})]  # with names that have no prefix
        self._styles: dict[str, Style] = {}
        self._column_styles: dict[int, str] = {}
        self._last_column = 0
        self._kind = ""  # of the cell's data
        self._text, self._text_depth = "", 0

    def start(self, tag: str, attributes: Attributes) -> None:
        own = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        (parent, of_parent), tag = self._open[-1], tag.rpartition(":")[2]
        self._open.append((tag, own))
        self.depth += 1
        gatherer = self.gatherer
        match parent, tag:
            case "Row", "Cell":
                gatherer.place = _position(own, gatherer.place + 1) - 1
                self._kind = self._text = ""
            case ("Cell", "Data") | ("WorksheetOptions", "Visible"):  # a comment has data of its own
                self._kind, self._text, self._text_depth = own.get("Type", "String"), "", self.depth
            case "Table", "Row":
                gatherer.row_number = _position(own, gatherer.row_number)
            case "Table", "Column":
                first = _position(own, self._last_column + 1)
                self._last_column = first + count_of(own.get("Span"), least=0)
                places = range(first - 1, min(self._last_column, MOST_COLUMNS))
                self._column_styles |= dict.fromkeys(places, own.get("StyleID", ""))
            case "Workbook", "Worksheet":
                gatherer.start_sheet(own.get("Name", ""))
                self._column_styles, self._last_column = {}, 0
            case "Styles", "Style" if len(self._styles) < MOST_STYLES:
                self._styles[own.get("ID", "")] = self._styles.get(own.get("Parent", ""), PLAIN)
            case "Style", "NumberFormat" if of_parent.get("ID") in self._styles:
                name = own.get("Format", "")
                self._styles[of_parent["ID"]] = NAMED_FORMATS.get(name) or style_of(name)

    def text(self, text: str) -> None:
        if self._text_depth:
            self._text = extended(self._text, text)

    def end(self, tag: str) -> None:
        if self.depth == self._text_depth:
            self._text_depth = 0
        tag, own = self._open.pop()
        parent, of_parent = self._open[-1]
        self.depth -= 1
        gatherer = self.gatherer
        match parent, tag:
            case "Row", "Cell":
                style = (
                    own.get("StyleID") or of_parent.get("StyleID") or self._column_styles.get(gatherer.place)
                )
                cell = self._value(own.get("Formula", ""), self._styles.get(style or "Default", PLAIN))
                gatherer.add_cell(cell, rows_spanned=1 + count_of(own.get("MergeDown"), least=0))
                gatherer.place += count_of(own.get("MergeAcross"), least=0)
            case "Table", "Row":
                gatherer.end_row()
                gatherer.row_number += count_of(own.get("Span"), least=0)
            case "WorksheetOptions", "Visible" if "Hidden" in self._text:
                gatherer.sheets[-1] = gatherer.sheets[-1]._replace(is_hidden=True)

    def _value(self, formula: str, style: Style) -> Cell:
        text = text_cell(self._text)
        if not text:
            return Uncalculated(text_cell(formula)) if formula and self._kind != "String" else ""
        match self._kind:
            case "Number":
                try:
                    return number_cell(float(text), style)
                except ValueError:  # such as 12,50 from a careless program
                    return f"{text} {style.unit}".strip()
            case "DateTime":
                return iso_date(text)
            case "Boolean":
                return str(text == "1")
            case "Error":
                return ErrorValue(text)
        return text


def _position(attributes: Attributes, following: int) -> int:
    """From 1. An element that states none follows the one before it."""
    position = count_of(attributes["Index"]) if "Index" in attributes else following
    if position < following:
        raise Damaged("an index goes backwards")
    return position
