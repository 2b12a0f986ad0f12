"""The loads on a table that runs through curves: centrifugal force, and gravity that turns as it travels."""

import math
from dataclasses import replace
from typing import NamedTuple

from calculations.application import ORIGIN, Force, Point
from calculations.loads import GRAVITY_DIRECTION, GRAVITY_M_S2, Phase, resultant
from calculations.methods.curved.records import CurvedApplication

Loads = tuple[float, ...]  # Fx, Fy and Fz in N; Mx, My and Mz in N·m


class LoadCase(NamedTuple):
    """`loads` are with gravity as the orientation states it. `phase` indexes the method's phases."""

    phase: int
    loads: Loads
    arm_mm: float | None  # from the curve's centre to the centre of gravity; None with no centrifugal force


class TurningWeight(NamedTuple):
    """On an upright track, the weight's loads as stated and a quarter turn further on."""

    stated: Loads
    quarter: Loads

    def turned(self, loads: Loads, angle_rad: float) -> Loads:
        less, more = math.cos(angle_rad) - 1, math.sin(angle_rad)
        return tuple(
            load + less * stated + more * quarter
            for load, stated, quarter in zip(loads, self.stated, self.quarter, strict=True)
        )


def turning_weight(application: CurvedApplication) -> TurningWeight | None:
    if not application.is_upright:
        return None
    down, weight_n = GRAVITY_DIRECTION[application.orientation], application.payload_kg * GRAVITY_M_S2
    centre = application.centre_of_gravity_mm or ORIGIN
    # The table turns clockwise, so seen from it gravity turns anticlockwise.
    return TurningWeight(
        resultant([Force(fx_n=weight_n * down.x, fy_n=weight_n * down.y, at_mm=centre)]),
        resultant([Force(fx_n=-weight_n * down.y, fy_n=weight_n * down.x, at_mm=centre)]),
    )


def centrifugal_n(mass_kg: float, speed_m_s: float, radius_mm: float, distance_mm: float) -> float:
    """F = m·v²·r / R², for a mass at r from the centre while the rail of radius R is run at v.

    >>> centrifugal_n(50, 2, radius_mm=500, distance_mm=600)
    480.0
    """
    return mass_kg * speed_m_s**2 * 1000 * distance_mm / radius_mm**2


class CurveLoads:
    """Adds to the phases of a straight move what the curve does. `origin_mm` is from the curve's centre."""

    def __init__(
        self, application: CurvedApplication, phases: tuple[Phase, ...], speed_m_s: float, origin_mm: float
    ) -> None:
        self._application = application
        self._centre = application.centre_of_gravity_mm or ORIGIN
        self._origin_mm = origin_mm
        self.speed_m_s = speed_m_s
        arms_mm = {
            turn: math.hypot(self._centre.x, self._centre.y + turn * origin_mm)
            for turn in ((1, -1) if application.reverses else (1,))
        }
        self.centrifugal_n = centrifugal_n(
            application.payload_kg, speed_m_s, application.radius_mm, max(arms_mm.values())
        )
        self.cases: list[LoadCase] = []
        self.travelled: list[LoadCase] = []  # the cases that count for the life
        self.on_straight: list[LoadCase] = []
        curved = []
        for index, phase in enumerate(phases):
            straight = (phase.fx_n, phase.fy_n, phase.fz_n, phase.mx_nm, phase.my_nm, phase.mz_nm)
            # A ramp runs between standstill and full speed, and the block load peaks at one end of that.
            found = {
                self._in_curve(straight, phase.acceleration_m_s2, speed, turn): arm_mm if speed else None
                for turn, arm_mm in arms_mm.items()
                for speed in ((speed_m_s, 0.0) if speed_m_s and phase.direction else (0.0,))
            }
            if application.straight_mm:
                found.setdefault(straight, None)
                self.on_straight.append(LoadCase(index, straight, None))
            cases = [LoadCase(index, *case) for case in found.items()]
            self.cases += cases
            at_speed = [case for case in cases if case.arm_mm is not None]
            is_steady = at_speed and not (phase.acceleration_m_s2 or application.straight_mm)
            self.travelled += at_speed if is_steady else cases
            fx, fy, fz, mx, my, mz = next(iter(found))
            curved.append(replace(phase, fx_n=fx, fy_n=fy, fz_n=fz, mx_nm=mx, my_nm=my, mz_nm=mz))
        self.phases = tuple(curved)

    def _in_curve(self, straight: Loads, acceleration_m_s2: float, speed_m_s: float, turn: int) -> Loads:
        """`turn` is −1 where the curve has reversed, which puts its centre on the +y side."""
        if not (acceleration_m_s2 or speed_m_s):
            return straight
        mass_kg, radius_mm = self._application.payload_kg, self._application.radius_mm
        arm = Point(self._centre.x, self._centre.y + turn * self._origin_mm)
        # Along the track a point accelerates in proportion to its distance from the curve's centre.
        inertia_n = mass_kg * acceleration_m_s2
        per_mm = turn * inertia_n / radius_mm
        extra = Force(
            fx_n=centrifugal_n(mass_kg, speed_m_s, radius_mm, arm.x) + inertia_n - per_mm * arm.y,
            fy_n=centrifugal_n(mass_kg, speed_m_s, radius_mm, arm.y) + per_mm * arm.x,
            at_mm=self._centre,
        )
        return tuple(round(load + more, 8) for load, more in zip(straight, resultant([extra]), strict=True))
