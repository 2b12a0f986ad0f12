"""Whatever is typed or posted, for any family: an answer or a refusal, never a server error or a NaN."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.display.quantities import plain
from configurator.families import FAMILIES
from configurator.families.inputs import Choice, Number, nest
from configurator.parts.links import part_parameters

JUNK = st.sampled_from([0, -1, 1e-300, 1e300, float("nan"), float("inf"), True, "", "x", "1,5", [], {}])
CSRF_TOKEN = re.compile(r'name="csrfmiddlewaretoken" value="\w+"')  # random, so it can spell "nan"
NOT_A_NUMBER = re.compile(r"(?<![a-z-])(nan|inf|infinity)(?![a-z])", re.IGNORECASE)


def valid_values(input):
    """The ends of the range are where formulas break."""
    if isinstance(input, Choice):
        return st.sampled_from(list(input.choices))
    if not isinstance(input, Number):
        return st.just(True)
    if input.whole:
        return st.integers(int(input.least), int(input.most))
    usual = [each for each in (0, 1e-9, 0.01, 0.5, 3, 40, 500, -60) if input.least <= each <= input.most]
    return st.sampled_from([input.least, input.most, *usual]) | st.floats(input.least, input.most)


@st.composite
def applications(draw, family):
    inputs = [
        each
        for section in family.sections
        for each in (section.row(0) if section.repeats else section.inputs)
    ]
    values = dict(draw(st.sampled_from([family.start, *(example.values for example in family.examples)])))
    values |= {
        input.name: draw(valid_values(input)) for input in draw(st.lists(st.sampled_from(inputs), max_size=6))
    }
    if draw(st.integers(0, 7)) == 7:
        values[draw(st.sampled_from(inputs)).name] = draw(JUNK)
    return values


def typed(value):
    return "1" if value is True else plain(value) if isinstance(value, float) else str(value)


@pytest.mark.parametrize("kind", FAMILIES)
@settings(max_examples=80)
@given(data=st.data())
def test_api_bodies(catalogue, post_json, kind, data):
    application = {"kind": kind, **nest(data.draw(applications(FAMILIES[kind])))}
    part = data.draw(st.sampled_from(catalogue.families[kind].parts))
    check = {"code": part.code, "options": dict(part.options), "application": application}
    for response in (post_json("select", application), post_json("check", check)):
        assert response.status_code in (200, 422)
        json.loads(response.content, parse_constant=pytest.fail)


@pytest.mark.parametrize("kind", FAMILIES)
@settings(max_examples=60)
@given(data=st.data())
def test_forms(catalogue, client, kind, data):
    query = {name: typed(value) for name, value in data.draw(applications(FAMILIES[kind])).items()}
    part = data.draw(st.sampled_from(catalogue.families[kind].parts))
    client.cookies["units"] = data.draw(st.sampled_from(["metric", "inch"]))
    for page, extra in (("results", {}), ("part", dict(part_parameters(part.code, part.options)))):
        response = client.get(f"/size/{kind}/{page}/", query | extra, headers={"HX-Request": "true"})
        assert response.status_code == 200
        assert not NOT_A_NUMBER.search(CSRF_TOKEN.sub("", response.text))
