"""Files for tests. `book` writes the same sheets in any format."""

import io
import struct
import zipfile

from openpyxl import Workbook

from configurator.intake.limits import STANDARD_LIMITS
from configurator.intake.workbooks import workbook_sheets
from tests.intake.writers import WRITERS, described, zipped

EXTENSIONS = ("xlsx", "xls", "ods")
SHEET, LINKS = "xl/worksheets/sheet1.xml", "xl/_rels/workbook.xml.rels"


def book(extension, sheets, merged=None, formats=None, hidden=()):
    """`sheets` are {"Sheet": rows}. "=1+1" is a formula with no stored result, and "#REF!" an error.

    merged={"Sheet": ["A2:A3"]}; formats={"Sheet": {"B": '0.00 "USD"', "C2": "0%"}}; hidden=["Sheet"].
    """
    return WRITERS[extension](
        [
            described(name, rows, (merged or {}).get(name, ()), (formats or {}).get(name, {}), name in hidden)
            for name, rows in sheets.items()
        ]
    )


def sheets_in(data, hidden_too=False):
    return {name: list(rows) for name, rows in workbook_sheets(data, STANDARD_LIMITS, hidden_too).items()}


def record(kind, layout="", *values):
    content = struct.pack(f"<{layout}", *values)
    return struct.pack("<HH", kind, len(content)) + content


def xls_of(cells, settings=b""):
    """The stream of an Excel 97 workbook round the records of its one sheet."""
    start, end = record(0x809, "HH12x", 0x600, 5) + settings, record(0x00A)
    listing = record(0x085, "I2xBx1s", len(start) + 17, 1, b"S")
    return start + listing + end + record(0x809, "HH12x", 0x600, 0x10) + cells + end


def workbook(*rows, edit=lambda book: None):
    book, output = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book)
    book.save(output)
    return output.getvalue()


def with_sheet_changed(data, change, shared_strings=None):
    with zipfile.ZipFile(io.BytesIO(data)) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    parts[SHEET] = change(parts[SHEET])
    if shared_strings:
        link = b'<Relationship Id="s" Type="types/sharedStrings" Target="texts.xml"/></Relationships>'
        parts |= {"xl/texts.xml": shared_strings, LINKS: parts[LINKS].replace(b"</Relationships>", link)}
    return zipped(parts)
