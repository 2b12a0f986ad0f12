"""The transcribed detail tables, held against the catalogue's overview tables and against their own trends."""

from itertools import groupby, pairwise

import pytest

# Size: most radial load, most axial load, longest rail and longest stroke, as the overview tables print them.
OVERVIEW = {
    "ASN22": (5934, 4154, 770, 394),
    "ASN28": (15736, 11014, 1170, 601),
    "ASN35": (26520, 18564, 1490, 759),
    "ASN43": (48596, 34018, 1970, 1013),
    "ASN63": (88494, 61946, 1970, 1013),
    "DEF22": (1348, 546, 770, 788),
    "DEF28": (2338, 1074, 1170, 1202),
    "DEF35": (3816, 1586, 1490, 1518),
    "DEF43": (6182, 2868, 1970, 2026),
    "DEF63": (14396, 6124, 1970, 2026),
    "DEF28S": (2100, 758, 1170, 1186),
    "DEF35S": (3540, 1574, 1490, 1510),
    "DEF43S": (5964, 2522, 1970, 2066),
    "DEF28D": (2014, 856, 1170, 1216),
    "DEF35D": (3460, 1534, 1490, 1503),
    "DEF43D": (5784, 2484, 1970, 2011),
    "DEF63D": (15512, 6514, 1970, 1962),
    "DEF43Z": (7524, 3830, 1970, 1923),
    "DSS28": (4480, None, 1490, 1518),
    "DSS35": (7016, None, 1730, 1758),
    "DSS43": (9816, None, 1970, 2026),
    "DSS63": (25664, None, 1970, 2026),
    "DSS43S": (10208, None, 1970, 2026),
    "DSB28": (4480, None, 1490, 1518),
    "DSB35": (7016, None, 1730, 1758),
    "DSB43": (9816, None, 1970, 2026),
    "DSD28": (5162, None, 1490, 1446),
    "DSD35": (9736, None, 1730, 1630),
    "DSD43": (11660, None, 1970, 1916),
    "DSD63": (38018, None, 1970, 1758),
    "DSC43": (11058, 4150, 1970, 2028),
    "DBN22": (562, 472, 770, 788),
    "DBN28": (1244, 1074, 1170, 1202),
    "DBN35": (1334, 1120, 1490, 1518),
    "DBN43": (2662, 2558, 1970, 2026),
    "DMS63": (39624, None, 2210, 2266),
    "DSE28": (1702, None, 1170, 1803),
    "DSE35": (3182, None, 1490, 2277),
    "DSE43": (5012, None, 1970, 3039),
    "DSE63": (11344, None, 1970, 3039),
    "HTT030": (1200, None, 1000, 660),
    "HTT040": (2550, None, 1000, 660),
    "HTT050": (2900, None, 1200, 720),
    "HVC045": (1200, None, 1200, 1200),
    "HVC050": (1500, None, 1500, 1500),
    "HVC058": (2100, None, 1500, 1500),
    "HVC075": (3300, None, 2000, 2000),
    "H1C075": (1350, None, 1500, 2250),
    "H1T060": (2600, None, 1500, 2250),
    "H1T080": (3200, None, 1500, 2250),
    "H1T100": (5500, None, 2000, 3000),
    "H1T150": (7500, None, 2000, 3000),
    "H2H080": (None, None, 2000, 3000),
    "LTH30RF": (1470, None, 1200, 1215),
    "LTH30KF": (1470, None, 1200, 1215),
    "LTH45RF": (3346, None, 1500, 1522),
    "LTH45KF": (3346, None, 1500, 1522),
    "LTH30S": (1498, None, 1200, 1217),
    "LTH45S": (3084, None, 1500, 1522),
    "HGT060": (5500, None, 1500, 1500),
    "HGT080": (9350, None, 2000, 2000),
    "HGT100": (11000, None, 2000, 2000),
    "HGT120": (11800, None, 2000, 2000),
    "HGT150": (13900, None, 2000, 2000),
    "HGT200": (17500, None, 2300, 2300),
    "HGT240": (20000, None, 2000, 2000),
    "LTF44": (1296, None, 1010, 1010),
    "HGS060": (1400, None, 1000, 1000),
    "TLR18": (1304, None, 770, 770),
    "TLR28": (3264, None, 1490, 1500),
    "TLR43": (7672, None, 1970, 1980),
    "TLQ18FF": (946, 426, 770, 770),
    "TLQ28": (2058, 808, 1490, 1490),
    "TLQ43": (4978, 1784, 1970, 1970),
    "TLN30": (1776, None, 1490, 1500),
    "TLN40": (3648, None, 1970, 1980),
    "TQN30": (1362, 476, 1490, 1490),
    "TQN40": (2592, 906, 1970, 1970),
    "TLAX26": (1330, None, 1200, 1200),
    "TLAX40": (2422, None, 1600, 1600),
    "TQAX26": (1008, 352, 1200, 1200),
    "TQAX40": (2170, 760, 1600, 1600),
    "LRS37": (780, None, 700, 541),
    "LFS46": (400, None, 600, 610),
    "LRS56": (1290, None, 1100, 1100),
    "LRS71": (2120, None, 1100, 1100),
    "LRS76": (3250, None, 1500, 1504),
}
# Where the detail table prints other figures. It wins, and an erratum says so.
DETAIL = {
    "DEF43Z": (3762, 1915, 1970, 1923),
    "DSS43": (10208, None, 1970, 2026),
    "DSB43": (10208, None, 1970, 2026),
    "HTT050": (2900, None, 1200, 760),
    "H1T150": (7000, None, 2000, 3000),
    "H2H080": (None, None, 1500, 3000),
    "HGT120": (11500, None, 2000, 2000),
    "HGT200": (15000, None, 2300, 2300),
    "HGT240": (17500, None, 2000, 2000),
    "LTF44": (1296, None, 1000, 1010),
    "TLQ18FF": (868, 426, 770, 770),
    "TLQ28": (2058, 876, 1490, 1490),
    "TLQ43": (4978, 2068, 1970, 1970),
    "TQN30": (1362, 532, 1490, 1490),
    "TQN40": (2592, 1044, 1970, 1970),
    "TQAX26": (1008, 418, 1200, 1200),
    "TQAX40": (2170, 860, 1600, 1600),
}


