"""Cases that no engineer would sign, each held to the check that must catch it."""

import pytest

from tests.advice.conftest import doubts
from tests.advice.ordinary import high, ramped, timed

SMALL_MOTOR = {"rated_torque_nm": 0.05, "peak_torque_nm": 0.15, "inertia_kg_m2": 1e-5}
LIFTING_MOTOR = {"rated_torque_nm": 0.08, "peak_torque_nm": 0.2, "inertia_kg_m2": 2e-5}
OUTBOARD = {"centre_of_gravity_mm": {"x": 0, "y": 400, "z": 0}}
WALL_OVAL = {"radius_mm": 500, "arc_deg": 360, "straight_mm": 4000, "orientation": "wall", **high(0)}

CASES = [
    ("TQN40-0690", {"stroke_mm": 690, "payload_kg": 130, "cycles_per_minute": 6}, "life", "review"),
    (
        "K0612105P04701A",
        {"stroke_mm": 300, "payload_kg": 40, **timed(0.5, 50), **high(100)},
        "life",
        "review",
    ),
    ("TR9 610", {"stroke_mm": 550, "payload_kg": 700, "required_life_km": 3000}, "life", "review"),
    ("ASN22-0210", {"stroke_mm": 100, "payload_kg": 20, "cycles_per_minute": 85}, "acceleration", "fail"),
    ("LRS71-0800", {"stroke_mm": 300, "payload_kg": 100, "required_life_km": 17}, "static_load", "fail"),
    (
        "HCR15A+60/300R",
        {"radius_mm": 300, "arc_deg": 360, "payload_kg": 60, **ramped(2, 2)},
        "centre_of_gravity",
        "review",
    ),
    ("DSS63-1970", {"stroke_mm": 2000, "payload_kg": 10, "max_deflection_mm": 0.2}, "deflection", "fail"),
    (
        "H1116105P05301A",
        {"stroke_mm": 300, "payload_kg": 10, **ramped(0.2, 1), "motor": SMALL_MOTOR},
        "peak_torque",
        "fail",
    ),
    (
        "TV3N C200",
        {"stroke_mm": 200, "payload_kg": 5, "orientation": "vertical", "motor": LIFTING_MOTOR}
        | ramped(0.02, 0.1)
        | high(30),
        "holding_torque",
        "fail",
    ),
    (
        "V0616167N09601A",
        {"stroke_mm": 600, "payload_kg": 8, "support_span_mm": 600, "max_deflection_mm": 0.02, **OUTBOARD},
        "deflection",
        "fail",
    ),
    (
        "HMG25A+60/500R",
        {**WALL_OVAL, "payload_kg": 700, "blocks": 4, "block_spacing_mm": 120},
        "static_load",
        "fail",
    ),
    (
        "DSS43-0690",
        {"stroke_mm": 700, "payload_kg": 10, "forces": [{"fz_n": 2800}]},
        "load_direction",
        "review",
    ),
    ("TV2N C100", {"stroke_mm": 100, "payload_kg": 1, **ramped(0.1, 80), **high(0)}, "acceleration", "fail"),
    (
        "HCR25A+60/500R",
        {"radius_mm": 500, "arc_deg": 60, "payload_kg": 50, "blocks": 2, "block_spacing_mm": 425},
        "travel",
        "review",
    ),
]


@pytest.mark.parametrize(("code", "application", "check", "verdict"), CASES, ids=[case[0] for case in CASES])
def test_it_does_not_pass(assess, code, application, check, verdict):
    assessment = assess(code, **application)
    assert (assessment.check(check).status, assessment.verdict) == (verdict, verdict)


def test_a_short_life_passes_once_the_user_says_that_it_is_enough(assess):
    duty = {"stroke_mm": 300, "payload_kg": 40, **timed(0.5, 50), **high(100)}
    assert assess("K0612105P04701A", **duty).figures["life_hours"] == pytest.approx(143, abs=1)
    accepted = assess("K0612105P04701A", **duty, required_life_hours=100)
    assert accepted.verdict == "pass"
    assert "short_life" not in [objection.id for objection in accepted.objections]


def test_a_speed_alone_says_nothing_of_how_often(assess):
    duty = {"stroke_mm": 300, "payload_kg": 40, "move_time_s": 0.5, **high(100)}
    assert assess("K0612105P04701A", **duty).verdict == "pass"
    assert doubts(assess("K0612105P04701A", **duty, dwell_s=0.1)) == {"life": "wears_out"}


def test_under_ten_thousand_cycles_is_a_review_with_no_rate_at_all(assess):
    # L = 100 km × (C / (fi × P))³ for the pair, over 2 × the rail's stroke.
    lives = {kg: assess("TQN40-0690", payload_kg=kg) for kg in (30, 130)}
    assert lives[130].figures["life_cycles"] < 10_000 < lives[30].figures["life_cycles"]
    assert [each.check("life").status for each in lives.values()] == ["pass", "review"]


@pytest.mark.parametrize(
    ("code", "duty"), [("LTF44-0450", {"payload_kg": 5}), ("M/V6 200", {"payload_kg": 5})]
)
def test_an_unrated_life_is_a_review_only_at_a_stated_rate(assess, code, duty):
    assert assess(code, **duty).check("life").status == "not_rated"
    assert assess(code, **duty, cycles_per_minute=1).check("life").status == "review"


def test_the_stroke_averaged_life_agrees_with_a_sum_over_the_stroke(assess):
    """23 rollers of 1300 N in a 325 mm cage. The last one takes 6 × offset / Lg more, or lifts off."""
    direct_n, preload_n = (700 + 33.8) * 9.81 / 23, 0.1 * 700 * 9.81 / 23
    offsets_mm = [550 / 4 * (step + 0.5) / 500 for step in range(-500, 500)]
    loads_n = [max(0, preload_n + direct_n * (1 + 6 * offset_mm / 325)) for offset_mm in offsets_mm]
    life_km = 100 * 1300 ** (10 / 3) / (sum(load_n ** (10 / 3) for load_n in loads_n) / len(loads_n))
    duty = {"stroke_mm": 550, "payload_kg": 700}
    assessment = assess("TR9 610", **duty, required_life_km=3000)
    assert assessment.figures["life_km"] == pytest.approx(8512, rel=2e-3)
    assert assessment.check("life").steps[-1].result == pytest.approx(life_km, rel=3e-3)
    assert doubts(assessment) == {"life": "life_off_centre"}
    assert assess("TR9 610", **duty, required_life_km=0.95 * life_km).check("life").status == "pass"


def test_only_two_hmg_blocks_take_the_side_load(assess):
    """The first and last of four stand 20.7° to either side, and each takes F / (2 cos 20.7°) of 6867 N."""
    duty = {**WALL_OVAL, "payload_kg": 700, "block_spacing_mm": 120}
    four, six = (assess("HMG25A+60/500R", **duty, blocks=blocks).figures for blocks in (4, 6))
    assert four["static_safety"] == pytest.approx(1.8, abs=0.1)
    assert min(four["block_load_n"], six["block_load_n"]) >= 6867 / 2 / 0.936
