"""Limits that the catalogues state in prose, and the room that a part really takes."""

import math

import pytest

from configurator.wizard.comparison import compare
from tests.advice.conftest import doubts
from tests.advice.ordinary import track

TWO_BLOCKS = {"radius_mm": 500, "payload_kg": 50, "blocks": 2, "block_spacing_mm": 425}


@pytest.mark.parametrize("code", ["DSS43-0690", "DMS63-1010", "TLR28-0690", "TLQ28-0690", "TQN40-0690"])
def test_a_rail_with_a_top_is_a_review_under_an_upward_load(assess, code):
    assert "load_direction" in doubts(assess(code, payload_kg=5, forces=[{"fz_n": 200}]))
    assert "load_direction" not in doubts(assess(code, payload_kg=25, forces=[{"fz_n": 200}]))


def test_a_symmetrical_rail_takes_an_upward_load(assess):
    assert assess("DEF43-0690", payload_kg=5, forces=[{"fz_n": 200}]).verdict == "pass"


def test_a_load_outside_the_rails_lifts_one_of_them(assess):
    def is_doubted(y_mm):
        return "load_direction" in doubts(
            assess("DSS43-0690", payload_kg=20, centre_of_gravity_mm={"y": y_mm})
        )

    assert (is_doubted(240), is_doubted(260)) == (False, True)


def test_hegras_other_sizes_are_on_request(assess):
    assert doubts(assess("HGT200-2300", payload_kg=100))["availability"] == "size_on_request"


def test_a_loose_middle_member_can_stand_out_of_a_tight_space(assess):
    duty = {"stroke_mm": 500, "payload_kg": 10, "double_stroke": True}
    assert doubts(assess("DSD28-0610", **duty, max_length_mm=650)) == {"length": "middle_member_stands_out"}
    assert assess("DSD28-0610", **duty, max_length_mm=1220).verdict == "pass"


def test_a_kit_is_not_offered_for_a_shaft_that_it_cannot_hold(assess, catalogue):
    _, part = catalogue.find("H0912057N02801A")
    kit = next(each for each in part.size.body.accessories if each.pilot_mm)

    def status(shaft_mm):
        motor = {"pilot_mm": kit.pilot_mm, "bolt_circle_mm": kit.bolt_circle_mm, "shaft_mm": shaft_mm}
        return assess(part.code, payload_kg=1, motor=motor).check("motor_flange").status

    assert (status(6), status(35)) == ("pass", "review")


def test_kits_that_differ_only_in_their_bolts_need_the_bolt(assess):
    def check(**more):
        motor = {"pilot_mm": 50, "bolt_circle_mm": 70, **more}
        return assess("H1420207N12801A", payload_kg=1, motor=motor).check("motor_flange")

    assert (check().status, check().reason) == ("review", "kit_needs_bolt")
    assert [check(bolt_mm=bolt_mm).status for bolt_mm in (4, 5)] == ["pass", "pass"]


def test_a_vehicles_lock_holds_the_payload_and_the_rails_at_one_g(assess):
    assessment = assess("DSB28-0610", payload_kg=45, vehicle=True)
    assert assessment.check("lock_load").value == pytest.approx((45 + assessment.figures["mass_kg"]) * 9.81)
    assert assessment.check("static_load").limit == 3.5
    assert assess("DSS28-0610", payload_kg=45, vehicle=True).check("lock").status == "fail"
    assert assess("DSB28-0610", payload_kg=45, lock=True).check("lock_load").status == "not_rated"


@pytest.mark.parametrize(
    ("code", "stroke_mm", "length_mm", "swept_mm"),
    [
        ("DSB28-0610", 600, 662, 662 + 630),  # with 52 mm of lock
        ("DSD28-0610", 500, 610, 610 + 2 * 566),
        ("TR9 610", 500, 610, 610 + 500),
        ("TRKD6 500", 300, 500, 500),
        ("K0612105P04701A", 300, 470, 470),
    ],
)
def test_lengths(assess, code, stroke_mm, length_mm, swept_mm):
    figures = assess(code, stroke_mm=stroke_mm, payload_kg=5).figures
    assert (figures["length_mm"], figures["swept_length_mm"]) == (length_mm, swept_mm)


