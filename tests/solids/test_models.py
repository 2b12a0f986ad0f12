"""What the models hold, for every row and for figures that no catalogue would print."""

import json
import random
from pathlib import Path
from xml.etree import ElementTree

import pytest

from catalog.problems import SeriesError
from catalog.sheets import checked_rows
from catalog.snapshot import Catalogue
from catalog.trial import rule_problems
from configurator.parts.listing import Listing, find_listing
from configurator.solids.scene import scene
from configurator.solids.step import step_file
from tests.series.copies import copy_of

PRINTED_COUNTS = {
    f"{size}-{int(length):04}": int(count)
    for size, *cells in map(
        str.split, (Path(__file__).parent / "printed_hole_counts.txt").read_text().splitlines()[1:]
    )
    for length, count in (cell.split(":") for cell in cells)
}


def holes_mm(model, name):
    (piece,) = (piece for piece in model.pieces if piece.name == name)
    return [hole.along_mm for hole in piece.solid.holes]


def test_telescopic_rails_holes_are_estimated_only_where_the_printed_count_agrees(catalogue):
    rails = [rail for rail in catalogue.families["telescopic"].parts if rail.size.line == "Telescopic Rail"]
    rails = [rail for rail in rails if rail.code != "ASN63-0610"]
    disagreeing = set()
    for rail in rails:
        model = Listing(catalogue, rail).model
        even_mm = list(range(25, int(rail.length_mm) - 24, 80))
        agrees = len(even_mm) == PRINTED_COUNTS[rail.code.replace("DSB", "DSS")]  # DSB has DSS's table
        assert even_mm[-1] == rail.length_mm - 25
        assert holes_mm(model, "Fixed member") == holes_mm(model, "Moving member") == even_mm * agrees, (
            rail.code
        )
        assert any("The holes are an estimate" in note for note in model.notes) == agrees
        disagreeing |= set() if agrees else {rail.series}
    assert len(rails) == 671
    assert disagreeing == {"DSC", "DE..S", "DE..D"}


def test_every_hole_that_a_slides_table_states_is_drilled(catalogue):
    for slide in catalogue.families["stage"].parts:
        row, first = slide.row, Listing(catalogue, slide).model.pieces[0]
        assert len(first.solid.holes) == (row.hole_count or 0) * (2 if row.size.hole_gauge_mm else 1), (
            row.code
        )


def test_sections_tell_the_series_apart(catalogue):
    def section(code):
        pieces = find_listing(catalogue, code).model.pieces
        return tuple((piece.name, len(getattr(piece.solid, "outline", ()))) for piece in pieces)

    codes = [
        "ASN43-0690",
        "DSS43-0690",
        "DEF43-0690",
        "DBN43-0690",
        "HVC058-0600",
        "TLR28-0450",
        "TLQ28-0450",
    ]
    codes += [
        "GR9 300",
        "RM/RV 2025 500",
        "M/V9 300",
        "T1012055P06461A",
        "V0616057N06601A",
        "K0612055P04701A",
    ]
    assert len(set(map(section, codes))) == len(codes)


@pytest.mark.parametrize(
    "series", ["DSE", "HGT", "TLQ", "LRS", "TK", "Rosa TV", "GR", "RM/RV", "RK", "TR", "TRKD", "HCR", "HMG"]
)
def test_a_sellers_odd_dimensions_never_break_the_model(catalogue, series):
    chance, drawn = random.Random(series), 0
    for _ in range(12):
        sheets = copy_of(series)
        for row in (row for sheet in ("sizes", "bodies", "hole_rows") for row in sheets.get(sheet, ())):
            for column in [
                name for name, cell in row.items() if name.endswith("_mm") and cell and chance.random() < 0.15
            ]:
                row[column] *= chance.choice([0.01, 0.3, 0.8, 1.3, 3, 100])
        try:
            rows = checked_rows(sheets)
        except SeriesError:
            continue
        every = [*(each for each in catalogue.rows if each.series.kind == rows.series.kind), rows]
        if rule_problems(rows, every):
            continue
        both = Catalogue(every)
        parts = [part for part in both.families[rows.series.kind].parts if part.series == "XQ"]
        for listing in (Listing(both, part) for part in chance.sample(parts, 3)):
            assert len(ElementTree.fromstring(listing.picture)[0]) > 2
            assert "nan" not in step_file(listing.model, [0], "XQ", "XQ").partition("DATA;")[2]
            assert json.dumps(scene(listing.model, None), allow_nan=False)
            drawn += 1
    assert drawn
