"""Slides that pass Rosa's formula although plain statics puts an element over its rating."""

import math

import pytest

G = 9.80665
SMOOTH = {"conditions": "smooth", "moving_mass_kg": 0}


def doubts(assessment):
    return {check.id: check.status for check in assessment.checks if check.status in ("review", "fail")}


def test_a_table_on_a_wall_is_rolled_by_the_lever_down_to_its_raceways(assess):
    # TR6 310: 22 rollers of 530 N, Q = 45 mm, and raceways 22.5 mm below the face.
    per_kg = 1.1 * G * (1 / 22 + (10 + 22.5) / (45 * 11))
    use = {"stroke_mm": 10, "orientation": "wall", "centre_of_gravity_mm": {"z": 10}, **SMOOTH}
    within, beyond = (assess("TR6 310", payload_kg=share * 530 / per_kg, **use) for share in (0.99, 1.01))
    assert (doubts(within), doubts(beyond)) == ({}, {"cautious_load": "review"})
    assert within.check("cautious_load").value == pytest.approx(0.99 * 530)
    rosas_n = 1.1 * G * beyond.application.payload_kg * (1 / 22 + 10 / (45 * 11))
    assert beyond.figures["element_load_n"] == pytest.approx(rosas_n)


def test_an_upright_carriage_is_pitched_by_the_same_lever(assess):
    # TRKD6: 22 balls over 60 mm, 24 mm below the face.
    found = assess(
        "TRKD6 400", payload_kg=10, orientation="vertical", centre_of_gravity_mm={"z": 5}, **SMOOTH
    )
    assert found.check("cautious_load").value == pytest.approx(1.1 * 10 * G * (5 + 24) * 6 / (60 * 23))


def test_five_rollers_take_a_pitch_moment_twice_as_hard_as_rosa_has_it(assess):
    places_mm = [-24, -12, 0, 12, 24]  # GR6 100 over 66 mm keeps five, in a cage of 67 mm
    per_nm = 1.1 * 1000 * max(places_mm) / sum(x * x for x in places_mm)

    def pitched(share):
        return assess("GR6 100", stroke_mm=66, payload_kg=0.001, forces=[{"my_nm": share * 530 / per_nm}])

    assert (doubts(pitched(0.99)), doubts(pitched(1.01))) == ({}, {"cautious_load": "review"})
    assert pitched(1).figures["static_safety"] == pytest.approx(2 * 67 / 60, rel=1e-3)


def test_the_lever_and_the_end_of_the_stroke_add_up(assess):
    # GR6 300 over 200 mm: 23 rollers in 200 mm. With no spacing stated the pairs touch, 31 mm apart.
    found = assess(
        "GR6 300", stroke_mm=200, payload_kg=100, orientation="wall", centre_of_gravity_mm={"z": 0}
    )
    assert found.check("cautious_load").value == pytest.approx(100 * G * (2.5 / 23 + 7.5 / (31 * 11)))


def test_a_long_cage_with_no_force_along_its_face_needs_no_second_reading(assess):
    found = assess("GR6 300", stroke_mm=100, payload_kg=10, centre_of_gravity_mm={"x": 50})
    assert "cautious_load" not in [check.id for check in found.checks]


def test_beyond_the_longest_rail_a_note_offers_jointed_ones(assess):
    def is_offered(stroke_mm):
        return "jointed_rails" in [
            note.key for note in assess("GR9 1200", stroke_mm=stroke_mm, payload_kg=1).notes
        ]

    assert (is_offered(1200), is_offered(1201)) == (False, True)


@pytest.mark.parametrize("code", ["TR3 105", "TRKD6 400", "RM/RV 3115 100"])
def test_the_printed_working_gives_the_result(assess, code):
    use = {
        "stroke_mm": 50,
        "payload_kg": 5,
        "orientation": "wall",
        "acceleration_m_s2": 2,
        "rail_spacing_mm": 90,
    }
    for step in assess(code, centre_of_gravity_mm={"x": 9, "z": 20}, **use).check("cautious_load").steps:
        assert eval(step.expression.format(**step.terms), {"floor": math.floor}) == pytest.approx(step.result)
