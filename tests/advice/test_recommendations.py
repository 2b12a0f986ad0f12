"""The order of the matches, their objections and the picks."""

from decimal import Decimal

import pytest

from configurator.display.lives import life_text
from tests.advice.conftest import objections
from tests.advice.ordinary import FIRST_THIRTY, SIXTY_MORE, axis, high, pull_out, slide, timed, track

# For these the catalogues hold nothing better, and the results say why.
NO_FLAWLESS_PART = {
    "oval pallet": "one HMG15 block is too weak in the curve",
    "corner transfer": "one HMG15 block is too weak in the curve",
    "freezer basket": "below the range of every standard grease",
    "galley stowage": "no aluminium rail has a rated life",
    "pass-through tray": "the two-way rails of this stroke are long or have a loose member",
    "coffee machine": "only half-extension rails are this narrow",
}
ORDINARY = FIRST_THIRTY | SIXTY_MORE


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_application_gets_a_first_match_worth_offering(search, name):
    matches = search(ORDINARY[name]).matches
    flawless = [match for match in matches if match.verdict == "pass" and not match.objections]
    assert bool(flawless) == (name not in NO_FLAWLESS_PART)
    if flawless:
        assert matches[0] is flawless[0]
        assert (matches[0].mass_kg or 0) <= min(match.mass_kg or float("inf") for match in flawless)


@pytest.mark.parametrize(
    ("code", "application", "expected"),
    [
        ("TQAX26-0500", {"payload_kg": 10}, ["unasked_feature"]),
        ("TQAX26-0500", {"payload_kg": 10, "material": "stainless"}, []),
        ("DSD28-0610", {"payload_kg": 10}, ["unasked_feature"]),
        ("DSB28-0610", {"payload_kg": 10}, ["unasked_feature"]),
        ("DSB28-0610", {"payload_kg": 10, "lock": True}, []),
        ("LTF44-0450", {"payload_kg": 10}, ["unrated_life"]),
        ("DSS28-0770", {"stroke_mm": 500, "payload_kg": 10}, ["long_for_stroke"]),
        ("DSS28-0690", {"stroke_mm": 500, "payload_kg": 10}, []),
        ("DSS28-0770", {"stroke_mm": 500, "payload_kg": 10, "max_length_mm": 800}, []),
        ("H1116057N07301A", {"stroke_mm": 100, "payload_kg": 1, "speed_m_s": 0.26}, ["fast_screw"]),
        ("H1116057N07301A", {"stroke_mm": 100, "payload_kg": 1, "speed_m_s": 0.25}, []),
        (
            "H1116057N07301A",
            {"stroke_mm": 100, "payload_kg": 1, "speed_m_s": 0.26, "motor": {"max_speed_rpm": 6000}},
            [],
        ),
        (
            "H1116057N07301A",
            {"stroke_mm": 100, "payload_kg": 1, "motor": {"pilot_mm": 180, "bolt_circle_mm": 215}},
            ["no_kit"],
        ),
        ("GR9 400", {"stroke_mm": 100, "payload_kg": 850, "required_life_km": 1}, ["soft"]),
        ("GR9 500", {"stroke_mm": 410, "payload_kg": 10}, ["short_for_stroke"]),
        ("GR9 500", {"stroke_mm": 400, "payload_kg": 10}, []),
        ("HMG25A+60/500R", {"radius_mm": 500, "travel_deg": 30, "payload_kg": 5}, ["play_in_curves"]),
    ],
)
def test_objections(assess, code, application, expected):
    assert objections(assess(code, **application)) == expected


def test_the_api_gives_picks_and_objections_in_plain_words(post_json):
    duty = axis(300, 40, **timed(0.7, 25), **high(100))
    answer = post_json("select", duty).json()
    picks = answer["picks"]
    assert picks["recommended"] == answer["matches"][0]
    assert picks["recommended"]["objections"] == []
    assert picks["smallest"]["figures"]["mass_kg"] < picks["recommended"]["figures"]["mass_kg"]
    assert picks["smallest"]["objections"]
    assert picks["cheapest"] is None  # sample prices choose nothing
    worn = axis(300, 40, **timed(0.5, 50), **high(100))
    assessed = post_json("check", {"code": "K0612105P04701A", "application": worn}).json()
    assert {"id": "short_life", "text": "lasts 143\N{NO-BREAK SPACE}h at this rate"} in assessed["objections"]


