"""Every row of THK's tables, held against the geometry and the figures printed elsewhere in the catalogue."""

import math
from itertools import pairwise

import pytest

from calculations.methods.curved.order import parallelism_um
from catalog.envelope import Hole
from configurator.parts.listing import Listing

RADII = {12: [100], 15: [150, 300, 400], 25: [500, 750, 1000], 35: [600, 800, 1000, 1300]}
RADII |= {45: [800, 1000, 1200, 1600], 65: [1000, 1500, 2000, 2500, 3000]}
# HCR's dimension table prints each rail's chord L0 and rise U, which the files do not hold.
CHORDS = {2000: 1531, 2500: 1913, 3000: 1553}
RISES = {100: 13.4, 150: 20.1, 300: 40, 400: 54, 500: 67, 600: 80, 750: 100, 800: 107, 1000: 134}
RISES |= {1200: 161, 1300: 174, 1500: 201, 1600: 214, 2000: 152, 2500: 190, 3000: 102}
EDGES_MM = (125, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000)
NORMAL_UM = (30, 37, 40, 44, 49, 53, 58, 64, 70, 77, 84, 92)
H_UM = (15, 18, 20, 22, 24, 26, 29, 32, 35, 38, 42, 46)


@pytest.fixture
def rails(catalogue):
    return [guide.rail for guide in catalogue.families["curved"].parts]


@pytest.fixture
def listing(catalogue):
    return lambda *part: Listing(catalogue, catalogue.find(*part)[1])


@pytest.fixture
def allowed(listing):
    return lambda code: {each.id: (each.least_um, each.allowed_um) for each in listing(code).tolerances}


def test_every_size_has_its_radii(rails):
    expected = [
        (series, size, radius_mm)
        for series in ("HCR", "HMG")
        for size, radii in RADII.items()
        for radius_mm in radii
        if (series, size) != ("HMG", 12)
    ]
    assert [(rail.size.series, rail.size.size, rail.radius_mm) for rail in rails] == expected
    assert [rail.code for rail in rails if rail.on_request] == ["HMG35A+60/1300R"]


def test_every_row_is_consistent(rails):
    for rail in rails:
        size, half = rail.size, math.radians(rail.arc_deg / 2)
        assert rail.code == f"{size.code}+{rail.arc_deg:g}/{rail.radius_mm}R"
        assert 2 * rail.radius_mm * math.sin(half) == pytest.approx(
            CHORDS.get(rail.radius_mm, rail.radius_mm), abs=0.5
        )
        assert rail.radius_mm * (1 - math.cos(half)) == pytest.approx(RISES[rail.radius_mm], abs=0.51)
        assert (
            rail.on_request
            or 2 * rail.holes.first_deg + (rail.holes.number - 1) * rail.holes.pitch_deg == rail.arc_deg
        )
        assert rail.dynamic_n < rail.c0_n < 2 * rail.dynamic_n
        assert size.under_block_mm < size.rail_height_mm < size.height_mm < size.width_mm
        assert size.rail_width_mm < size.block_holes_across_mm < size.width_mm
        assert min(rail.block_mm.values()) == rail.block_mm["UU"]
        if size.runs_straight:
            assert size.c0_curve_n < rail.c0_n
            assert size.ma_curve_nm < size.ma_nm
            assert size.mc_curve_nm < size.mc_nm
            # A taper is as deep as the curve strays from the straight over its length, roughly.
            assert 0.03 < rail.taper_depth_mm * rail.radius_mm / size.taper_length_mm**2 < 0.06
        else:
            assert 4.8 < size.ma_pair_nm / size.ma_nm < 5.8
            solid_kg_m = size.rail_width_mm * size.rail_height_mm * 7.85e-3
            assert 0.78 < size.rail_kg_per_m / solid_kg_m < 0.88


