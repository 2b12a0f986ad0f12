"""STEP files, read back with OpenCascade. Sizes come from the catalogues' tables."""

import math
import random
import re
from urllib.parse import urlsplit

import pytest

from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.guards import rate_limits
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from tests.families.applications import random_methods, some_candidates
from tests.series.copies import copy_of, store_untried
from tests.solids.cad import Assembly, volume_mm3

every_family = pytest.mark.parametrize("kind", FAMILIES)
XYZ = {
    **{"layout": "xyz", "payload_kg": 8, "stroke_mm": 600, "speed_m_s": 0.3, "acceleration_m_s2": 2},
    **{"y.stroke_mm": 400, "y.speed_m_s": 0.3, "y.acceleration_m_s2": 2, "y.motor_kg": 1.5},
    **{"z.stroke_mm": 150, "z.speed_m_s": 0.2, "z.acceleration_m_s2": 2, "z.motor_kg": 1.5},
}


@pytest.fixture
def step(client, db):
    def read(query, path="/part/model.step"):
        response = client.get(f"{path}?{query}") if isinstance(query, str) else client.get(path, query)
        assert response.status_code == 200, query
        return Assembly(response.content)

    return read


def one_of_each_series(products):
    chance = random.Random(products.kind)
    for series in dict.fromkeys(part.series for part in products.parts):
        yield chance.choice([part for part in products.parts if part.series == series])


@every_family
def test_every_series_gives_valid_solids_of_the_catalogues_size(step, catalogue, kind):
    for part in one_of_each_series(catalogue.families[kind]):
        listing = Listing(catalogue, part)
        model, sizes = step(urlsplit(listing.url).query), listing.sizes
        assert (model.name, model.faults) == (part.code, [])
        assert len(model.bodies) > 1
        length_mm, width_mm, height_mm = model.size_mm
        assert height_mm == pytest.approx(sizes["height_mm"] or height_mm, abs=1e-3), part.code
        if kind != "curved":
            assert width_mm == pytest.approx(sizes["width_mm"] or width_mm, abs=1e-3), part.code
            assert length_mm == pytest.approx(sizes.get("overall_length_mm") or sizes["length_mm"]), part.code
        is_printed = sizes["height_mm"] and sizes["width_mm"]
        assert is_printed or listing.outer_size.is_estimate, part.code


@every_family
def test_members_never_intersect_wherever_an_application_puts_them(step, catalogue, kind):
    chance = random.Random(kind)
    for method in random_methods(catalogue, FAMILIES[kind], 10):
        dossier = Dossier(catalogue, *some_candidates(catalogue, method, 1), method)
        least_mm, most_mm = dossier.model.travels[0][:2]
        position_mm = chance.choice([least_mm, most_mm, round(chance.uniform(least_mm, most_mm))])
        query = f"{urlsplit(dossier.url).query}&position_mm={position_mm}"
        assert step(query).faults == [], query


@pytest.mark.parametrize(
    ("query", "size_mm"),
    [
        ("code=DSS43-0690", (690, 28, 120)),
        ("code=DSS43-0690&position_mm=726", (690 + 726, 28, 120)),
        ("code=DSS43-0690&position_mm=10 in", (690 + 254, 28, 120)),
        ("code=DSD43-0690&position_mm=-636", (690 + 636, 28, 120)),
        ("code=DSB43-0690", (690 + 69, 28, 120)),  # with its lock
        ("code=HGT080-0500&option.double_stroke=B&position_mm=-200", (700, 36, 80)),
        ("code=TLR43-1010R", (1010, 28.4, 116)),
        ("code=TR6 160", (160, 100, 45)),
        ("code=TR6 160&position_mm=95", (160 + 95 / 2, 100, 45)),
        ("code=GR9 800/200&position_mm=0", (800, 44, 22)),
        ("code=GRD6 400&option.cage=AA", (400, 76, 20)),
        ("code=TV01 200/100&position_mm=100", (200, 100, 45)),
        ("code=K0612107N06702A&option.bellows=yes&position_mm=0", (670, 60, 30)),
        ("code=HCR25A 4%2B60/1000R 6T", None),
        ("code=HMG15A 2 UU%2B1000L T%2B60/150R 6T%2B60/300R 6T-II", (500 + 2 * 300 + 15, None, 24)),
        ("code=HMG25A UU%2B400L T%2B45/500R 2T&option.shape=S&position_mm=700", None),
    ],
)
def test_options_and_positions_shape_the_model(step, query, size_mm):
    model = step(query)
    assert model.faults == []
    for found_mm, expected_mm in zip(model.size_mm, size_mm or (), strict=bool(size_mm)):
        assert found_mm == pytest.approx(expected_mm or found_mm)


