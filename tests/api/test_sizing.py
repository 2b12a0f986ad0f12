import pytest

pytestmark = pytest.mark.django_db
DRAWER = {"kind": "telescopic", "stroke_mm": 700, "payload_kg": 100}


def test_a_part(client):
    part = client.get("/api/v1/part", {"code": "dss43 690"}).json()
    assert (part["code"], part["kind"], part["series"], part["stroke_mm"]) == (
        "DSS43-0690",
        "telescopic",
        "DSS",
        726,
    )
    assert [part["ratings"][name] for name in ("c0_radial_n", "c0_axial_n", "deflection_t")] == [
        5550,
        None,
        1600,
    ]


def test_an_unknown_part_gets_the_reason_and_suggestions(client):
    response = client.get("/api/v1/part", {"code": "DSS43-0700"})
    assert response.status_code == 404
    assert "DSS43-0690" in response.json()["suggestions"]


def test_parts_are_listed_in_pages(client):
    page = client.get("/api/v1/parts", {"series": "ASN", "limit": 2, "offset": 1}).json()
    assert [item["code"] for item in page["items"]] == ["ASN22-0210", "ASN22-0290"]
    assert client.get("/api/v1/parts", {"kind": "telescopic"}).json()["count"] == 1497
    assert client.get("/api/v1/parts", {"kind": "rails"}).status_code == 422


def test_select_names_each_row_once(post_json):
    assert post_json("select?limit=2001", DRAWER).json()["detail"][0]["field"] == "limit"
    assert len(post_json("select", DRAWER).json()["matches"]) == 20
    answer = post_json("select?limit=2000", {**DRAWER, "stroke_mm": 1, "payload_kg": 0.1}).json()
    assert len({match["code"] for match in answer["matches"]}) == answer["evaluated"] == 1373


def test_select_offers_the_execution_that_the_application_calls_for(post_json):
    matches = post_json("select", {**DRAWER, "material": "aluminium"}).json()["matches"]
    assert matches
    assert all(match["code"][3] == "A" for match in matches)


def test_near_misses_carry_their_changes(post_json):
    answer = post_json("select", {**DRAWER, "payload_kg": 9000}).json()
    assert answer["matches"] == []
    assert answer["near_misses"][0]["changes"] == {"payload_kg": 4510}  # 88,494 N / 2 / 9.80665


def test_a_near_miss_slows_down_as_far_as_the_cycle_rate_allows(post_json):
    def first_change(rate):
        application = {**DRAWER, "stroke_mm": 700, "speed_m_s": 1.5, "cycles_per_minute": rate}
        return post_json("select", application).json()["near_misses"][0]["changes"]

    # Telerace passes up to 0.3 m/s and is a review up to 1 m/s. 30 a minute needs 0.7 m/s.
    assert [first_change(2), first_change(30)] == [{"speed_m_s": 0.3}, {"speed_m_s": 1}]


def test_check(post_json):
    answer = post_json("check", {"code": "DSS43-0690", "application": {**DRAWER, "service_factor": 2}}).json()
    life = next(check for check in answer["checks"] if check["id"] == "life")
    assert (answer["verdict"], round(answer["figures"]["life_km"])) == ("pass", 7839)
    assert "(8394 / (980.665 × 2))^3" in life["formula"]
    assert answer["phases"][0]["fz_n"] == -980.665
    assert [(line["code"], line["quantity"]) for line in answer["bill_of_materials"]] == [("DSS43-0690", 2)]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"payload_kg": 0}, "payload_kg"),
        ({"payload_kg": True}, "payload_kg"),
        ({"payload_kg": "100"}, "payload_kg"),
        ({"payload_kg": float("nan")}, "payload_kg"),
        ({"payload_kg": 10**400}, "payload_kg"),
        ({"stroke_mm": 100_001}, "stroke_mm"),
        ({"paylaod_kg": 5}, "paylaod_kg"),
        ({"kind": "drawer"}, "kind"),
        ({"kind": ["telescopic"]}, "kind"),
        ({"orientation": "wall"}, "orientation"),
        ({"centre_of_gravity_mm": {"w": 1}}, "centre_of_gravity_mm.w"),
        ({"forces": [{"fz_n": float("inf")}]}, "forces.0.fz_n"),
        ({"forces": [{"fz_n": 1}] * 51}, "forces"),
        ({"speed_m_s": 0.1, "move_time_s": 1}, "move_time_s"),
    ],
)
def test_bad_input_names_its_field(post_json, change, field):
    response = post_json("select", {**DRAWER, **change})
    assert (response.status_code, response.json()["detail"][0]["field"]) == (422, field)
    checked = post_json("check", {"code": "DSS43-0690", "application": {**DRAWER, **change}})
    assert checked.json()["detail"][0]["field"] == f"application.{field}"


@pytest.mark.parametrize("route", ["select", "check", "quotes"])
@pytest.mark.parametrize("body", ["", "{", "[]", "null", "7", b"\xff"])
def test_a_body_that_is_no_json_object_is_refused(post_json, route, body):
    assert post_json(route, body).status_code == 422


def test_the_schema_documents_the_application(client):
    schemas = client.get("/api/v1/openapi.json").json()["components"]["schemas"]
    assert ["kind", "stroke_mm", "payload_kg"] in [schema.get("required") for schema in schemas.values()]