def test_ratings_rise_with_size(rails):
    for smaller, larger in pairwise(rails):
        if smaller.size.series == larger.size.series:
            assert smaller.dynamic_n <= larger.dynamic_n
            assert smaller.c0_n <= larger.c0_n
            for name in (
                "ma_nm",
                "mb_nm",
                "mc_nm",
                "c0_curve_n",
                "ma_curve_nm",
                "mb_curve_nm",
                "mc_curve_nm",
            ):
                assert (getattr(smaller.size, name) or 0) <= (getattr(larger.size, name) or 0)


def test_errata_reach_their_parts(catalogue, listing):
    codes = [guide.code for guide in catalogue.families["curved"].parts]
    reached = {erratum.pk for code in codes for erratum in catalogue.errata_for(code)}
    assert reached == {each.pk for each in catalogue.errata if each.applies_to.startswith(("HCR", "HMG"))}
    assert ("60°", "30°") in {(each.printed, each.used) for each in listing("HCR65A 2+30/3000R 4T").errata}


def test_a_700_mm_rail_allows_64_um_or_32_in_class_h(allowed):
    assert allowed("HCR25A+40.1/1000R")["top_parallelism"] == (None, 64)
    assert allowed("HCR25A+40.1/1000R H")["top_parallelism"] == (None, 32)


@pytest.mark.parametrize("band", range(len(EDGES_MM)))
def test_a_parallelism_band_includes_its_upper_end(rails, band):
    hcr, hmg, edge_mm = rails[0].size, rails[-1].size, EDGES_MM[band]
    for size, accuracy, column in ((hcr, "", NORMAL_UM), (hcr, "H", H_UM), (hmg, "", NORMAL_UM)):
        assert (
            parallelism_um(size, accuracy, edge_mm - 20)
            == parallelism_um(size, accuracy, edge_mm)
            == column[band]
        )
        assert parallelism_um(size, accuracy, edge_mm + 0.01) == (*column, None)[band + 1]


def test_beyond_the_table_parallelism_is_stated_for_one_piece(listing):
    whole, piece = (listing(code).tolerances[0] for code in ("HCR25A+60/500R 3T", "HCR25A+60/500R 6T"))
    assert (whole.allowed_um, whole.note.key) == (84, "over_whole_rail")
    assert (piece.allowed_um, piece.note.key) == (58, "over_one_piece")


def test_accuracy_clearance_and_joint_steps(allowed):
    assert allowed("HCR45A C1+60/800R H") == {
        "top_parallelism": (None, 35),
        "height": (None, 200),
        "height_difference": (None, 40),
        "radial_clearance": (-25, -10),
    }
    assert allowed("HMG25A+60/500R") == {
        **dict.fromkeys(("top_parallelism", "lateral_parallelism"), (None, 58)),
        **dict.fromkeys(("height", "width"), (None, 100)),
        **{"height_difference": (None, 20), "width_difference": (None, 30), "radial_clearance": (-6, 3)},
        **{"joint_side_step": (None, 10), "joint_top_step": (None, 20), "joint_gap": (None, 700)},
    }


def test_every_envelope_has_the_catalogue_s_dimensions(rails, listing):
    for rail in rails:
        size, (plan, section, block) = rail.size, listing(rail.code).envelope.views
        assert section.extents[2:4] == (size.width_mm, size.height_mm)
        assert block.extents[2:4] == (rail.block_mm["UU"], size.width_mm)
        outer_chord_mm = CHORDS.get(rail.radius_mm, rail.radius_mm) * (
            1 + size.rail_width_mm / 2 / rail.radius_mm
        )
        assert plan.dimensions[0].length_mm == pytest.approx(outer_chord_mm, abs=0.51)
        assert plan.dimensions[2].length_mm == pytest.approx(rail.radius_mm)
        assert sum(isinstance(shape, Hole) for shape in plan.shapes) == (
            rail.holes.number if rail.holes else 0
        )


def test_the_envelope_of_thk_s_oval(listing):
    plan = listing("HMG15A 2 UU C1+1000L T+60/150R 6T+60/300R 6T-II").envelope.views[0]
    assert [each.length_mm for each in plan.dimensions] == pytest.approx([500 + 615, 615, 150, 300])
    assert sum(isinstance(shape, Hole) for shape in plan.shapes) == 6 * 3 + 6 * 5
