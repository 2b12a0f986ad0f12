from decimal import Decimal
from itertools import product

import pytest

from catalog.codes.common import CodeError
from configurator.families import FAMILIES
from configurator.parts.listing import Listing, read_reference
from configurator.prices.price_list import current_prices
from tests.families.applications import random_methods, some_candidates

THK_HCR, THK_HMG = "HCR25A 2 UU C1+60/1000R H 2T", "HMG15A 2 UU C1+1000L T+60/150R 6T+60/300R 6T-II"


def pieces(listing):
    return [(line.quantity, line.code) for line in listing.bill_of_materials]


@pytest.mark.parametrize("code", [THK_HCR, THK_HMG, f"{THK_HCR} GC"])
def test_thk_s_examples_print_back_unchanged(catalogue, code):
    for typed in (
        code,
        code.lower(),
        code.replace(" ", ""),
        code.replace("+", " + "),
        code.replace("+", " "),
    ):
        assert catalogue.find(typed)[1].code == code
    assert Listing(catalogue, catalogue.find(code)[1]).bill_of_materials[0].code == code


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("HCR 25A+060 / 01000R", "HCR25A+60/1000R"),
        ("hcr25+60/1000", "HCR25A+60/1000R"),
        ("HCR25A 2 LL 22,5/1000R", "HCR25A 2 LL+22.5/1000R"),
        ("HMG25A+60/500R 3T–Ⅱ", "HMG25A+60/500R 3T-II"),
    ],
)
def test_codes_as_people_type_them(catalogue, typed, code):
    assert catalogue.find(typed)[1].code == code


def test_every_option_of_every_row_reads_back(catalogue):
    products = catalogue.families["curved"]
    for row in products.parts:
        groups = products.option_groups(row)
        for tokens in product(*(group.choices for group in groups)):
            part = catalogue.find(
                row.code, {group.name: token for group, token in zip(groups, tokens, strict=True)}
            )[1]
            assert catalogue.find(part.code, part.options)[1] == part
            assert tuple(group.current for group in products.option_groups(part)[:1]) == tokens[:1]


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("HCR12A SS+60/100R", {}, "no seal “SS”. The choices are: UU."),
        ("HCR15A ZZ+60/150R", {}, "no seal “ZZ”. The choices are: UU, SS, DD, LL, RR."),
        ("HMG25A+60/500R", {"seal": "KK"}, "no seal “KK”. The choices are: UU."),
        ("HCR25A C0+60/1000R", {}, "The choices are: C1."),
        ("HCR25A+60/1000R SP", {}, "The choices are: H."),
        ("HMG25A+60/500R H", {}, "no choice of accuracy class"),
        ("HCR15A+60/300R GC", {}, "The choices are: C."),
        ("HCR30A+60/1000R", {}, "HCR12A, HCR15A, HCR25A"),
        ("HCR25A+60/400R", {}, "500, 750, 1000 mm"),
        ("HCR65A+60/3000R", {}, "up to 30°"),
        ("HCR25A+0/1000R", {}, "up to 60°"),
        ("HCR25A+60/1000R 0T", {}, "one or more pieces"),
        ("HCR25A+60/1000R 7T", {}, "more than a full ring"),
        ("HCR25A 0+60/1000R", {}, "at least one block"),
        ("HCR25A+500L+60/1000R", {}, "Straights need HMG"),
        ("HMG25A+0L+60/500R", {}, "needs a length"),
        ("HMG25A+60/750R+60/500R-II", {}, "must be larger"),
        ("HCR25A+60/500R", {"outer_radius_mm": "wide"}, "whole number"),
        ("HMG25A+60/500R", {"shape": "Z"}, "The choices are: S."),
        ("HCR25A+60/500R", {"colour": "red"}, "no option “colour”"),
        ("HMG25A+1000L", {}, "codes read like"),
    ],
)
def test_refusals_give_the_reason(catalogue, code, options, words):
    with pytest.raises(CodeError) as refusal:
        catalogue.find(code, options)
    assert words in refusal.value.message


