"""XLSX workbooks, measured before they are parsed."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from typing import Any

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, Number, clean_text
from configurator.intake.currencies import currencies_named
from configurator.intake.limits import HEAD_ROWS, Limits, TableError
from configurator.intake.text_files import NumberedRow

ZIP_START = b"PK"
OLD_EXCEL_START = b"\xd0\xcf\x11\xe0"  # also that of an encrypted XLSX
LAST_ROW = 1_048_576  # of any sheet in Excel
MOST_COLUMNS = 256
_END_OF_FILLED_ROW = re.compile(rb"</(?:v|is)></c>(?:<c [^<>]*/>)*</row>")
_FORMULA_WITHOUT_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_FORMAT_LITERAL = re.compile(r'\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|([€£$¥])')


def is_workbook(data: bytes) -> bool:
    if data.startswith(OLD_EXCEL_START):
        raise TableError(
            _("This workbook is in the old XLS format, or has a password. Save it as XLSX or CSV.")
        )
    return data.startswith(ZIP_START) and data[2:4] in (b"\x03\x04", b"\x05\x06")


def workbook_sheets(data: bytes, limits: Limits) -> dict[str, Iterator[NumberedRow]]:
    """The rows of each visible sheet, read as they are asked for."""
    import openpyxl

    with _refusing_damage(), warnings.catch_warnings(action="ignore"):
        lacks_results = _measure(data, limits)
        options: dict[str, Any] = {"read_only": True, "keep_links": False}
        results = openpyxl.load_workbook(io.BytesIO(data), data_only=True, **options)
        formulas = openpyxl.load_workbook(io.BytesIO(data), **options) if lacks_results else None
        return {
            sheet.title: _sheet_rows(sheet, formulas[sheet.title] if formulas else None)
            for sheet in results.worksheets
            if sheet.sheet_state == "visible"
        }


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except TableError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each fail in ways of their own
        raise TableError(
            _("The workbook is damaged, or is not XLSX. Save it again as XLSX or CSV.")
        ) from error


def _measure(data: bytes, limits: Limits) -> bool:
    """Refuse what is too large without parsing it. Says whether some formula has no stored result."""
    lacks_results = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
        for member in archive.infolist():
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("only these two methods stop unpacking at a given size")
            with archive.open(member) as packed:
                content = packed.read(member.file_size + 1)  # a size that was understated fails the checksum
            limits.check_rows(_END_OF_FILLED_ROW.subn(b"", content)[1] - HEAD_ROWS)
            lacks_results |= bool(_FORMULA_WITHOUT_RESULT.search(content))
    return lacks_results


def _sheet_rows(sheet: Any, formula_sheet: Any) -> Iterator[NumberedRow]:
    """A formula that was never calculated is given as its text, so that it is not taken for an empty cell."""
    with _refusing_damage():
        formula_rows = _all_rows(formula_sheet) if formula_sheet else repeat(())
        rows = zip(range(1, LAST_ROW + 1), _all_rows(sheet), formula_rows, strict=False)
        for row_number, cells, formulas in rows:
            row = [_cell(cell) for cell in cells[:MOST_COLUMNS]]
            for index, formula in enumerate(formulas[:MOST_COLUMNS]):
                if formula.data_type == "f" and cells[index].data_type == "n" and not row[index]:
                    row[index] = str(getattr(formula.value, "text", formula.value))
            if any(row):
                yield row_number, row


def _all_rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # some programs state a wrong size, which would cut the table short
    return sheet.iter_rows()


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float) and math.isfinite(value):
        # A spreadsheet shows 15 digits; those beyond are the noise of binary fractions.
        return Number(Decimal(f"{value:.15g}"), _unit_in_format(cell.number_format))
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return clean_text(str(value))


@lru_cache(maxsize=64)
def _unit_in_format(number_format: str) -> str:
    """
    >>> [_unit_in_format(text) for text in ("#,##0.00 [$€-410]", '"R$" 0.00', "[$-409]0.00", "0%")]
    ['€', 'R$', '', '%']
    """
    literals = ("".join(groups).strip() for groups in _FORMAT_LITERAL.findall(number_format))
    return next(filter(currencies_named, literals), "%" * number_format.endswith("%"))
