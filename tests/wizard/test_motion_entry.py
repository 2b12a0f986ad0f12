"""Expected figures are worked by hand. A move time alone has v = 1.5 s/t and a = 4.5 s/t²."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest

pytestmark = pytest.mark.django_db
RAMPED = "speed_m_s=0.4&acceleration_m_s2=2"
AXIS = "/size/axis/duty/?stroke_mm=600&payload_kg=40"
SYSTEM = f"/system/?payload_kg=8&stroke_mm=600&{RAMPED}&y.stroke_mm=400&y.motor_kg=1"
PAGES = [
    AXIS,
    "/size/axis/results/?stroke_mm=600&payload_kg=40",
    "/size/telescopic/duty/?stroke_mm=600&payload_kg=40",
    "/size/telescopic/part/?code=DSS43-0690&stroke_mm=600&payload_kg=40",
    "/size/stage/duty/?stroke_mm=600&payload_kg=40",
    "/size/curved/duty/?radius_mm=1000&travel_deg=90&payload_kg=40",
    "/uniline/?stroke_mm=600&payload_kg=40",
    "/system/?stroke_mm=600&payload_kg=8&y.stroke_mm=400&y.move_time_s=2&y.motor_kg=1",
]


def send(client, url, typed, **headers):
    """The page's form, sent as a browser without JavaScript would, with `typed` typed in."""
    tags = re.findall(
        r'<input (?:type="hidden"|id="id-[^"]+") name="([^"]+)" value="([^"]*)"', client.get(url).text
    )
    return client.get(urlsplit(url).path, {**dict(tags), **typed}, headers=headers)


def motion_after(client, url, **typed):
    query = parse_qsl(urlsplit(send(client, url, typed).url).query)
    return {name: value for name, value in query if re.fullmatch(r"\w+(_s|_s2|_minute)", name)}


def feedback(html, name):
    inner = re.search(rf'id="id-{name}-feedback"[^>]*>(.*?)</p>', html)[1]
    return " ".join(unescape(re.sub("<[^>]+>", "", inner)).split())


@pytest.mark.parametrize("page", PAGES)
def test_a_typed_move_time_replaces_the_speed_and_the_reverse(client, page):
    assert motion_after(client, f"{page}&{RAMPED}", move_time_s="3") == {"move_time_s": "3"}
    typed = {"speed_m_s": "0.5", "acceleration_m_s2": "1"}
    assert motion_after(client, f"{page}&move_time_s=3", **typed) == typed


def test_each_axis_of_a_system_has_its_own_way(client):
    url = f"{SYSTEM}&y.speed_m_s=0.3&y.acceleration_m_s2=2"
    page = client.get(send(client, url, {"y.move_time_s": "2"}).url)
    y, x = (member.dossier.method.motion for member in page.context["assembly"].members)
    assert (y.speed_m_s, y.acceleration_m_s2, x.speed_m_s) == pytest.approx((0.3, 0.45, 0.4))
    assert feedback(page.text, "y-acceleration_m_s2") == "Derived: 0.45 m/s²"


def test_a_timed_axis_shakes_its_carrier_like_the_same_move_given_by_speed(client):
    timed, ramped = (
        client.get(f"{SYSTEM}&{move}").context["assembly"].members[1].dossier.method.application
        for move in ("y.move_time_s=2", "y.speed_m_s=0.3&y.acceleration_m_s2=0.45")
    )
    assert timed == ramped


@pytest.mark.parametrize(
    ("served", "typed"),
    [
        # The move takes 1.7 s. Half a cycle is 30 s / rate.
        (f"{RAMPED}&dwell_s=1", {"cycles_per_minute": "10"}),
        ("move_time_s=1&cycles_per_minute=20", {"move_time_s": "1.4"}),
    ],
)
def test_a_cycle_rate_and_a_move_that_agree_are_both_kept(client, served, typed):
    assert motion_after(client, f"{AXIS}&{served}", **typed) == {**dict(parse_qsl(served)), **typed}


