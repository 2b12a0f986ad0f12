"""The loads of a cycle as Rosa's examples split them, and what they put on the worst element."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.loads import Phase
from calculations.methods.stage import formulas
from calculations.methods.stage.design import Bearing


@dataclass(frozen=True, slots=True)
class LoadCase:
    """Magnitudes: |Fy| + |Fz|, |Mx|, and |My| + |Mz|."""

    phase: Phase
    distance_mm: float
    force_n: float
    roll_nm: float
    tilt_nm: float


def load_cases(phases: tuple[Phase, ...]) -> tuple[LoadCase, ...]:
    """Phases that load the guide alike pool their distance."""
    cases: dict[tuple[float, float, float], LoadCase] = {}
    for phase in phases:
        key = (abs(phase.fy_n) + abs(phase.fz_n), abs(phase.mx_nm), abs(phase.my_nm) + abs(phase.mz_nm))
        known = cases.get(key) or LoadCase(phase, 0.0, *key)
        cases[key] = replace(known, distance_mm=known.distance_mm + phase.distance_mm)
    return tuple(cases.values())


def peak_cases(cases: tuple[LoadCase, ...]) -> tuple[LoadCase, ...]:
    """A case that another matches or exceeds in every load can never be the worst."""
    return tuple(
        case
        for case in cases
        if not any(
            other is not case
            and other.force_n >= case.force_n
            and other.roll_nm >= case.roll_nm
            and other.tilt_nm >= case.tilt_nm
            for other in cases
        )
    )


class Loading(NamedTuple):
    """A bearing in an application. `rating_n` has the factors applied, and `weight_n` is P2.

    `unweighed_n` is an element's share of a carriage that nobody weighed: the estimate, doubled. It can turn a
    pass into a review, and stays out of the figures so that they remain those of Rosa's examples.
    """

    bearing: Bearing
    rating_n: float
    spacing_mm: float | None
    moving_kg: float
    weight_n: float
    shares: tuple[float, float, float]
    unweighed_n: float = 0.0

    def applied_n(self, case: LoadCase) -> float:
        """The catalogue's P1: what the applied forces and moments put on the worst element."""
        per_force, per_roll, per_tilt = self.shares
        return per_force * case.force_n + per_roll * case.roll_nm + per_tilt * case.tilt_nm

    def at_stroke_end_n(self, case: LoadCase, stroke_mm: float, place: float = 1.0) -> float:
        """With no preload. `place` runs along the cage from −1 to 1, the end that the load has moved to."""
        per_force, per_roll, per_tilt = self.shares
        factor = 1 + place * (formulas.stroke_end_factor(stroke_mm, self.bearing.length_mm) - 1)
        direct_n = per_force * case.force_n + self.weight_n
        return direct_n * abs(factor) + per_roll * case.roll_nm + per_tilt * case.tilt_nm * abs(place)
