"""Writing a series' workbook, and reading it back as people leave it."""

import datetime
import io
import zipfile

import pytest
from django.utils import translation

from catalog.own_series import sheets_of
from configurator.intake.limits import Limits, TableError
from configurator.own_series.columns import RULES, family_columns
from configurator.own_series.guide import GUIDES, chapters
from configurator.own_series.importing import checked_file
from configurator.own_series.reading import read_series_file
from configurator.own_series.writing import workbook_bytes
from tests.intake.files import workbook
from tests.own_series.books import Book, template

pytestmark = pytest.mark.usefixtures("db", "no_trials")


def refusal(data):
    with pytest.raises(TableError) as error:
        checked_file(data)
    return error.value.problems


@pytest.mark.parametrize("kind", RULES)
def test_the_guide_explains_every_column_method_trait_and_field(kind):
    entries = [
        (chapter.title, entry)
        for chapter in chapters(kind, RULES[kind].methods[0])
        for entry in chapter.entries
    ]
    assert [(title, entry.name) for title, entry in entries if not str(entry.meaning)] == []
    guide, explained = GUIDES[kind], {entry.name for _title, entry in entries}
    for sheet, sheet_guide in guide.sheets.items():
        assert set(" ".join(sheet_guide.columns).split()) <= set(family_columns(kind)[sheet])
    assert set(" ".join([*guide.methods, *guide.traits, *guide.code_fields]).split()) <= explained


@pytest.mark.parametrize("code", ["HGS", "TK", "GRD", "HMG"])
def test_a_workbook_reads_back_as_it_was_written_in_any_language(code):
    with translation.override("it"):
        file = read_series_file(workbook_bytes(sheets_of(code)))
    assert (file.sheets, file.bad_cells, file.doubts) == (sheets_of(code), [], [])


def test_cells_have_their_types_and_the_guide_their_units():
    book = Book(workbook_bytes(sheets_of("DSC")))
    assert book.sheets.sheetnames == [
        "guide",
        "series",
        "sizes",
        "rails",
        "options",
        "holes",
        "hole_rows",
        "tolerances",
    ]
    assert [book.cell("sizes", 2, name).value for name in ("code", "height_mm", "handed")] == [
        "DSC43",
        100,
        "no",
    ]
    assert book["rails"].freeze_panes == "B2"
    assert '"steel,stainless"' in [each.formula1 for each in book["sizes"].data_validations.dataValidation]
    guide = {row[0]: row[1:] for row in book["guide"].values}
    assert "PAIR" in guide["c0_radial_n"][0]
    assert guide["c0_radial_n"][1:] == ("N", "optional", "a number")


def test_text_never_becomes_a_formula():
    sheets = sheets_of("DSC")
    sheets["series"][0] |= {"summary": "=1+1", "line": "#N/A"}
    data = workbook_bytes(sheets)
    assert {Book(data).cell("series", 2, name).data_type for name in ("summary", "line")} == {"s"}
    assert read_series_file(data).sheets == sheets


def test_the_layout_may_change():
    book = template()
    expected, rails = read_series_file(book.data).sheets, book["rails"]
    rails.move_range("A1:A99", cols=15)
    rails["C1"], rails["N1"], rails["N2"] = " Length (mm) ", "# checked by", "Ana"
    rails.insert_rows(5, 2)
    rails.insert_rows(1)
    rails["B1"], rails.title = "Acme rails", "Rails "
    book["options"].sheet_state = "hidden"
    book.sheets.move_sheet("series", 4)
    book.sheets.create_sheet("#working")["A1"] = 5
    book.sheets.create_sheet("Sheet1")
    book.sheets.create_sheet("Read me")["A1"] = "Checked in May"
    del book.sheets["holes"]
    file = read_series_file(book.data)
    assert file.sheets == expected
    assert file.row_numbers["rails"][:5] == [3, 4, 5, 8, 9]
    assert [doubt.sheet for doubt in file.doubts] == ["Read me"]


@pytest.mark.parametrize(
    ("column", "cells", "value"),
    [
        ("width_mm", ["23,5", "23.5", " 23,5 mm"], 23.5),
        ("deflection_t", ["1 200", "1.200,0", "1,200.0"], 1200),
        ("damped", ["Yes", "sì", "SIM", True, "VERO", 1], True),
        ("damped", ["não", False, 0], False),
        ("material", ["Stainless"], "stainless"),
        ("screw", [8], "8"),
    ],
)
def test_cells_as_people_type_them(column, cells, value):
    book = template()
    for row, cell in enumerate(cells, start=2):
        book.set("sizes", row, **{column: cell})
    assert [row[column] for row in read_series_file(book.data).sheets["sizes"]] == [value] * len(cells)


