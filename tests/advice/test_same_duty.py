"""The same duty, stated another way, gets the same verdict."""

import random

import pytest

from calculations.application import Point
from calculations.life import km_to_cycles
from configurator.families import FAMILIES
from tests.families.applications import some_candidates


def plain_methods(catalogue, kind, count):
    """With a stated centre of gravity and no motion, for a test to add its own."""
    chance, family = random.Random(kind), FAMILIES[kind]
    for _ in range(count):
        values = dict(family.start) | {"centre_of_gravity_mm.z": chance.uniform(0, 60)}
        values = {name: value for name, value in values.items() if name not in ("move_time_s", "speed_m_s")}
        values["payload_kg"] *= 10 ** chance.uniform(-0.7, 0.7)
        if "stroke_mm" in values:
            values["stroke_mm"] *= chance.uniform(0.3, 1.5)
        method = catalogue.families[kind].method(family.application(values))
        fitting = method.shortlist(catalogue.families[kind].candidates(method.application))
        yield (
            chance,
            method,
            chance.sample(list(fitting), min(8, len(fitting))) or some_candidates(catalogue, method, 2),
        )


def verdicts(method, parts, **changes):
    changed = method.changed(**changes)
    return [changed.assess(part, explains=False).verdict for part in parts]


@pytest.mark.parametrize("kind", FAMILIES)
def test_a_cycle_rate_is_its_move_time(catalogue, kind):
    seen = set()
    for chance, method, parts in plain_methods(catalogue, kind, 25):
        rate = 10 ** chance.uniform(0, 2.2)
        by_rate = verdicts(method, parts, cycles_per_minute=rate)
        assert by_rate == verdicts(method, parts, cycles_per_minute=rate, move_time_s=30 / rate)
        assert by_rate == verdicts(method, parts, move_time_s=30 / rate, dwell_s=0.0)
        seen.update(by_rate)
    assert {"pass", "fail"} <= seen


@pytest.mark.parametrize("kind", FAMILIES)
def test_a_life_in_cycles_hours_or_kilometres(catalogue, kind):
    seen = set()
    for chance, method, parts in plain_methods(catalogue, kind, 25):
        method, life_km = method.changed(cycles_per_minute=2.0), 10 ** chance.uniform(0.5, 6)
        cycles = km_to_cycles(life_km, method.application.stroke_mm)
        by_cycles = verdicts(method, parts, required_life_cycles=cycles)
        assert by_cycles == verdicts(method, parts, required_life_hours=cycles / 120)
        assert by_cycles == verdicts(method, parts, required_life_km=life_km)
        seen.update(by_cycles)
    assert len(seen) > 1


@pytest.mark.parametrize("kind", FAMILIES)
def test_leaving_an_input_out_never_passes_what_its_severe_value_would_not(catalogue, kind):
    passes = 0
    for chance, method, parts in plain_methods(catalogue, kind, 25):
        orientation = chance.choice(["horizontal", "vertical"])
        method = method.changed(
            centre_of_gravity_mm=None, speed_m_s=chance.uniform(0.05, 0.6), orientation=orientation
        )
        height_mm = 500 * (method.application.payload_kg / 500) ** (1 / 3)
        stated = {"centre_of_gravity_mm": Point(z=height_mm)}
        if kind != "telescopic":
            stated["acceleration_m_s2"] = method.application.speed_m_s / 0.05
        for left_out, severe in zip(verdicts(method, parts), verdicts(method, parts, **stated), strict=True):
            assert left_out != "pass" or severe == "pass"
            passes += left_out == "pass"
    assert passes > 10


def test_a_speed_beside_a_rate_still_implies_an_acceleration(assess):
    """100 mm in 0.353 s needs 4s/t² = 3.2 m/s² however fast the rail may run."""
    assessment = assess("ASN22-0210", stroke_mm=100, payload_kg=20, cycles_per_minute=85, speed_m_s=0.7)
    check = assessment.check("acceleration")
    assert (check.status, check.value) == ("fail", pytest.approx(3.21, abs=0.01))
