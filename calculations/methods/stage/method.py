"""Sizing a precision slide: the load on its worst element, and its life."""

import math
from dataclasses import replace
from functools import cached_property

from calculations.application import ORIGIN, Band
from calculations.assessment import COMMON_LEVERS, LESS_PAYLOAD, NO_FORCES, OWN_RULE, Figures, Lever, Method
from calculations.checks import Basis, Note, Status, worst_status
from calculations.life import km_to_cycles, mean_load_n
from calculations.loads import GRAVITY_M_S2
from calculations.methods.stage import cautious, formulas, limits, working
from calculations.methods.stage.design import Design, Needs, design_for, rail_mass_kg
from calculations.methods.stage.loading import LoadCase, Loading, load_cases, peak_cases
from calculations.methods.stage.notes import slide_notes
from calculations.methods.stage.records import CATALOGUE, Element, Row, Slide, StageApplication
from calculations.sheets import Sheet, Worksheet

STATIC_SAFETY = Band(1.0, 1.5, 2.0)  # Rosa's own check is P < C, with no factor
LOAD_CHECK = f"{CATALOGUE}, load calculation examples"
LIFE = f"{CATALOGUE}, life"
LEVEL = Lever("orientation", "horizontal")
CENTRED = Lever("centre_of_gravity_mm", ORIGIN)


def _review_if_over(id: str, load_n: float, rating_n: float, source: str, sheet: Sheet) -> None:
    """For loads that Rosa's own check leaves out: being over the rating is a review and not a failure."""
    if load_n > rating_n:
        sheet.decide(id, Status.REVIEW, f"{id}_overloaded", source)
    else:
        sheet.at_most(id, load_n, rating_n, "N", source)


