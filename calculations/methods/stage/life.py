"""A slide's life by Rosa's formula, and two more cautious readings of it."""

from typing import NamedTuple

from calculations.checks import Basis
from calculations.life import LifeDemand, km_to_cycles, mean_load_n
from calculations.methods.stage import formulas, working
from calculations.methods.stage.loading import LoadCase, Loading
from calculations.methods.stage.records import CATALOGUE
from calculations.motion import Motion
from calculations.sheets import Sheet

LIFE = f"{CATALOGUE}, life"


class SlideLife(NamedTuple):
    demand: LifeDemand
    motion: Motion
    cases: tuple[LoadCase, ...]  # those that travel
    preload: float
    reliability_factor: float
    service_factor: float

    def check(
        self, loading: Loading, exponent: float, overhangs: bool, confirm: str | None, sheet: Sheet
    ) -> float:
        stroke_mm, weight_n = self.motion.stroke_mm, loading.weight_n
        applied = list(map(loading.applied_n, self.cases))
        loads = [applied_n * (1 + self.preload) + weight_n for applied_n in applied]
        life_km = self._life_km(loading, loads, exponent)
        cycles = km_to_cycles(life_km, stroke_mm)
        if confirm is None and (required_cycles := self.demand.cycles(stroke_mm)):
            # The text makes the preload a share of C, and the examples of the load. A demand must meet both.
            added_n = weight_n + self.preload * loading.bearing.rating_n
            second_km = self._life_km(loading, [load_n + added_n for load_n in applied], exponent)
            if km_to_cycles(second_km, stroke_mm) < required_cycles:
                confirm = "two_preload_readings"

        travel = formulas.stroke_end_factor(stroke_mm, loading.bearing.length_mm) - 1 if overhangs else 0.0
        per_force, extra_n = loading.shares[0], loading.unweighed_n
        averaged = [
            formulas.swinging_load_n(
                load_n + extra_n, travel * (per_force * case.force_n + weight_n + extra_n), exponent
            )
            for load_n, case in zip(loads, self.cases, strict=True)
        ]
        averaged_km = self._life_km(loading, averaged, exponent)
        averaged_cycles = km_to_cycles(averaged_km, stroke_mm)
        if overhangs and averaged_cycles < (self.demand.cycles(stroke_mm) or 0.0):
            confirm = None if confirm == "two_preload_readings" else confirm  # the graver doubt is named
        reason = "life_off_centre" if overhangs else "carriage_unweighed"
        self.demand.check(sheet, cycles, stroke_mm, LIFE, averaged_cycles, confirm, reason)
        if sheet.explains:
            shares = [(load_n, case.distance_mm) for load_n, case in zip(loads, self.cases, strict=True)]
            factors = (self.reliability_factor, self.service_factor)
            steps = working.life_steps(loading, shares, exponent, *factors, life_km, self.motion)
            if overhangs:
                mean_n = self._mean_n(averaged, exponent)
                steps.append(working.averaged_life_step(loading, mean_n, exponent, *factors, averaged_km))
            sheet.explain(Basis.CATALOGUE, *steps, reason=confirm or "first_preload_reading")
        return cycles

    def _mean_n(self, loads: list[float], exponent: float) -> float:
        if len(loads) == 1:
            return loads[0]
        return mean_load_n(zip(loads, [case.distance_mm for case in self.cases], strict=True), exponent)

    def _life_km(self, loading: Loading, loads: list[float], exponent: float) -> float:
        load_n = self._mean_n(loads, exponent) * self.service_factor
        return formulas.life_km(loading.rating_n, load_n, exponent, self.reliability_factor)
