import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.charts.chart import Axis, Chart, Trace
from configurator.charts.plotly import plotly_figure
from configurator.display.quantities import editable, quantity
from configurator.display.unit_systems import INCH, INCH_UNITS, displayed_in, to_shown
from configurator.families import common_inputs as inputs
from configurator.families.fields import NumberField
from configurator.intake.units import convert

RESULTS = "/size/telescopic/results/"


@pytest.mark.parametrize("unit", sorted(INCH_UNITS.keys() - {"cm³", "µm/K"}))
def test_each_shown_unit_is_read_back(unit):
    with displayed_in(INCH):
        assert convert(to_shown(37.0, unit), INCH_UNITS[unit].label, unit) == pytest.approx(37)


def test_growth_for_each_kelvin_is_shown_for_each_degree_fahrenheit():
    with displayed_in(INCH):
        assert to_shown(25.4, "µm/K") == pytest.approx(1000 / 1.8)


def test_quantities_and_charts_follow_the_choice():
    chart = Chart("c", "", Axis("Stroke", "mm"), Axis("Life", "h"), [Trace("", [(254, 7), (508, 9)])])
    with displayed_in(INCH):
        assert [quantity(*each) for each in ((254, "mm"), (100, "°C"), (5, "µm"))] == [
            "10\xa0in",
            "212\xa0°F",
            "5\xa0µm",
        ]
        figure = plotly_figure(chart)
    assert (figure["data"][0]["x"], figure["layout"]["xaxis"]["title"]["text"]) == ([10, 20], "Stroke (in)")


def test_a_round_metric_value_shows_as_a_short_inch_one():
    with displayed_in(INCH):
        assert [editable(value, "mm") for value in (700, 711.2)] == ["27.559", "28"]


@given(
    st.sampled_from([inputs.STROKE, inputs.PAYLOAD, inputs.SPEED, inputs.TEMPERATURE]),
    st.floats(0.2, 100),
    st.integers(1, 9),
)
def test_a_field_shown_in_inches_never_drifts(input, value, decimals):
    value = round(value, decimals)
    with displayed_in(INCH):
        assert NumberField(input, ".", INCH).clean(editable(value, input.unit)) == value


@pytest.mark.django_db
def test_one_application_in_any_notation_has_one_link_and_the_same_parts(client):
    notations = [
        {"stroke_mm": "711.2", "payload_kg": "45.359237", "typed": "en"},
        {"stroke_mm": "28 in", "payload_kg": "100 lb", "typed": "en"},
        {"stroke_mm": "28", "payload_kg": "100", "typed": "en", "typed_units": "inch"},
        {"stroke_mm": "711,2", "payload_kg": "45,359237", "typed": "it"},
        {"stroke_mm": "0,7112 m", "payload_kg": "100", "typed": "pt", "typed_units": "inch"},
    ]
    [link] = {client.get(RESULTS, typed).url for typed in notations}
    seen, parts = [], set()
    for choice in ({"language": "en"}, {"language": "it"}, {"units": "inch"}, {"language": "pt"}):
        client.post("/preferences/", choice)
        response = client.get(link)
        seen.append(re.search(r'name="stroke_mm" value="([^"]*)"', response.text)[1])
        parts.add(tuple(row.dossier.part.code for row in response.context["results"].rows))
    assert seen == ["711.2", "711,2", "28", "28"]
    assert len(parts) == 1


@pytest.mark.django_db
def test_the_working_and_the_api_stay_metric(client, post_json):
    client.post("/preferences/", {"units": "inch"})
    html = client.get(
        "/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=100&service_factor=2"
    ).text
    assert "4,871\xa0mi" in html  # 7839 km
    assert "<strong>7,839\xa0km</strong>" in html
    notes = post_json(
        "check", {"code": "DSS43-0690", "application": {"stroke_mm": 700, "payload_kg": 1}}
    ).json()["notes"]
    assert any("726\xa0mm" in note for note in notes)


@pytest.mark.django_db
def test_a_choice_leads_back_to_the_page_but_never_to_another_site(client):
    pages = ["http://testserver/part/?code=x", "http://other.example/"]
    assert [client.post("/preferences/", headers={"Referer": page}).url for page in pages] == [pages[0], "/"]
