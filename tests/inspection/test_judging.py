"""Expected values are worked by hand from the rules in docs/inspection.md."""

import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.inspection import Reading, inspect, suggested_positions_mm
from calculations.tolerances import Tolerance

ROLL = Tolerance(id="x", allowed_um=50, source="", is_traced=True)
HEIGHT = Tolerance(id="x", allowed_um=100, source="")
FLATNESS = Tolerance(id="x", allowed_um=4, source="", is_unsigned=True)
CLEARANCE = Tolerance(id="x", least_um=-16, allowed_um=-6, source="")
WHOLE_RUN = list(range(0, 701, 20))


def judged(tolerance, readings, stroke_mm=710):
    return inspect([tolerance], {"x": readings}, stroke_mm).findings[0]


def run(positions_mm, value=5):
    return [Reading(value, position_mm) for position_mm in positions_mm]


@pytest.mark.parametrize(
    ("tolerance", "values", "measured", "status"),
    [
        (HEIGHT, [100], 100, "pass"),
        (HEIGHT, [-100], -100, "pass"),
        (HEIGHT, [20, -100.001, 90], -100.001, "fail"),
        (FLATNESS, [-3], 3, "pass"),
        (FLATNESS, [-3, 3], 6, "fail"),
        (FLATNESS, [1, 4, 2], 4, "pass"),
        (CLEARANCE, [-16, -7], -16, "pass"),
        (CLEARANCE, [-15, -5], -5, "fail"),
        (CLEARANCE, [0], 0, "fail"),
        (CLEARANCE, [10], 10, "fail"),
        (HEIGHT, [20, None], 20, "incomplete"),
        (HEIGHT, [120, None], 120, "fail"),
        (HEIGHT, [], None, "incomplete"),
        (Tolerance(id="x", allowed_um=0.7 * 700, source=""), [490], 490, "pass"),  # 489.99999999999994
    ],
)
def test_the_worst_reading_is_held_against_the_band(tolerance, values, measured, status):
    finding = judged(tolerance, [Reading(value) for value in values])
    assert (finding.measured, finding.status) == (measured, status)


@pytest.mark.parametrize(
    ("positions_mm", "stroke_mm", "reason"),
    [
        (WHOLE_RUN, 710, None),
        (WHOLE_RUN, 720, None),
        (WHOLE_RUN, 720.1, "short_run"),
        (WHOLE_RUN[::-1], 710, None),
        (WHOLE_RUN + [at + 0.002 for at in WHOLE_RUN[::-1]], 710, None),
        ([*WHOLE_RUN, 720], 710, None),
        (WHOLE_RUN[:-1], 710, "short_run"),
        (WHOLE_RUN[1:], 710, "short_run"),
        (WHOLE_RUN[:18] * 2, 710, "short_run"),
        (WHOLE_RUN[:10] + WHOLE_RUN[11:], 710, "gap"),
        ([0, 20, 40, 700], 710, "gap"),
        ([0, 710], 710, "too_few_positions"),
        ([700] * 36, 710, "too_few_positions"),
        ([0, 240, 480], 710, "coarse_pitch"),
        (range(0, 701, 100), 710, None),
        ([0, 20, 40], 46, None),
        ([0, 50, 100], 110, None),
        ([0, 100, 200, 300], 310, None),
        ([at / 1000 for at in WHOLE_RUN], 710, "short_run"),  # metres
        (range(0, 1001, 20), 710, "beyond_stroke"),
        ([at - 350 for at in WHOLE_RUN], 710, "beyond_stroke"),
        ([None], 710, "no_positions"),
        (WHOLE_RUN, None, "stroke_unknown"),
    ],
)
def test_a_run_passes_only_if_it_covers_the_stroke(positions_mm, stroke_mm, reason):
    finding = judged(ROLL, run(positions_mm), stroke_mm)
    assert (finding.reason and finding.reason.key) == reason
    assert finding.status == ("incomplete" if reason else "pass")


@pytest.mark.parametrize(("step_um", "status"), [(23, "pass"), (23.1, "fail")])
def test_a_screw_inside_its_band_can_still_vary_too_much(step_um, status):
    screw = replace(ROLL, most_variation=(300, 23))
    assert judged(screw, [Reading(at * 23 / 300 - 25, at) for at in WHOLE_RUN]).status == "pass"
    assert judged(screw, [Reading(step_um * (at == 700), at) for at in WHOLE_RUN]).status == status


def test_a_part_passes_only_on_evidence():
    optional = Tolerance(id="optional", allowed_um=5, source="", is_optional=True)
    mounting = Tolerance(id="mounting", allowed_um=5, source="", is_inspected=False)
    good = {"x": [Reading(1)]}
    assert inspect([HEIGHT, optional, mounting], good, None).verdict == "pass"
    assert inspect([HEIGHT, optional], good | {"optional": [Reading(6)]}, None).verdict == "fail"
    assert inspect([HEIGHT, optional], {"optional": [Reading(6)]}, None).verdict == "fail"
    assert inspect([optional], {}, None).verdict == "incomplete"
    assert inspect([], good, None).verdict == "incomplete"
    with pytest.raises(ValueError, match="not finite"):
        judged(HEIGHT, [Reading(1), Reading(math.nan)])


@given(
    st.lists(st.none() | st.integers(-6000, 6000).map(lambda value: value / 100), min_size=36, max_size=36)
)
def test_a_whole_run_passes_exactly_when_every_point_is_there_and_within_the_band(values):
    finding = judged(ROLL, list(map(Reading, values, WHOLE_RUN)))
    assert (finding.status == "pass") == all(value is not None and abs(value) <= 50 for value in values)


@given(st.integers(2, 4000))
def test_the_suggested_positions_cover_any_stroke(stroke_mm):
    assert judged(ROLL, run(suggested_positions_mm(stroke_mm)), stroke_mm).status == "pass"


def test_position_errors_are_the_mean_of_out_and_back():
    readings = [Reading(1, 0), Reading(-4, 20), Reading(-7, 20), Reading(2, 0)]
    assert inspect([ROLL], {"x": readings}, 20).position_errors() == [(0, 1.5), (20, -5.5)]