def test_the_members_share_the_stroke(step):
    model = step("code=DSE43-0690&position_mm=900")  # four members, as Rollon says
    starts_mm = [(body.name, round(body.corners[0][0])) for body in model.bodies if "member" in body.name]
    assert starts_mm == [
        ("Fixed member", 0),
        ("Middle member", 300),
        ("Middle member", 600),
        ("Moving member", 900),
    ]


def test_stated_holes_are_where_the_tables_put_them(step):
    (member,) = step("code=HGT100-0700").named("Moving member")  # Y 100, m 200, C 100; K 27.5, D 45; M10
    assert [(d, x, z) for d, x, _y, z in member.holes] == [
        (10, x, z) for x in (100, 300, 400, 600) for z in (27.5, 72.5)
    ]
    (rail,) = step("code=GR9 300").named("Fixed rail")  # Ø6.8 at 9 mm from the outer face, 100 mm apart
    assert [(d, x, y) for d, x, y, _z in rail.holes] == [(6.8, x, 9 - 44 / 2) for x in (50, 150, 250)]
    (block,) = step("code=HCR25A%2B60/1000R").named("Block")  # M8, 45 by 57 mm
    first, *others = block.holes
    assert sorted(math.dist(first, other) for other in others) == pytest.approx(
        [45, 57, math.hypot(45, 57)], abs=0.01
    )


def test_a_curved_rail_is_a_true_arc_with_its_holes(step):
    (rail,) = step("code=HCR25A%2B60/1000R").named("Curved rail")
    assert [hole[0] for hole in rail.holes].count(7) == 15
    # Pappus: the section, 23 × 22 mm less a waist, times the length of the arc; less the holes.
    section_mm2 = 23 * 22 - (0.2 * 23) * (0.28 * 22)
    expected_mm3 = section_mm2 * 1000 * math.pi / 3 - 15 * math.pi * 3.5**2 * 22
    assert volume_mm3(rail.shape) == pytest.approx(expected_mm3)


def test_a_motor_kit_has_its_pilot_and_bolt_circle(step):
    (kit,) = step("code=H1116057N06001A&option.motor_kit=G001200").named("Motor kit")  # Ø50 / Ø70
    *bolts, pilot = kit.holes
    assert pilot[0] == 50
    assert [math.dist(bolt[1:], pilot[1:]) for bolt in bolts] == pytest.approx([35] * 4, abs=0.01)


def test_every_motor_kit_and_bellows_can_be_drawn(step, catalogue):
    products = catalogue.families["axis"]
    for part in {part.size.body: part for part in products.parts}.values():
        kits = {kit.kind: kit.code for kit in part.size.body.accessories if kit.pilot_mm}
        for code in kits.values():
            model = step({"code": part.code, "option.motor_kit": code})
            assert (len(model.named("Motor kit")), model.faults) == (1, [])


@pytest.mark.parametrize("layout", ["xy", "xz", "xyz"])
def test_a_system_stacks_its_axes(step, layout):
    query = {**XYZ, "layout": layout}
    home = step(query, "/system/model.step")
    moved = step(
        query | {"position_mm": 600, "y.position_mm": 400, "z.position_mm": 150}, "/system/model.step"
    )
    assert home.faults == moved.faults == []
    start, end = (model.named(f"{layout[-1].upper()}: Carriage")[0].corners[0] for model in (home, moved))
    expected_mm = [600, 400 * ("y" in layout), 150 * ("z" in layout)]
    assert [b - a for a, b in zip(start, end, strict=True)] == pytest.approx(expected_mm, abs=1e-6)
    for carrier, carried in zip(layout.upper(), layout[1:].upper(), strict=False):
        underside_mm = min(body.corners[0][2] for body in home.bodies if body.name.startswith(carried))
        assert underside_mm == pytest.approx(home.named(f"{carrier}: Carriage")[0].corners[1][2])


