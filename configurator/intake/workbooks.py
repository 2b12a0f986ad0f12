"""Workbooks of every format, which is told by the content and never by the file's name."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from django.utils.translation import gettext as _

from configurator.intake.limits import HEAD_ROWS, MEGABYTE, Limits, TableError, shortened
from configurator.intake.spreadsheets.compound_files import OLD_EXCEL_START, CompoundFile
from configurator.intake.spreadsheets.excel_xml import excel_xml_sheets
from configurator.intake.spreadsheets.html_tables import html_sheets
from configurator.intake.spreadsheets.markup import markup_of
from configurator.intake.spreadsheets.ods import may_hide_sheets, ods_sheets
from configurator.intake.spreadsheets.sheets import (
    MOST_COLUMNS,
    Damaged,
    Sheet,
    check_sheet_count,
    other_file_refusal,
    password_refusal,
    too_much_refusal,
)
from configurator.intake.spreadsheets.xls import XlsWorkbook, is_bare_xls
from configurator.intake.spreadsheets.xlsx import XlsxWorkbook, check_row_counts
from configurator.intake.spreadsheets.xml_files import open_archive, unpacked
from configurator.intake.text_files import NumberedRow, decodings

__all__ = ["MOST_COLUMNS", "hidden_sheet_names", "is_workbook", "workbook_sheets"]

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
ROW_BYTES = 24  # the least that a row takes in XLSX
MOST_HEAD_CELLS = 500_000  # in the first rows of all sheets, which are kept while the header is sought
# What a file is, by the start of a name in its archive or container.
OTHER_PARTS = {
    "word/": "Word",
    "ppt/": "PowerPoint",
    "xl/workbook.bin": "XLSB",
    "Index/": "Numbers",
    "Index.zip": "Numbers",
    "worddocument": "Word",
    "powerpoint document": "PowerPoint",
    "__properties_version": "Outlook",
}
_DAMAGE = (Damaged, zipfile.BadZipFile, zlib.error, expat.ExpatError, struct.error, EOFError, OSError)


def is_workbook(data: bytes) -> bool:
    """Whether the file is for `workbook_sheets`, which may still refuse it, and is no plain text."""
    return data.startswith((*ZIP_STARTS, OLD_EXCEL_START)) or is_bare_xls(data) or bool(markup_of(data))


def workbook_sheets(
    data: bytes, limits: Limits, hidden_too: bool = False
) -> dict[str, Iterator[NumberedRow]]:
    """The rows of each sheet that hold anything, read as they are asked for."""
    with _refusing_damage():
        sheets = [sheet for sheet in _sheets(data, limits) if hidden_too or not sheet.is_hidden]
    check_sheet_count(len(sheets))
    reading = _Reading(limits)
    named: dict[str, Iterator[NumberedRow]] = {}
    for sheet in sheets:
        name = shortened(sheet.name)
        while name in named:
            name += "′"
        named[name] = reading.rows(sheet)
    return named


def hidden_sheet_names(data: bytes, limits: Limits) -> list[str]:
    """Empty for a file that is no workbook."""
    if not is_workbook(data):
        return []
    with _refusing_damage():
        return [shortened(sheet.name) for sheet in _sheets(data, limits, only_hidden=True) if sheet.is_hidden]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except TableError:
        raise
    except (*_DAMAGE, RuntimeError, LookupError, ValueError, ArithmeticError) as error:
        raise TableError(
            _("The workbook is damaged. Open it in a spreadsheet, and save it again.")
        ) from error


def _sheets(data: bytes, limits: Limits, only_hidden: bool = False) -> list[Sheet]:
    """With `only_hidden`, whatever shows that no sheet is hidden spares the reading of any."""
    if data.startswith(ZIP_STARTS):
        return _archived_sheets(open_archive(data, limits), limits, only_hidden)
    if data.startswith(OLD_EXCEL_START):
        return XlsWorkbook(_workbook_stream(CompoundFile(data))).sheets
    if is_bare_xls(data):
        return XlsWorkbook(data).sheets
    match markup_of(data):
        case "HTML":
            return [] if only_hidden else html_sheets(next(decodings(data)), limits)
        case "SpreadsheetML":
            return excel_xml_sheets(data.lstrip(), limits)
        case "FODS":
            return ods_sheets(data, b"", limits)
        case other:
            raise other_file_refusal(other)


def _archived_sheets(archive: zipfile.ZipFile, limits: Limits, only_hidden: bool) -> list[Sheet]:
    parts = archive.namelist()
    _refuse_other_files(parts)
    if "_rels/.rels" in parts:
        if not only_hidden:
            check_row_counts(archive, limits)
        return XlsxWorkbook(archive).sheets
    if "content.xml" not in parts:
        raise other_file_refusal("ZIP")
    kind, manifest, styles = (
        unpacked(archive, part) if part in parts else b""
        for part in ("mimetype", "META-INF/manifest.xml", "styles.xml")
    )
    if b"encryption-data" in manifest:
        raise password_refusal()
    if kind and b"spreadsheet" not in kind:
        raise other_file_refusal("ODT" if b"text" in kind else "OpenDocument")
    content = unpacked(archive, "content.xml")
    return [] if only_hidden and not may_hide_sheets(content) else ods_sheets(content, styles, limits)


def _workbook_stream(container: CompoundFile) -> bytes:
    if "encryptedpackage" in container.streams:
        raise password_refusal()
    _refuse_other_files(list(container.streams))
    return container.read("workbook" if "workbook" in container.streams else "book")


def _refuse_other_files(parts: list[str]) -> None:
    if "encrypted-package" in parts:
        raise password_refusal()
    for start, kind in OTHER_PARTS.items():
        if any(part.startswith(start) for part in parts):
            raise other_file_refusal(kind)


class _Reading:
    """Counts what all sheets give, as a small file can repeat a long text or a wide row without end."""

    def __init__(self, limits: Limits) -> None:
        self._limits, self._size_bytes, self._head_cells = limits, 0, 0

    def rows(self, sheet: Sheet) -> Iterator[NumberedRow]:
        most_bytes, most_rows = self._limits.unpacked_mb * MEGABYTE, self._limits.rows + HEAD_ROWS
        with _refusing_damage():
            for count, (row_number, row) in enumerate(sheet.read_rows(), start=1):
                self._size_bytes += ROW_BYTES + len(row) + sum(map(len, row))
                if count <= HEAD_ROWS:
                    self._head_cells += len(row)
                elif count > most_rows:
                    self._limits.check_rows(count)
                if self._size_bytes > most_bytes or self._head_cells > MOST_HEAD_CELLS:
                    raise too_much_refusal()
                yield row_number, row
