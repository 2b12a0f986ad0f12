"""Tables for spreadsheets and ERPs. Text stays text, and `read_table` reads every value back unchanged."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING, Any

from django.http import Http404, HttpResponse
from django.utils.http import content_disposition_header

from configurator.display.text import Text
from configurator.intake.text_files import FORMULA_START

if TYPE_CHECKING:
    from openpyxl.cell import Cell

Value = Text | int | float | Decimal | datetime.date | None
Rows = Iterable[Sequence[Value]]
WIDEST_COLUMN = 60
# Three decimals alone could be read as a thousands group.
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _text(value: Value) -> str:
    return "" if value is None else _NOT_IN_XML.sub("", str(value)).strip()


def _csv_cell(value: Value) -> str:
    """
    >>> [_csv_cell(value) for value in ("=1+1", -5, Decimal("1.250"), 1e-07, None)]
    ["'=1+1", '-5', '1.2500', '0.0000001', '']
    """
    if type(value) is str:
        return _csv_words(value)
    if type(value) is int:
        return str(value)
    if isinstance(value, (Decimal, int, float)):
        text = str(value)
        if not isinstance(value, Decimal) or "E" in text:
            text = format(Decimal(text), "f")
        return f"{text}0" if text[-4:-3] == "." and _LIKE_THOUSANDS.fullmatch(text) else text
    return _csv_words("" if value is None else str(value))


@lru_cache(maxsize=256)  # a long list repeats its words
def _csv_words(text: str) -> str:
    text = _text(text)
    return f"'{text}" if FORMULA_START.match(text) else text


def csv_text(header: Sequence[Text], rows: Rows, line_end: str = "\r\n") -> str:
    """With commas and decimal points in every language."""
    output = io.StringIO()
    csv.writer(output, lineterminator=line_end).writerows(
        map(_csv_cell, row) for row in chain([header], rows)
    )
    return output.getvalue()


def csv_bytes(header: Sequence[Text], rows: Rows) -> bytes:
    """Without the byte-order mark, Excel would not take it for UTF-8."""
    return csv_text(header, rows).encode("utf-8-sig")


def xlsx_cell(sheet: Any, value: Value) -> "Cell":
    """A cell to append to the sheet."""
    from openpyxl.cell import WriteOnlyCell

    if value is None or isinstance(value, int | float | Decimal | datetime.date):
        cell = WriteOnlyCell(sheet)
        cell.value = value
        if isinstance(value, Decimal) and value.as_tuple().exponent == -2:
            cell.number_format = "#,##0.00"
    else:
        cell = WriteOnlyCell(sheet, _text(value))
        cell.data_type = "s"  # openpyxl would make a formula of =1+1, and an error of #N/A
        if FORMULA_START.match(_text(value)):
            cell.quotePrefix = True  # so that it stays text when someone edits it
    return cell


def xlsx_bytes(header: Sequence[Text], rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    table = [header, *rows]
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("Slideway")
    sheet.freeze_panes = "A2"
    for index, column in enumerate(zip(*table, strict=False), start=1):
        width = min(WIDEST_COLUMN, max(len(_text(value)) for value in column) + 3)
        sheet.column_dimensions[get_column_letter(index)].width = width
    for row in table:
        cells = [xlsx_cell(sheet, value) for value in row]
        if row is header:
            for cell in cells:
                cell.font = Font(bold=True)
        sheet.append(cells)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


FORMATS = {
    "csv": (csv_bytes, "text/csv; charset=utf-8"),
    "xlsx": (xlsx_bytes, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}


def table_response(name: str, extension: str, header: Sequence[Text], rows: Rows) -> HttpResponse:
    """A download. The extension may come straight from the URL: any but csv and xlsx is not found."""
    if extension not in FORMATS:
        raise Http404
    write, _content_type = FORMATS[extension]
    return file_response(name, extension, write(header, rows))


def file_response(name: str, extension: str, content: bytes) -> HttpResponse:
    _write, content_type = FORMATS[extension]
    file_name = re.sub(r"[^\w+.-]+", "-", f"{name}.{extension}")
    disposition = content_disposition_header(True, file_name)
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})
