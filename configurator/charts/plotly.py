"""A chart as a plotly.js figure. A plain dictionary: importing plotly costs more than a whole request."""

import math
from typing import Any

from django.utils.formats import get_format

from configurator.charts.chart import COLOURS, GRID_COLOUR, TEXT_COLOUR, WIDTHS, Axis, Chart, Trace
from configurator.display.quantities import decimal_mark, unit_label


def plotly_figure(chart: Chart) -> dict[str, Any]:
    chart = chart.as_shown()
    return {
        "data": [_trace(trace, chart) for trace in chart.traces],
        "layout": {
            "xaxis": _axis(chart.x),
            "yaxis": _axis(chart.y),
            "annotations": [_end_label(trace, chart) for trace in chart.traces if trace.role == "other"],
            "font": {"family": "Inter, sans-serif", "size": 12, "color": TEXT_COLOUR},
            "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"},
            "margin": {"l": 10, "r": 10, "t": 10, "b": 10},
            "separators": f"{decimal_mark()}{get_format('THOUSAND_SEPARATOR')}",
            "dragmode": False,
            "hovermode": "closest",
        },
    }


def _axis(axis: Axis) -> dict[str, Any]:
    scale = (
        {"type": "log", "exponentformat": "power", "minorloglabels": "none"}
        if axis.is_log
        else {"rangemode": "tozero", "tickformat": ",~r"}
    )
    title = {"text": axis.title, "standoff": 8}
    return {
        "title": title,
        "gridcolor": GRID_COLOUR,
        "zerolinecolor": COLOURS["other"],
        "automargin": True,
        **scale,
    }


def _trace(trace: Trace, chart: Chart) -> dict[str, Any]:
    colour, is_point = COLOURS[trace.role], len(trace.points) == 1
    return {
        "type": "scatter",
        "name": trace.title,
        "x": [float(f"{x:.6g}") for x, _y in trace.points],
        "y": [float(f"{y:.6g}") for _x, y in trace.points],
        "mode": "markers" if is_point else "lines",
        "line": {
            "color": colour,
            "width": WIDTHS[trace.role],
            "dash": "dash" if trace.is_estimate else "solid",
        },
        "marker": {"color": colour, "size": 10, "line": {"color": "#fff", "width": 1.5}},
        "showlegend": trace.role != "other",
        "hovertemplate": f"%{{x:,.4~r}} {unit_label(chart.x.unit)}<br>%{{y:,.4~r}} {unit_label(chart.y.unit)}",
    }


def _end_label(trace: Trace, chart: Chart) -> dict[str, Any]:
    x, y = (
        math.log10(value) if axis.is_log else value
        for value, axis in zip(trace.points[-1], (chart.x, chart.y), strict=True)
    )
    has_room = chart.has_room_for_name(trace)
    return {
        "x": x,
        "y": y,
        "text": trace.name,
        "showarrow": False,
        "xanchor": "right" if has_room else "left",
        "yanchor": "bottom" if has_room else "top",
        "font": {"size": 10},
    }
