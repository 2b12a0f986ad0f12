"""Every axis row against the catalogue's trends and overview, with its tolerances and its envelope."""

import math
from collections import Counter
from itertools import pairwise

import pytest

from catalog.models import ChartPoint
from catalog.snapshot import current_catalogue
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from tests.pdfs import pdf_text


@pytest.fixture
def axes(catalogue):
    return catalogue.families["axis"]


def listing(catalogue, code, options=None):
    return Listing(catalogue, catalogue.find(code, options)[1])


def test_every_size_screw_class_and_length_is_listed(axes):
    # Lengths for each screw, from Tab. 54, 60, 66, 72, 127, 131 and 135 with their notes; each in two classes.
    tt = (13 + 10) + (2 * 14 + 2 * 19) + (2 * 15 + 3 * 19) + 3 * 17
    tk = 5 + 2 * 10 + 2 * 12
    assert Counter(part.series for part in axes.parts) == {
        "TH": 32,
        "TT": 2 * tt,
        "TV": 24,
        "TK": 2 * tk,
        "Rosa TV": 14,
    }
    assert len({part.code for part in axes.parts}) == len(axes.parts)


def test_every_row_is_plausible_and_priced(catalogue, axes):
    prices = current_prices()
    for part in axes.parts:
        shown, screw = Listing(catalogue, part), part.screw
        ratings = shown.facts.ratings
        assert 0 < part.stroke_mm < part.length_mm
        assert 1 < 1000 * part.mass_kg / part.length_mm < 100
        for name, static in ratings.items():
            if "static" in name and (dynamic := ratings[name.replace("static", "dynamic")]):
                assert 0.39 < dynamic / static < 0.81, (part.code, name)
        if screw.speed_factor:  # a critical speed grows with the diameter and the lead
            assert 1000 < screw.speed_factor / screw.diameter_mm / screw.lead_mm < 2300, part.code
        if part.rated_speed_m_s and part.size.body.code != "TK40":
            assert 2000 < 60_000 * part.rated_speed_m_s / screw.lead_mm < 8500, part.code
        is_rated = bool(screw.static_n and part.rated_speed_m_s)
        assert (prices.set_price(shown.bill_of_materials) is not None) == is_rated
        assert is_rated or any(erratum.status == "gap" for erratum in shown.errata)


def test_strokes_and_masses_grow_evenly_with_the_length(axes):
    for part in {part.size: part for part in axes.parts}.values():
        for short, long in pairwise(axes.siblings(part)):
            assert 0.65 < (long.stroke_mm - short.stroke_mm) / (long.length_mm - short.length_mm) <= 1
            assert long.mass_kg >= short.mass_kg


@pytest.mark.parametrize(
    ("series", "overview"),
    [  # Fx, Fy, Fz, Mx, My, Mz for one carriage, and the stroke. Where the errata differ, the detail table's.
        ("TH", (29573, 86800, 86800, 3776, 2855, 2855, 1690)),
        ("TT", (58300, 230580, 274500, 30195, 26627, 22366, 3000)),
        ("TV", (58300, 48400, 54750, 2251, 3477, 3049, 4000)),
        ("TK", (11387, 50764, 50764, 1507, 622, 622, 810)),
    ],
)
def test_each_series_tops_out_as_the_overview_says(axes, series, overview):
    names = ("screw_static_n", "fy_static_n", "fz_static_n", "mx_static_nm", "my_static_nm", "mz_static_nm")
    rows = [
        (*(axes.facts(part).ratings[name] or 0 for name in names), part.stroke_mm)
        for part in axes.parts
        if part.series == series and (series != "TK" or part.size.carriages == 1)
    ]
    assert tuple(map(max, zip(*rows, strict=True))) == overview


