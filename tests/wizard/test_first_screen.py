"""What the part page says first, and what a row of results shows."""

import pytest

from configurator.families import FAMILIES
from configurator.parts import links

TRAY = {"stroke_mm": 700, "payload_kg": 100, "speed_m_s": 0.1, "acceleration_m_s2": 0.5}


@pytest.mark.parametrize(
    ("changes", "sentence"),
    [
        ({}, "It passes every check. Its tightest check is"),
        ({"speed_m_s": None, "acceleration_m_s2": None}, "It passes every check that could be made."),
        ({"speed_m_s": 0.5}, "It may suit, once an engineer has confirmed “Speed”."),
        (
            {"stroke_mm": 800, "temperature_c": 200},
            "It does not suit this application: it fails “Stroke” and “Temperature”.",
        ),
    ],
)
def test_the_verdict_is_a_sentence(dossier, changes, sentence):
    assert dossier("DSS43-0690", **TRAY | changes).verdict_sentence.startswith(sentence)


def test_a_life_that_is_not_rated_says_so_among_the_three_figures(dossier):
    figures = dossier("HGT080-0800", **TRAY).headline_figures
    assert [figure.name for figure in figures] == ["static_safety", "life_cycles", "deflection_mm"]
    assert figures[1].text == "Not rated"


@pytest.mark.parametrize(
    ("units", "size"), [("metric", "120 × 28 × 690 mm"), ("inch", "4.72 × 1.1 × 27.2 in")]
)
def test_a_row_has_the_picture_and_the_outer_size(client, db, units, size):
    client.cookies["units"] = units
    page = client.get("/size/telescopic/results/?stroke_mm=700&payload_kg=250&series=DSS").text
    assert 'src="/part/picture.svg?code=DSS43-0690"' in page
    assert size.replace(" ", "\xa0") in page


def test_an_estimated_size_is_labelled(dossier):
    assert dossier("T1012055P06461A", payload_kg=5).outer_size.is_estimate  # no height is printed
    assert not dossier("TV01 200/100", payload_kg=5).outer_size.is_estimate


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_only_the_part_page_names_the_viewer(client, db, family):
    start = family.application(family.start)
    for page in (family.steps[0].slug, "results"):
        assert "viewer" not in client.get(links.page_url(page, start)).text


def test_the_outer_size_says_what_it_covers(dossier):
    ring = dossier("HCR25A+60/1000R", radius_mm=1000, travel_deg=360, payload_kg=5)
    assert ring.outer_size.text.endswith("6,283\xa0mm along the rail")
    with_kit = dossier("H1116057N06001A", {"motor_kit": "G001200"}, payload_kg=5)
    assert with_kit.outer_size.text.endswith("600\xa0mm without the motor kit")


def test_a_part_that_has_become_too_short_offers_a_longer_one_of_its_series(client, db):
    page = client.get("/size/axis/part/?code=V0616167N09601A&stroke_mm=800&payload_kg=20")
    sibling = page.context["sibling"]
    assert (sibling.part.series, sibling.part.stroke_mm) == ("TV", 800)
    assert client.get(sibling.url).context["dossier"].assessment.verdict == "pass"
    assert (
        "Take this one"
        not in client.get("/size/axis/part/?code=V0616167N09601A&stroke_mm=9000&payload_kg=20").text
    )
