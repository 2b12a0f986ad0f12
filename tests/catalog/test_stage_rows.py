"""Every Rosa row, held against the catalogue's own statements and against its neighbours."""

from collections import Counter
from itertools import pairwise

import pytest

from catalog.models import ChartPoint
from catalog.snapshot import current_catalogue
from configurator.families.stage import STAGE
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices

TABLE_PITCH_MM = {"1": 3, "2": 4, "3": 5, "6": 9, "9": 14}  # the closest roller pitch that each size has


@pytest.fixture
def products(catalogue):
    return catalogue.families["stage"]


@pytest.fixture
def listing(catalogue):
    return lambda code, **options: Listing(catalogue, catalogue.find(code, options)[1])


def allowed(listing):
    return {tolerance.id: tolerance.allowed_um for tolerance in listing.tolerances}


def test_every_row_of_the_catalogue_is_there(products):
    assert Counter(part.series for part in products.parts) == {
        **{"GR": 66, "NG": 18, "RM/RV": 93, "M/V": 40, "RM/RVA": 49, "GRD": 21, "RK": 5, "RKD": 4},
        **{"TR": 41, "TRL": 38, "TRKD": 21},
    }


def test_the_tables_span_what_the_text_says(products):
    def span(series, figure):
        values = [getattr(part.row, figure) for part in products.parts if part.series == series]
        return min(values), max(values)

    assert [span("TR", name) for name in ("length_mm", "stroke_mm", "rating_n")] == [
        (25, 1010),
        (10, 950),
        (250, 48_100),
    ]
    assert span("TRKD", "rating_n") == (850, 3300)


def test_mass_rises_evenly_with_length(products):
    """This is what shows up the misprinted masses."""
    for size in products.sizes.values():
        for name in ("mass_kg", "mate_mass_kg"):
            points = [(row.length_mm, mass_kg) for row in size.rows if (mass_kg := getattr(row, name))]
            if not points:
                continue
            (first_mm, first_kg), (last_mm, last_kg) = points[0], points[-1]
            for length_mm, mass_kg in points:
                on_line_kg = first_kg + (last_kg - first_kg) * (length_mm - first_mm) / (last_mm - first_mm)
                rounding_kg = 0.018 if size.series == "TRL" else 0.001  # TRL is weighed to 10 g
                assert mass_kg == pytest.approx(on_line_kg, rel=0.025, abs=rounding_kg), (
                    size.code,
                    length_mm,
                )


def test_a_table_is_rated_for_the_rollers_that_its_cage_has_room_for(products):
    for row in (part.row for part in products.parts if part.series in ("TR", "TRL")):
        rollers = row.rating_n / row.size.element_rating_n
        room = (row.rail_length_mm - row.stroke_mm / 2) / TABLE_PITCH_MM[row.size.size]
        assert rollers.is_integer() or row.code == "TRL1 55"
        assert 0.85 * room - 1 <= rollers <= room + 1, row.code
        assert 5 <= row.length_mm - row.rail_length_mm <= 10


def test_trl_matches_tr_in_all_but_height_and_mass(products):
    rows = {part.code: part.row for part in products.parts}
    twins = [(row, rows[code]) for row in rows.values() if (code := row.code.replace("TR", "TRL")) in rows]
    twins = [(heavy, light) for heavy, light in twins if heavy is not light]
    assert len(twins) == 32
    assert all(light.mass_kg < 0.7 * heavy.mass_kg for heavy, light in twins)
    differing = {
        heavy.code
        for heavy, light in twins
        if (heavy.stroke_mm, heavy.rating_n) != (light.stroke_mm, light.rating_n)
    }
    assert differing == {"TR1 55", "TR6 360", "TR6 410"}


def test_blocks_are_rated_for_their_balls_and_trkd_for_two_blocks(products):
    for row in (part.row for part in products.parts if part.series == "RK"):
        assert row.rating_n == (row.contact_length_mm / row.size.element_mm + 1) * row.size.element_rating_n
    for row in (part.row for part in products.parts if part.series == "TRKD"):
        assert row.rating_n == 2 * products.sizes[f"RK{row.size.size}"].rows[0].rating_n
        assert row.stroke_mm == row.length_mm - row.size.carriage_length_mm or row.size.size == "9"


def test_every_row_can_be_sized_ordered_priced_and_drawn(catalogue, products):
    prices = current_prices()
    for part in products.parts:
        shown = Listing(catalogue, part)
        facts, row = shown.facts, part.row
        application = STAGE.application({"stroke_mm": facts.stroke_mm or 100, "payload_kg": 0.1})
        assert products.method(application).assess(part, explains=False).verdict == "pass", part.code
        assert prices.set_price(shown.bill_of_materials), part.code
        assert all(tolerance.id in STAGE.wording.labels for tolerance in shown.tolerances)

        closed, *extended, section = (view.extents for view in shown.envelope.views)
        width_mm, height_mm = facts.dimensions["width_mm"], facts.dimensions["height_mm"]
        assert (closed.width, closed.height) == pytest.approx((row.length_mm, width_mm)), part.code
        assert (section.width, section.height) == (width_mm, height_mm)
        for view in extended:
            overhangs = not facts.dimensions["carriage_length_mm"]
            assert view.width == pytest.approx(row.length_mm + overhangs * facts.stroke_mm), part.code


def test_lengths_and_ratings_rise_through_each_size(products):
    for size in products.sizes.values():
        for shorter, longer in pairwise(size.rows):
            assert shorter.length_mm < longer.length_mm
            assert (shorter.rating_n or 0) <= (longer.rating_n or 0)
            assert (shorter.stroke_mm or 0) <= (longer.stroke_mm or 0)


