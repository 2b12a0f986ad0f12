from decimal import Decimal

import pytest

from catalog.codes.common import CodeError
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices


@pytest.mark.parametrize(
    ("typed", "code", "series", "stroke_mm"),
    [
        ("H0912055P07001A", "H0912055P07001A", "TH", 570),
        ("h 09 1205 5p 0700 3a", "H0912055P07003A", "TH", 570),
        ("H 9 12-05 5P 700 1A", "H0912055P07001A", "TH", 570),
        ("T1516055P11201A", "T1516055P11201A", "TT", 710),
        ("T10-1205-7N-246-1A", "T1012057N02461A", "TT", 46),
        ("V0820207N12601A", "V0820207N12601A", "TV", 800),
        ("K0612055P03702A", "K0612055P03702A", "TK", 135),
        ("K 4 8-1 7N 159 1A", "K0408017N01591A", "TK", 36),
        ("tv1 125/250", "TV1 125/250", "Rosa TV", 50),
        ("TV 2N C 0100", "TV2N C100", "Rosa TV", 100),
        ("TV2NC150", "TV2N C150", "Rosa TV", 150),
        ("TV00 125/75", "TV00 125/75", "Rosa TV", 50),
        ("TV0 150/100", "TV0 150/100", "Rosa TV", 50),
        ("TV 01 150 / 100", "TV01 150/100", "Rosa TV", 50),
        ("TV01150/100", "TV01 150/100", "Rosa TV", 50),
    ],
)
def test_a_code_is_read_however_it_is_written(catalogue, typed, code, series, stroke_mm):
    part = catalogue.find(typed)[1]
    assert (part.code, part.series, part.stroke_mm) == (code, series, stroke_mm)


@pytest.mark.parametrize(
    ("code", "options", "words", "suggestion"),
    [
        ("T1516055P16001A", {}, "at most 994 mm of stroke", "T1520055P16001A"),
        ("T1520055P16001A", {"screw": "16-10"}, "at most 994 mm", "T1516105P14801A"),
        ("T1012105P12461A", {}, "at most 664 mm", "T1012055P12461A"),
        ("T2220205P22001A", {}, "at most 1440 mm", "T2225055P22001A"),
        ("T2220055P08601A", {}, "no total length “860”", "T2220055P08801A"),
        ("V0820207N34611A", {}, "from 461 to 3460 mm", "V0820207N34601A"),
        ("V0820207N04601A", {}, "from 461 to 3460 mm", None),
        ("V0816057N12601A", {}, "The choices are: 20-05, 20-20", None),
        ("V0920207N12601A", {}, "The choices are: 06, 08, 11, 14", None),
        ("V0820203P12601A", {}, "The choices are: 5P, 7N", None),
        ("V0820207N12602A", {}, "The choices are: 1A", None),
        ("K0612055P02202A", {}, "370, 470, 570, 670", "K0612055P03702A"),
        ("K0408015P01591A", {"bellows": True}, "no choice of bellows", None),
        ("TV2 160/370", {}, "replaced TV2 by TV2N", "TV2N C100"),
        ("TV3", {}, "replaced TV3 by TV3N", "TV3N C100"),
        ("TV 80", {}, "Rollon’s axis TV80", "V0820057N34601A"),
        ("TV1 150/100", {}, "Rosa Sistemi’s table TV1", "TV1 125/250"),
        ("H0912055P07001A", {"motor_kit": "G001051"}, "The choices are: G001192", None),
        ("H0912055P07001A", {"external_carriage": "G001194"}, "The choices are: G001195", None),
        ("H0912055P07001A", {"clamp": "1003385", "clamp_count": 0}, "from 1 to 99", None),
        ("H0912055P07001A", {"colour": "red"}, "no option “colour”", None),
    ],
)
def test_an_impossible_code_is_refused_with_the_reason(catalogue, code, options, words, suggestion):
    with pytest.raises(CodeError) as refusal:
        catalogue.find(code, options)
    assert words in refusal.value.message
    assert suggestion is None or suggestion in refusal.value.suggestions


def test_every_offered_option_can_be_chosen_and_is_priced(catalogue):
    axes, prices = catalogue.families["axis"], current_prices()
    for part in {
        part.size: part for part in axes.parts if part.rated_speed_m_s and part.screw.static_n
    }.values():
        current = {group.name: group.current for group in axes.option_groups(part)}
        assert axes.find(part.code, current) == part
        for group in axes.option_groups(part):
            for choice in group.choices:
                chosen = axes.find(part.code, current | {group.name: choice})
                assert {each.name: each.current for each in axes.option_groups(chosen)}[group.name] == choice
                assert axes.find(chosen.code, chosen.options) == chosen
                if chosen.fitted and choice != "PLATE":
                    assert prices.set_price(axes.bill_of_materials(chosen, None))


def test_accessories_go_on_the_bill_of_materials_and_a_belt_drive_changes_the_head(catalogue):
    options = {"motor_kit": "g001011", "clamp": 1002805, "clamp_count": 6, "sensor": "G001193"}
    pieces = Listing(catalogue, catalogue.find("H1116057N10002A", options)[1]).bill_of_materials
    expected = [("H1116057N10004A", 1), ("G001011", 1), ("1002805", 6), ("G001193", 2)]
    assert [(piece.code, piece.quantity) for piece in pieces] == expected
    # By the sample rule: 300 + 4 × 110 + 150 and a metre at 5 × 110; then 150, 6 × 6 and 2 × 35.
    assert current_prices().set_price(pieces) == Decimal("1696.00")


def test_bellows_shorten_a_tks_stroke(catalogue):
    assert catalogue.find("K0815105P06402A", {"bellows": True})[1].stroke_mm == 237


def test_the_two_tvs_name_their_makers(catalogue):
    titles = [
        Listing(catalogue, catalogue.find(code)[1]).title for code in ("V0820207N12601A", "TV1 125/250")
    ]
    assert titles == ["Rollon TV 80, screw 20-20, ISO 7", "Rosa Sistemi table TV1 125/250, screw RDS 10x2"]
