"""The pieces of a chart that sets a part's static capacity beside that of other sizes."""

from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from calculations.checks import Check
from configurator.charts.chart import Trace, level, operating_point


def size_traces(points_by_size: Mapping[str, Sequence[tuple[float, float]]], own_size: str) -> list[Trace]:
    return [
        Trace(size, points, "main" if size == own_size else "other")
        for size, points in points_by_size.items()
    ]


def with_own_part(traces: list[Trace], x: float, capacity_n: float, static: Check) -> list[Trace]:
    """Adds a line at the capacity that the application needs, and a point for the part itself."""
    if static.utilisation:
        traces = [*traces, level(_("Needed, with safety"), capacity_n * static.utilisation, traces, static)]
    return [*traces, operating_point(_("This part"), x, capacity_n)]
