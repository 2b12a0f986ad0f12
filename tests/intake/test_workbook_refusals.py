"""Files that are damaged, locked, of another kind, or far larger than they look."""

import contextlib
import io
import random
import struct
import zipfile

import pytest

from configurator.intake.limits import Limits, TableError
from configurator.intake.tables import read_grids
from configurator.intake.workbooks import hidden_sheet_names
from tests.intake.files import EXTENSIONS, book, record, sheets_in, with_sheet_changed, workbook, xls_of
from tests.intake.writers import ODS_TYPE, ods_of, zipped

SMALL = Limits(file_mb=1, unpacked_mb=2, rows=100)
ROWS = [["code", "price"], ["A1", 134.5], [None, "=1+1"]]
FILES = {
    **{
        extension: book(extension, {"S": ROWS}, merged={"S": ["A2:A3"]}, formats={"S": {"B": '0 "€"'}})
        for extension in EXTENSIONS
    },
    "html": b"<table><tr><th colspan=2>code</th></tr><tr><td rowspan=2>A1</td><td>134.5</td></tr></table>",
    "xml": b'<Workbook ><Worksheet Name="S"><Table><Row Index="2"><Cell MergeDown="1"><Data Type="Number">1</Data></Cell></Row></Table></Worksheet></Workbook>',
}
XLS = FILES["xls"]
ODS_CELL = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="{}"/>'


def with_stream_named(name):
    old = "Workbook\0".encode("utf-16-le").ljust(64, b"\0") + struct.pack("<H", 18)
    return XLS.replace(old, name.encode("utf-16-le").ljust(64, b"\0") + struct.pack("<H", 2 * len(name) + 2))


def with_chain_in_a_circle():
    (table_sector,) = struct.unpack_from("<I", XLS, 76)
    first_link = 512 * (table_sector + 1)
    return XLS[:first_link] + bytes(4) + XLS[first_link + 4 :]


def xlsx_of(rows, shared_strings=None):
    return with_sheet_changed(
        workbook(), lambda _old: f"<x><sheetData>{rows}</sheetData></x>", shared_strings
    )


def ods_block(rows, columns, sheets=1):
    row = f'<table:table-row table:number-rows-repeated="{rows}">{ODS_CELL.format(columns)}</table:table-row>'
    return ods_of(
        "".join(f'<table:table table:name="{index}">{row}</table:table>' for index in range(sheets))
    )


LOCKED_ODS = {
    "mimetype": ODS_TYPE,
    "content.xml": "?",
    "META-INF/manifest.xml": "<manifest:encryption-data/>",
}
REFUSED = {
    "locked XLSX": (with_stream_named("EncryptedPackage"), "has a password"),
    "locked XLS": (xls_of(b"", record(0x02F, "H4x", 0)), "has a password"),
    "locked ODS": (zipped(LOCKED_ODS), "has a password"),
    "wholly locked ODS": (zipped({"mimetype": ODS_TYPE, "encrypted-package": "?"}), "has a password"),
    "DOC": (with_stream_named("WordDocument"), r"\(Word\)"),
    "DOCX": (zipped({"_rels/.rels": "", "word/document.xml": ""}), r"\(Word\)"),
    "ODT": (zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": ""}), r"\(ODT\)"),
    "XLSB": (zipped({"_rels/.rels": "", "xl/workbook.bin": ""}), r"\(XLSB\)"),
    "Numbers": (zipped({"Index/Document.iwa": ""}), r"\(Numbers\)"),
    "ZIP": (zipped({"prices.csv": "code,price"}), r"\(ZIP\)"),
    "XML": (b'<?xml version="1.0"?><prices/>', r"\(XML\)"),
    "frames": (b"<html><frameset><frame src='sheet001.htm'></frameset></html>", r"\(HTML\)"),
    "web archive": (b"MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n", r"\(MHTML\)"),
    "PDF": (b"%PDF-1.7", "not a CSV, XLSX, XLS or ODS"),
    "RTF": (rb"{\rtf1 code;price}", "not a CSV"),
    "circle": (with_chain_in_a_circle(), "damaged"),
    "entities": (b'<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><Workbook >&b;</Workbook>', "damaged"),
    "deep": (xlsx_of("<a>" * 20_000 + "</a>" * 20_000), "damaged"),
    "long tag": (xlsx_of(f'<a b="{"c" * 1_200_000}"/>'), "damaged"),
    "many names": (xlsx_of("".join(f"<a{index}/>" for index in range(9000))), "damaged"),
    "rows backwards": (ods_block(-5, 1), "damaged"),
    "repeated rows": (ods_block(1_048_576, 16_384), "more than 100 rows"),
    "repeated sheets": (ods_block(200, 256, sheets=90), "holds too much"),
    "many sheets": (ods_block(1, 1, sheets=101), "more than 100 sheets"),
    "repeated text": (
        xlsx_of('<row><c t="s"><v>0</v></c></row>' * 90, f"<sst><si><t>{'a' * 30_000}</t></si></sst>"),
        "holds too much",
    ),
    "long XLS": (xls_of(b"".join(record(0x203, "3Hd", row, 0, 0, 1) for row in range(201))), "100 rows"),
    "long page": (b"<table>" + b"<tr><td>1" * 201 + b"</table>", "100 rows"),
}


def all_rows(data):
    return [grid.head + list(grid.rest) for grid in read_grids(data, SMALL)]


@pytest.mark.parametrize(("data", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(TableError, match=cause):
        all_rows(data)


@pytest.mark.parametrize(
    "data",
    [
        xlsx_of('<row r="1048576"><c r="A1048576"><v>1</v></c><c r="XFD1048576"><v>2</v></c></row>'),
        xls_of(record(0x203, "3Hd", 65_535, 0, 0, 1) + record(0x203, "3Hd", 65_535, 65_535, 0, 2)),
        ods_block(1, 2_000_000_000),
    ],
    ids=EXTENSIONS,
)
def test_a_cell_far_to_the_right_is_left_out(data):
    (((_number, row),),) = sheets_in(data).values()
    assert len(row) <= 256
    assert {cell.value for cell in row} == {1}


@pytest.mark.parametrize("extension", FILES)
def test_a_file_that_is_cut_short_is_refused_or_loses_nothing(extension):
    data = FILES[extension]
    whole = all_rows(data)
    for length in random.Random(1).choices(range(12, len(data)), k=40):
        with contextlib.suppress(TableError):
            assert all_rows(data[:length]) == whole


def _damaged(content, chance):
    changed = bytearray(content)
    filled = [place for place, byte in enumerate(content) if byte not in (0, 0xFF)]
    for place in chance.choices(filled, k=chance.randint(1, 3)):
        changed[place : place + 1] = chance.choice(
            [b"\0", b"\xff", b"9", b"<", b'"', b"-", chance.randbytes(1)]
        )
    return bytes(changed)


@pytest.mark.parametrize("extension", FILES)
def test_a_file_with_changed_bytes_is_read_or_refused(extension):
    data, chance, outcomes = FILES[extension], random.Random(2), set()
    parts = {}
    if extension in ("xlsx", "ods"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}
    for _attempt in range(150):
        if parts and chance.random() < 0.7:  # or the checksum would catch nearly all
            name = chance.choice(list(parts))
            damaged = zipped(parts | {name: _damaged(parts[name], chance)})
        else:
            damaged = _damaged(data, chance)
        try:
            hidden_sheet_names(damaged, SMALL)
            all_rows(damaged)
            outcomes.add("read")
        except TableError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
