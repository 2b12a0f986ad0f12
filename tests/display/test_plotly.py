from django.utils import translation
from plotly.validator_cache import ValidatorCache

from configurator.charts import plotly
from configurator.charts.chart import Axis, Chart, Trace
from configurator.charts.plotly import plotly_figure


def chart(name, end):
    traces = [Trace(name, [(1, 1), end]), Trace(name, [(1, 1), end], "other")]
    return Chart("life", "", Axis("Payload", "kg"), Axis("Life", "km", is_log=True), traces)


def test_new_points_and_names_need_no_new_figure_and_leave_the_last_one_alone():
    first = plotly_figure(chart("first", (2, 10)))
    built = plotly._empty_figure.cache_info().misses
    second = plotly_figure(chart("second", (3, 100)))
    assert plotly._empty_figure.cache_info().misses == built
    for figure, name, x, y in ((first, "first", 2, 1), (second, "second", 3, 2)):
        [label] = figure["layout"]["annotations"]
        assert (label["text"], label["x"], label["y"]) == (name, x, y)
        assert (figure["data"][0]["name"], figure["data"][0]["x"]) == (name, [1, x])


def test_a_figure_has_no_template_and_follows_the_language():
    for language, decimal_mark in (("en", "."), ("it", ",")):
        with translation.override(language):
            layout = plotly_figure(chart("", (2, 10)))["layout"]
        assert "template" not in layout
        assert layout["separators"][0] == decimal_mark


def test_a_worker_keeps_only_the_schema_that_its_charts_need():
    whole = plotly_figure(chart("", (2, 10)))
    plotly.load_plotly()
    plotly._empty_figure.cache_clear()
    ValidatorCache._cache.clear()
    assert plotly_figure(chart("", (2, 10))) == whole
    assert "bar.x" not in ValidatorCache._json_cache
