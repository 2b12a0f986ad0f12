"""Forces and moments on the guide in each phase of a cycle, about the frame's origin."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculations.application import ORIGIN, Application, Force, Orientation, Point
from calculations.motion import Motion

GRAVITY_M_S2 = 9.80665
STEEL_MODULUS_MPA = 210_000
GRAVITY_DIRECTION: dict[Orientation, Point] = {
    "horizontal": Point(z=-1),
    "flat": Point(z=-1),
    "inverted": Point(z=1),
    "wall": Point(y=-1),
    "vertical": Point(x=-1),
}


@dataclass(frozen=True, slots=True)
class Phase:
    """Mx is roll, My pitch and Mz yaw. `direction` is +1 out, −1 back and 0 at rest."""

    name: str
    distance_mm: float
    direction: int
    acceleration_m_s2: float
    fx_n: float
    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


def resultant(forces: Iterable[Force]) -> tuple[float, float, float, float, float, float]:
    """(Fx, Fy, Fz, Mx, My, Mz) about the origin, with M = r × F.

    >>> resultant([Force(fz_n=-100, at_mm=Point(x=50, y=20))])
    (0.0, 0.0, -100.0, -2.0, 5.0, 0.0)
    """
    fx = fy = fz = mx = my = mz = 0.0
    for force in forces:
        at = force.at_mm
        fx += force.fx_n
        fy += force.fy_n
        fz += force.fz_n
        mx += force.mx_nm + (at.y * force.fz_n - at.z * force.fy_n) / 1000
        my += force.my_nm + (at.z * force.fx_n - at.x * force.fz_n) / 1000
        mz += force.mz_nm + (at.x * force.fy_n - at.y * force.fx_n) / 1000
    # Rounding keeps floating-point noise from counting as a load in a direction that has no rating.
    return round(fx, 9), round(fy, 9), round(fz, 9), round(mx, 9), round(my, 9), round(mz, 9)


def payload_force(application: Application, acceleration_m_s2: float) -> Force:
    """Weight and inertia at the centre of gravity: F = m × (g − a)."""
    down, mass_kg = GRAVITY_DIRECTION[application.orientation], application.payload_kg
    return Force(
        fx_n=mass_kg * (down.x * GRAVITY_M_S2 - acceleration_m_s2),
        fy_n=mass_kg * down.y * GRAVITY_M_S2,
        fz_n=mass_kg * down.z * GRAVITY_M_S2,
        at_mm=application.centre_of_gravity_mm or ORIGIN,
    )


def load_phases(application: Application, motion: Motion) -> tuple[Phase, ...]:
    """Accelerate, cruise and brake each way; only the cruises when no acceleration is known.

    The least acceleration that a cycle rate needs is a peak with no distance.
    """
    segments = [("cruise", motion.cruise_mm, 0.0)]
    starting_m_s2 = motion.acceleration_m_s2 or motion.least_acceleration_m_s2
    stopping_m_s2 = motion.deceleration_m_s2 or motion.least_acceleration_m_s2
    if starting_m_s2 and stopping_m_s2:
        segments.insert(0, ("accelerate", motion.accelerate_mm, starting_m_s2))
        segments.append(("brake", motion.brake_mm, -stopping_m_s2))

    def phase(name: str, way: str, direction: int, distance_mm: float, acceleration_m_s2: float) -> Phase:
        acting = [force for force in application.forces if force.during in ("always", way)]
        loads = resultant([payload_force(application, acceleration_m_s2), *acting])
        return Phase(name, distance_mm, direction, acceleration_m_s2, *loads)

    phases = [
        phase(f"{way}_{name}", way, direction, distance_mm, direction * acceleration_m_s2)
        for way, direction in (("out", 1), ("back", -1))
        for name, distance_mm, acceleration_m_s2 in segments
    ]
    # Forces that relieve the guide both ways would otherwise hide the load it carries while standing.
    if {"out", "back"} <= {force.during for force in application.forces}:
        phases.append(phase("rest", "rest", 0, 0.0, 0.0))
    return tuple(phases)