@pytest.mark.parametrize(
    ("code", "field", "used"),
    [
        ("T3132055P05601A", "mz_static_nm", 22366),
        ("V1420057N13201A", "my_dynamic_nm", 1835),
        ("K0408015P02092A", "fz_static_n", 12936),
        ("TV0 150/100", "mx_static_nm", 105),
        ("TV0 100/75", "stroke_mm", 25),
        ("H1116057N04402A", "mass_kg", 4.83),
        ("T2220055P08801A", "length_mm", 880),
    ],
)
def test_a_misprint_is_corrected_and_shown(catalogue, code, field, used):
    shown = listing(catalogue, code)
    assert {**vars(shown.facts), **shown.facts.ratings}[field] == used
    assert field in [erratum.field for erratum in shown.errata]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("T1516055P11201A", {"g1": 50, "g2": 50, "g3": 50, "g4": 50, "positioning": 54.4, "repeatability": 5}),
        ("T3132107N11001A", {"g1": 50, "g2": 50, "g3": 50, "g4": 50, "positioning": 83.3, "repeatability": 45}),
        ("T3132107N12351A", {"positioning": 100, "repeatability": 45}),
        ("T1520055P20801A", {"positioning": 112.7, "repeatability": 5}),
        ("V0820205P07601A", {"positioning": 23, "repeatability": 10}),
        ("V0820205P07901A", {"positioning": 25.3, "repeatability": 10}),
        ("K0612057N03701A", {"repeatability": 10}),
        ("TV00 75/50", {"flatness": 10, "lateral_parallelism": 4, "top_parallelism": 4, "repeatability": 20, "axial_play": 20}),
        ("TV3N C200", {"flatness": 25, "lateral_parallelism": 12, "top_parallelism": 12, "positioning": 23, "repeatability": 5}),
    ],
)  # fmt: skip
def test_tolerances(catalogue, code, expected):
    tolerances = listing(catalogue, code).tolerances
    assert {each.id: each.allowed_um for each in tolerances} == expected
    assert all(each.is_traced for each in tolerances if each.id.startswith("g"))


def test_screw_accuracy_is_taken_over_the_stroke_in_use(dossier):
    tolerances = dossier("V0820207N14601A", stroke_mm=600, payload_kg=5).tolerances
    assert tolerances[0].allowed_um == 100


def test_every_envelope_has_the_catalogues_extents(catalogue, axes):
    for part in axes.parts:
        body, (plan, *others) = part.size.body, Listing(catalogue, part).envelope.views
        assert (plan.extents.width, plan.extents.height) == (part.length_mm, body.width_mm or body.size)
        assert any(math.isclose(each.length_mm, part.stroke_mm) for each in plan.dimensions)
        if part.series == "Rosa TV":
            assert others[0].extents[2:4] == (body.width_mm, body.height_mm)
        if body.code in ("TK40", "TK60"):
            holes = others[0].dimensions[-1]
            assert holes.length_mm / holes.pitches == pytest.approx(60 if body.size == 40 else 100)


def test_ths_length_is_provisional_until_staff_enter_the_allowance(client, post_json, catalogue):
    query = "stroke_mm=500&payload_kg=5"

    def lightest_th():
        matches = post_json("select?limit=2000", {"kind": "axis", "stroke_mm": 500, "payload_kg": 5}).json()[
            "matches"
        ]
        best = next(match for match in matches if match["series"] == "TH")
        page = client.get(f"/size/axis/part/?code={best['code']}&{query}").content.decode()
        pdf = pdf_text(client.get(f"/size/axis/report/?code={best['code']}&{query}").content)
        return (
            best["code"],
            best["verdict"],
            "Provisional order code" in page,
            "Provisional order code" in pdf,
        )

    # (1.41 − 0.65) kg at 0.6 kg for each 100 mm is 127 mm, rounded up to 130.
    assert lightest_th() == ("H0912057N06301A", "pass", True, True)
    ChartPoint.objects.create(chart_id="th_sp2_allowance", x=90, y=172.5)
    ChartPoint.objects.create(chart_id="th_sp2_allowance", x=145, y=300)
    assert lightest_th() == ("H0912057N06731A", "pass", False, False)
    assert listing(current_catalogue(), "H1116057N08001A").facts.provisional