@pytest.mark.parametrize("series", ["HGT", "TT", "NG", "HMG"])
def test_an_own_series_has_the_solids_of_its_model(step, catalogue, series):
    store_untried(copy_of(series))
    parts = current_catalogue().families[catalogue.series[series].kind].parts
    shipped, own = (
        step({"code": next(p.code for p in parts if p.series == name)}) for name in (series, "XQ")
    )
    assert own.faults == []
    assert [volume_mm3(body.shape) for body in own.bodies] == [
        volume_mm3(body.shape) for body in shipped.bodies
    ]


def test_the_file_is_ap214_in_millimetres_and_says_what_is_schematic(client, db):
    response = client.get("/part/model.step", {"code": "T1012055P06461A"})
    text = response.content.decode("ascii")
    assert response["Content-Disposition"] == 'attachment; filename="T1012055P06461A.step"'
    assert "AUTOMOTIVE_DESIGN { 1 0 10303 214" in text
    assert "SI_UNIT(.MILLI.,.METRE.)" in text
    header = text.partition("DATA;")[0]
    assert "schematic" in header
    assert "The height is an estimate" in header


def test_language_and_units_change_names_and_no_number(client, db):
    english = client.get("/part/model.step", {"code": "TLR28-0450", "position_mm": "10.5"}).content
    client.cookies["units"] = "inch"
    italian = client.get(
        "/part/model.step?code=TLR28-0450&position_mm=10.5", headers={"Accept-Language": "it"}
    ).content
    assert re.findall(rb"CARTESIAN_POINT.*", italian) == re.findall(rb"CARTESIAN_POINT.*", english)
    assert Assembly(italian).bodies[0].name == "Elemento fisso"


@pytest.mark.parametrize(
    ("address", "status", "words"),
    [
        ("/part/model.step", 404, "No such part"),
        ("/part/model.step?code=DSS43-0691", 404, "DSS43-0690"),
        ("/part/model.step?code=DSS43-0690&option.lock=XX", 404, "lock"),
        (
            "/part/model.step?code=DSS43-0690&position_mm=727",
            400,
            "position_mm: Enter a value from 0\xa0mm to 726\xa0mm",
        ),
        ("/part/model.step?code=DSS43-0690&position_mm=-1", 400, "position_mm: Enter a value"),
        ("/part/model.step?code=DSS43-0690&position_mm=nan", 400, "position_mm: This is not a number"),
        ("/part/model.step?code=DSS43-0690&position_mm=3 kg", 400, "position_mm: “kg” cannot be converted"),
        ("/part/model.step?code=DSS43-0690&stroke_mm=500&payload_kg=x", 400, "Payload: This is not a number"),
        ("/part/model.json?code=DSS43-0690&stroke_mm=500", 400, "Payload: This is needed"),
        ("/part/picture.svg?code=nothing", 404, "No such part"),
        ("/system/model.step", 400, "This is needed"),
        (
            "/system/model.step?stroke_mm=600&speed_m_s=0.3&acceleration_m_s2=2&payload_kg=90000&y.stroke_mm=400&y.speed_m_s=0.3&y.acceleration_m_s2=2&y.motor_kg=1",
            400,
            "no part that fits",
        ),
    ],
)
def test_bad_input_is_refused_by_name(client, db, address, status, words):
    response = client.get(address)
    assert response.status_code == status
    assert words in response.text


def test_downloads_share_one_rate_limit(client, db, settings, monkeypatch):
    settings.RATE_LIMITS = True
    monkeypatch.setattr(rate_limits, "_tallies", {})
    monkeypatch.setitem(rate_limits.LIMITS, "pdf", rate_limits.Limit(2, 10**9))
    assert client.get("/part/envelope.dxf?code=DSS43-0690").status_code == 200
    assert client.get("/system/model.step", XYZ).status_code == 200
    assert client.get("/part/model.step?code=DSS43-0690").status_code == 429
    assert client.get("/part/picture.svg?code=DSS43-0690").status_code == 200


def test_pictures_do_not_use_up_the_pages_limit(client, db, settings, monkeypatch):
    settings.RATE_LIMITS = True
    monkeypatch.setattr(rate_limits, "_tallies", {})
    for scope in ("request", "picture"):
        monkeypatch.setitem(rate_limits.LIMITS, scope, rate_limits.Limit(2, 10**9))
    assert [client.get("/part/picture.svg?code=DSS43-0690").status_code for _ in range(3)] == [200, 200, 429]
    assert client.get("/").status_code == 200
