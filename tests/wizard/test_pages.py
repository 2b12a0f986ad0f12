import re

import pytest

pytestmark = pytest.mark.django_db
RESULTS = "/size/telescopic/results/"
DRAWER = {"stroke_mm": "700", "payload_kg": "120"}
LIVE = {"HX-Request": "true"}


@pytest.mark.parametrize(
    ("payload", "message"),
    [
        ("0", "Enter a value from"),
        ("-5", "Enter a value from"),
        ("1e30", "Enter a value from"),
        ("NaN", "This is not a number"),
        ("inf", "This is not a number"),
        ("3 m", "cannot be converted to kg"),
        ("3 crates", "is not a known unit"),
        ("", "This is needed"),
    ],
)
@pytest.mark.parametrize("page", ["load", "duty", "results"])
def test_bad_input_gets_a_message_at_its_field_and_the_rest_stays(client, page, payload, message):
    query = {"stroke_mm": "28 in", "payload_kg": payload, "typed": "en", "go": "results"}
    html = client.get(f"/size/telescopic/{page}/", query).text
    assert message in re.search(r'id="id-payload_kg-feedback">([^<]*)', html)[1]
    assert 'name="stroke_mm" value="711.2"' in html


def test_a_submitted_form_goes_on_to_its_canonical_link(client):
    query = {"stroke_mm": "28 in", "payload_kg": "12,5", "conditions": "normal", "typed": "en", "go": "duty"}
    assert client.get(RESULTS, query).url == "/size/telescopic/duty/?stroke_mm=711.2&payload_kg=12.5"


def test_contradictory_inputs_are_marked_at_each_field(client):
    form = client.get(RESULTS, {**DRAWER, "speed_m_s": "0.1", "move_time_s": "1"}).context["wizard"].form
    assert set(form.errors) == {"speed_m_s", "move_time_s"}


def test_a_live_update_is_a_fragment_that_no_cache_keeps(client):
    live = client.get(RESULTS, DRAWER, headers=LIVE)
    assert "<html" not in live.text
    assert "no-store" in live["Cache-Control"]
    assert "<html" in client.get(RESULTS, DRAWER, headers={**LIVE, "HX-History-Restore-Request": "true"}).text


def test_near_misses_say_what_would_pass(client):
    # ASN63-1970: 88,494 N / 2 / 9.80665 is 4512 kg.
    html = client.get(RESULTS, {**DRAWER, "payload_kg": "9000"}).text
    assert "ASN63-1970" in html
    assert "up to 4,510\u00a0kg" in html


def test_results_filter_and_sort(client):
    results = client.get(RESULTS, {**DRAWER, "series": "DSS", "sort": "static_safety"}).context["results"]
    safeties = [row.dossier.assessment.figures["static_safety"] for row in results.rows]
    assert {row.dossier.part.series for row in results.rows} == {"DSS"}
    assert safeties == sorted(safeties, reverse=True)


def test_browsing_writes_nothing(client, django_assert_max_num_queries):
    client.get(RESULTS, DRAWER)
    with django_assert_max_num_queries(4) as queries:
        client.get(RESULTS, DRAWER)
    assert all(query["sql"].startswith("SELECT") for query in queries)


def test_every_example_on_the_home_page_opens_on_a_part_that_fits(client):
    for _family, example, url in client.get("/").context["examples"]:
        context = client.get(url).context
        dossier = context["dossier"] if example.code else context["results"].best.dossier
        assert dossier.assessment.verdict != "fail", example.title


def test_an_unknown_code_stays_text_and_gets_suggestions(client):
    assert "<B>" not in client.get("/part/", {"code": "<b>x</b>"}).text.upper()
    response = client.get("/part/", {"code": "DSS43-700"})
    assert response.status_code == 404
    assert "DSS43-0690" in response.text


def test_an_impossible_option_is_refused_beside_the_part(client):
    html = client.get("/part/", {"code": "HGT080-0500", "option.coating": "E"}).text
    assert "can only be anodised" in html


def test_a_vertical_axis_is_recommended_with_its_brake_warning(client):
    query = {"stroke_mm": 600, "payload_kg": 40, "orientation": "vertical", "centre_of_gravity_mm.z": 80}
    assert "A brake is required" in client.get("/size/axis/results/", query).text