@pytest.mark.parametrize(
    ("served", "typed"),
    [
        (f"{RAMPED}&dwell_s=1", {"cycles_per_minute": "15"}),
        (RAMPED, {"cycles_per_minute": "40"}),
        (f"{RAMPED}&cycles_per_minute=10", {"speed_m_s": "0.15"}),
        ("move_time_s=1&cycles_per_minute=20", {"move_time_s": "2"}),
    ],
)
def test_a_stated_rate_move_or_dwell_is_never_dropped_to_make_the_others_fit(client, served, typed):
    form = send(client, f"{AXIS}&{served}", typed).context["wizard"].form
    assert (form.method, form.replaced, len(form.problems)) == (None, set(), 1)
    assert "One cycle takes" in form.problems[0]


def test_a_rate_replaces_the_move_that_the_page_opened_with(client):
    assert motion_after(client, client.get("/uniline/").url, cycles_per_minute="40") == {
        "cycles_per_minute": "40"
    }


def test_a_link_with_both_ways_keeps_both_while_other_inputs_change(client):
    both = {"speed_m_s": "0.4", "move_time_s": "2"}
    url = f"{AXIS}&speed_m_s=0.4&move_time_s=2"
    assert motion_after(client, url, temperature_c="30") == both
    assert feedback(client.get(url).text, "acceleration_m_s2") == "Derived: 0.8 m/s²"  # 0.4 / (2 − 1.5)


def test_a_rate_and_a_move_typed_together_are_refused_if_they_disagree(client):
    assert "One cycle takes 6" in send(client, AXIS, {"move_time_s": "3", "cycles_per_minute": "20"}).text


def test_a_move_time_that_is_no_number_replaces_nothing(client):
    form = send(client, f"{AXIS}&{RAMPED}", {"move_time_s": "soon"}).context["wizard"].form
    assert (set(form.errors), form.replaced) == ({"move_time_s"}, set())


def test_a_replaced_speed_does_not_come_back_with_an_error_elsewhere(client):
    html = send(client, f"{AXIS}&{RAMPED}", {"move_time_s": "3", "temperature_c": "warm"}).text
    assert 'name="speed_m_s" value=""' in html


@pytest.mark.parametrize("page", PAGES)
def test_a_contradictory_link_gets_one_message_that_names_its_inputs(client, page):
    response = client.get(f"{page}&{RAMPED}&move_time_s=9")
    [problem] = response.context["wizard"].form.problems
    assert problem.startswith("Move time, Speed, Acceleration: ")
    assert response.text.count('aria-invalid="true"') == 3
    assert [bool(feedback(response.text, name)) for name in ("move_time_s", "speed_m_s")] == [True, False]


def test_a_contradiction_in_a_system_names_its_axis(client):
    form = client.get(f"{SYSTEM}&y.speed_m_s=0.1&y.move_time_s=1").context["wizard"].form
    assert form.problems[0].startswith("Y axis: Move time, Speed: ")


@pytest.mark.parametrize("headers", [{}, {"HX-Request": "true"}])
@pytest.mark.parametrize(
    ("given", "name", "text"),
    [
        ("move_time_s=3", "speed_m_s", "Derived: 0.3 m/s"),
        ("move_time_s=3", "cycles_per_minute", "Derived: at most 10/min"),
        ("move_time_s=3&dwell_s=2", "cycles_per_minute", "Derived: 6/min"),
        ("move_time_s=3&cycles_per_minute=6", "dwell_s", "Derived: 2 s"),
        ("move_time_s=3", "move_time_s", ""),
        (RAMPED, "move_time_s", "Derived: 1.7 s"),  # 0.6 / 0.4 + 0.4 / 2
        ("speed_m_s=0.4", "move_time_s", "Derived: at least 1.5 s"),
        ("speed_m_s=0.4", "acceleration_m_s2", ""),
        ("speed_m_s=2&acceleration_m_s2=0.6", "speed_m_s", "Peaks at 0.6 m/s"),  # √(0.6 × 0.6)
        ("cycles_per_minute=10", "move_time_s", "Derived: 3 s"),
    ],
)
def test_the_rest_is_shown_as_derived(client, given, name, text, headers):
    assert feedback(client.get(f"{AXIS}&{given}", headers=headers).text, name) == text


def test_a_contradictory_link_is_shown_in_the_units_of_the_page(client):
    client.cookies["units"] = "inch"
    assert 'name="speed_m_s" value="10"' in client.get(f"{AXIS}&speed_m_s=0.254&move_time_s=1").text
