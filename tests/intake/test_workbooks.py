"""Every format gives the same cells."""

import datetime
import io
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import load_workbook

from configurator.intake.cells import Date, ErrorValue, Number, Uncalculated
from configurator.intake.limits import STANDARD_LIMITS
from configurator.intake.spreadsheets import xlsx_parts
from configurator.intake.spreadsheets.number_formats import style_of
from configurator.intake.workbooks import hidden_sheet_names, is_workbook
from tests.intake.files import EXTENSIONS, book, record, sheets_in, with_sheet_changed, workbook, xls_of
from tests.intake.writers import ODS_NAMESPACES, ODS_TYPE, ods_of

every_format = pytest.mark.parametrize("extension", EXTENSIONS)


def number(text, unit=""):
    return Number(Decimal(text), unit)


def rows_in(data):
    (rows,) = sheets_in(data).values()
    return rows


def kinds(row):
    return [type(cell) for cell in row]


@every_format
def test_a_file_that_libreoffice_saved(extension):
    """From LibreOffice 7.4. In XLS the long text spans records; in ODS a million empty rows follow it."""
    data = (Path(__file__).parent / "saved" / f"libreoffice.{extension}").read_bytes()
    sheets = sheets_in(data)
    amounts = [number("134.5", unit) for unit in ("€", "$", "/pair")]
    assert sheets == {
        "Preços": [
            (1, ["Listino"]),
            (3, ["euro", "dollar", "pair", "percent", "none", "date"]),
            (4, [*amounts, number("0.15", "%"), number("134.5"), "2026-05-12"]),
            (5, ["#DIV/0!", number("6"), "", "aé", number("0"), number("0.3")]),
            (6, ["merged", "two\nlines  & <more>"]),
            (7, ["merged", *[number("2")] * 3]),
            (500, ["a" * 9000 + "Ω" * 3000]),
        ]
    }
    rows = dict(sheets["Preços"])
    assert (type(rows[4][-1]), type(rows[5][0])) == (Date, ErrorValue)
    assert hidden_sheet_names(data, STANDARD_LIMITS) == ["Costs"]
    assert sheets_in(data, hidden_too=True)["Costs"] == [(1, ["secret"])]


@every_format
def test_what_is_no_plain_value_keeps_its_kind(extension):
    values = [
        "=2*3",
        "#REF!",
        datetime.date(2026, 5, 12),
        datetime.datetime(2026, 5, 12, 8, 30),
        True,
        0.1 + 0.2,
    ]
    ((_number, row),) = rows_in(book(extension, {"S": [values]}))
    assert kinds(row) == [Uncalculated, ErrorValue, Date, Date, str, Number]
    assert row[1:] == ["#REF!", "2026-05-12", "2026-05-12 08:30:00", "True", number("0.3")]


UNITS = {
    "#,##0.00 [$€-410]": "€",
    "[$$-409]#,##0.00;[Red]-[$$-409]#,##0.00": "$",
    "£#,##0.00": "£",
    '0.00 "USD"': "USD",
    "0.00 USD": "USD",
    "[$CHF-807] 0.00": "CHF",
    "\\R\\$ 0.00": "R$",
    "0.00 [$Kč-405]": "Kč",
    '"THB "0.00': "THB",
    '0.00"/pair"': "/pair",
    '0.00 "€/100"': "€/100",
    '"€ / 100 "0.00': "€ / 100",
    '"la coppia "0.00': "la coppia",
    '[$€-816] 0.00" o par"': "€ o par",
    '0.00 "€ IVA incl."': "€ IVA incl.",
    '0.00 "€ + IVA"': "€",
    '0.00 "netto"': "",
    '0.00 "€ (list)"': "€",
    '0 "weeks"': "weeks",
    '0.000" mm"': "mm",
    "0.0%": "%",
    "#,##0.00\\ _€": "",  # as wide as a euro sign, and blank
    '"No. "0': "",
    '0"+"': "",
    "+0.0;-0.0;0": "",
}


@every_format
def test_a_number_has_the_unit_that_its_format_shows(extension):
    formats = {f"A{row}": each for row, each in enumerate(UNITS, start=1)}
    rows = rows_in(book(extension, {"S": [[134.5]] * len(UNITS)}, formats={"S": formats}))
    assert [row for _number, row in rows] == [[number("134.5", unit)] for unit in UNITS.values()]


@pytest.mark.parametrize("text", ["dd/mm/yyyy", "[$-410]d-mmm;@", "[h]:mm", 'd "de" mmmm'])
def test_formats_of_dates(text):
    assert style_of(text).is_date


@pytest.mark.parametrize("text", ["General", "0.00E+00", "# ?/?", "[Red]0.00", "@", '0.00;-0.00;"-"??'])
def test_formats_that_say_nothing(text):
    assert style_of(text) == (False, "", 0)


