import pytest

MOVE = {"kind": "axis", "stroke_mm": 1000, "payload_kg": 20, "speed_m_s": 0.5, "acceleration_m_s2": 2}


def matches(post_json, **application):
    return post_json("select?limit=2000", MOVE | application).json()["matches"]


def test_tv_80_with_a_metre_of_stroke(post_json):
    found = {match["code"]: match for match in matches(post_json)}["V0820207N14601A"]
    assert (found["verdict"], found["figures"]["max_speed_m_s"]) == ("pass", pytest.approx(0.557, abs=0.0005))
    assert "V0820207N14601A" not in [match["code"] for match in matches(post_json, speed_m_s=0.56)]


def test_tt_155_has_no_16_mm_screw_above_994_mm(client, post_json):
    codes = [match["code"] for match in matches(post_json, stroke_mm=995, speed_m_s=0.01)]
    assert any(code.startswith("T1520") for code in codes)
    assert not any(code.startswith("T1516") for code in codes)
    assert client.get("/api/v1/part?code=T1516055P14801A").json()["stroke_mm"] == 994
    refusal = client.get("/api/v1/part?code=T1516055P16001A")
    assert (refusal.status_code, "994 mm" in refusal.json()["detail"]) == (404, True)


def test_a_part_has_its_ratings_under_their_public_names(client, db):
    ratings = client.get("/api/v1/part?code=V0820207N14601A").json()["ratings"]
    assert ratings == {
        **{"screw_static_n": 18800, "screw_dynamic_n": 13300, "speed_factor": 8.42e5, "nut_speed_m_s": 2},
        **{"fy_static_n": 29610, "fy_dynamic_n": 16344, "fz_static_n": 35250, "fz_dynamic_n": 18573},
        **{"mx_static_nm": 320, "mx_dynamic_nm": 169, "my_static_nm": 1827, "my_dynamic_nm": 963},
        **{"mz_static_nm": 1535, "mz_dynamic_nm": 847, "no_load_torque_nm": None},
    }


def test_every_axis_field_counts_and_every_figure_is_given(post_json):
    fields = {"repeatability_mm": 0.05, "support_span_mm": 1000, "face_height_mm": 100, "friction": 0.1}
    application = MOVE | fields | {"efficiency": 0.5, "motor": {"reduction": 2}}
    application |= {"carriage_kg": 0, "no_load_torque_nm": 0}
    answer = post_json("check", {"code": "V0820207N14601A", "application": application}).json()
    figures, weight_n = answer["figures"], 20 * 9.80665
    assert figures["static_safety"] == pytest.approx(1 / (weight_n / 35250 + 40 * 0.1 / 1827))
    assert figures["running_torque_nm"] == pytest.approx(0.1 * weight_n * 0.02 / (2 * 3.14159265 * 0.5 * 2))
    assert figures["peak_thrust_n"] == pytest.approx(40 + 0.1 * weight_n)
    assert (figures["motor_speed_rpm"], figures["move_time_s"]) == pytest.approx((3000, 2.25))
    names = (
        "guide_life_km screw_life_km life_hours deflection_mm peak_torque_nm rms_torque_nm load_inertia_kg_m2"
    )
    assert all(figures[name] > 0 for name in names.split())
    ids = {"stroke", "static_load", "life", "deflection", "speed", "temperature", "repeatability"}
    assert ids <= {check["id"] for check in answer["checks"]}


def test_accuracy_picks_the_class_and_the_table(post_json):
    assert {match["code"][7:9] for match in matches(post_json, repeatability_mm=0.005)} == {"5P"}
    fine = matches(post_json, stroke_mm=25, payload_kg=1, speed_m_s=0.01, max_parallelism_um=5)
    assert [match["code"] for match in fine if match["verdict"] == "pass"] == ["TV00 75/50", "TV00 125/75"]


def test_a_motors_flange_picks_its_kit_and_a_cover_picks_bellows(post_json):
    best = matches(post_json, motor={"pilot_mm": 95, "bolt_circle_mm": 115, "shaft_mm": 19})[0]
    assert (best["code"], best["options"]) == ("H1420207N12803A", {"motor_kit": "G000988"})
    covered = matches(post_json, stroke_mm=200, covered=True)
    assert {match["options"].get("bellows") for match in covered if match["series"] == "TK"} == {"yes"}


@pytest.mark.parametrize(
    ("motion", "named"),
    [
        ({"move_time_s": 1}, {"move_time_s", "speed_m_s", "acceleration_m_s2"}),
        ({"move_time_s": 1, "acceleration_m_s2": None}, {"move_time_s", "speed_m_s"}),
        ({"cycles_per_minute": 30}, {"cycles_per_minute", "speed_m_s", "acceleration_m_s2"}),
    ],
)
def test_contradictory_motion_is_refused_by_name(post_json, motion, named):
    response = post_json("select", MOVE | motion)
    assert response.status_code == 422
    assert {problem["loc"][-1] for problem in response.json()["detail"]} == named
