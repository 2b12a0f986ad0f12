import contextlib
import datetime
import io
from decimal import Decimal
from xml.parsers import expat

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.intake.cells import CellError, clean_text
from configurator.intake.exports import csv_bytes, table_response, xlsx_bytes
from configurator.intake.headers import Column, match_headers
from configurator.intake.limits import MEGABYTE, Limits, TableError
from configurator.intake.tables import read_file, read_table
from tests.intake.files import with_sheet_changed, workbook

LAYOUT = (
    Column("code", "Code", ("codice", "código"), vague_headers=("item",)),
    Column("price", "Price", ("prezzo", "preço"), is_numeric=True),
    Column("quantity", "Quantity", required=False, is_numeric=True),
)
CLEAN = [("A1", Decimal("1234.50")), ("B2", Decimal(7))]
ONE_ROW = workbook(["code", "price"], ["A1", 5])


def prices(data, **options):
    table = read_table(data.encode() if isinstance(data, str) else data, LAYOUT, **options)
    return [(row.text("code"), table.number(row, "price").value) for row in table.rows]


@pytest.mark.parametrize(
    "data",
    [
        "code,price\nA1,1234.50\nB2,7",
        "code,price,stock\nA1,1234.50,\nB2,7,25",
        "code,price,note\nA1,1234.50,25\nB2,7,25 in stock",
        'CODE , Price \r\n\r\n A1 , "$1,234.50"\r\n,\r\nB2,7\r\n\x1a',
        "sep=;\rCodice;Prezzo €\rA1;1.234,50 €\rB2;7,-\r",
        "item|code|price\n1|A1|1'234.50\nitem|code|price\n2|B2|EUR 7",
        'code,price\n="A1",1.2345E+03,\nB2\u200b,+7,',
        "code,price,note\nA1,1234.50,a stray \0 in a note\nB2,7,",
        'code,note,price\nA1,"two\nlines",1\u202f234.50\nB2,,7',
        "Listino, città;\n\nCodice;Prezzo\nA1;€ 1.234,50\nB2;€ 7,00".encode("cp1252"),
        *(
            "Código\tPreço\nA1\t€1.234,50\nB2\t7".encode(encoding)
            for encoding in (
                "utf-8-sig",
                "utf-16",
                "utf-16-le",
                "utf-16-be",
                "utf-32",
                "mac_roman",
                "cp858",
                "iso8859-15",
            )
        ),
        workbook(
            ["List"], [], [None, "Code", "Price"], [None, "A1", 1234.5000000000002], [None, "B2", "7,00"]
        ),
        with_sheet_changed(
            workbook(["code", "price"], ["A1", 1234.5], ["B2", 7]),
            lambda xml: xml.replace(b"A1:B3", b"A1:A1"),
        ),
    ],
    ids=lambda data: "",
)
def test_files_as_people_save_them_read_like_a_clean_one(data):
    assert prices(data) == CLEAN


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("A;1.250\nB;12,5", "1250"),
        ("A;1.250\nB;12.5", "1.25"),
        ("A;1,250\nB;0,125", "1.25"),
        ("A;1,250\nB;1,000,000", "1250"),
        ("A;1.250;2,5", "1250"),
        ("A;1.250;2,5\nB;3.75", "1.25"),
    ],
)
def test_other_numbers_settle_one_that_reads_two_ways(rows, expected):
    assert prices(f"code;price;quantity\n{rows}")[0][1] == Decimal(expected)


@pytest.mark.parametrize("others", ["", "B;7", "B;2,500", "B;1,5\nC;1.5", "1.5;7"])
def test_a_number_that_nothing_settles_is_refused(others):
    with pytest.raises(CellError, match=r"“1.250” can be read in two ways.* 1250 or 1.25\."):
        prices(f"code;price\nA;1.250\n{others}")


