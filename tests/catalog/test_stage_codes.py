"""Order codes, options and bills of materials of Rosa's slides."""

from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.codes.common import CodeError
from catalog.codes.stage import OPTION_NAMES, offered_options
from configurator.parts.listing import Listing, read_reference
from configurator.prices.price_list import current_prices

UPRIGHT = {"orientation": "vertical", "centre_of_gravity_mm": {"z": 30}}


def pieces(listing):
    return [(line.quantity, line.code) for line in listing.bill_of_materials]


@pytest.mark.parametrize(
    ("code", "options", "use", "expected"),
    [
        ("GR3 125", {}, {"stroke_mm": 35}, [(4, "GR3 125"), (2, "AA3/21"), (8, "GA3")]),
        ("GR6 300", {}, {"stroke_mm": 120, **UPRIGHT}, [(4, "GR6 300"), (2, "PR6/28"), (8, "GB6")]),
        (
            "GR9 400",
            {"cage": "PS", "wipers": True},
            {"stroke_mm": 185},
            [(4, "GR9 400"), (2, "PS9/21"), (4, "GC9.08")],
        ),
        (
            "RM/RV 2535 700",
            {},
            {"stroke_mm": 480, **UPRIGHT},
            [(2, "RM 2535 700"), (2, "RV 2535 700"), (2, "HW20 AL Lg460"), (4, "GM2535")],
        ),
        (
            "RM/RV 3045 800",
            {"short_length_mm": 400},
            {"stroke_mm": 400},
            [(2, "RM 3045 400 01"), (2, "RV 3045 800"), (2, "HW25 AL Lg600"), (4, "GV3045")],
        ),
        (
            "GR9 800",
            {},
            {"stroke_mm": 600, "max_carriage_length_mm": 200},
            [(2, "GR9 800"), (2, "GR9 200 01"), (2, "AA9/27"), (4, "GC9")],
        ),
    ],
)
def test_the_five_ordering_examples_and_the_list_for_unequal_rails(
    dossier, catalogue, code, options, use, expected
):
    shown = dossier(code, options, payload_kg=10, **use)
    assert shown.assessment.verdict == "pass"
    assert pieces(shown) == expected
    assert pieces(Listing(catalogue, shown.ordered_part)) == expected


@pytest.mark.parametrize(
    ("code", "options", "expected"),
    [
        ("NG4 150 QS 13", {"screws": "yes"}, [(4, "NG4 150 QS 13"), (2, "BN4/15"), (8, "NB4"), (24, "VBN4")]),
        ("NG6 300/100 08", {}, [(2, "NG6 300"), (2, "NG6 100 01"), (2, "BN6/23"), (4, "NC6.08")]),
        (
            "RM/RV 3015 150 18",
            {},
            [(2, "RM 3015 150 18"), (2, "RV 3015 150 18"), (2, "HW10 OT Lg100"), (4, "GM3015")],
        ),
        ("M/V6 200 03", {"screws": True}, [(2, "M6 200 03"), (2, "V6 200 03"), (16, "VM5")]),
        ("RM/RVA 2025 800/600 03", {}, [(2, "RM 2025 800"), (2, "RVA 2025 600 03")]),
        ("GRD6 400", {}, [(1, "GRD6 400"), (2, "RK6 100")]),
        ("GRD6 300", {"cage": "PR"}, [(1, "GRD6 300"), (2, "GR6 300"), (2, "PR6/23"), (4, "GA6")]),
        (
            "GR9 600 13",
            {"block": "rkd 9200", "screws": 1},
            [(2, "GR9 600 13"), (2, "RKD9 200 13"), (12, "VM6")],
        ),
        ("RK3075", {}, [(2, "RK3 075")]),
        ("TR6 310 B", {"matched": "yes"}, [(1, "TR6 310 13 B")]),
    ],
)
def test_with_no_application_a_set_is_listed_for_its_longest_stroke(catalogue, code, options, expected):
    assert pieces(Listing(catalogue, catalogue.find(code, options)[1])) == expected


def test_a_set_is_priced_by_its_rails_surcharges_and_rollers(dossier):
    shown = dossier("GR9 400 QS", stroke_mm=250, payload_kg=10)
    rail = 10 + Decimal("0.01") * 400 * 22 + 10
    assert current_prices().set_price(shown.bill_of_materials) == 4 * rail + 2 * 15 * Decimal("1.8") + 8 * 4


def test_an_m_or_v_rail_falls_back_on_the_price_of_its_set_code(catalogue):
    rail = Listing(catalogue, catalogue.find("M/V6 200 QS")[1]).bill_of_materials[1]
    codes = [[term.code for term in terms] for terms in rail.pricings]
    assert codes == [["V6 200", "V6+QS"], ["M/V6 200", "V6+QS"]]


