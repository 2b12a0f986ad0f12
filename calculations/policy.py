"""Slideway's own numbers, which no catalogue states. docs/methods.md explains each."""

from typing import NamedTuple

# Wear: with no required life, anything shorter is a review.
LEAST_LIFE_CYCLES = 10_000.0
LEAST_LIFE_HOURS = 2_000.0  # at a stated rate

# The severe values that stand in for inputs that were left out.
PAYLOAD_DENSITY_KG_M3 = 500.0
RAMP_TIME_S = 0.05

# Stand-ins for what the catalogues leave out.
RAIL_WEIGHT_IN_SAG = 0.5  # the share of a telescopic rail's weight that acts like payload
RAIL_SECTION_FILL = 0.8  # of a solid steel bar, where no mass is printed; the fullest printed section

# Geometry and mounting.
VEHICLE_BRAKING_M_S2 = 9.81  # an emergency stop on a dry road
LEAST_FREE_ARC_SHARE = 0.1


class Life(NamedTuple):
    amount: float
    unit: str  # hours, km, cycles, or openings, which are a pull-out's cycles


# Objections, which rank a part lower and never change its verdict.
EXPECTED_LIFE_AT_A_RATE = Life(10_000, "hours")
EXPECTED_LIFE = Life(2_000, "km")
EXPECTED_LIFE_BY_KIND = {"telescopic": Life(50_000, "openings"), "stage": Life(5_000_000, "cycles")}
LONG_RAIL_STROKE_FACTOR = 1.3
LONG_RAIL_ALLOWANCE_MM = 100.0
FAST_SCREW_RPM = 3_000.0
SOFT_STATIC_SAFETY = 3.0

# A fatigue formula says nothing of use beyond these, so longer lives are shown and compared as equal.
ENDLESS_LIFE = {"km": 100_000.0, "hours": 100_000.0, "cycles": 1e9, "openings": 1e6}


def expected_life(kind: str) -> Life:
    """With no stated rate."""
    return EXPECTED_LIFE_BY_KIND.get(kind, EXPECTED_LIFE)