@every_format
def test_a_cell_merged_downwards_holds_for_its_rows_only(extension):
    rows = [["title"], ["A", 1, "x"], [None, 2], [], [None, 3], [None, 4]]
    data = book(extension, {"S": rows}, merged={"S": ["A1:C1", "A2:A5", "C2:D3"]})
    assert rows_in(data) == [
        (1, ["title"]),
        (2, ["A", number("1"), "x"]),
        (3, ["A", number("2"), "x"]),
        (5, ["A", number("3")]),
        (6, ["", number("4")]),
    ]
    assert hidden_sheet_names(data, STANDARD_LIMITS) == []


VALUES = st.one_of(
    st.none(),
    st.text("aé€Ω😀<&\"' 1", min_size=1, max_size=6).map(str.strip),
    st.integers(-(10**12), 10**12),
    st.decimals(-(10**6), 10**6, places=2).map(float),
)


@every_format
@settings(max_examples=20, derandomize=True)
@given(st.lists(st.lists(st.lists(VALUES, max_size=5), max_size=5), min_size=1, max_size=3))
def test_any_sheets_read_back_the_same_and_as_another_reader_has_them(extension, tables):
    def filled(numbered_rows):
        return {
            (row_number, place): float(cell.value) if isinstance(cell, Number) else cell
            for row_number, row in numbered_rows
            for place, cell in enumerate(row)
            if cell not in (None, "")
        }

    written = {f"Sheet {index}": rows for index, rows in enumerate(tables)}
    data = book(extension, written)
    sheets, other = sheets_in(data), load_workbook(io.BytesIO(data))
    assert list(sheets) == list(written)
    for name, rows in written.items():
        others = other.get_sheet_by_name(name).to_python(skip_empty_area=False)
        assert filled(sheets[name]) == filled(enumerate(rows, 1)) == filled(enumerate(others, 1))


@pytest.mark.parametrize(
    "row",
    [
        '<row r="3"><c r="B3" t="inlineStr"><is><t>a&amp;b</t></is></c><c r="C3" s="0"/><c r="D3"><f>1&lt;2</f><v>5</v></c></row>',
        '<row><c t="inlineStr" r="B3"><is><r><t>a&amp;</t></r><r><t>b</t></r></is></c><c/><c><v>5</v></c></row>',
        '\n<row r="3">\n<c r="B3" t="str"><v>a&#38;b</v></c>\n<c r="D3"><f t="shared" si="0"/><v>5</v></c></row>',
        '<!-- </row><row r="9"><c r="A9"><v>9</v></c></row> --><row r="3"><c r="B3" t="str"><v><![CDATA[a&b]]></v></c><c r="D3"><v>5</v></c></row>',
    ],
    ids=["plain", "rich", "indented", "commented"],
)
def test_an_xlsx_row_reads_the_same_among_plain_ones_however_it_is_written(row, monkeypatch):
    monkeypatch.setattr(xlsx_parts, "STRETCH_BYTES", 1)
    first, second, last = (f'<row r="{at}"><c r="A{at}"><v>{at}</v></c></row>' for at in (1, 2, 4))
    xml = f"<worksheet><sheetData>{first}{second}{row}{last}</sheetData></worksheet>"
    assert rows_in(with_sheet_changed(workbook(), lambda _old: xml)) == [
        (1, [number("1")]),
        (2, [number("2")]),
        (3, ["", "a&b", "", number("5")]),
        (4, [number("4")]),
    ]


@every_format
def test_a_long_sheet(extension):
    rows = [[f"A&{index}", index / 4, None, "=1+1"] for index in range(600)]
    found = rows_in(book(extension, {"S": rows}))
    assert [(at, *row[:3]) for at, row in found] == [
        (index + 1, f"A&{index}", Number(Decimal(index) / 4), "") for index in range(600)
    ]
    assert {type(row[3]) for _at, row in found} == {Uncalculated}


def test_the_zero_that_a_library_stores_for_a_formula_is_no_result():
    data = with_sheet_changed(
        workbook(), lambda _old: "<x><row><c><f>2*3</f><v>0</v></c><c><v>0</v></c></row></x>"
    )
    assert kinds(rows_in(data)[0][1]) == [Uncalculated, Number]
    assert kinds(rows_in(xls_of(record(0x006, "3Hd8x", 0, 0, 0, 0)))[0][1]) == [Uncalculated]


def test_xls_cells_in_any_order_and_dates_from_1904():
    cells = (
        record(0x203, "3Hd", 2, 1, 0, 1) + record(0x203, "3Hd", 0, 0, 1, 7) + record(0x203, "3Hd", 2, 0, 1, 8)
    )
    chart = record(0x809, "HH12x", 0x600, 0x20) + record(0x203, "3Hd", 0, 0, 1, 99) + record(0x00A)
    settings = record(0x022, "H", 1) + record(0x0E0, "HH", 0, 14) + record(0x0E0, "HH", 0, 0)
    assert rows_in(xls_of(cells + chart, settings)) == [(1, [number("7")]), (3, [number("8"), "1904-01-02"])]


