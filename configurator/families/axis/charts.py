from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from calculations.checks import Basis
from calculations.drive import phase_seconds, standing_seconds
from calculations.loads import Phase
from calculations.methods.axis.formulas import free_length_mm
from calculations.methods.axis.method import AxisMethod, speed_limit_m_s
from calculations.methods.axis.sag import SAG_SHARE
from calculations.motion import Motion
from catalog.families.axis import AxisCatalogue
from configurator.charts.chart import Axis, Chart, Trace, level, operating_point
from configurator.families.against_load import life_against_load
from configurator.families.sized_part import SizedPart

SPAN_POINTS = 12
FARTHEST_LIMIT = 6  # times the peak torque


def charts(sized: SizedPart) -> Iterator[Chart | None]:
    yield speed_over_cycle(sized)
    yield _torque_over_cycle(sized)
    yield _speed_limit_against_stroke(sized)
    yield life_against_load(sized)
    yield _sag_against_span(sized)


def _over_cycle(
    motion: Motion, phases: Sequence[Phase], values: Sequence[tuple[float, float]], standing: float
) -> list[tuple[float, float]]:
    """Points over time for one cycle: each phase's first and last value, and a pause after each way. Empty if
    the motion has no timing.
    """
    if (seconds := phase_seconds(motion, phases)) is None:
        return []
    pause_s, clock_s, points = standing_seconds(motion, sum(seconds)) / 2, 0.0, []
    for direction in (1, -1):
        timed = zip(phases, seconds, values, strict=True)
        spells = [(time_s, ends) for phase, time_s, ends in timed if phase.direction == direction]
        for time_s, (first, last) in (*spells, (pause_s, (standing, standing))):
            if time_s > 1e-9:
                points += [(clock_s, first), (clock_s + time_s, last)]
                clock_s += time_s
    return points


def speed_over_cycle(sized: SizedPart) -> Chart | None:
    motion, phases = sized.assessment.motion, sized.assessment.phases
    speeds = []
    for phase in phases:
        top_m_s = phase.direction * (motion.known_speed_m_s or 0.0)
        gain = phase.direction * phase.acceleration_m_s2
        speeds.append((0.0 if gain > 0 else top_m_s, 0.0 if gain < 0 else top_m_s))
    if not (points := _over_cycle(motion, phases, speeds, 0.0)):
        return None
    axes = Axis(_("Time"), "s"), Axis(_("Speed"), "m/s")
    return Chart("motion", _("Speed over the cycle"), *axes, [Trace(_("Speed"), points)])


def _torque_over_cycle(sized: SizedPart) -> Chart | None:
    method, part, assessment = sized.method, sized.part, sized.assessment
    assert isinstance(method, AxisMethod)
    duty = method.duty(part)
    torques_nm = [(each, each) for each in duty.drive.torques_nm(duty.turning_kg_m2(part.length_mm))]
    points = _over_cycle(method.motion, method.phases, torques_nm, duty.drive.holding_nm)
    if not points:
        return None
    peak, rms = assessment.check("peak_torque"), assessment.check("rms_torque")
    is_estimate = peak.basis is Basis.ESTIMATE
    traces = [Trace(_("Torque"), points, is_estimate=is_estimate)]
    ends = [(time_s, rms.value or 0.0) for time_s in (0.0, points[-1][0])]
    traces.append(Trace(_("RMS"), ends, "second", is_estimate))
    # A limit far above the torque would flatten its curve.
    farthest_nm = FARTHEST_LIMIT * (peak.value or 0.0)
    if rms.limit and rms.limit < farthest_nm:
        traces.append(level(_("Motor, rated"), rms.limit, traces))
    if peak.limit and peak.limit != rms.limit and peak.limit < farthest_nm:
        traces.append(Trace(_("Motor, peak"), [(time_s, peak.limit) for time_s, _rms in ends], "other"))
    return Chart(
        "torque", _("Torque over the cycle"), Axis(_("Time"), "s"), Axis(_("Motor torque"), "N·m"), traces
    )


def _speed_limit_against_stroke(sized: SizedPart) -> Chart | None:
    part, products = sized.part, sized.products
    assert isinstance(products, AxisCatalogue)
    points = [
        (each.stroke_mm, limit_m_s)
        for each in products.siblings(part)
        if (limit_m_s := speed_limit_m_s(each, free_length_mm(each.length_mm, each.stroke_mm)))
    ]
    if len(points) < 2:
        return None
    name = _("Limit with screw %(screw)s") % {"screw": part.screw.designation}
    traces = [Trace(name, points, is_estimate=part.provisional == "allowance")]
    if speed_m_s := sized.assessment.motion.known_speed_m_s:
        traces.append(operating_point(_("Your speed"), part.stroke_mm, speed_m_s))
    return Chart(
        "speed", _("Speed limit against stroke"), Axis(_("Stroke"), "mm"), Axis(_("Speed"), "m/s"), traces
    )


def _sag_against_span(sized: SizedPart) -> Chart | None:
    """Drawn even for an axis on a continuous base, to show how far apart supports could stand."""
    part, application = sized.part, sized.assessment.application
    if part.size.body.ix_mm4 is None:
        return None
    own_mm = application.support_span_mm or application.overhang_mm
    field, title, label = ("support_span_mm", _("Sag against span"), _("Span"))
    if application.overhang_mm:
        field, title, label = ("overhang_mm", _("Sag against overhang"), _("Overhang"))
    longest_mm = 1.25 * own_mm if own_mm else part.length_mm
    spans_mm = [longest_mm * step / SPAN_POINTS for step in range(1, SPAN_POINTS + 1)]
    assert isinstance(sized.method, AxisMethod)
    sweep = [(span_mm, sized.method.sag_with(part, **{field: span_mm})) for span_mm in spans_mm]
    traces = [Trace(_("Sag"), [(span_mm, sag.mm or 0.0) for span_mm, sag in sweep])]
    if points := [(span_mm, sag.with_moments_mm) for span_mm, sag in sweep if sag.with_moments_mm]:
        traces.append(Trace(_("Sag with moments"), points, "second"))
    if application.max_deflection_mm:
        traces.append(level(_("Limit"), application.max_deflection_mm, traces))
    else:
        traces.append(
            Trace(_("One in a thousand"), [(span_mm, SAG_SHARE * span_mm) for span_mm in spans_mm], "limit")
        )
    if own_mm:
        traces.append(
            operating_point(_("Your axis"), own_mm, sized.assessment.figures["deflection_mm"] or 0.0)
        )
    return Chart("deflection", title, Axis(label, "mm"), Axis(_("Sag"), "mm"), traces)
