"""Figures that no shipped series has must count all the same."""

import pytest

from calculations.application import Point
from calculations.checks import Status
from calculations.selection import select
from catalog.sheets import checked_rows
from catalog.snapshot import Catalogue
from catalog.trial import rule_problems
from configurator.parts.answers import assessment_answer
from configurator.parts.dossier import Dossier
from tests.series.copies import copy_of

SUITING = {
    "DSS": ("XQ43-0690", {"stroke_mm": 700}),
    "TLR": ("XQ43-0690", {"stroke_mm": 700}),
    "HVC": ("XQ050-0500", {"stroke_mm": 500}),
    "LRS": ("XQ71-0400", {"stroke_mm": 400}),
    "TT": ("XQ1516055P11201A", {"stroke_mm": 700}),
    "TR": ("XQ6 310", {"stroke_mm": 150}),
    "HCR": ("XQ25A+60/1000R", {"radius_mm": 1000, "arc_deg": 60}),
    "HMG": ("XQ25A+60/500R", {"radius_mm": 500, "arc_deg": 180, "straight_mm": 1000}),
}
MOVING = {"speed_m_s": 0.15, "acceleration_m_s2": 1}


@pytest.fixture
def sized(catalogue):
    shipped = catalogue.rows

    def size(series, cells, emptied=(), **inputs):
        rows = checked_rows(copy_of(series, **cells) | {sheet: [] for sheet in emptied})
        every = [*(each for each in shipped if each.series.code == "RM/RV"), rows]  # a table's needle rails
        assert rule_problems(rows, every) == []
        catalogue, (code, suiting) = Catalogue(every), SUITING[series]
        products, part = catalogue.find(code)
        inputs = {"payload_kg": 5, "centre_of_gravity_mm": Point(), **suiting, **inputs}
        dossier = Dossier(catalogue, part, products.method(products.application_type(**inputs)))
        assert assessment_answer(dossier).checks
        assert all(shown.legend is not None for shown in dossier.checks)
        found = [match.verdict for match in select(dossier.method, [part]).matches] or [Status.FAIL]
        assert found == [dossier.assessment.verdict]
        return dossier

    return size


def failed(dossier):
    return [check.id for check in dossier.assessment.checks if check.status is Status.FAIL]


@pytest.mark.parametrize("series", ["DSS", "TT", "TR", "HCR"])
@pytest.mark.parametrize(
    ("column", "broken", "kept", "check"),
    [
        ("max_speed_m_s", 0.1, 0.25, "series_speed"),
        ("max_acceleration_m_s2", 0.5, 1.1, "series_acceleration"),
        ("max_temperature_c", 15, 25, "series_temperature"),
        ("min_temperature_c", 25, 15, "series_temperature"),
    ],
)
def test_a_series_own_limits_hold_in_every_family(sized, series, column, broken, kept, check):
    dossier = sized(series, {f"series__{column}": broken}, **MOVING)
    assert failed(dossier) == [check]
    assert dossier.assessment.check(check).source == "Acme XQ"
    assert dossier.facts.limits[column] == broken
    assert failed(sized(series, {f"series__{column}": kept}, **MOVING)) == []


@pytest.mark.parametrize("series", ["DSS", "TLR", "LRS", "HVC"])
def test_a_sizes_own_speed_limit_holds_under_every_method(sized, series):
    assert failed(sized(series, {"sizes__max_speed_m_s": 0.1}, **MOVING)) == ["speed"]


@pytest.mark.parametrize(("cells", "temperature_c"), [({"min": 30}, 25), ({"max": 5}, 10)])
def test_a_range_that_leaves_out_room_temperature_holds(sized, cells, temperature_c):
    cells = {f"sizes__{end}_temperature_c": value for end, value in cells.items()}
    assert failed(sized("DSS", cells, temperature_c=temperature_c)) == ["temperature"]


def test_a_stated_life_below_the_methods_10000_cycles_holds(sized):
    assert failed(sized("LRS", {"sizes__endurance_cycles": 6000}, required_life_cycles=9000)) == ["life"]


def test_a_track_that_is_weaker_on_its_straight_is_judged_there(sized):
    """600 kg on 15,000 N is a safety of 2.55, where 3.5 is needed."""
    cells = {"rails__c0_n": 15_000, "sizes__c0_curve_n": 30_000}
    cells |= {f"sizes__m{axis}{place}_nm": 100 for axis in "abc" for place in ("", "_curve")}
    check = sized("HMG", cells, payload_kg=600).assessment.check("straight_load")
    assert (check.status, round(check.value, 2)) == (Status.FAIL, 2.55)


def test_a_guide_that_is_weak_sideways_lives_by_its_own_ratings(sized):
    """P = 490.5 + 6000 × 49.05 / 300 = 1471.5 N, and L = 100 × (6000 / (1471.5 × 2))³ = 847 km."""
    ratings = {"fy_static_n": 4000, "fy_dynamic_n": 2400, "fz_static_n": 10_000, "fz_dynamic_n": 6000}
    ratings |= {"mx_static_nm": 500, "mx_dynamic_nm": 300}
    cells = {f"sizes__{name}": value for name, value in ratings.items()}
    dossier = sized("TT", cells, payload_kg=50, centre_of_gravity_mm=Point(y=100), service_factor=2)
    assert dossier.assessment.figures["guide_life_km"] == pytest.approx(847, rel=0.002)


def test_a_curved_guide_needs_no_parallelism_and_no_holes(sized):
    cells = {f"rails__{name}": None for name in ("holes", "first_hole_deg", "hole_pitch_deg")}
    dossier = sized("HCR", cells, emptied=["parallelism"], max_parallelism_um=100)
    assert dossier.assessment.check("parallelism").status is Status.REVIEW
    assert "caps" not in [group.name for group in dossier.option_groups]
    assert dossier.envelope.views
    assert dossier.charts