def test_a_low_price_does_not_outweigh_an_objection(search):
    def price_of(rail):
        return Decimal(1 if rail.material == "stainless" else 100)

    selection = search(pull_out(500, 20), price_of)
    assert selection.matches[0].part.material == "steel"
    assert selection.picks.cheapest.part.material == "stainless"
    chosen = [pick.part.code for pick in selection.picks if pick]
    assert len(chosen) == len(set(chosen))


def test_reviews_rank_by_how_little_is_in_doubt(search):
    matches = search(slide(100, 30, max_deflection_mm=0.01, orientation="wall")).matches
    counts = [
        sum(check.status == "review" for check in match.method.assess(match.part, False).checks)
        for match in matches
        if not match.objections
    ]
    assert counts == sorted(counts)
    assert counts[0] < counts[-1]


def test_the_recommendation_says_why_it_beats_the_lighter_part(client, db):
    page = client.get(
        "/size/axis/results/?stroke_mm=300&payload_kg=40&move_time_s=0.7&cycles_per_minute=25&centre_of_gravity_mm.z=100"
    )
    assert "is lighter, but " in page.text
    assert "Smallest" in page.text


def test_a_far_too_big_curved_guide_comes_with_the_neighbouring_radius(search):
    selection = search(track(2000, 60, travel_deg=90, blocks=2, block_spacing_mm=400))
    assert selection.matches[0].part.code.startswith("HCR65A UU")
    offers = [
        (miss.assessment.part.rail.size.code, miss.changes, miss.verdict_after)
        for miss in selection.near_misses
    ]
    assert offers == [("HCR45A", {"radius_mm": 1600}, "pass"), ("HCR25A", {"radius_mm": 1000}, "pass")]
    assert not search(track(2000, 4000, travel_deg=90, blocks=2, block_spacing_mm=400, **high(0))).near_misses


def test_one_weak_block_is_remedied_by_a_second(search):
    miss = search(FIRST_THIRTY["oval pallet"]).near_misses[0]
    assert (miss.changes, miss.verdict_after) == ({"blocks": 2}, "pass")


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (2.19e10, "km", "over 100,000 km"),
        (8512, "km", "8,512 km"),
        (81_234, "openings", "81,200 openings"),
        (3.5e7, "cycles", "35 million cycles"),
        (4e6, "h", "over 100,000 h"),
    ],
)
def test_a_life_reads_as_people_say_it(value, unit, text):
    assert life_text(value, unit).replace("\N{NO-BREAK SPACE}", " ") == text


def test_a_figure_with_no_limit_is_not_shown_as_a_pass(dossier):
    plain = {shown.check.id: shown.is_plain for shown in dossier("DSS43-0690", payload_kg=50).checks}
    assert (plain["deflection"], plain["life"], plain["static_load"]) == (True, True, False)


def test_a_fast_screw_is_a_drawback_until_the_motors_speed_is_stated(assess):
    duty = {"stroke_mm": 300, "payload_kg": 5, "speed_m_s": 0.5, "motor.rated_torque_nm": 2}  # 6,000 rpm
    assert "fast_screw" in objections(assess("K0612055P04701A", **duty))
    assert "fast_screw" not in objections(assess("K0612055P04701A", **duty, **{"motor.max_speed_rpm": 6000}))


def test_a_rail_of_twice_its_stroke_loses_to_one_with_a_lesser_drawback(search):
    tray = {"kind": "telescopic", "stroke_mm": 600, "payload_kg": 80, "double_stroke": True}
    assert search(tray).matches[0].part.length_mm < 900


@pytest.mark.parametrize(
    "application",
    [
        {"kind": "curved", "radius_mm": 500, "travel_deg": 90, "rails": 2, "rail_spacing_mm": 250},
        {"kind": "curved", "radius_mm": 500, "arc_deg": 360, "rails": 2, "rail_spacing_mm": 250},
        {"kind": "stage", "stroke_mm": 1600},
        {"kind": "stage", "stroke_mm": 1600, "sliding": True},
        {"kind": "stage", "stroke_mm": 1200, "supply": "table"},
    ],
)
def test_a_match_keeps_its_verdict_in_a_check_and_on_its_page(client, post_json, application):
    application = {**application, "payload_kg": 30}
    matches = post_json("select", application).json()["matches"]
    assert matches
    for match in {match["series"]: match for match in matches}.values():
        part = {"code": match["code"], "options": match["options"]}
        assert post_json("check", {**part, "application": application}).json()["verdict"] == match["verdict"]
        query = {name: int(value) if value is True else value for name, value in application.items()}
        query |= {f"option.{name}": value for name, value in match["options"].items()}
        page = client.get(f"/size/{query.pop('kind')}/part/", {**query, "code": match["code"]})
        assert page.context["dossier"].assessment.verdict == match["verdict"]
