import html
import re
from dataclasses import replace

import pytest
from django.urls import reverse

from configurator.families import FAMILIES
from configurator.parts.equivalents import Comparison
from configurator.parts.listing import Listing

STATIC_RATING = re.compile(r"c0_(radial_|axial_)?n|m[abcxyz]_nm|.*_static_nm?|set_rating_n")


@pytest.fixture
def compare(catalogue):
    return lambda code: Comparison(Listing(catalogue, catalogue.find(code)[1]))


def confirmed(comparison):
    return [each.listing.part.code for each in comparison.substitutes() if each.is_equivalent]


def test_the_lower_table_replaces_the_taller_but_not_the_other_way(compare):
    """Rosa's TRL has the TR's rails and rating in a lower body."""
    assert confirmed(compare("TR6 310")) == ["TRL6 310"]
    assert confirmed(compare("TRL6 310")) == []


@pytest.mark.parametrize("kind", FAMILIES)
def test_every_equivalent_has_every_figure_and_none_is_worse(catalogue, kind):
    parts, offered = catalogue.families[kind].parts, 0
    for part in parts[:: len(parts) // 40 + 1]:
        original = Listing(catalogue, part)
        for each in Comparison(original).substitutes():
            offered += 1
            ours, theirs = original.facts, each.listing.facts
            assert each.listing.part.series != part.series
            if each.is_equivalent:
                assert all(
                    theirs.dimensions[name] <= ours.dimensions[name] for name in ("height_mm", "width_mm")
                )
                assert theirs.length_mm <= ours.length_mm
                assert kind == "curved" or theirs.stroke_mm >= ours.stroke_mm
                rated = [
                    name for name, value in ours.ratings.items() if value and STATIC_RATING.fullmatch(name)
                ]
                assert rated
                assert all(theirs.ratings[name] >= ours.ratings[name] for name in rated)
    assert offered


@pytest.mark.parametrize("side", ["DSS43-0690", "DSS43S-0690"])
def test_a_missing_dimension_on_either_side_confirms_nothing(catalogue, compare, monkeypatch, side):
    assert confirmed(compare("DSS43-0690")) == ["DSS43S-0690"]
    products = catalogue.families["telescopic"]
    facts = products.facts

    def without_width(part):
        found = facts(part)
        return (
            replace(found, dimensions={**found.dimensions, "width_mm": None}) if part.code == side else found
        )

    monkeypatch.setattr(products, "facts", without_width)
    assert confirmed(compare("DSS43-0690")) == []


def test_a_missing_rating_confirms_nothing(compare):
    """TLQ has moment ratings and DE has none."""
    (found,) = [
        each for each in compare("TLQ43-0610").substitutes() if each.listing.part.code == "DEF35S-0610"
    ]
    assert (found.missing, found.is_equivalent) == (["mx_nm", "my_nm", "mz_nm"], False)


def test_a_lock_is_not_given_up(compare):
    assert "DSC43-1170" in confirmed(compare("HGT100-1200"))
    assert "DSC43-1170" not in confirmed(compare("HGT100-1200-VG"))


def test_from_the_wizard_the_load_is_the_applications(client, dossier):
    sized = dossier("HGT100-1200", payload_kg=40)
    link = re.search(r'href="(/equivalents/[^"]*)"', client.get(sized.url).text)[1]
    rows = client.get(html.unescape(link)).context["equivalents"]
    assert len({row.listing.part.series for row in rows}) > 3
    for row in rows:
        assert row.listing.assessment.verdict == "pass"
        assert "payload_kg=40" in row.listing.url
        assert row.listing.facts.length_mm <= 1200


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("V0820207N12601A", "No figure to compare"),
        ("GR9 300|cage=PR", "NG4 300"),
        ("RK3 075", "nothing can be called its equivalent"),
        ("HMG15A 2 UU C1+1000L T+60/150R 6T+60/300R 6T-II", "No part of another series"),
        ("DSS43-0691", "Did you mean"),
        ("", "No such part"),
    ],
)
def test_the_page_for_any_code(client, db, code, text):
    assert text in client.get(reverse("equivalents"), {"code": code}, follow=True).text
