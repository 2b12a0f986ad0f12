"""The checks of an axis's build: sag, accuracy, space and cover."""

import math
from collections.abc import Sequence

from calculations.checks import Basis, Status, Step
from calculations.loads import GRAVITY_DIRECTION, GRAVITY_M_S2
from calculations.methods.axis import formulas, working
from calculations.methods.axis.guide import Wrench
from calculations.methods.axis.records import Axis, AxisApplication
from calculations.sheets import Sheet

SAG_SHARE = 0.001
PARALLELISMS = ("g4", "lateral_parallelism", "top_parallelism")


def check_sag(
    application: AxisApplication, axis: Axis, loads: Sequence[Wrench], sheet: Sheet
) -> float | None:
    body, limit_mm = axis.size.body, application.max_deflection_mm
    length_mm = application.support_span_mm or application.overhang_mm
    if length_mm is None:
        sheet.unrated("deflection", limit_mm is not None, "continuous_base", body.source)
        return None
    if body.ix_mm4 is None or body.iy_mm4 is None:
        sheet.decide("deflection", Status.REVIEW, "no_section", body.source)
        return None
    beam = formulas.ON_TWO_SUPPORTS if application.support_span_mm else formulas.CANTILEVER
    down, n_per_mm = GRAVITY_DIRECTION[application.orientation], axis.mass_kg * GRAVITY_M_S2 / axis.length_mm
    # A carriage at the tip of a cantilever bends it more than its share of the spread weight does.
    tip_n = (axis.size.carriage_kg or 0.0) * GRAVITY_M_S2 * (beam is formulas.CANTILEVER)
    planes = [
        (
            (length_mm, body.ix_mm4, load.fz_n + abs(down.z) * tip_n, abs(down.z) * n_per_mm, load.my_nm),
            (length_mm, body.iy_mm4, load.fy_n + abs(down.y) * tip_n, abs(down.y) * n_per_mm, load.mz_nm),
        )
        for load in loads
    ]
    sag_mm, along_z, along_y = max((math.hypot(beam.sag_mm(*z), beam.sag_mm(*y)), z, y) for z, y in planes)
    if limit_mm is not None or sag_mm <= SAG_SHARE * length_mm:
        sheet.at_most("deflection", sag_mm, limit_mm or SAG_SHARE * length_mm, "mm", body.source)
    else:
        sheet.decide("deflection", Status.REVIEW, "sag_large", body.source)
    if sheet.explains:
        steps = [working.sag_step("fz", beam, *along_z), working.sag_step("fy", beam, *along_y)]
        if all(step.result for step in steps):
            terms = {step.symbol: step.result for step in steps}
            steps.append(Step("f", "sqrt({fz}**2 + {fy}**2)", terms, sag_mm, "mm"))
        reason = "sag_default_limit" if limit_mm is None else None
        sheet.explain(Basis.DERIVED, *(step for step in steps if step.result), reason=reason)
    return sag_mm


def check_parallelism(application: AxisApplication, axis: Axis, limit_um: float, sheet: Sheet) -> None:
    body = axis.size.body
    allowed_um = [body.tolerances_um[name] for name in PARALLELISMS if name in body.tolerances_um]
    if not allowed_um:
        sheet.decide("parallelism", Status.REVIEW, "no_parallelism_figure", body.source)
        return
    confirm = None
    if not axis.is_certified:
        confirm = "length_not_certified"
    elif application.support_span_mm or application.overhang_mm:
        confirm = "parallelism_needs_base"
    sheet.at_most("parallelism", max(allowed_um), limit_um, "µm", body.tolerances_source, None, confirm)


def check_space(application: AxisApplication, axis: Axis, sheet: Sheet) -> None:
    body, limit_mm = axis.size.body, application.max_length_mm
    if limit_mm is not None and axis.provisional == "allowance":
        doubled_mm = 2 * axis.length_mm - axis.stroke_mm
        sheet.at_most("length", axis.length_mm, limit_mm, "mm", axis.source, doubled_mm)
        sheet.explain(Basis.ESTIMATE)
    else:
        sheet.fits("length", axis.length_mm, limit_mm, axis.source)
    if body.width_mm is None and application.max_width_mm is not None:
        # The size number is the nominal width: enough to rule an axis out, not to pass it.
        sheet.at_most(
            "width", body.size, application.max_width_mm, "mm", body.source, None, "dimension_unknown"
        )
        sheet.explain(Basis.ESTIMATE)
    else:
        sheet.fits("width", body.width_mm, application.max_width_mm, body.source)
    sheet.fits("height", body.height_mm, application.max_height_mm, body.source)


def check_cover(axis: Axis, sheet: Sheet) -> None:
    body = axis.size.body
    if body.cover == "standard" or axis.has_bellows:
        sheet.decide("cover", Status.PASS, "covered", body.source)
    elif body.cover == "unknown":
        sheet.decide("cover", Status.REVIEW, "cover_unknown", body.source)
    else:
        sheet.decide("cover", Status.FAIL, "not_covered", body.source)