class StageMethod(Method[StageApplication, Slide]):
    levers = {
        **COMMON_LEVERS,
        "static_load": (LESS_PAYLOAD, Lever("moving_mass_kg", 0.0), CENTRED, NO_FORCES),
        "rail_spacing": (Lever("rail_spacing_mm", 1000.0),),
        "carriage_length": (Lever("max_carriage_length_mm", 100_000.0),),
        "cage": (LEVEL,),
        "end_pieces": (LEVEL,),
        "sliding": (Lever("sliding", False),),
        "supply": (Lever("supply", "any"),),
        "wipers": (Lever("wipers", False),),
    }

    def __init__(self, application: StageApplication) -> None:
        super().__init__(application)
        self.needs = Needs.of(application, self.motion)
        self.cases = load_cases(self.phases)
        self._peaks = peak_cases(self.cases)
        self.static_safety = STATIC_SAFETY.pick(application.conditions, application.static_safety)
        self.service_factor = application.service_factor or 1.0
        self.preload = application.preload_percent / 100
        self.hardness_factor = formulas.hardness_factor(application.hardness_hrc)
        self.temperature_factor = formulas.temperature_factor(application.temperature_c)
        self.reliability_factor = formulas.reliability_factor(application.reliability_percent)
        self._speed_m_s = self.motion.known_speed_m_s
        self._acceleration_m_s2 = max(abs(phase.acceleration_m_s2) for phase in self.phases)
        self._required_cycles = self.life_demand.cycles(application.stroke_mm)
        self._has_roll = any(case.roll_nm for case in self.cases)
        self._has_tilt = any(case.tilt_nm for case in self.cases)
        self._face_forces = cautious.FaceForces.of(self.phases)
        self._has_wishes = application.supply != "any" or any(
            (
                *(application.sliding, application.wipers, application.max_parallelism_um),
                *(application.max_length_mm, application.max_height_mm, application.max_width_mm),
                application.max_carriage_length_mm,
            )
        )

    def evaluate(self, part: Slide, sheet: Sheet) -> Figures:
        application, row = self.application, part.row
        design = design_for(part, self.needs)
        limits.check_stroke(application.stroke_mm, row, design, sheet)
        if self._has_wishes:
            limits.check_wishes(application, part, design, sheet)

        loading = self.loading(row, design)
        if element := design.bearing.element:
            confirm = "roll_left_out" if self._has_roll and not loading.spacing_mm else None
            load_n = formulas.element_load_n(
                max(map(loading.applied_n, self._peaks)), loading.weight_n, self.preload
            )
            safety = self._check_elements(row, design, loading, load_n, confirm, sheet)
        else:
            safety = self._check_lining(row, design, loading, sheet)
        if design.overhangs:
            self._check_stroke_end(loading, sheet)
        if element and not confirm and (self._has_tilt or any(self._face_forces)):
            self._check_cautious_load(row, design, loading, element, sheet)
        cycles = None
        if not element:
            sheet.unrated("life", self.life_demand.is_set, "no_life_formula", LIFE)
        elif sheet.wants_figures or self._required_cycles:
            cycles = self._check_life(loading, formulas.LIFE_EXPONENT[element], confirm, sheet)
        self._check_use(row, design, sheet)

        if not sheet.wants_figures:
            return {"mass_kg": rail_mass_kg(row, design)}
        return {
            "stroke_mm": design.stroke_mm,
            "length_mm": row.length_mm,
            "mass_kg": rail_mass_kg(row, design),
            "static_safety": None if safety == math.inf else safety,
            **self.life_demand.figures(cycles, application.stroke_mm),
            "deflection_mm": None,
            "cage_length_mm": design.cage_length_mm,
            "elements_per_cage": design.elements_per_cage,
            "loaded_elements": design.bearing.elements if element else None,
            "capacity_n": design.bearing.elements * loading.rating_n,
            "element_load_n": load_n if element else None,
        }

    def notes(self, part: Slide) -> list[Note]:
        design = design_for(part, self.needs)
        moving_kg = self.loading(part.row, design).moving_kg
        notes = slide_notes(self.application, self.phases, part, design, moving_kg) + super().notes(part)
        if spacing_mm := self._spacing_needed_mm(part.row, design):
            notes.insert(0, Note("spacing_needed", {"spacing_mm": spacing_mm}))
        return notes

    def loading(self, row: Row, design: Design) -> Loading:
        bearing, moving_kg = design.bearing, self.application.moving_mass_kg
        if moving_kg is None:
            # The catalogue weighs a table only as a whole, so all of it is counted.
            moving_kg = (row.stroke_mm and row.mass_kg) or 0.0
        element, count, rating_n, length_mm = bearing
        spacing_mm = row.size.spacing_mm or self.application.rail_spacing_mm
        if element:
            rating_n *= self.hardness_factor * self.temperature_factor
            shares = formulas.load_shares(count, spacing_mm, length_mm, formulas.CONTACT_FACTOR[element])
        else:
            shares = (1.0, 0.0, 0.0)
        return Loading(bearing, rating_n, spacing_mm, moving_kg, moving_kg * GRAVITY_M_S2 / count, shares)

    def loads_along_cage(self, loading: Loading, place: float) -> tuple[float, float]:
        """The load on the element at `place`, from −1 to 1: in mid-stroke, and at the end of the stroke.

        As in the catalogue, a pitch or yaw moment loads the two ends most and the middle not at all.
        """
        case = max(self._peaks, key=loading.applied_n)
        applied_n = loading.applied_n(replace(case, tilt_nm=case.tilt_nm * abs(place)))
        return (
            formulas.element_load_n(applied_n, loading.weight_n, self.preload),
            loading.at_stroke_end_n(self._worst_at_stroke_end(loading), self.application.stroke_mm, place),
        )

    def _phase_name(self, case: LoadCase) -> str | None:
        return case.phase.name if len(self.cases) > 1 else None

    def _check_elements(
        self, row: Row, design: Design, loading: Loading, load_n: float, confirm: str | None, sheet: Sheet
    ) -> float:
        safety = loading.rating_n / load_n if load_n else math.inf
        sheet.at_least("static_load", safety, self.static_safety, "", LOAD_CHECK, None, confirm)
        if sheet.explains:
            case = max(self._peaks, key=loading.applied_n)
            sheet.explain(
                Basis.CATALOGUE if self.static_safety == 1 else Basis.DERIVED,
                *working.bearing_steps(row, design),
                *working.rating_steps(loading, self.hardness_factor, self.temperature_factor),
                *working.element_steps(loading, case, self.preload, safety),
                reason="needles_by_pitch" if design.bearing.element == "needle" else None,
                phase=self._phase_name(case),
            )
        return safety

    def _check_lining(self, row: Row, design: Design, loading: Loading, sheet: Sheet) -> float:
        area_mm2 = loading.rating_n / formulas.MOVING_PRESSURE_N_MM2
        safety, worst = math.inf, (self.cases[0], formulas.MOVING_PRESSURE_N_MM2, 0.0)
        for case in self.cases:
            is_moving = case.phase.direction
            pressure = formulas.MOVING_PRESSURE_N_MM2 if is_moving else formulas.RESTING_PRESSURE_N_MM2
            load_n = formulas.element_load_n(case.force_n, loading.weight_n, self.preload)
            if load_n and pressure * area_mm2 / load_n < safety:
                safety, worst = pressure * area_mm2 / load_n, (case, pressure, load_n)
        confirm = "moment_on_lining" if self._has_roll or self._has_tilt else None
        sheet.at_least("static_load", safety, self.static_safety, "", limits.SLIDING.source, None, confirm)
        if sheet.explains:
            steps = working.lining_steps(row, design, loading, *worst, self.preload, safety)
            sheet.explain(Basis.DERIVED, *steps, phase=self._phase_name(worst[0]))
        return safety

    def _worst_at_stroke_end(self, loading: Loading) -> LoadCase:
        if len(self._peaks) == 1:
            return self._peaks[0]
        return max(self._peaks, key=lambda case: loading.at_stroke_end_n(case, self.application.stroke_mm))

    def _check_stroke_end(self, loading: Loading, sheet: Sheet) -> None:
        case, stroke_mm = self._worst_at_stroke_end(loading), self.application.stroke_mm
        load_n = loading.at_stroke_end_n(case, stroke_mm)
        _review_if_over("stroke_end", load_n, loading.rating_n, LOAD_CHECK, sheet)
        if sheet.explains:
            steps = working.stroke_end_steps(loading, case, stroke_mm, load_n)
            sheet.explain(Basis.DERIVED, *steps, reason="off_centre", phase=self._phase_name(case))

    def _check_cautious_load(
        self, row: Row, design: Design, loading: Loading, element: Element, sheet: Sheet
    ) -> None:
        rosas_cts = formulas.CONTACT_FACTOR[element]
        cts = min(rosas_cts, cautious.linear_contact_factor(design))
        if cts == rosas_cts and not any(self._face_forces):
            return
        stroke_mm = self.application.stroke_mm if design.overhangs else 0.0
        reading = cautious.CautiousReading(
            loading,
            self._face_forces,
            cautious.raceway_depth_mm(row.size),
            loading.spacing_mm or limits.least_spacing_mm(row, design),
            cts,
            self.preload,
            formulas.stroke_end_factor(stroke_mm, design.bearing.length_mm),
        )
        _review_if_over(
            "cautious_load", max(map(reading.load_n, self._peaks)), loading.rating_n, OWN_RULE, sheet
        )
        if sheet.explains:
            case = max(self._peaks, key=reading.load_n)
            steps = working.cautious_steps(reading, case, stroke_mm)
            sheet.explain(Basis.DERIVED, *steps, reason="cautious_reading", phase=self._phase_name(case))

    def _check_life(self, loading: Loading, exponent: float, confirm: str | None, sheet: Sheet) -> float:
        stroke_mm, weight_n = self.application.stroke_mm, loading.weight_n
        applied = list(map(loading.applied_n, self.cases))
        loads = [formulas.element_load_n(applied_n, weight_n, self.preload) for applied_n in applied]
        life_km = self._life_km(loading, loads, exponent)
        if self._required_cycles and confirm is None:
            # The text makes the preload a share of C, and the examples of the load. A demand must meet both.
            preload_n = self.preload * loading.bearing.rating_n
            second_km = self._life_km(
                loading, [load_n + weight_n + preload_n for load_n in applied], exponent
            )
            if km_to_cycles(second_km, stroke_mm) < self._required_cycles:
                confirm = "two_preload_readings"
        cycles = km_to_cycles(life_km, stroke_mm)
        self.life_demand.check(sheet, cycles, stroke_mm, LIFE, None, confirm)
        if sheet.explains:
            shares = [(load_n, case.distance_mm) for load_n, case in zip(loads, self.cases, strict=True)]
            factors = (self.reliability_factor, self.service_factor)
            steps = working.life_steps(loading, shares, exponent, *factors, life_km, self.motion)
            sheet.explain(Basis.CATALOGUE, *steps, reason=confirm or "first_preload_reading")
        return cycles

    def _life_km(self, loading: Loading, loads: list[float], exponent: float) -> float:
        if len(loads) == 1:
            mean_n = loads[0]
        else:
            mean_n = mean_load_n(zip(loads, (case.distance_mm for case in self.cases), strict=True), exponent)
        return formulas.life_km(
            loading.rating_n, mean_n * self.service_factor, exponent, self.reliability_factor
        )

    def _check_use(self, row: Row, design: Design, sheet: Sheet) -> None:
        spacing_mm, allowed = self.application.rail_spacing_mm, limits.operating_limits(design)
        if design.cage:
            limits.check_fittings(self.needs, design, sheet)
        if not row.size.spacing_mm and (spacing_mm or self._has_roll):
            limits.check_spacing(spacing_mm, row, design, sheet)
        if sheet.wants_figures or allowed not in self._met_limits:
            self._check_duty(allowed, sheet)

    @cached_property
    def _met_limits(self) -> list[limits.OperatingLimits]:
        """The duty is the same for every part, so a search need not check again what it passes."""
        met = []
        for allowed in (limits.CAGED, limits.RECIRCULATING, limits.SLIDING):
            self._check_duty(allowed, sheet := Worksheet(explains=False))
            if worst_status(check.status for check in sheet.checks) is Status.PASS:
                met.append(allowed)
        return met

    def _check_duty(self, allowed: limits.OperatingLimits, sheet: Sheet) -> None:
        application = self.application
        limits.check_speed(self._speed_m_s, allowed, sheet)
        if self._acceleration_m_s2:
            most_m_s2 = limits.MAX_ACCELERATION_M_S2
            sheet.at_most("acceleration", self._acceleration_m_s2, most_m_s2, "m/s²", limits.TECHNICAL)
        self.check_acceleration_stated(sheet)
        limits.check_temperature(application.temperature_c, allowed, sheet)
        if application.preload_percent > limits.PRELOAD_RANGE_PERCENT[1]:
            sheet.decide("preload", Status.REVIEW, "preload_too_high", limits.TECHNICAL)
        if application.max_deflection_mm is not None:
            sheet.unrated("deflection", True, "no_stiffness", limits.TECHNICAL)
        self.check_centre_of_gravity(sheet)

    def _spacing_needed_mm(self, row: Row, design: Design) -> float | None:
        """The least rail spacing that passes the static check, where one is needed and none was stated."""
        loading, bearing = self.loading(row, design), design.bearing
        if loading.spacing_mm or not self._has_roll or not bearing.element:
            return None
        allowed_n = (loading.rating_n / self.static_safety - loading.weight_n) / (1 + self.preload)
        spares_n = [allowed_n - loading.applied_n(case) for case in self.cases]
        if min(spares_n) <= 0:
            return None
        _, per_roll_at_1_mm, _ = formulas.load_shares(bearing.elements, 1.0, bearing.length_mm, 1)
        needed_mm = max(
            per_roll_at_1_mm * case.roll_nm / spare_n
            for case, spare_n in zip(self.cases, spares_n, strict=True)
        )
        return math.ceil(max(needed_mm, limits.least_spacing_mm(row, design)))