@pytest.mark.parametrize(
    "text",
    [
        "abc",
        "NaN",
        "inf",
        "1e999",
        "1e9999",
        "1,2,3",
        "12 50",
        "(12)",
        "12-",
        "--1",
        "2026-01-02",
        "1/2",
        "12½",
        "<5",
    ],
)
def test_what_is_not_a_number_is_refused_under_its_header(text):
    with pytest.raises(CellError, match="Under “price”"):
        prices(f"code;price\nA;{text}")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("\n \n", "empty"),
        ("code,price\n", "no rows"),
        ("A1,5\n", "no header row.*Code, Price"),
        ("Title\ncode,cost\nA1,5", "Row 2: The header lacks these columns: Price"),
        ("code,price,prezzo\nA1,5,6", "Row 1: “price” and “prezzo”"),
        ("code,price\n\nA1,12,50", "Row 3: There are more cells"),
        ("code,price,note\nA1,12,50,\nB2,7,", "Row 2: “12,50” may be one number"),
        ("code,price,supplier\nA1,12,50,\nB2,7,", "Row 2: There are more cells"),
        ("code,price,Observações\nA1,€ 12,50\nB2,7,25 €", "Row 2: “€ 12,50” may be one number"),
        ("code,price,supplier\nB2,7\nA1,12,50", "Row 3: “12,50” may be one number"),
        ('code,price\nA1,5\n"B2,6\nC3,7\n', "Row 3: A quotation mark"),
        (with_sheet_changed(ONE_ROW, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml), "damaged"),
        ("code,price (€)\n-,$\nA1,5", "Row 2: The unit .* contradicts"),
        (b"%PDF-1.7", "not a CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a CSV"),
        (b"\xd0\xcf\x11\xe0\xa1", "damaged"),
        (workbook(["code", "price"])[:-40], "damaged"),
        (with_sheet_changed(workbook(["code", "price"], ["A", 1]), lambda xml: xml[:-150]), "damaged"),
        (
            workbook(["code", "price"], edit=lambda book: book.copy_worksheet(book.active)),
            "More than one sheet",
        ),
    ],
    ids=lambda value: "",
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(data, cause):
    with pytest.raises(TableError, match=cause):
        prices(data)


@pytest.mark.parametrize(
    ("value", "cause"),
    [("=2*3", "no stored result"), (datetime.date(2026, 5, 12), "not a number"), (True, "not a number")],
)
def test_a_workbook_cell_that_only_looks_like_a_number_is_refused(value, cause):
    with pytest.raises(CellError, match=cause):
        prices(workbook(["code", "price"], ["A1", value]))


def test_a_workbook_as_excel_writes_it():
    """With shared and rich text, calculated formulas, and cells that do not state their place."""
    data = with_sheet_changed(
        workbook(["code"]),
        lambda xml: (
            b'<x:worksheet xmlns:x="main"><x:sheetData><x:row r="2"><x:c r="B2" t="s"><x:v>0</x:v></x:c>'
            b'<x:c t="s"><x:v>1</x:v></x:c></x:row><x:row><x:c r="B3" t="str"><x:f>"A"&amp;1</x:f><x:v>A1</x:v></x:c>'
            b"<x:c><x:f>2469/2</x:f><x:v>1234.5</x:v></x:c></x:row></x:sheetData></x:worksheet>"
        ),
        shared_strings="<sst><si><r><t>Co</t></r><r><t>de</t></r><rPh><t>x</t></rPh></si><si><t>Price_x000D_</t></si></sst>",
    )
    assert prices(data) == CLEAN[:1]
    assert read_table(data, LAYOUT).rows[0].number == 3


def test_dates_come_as_iso_text_and_hidden_sheets_are_passed_over():
    data = workbook(
        ["Date", datetime.date(2026, 5, 12)],
        ["code", "price"],
        ["A1", 1],
        edit=lambda book: setattr(book.copy_worksheet(book.active), "sheet_state", "hidden"),
    )
    assert read_table(data, LAYOUT).preamble == [(1, ["Date", "2026-05-12"])]


@given(st.integers(0, 1200), st.sampled_from([b"", b"9", b"<", b'"', b"-", b"e999", b"ZZZZ"]), st.booleans())
def test_a_damaged_workbook_is_read_or_refused(place, junk, is_in_sheet):
    def damage(content):
        cut = len(content) - place % len(content)
        return content[:cut] + junk + content[cut + 1 :]

    with contextlib.suppress(TableError, CellError):
        found = prices(with_sheet_changed(ONE_ROW, damage) if is_in_sheet else damage(ONE_ROW))
        assert all(price.is_finite() for _code, price in found)


