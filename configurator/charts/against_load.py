"""Charts of one figure as the payload varies. Every point comes from the family's own method."""

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from calculations.checks import Basis
from configurator.charts.chart import Axis, Chart, Trace, level, operating_point
from configurator.display.lives import cycle_unit
from configurator.display.quantities import unit_of

if TYPE_CHECKING:
    from configurator.dossier import Dossier

LIFE_FIGURE_BY_UNIT = {"km": "life_km", "cycles": "life_cycles", "h": "life_hours"}


def deflection_against_load(dossier: "Dossier") -> Chart | None:
    return _against_load(
        dossier, "deflection", "deflection_mm", _("Deflection against load"), Axis(_("Deflection"), "mm")
    )


def life_against_load(dossier: "Dossier") -> Chart | None:
    """In the unit that the user asked for a life in, else in the family's own."""
    life = dossier.assessment.check("life")
    figure = LIFE_FIGURE_BY_UNIT[life.unit] if life.limit else dossier.family.life_figure
    unit = cycle_unit(dossier.family.kind) if figure == "life_cycles" else unit_of(figure)
    return _against_load(dossier, "life", figure, _("Life against load"), Axis(_("Life"), unit, is_log=True))


def _against_load(dossier: "Dossier", check_id: str, figure: str, title: str, axis: Axis) -> Chart | None:
    assessment = dossier.assessment
    if not (own := assessment.figures[figure]):
        return None
    check = assessment.check(check_id)
    points = [
        (payload_kg, value) for payload_kg, figures in dossier.payload_sweep if (value := figures[figure])
    ]
    traces = [Trace(axis.label, points, is_estimate=check.basis is Basis.ESTIMATE)]
    if check.limit:
        traces.append(level(_("Required") if check.is_minimum else _("Limit"), check.limit, traces))
    if (most_kg := dossier.static_limit_kg) is not None:
        ys = [y for trace in traces for _x, y in trace.points]
        traces.append(Trace(_("Static limit"), [(most_kg, min(ys)), (most_kg, max(ys))], "second"))
    traces.append(operating_point(_("Your load"), assessment.application.payload_kg, own))
    return Chart(check_id, title, Axis(_("Payload"), "kg"), axis, traces)
