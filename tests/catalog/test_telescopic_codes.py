import random

import pytest

from catalog.codes.common import CodeError
from configurator.parts.listing import Listing


@pytest.mark.parametrize(
    "code",
    [
        *("ASN35-0770", "DSS43S-0690", "DSB28-0690-0885-L-NIC", "DEF28D-0690", "DEF43Z-0690", "HGT080-0500"),
        *("HGTX080-0500-0600-EG-VO-DG-B-Z-R", "LTH30RF-0500", "LTH30S-0500", "LTF44-0500", "TLR43-1010R-Q"),
        *("TLQ18FF-0690", "TLN30HP-0450", "LRS71-0400"),
    ],
)
def test_the_makers_codes_print_back_unchanged(catalogue, code):
    assert catalogue.find(code)[1].code == code


@pytest.mark.parametrize("typed", ["dss43-690", " DSS 43 0690 ", "DSS43–0690", "DSS043_690"])
def test_case_spacing_and_leading_zeros_do_not_matter(catalogue, typed):
    assert catalogue.find(typed)[1].code == "DSS43-0690"


@pytest.mark.parametrize(
    ("code", "reason", "suggestion"),
    [
        ("DSS43-0700", "comes in these lengths", "DSS43-0690"),
        ("DSS44-0690", "no such size", "DSS43-0690"),
        ("DSS43-0690-Z", "The choices are: NIC", "DSS43-0690"),
        ("DSB28-0690-L-R", "cannot be ordered together", "DSB28-0690"),
        ("HGT080-0500-E", "anodised", "HGT080-0500"),
        ("TLR28-0690-0600", "only with its standard stroke", "TLR28-0690"),
        ("SDS43-0690", "No catalogue has", "DSS43-0690"),
    ],
)
def test_an_impossible_code_is_refused_with_the_reason(catalogue, code, reason, suggestion):
    with pytest.raises(CodeError, match=reason) as refusal:
        catalogue.find(code)
    assert suggestion in refusal.value.suggestions


def test_codes_with_any_options_round_trip(catalogue):
    products, chance, accepted = catalogue.families["telescopic"], random.Random(1), 0
    for rail in products.parts:
        options = {group.name: chance.choice(list(group.choices)) for group in products.option_groups(rail)}
        try:
            configured = products.find(rail.code, options)
        except CodeError:
            continue
        accepted += 1
        assert catalogue.find(configured.code, configured.options)[1] == configured
    assert accepted > 1000


@pytest.mark.parametrize(
    ("code", "pieces"),
    [("DSS43-0690", {"DSS43-0690": 2}), ("DSB28-0690-NIC", {"DSB28-0690-L-NIC": 1, "DSB28-0690-R-NIC": 1})],
)
def test_a_handed_pair_is_one_of_each(catalogue, code, pieces):
    lines = Listing(catalogue, catalogue.find(code)[1]).bill_of_materials
    assert {line.code: line.quantity for line in lines} == pieces