@pytest.mark.parametrize(
    "records",
    [
        record(0x009, "HH", 2, 0x10)
        + record(0x004, "HH3xB5s", 0, 0, 5, "Preço".encode("cp1252"))
        + record(0x003, "HH3xd", 1, 0, 134.5),
        record(0x809, "HH4x", 0, 0x10)
        + record(0x042, "H", 850)
        + record(0x204, "4H5s", 0, 0, 0, 5, "Preço".encode("cp850"))
        + record(0x203, "3Hd", 1, 0, 0, 134.5),
    ],
    ids=["BIFF2", "BIFF5"],
)
def test_the_bare_xls_of_an_old_export(records):
    assert rows_in(records + record(0x00A)) == [(1, ["Preço"]), (2, [number("134.5")])]


ODS_TABLE = """<table:table table:name="S"><table:table-column table:number-columns-repeated="2"/>
<table:table-column table:default-cell-style-name="child"/><table:table-header-rows><table:table-row>
<table:table-cell office:value-type="currency" office:currency="USD" office:value="1"><text:p>1</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="2"><text:p>£2.00</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="3"/>
<table:table-cell table:formula="of:=A0" office:value-type="float" office:value="0"><text:p>#RIF!</text:p></table:table-cell>
</table:table-row></table:table-header-rows><table:table-row table:number-rows-repeated="2">
<table:table-cell table:number-columns-repeated="2"><text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p></table:table-cell>
</table:table-row></table:table>"""
ODS_STYLES = """<number:number-style style:name="N"><number:number/><number:text> CHF</number:text></number:number-style>
<style:style style:name="parent" style:family="table-cell" style:data-style-name="N"/>
<style:style style:name="child" style:family="table-cell" style:parent-style-name="parent"/>"""
FLAT_ODS = f'<office:document {ODS_NAMESPACES} office:mimetype="{ODS_TYPE}">{ODS_STYLES}{ODS_TABLE}</office:document>'


@pytest.mark.parametrize("data", [ods_of(ODS_TABLE, ODS_STYLES), FLAT_ODS.encode()], ids=["zipped", "flat"])
def test_the_other_ways_in_which_ods_says_things(data):
    assert rows_in(data) == [
        (1, [number("1", "USD"), number("2", "£"), number("3", "CHF"), "#RIF!"]),
        (2, ["a  b", "a  b"]),
        (3, ["a  b", "a  b"]),
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_a_web_page_named_xls(encoding):
    page = """
    <html><head><title>Export</title><style>td > b {}</style></head><body><!-- <table> -->
    <table><tr><td><h1>Preços em <b>USD</b></h1>
      <TABLE border=1><TR><TH colspan="2">Code<TH>Price<br>(€)
      <tr><td rowspan=2>A&amp;B</td><td>&nbsp;</td><td><table><tr><td>1,50</td></tr></table></td></tr>
      <tr><td>x < y</td><td>#REF!</td></tr></TABLE>
    </td></tr></table></body></html>"""
    rows = [row for _number, row in rows_in(page.encode(encoding))]
    assert rows == [
        ["Preços em USD"],
        ["Code", "", "Price\n(€)"],
        ["A&B", "", "1,50"],
        ["A&B", "x < y", "#REF!"],
    ]
    assert type(rows[-1][-1]) is ErrorValue


def test_the_xml_of_excel_2003():
    data = """
    <?xml version="1.0" encoding="windows-1252"?><?mso-application progid="Excel.Sheet"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
    <Styles><Style ss:ID="d"><NumberFormat ss:Format="&quot;$&quot;0.00"/></Style><Style ss:ID="c" ss:Parent="d"/>
    <Style ss:ID="e"><NumberFormat ss:Format="Euro Currency"/></Style></Styles>
    <Worksheet ss:Name="Preços"><Table><Column ss:Index="3" ss:StyleID="c"/>
    <Row ss:Index="2"><Cell ss:MergeDown="1" ss:MergeAcross="1"><ss:Data ss:Type="String">A<B>1</B></ss:Data>
    <Comment><ss:Data>a note</ss:Data></Comment></Cell><Cell><Data ss:Type="Number">134.5</Data></Cell></Row>
    <Row><Cell ss:Index="3" ss:StyleID="e"><Data ss:Type="Number">7</Data></Cell><Cell ss:Formula="=2*3"/>
    <Cell><Data ss:Type="Error">#N/A</Data></Cell><Cell><Data ss:Type="DateTime">2026-05-12T00:00:00.000</Data></Cell></Row>
    </Table></Worksheet>
    <Worksheet ss:Name="Costs"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
    </Workbook>""".encode("cp1252")
    rows = sheets_in(data)["Preços"]
    assert rows == [
        (2, ["A1", "", number("134.5", "$")]),
        (3, ["A1", "", number("7", "€"), "=2*3", "#N/A", "2026-05-12"]),
    ]
    assert kinds(rows[1][1][3:]) == [Uncalculated, ErrorValue, Date]
    assert hidden_sheet_names(data, STANDARD_LIMITS) == ["Costs"]


@pytest.mark.parametrize(
    "data", [b"", b"<code>;<price>\nA;1", b"code,note\nA,<table>", "\t\tcode".encode("utf-16-le")]
)
def test_text_that_starts_like_a_workbook_is_none(data):
    assert (is_workbook(data), hidden_sheet_names(data, STANDARD_LIMITS)) == (False, [])