def test_limits_are_exact():
    two_rows = "Title\ncode,price\nA1,1234.50\n\nB2,7\n"
    assert prices(two_rows, limits=Limits(rows=2)) == CLEAN
    with pytest.raises(TableError, match="more than 1 rows"):
        prices(two_rows, limits=Limits(rows=1))
    assert len(read_file(io.BytesIO(b"x" * 10 * MEGABYTE))) == 10 * MEGABYTE
    with pytest.raises(TableError, match="larger than 10 MB"):
        read_file(io.BytesIO(b"x" * (10 * MEGABYTE + 1)))


@pytest.mark.parametrize(
    ("padding", "count", "cause"),
    [(b" ", 60 * MEGABYTE, "more than 60 MB"), (b"<row><c><v>1</v></c></row>", 100_200, "100,000 rows")],
    ids=["size", "rows"],
)
def test_an_oversized_workbook_is_refused_before_it_is_parsed(padding, count, cause, monkeypatch):
    data = with_sheet_changed(workbook(["code", "price"]), lambda xml: xml + padding * count)
    monkeypatch.delattr(expat, "ParserCreate")
    with pytest.raises(TableError, match=cause):
        prices(data)


@pytest.mark.parametrize("header", ["Posizione [mm];G1 (µm)", "position_mm;G1 in µm", "Position;G1\n[mm];µm"])
def test_units_and_the_rows_above_the_header_are_kept(header):
    run = (
        Column("position", "Position", ("posizione",), is_numeric=True),
        Column("g1", "G1", is_numeric=True),
    )
    table = read_table(f"Serial;17\n{header}\n100;−2,5\n200;0,004 mm".encode("utf-16"), LAYOUT, run)
    assert (table.layout, table.preamble) == (run, [(1, ["Serial", "17"])])
    assert [table.number(row, "g1") for row in table.rows] == [
        (Decimal("-2.5"), "µm"),
        (Decimal("0.004"), "mm"),
    ]
    assert table.number(table.rows[0], "position") == (100, "mm")


@given(st.text('code,price;\t"\n1.5€ =', max_size=40).map(str.encode) | st.binary(max_size=40))
def test_any_bytes_are_read_or_refused(tail):
    with contextlib.suppress(TableError, CellError):
        table = read_table(b"code,price\n" + tail, LAYOUT)
        assert all(found.value.is_finite() for row in table.rows if (found := table.number(row, "price")))


TEXTS = (
    st.text("=+-@'\",;\t|\n aé<1", max_size=8).map(clean_text).filter(lambda text: not text.startswith('="'))
)


@pytest.mark.parametrize("write", [csv_bytes, xlsx_bytes])
@settings(max_examples=40)
@given(st.lists(st.tuples(TEXTS, st.decimals(-2000, 2000, places=3)), min_size=1, max_size=4))
def test_exports_read_back_unchanged(write, rows):
    assert prices(write(["code", "price"], rows)) == rows


def test_exported_text_is_never_a_formula():
    rows = [["=1+1", -2], ["@SUM(A1)", None], ["\t+1\0", Decimal("0.50")]]
    assert csv_bytes(["a", "b"], rows).decode("utf-8-sig").split() == [
        "a,b",
        "'=1+1,-2",
        "'@SUM(A1),",
        "'+1,0.50",
    ]
    response = table_response("Q/1", "xlsx", ["a", "b"], rows)
    sheet = openpyxl.load_workbook(io.BytesIO(response.content)).active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["B2"].value) == ("=1+1", "s", -2)
    assert response["Content-Disposition"] == 'attachment; filename="Q-1.xlsx"'


def test_a_filler_among_a_column_s_headers_matches_nothing():
    least = Column("least", "Least", ("da", "from"))
    assert match_headers(["#", "%", "From"], [least]) == {"least": [(2, "From", "")]}
