"""XLSX and XLSM: the workbook's list of sheets, its shared texts and its styles."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import islice

from configurator.intake.cells import Cell, ErrorValue, Uncalculated
from configurator.intake.limits import HEAD_ROWS, Limits
from configurator.intake.spreadsheets.number_formats import (
    PLAIN,
    Style,
    iso_date,
    number_cell,
    numbered_style,
)
from configurator.intake.spreadsheets.sheets import (
    MOST_FORMATS,
    MOST_STYLES,
    MergeCounter,
    Sheet,
    listed_texts,
    repeating_merged,
)
from configurator.intake.spreadsheets.xlsx_parts import merged_ranges, shared_texts, sheet_rows, stored_text
from configurator.intake.spreadsheets.xml_files import Element, elements, unpacked
from configurator.intake.text_files import NumberedRow

MOST_RELATIONS = 10_000

_END_OF_FILLED_ROW = re.compile(rb"</(?:v|is)></c>(?:<c [^<>]*/>)*+</row>")


def check_row_counts(archive: zipfile.ZipFile, limits: Limits) -> None:
    """Refuses a sheet that is too long without parsing it."""
    for part in set(archive.namelist()):
        content = unpacked(archive, part)
        if content.count(b"</row>") - HEAD_ROWS > limits.rows:
            limits.check_rows(sum(1 for _row in _END_OF_FILLED_ROW.finditer(content)) - HEAD_ROWS)


class XlsxWorkbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._merges = archive, MergeCounter()
        main = self._related_parts("")["officeDocument"]
        self._parts = self._related_parts(main)
        self._counts_from_1904 = self._awaits_calculation = False
        # By part, so that a workbook cannot have one sheet read many times under many names.
        sheets: dict[str, Sheet] = {}
        for tag, attributes, _own_text in self._elements(main):
            if tag == "workbookPr":
                self._counts_from_1904 = attributes.get("date1904") in ("1", "true")
            elif tag == "calcPr":
                self._awaits_calculation = attributes.get("fullCalcOnLoad") in ("1", "true")
            elif tag == "sheet":
                (id,) = (value for name, value in attributes.items() if name.endswith(":id"))
                is_hidden = attributes.get("state", "visible") != "visible"
                if part := self._parts.get(id) if is_hidden else self._parts[id]:  # old macros have none
                    sheets[part] = Sheet(attributes["name"], is_hidden, partial(self._rows, part))
        self.sheets = list(sheets.values())

    def _elements(self, part: str) -> Iterator[Element]:
        return elements(unpacked(self._archive, part))

    def _related_parts(self, part: str) -> dict[str, str]:
        """By the relationship's id, and by the last word of its type."""
        folder, name = posixpath.split(part)
        relations = self._elements(posixpath.join(folder, "_rels", f"{name}.rels"))
        parts = {}
        for tag, attributes, _own_text in islice(relations, MOST_RELATIONS):
            if tag == "Relationship":
                target = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
                parts[attributes["Id"]] = parts[posixpath.basename(attributes["Type"])] = target
        return parts

    @cached_property
    def _texts(self) -> list[str]:
        part = self._parts.get("sharedStrings")
        return listed_texts(shared_texts(unpacked(self._archive, part))) if part else []

    @cached_property
    def _styles(self) -> dict[str, Style]:
        formats: dict[int, str] = {}
        used: list[int] = []
        part = self._parts.get("styles")
        for tag, attributes, _own_text in self._elements(part) if part else ():
            if tag == "numFmt" and len(formats) < MOST_FORMATS:
                formats[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif tag == "xf" and len(used) < MOST_STYLES:
                used.append(int(attributes.get("numFmtId", 0)))
            elif tag == "cellStyleXfs":
                used.clear()
            elif tag == "cellXfs":
                break
        return {str(index): numbered_style(id, formats) for index, id in enumerate(used)}

    def _rows(self, part: str) -> Iterator[NumberedRow]:
        texts, styles = self._texts, self._styles

        def cell(style: str, kind: str, formula: str, value: str) -> Cell:
            # A formula that was never calculated must not pass for an empty cell, or for the 0 put in its place.
            if formula and kind != "str" and (not value or (value == "0" and self._awaits_calculation)):
                return Uncalculated(formula)
            if not value:
                return ""
            if not kind or kind == "n":
                return number_cell(float(value), styles.get(style or "0", PLAIN), self._counts_from_1904)
            if kind == "s":
                return texts[int(value)]
            if kind == "b":
                return str(value in ("1", "true"))
            if kind == "e":
                return ErrorValue(stored_text(value))
            return iso_date(value) if kind == "d" else stored_text(value)

        content = unpacked(self._archive, part)
        rows, merges = sheet_rows(content, cell), self._merges.downwards(merged_ranges(content))
        return repeating_merged(rows, merges) if merges else rows
