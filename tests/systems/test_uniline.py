"""The ratings typed here are made up; the expected values are worked by hand from them."""

import io
import random
from urllib.parse import urlencode

import pytest
from pypdf import PdfReader

from calculations.application import InputError
from calculations.methods.axis.uniline import SLIDERS, UnilineMethod
from configurator.families.inputs import Choice, Number
from configurator.systems.system import SYSTEM
from configurator.systems.uniline import UNILINE, UnilineDossier

G = 9.80665
TYPED = {
    **{"stroke_mm": 1500, "payload_kg": 20, "centre_of_gravity_mm.x": 100, "face_height_mm": 0},
    **{"c0_radial_n": 4000, "c0_axial_n": 1500, "dynamic_n": 8000, "mx_nm": 25, "my_nm": 60, "mz_nm": 100},
    **{"belt_n": 1000, "pulley_mm": 40, "no_load_torque_nm": 0.2},
}


def check(**changes):
    return UnilineDossier(UnilineMethod(UNILINE.application(TYPED | changes))).assessment


@pytest.mark.parametrize(
    ("slider", "my_nm", "mz_nm", "contact"),
    [
        ({}, 60, 100, 1),
        ({"slider": "A55L", "slider_mm": 420}, 164, 478, 0.8),
        ({"slider": "ED75L", "slider_mm": 710}, 2348, 852 * (1 + 270 / 155), 0.8),
        ({"slider": "A55D", "slider_mm": 450}, 337.5, 978, 0.8),
        ({"slider": "A100D"}, 2851, 4950, 0.8),
    ],
)
def test_moments_static_safety_and_life(slider, my_nm, mz_nm, contact):
    figures = check(**slider).figures
    ratio = 20 * G / 1500 + 20 * G * 0.1 / my_nm
    assert (figures["my_nm"], figures["mz_nm"], figures["static_safety"]) == pytest.approx(
        (my_nm, mz_nm, 1 / ratio)
    )
    assert figures["life_km"] == pytest.approx(100 * (8000 / (ratio * 4000) * contact / 2) ** 3)


def test_the_belt_and_the_torque_of_a_lift():
    assessment = check(orientation="vertical", carriage_kg=1, speed_m_s=1, acceleration_m_s2=3)
    force_n = 21 * (G + 3)
    assert (assessment.check("belt").value, assessment.check("belt").limit) == pytest.approx(
        (1000 / force_n, 2.2)
    )
    assert assessment.figures["peak_torque_nm"] == pytest.approx(0.2 + force_n * 0.02)
    assert check().check("belt").limit == 1.7
    for step in (step for each in assessment.checks for step in each.steps):
        assert eval(
            step.expression.format(**{name: f"({value})" for name, value in step.terms.items()})
        ) == pytest.approx(step.result)


@pytest.mark.parametrize(("speed_m_s", "safety"), [(0.9, 1.4), (2, 1.7), (5, 2.2)])
def test_speed_raises_the_belts_safety_even_in_smooth_conditions(speed_m_s, safety):
    assert check(conditions="smooth", speed_m_s=speed_m_s, service_factor=1).check("belt").limit == safety


def test_the_report_holds_the_typed_ratings_and_the_working(client, db):
    assert "/uniline/report/?" in client.get(f"/uniline/?{urlencode(TYPED)}").content.decode()
    pdf = PdfReader(io.BytesIO(client.get(f"/uniline/report/?{urlencode(TYPED)}").content))
    text = " ".join(page.extract_text() for page in pdf.pages)
    for words in ("Radial, C0rad", "Safety of the belt", "/uniline/?"):
        assert words in text
    assert "Bill of materials" not in text


def test_a_report_of_bad_inputs_leads_back_to_them(client, db):
    assert client.get("/uniline/report/?stroke_mm=nan").url == "/uniline/?stroke_mm=nan"


def test_a_short_stroke_needs_its_factor():
    assert check(stroke_mm=500, required_life_km=1).check("life").status == "review"
    assert check(stroke_mm=500, stroke_factor=0.5).figures["life_km"] == pytest.approx(
        check().figures["life_km"] / 8
    )


@pytest.mark.parametrize("missing", ["c0_radial_n", "mx_nm", "mz_nm", "belt_n"])
def test_nothing_passes_on_a_rating_that_was_not_typed(missing):
    assert (check().verdict, check(**{missing: None}).verdict) == ("pass", "review")


@pytest.mark.parametrize("slider_mm", [300, 415])
def test_a_slider_that_is_not_made_is_refused(slider_mm):
    with pytest.raises(InputError, match="slider_mm"):
        check(slider="A55L", slider_mm=slider_mm)


def test_a_double_slider_takes_more_than_the_long_one():
    for code, slider in SLIDERS.items():
        if code.endswith("L"):
            assert 2 < SLIDERS[code[:-1] + "D"].my_nm / slider.my_nm < 3.5
            assert 2 < SLIDERS[code[:-1] + "D"].mz_nm / slider.mz_nm < 3.5


@pytest.mark.parametrize(("family", "base"), [(UNILINE, UNILINE.start | TYPED), (SYSTEM, SYSTEM.start)])
def test_no_extreme_input_breaks_either_page(client, db, family, base):
    chance = random.Random(1)
    inputs = [each for section in family.sections if not section.repeats for each in section.inputs]
    for _ in range(25):
        values = dict(base)
        for each in chance.sample(inputs, 4):
            if isinstance(each, Number):
                values[each.name] = chance.choice([f"{each.least:.9f}", f"{each.most:.0f}", ""])
            elif isinstance(each, Choice):
                values[each.name] = chance.choice(list(each.choices))
        response = client.get(f"/{family.kind}/?{urlencode(values)}", headers={"HX-Request": "true"})
        assert response.status_code == 200
        assert b"<html" not in response.content
        assert b"NaN" not in response.content


@pytest.mark.parametrize(("stroke_mm", "status"), [(5700, "pass"), (5701, "review")])
def test_a_stroke_beyond_one_piece_needs_review(stroke_mm, status):
    assert check(slider="A55L", stroke_mm=stroke_mm).check("stroke").status == status


def test_the_belt_must_also_hold_a_heavy_slider_until_its_mass_is_typed():
    lift = {"slider": "A55L", "orientation": "vertical", "payload_kg": 10, "static_safety": 2, "belt_n": 300}
    assert check(**lift).check("belt").reason == "slider_mass_matters"  # 2 × (10 + 10) kg × g = 392 N
    assert check(**lift, carriage_kg=2).check("belt").status == "pass"  # 2 × 12 kg × g = 235 N


def test_a_stroke_factor_that_was_left_out_is_asked_for_where_it_could_wear_the_axis_out():
    short = {"slider": "A55L", "stroke_mm": 200, "payload_kg": 70, "centre_of_gravity_mm.x": 0}
    # 100 km × (8000 N × 0.8 / (1831 N × 2))³ is 1.3 million cycles, and 0.2³ of that is 10,700.
    assert check(**short, dynamic_n=8000).check("life").status == "not_rated"
    assert check(**short, dynamic_n=7500).check("life").status == "review"
