"""What a preview holds against a series, and what it says has changed."""

import pytest

from catalog.own_series import copied, sheets_of
from configurator.own_series.changes import changes
from configurator.own_series.doubts import doubts, mistyped
from configurator.own_series.figures import is_rating, odd_figures, odd_ratios

pytestmark = pytest.mark.django_db


def edited(code, sheet, name, **cells):
    sheets = sheets_of(code)
    next(row for row in sheets[sheet] if row["code"] == name).update(cells)
    return sheets


def test_shipped_series_raise_few_doubts(catalogue):
    counts = [len(list(mistyped(sheets_of(code)))) for code in catalogue.series]
    assert sum(counts) <= 30
    assert max(counts) <= 8


def test_every_load_rating_is_caught_at_ten_times_and_at_a_tenth(catalogue):
    """Of each long table of rails, only the first size. A doubt may name the other row of a table of two."""
    missed = []
    for code, series in catalogue.series.items():
        for sheet, rows in sheets_of(code).items():
            if len(rows) > 50:
                rows = [row for row in rows if row.get("size") == rows[0].get("size")]
            cells = [(i, name) for i, row in enumerate(rows) for name in row if is_rating(name) and row[name]]
            for index, name in cells:
                for factor in (10, 0.1):
                    typed = [
                        *rows[:index],
                        {**rows[index], name: factor * rows[index][name]},
                        *rows[index + 1 :],
                    ]
                    ratios = odd_ratios(series.kind, series.method, sheet, typed[index : index + 1])
                    trends = odd_figures(series.kind, sheet, typed, [name])
                    if not any(name in odd.ratio for odd in ratios) and not any(
                        odd.row == index or odd.neighbours == (index,) for odd in trends
                    ):
                        missed.append((code, sheet, index, name, factor))
    assert missed == []


@pytest.mark.parametrize(
    ("rating_n", "words"),
    [
        (55500, "about ten times what its neighbours suggest (5206; 6638)"),
        (555, "about a tenth of"),
        (9550, "breaks the trend"),
    ],
)
def test_only_the_mistyped_cell_is_named(rating_n, words):
    """DSS43 is printed with 5206, 5550 and 6638 N at 610, 690 and 770 mm."""
    sheets = edited("DSS", "rails", "DSS43-0690", c0_radial_n=rating_n)
    [doubt] = [doubt for doubt in mistyped(sheets) if doubt.sheet == "rails"]
    assert (sheets["rails"][doubt.index]["code"], doubt.column) == ("DSS43-0690", "c0_radial_n")
    assert words in doubt.message


def test_a_whole_column_in_kilonewtons_is_out_of_line_with_the_static_ratings():
    sheets = sheets_of("HCR")
    for row in sheets["rails"]:
        row["dynamic_n"] /= 1000
    assert "has 4.7, which is far out of line with its c0_n of 8530" in next(mistyped(sheets)).message


def test_a_template_that_was_not_edited_and_another_makers_blocks():
    others = [sheets_of(code) for code in ("NG", "GR", "RK", "RKD")]
    sheets = copied(sheets_of("GR"), "AX", "Acme")
    for row in sheets["cages"][1:]:
        row["rating_n"] += 1
    found = {(doubt.sheet, doubt.column): doubt.message for doubt in doubts(sheets, others, [])}
    assert found["cages", ""].startswith(
        "1 row of 19 has exactly the figures of GR by Rosa Sistemi: AX1 · PR."
    )
    assert "a series by Rosa Sistemi" in found["sizes", "blocks"]
    assert "RK3" in found["sizes", "blocks"]


def test_rows_that_no_search_offers():
    [doubt] = doubts(edited("DSC", "rails", "DSC43-0690", c0_radial_n=None), [], [])
    assert doubt.message == "1 row lacks this rating, so no search will offer it: DSC43-0690."


def test_changes_come_steepest_first():
    old, new = sheets_of("DSC"), edited("DSC", "sizes", "DSC43", deflection_t=160.0, height_mm=110.0)
    first, second, *rest = new["rails"]
    new["rails"] = [*rest, second, {**first, "code": "DSC43-0100"}]
    found = changes(old, new)
    assert [(each.what, each.name, each.column, each.old, each.new) for each in found] == [
        ("changed", "DSC43", "deflection_t", 1600, 160),
        ("changed", "DSC43", "height_mm", 100, 110),
        ("removed", first["code"], "", None, None),
        ("added", "DSC43-0100", "", None, None),
        ("reordered", "", "", None, None),
    ]
    assert "DSC43 has 160, far from the 1600 that is stored." in [
        each.message for each in doubts(new, [], found)
    ]
