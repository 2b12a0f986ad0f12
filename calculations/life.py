"""Rolling fatigue life, and the user's demand on it in cycles, kilometres or hours."""

import math
from collections.abc import Iterable

from calculations.application import Application
from calculations.checks import Step
from calculations.motion import Motion
from calculations.sheets import Sheet

BALL_EXPONENT = 3.0


def mean_load_n(loads_and_distances: Iterable[tuple[float, float]], exponent: float = BALL_EXPONENT) -> float:
    """The steady load that gives the same life: Pm = (Σ Pᵖ·s / Σ s)^(1/p).

    >>> round(mean_load_n([(891.5, 1), (849.2, 2), (806.0, 1)]), 1)  # BGX guide catalogue's example
    850.0
    """
    damage = distance = 0.0
    for load_n, distance_mm in loads_and_distances:
        damage += load_n**exponent * distance_mm
        distance += distance_mm
    return float((damage / distance) ** (1 / exponent))


def rated_life_km(rating_n: float, load_n: float, basis_km: float, exponent: float = BALL_EXPONENT) -> float:
    """L = basis × (C / P)ᵖ, where the basis is the distance for which the maker states C.

    >>> rated_life_km(2000, 1000, basis_km=100)
    800.0
    """
    return basis_km * float((rating_n / load_n) ** exponent) if load_n > 0 else math.inf


def km_to_cycles(distance_km: float, stroke_mm: float) -> float:
    """A cycle is out and back.

    >>> km_to_cycles(100, stroke_mm=500)
    100000.0
    """
    return distance_km * 1e6 / (2 * stroke_mm)


def mean_load_step(symbol: str, loads_and_distances: list[tuple[float, float]], exponent: float) -> Step:
    terms = {"p": exponent, "s": sum(distance_mm for _, distance_mm in loads_and_distances)}
    shares = []
    for index, (load_n, distance_mm) in enumerate(loads_and_distances, start=1):
        terms |= {f"{symbol}{index}": load_n, f"s{index}": distance_mm}
        shares.append(f"{{{symbol}{index}}}**{{p}} * {{s{index}}}")
    expression = f"(({' + '.join(shares)}) / {{s}})**(1/{{p}})"
    return Step(symbol, expression, terms, mean_load_n(loads_and_distances, exponent), "N")


def cycles_step(life_km: float, stroke_mm: float) -> Step:
    terms = {"L": life_km, "H": stroke_mm}
    return Step("n", "{L} * 10**6 / (2 * {H})", terms, km_to_cycles(life_km, stroke_mm), "cycles")


class LifeDemand:
    """The life that the user asked for. Of several demands the hardest one governs."""

    def __init__(self, application: Application, motion: Motion) -> None:
        self._cycles_per_hour = 60 * motion.cycles_per_minute if motion.cycles_per_minute else None
        self._km = application.required_life_km
        # Each demand as (cycles, limit in its own unit, that unit). Only kilometres depend on the stroke.
        demands = []
        if cycles := application.required_life_cycles:
            demands.append((cycles, cycles, "cycles"))
        if (hours := application.required_life_hours) and self._cycles_per_hour:
            demands.append((hours * self._cycles_per_hour, hours, "h"))
        self._fixed = max(demands, default=None)
        self.is_set = bool(self._fixed or self._km)

    def _governing(self, stroke_mm: float) -> tuple[float, float, str] | None:
        if self._km is None:
            return self._fixed
        by_distance = (km_to_cycles(self._km, stroke_mm), self._km, "km")
        return max(by_distance, self._fixed) if self._fixed else by_distance

    def cycles(self, stroke_mm: float) -> float | None:
        demand = self._governing(stroke_mm)
        return demand[0] if demand else None

    def check(
        self,
        sheet: Sheet,
        cycles: float,
        stroke_mm: float,
        source: str,
        cautious_cycles: float | None = None,
        confirm: str | None = None,
    ) -> None:
        """Write the `life` check, in the unit that the user asked in."""
        demand = self._governing(stroke_mm)
        if demand is None:
            sheet.show("life", cycles, "cycles", source)
            return
        required_cycles, limit, unit = demand
        cautious = None if cautious_cycles is None else cautious_cycles / required_cycles * limit
        sheet.at_least("life", cycles / required_cycles * limit, limit, unit, source, cautious, confirm)

    def figures(self, cycles: float | None, stroke_mm: float) -> dict[str, float | None]:
        if cycles is None or cycles == math.inf:
            return {"life_km": None, "life_cycles": None, "life_hours": None}
        return {
            "life_km": cycles * 2 * stroke_mm / 1e6,
            "life_cycles": cycles,
            "life_hours": cycles / self._cycles_per_hour if self._cycles_per_hour else None,
        }
