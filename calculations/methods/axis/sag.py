"""How far an axis's profile bends, on two supports or overhanging one."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calculations.checks import Basis, Status, Step
from calculations.loads import GRAVITY_DIRECTION, GRAVITY_M_S2
from calculations.methods.axis.guide import Wrench
from calculations.methods.axis.records import NO_MOTOR, Axis, AxisApplication
from calculations.sheets import Sheet

MODULUS_MPA = 69_000  # Tab. 2
SAG_SHARE = 0.001


class Sag(NamedTuple):
    """On a span, `mm` leaves the carriage's moments out. On an overhang it includes them."""

    mm: float | None = None
    with_moments_mm: float | None = None


NO_SAG = Sag()


class Beam(NamedTuple):
    """The divisors in f = (F·l³/a + w·l⁴/b + M·l²/c) / (E·I)."""

    force: float
    weight: float
    moment: float

    def sag_mm(self, length_mm: float, i_mm4: float, force_n: float, n_per_mm: float, nm: float) -> float:
        """
        >>> round(ON_TWO_SUPPORTS.sag_mm(1000, 1e6, force_n=690, n_per_mm=0, nm=0), 4)
        0.2083
        """
        bending = (n_per_mm * length_mm / self.weight + force_n / self.force) * length_mm
        return (bending + 1000 * nm / self.moment) * length_mm**2 / (MODULUS_MPA * i_mm4)

    def step(self, symbol: str, *loads: float) -> Step:
        """`loads` are the arguments of `sag_mm`."""
        terms = dict(zip(("Lb", "I", "F", "w", "M"), loads, strict=True)) | {"E": MODULUS_MPA}
        bending = f"{{F}} * {{Lb}}**3 / {self.force} + {{w}} * {{Lb}}**4 / {self.weight}"
        if terms["M"]:
            bending += f" + 1000 * {{M}} * {{Lb}}**2 / {self.moment}"
        else:
            del terms["M"]
        return Step(symbol, f"({bending}) / ({{E}} * {{I}})", terms, self.sag_mm(*loads), "mm")


ON_TWO_SUPPORTS = Beam(48, 76.8, 15.5)  # 384/5, and 9√3 rounded down for a moment at one support
CANTILEVER = Beam(3, 8, 2)


def check_sag(application: AxisApplication, axis: Axis, loads: Sequence[Wrench], sheet: Sheet) -> Sag:
    body, stated_mm = axis.size.body, application.max_deflection_mm
    length_mm = application.support_span_mm or application.overhang_mm
    if length_mm is None:
        sheet.unrated("deflection", stated_mm is not None, "continuous_base", body.source)
        return NO_SAG
    if body.ix_mm4 is None or body.iy_mm4 is None:
        sheet.decide("deflection", Status.REVIEW, "no_section", body.source)
        return NO_SAG
    is_span = bool(application.support_span_mm)
    beam = ON_TWO_SUPPORTS if is_span else CANTILEVER
    down, n_per_mm = GRAVITY_DIRECTION[application.orientation], axis.mass_kg * GRAVITY_M_S2 / axis.length_mm
    tip_n, tip_nm = (0.0, 0.0) if is_span else _tip_loads(application, axis, n_per_mm)
    on_z, on_y = abs(down.z), abs(down.y)
    planes = [
        (
            (length_mm, body.ix_mm4, load.fz_n + on_z * tip_n, on_z * n_per_mm, load.my_nm + on_z * tip_nm),
            (length_mm, body.iy_mm4, load.fy_n + on_y * tip_n, on_y * n_per_mm, load.mz_nm + on_y * tip_nm),
        )
        for load in loads
    ]
    worst = whole = _worst(beam, planes)
    if is_span:
        worst = _worst(beam, [((*z[:4], 0.0), (*y[:4], 0.0)) for z, y in planes])
    sag_mm, whole_mm, limit_mm = worst[0], whole[0], stated_mm or SAG_SHARE * length_mm

    confirm = None
    if length_mm > axis.length_mm:
        confirm = "axis_too_short"
    elif whole_mm > limit_mm:
        confirm = "sag_with_moments"
    if stated_mm or sag_mm <= limit_mm:
        cautious_mm = None if is_span else 2 * sag_mm
        sheet.at_most("deflection", sag_mm, limit_mm, "mm", body.source, cautious_mm, confirm)
    else:
        sheet.decide("deflection", Status.REVIEW, "sag_large", body.source)
    if sheet.explains:
        steps = _steps(beam, "f", *worst) + (_steps(beam, "fM", *whole) if whole_mm > sag_mm else [])
        reason = None if stated_mm else "sag_default_limit"
        sheet.explain(Basis.DERIVED if is_span else Basis.ESTIMATE, *steps, reason=reason)
    return Sag(sag_mm, whole_mm if whole_mm > sag_mm else None)


def _tip_loads(application: AxisApplication, axis: Axis, n_per_mm: float) -> tuple[float, float]:
    """The weight and moment of the carriage at its farthest, and of the axis's end and motor beyond it."""
    end_mm = (axis.length_mm - axis.stroke_mm) / 2
    motor_n = ((application.motor or NO_MOTOR).mass_kg or 0.0) * GRAVITY_M_S2
    force_n = (axis.size.carriage_kg or 0.0) * GRAVITY_M_S2 + n_per_mm * end_mm + motor_n
    return force_n, (n_per_mm * end_mm**2 / 2 + motor_n * (end_mm + axis.size.body.size)) / 1000


Plane = tuple[float, ...]  # the arguments of `Beam.sag_mm`


def _worst(beam: Beam, planes: Sequence[tuple[Plane, Plane]]) -> tuple[float, Plane, Plane]:
    return max([(math.hypot(beam.sag_mm(*z), beam.sag_mm(*y)), z, y) for z, y in planes])


def _steps(beam: Beam, symbol: str, sag_mm: float, along_z: Plane, along_y: Plane) -> list[Step]:
    z, y = beam.step("fz", *along_z), beam.step("fy", *along_y)
    if z.result and y.result:
        return [z, y, Step(symbol, "sqrt({fz}**2 + {fy}**2)", {"fz": z.result, "fy": y.result}, sag_mm, "mm")]
    return [beam.step(symbol, *(along_y if y.result else along_z))]
