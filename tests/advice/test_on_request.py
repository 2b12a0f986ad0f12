"""What the catalogues offer in their text: it can be ordered, is never passed unrated, and keeps its name."""

import pytest

from catalog.codes.common import CodeError
from tests.advice.conftest import doubts
from tests.advice.ordinary import high, slide

OWN = "Slideway’s code, not the maker’s"


def pieces(shown):
    return shown.products.bill_of_materials(shown.part, shown.assessment)


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("DSS43-0690", {"clearance": "K1"}, "More preload"),
        ("DSS43-0690", {"coating": "ALOY"}, "RollonAloy"),
        ("DSS43-0690", {"grease": "FOOD"}, "Food-grade"),
        ("DMS63-1010", {"screws": "TORX"}, "Torx"),
        ("LRS56-0500", {"lock": "VG"}, "Lock when closed"),
        ("TV2N C100", {"sliding": "yes"}, "Sliding"),
        ("TR9 610", {"needles": "yes"}, "needle rails"),
        ("GR9 1600 JOINTED", {}, "jointed"),
        ("TRKD6 1500 JOINTED", {}, "jointed"),
    ],
)
def test_an_option_with_no_makers_code_is_marked_and_round_trips(dossier, catalogue, code, options, words):
    shown = dossier(code, options, payload_kg=5)
    assert any(words in line.description and OWN in line.description for line in pieces(shown))
    assert catalogue.find(shown.part.code, shown.part.options)[1] == shown.part
    assert shown.products.envelope(shown.part, shown.assessment).views


@pytest.mark.parametrize(
    ("code", "options"),
    [
        ("TV3N C200", {"sliding": "yes"}),
        ("TR9 610 NEEDLES", {}),
        ("GR9 1600 JOINTED", {}),
        ("RM/RV 2025 2000 JOINTED", {}),
        ("LRS56-0520", {}),
        ("TLQ28-0690-0600", {}),
        ("DSS43-0690", {"clearance": "G1"}),
    ],
)
def test_what_is_made_on_request_is_a_review(assess, code, options):
    assert assess(code, options, stroke_mm=100, payload_kg=5).verdict == "review"


def test_hegras_stainless_rails_name_their_material(dossier):
    assert "1.4301" in pieces(dossier("HTTX030-0600", payload_kg=5))[0].description
    assert "1.4571" in pieces(dossier("HTTX030-0600", {"steel": "V4A"}, payload_kg=5))[0].description


def test_a_table_on_needles_counts_the_cages_of_those_rails(assess):
    """A 325 mm cage holds 10 pitches of 32 mm, at 8680 N each."""
    assessment = assess("TR9 610 NEEDLES", stroke_mm=550, payload_kg=700)
    assert assessment.figures["capacity_n"] == 86_800
    assert assessment.check("static_load").basis == "estimate"


def test_jointed_rails_are_offered_beyond_the_longest_stroke(search):
    matches = search(slide(2400, 100)).matches
    assert matches
    assert all("JOINTED" in match.part.code and match.verdict == "review" for match in matches)
    assert not any("JOINTED" in match.part.code for match in search(slide(200, 100)).matches)


@pytest.mark.parametrize(
    "code", ["GR9 1600", "GR9 1650 JOINTED", "GR9 9000 JOINTED", "TR9 1210 JOINTED", "TR6 210 NEEDLES"]
)
def test_a_length_is_never_taken_as_jointed_by_accident(catalogue, code):
    with pytest.raises(CodeError):
        catalogue.find(code)


def test_one_rail_carries_half_of_what_a_pair_does(dossier):
    one, two = (dossier("ASN43-0690", payload_kg=100, rails=rails, **high(0)) for rails in (1, 2))
    assert one.assessment.figures["static_safety"] == pytest.approx(
        two.assessment.figures["static_safety"] / 2
    )
    assert [sum(line.quantity for line in pieces(each)) for each in (one, two)] == [1, 2]


def test_four_rails_pass_only_what_a_pair_would(assess):
    pair_kg = 100 * assess("DSS43-0690", payload_kg=100).figures["static_safety"] / 2
    assert assess("DSS43-0690", payload_kg=0.9 * pair_kg, rails=4).verdict == "pass"
    assert doubts(assess("DSS43-0690", payload_kg=1.5 * pair_kg, rails=4)) == {
        "static_load": "shared_by_many"
    }
    assert assess("DSS43-0690", payload_kg=2.1 * pair_kg, rails=4).verdict == "fail"


@pytest.mark.parametrize(
    ("code", "options", "application", "piece"),
    [
        ("HMG25A+60/500R", {}, {"radius_mm": 500, "arc_deg": 90, "straight_mm": 2000}, "HMG25A JOINT 500R"),
        ("K0612105P04701A", {"bellows": "yes"}, {}, "TK60+BELLOWS"),
    ],
)
def test_made_up_codes_are_marked(dossier, code, options, application, piece):
    lines = {line.code: line for line in pieces(dossier(code, options, payload_kg=5, **application))}
    assert OWN in lines[piece].description
