"""Writers of workbooks: openpyxl for XLSX, xlwt for XLS, and plain text for ODS."""

import datetime
import io
import re
import zipfile
from decimal import Decimal
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import xlwt
from openpyxl import Workbook
from openpyxl.utils import get_column_letter, range_boundaries

ERRORS = {"#NULL!": 0, "#DIV/0!": 7, "#VALUE!": 15, "#REF!": 23, "#NAME?": 29, "#NUM!": 36, "#N/A": 42}
ODS_NAMESPACES = (
    " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix.replace("number", "datastyle")}:1.0"'
        for prefix in ("office", "table", "text", "style", "number")
    )
    + ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
)
ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"


class Described(NamedTuple):
    name: str
    cells: dict  # the value and the number format, by row and column from 0
    merged: list  # first column, first row, last column and last row, from 0
    is_hidden: bool


def described(name, rows, merged, formats, is_hidden):
    cells = {}
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            letter = get_column_letter(column + 1)
            usual = "yyyy-mm-dd hh:mm" if isinstance(value, datetime.date) else "General"
            if value is not None and value != "":
                cells[row, column] = value, formats.get(f"{letter}{row + 1}", formats.get(letter, usual))
    return Described(
        name, cells, [[edge - 1 for edge in range_boundaries(each)] for each in merged], is_hidden
    )


def zipped(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return output.getvalue()


def _saved(book):
    book.save(output := io.BytesIO())
    return output.getvalue()


def _xlsx(sheets):
    book = Workbook()
    book.remove(book.active)
    for name, cells, merged, is_hidden in sheets:
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if is_hidden else "visible"
        for (row, column), (value, number_format) in cells.items():
            sheet.cell(row + 1, column + 1, value).number_format = number_format
        for left, top, right, bottom in merged:
            sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return _saved(book)


def _xls(sheets):
    book, styles = xlwt.Workbook(), {}
    for name, cells, merged, is_hidden in sheets:
        sheet = book.add_sheet(name)
        sheet.visibility = int(is_hidden)
        for (row, column), (value, number_format) in cells.items():
            if number_format not in styles:
                styles[number_format] = xlwt.easyxf(num_format_str=number_format)
            if value in ERRORS:
                sheet.row(row).set_cell_error(column, ERRORS[value])
            else:
                stored = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
                sheet.write(row, column, stored, styles[number_format])
        sheet.merged_ranges.extend((top, bottom, left, right) for left, top, right, bottom in merged)
    return _saved(book)


def ods_of(tables, styles=""):
    """An ODS file round the XML of its sheets and styles."""
    entries = "".join(
        f'<m:file-entry m:full-path="{path}" m:media-type="{kind}"/>'
        for path, kind in (("/", ODS_TYPE), ("content.xml", "text/xml"))
    )
    return zipped(
        {
            "mimetype": ODS_TYPE,
            "META-INF/manifest.xml": f'<m:manifest xmlns:m="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">{entries}</m:manifest>',
            "content.xml": f'<?xml version="1.0" encoding="UTF-8"?><office:document-content {ODS_NAMESPACES}>'
            f"<office:automatic-styles>{styles}</office:automatic-styles><office:body><office:spreadsheet>"
            f"{tables}</office:spreadsheet></office:body></office:document-content>",
        }
    )


def _ods(sheets):
    formats = {each: None for sheet in sheets for _value, each in sheet.cells.values()}
    names = {each: f"ce{index}" for index, each in enumerate(formats)}
    hiding = '<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>'
    styles = [hiding] * any(sheet.is_hidden for sheet in sheets) + [
        _ods_style(*each) for each in names.items()
    ]
    return ods_of("".join(_ods_table(sheet, names) for sheet in sheets), "".join(styles))


def _ods_style(number_format, name):
    parts = []
    tokens = r'\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|\\(.)|([#0][#0,.]*|General)|\[[^\]]*\]|[_*].|(.)'
    for currency, quoted, escaped, digits, sign in re.findall(tokens, number_format.partition(";")[0]):
        if currency:
            parts.append(f"<number:currency-symbol>{escape(currency)}</number:currency-symbol>")
        elif digits:
            parts.append('<number:number number:min-integer-digits="1"/>')
        elif text := quoted or escaped or sign:
            parts.append(f"<number:text>{escape(text)}</number:text>")
    tag = "number:currency-style" if "currency" in "".join(parts) else "number:number-style"
    return (
        f'<{tag} style:name="N{name}">{"".join(parts)}</{tag}>'
        f'<style:style style:name="{name}" style:family="table-cell" style:data-style-name="N{name}"/>'
    )


def _ods_table(sheet, style_names):
    spans = {
        (
            top,
            left,
        ): f' table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for left, top, right, bottom in sheet.merged
    }
    widths = dict(sorted(sheet.cells))
    rows = []
    for row in range(max(widths, default=0) + 1):
        cells = []
        for column in range(widths.get(row, 0) + 1):
            if (row, column) in sheet.cells:
                value, number_format = sheet.cells[row, column]
                attributes, shown = _ods_value(value)
                attributes += (
                    f' table:style-name="{style_names[number_format]}"{spans.get((row, column), "")}'
                )
                paragraphs = "".join(
                    f"<text:p>{escape(line)}</text:p>" for line in shown.split("\n") if shown
                )
                cells.append(f"<table:table-cell {attributes}>{paragraphs}</table:table-cell>")
            else:
                cells.append("<table:table-cell/>")
        rows.append(f"<table:table-row>{''.join(cells)}</table:table-row>")
    style = ' table:style-name="hidden"' if sheet.is_hidden else ""
    return f"<table:table table:name={quoteattr(sheet.name)}{style}>{''.join(rows)}</table:table>"


def _ods_value(value):
    if isinstance(value, bool):
        return f'office:value-type="boolean" office:boolean-value="{str(value).lower()}"', str(value).upper()
    if isinstance(value, int | float | Decimal):
        return f'office:value-type="float" office:value="{value}"', str(value)
    if isinstance(value, datetime.date):
        return f'office:value-type="date" office:date-value="{value.isoformat()}"', str(value)
    if value in ERRORS:
        return 'office:value-type="string" office:string-value="" calcext:value-type="error"', value
    if value.startswith("="):
        return f"table:formula={quoteattr(f'of:{value}')}", ""
    return 'office:value-type="string"', value


WRITERS = {"xlsx": _xlsx, "xls": _xls, "ods": _ods}