@pytest.mark.parametrize(
    ("code", "views", "holes"),
    [
        ("TR6 310", [(310, 100), (510, 100), (100, 45)], [(10, 20), (10, 80), (300, 20), (300, 80)]),
        ("TRKD6 200", [(200, 120), (200, 120), (120, 36)], [(50, 60), (150, 60)]),
        (
            "GR9 300/200",
            [(300, 44), (300, 44), (44, 22)],
            [(50, 9), (150, 9), (250, 9), (100, 35), (200, 35)],
        ),
        ("GRD9 300 AA", [(300, 116), (500, 116), (116, 28)], [(50, 58), (150, 58), (250, 58)]),
        (
            "GR6 150 RK6 100",
            [(150, 40), (150, 40), (40, 15)],
            [(25, 6), (75, 6), (125, 6), (50, 25), (100, 25)],
        ),
    ],
)
def test_envelopes_have_the_printed_dimensions(listing, code, views, holes):
    drawn = listing(code).envelope.views
    assert [(view.extents.width, view.extents.height) for view in drawn] == views
    assert [shape.centre for shape in drawn[0].shapes if hasattr(shape, "diameter")] == holes


def test_each_erratum_names_a_row_that_holds_the_value_used(catalogue, products):
    listings = [Listing(catalogue, part) for part in products.parts]
    errata = {erratum for shown in listings for erratum in shown.errata}
    assert len(errata) == 29
    for shown in listings:
        figures = {"mass_kg": shown.facts.mass_kg, **shown.facts.ratings, **shown.facts.dimensions}
        for erratum in shown.errata:
            assert not (erratum.field and erratum.used) or figures[erratum.field] == float(erratum.used)
        has_no_mate = any(erratum.figure == "RVA rail" for erratum in shown.errata)
        assert has_no_mate == shown.part.row.needs_shorter_rail, shown.part.code


@pytest.mark.parametrize(
    ("code", "expected_um"),
    [
        *[("TR6 310", (20, 4, 3)), ("TRL6 310", (20, 8, 8))],
        *[("TR1 25", (5, 2, 2)), ("TR2 50", (5, 2, 2)), ("TR1 55", (10, 3, 2)), ("TR2 110", (15, 3, 3))],
        *[("TR6 160", (15, 3, 3)), ("TR3 180", (20, 4, 3)), ("TR6 410", (25, 5, 4)), ("TR9 510", (25, 5, 4))],
        *[
            ("TR9 610", (30, 6, 4)),
            ("TR9 710", (30, 6, 4)),
            ("TR9 810", (40, 6, 5)),
            ("TR9 1010", (40, 6, 5)),
        ],
        *[
            ("TRL2 50", (10, 4, 2)),
            ("TRL1 55", (10, 5, 4)),
            ("TRL6 110", (15, 6, 6)),
            ("TRL6 510", (25, 9, 9)),
        ],
        *[
            ("TR3 105", (10, 3, 2)),
            ("TR6 360", (20, 4, 3)),
            ("TRL1 105", (10, 5, 4)),
            ("TRL6 360", (20, 8, 8)),
        ],
    ],
)
def test_table_tolerances_at_band_edges_and_between_bands(listing, code, expected_um):
    ids = ("flatness", "lateral_parallelism", "top_parallelism")
    assert allowed(listing(code)) == {**dict(zip(ids, expected_um, strict=True)), "height": 100}
    is_between = code.endswith((" 105", " 360"))
    assert bool(listing(code).tolerances[0].note) == is_between
    assert any(erratum.figure == "Tolerances" for erratum in listing(code).errata) == is_between


@pytest.mark.parametrize(
    ("code", "expected_um"),
    [("TRKD3 200", [10, 4, 15]), ("TRKD6 600", [10, 8, 25]), ("TRKD9 1000", [14, 10, 30])],
)
def test_trkd_tolerances(listing, code, expected_um):
    assert list(allowed(listing(code)).values()) == expected_um


def test_the_gr_inspection_sheet_in_both_qualities(listing):
    normal = {"raceway_parallelism": 10, "dimension_x": 5, "dimension_y": 0, "first_dimension": 200}
    normal |= {"hole_pitch": 300, "hole_span": 300, "length": 300, "roughness": 0.3, "hardness": 62}
    assert allowed(listing("GR6 300")) == normal
    selected = {"raceway_parallelism": 5, "dimension_x": 2.5, "matched_height": 10}
    assert allowed(listing("GR6 300 QS 13")) == normal | selected
    longer = [allowed(listing(f"GR6 {length_mm}")) for length_mm in (350, 400, 450)]
    assert [(each["length"], each["hole_span"]) for each in longer] == [(350, 300), (400, 300), (450, 320)]


def test_chart_points_entered_by_staff_give_a_short_rail_its_own_parallelism(db):
    for x, y in ((100, 2), (500, 6)):
        ChartPoint.objects.create(chart_id="rosa_parallelism", x=x, y=y)
    catalogue = current_catalogue()
    products, part = catalogue.find("GR6 300")
    assert allowed(Listing(catalogue, part))["raceway_parallelism"] == 4
    codes = {
        each.code for each in products.candidates(STAGE.application({**STAGE.start, "max_parallelism_um": 5}))
    }
    assert {"GR6 300", "GR6 450 QS", "GR6 600 QS"} <= codes