def test_a_formula_counts_by_its_stored_result():
    written, output = (
        zipfile.ZipFile(io.BytesIO(template().set("rails", 2, c0_radial_n="=2*2100").data)),
        io.BytesIO(),
    )
    with zipfile.ZipFile(output, "w") as calculated:
        for name in written.namelist():
            content = written.read(name).replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>")
            calculated.writestr(name, content.replace(b"</f><v></v>", b"</f><v>4200</v>"))
    assert read_series_file(output.getvalue()).sheets["rails"][0]["c0_radial_n"] == 4200


def test_a_number_that_reads_two_ways_is_never_taken_silently():
    book = template().set("rails", 2, mass_kg="1,200").set("rails", 3, stroke_mm="500,5")
    assert "column L (mass_kg): “1,200” can be read in two ways" in refusal(book.data)[0]
    file = read_series_file(book.set("rails", 3, mass_kg="4,5").data)
    assert file.sheets["rails"][0]["mass_kg"] == 1.2
    assert "was read as 1.2" in file.doubts[0].message


def test_every_bad_cell_is_named_at_once():
    book = template().set("sizes", 2, size=43.5, damped="maybe").set("series", 2, summary="#REF!")
    for row, cell in enumerate(["5 kN", datetime.date(2026, 5, 12), "=2*2100", "many", -1], start=2):
        book.set("rails", row, c0_radial_n=cell)
    book["rails"].insert_rows(3)
    expected = [
        "Sheet “series”, row 2, column I (summary): The cell holds the error “#REF!”.",
        "Sheet “sizes”, row 2, column C (size): “43.5” is not a whole number.",
        "Sheet “sizes”, row 2, column O (damped): “maybe” is neither yes nor no.",
        "Sheet “rails”, row 2, column E (c0_radial_n): “5 kN” has another unit. Enter it in N.",
        "Sheet “rails”, row 4, column E (c0_radial_n): The spreadsheet has made the date 2026-05-12",
        "Sheet “rails”, row 5, column E (c0_radial_n): The formula “=2*2100” has no stored result.",
        "Sheet “rails”, row 6, column E (c0_radial_n): “many” is not a number.",
        "Sheet “rails”, row 7, column E (c0_radial_n): The figure must be above 0.",
    ]
    assert [
        problem[: len(start)] for problem, start in zip(refusal(book.data), expected, strict=True)
    ] == expected


def test_no_name_is_ignored():
    book = template()
    rails = book["rails"]
    rails["F1"], rails["G1"], rails["L1"], rails["D1"] = "c0_axal_n", "my_nm", None, "#stroke"
    book["options"].title = "option"
    book["sizes"].move_range("A1:AZ1", rows=2)
    assert refusal(book.data) == [
        "Sheet “sizes”, row 2: This row stands above the column names. Move it below them.",
        "Sheet “rails”, row 1, column F: The name “c0_axal_n” is not known here. Did you mean c0_axial_n?",
        "Sheet “rails”, row 1, column H: “my_nm” is there twice. Delete one of them.",
        "Sheet “rails”, row 1, column L: This column holds values, but has no name.",
        "Sheet “rails”, row 1: The header lacks these columns: stroke_mm.",
        "Sheet “option”: The name “option” is not known here. Did you mean options?",
    ]


def test_the_rows_of_all_sheets_count_towards_the_limit(monkeypatch):
    """DSC has 19 rails, and 9 options."""
    monkeypatch.setattr("configurator.own_series.reading.LIMITS", Limits(rows=25))
    assert refusal(template().data) == ["The file has more than 25 rows."]


def test_files_that_hold_no_series():
    for data, words in [
        (b"", "no XLSX, XLS or ODS workbook"),
        (b"code,kind\nAX,telescopic\n", "no XLSX, XLS or ODS workbook"),
        (template().data[:3000], "damaged"),
        (b"PK\x03\x04" + bytes(3 * 2**20), "larger than 2 MB"),
        (workbook(["code", "price"]), "no sheet “series”"),
        (template().set("series", 2, kind="drawer").data, "telescopic, axis, stage, curved"),
    ]:
        assert words in refusal(data)[0]
