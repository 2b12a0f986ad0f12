"""An input that was left out is asked for only if its severe value would change the verdict."""

import pytest

from tests.advice.conftest import doubts
from tests.advice.ordinary import high

LIFT = {"stroke_mm": 300, "orientation": "vertical", "move_time_s": 2}


def test_a_pass_says_how_far_it_holds(dossier):
    shown = dossier("V1132107N08251A", **LIFT, payload_kg=60)
    assert shown.assessment.verdict == "pass"
    assert shown.assessment.check("centre_of_gravity").reason_values["height_mm"] == pytest.approx(
        247, abs=0.5
    )
    assert "holds with it up to 247" in shown.ranges[0]


def test_the_question_is_asked_where_the_answer_matters_and_the_figures_stay_those_stated(assess):
    asked, centred = (assess("K0612105P04701A", **LIFT, payload_kg=30, **more) for more in ({}, high(0)))
    assert doubts(asked) == {"centre_of_gravity": "centre_of_gravity_matters"}
    assert centred.verdict == "pass"
    assert asked.figures == centred.figures


def test_a_speed_with_no_acceleration_passes_where_a_hard_start_would(assess):
    assessment = assess("K0612105P04701A", stroke_mm=300, payload_kg=2, speed_m_s=0.2)
    assert assessment.verdict == "pass"
    assert assessment.check("acceleration").reason_values == {"acceleration_m_s2": pytest.approx(4)}


def test_the_acceleration_is_asked_for_where_a_hard_start_overloads(assess):
    duty = {"stroke_mm": 300, "payload_kg": 60, "speed_m_s": 0.5, **high(150)}
    assert doubts(assess("K0612105P04701A", **duty)) == {"acceleration": "acceleration_matters"}
    assert assess("K0612105P04701A", **duty, acceleration_m_s2=1).verdict == "pass"


def test_a_pull_out_is_not_asked_for_its_acceleration(assess):
    assert "acceleration" not in [
        check.id for check in assess("DSS43-0690", payload_kg=50, speed_m_s=0.2).checks
    ]


def test_a_slide_whose_acceleration_is_left_out_gets_end_plates_for_a_hard_start(dossier):
    def end_piece(**motion):
        shown = dossier("GR9 400", stroke_mm=100, payload_kg=5, speed_m_s=0.6, **motion)
        assert shown.assessment.verdict == "pass"
        return shown.products.as_ordered(shown.part, shown.assessment.application).options["end_piece"]

    assert (end_piece(), end_piece(acceleration_m_s2=2)) == ("GB", "GA")


def test_the_field_stands_beside_the_question_and_its_answer_counts(client, db):
    query = "code=K0612105P04701A&stroke_mm=300&payload_kg=30&orientation=vertical&move_time_s=2"
    assert 'id="answer-centre_of_gravity"' in client.get(f"/size/axis/part/?{query}").text
    answered = client.get(f"/size/axis/part/?{query}&centre_of_gravity_mm.z=&centre_of_gravity_mm.z=10")
    assert answered.context["dossier"].assessment.verdict == "pass"


def test_of_loose_rails_on_a_wall_those_come_first_that_would_hold_at_any_spacing(search, assess):
    duty = {"stroke_mm": 100, "payload_kg": 60, "orientation": "wall"}
    best = search({"kind": "stage", "supply": "rails", **duty}).matches[0].part
    closest = assess(best.code, **duty, **high(247), rail_spacing_mm=best.row.size.width_mm)
    assert closest.check("static_load").status == "pass"


def test_a_centre_with_no_height_is_still_asked_for_it_also_after_a_link(client, db, assess):
    lift = {**LIFT, "payload_kg": 30, "centre_of_gravity_mm.y": 5}
    assert doubts(assess("K0612105P04701A", **lift)) == {"centre_of_gravity": "centre_of_gravity_matters"}
    assert assess("K0612105P04701A", **lift, **high(0)).verdict == "pass"
    page = client.get("/size/axis/results/", lift)
    assert "centre_of_gravity_mm.y=5" in page.context["results"].best.url
    assert "centre_of_gravity_mm.z" not in page.context["results"].best.url
