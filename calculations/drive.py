"""What a drive must deliver, whoever makes the motor. Torques and inertias are at the motor's shaft."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calculations.application import Application
from calculations.loads import GRAVITY_DIRECTION, GRAVITY_M_S2, Phase, payload_force
from calculations.motion import Motion

STEEL_DENSITY_KG_M3 = 7850


def screw_torque_nm(thrust_n: float, lead_mm: float, efficiency: float, reduction: float = 1.0) -> float:
    """T = F × p / (2π × η × i).

    >>> round(screw_torque_nm(490.3, lead_mm=10, efficiency=0.9, reduction=2), 2)  # Yaskawa's example
    0.43
    """
    return thrust_n * lead_mm / (2000 * math.pi * efficiency * reduction)


def motor_speed_rpm(speed_m_s: float, lead_mm: float, reduction: float = 1.0) -> float:
    """
    >>> motor_speed_rpm(0.25, lead_mm=10, reduction=2)
    3000.0
    """
    return 60_000 * speed_m_s * reduction / lead_mm


def reflected_inertia_kg_m2(mass_kg: float, lead_mm: float, reduction: float = 1.0) -> float:
    """J = m × (p / (2π × i))².

    >>> round(reflected_inertia_kg_m2(250, lead_mm=10, reduction=2), 6)  # Yaskawa's example
    0.000158
    """
    return mass_kg * (lead_mm / (2000 * math.pi * reduction)) ** 2


def screw_inertia_kg_m2(diameter_mm: float, length_mm: float) -> float:
    """A steel cylinder: J = π × ρ × d⁴ × l / 32.

    >>> round(screw_inertia_kg_m2(20, length_mm=1000), 6)
    0.000123
    """
    return math.pi * STEEL_DENSITY_KG_M3 * diameter_mm**4 * length_mm / 32e15


def belt_torque_nm(force_n: float, pulley_mm: float, no_load_nm: float) -> float:
    """Cm = Cv + F × Dp / 2. Rollon Precision System, Uniline, Fig. 15.

    >>> belt_torque_nm(200, pulley_mm=50, no_load_nm=0.5)
    5.5
    """
    return no_load_nm + force_n * pulley_mm / 2000


class Thrusts:
    """The force along x with which the drive pushes a carriage, in each phase and while it stands."""

    def __init__(
        self, application: Application, phases: Sequence[Phase], carriage_kg: float, friction: float
    ) -> None:
        self.gravity_m_s2 = GRAVITY_DIRECTION[application.orientation].x * GRAVITY_M_S2
        self.moving_n = [
            carriage_kg * (phase.acceleration_m_s2 - self.gravity_m_s2)
            - phase.fx_n
            + phase.direction * friction * (abs(phase.fy_n) + abs(phase.fz_n))
            for phase in phases
        ]
        standing_n = sum(force.fx_n for force in application.forces if force.during == "always")
        self.holding_n = -carriage_kg * self.gravity_m_s2 - payload_force(application, 0.0).fx_n - standing_n
        self.peak_n = max(abs(self.holding_n), *map(abs, self.moving_n))


def phase_seconds(motion: Motion, phases: Sequence[Phase]) -> list[float] | None:
    """How long each phase lasts, if the speed is known. A ramp is covered at half the top speed."""
    if not (speed_m_s := motion.known_speed_m_s):
        return None
    return [phase.distance_mm / 1000 / speed_m_s * (2 if phase.acceleration_m_s2 else 1) for phase in phases]


def standing_seconds(motion: Motion, moving_s: float) -> float:
    """The time in each cycle for which the axis stands still."""
    return max(0.0, 60 / motion.cycles_per_minute - moving_s) if motion.cycles_per_minute else 0.0


class Segment(NamedTuple):
    """One phase at the motor, before the inertia of whatever turns."""

    load_nm: float
    angular_rad_s2: float
    seconds: float


class ScrewDrive:
    """A screw's cycle. The inertia of the turning parts is left open, because it grows with the length."""

    def __init__(
        self,
        motion: Motion,
        phases: Sequence[Phase],
        thrusts: Thrusts,
        *,
        lead_mm: float,
        efficiency: float,
        reduction: float,
        no_load_nm: float,
    ) -> None:
        nm_per_n = screw_torque_nm(1.0, lead_mm, efficiency, reduction)
        rad_per_m = 2000 * math.pi * reduction / lead_mm
        seconds = phase_seconds(motion, phases) or [0.0] * len(phases)
        self.segments = [
            Segment(
                thrust_n * nm_per_n + phase.direction * no_load_nm / reduction,
                phase.acceleration_m_s2 * rad_per_m,
                time_s,
            )
            for phase, thrust_n, time_s in zip(phases, thrusts.moving_n, seconds, strict=True)
        ]
        self.holding_nm = thrusts.holding_n * nm_per_n
        self.running_nm = max(
            abs(segment.load_nm)
            for phase, segment in zip(phases, self.segments, strict=True)
            if phase.direction and not phase.acceleration_m_s2
        )
        self.standing_s = standing_seconds(motion, sum(seconds))
        self.cycle_s = sum(seconds) + self.standing_s
        speed_m_s = motion.known_speed_m_s
        self.speed_rpm = speed_m_s and motor_speed_rpm(speed_m_s, lead_mm, reduction)

    def torques_nm(self, turning_kg_m2: float) -> list[float]:
        return [load_nm + turning_kg_m2 * angular for load_nm, angular, _seconds in self.segments]

    def peak_and_rms_nm(self, turning_kg_m2: float) -> tuple[float, float | None]:
        """T_rms = √(Σ T² × t / cycle time), with the holding torque while the axis stands."""
        peak = self.holding_nm**2
        heat = peak * self.standing_s
        for load_nm, angular, seconds in self.segments:
            squared = (load_nm + turning_kg_m2 * angular) ** 2
            heat += squared * seconds
            if squared > peak:
                peak = squared
        return math.sqrt(peak), math.sqrt(heat / self.cycle_s) if self.cycle_s else None


def power_w(torque_nm: float, speed_rpm: float) -> float:
    """
    >>> round(power_w(1, speed_rpm=3000))
    314
    """
    return torque_nm * speed_rpm * math.pi / 30
