"""Hole positions and tolerances, against the Rollon Telescopic Line's tables."""

import pytest

from catalog.envelope import Hole, Path
from catalog.models.telescopic import TelescopicHoleRows, TelescopicHoles
from configurator.parts.listing import Listing


@pytest.fixture
def listing(catalogue):
    return lambda code: Listing(catalogue, catalogue.find(code)[1])


def test_every_rails_views_have_its_length_stroke_and_section(catalogue):
    products = catalogue.families["telescopic"]
    for rail in products.parts:
        closed, extended, *section = (view.extents for view in products.envelope(rail, None).views)
        size, ways = rail.size, 2 if rail.series in ("DSD", "DE..D") else 1
        assert (closed.width, closed.height) == (rail.length_mm + size.extra_length_mm, size.height_mm or 0)
        assert extended.width == closed.width + ways * rail.stroke_mm
        assert [box[2:4] for box in section] == [(size.width_mm, size.height_mm)] * bool(size.width_mm)


def test_the_spacings_add_up_to_the_length_and_the_height(db):
    patterns = TelescopicHoles.objects.select_related("rail")
    assert len(patterns) > 300
    for holes in patterns:
        if holes.pitch_mm:
            between_mm = (holes.count - 1) * holes.pitch_mm
        else:
            between_mm = 2 * (holes.outer_mm + (holes.inner_mm or 0)) + holes.middle_mm
        assert 2 * holes.end_mm + between_mm == holes.rail.length_mm, holes
    for rows in TelescopicHoleRows.objects.select_related("size"):
        assert 2 * rows.edge_mm + (rows.spacing_mm or 0) == rows.size.height_mm, rows


@pytest.mark.parametrize(
    ("code", "along_mm", "up_mm"),
    [
        ("HGT060-0550", [50, 100, 250, 300, 450, 500], [19, 41]),  # Y 50, m 50, n 150, E 50; K 19, D 22
        ("HGT100-0700", [100, 300, 400, 600], [27.5, 72.5]),  # Y 100, m 200, C 100; K 27.5, D 45
        ("LTH30S-0350", [75, 175, 275], [15]),  # m 75, n 100; K 15
        ("TLAX26-0300", [], []),  # P and a count, but no pitch
        ("HTT030-0550", [], []),  # n, but no E
        ("H1T100-1100", [], []),  # n, but no E
        ("HGT060-0550-S01", [], []),  # to drawing
        ("HVC058-0600", [50, 100, 275, 325, 500, 550], []),  # n 175, E 50
        ("HVC058-0600-VO", [50, 100, 240, 360, 500, 550], []),  # n less 35, E 120
        ("DSS43-0690", [], []),
    ],
)
def test_holes_are_drawn_only_as_far_as_the_tables_place_them(listing, code, along_mm, up_mm):
    shapes = listing(code).envelope.views[0].shapes
    centres = [shape.centre for shape in shapes if isinstance(shape, Hole)]
    lines_mm = [shape.points[0][0] for shape in shapes if isinstance(shape, Path)]
    assert centres == [(x, y) for x in along_mm for y in up_mm]
    assert lines_mm == ([] if up_mm else along_mm)


@pytest.mark.parametrize(
    ("code", "allowed_um"),
    [
        ("LTF44-0200", 500),
        ("HTT030-0400", 500),
        ("LTF44-0425", 800),
        ("LTH30RF-1000", 800),
        ("LTH30RF-1050", 1200),
    ],
)
def test_hegras_length_tolerance_changes_at_420_and_1050_mm(client, db, code, allowed_um):
    answer = client.get("/api/v1/part", {"code": code}).json()
    assert answer["tolerances_um"] == {"mounting_length": allowed_um, "mounting_width": 500}


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("LRS71-0400", {"stroke": (None, 4000, True), "mounting_gap": (250, 750, False)}),
        ("TLR28A-0450", {"aligning_width": (17200 - 18600, 19000 - 18600, False)}),
        ("TLR28-0450", {}),
        ("DSS43-0690", {}),
    ],
)
def test_the_other_lines_have_only_what_they_print(listing, code, expected):
    found = {
        each.id: (each.least_um, each.allowed_um, each.is_inspected) for each in listing(code).tolerances
    }
    assert found == expected