@pytest.mark.parametrize(
    ("typed", "reference"),
    [
        *[(typed, "GR9 300") for typed in ("gr9300", "GR 9 300", "GR9-0300", "GR09_300", "GR9 300/300")],
        *[("GR1 20", "GR1 020"), ("GR1120", "GR1 120"), ("GR12200", "GR12 200"), ("GR121200", "GR12 1200")],
        *[
            ("RM/RV 9 2025-500", "RM/RV 92025 500"),
            ("rmrv2025500", "RM/RV 2025 500"),
            ("mv 6 200", "M/V6 200"),
        ],
        *[("RM / RVA 2025 500", "RM/RVA 2025 500"), ("RK 6100", "RK6 100"), ("trl3-155", "TRL3 155")],
        *[("GR9 300.13.02", "GR9 300 QS 13"), ("tr1 025b", "TR1 25 B"), ("TRKD6400", "TRKD6 400")],
        ("GR9 800/200 PR9 GC", "GR9 800|cage=PR|end_piece=GC|short_length_mm=200"),
        ("RM/RV 2025 500 HW15 OT", "RM/RV 2025 500|cage=OT"),
        ("GRD3 300 + RK3 75", "GRD3 300|block=RK3 075"),
    ],
)
def test_codes_are_read_however_they_are_written(catalogue, typed, reference):
    assert Listing(catalogue, catalogue.find(typed)[1]).reference == reference


@pytest.mark.parametrize(
    ("code", "options", "reason"),
    [
        ("GR5 300", {}, "The choices are: GR1, GR2, GR3, GR6, GR9, GR12"),
        ("GR9 350", {}, "GR9 comes in these lengths: 200, 300, 400"),
        ("RM 2535 700", {}, "That is one rail"),
        ("GR1 100", {"cage": "AA"}, "no cage “AA”. The choices are: PR, PS"),
        ("GR3 100", {"cage": "AL"}, "The choices are: AA, PR, PS"),
        ("RM/RV 3015 200", {"cage": "AL"}, "The choices are: OT"),
        ("TR6 310", {"cage": "AA"}, "offers no choice of cage"),
        ("GRD6 800", {"cage": "AA"}, "offers no choice of cage"),
        ("GR2 090", {"short_length_mm": 45}, "offers no choice of short rail"),
        ("GR9 400", {"short_length_mm": 500}, "The choices are: 200, 300"),
        ("GR9 400/200 GB", {}, "unequal length “GB”. The choices are: GC"),
        ("GR9 400 08 GA", {}, "for wipers “GA”. The choices are: GC"),
        ("GR9 400 AA RK9 150", {}, "cannot be ordered together"),
        ("GR9 400 AA PR", {}, "“AA” and “PR” cannot be ordered together"),
        ("GRD6 400 GB", {}, "choose a cage as well"),
        ("GR9 200", {"block": "RK9 200"}, "The choices are: RK9 150, RKD9 150"),
        ("GR2 090 08", {}, "offers no choice of wipers"),
        ("GR9 400 18", {}, "offers no choice of rack and pinion"),
        ("TRL6 310 B", {}, "offers no choice of execution B"),
        ("GR9 400", {"quality": "best"}, "The choices are: QS"),
        ("GR9 400", {"stroke_mm": 267}, "from 0.1 to 266"),
        ("GR9 400", {"stroke_mm": "nan"}, "from 0.1 to 266"),
        ("GR9 400", {"colour": "red"}, "no option “colour”"),
        ("GR9 400 XY", {}, "no option “XY”"),
    ],
)
def test_what_is_not_made_is_refused_with_the_choices(catalogue, code, options, reason):
    with pytest.raises(CodeError, match=reason) as refusal:
        catalogue.find(code, options)
    assert all(catalogue.find(suggestion) for suggestion in refusal.value.suggestions)


@settings(max_examples=100)
@given(data=st.data())
def test_any_options_are_refused_or_read_back_with_a_price_and_choices_that_work(catalogue, data):
    products = catalogue.families["stage"]
    row = data.draw(st.sampled_from(products.parts)).row
    values = {name: st.sampled_from(["", *choices]) for name, choices in offered_options(row).items()}
    options = data.draw(st.fixed_dictionaries({}, optional=values))
    with suppress(CodeError):
        products.find(
            row.code, {data.draw(st.sampled_from(list(OPTION_NAMES))): data.draw(st.text(max_size=6))}
        )
    try:
        shown = Listing(catalogue, products.find(row.code, options))
    except CodeError:
        return
    assert catalogue.find(*read_reference(shown.reference))[1] == shown.part
    assert current_prices().set_price(shown.bill_of_materials)
    assert shown.envelope.views[0].extents.width == row.length_mm
    on_page = {group.name: group.current for group in shown.option_groups}
    assert products.find(shown.part.code, on_page) == shown.part
    for group in shown.option_groups:
        assert products.find(shown.part.code, on_page | {group.name: list(group.choices)[-1]})