@pytest.fixture
def rails_by_size(catalogue):
    parts = catalogue.families["telescopic"].parts
    return {code: list(rails) for code, rails in groupby(parts, lambda rail: rail.size.code)}


def test_the_maxima_are_those_of_the_overview_tables(catalogue, rails_by_size):
    columns = ("c0_radial_n", "c0_axial_n", "length_mm", "stroke_mm")
    maxima = {
        size: tuple(max(getattr(rail, name) or 0 for rail in rails_by_size[size]) or None for name in columns)
        for size in OVERVIEW
    }
    assert {size: found for size, found in maxima.items() if found != OVERVIEW[size]} == DETAIL
    for size in DETAIL:
        assert any(catalogue.errata_for(rail.code) for rail in rails_by_size[size]), size
    assert rails_by_size.keys() - OVERVIEW.keys() == {"TLN30HP", "TLN40HP"}


def test_every_row_is_plausible(rails_by_size):
    for rails in rails_by_size.values():
        for shorter, longer in pairwise(rails):
            assert shorter.length_mm < longer.length_mm, longer.code
            assert shorter.stroke_mm <= longer.stroke_mm, longer.code
            assert (shorter.mass_kg or 0) <= (longer.mass_kg or 1e9), longer.code
        for rail in rails:
            assert rail.code.endswith(f"-{rail.length_mm:04.0f}")
            assert "Tab." in rail.source or (rail.c0_radial_n is None and "overview" in rail.source)
            assert 0.45 <= rail.stroke_mm / rail.length_mm <= 2, rail.code
            assert rail.c0_radial_n is None or rail.c0_radial_n >= (rail.c0_axial_n or 0), rail.code
            assert (rail.endurance_n or 0) <= (rail.c0_radial_n or 0), rail.code


def test_the_life_factors_sit_in_their_own_columns(catalogue, rails_by_size):
    """Until bending limits the static rating, δ is about 1.5 times it. A shifted column would not be."""
    for size, rails in rails_by_size.items():
        if rails[0].size.line == "Telescopic Rail" and rails[0].series not in ("DE..Z", "DSD"):
            usual = 0.76 if rails[0].series in ("DE..S", "DE..D") else 1.32 if size.startswith("ASN") else 1.5
            assert rails[0].dynamic_n / rails[0].c0_radial_n == pytest.approx(usual, rel=0.15), size
            falls = {
                longer.code for shorter, longer in pairwise(rails) if longer.dynamic_n < shorter.dynamic_n
            }
            assert all(catalogue.errata_for(code) for code in falls), falls


def test_every_rated_row_passes_with_a_tenth_of_its_rating_and_fails_with_all_of_it(catalogue, assess):
    rated = [rail for rail in catalogue.families["telescopic"].parts if rail.c0_radial_n]
    assert len(rated) == 1373
    for rail in rated:
        verdict = "review" if rail.size.code in ("H1T150", "HGT120", "HGT150", "HGT200", "HGT240") else "pass"
        assert assess(rail.code, payload_kg=rail.c0_radial_n / 100).verdict == verdict, rail.code
        assert assess(rail.code, payload_kg=rail.c0_radial_n / 10).verdict == "fail", rail.code


@pytest.mark.parametrize(("code", "printed", "used"), [("DSE28-1090", 5412, 5178), ("DEF28S-0290", 881, 536)])
def test_corrected_life_factors(catalogue, code, printed, used):
    assert catalogue.find(code)[1].dynamic_n == used
    assert (str(printed), str(used)) in [
        (erratum.printed, erratum.used) for erratum in catalogue.errata_for(code)
    ]