@pytest.mark.parametrize(
    ("code", "application", "expected"),
    [
        ("HCR25A+60/500R", {"arc_deg": 60}, [(1, "HCR25A+60/500R")]),
        ("HCR25A+60/500R", {"arc_deg": 130}, [(1, "HCR25A+43.4/500R 3T")]),
        ("HCR65A+30/3000R", {"radius_mm": 3000, "arc_deg": 360, "blocks": 8}, [(1, "HCR65A 8+30/3000R 12T")]),
        (
            "HCR25A UU+60/500R H",
            {"arc_deg": 120, "blocks": 2, "rails": 2, "rail_spacing_mm": 250},
            [(1, "HCR25A 2 UU+60/500R H 2T"), (1, "HCR25A 2 UU+60/750R H 2T")],
        ),
        (
            "HMG25A+60/500R",
            {"arc_deg": 90, "straight_mm": 800},
            [(1, "HMG25A+800L T+45/500R 2T"), (2, "HMG25A JOINT 500R")],
        ),
        (
            "HMG25A+60/500R",
            {"arc_deg": 180, "straight_mm": 800, "reverses": True},
            [(1, "HMG25A+800L T+45/500R 4T"), (3, "HMG25A JOINT 500R")],
        ),
        (
            "HMG15A UU C1+60/150R",
            {
                "radius_mm": 150,
                "arc_deg": 360,
                "straight_mm": 1000,
                "blocks": 2,
                "rails": 2,
                "rail_spacing_mm": 150,
            },
            [(2, THK_HMG), (4, "HMG15A JOINT 150R"), (4, "HMG15A JOINT 300R")],
        ),
    ],
)
def test_the_application_completes_the_order_code(dossier, code, application, expected):
    assert pieces(dossier(code, **{"radius_mm": 500, "payload_kg": 5, **application})) == expected


def test_the_completed_code_needs_no_application(catalogue):
    products = catalogue.families["curved"]
    for method in random_methods(catalogue, FAMILIES["curved"], 20):
        for changed in (method, method.changed(rails=2, rail_spacing_mm=250.0)):
            for part in some_candidates(catalogue, changed, 8):
                ordered = products.as_ordered(part, changed.application)
                again = catalogue.find(*read_reference(Listing(catalogue, ordered).reference))[1]
                assessment = changed.assess(part)
                assert products.bill_of_materials(again, None) == products.bill_of_materials(part, assessment)
                assert changed.assess(again).verdict is assessment.verdict


def test_resin_caps_are_a_line_with_one_for_each_hole(dossier):
    shown = dossier(
        "HMG25A+60/500R", {"caps": "C"}, radius_mm=500, arc_deg=180, straight_mm=1200, payload_kg=5
    )
    assert pieces(shown)[-1] == (3 * 9 + 2 * (600 // 60 + 1), "C6")


@pytest.mark.parametrize(
    ("code", "price"),
    [
        ("HCR25A+60/1000R", "935.25"),  # a block at 150, and 1.047 m at 750
        ("HCR25A UU+60/1000R", "950.25"),
        (f"{THK_HCR} GC", "2035.50"),  # 2 × (150 + 3 × 15), 2.094 m at 750, 30 caps at 2.50
        (THK_HMG, "2363.70"),  # 2 × (2 × (90 + 2 × 9) + 90 + (0.471 + 0.942) × 450), 8 joint rails at 60
        ("HCR25A+60/900R", None),
        ("HMG35A+60/1300R", None),
    ],
)
def test_sample_prices_follow_their_rule(catalogue, code, price):
    listing = Listing(catalogue, catalogue.find(code)[1])
    assert current_prices().set_price(listing.bill_of_materials) == (price and Decimal(price))
    assert bool(listing.facts.provisional) is (price is None)
