"""What must hold for every family. A new one is tested here as soon as it is registered."""

import json
import math

import plotly.graph_objects as go
import pytest
from django.http import QueryDict

from calculations.checks import Status
from calculations.selection import select
from configurator.charts.plotly import plotly_figure
from configurator.charts.svg import chart_svg
from configurator.families import FAMILIES
from configurator.families.forms import ApplicationForm
from configurator.families.inputs import nest
from configurator.parts import links
from configurator.parts.answers import assessment_answer
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing, read_reference
from configurator.prices.price_list import current_prices
from tests.families.applications import random_methods, some_candidates

SEVERITY = [Status.PASS, Status.REVIEW, Status.FAIL]
FUNCTIONS = {"pi": math.pi, "sqrt": math.sqrt, "floor": math.floor, "ceil": math.ceil, "min": min, "max": max}


@pytest.fixture(params=FAMILIES)
def family(request):
    return FAMILIES[request.param]


def dossiers(catalogue, family, applications, parts):
    for method in random_methods(catalogue, family, applications):
        for part in some_candidates(catalogue, method, parts):
            yield Dossier(catalogue, part, method)


def test_the_quick_screen_agrees_with_the_full_assessment(catalogue, family):
    verdicts = set()
    for method in random_methods(catalogue, family, 60):
        parts = some_candidates(catalogue, method, 60)
        screened = {id(match.part): match for match in select(method, parts).matches}
        for part in parts:
            full, match = method.assess(part), screened.get(id(part))
            assert full.verdict is (match.verdict if match else Status.FAIL), (part.code, method.application)
            assert not match or (match.figures, match.mass_kg) == (full.figures, full.figures["mass_kg"])
            verdicts.add(full.verdict)
    assert verdicts == set(SEVERITY)


def test_more_load_never_improves_a_verdict(catalogue, family):
    for method in random_methods(catalogue, family, 40, with_forces=False):
        payload_kg = method.application.payload_kg
        methods = [method.changed(payload_kg=payload_kg * factor) for factor in (0.3, 1, 1.1, 3, 20)]
        for part in some_candidates(catalogue, method, 30):
            ranks = [SEVERITY.index(each.assess(part, explains=False).verdict) for each in methods]
            assert ranks == sorted(ranks), (part.code, method.application)


def test_the_printed_working_gives_the_printed_result(catalogue, family):
    steps = [
        (shown.part.code, step)
        for shown in dossiers(catalogue, family, 60, 12)
        for check in shown.assessment.checks
        for step in check.steps
    ]
    assert steps
    for code, step in steps:
        arithmetic = step.expression.format(**{name: f"({value!r})" for name, value in step.terms.items()})
        assert eval(arithmetic, dict(FUNCTIONS)) == pytest.approx(step.result, rel=1e-6, abs=1e-9), (
            code,
            step,
        )


def test_every_result_has_its_words_and_its_source(catalogue, family):
    for shown in dossiers(catalogue, family, 60, 12):
        for check in shown.checks:
            assert check.label
            assert check.check.source
            assert check.check.status is Status.PASS or check.summary
            assert all(meaning for _symbol, meaning in check.legend)
        assert all(figure.label for figure in shown.figures + shown.dimensions + shown.ratings)
        assert all([*shown.notes, shown.phases, shown.inputs, shown.sketch])
        json.dumps(assessment_answer(shown).model_dump(), allow_nan=False)


def test_charts_are_valid_for_plotly_and_as_svg(catalogue, family):
    charts = [chart for shown in dossiers(catalogue, family, 12, 2) for chart in shown.charts]
    assert charts
    for chart in charts:
        figure = plotly_figure(chart)
        json.dumps(figure, allow_nan=False)
        assert len(go.Figure(figure).data) == len(chart.traces)
        assert "nan" not in chart_svg(chart).split('"')


def test_a_link_gives_its_application_back(catalogue, family):
    for method in random_methods(catalogue, family, 60):
        query = QueryDict(links.page_url("results", method.application).partition("?")[2])
        assert ApplicationForm(catalogue, family, query).method.application == method.application


def test_every_code_reads_back_as_its_part(catalogue, family):
    products = catalogue.families[family.kind]
    candidates = [
        part
        for method in random_methods(catalogue, family, 20)
        for part in some_candidates(catalogue, method, 30)
    ]
    for part in [*products.parts, *candidates]:
        code, options = read_reference(Listing(catalogue, part).reference)
        assert catalogue.find(code, options) == (products, part)
        assert catalogue.find(f" {code.lower()} ", options)[1] == part


def test_every_part_that_fits_has_a_sample_price(catalogue, family):
    prices, products = current_prices(), catalogue.families[family.kind]
    for values in (family.start, *(example.values for example in family.examples)):
        method = products.method(family.application(values))
        for match in select(method, products.candidates(method.application)).matches:
            if match.verdict is Status.PASS:
                assert prices.set_price(Dossier(catalogue, match.part, method).bill_of_materials), (
                    match.part.code
                )


def test_a_load_that_nothing_carries_gets_changes_that_work(catalogue, family):
    products = catalogue.families[family.kind]
    method = products.method(family.application({**family.start, "payload_kg": 900_000}))
    selection = select(method, products.candidates(method.application))
    assert not selection.matches
    assert selection.near_misses
    for miss in selection.near_misses:
        assert method.changed(**miss.changes).assess(miss.assessment.part).verdict is not Status.FAIL


def test_every_page_opens(client, catalogue, family):
    application = family.application(family.start)
    for page in (*(step.slug for step in family.steps), "results", "compare"):
        assert client.get(links.page_url(page, application)).status_code == 200
    best = client.get(links.page_url("results", application)).context["results"].best
    assert client.get(best.url).status_code == 200
    assert client.get(links.part_url(best.dossier.part)).status_code == 200
    assert client.get(links.part_url(best.dossier.part, application, "report")).content.startswith(b"%PDF")


def test_a_search_makes_no_query_for_each_part(post_json, family, django_assert_max_num_queries):
    body = {"kind": family.kind, **nest(family.start)}
    post_json("select", body)
    with django_assert_max_num_queries(4):
        assert post_json("select?limit=2000", body).json()["matches"]
