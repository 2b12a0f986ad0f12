import re

import pytest

pytestmark = pytest.mark.django_db
BLANK = [
    *(f"/size/{kind}/results/" for kind in ("telescopic", "axis", "stage", "curved")),
    "/system/",
    "/uniline/",
]


@pytest.fixture(autouse=True)
def _inches(client):
    client.cookies["units"] = "inch"


def figures_not_round(html):
    fields = re.findall(r'<input id="id-[^"]+" name="[^"]+" value="([^"]*)" placeholder="([^"]*)"', html)
    assert any(value for value, _placeholder in fields)
    shown = (value or placeholder for value, placeholder in fields)
    return [text for text in shown if re.search(r"[1-9]\d*\.\d", text)]


@pytest.mark.parametrize("url", BLANK)
def test_a_blank_page_opens_on_whole_numbers(client, url):
    assert figures_not_round(client.get(url, follow=True).text) == []


def test_the_home_page_and_the_guided_choice_open_on_whole_numbers(client):
    urls = [url for _family, url, _sketch in client.get("/").context["cards"]]
    urls.append(client.get("/choose/?path=several&layout=xyz").context["url"])
    for url in urls:
        assert figures_not_round(client.get(url).text) == []
    assert "stroke_mm=508&rail_spacing_mm=508&payload_kg=45.359237" in urls[0]  # 20 in and 100 lb


def test_a_part_is_checked_against_a_round_load(client):
    assert "payload_kg=45.359237" in client.get("/part/?code=DSS43-0690").context["check_url"]


def test_a_default_that_a_link_leaves_out_stays_metric_and_says_so(client):
    response = client.get("/size/telescopic/results/?stroke_mm=508&payload_kg=50")
    assert response.context["results"].method.application.rail_spacing_mm == 500
    assert 'name="rail_spacing_mm" value="" placeholder="500 mm"' in response.text
    assert 'name="temperature_c" value="" placeholder="68"' in response.text