def test_an_estimated_length_needs_a_margin(assess):
    def status(limit_mm):
        return assess("H1116057N07301A", payload_kg=1, max_length_mm=limit_mm).check("length").status

    assert [status(limit_mm) for limit_mm in (729, 731, 1000)] == ["fail", "review", "pass"]


def test_the_rail_follows_from_the_travel(dossier):
    """The blocks' centres are 2 asin(425 / 1000) = 50.3° apart, and a block adds its own length."""
    shown = dossier("HCR25A UU+60/500R", **TWO_BLOCKS, travel_deg=60)
    needed_deg = 60 + 50.3 + math.degrees(shown.part.block_mm / 500)
    figures = shown.assessment.figures
    assert figures["length_mm"] == pytest.approx(500 * math.radians(math.ceil(needed_deg)), abs=2)
    assert 60 <= figures["free_travel_deg"] < 61.3
    assert figures["stroke_mm"] == pytest.approx(500 * math.pi / 3)
    assert shown.assessment.verdict == "pass"


def test_a_stated_rail_must_leave_the_travel_free(assess):
    assert assess("HCR25A+60/500R", **TWO_BLOCKS, travel_deg=60, arc_deg=90).check("travel").status == "fail"
    assert assess("HCR25A+45/500R 2T", **TWO_BLOCKS, travel_deg=60).check("stroke").status == "fail"
    assert assess("HCR25A+60/500R", **TWO_BLOCKS, travel_deg=60, arc_deg=125).verdict == "pass"


@pytest.mark.parametrize("travel_deg", [1, 45, 200, 340, 359, 360])
@pytest.mark.parametrize("shape", [{}, {"reverses": True}, {"straight_mm": 2000}])
def test_every_match_gives_the_travel_and_has_seals(search, catalogue, travel_deg, shape):
    matches = search(track(1000, 20, travel_deg=travel_deg, blocks=2, block_spacing_mm=300, **shape)).matches
    assert matches
    products = catalogue.families["curved"]
    for match in matches:
        assert match.figures["free_travel_mm"] >= 1000 * math.radians(travel_deg) - 1e-6
        ordered = products.as_ordered(match.part, match.method.application)
        _, found = catalogue.find(ordered.code, ordered.options)
        assert found.execution.seal == "UU"
        assert match.method.assess(found, False).verdict == match.verdict


def test_a_track_needs_one_of_its_angles(post_json, client):
    refusal = post_json("select", track(500, 5))
    assert refusal.status_code == 422
    assert "travel_deg" in refusal.text
    page = client.get("/size/curved/track/?radius_mm=500&payload_kg=5")
    assert "State how far the table must travel" in page.text


def test_a_t_nut_whose_slot_is_only_drawn_needs_review(assess):
    assessment = assess("V0616107N07601A", {"t_nut": "6001045"}, stroke_mm=400, payload_kg=5)
    assert doubts(assessment) == {"t_nut": "slot_unknown"}


def test_a_comparison_shows_the_length_with_the_lock(dossier):
    rows = {str(label): row for label, row in compare([dossier("DSB28-0610", payload_kg=30)]).figures}
    assert rows["Closed length"][0].text == "662\N{NO-BREAK SPACE}mm"  # 610 mm and 52 mm of lock


@pytest.mark.parametrize(
    ("arc_deg", "straight_mm", "verdict"),
    # After 270° the straights are square to each other, and their inner edges meet after 150 − 15/2 mm each.
    [(270, 284, "pass"), (270, 286, "review"), (180, 5000, "pass"), (360, 5000, "pass")],
)
def test_a_track_whose_straights_cross_does_not_pass(assess, arc_deg, straight_mm, verdict):
    track = {"radius_mm": 150, "arc_deg": arc_deg, "straight_mm": straight_mm}
    assert assess("HMG15A+60/150R", payload_kg=0.1, **track).verdict == verdict


@pytest.mark.parametrize(("max_width_mm", "status"), [(115, "review"), (100, "fail")])
def test_a_belt_drive_keeps_a_width_from_passing(assess, max_width_mm, status):
    found = assess("H1116167N16413A", {"motor_kit": "G001011"}, payload_kg=5, max_width_mm=max_width_mm)
    assert [check.status for check in found.checks if check.id == "width"] == [status]
