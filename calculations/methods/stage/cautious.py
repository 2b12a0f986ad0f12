"""A more cautious reading of the worst element's load than Rosa's formula gives.

That formula takes moments about the carriage's face, although the raceways lie below it, and lets CTS
elements share a pitch or yaw moment however few there are.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self

from calculations.loads import Phase
from calculations.methods.stage import formulas
from calculations.methods.stage.design import Design
from calculations.methods.stage.loading import LoadCase, Loading
from calculations.methods.stage.records import Build, Size


class FaceForces(NamedTuple):
    """The largest |Fx| and |Fy| of the cycle, which the raceways' depth turns into pitch and roll."""

    fx_n: float
    fy_n: float

    @classmethod
    def of(cls, phases: Sequence[Phase]) -> Self:
        return cls(max(abs(phase.fx_n) for phase in phases), max(abs(phase.fy_n) for phase in phases))


def raceway_depth_mm(size: Size) -> float:
    """Below the top. A TRKD carriage rides on top of its double rail, so its raceways lie lower."""
    return size.height_mm * (2 / 3 if size.build is Build.BLOCK_TABLE else 1 / 2)


def linear_contact_factor(design: Design) -> float:
    """The CTS of a load that falls linearly from the ends of the row: 2 for 11 rollers, and 1 for 5."""
    element, count, _rating_n, length_mm = design.bearing
    filled = count * design.cage.pitch_mm / length_mm if design.cage else 1.0
    # Needles spread over the whole of their pitch, so the last lies further out than a roller would.
    return filled * (count if element == "needle" else count + 1) / 6


class CautiousReading(NamedTuple):
    """`end_factor` is 1 where the load stays over the middle of what carries it."""

    loading: Loading
    forces: FaceForces
    depth_mm: float
    spacing_mm: float
    cts: float
    preload: float
    end_factor: float

    def applied_n(self, case: LoadCase) -> float:
        """P1 about the raceways. The added moments are taken to act the same way as the others."""
        _element, count, _rating_n, length_mm = self.loading.bearing
        per_force, per_roll, per_tilt = formulas.load_shares(count, self.spacing_mm, length_mm, self.cts)
        depth_m = self.depth_mm / 1000
        return (
            per_force * case.force_n
            + per_roll * (case.roll_nm + depth_m * self.forces.fy_n)
            + per_tilt * (case.tilt_nm + depth_m * self.forces.fx_n)
        )

    def load_n(self, case: LoadCase) -> float:
        """The higher of mid-stroke with the preload, and the end of the stroke without."""
        applied_n, weight_n = self.applied_n(case), self.loading.weight_n
        direct_n = case.force_n / self.loading.bearing.elements + weight_n
        return applied_n + weight_n + max(self.preload * applied_n, direct_n * (self.end_factor - 1))
