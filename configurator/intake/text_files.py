"""CSV and TSV, in whatever encoding and with whatever separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, clean_text
from configurator.intake.limits import TableError, in_row

SEPARATORS = ("\t", ";", ",", "|")
# What spreadsheets write for Western languages on Windows, on a Mac and for DOS. Statistical detection
# confuses them in a file of codes and numbers, so the reader takes the one in which it knows the headers.
CODE_PAGES = ("cp1252", "mac_roman", "cp858")
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A spreadsheet would run such a text, so exports put an apostrophe before it, and the reader takes it off.
FORMULA_START = re.compile(r"'*[=+\-@]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
MOST_CONTROL_SHARE = 0.05  # a tenth of random bytes are control characters

NumberedRow = tuple[int, list[Cell]]


def decodings(data: bytes) -> Iterator[str]:
    """The text, or each text that the file could be if it is not in Unicode."""
    if encoding := _unicode_encoding(data):
        yield _checked(data.decode(encoding, "replace"))
    else:
        yield from (_checked(data.decode(code_page, "replace")) for code_page in CODE_PAGES)


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        high_bytes = data[start:2000:2]
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    try:
        data.decode()
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _checked(text: str) -> str:
    text = text.rstrip("\x00\x1a")  # padding, and the end-of-file mark of DOS
    start = text[:2000]
    if start.startswith(("%PDF", "{\\rtf")) or len(_CONTROL.findall(start)) > len(start) * MOST_CONTROL_SHARE:
        raise TableError(_("This is not a CSV, XLSX, XLS or ODS file."))
    return text.replace("\0", "\ufffd")  # PostgreSQL cannot store a NUL


def text_rows(text: str, separator: str) -> Iterator[NumberedRow]:
    """The rows that hold anything, numbered as a spreadsheet would show them."""
    lines: list[str] = []

    def remembered_lines() -> Iterator[str]:
        for line in io.StringIO(text, newline=None):
            lines.append(line)
            yield line

    row_number = 0
    try:
        for cells in csv.reader(remembered_lines(), delimiter=separator, skipinitialspace=True):
            if len(lines) > 1:  # a cell with a line break, or a stray quote that swallows the rows below
                list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
            lines.clear()
            row_number += 1
            if any(cells) and any(row := [_unescaped(clean_text(cell)) for cell in cells]):
                yield row_number, row
    except csv.Error:
        cause = _("A quotation mark is not closed, or a cell is far too long.")
        raise TableError(in_row(row_number + 1, cause)) from None


def _unescaped(text: str) -> Cell:
    if text.startswith("'") and FORMULA_START.match(text):
        return text[1:]
    if text.startswith('="') and (kept := _KEPT_AS_TEXT.fullmatch(text)):
        return kept[1]
    return text
