"""Sizing a pair of telescopic rails: load, life and deflection."""

import math

from calculations.application import ORIGIN
from calculations.assessment import COMMON_LEVERS, LESS_PAYLOAD, NO_FORCES, Figures, Lever, Method
from calculations.checks import Basis, Note, Status, Step
from calculations.life import km_to_cycles, mean_load_n, rated_life_km
from calculations.methods.telescopic import formulas, limits, working
from calculations.methods.telescopic.loading import axial_rating_n, load_cases, load_ratios, uneven_pitch_nm
from calculations.methods.telescopic.notes import rail_notes
from calculations.methods.telescopic.records import (
    SERVICE_FACTOR,
    STATIC_SAFETY,
    Line,
    Rail,
    TelescopicApplication,
)
from calculations.sheets import Sheet

LIFE_BASIS_KM = 100
LIGHT_RAIL_STATIC_CYCLES = 10_000
STAINLESS_LIFE_LOAD_SHARE = 0.7  # TLAX and TQAX: the load up to which their stated life holds
Ratios = list[tuple[float, float]]  # for each load case, the sum of ratios and its estimated share


class TelescopicMethod(Method[TelescopicApplication, Rail]):
    levers = {
        **COMMON_LEVERS,
        "load_offset": (Lever("centre_of_gravity_mm", ORIGIN), NO_FORCES),
        "lock_load": (LESS_PAYLOAD, NO_FORCES),
        "material": (Lever("material", "steel"),),
        "lock": (Lever("lock", False),),
        "damping": (Lever("damping", False),),
        "double_stroke": (Lever("double_stroke", False),),
    }

    def __init__(self, application: TelescopicApplication) -> None:
        super().__init__(application)
        self.cases = load_cases(application, self.phases)
        self.static_safety = STATIC_SAFETY.pick(application.conditions, application.static_safety)
        self.service_factor = {
            line: band.pick(application.conditions, application.service_factor)
            for line, band in SERVICE_FACTOR.items()
        }
        self.drive_force_n = max(abs(phase.fx_n) for phase in self.phases)
        self._speed_m_s = self.motion.known_speed_m_s
        self._acceleration_m_s2 = max(abs(phase.acceleration_m_s2) for phase in self.phases)
        self._has_axial_force = any(case.axial_n for case in self.cases)
        self._has_axial_moment = any(case.axial_moment_nm for case in self.cases)
        self._offset_mm = max(case.offset_mm for case in self.cases)
        self._uneven_pitch_nm = [
            uneven_pitch_nm(case.phase, application.rail_spacing_mm) for case in self.cases
        ]
        self._carried_n = max(case.radial_n + case.axial_n for case in self.cases)
        self._has_space_limit = bool(
            application.max_length_mm or application.max_height_mm or application.max_width_mm
        )
        # A case that another exceeds in both radial force and moment can never sag the most.
        loads = {(case.radial_n, case.radial_moment_nm): case for case in self.cases}
        self._sag_cases = [
            case
            for (force_n, moment_nm), case in loads.items()
            if sum(other_n >= force_n and other_nm >= moment_nm for other_n, other_nm in loads) == 1
        ]

    def evaluate(self, part: Rail, sheet: Sheet) -> Figures:
        application, rail, line = self.application, part, part.size.line
        partial = rail.series == "DE..D" and application.stroke_mm < rail.stroke_mm
        sheet.at_least(
            "stroke",
            rail.stroke_mm,
            application.stroke_mm,
            "mm",
            rail.source,
            None,
            "part_stroke" if partial else None,
        )
        safety = cycles = sag_mm = None
        if radial_n := self._usable_rating_n(rail, sheet):
            axial_n = axial_rating_n(rail, radial_n)
            ratios = [load_ratios(case, rail, radial_n, axial_n) for case in self.cases]
            safety = self._check_static(rail, radial_n, axial_n, ratios, sheet)
            if sheet.wants_figures or self.life_demand.is_set:
                cycles = self._check_life(rail, radial_n, ratios, safety, sheet)
            if sheet.wants_figures or application.max_deflection_mm is not None:
                sag_mm = self._check_deflection(rail, radial_n, sheet)
        if self._offset_mm and line in (Line.HEGRA, Line.LIGHT_RAIL):
            self._check_offset(rail, sheet)
        if rail.size.lock_load_n:
            sheet.at_most("lock_load", self.drive_force_n, rail.size.lock_load_n, "N", rail.size.source)
            sheet.explain(Basis.CATALOGUE, reason="lock_stated_forces")
        limits.check_speed(self._speed_m_s, rail, sheet)
        if self._acceleration_m_s2 and line is Line.TELESCOPIC_RAIL:
            limit = limits.MAX_ACCELERATION_M_S2
            sheet.at_most("acceleration", self._acceleration_m_s2, limit, "m/s²", rail.size.sources.speed)
        limits.check_temperature(application.temperature_c, rail, sheet)
        if self._has_space_limit:
            limits.check_space(application, rail, sheet)
        limits.check_features(application, rail, sheet)
        limits.check_mounting(application, rail, sheet)
        self.check_centre_of_gravity(sheet)
        mass_kg = rail.mass_kg and 2 * rail.mass_kg
        if not sheet.wants_figures:
            return {"mass_kg": mass_kg}

        # Only the ball-cage lines have a friction figure, and upright the drive force dwarfs it.
        has_friction = line in (Line.TELESCOPIC_RAIL, Line.HEGRA) and application.orientation != "vertical"
        return {
            "stroke_mm": rail.stroke_mm,
            "length_mm": rail.length_mm,
            "mass_kg": mass_kg,
            "static_safety": None if safety == math.inf else safety,
            **self.life_demand.figures(cycles, rail.stroke_mm),
            "deflection_mm": sag_mm,
            "opening_force_n": formulas.FRICTION * self._carried_n if has_friction else None,
            "closing_force_n": formulas.closing_force_n(self._carried_n, sag_mm, rail.stroke_mm)
            if has_friction and sag_mm is not None
            else None,
        }

    def notes(self, part: Rail) -> list[Note]:
        return rail_notes(self.application, part, self.drive_force_n) + super().notes(part)

    def radial_rating_n(self, rail: Rail) -> float | None:
        """Light Rail has a higher rating for few cycles; it applies only if the user asks for that few."""
        return (
            rail.c0_radial_n if rail.endurance_n is None or self._is_seldom_used(rail) else rail.endurance_n
        )

    def _is_seldom_used(self, rail: Rail) -> bool:
        cycles = self.life_demand.cycles(rail.stroke_mm)
        return (
            cycles is not None and cycles <= LIGHT_RAIL_STATIC_CYCLES and rail.c0_radial_n != rail.endurance_n
        )

    def _usable_rating_n(self, rail: Rail, sheet: Sheet) -> float | None:
        """The radial rating; or None, with the load checks written, if this load cannot be worked out."""
        sources = rail.size.sources
        if self._has_axial_force and rail.c0_axial_n is None and not rail.size.axial_on_request:
            sheet.decide("static_load", Status.FAIL, "no_axial_rating", rail.source)
        elif rail.c0_radial_n is None:
            sheet.decide("static_load", Status.REVIEW, "rating_on_request", rail.source)
        else:
            return self.radial_rating_n(rail)
        sheet.unrated("life", self.life_demand.is_set, "needs_rating", sources.life)
        sheet.unrated(
            "deflection", self.application.max_deflection_mm is not None, "needs_rating", sources.deflection
        )
        return None

    def _check_static(
        self, rail: Rail, radial_n: float, axial_n: float | None, ratios: Ratios, sheet: Sheet
    ) -> float:
        ratio = cautious_ratio = 0.0
        for total, estimated in ratios:
            ratio, cautious_ratio = max(ratio, total), max(cautious_ratio, total + estimated)
        confirm = None
        if (self._has_axial_force or self._has_axial_moment) and rail.c0_axial_n is None:
            confirm = "axial_on_request" if rail.size.axial_on_request else "yaw_without_rating"
        is_estimate = bool(confirm) or cautious_ratio > ratio
        if rail.mz_nm and self._overloads_one_rail(rail, ratios):
            confirm = "uneven_pitch"
        safety, cautious = (1 / ratio, 1 / cautious_ratio) if ratio else (math.inf, None)
        sheet.at_least(
            "static_load", safety, self.static_safety, "", rail.size.sources.static, cautious, confirm
        )
        if sheet.explains:
            case = self.cases[ratios.index(max(ratios))]
            if is_estimate:
                basis = Basis.ESTIMATE
            else:
                prints_factor = rail.size.line in SERVICE_FACTOR
                basis = Basis.CATALOGUE if prints_factor else Basis.DERIVED
            steps = working.static_steps(self.application, rail, case, radial_n, axial_n, ratio)
            reason = "offset_estimated" if cautious_ratio > ratio else None
            sheet.explain(basis, *steps, reason=reason, phase=case.phase.name if len(ratios) > 1 else None)
        return safety

    def _overloads_one_rail(self, rail: Rail, ratios: Ratios) -> bool:
        """A pair's moment rating presumes equal shares, which a load in a corner of the drawer is not."""
        rating_nm = rail.my_nm if self.application.orientation == "flat" else rail.mz_nm
        if not rating_nm or not any(self._uneven_pitch_nm):
            return False
        return any(
            (total + more_nm / rating_nm) * self.static_safety > 1
            for (total, _), more_nm in zip(ratios, self._uneven_pitch_nm, strict=True)
        )

    def _check_life(
        self, rail: Rail, radial_n: float, ratios: Ratios, safety: float, sheet: Sheet
    ) -> float | None:
        demand, line, source = self.life_demand, rail.size.line, rail.size.sources.life
        if rail.size.endurance_cycles:
            return self._check_stated_life(rail, rail.size.endurance_cycles, ratios, safety, sheet)
        if rail.dynamic_n is None:
            sheet.unrated("life", demand.is_set, "no_life_formula", source)
            return None
        if len(ratios) == 1:
            mean_ratio, estimated_ratio = ratios[0]
            cautious_ratio = mean_ratio + estimated_ratio
        else:
            shares = list(zip(ratios, self.cases, strict=True))
            mean_ratio = mean_load_n([(total, case.distance_mm) for (total, _), case in shares])
            cautious_ratio = mean_load_n([(total + more, case.distance_mm) for (total, more), case in shares])
        # Telerace's C may be per rail or per pair: the first is reported, and a demand must meet both.
        rails = 2 if line is Line.TELERACE else 1
        factored_n = radial_n * self.service_factor[line]
        life_km = rated_life_km(rail.dynamic_n, mean_ratio * factored_n / rails, LIFE_BASIS_KM)
        cycles = km_to_cycles(life_km, rail.stroke_mm)
        cautious_cycles = confirm = None
        if required := demand.cycles(rail.stroke_mm):
            cautious_km = rated_life_km(rail.dynamic_n, cautious_ratio * factored_n, LIFE_BASIS_KM)
            cautious_cycles = km_to_cycles(cautious_km, rail.stroke_mm)
            confirm = "two_life_readings" if cycles / rails**3 < required else None
        demand.check(sheet, cycles, rail.stroke_mm, source, cautious_cycles, confirm)
        if sheet.explains:
            loads = [(total, case.distance_mm) for (total, _), case in zip(ratios, self.cases, strict=True)]
            steps = working.life_steps(
                rail, radial_n, rail.dynamic_n, loads, self.service_factor[line], life_km
            )
            is_estimate = cautious_ratio > mean_ratio
            reason = "first_life_reading" if rails == 2 else "offset_estimated" if is_estimate else None
            sheet.explain(Basis.ESTIMATE if is_estimate else Basis.CATALOGUE, *steps, reason=reason)
        return cycles

    def _check_stated_life(
        self, rail: Rail, stated_cycles: float, ratios: Ratios, safety: float, sheet: Sheet
    ) -> float | None:
        """Light Rail, TLAX and TQAX have no formula: they state a number of cycles up to a load."""
        demand, source = self.life_demand, rail.size.sources.life
        is_light = rail.size.line is Line.LIGHT_RAIL
        allowed_ratio = 1.0 if is_light else STAINLESS_LIFE_LOAD_SHARE
        cycles = LIGHT_RAIL_STATIC_CYCLES if is_light and self._is_seldom_used(rail) else stated_cycles
        is_covered = 1 / safety <= allowed_ratio
        if not is_covered and (demand.cycles(rail.stroke_mm) or 0) <= cycles:
            sheet.unrated("life", demand.is_set, "load_beyond_stated_life", source)
            return None
        is_doubtful = any(total + estimated > allowed_ratio for total, estimated in ratios)
        demand.check(
            sheet, cycles, rail.stroke_mm, source, confirm="estimate_doubled" if is_doubtful else None
        )
        sheet.explain(Basis.CATALOGUE, reason="life_stated" if is_light else "life_stated_at_70_percent")
        return cycles if is_covered else None

    def _check_deflection(self, rail: Rail, radial_n: float, sheet: Sheet) -> float | None:
        size, limit_mm, source = rail.size, self.application.max_deflection_mm, rail.size.sources.deflection
        is_hegra_steel = size.line is Line.HEGRA and rail.material == "steel"
        if self.application.orientation == "flat" or not (size.deflection_t or is_hegra_steel):
            sheet.unrated("deflection", limit_mm is not None, "no_deflection_formula", source)
            return None
        load_n = cautious_n = -1.0
        for case in self._sag_cases:
            offset_n = formulas.offset_load_n(case.radial_moment_nm, rail.stroke_mm)
            cautious_n = max(cautious_n, case.radial_n + 2 * offset_n)
            if case.radial_n + offset_n > load_n:
                load_n, worst = case.radial_n + offset_n, case
        span_mm = rail.length_mm if rail.series == "DSE" else rail.stroke_mm
        if size.deflection_t:
            known_q = self.application.deflection_q or size.q_chart.at(span_mm)
            q = known_q or formulas.estimated_q(span_mm)
            sag_mm = formulas.deflection_mm(q, size.deflection_t, load_n)
        else:
            known_q = q = 1.0
            sag_mm = formulas.hegra_deflection_mm(rail.stroke_mm, load_n, radial_n)

        if limit_mm is None:
            sheet.show("deflection", sag_mm, "mm", source)
        else:
            cautious_mm = load_n and sag_mm * cautious_n / load_n * (1 if known_q else 2)
            confirm = "sideways_sag_unrated" if self._has_axial_force or self._has_axial_moment else None
            sheet.at_most("deflection", sag_mm, limit_mm, "mm", source, cautious_mm, confirm)
        if sheet.explains:
            steps: list[Step] = working.sag_load_steps(rail, worst, load_n)
            if size.deflection_t:
                steps += [] if known_q else [working.estimated_q_step(rail, span_mm, q)]
                steps.append(working.sag_step(q, size.deflection_t, load_n, sag_mm))
            else:
                steps.append(working.hegra_sag_step(rail.stroke_mm, load_n, radial_n, sag_mm))
            reason = "q_estimated" if not known_q else "offset_estimated" if cautious_n > load_n else None
            basis = Basis.ESTIMATE if reason else Basis.CATALOGUE if size.deflection_t else Basis.DERIVED
            sheet.explain(basis, *steps, reason=reason)
        return sag_mm

    def _check_offset(self, rail: Rail, sheet: Sheet) -> None:
        """Hegra's and Light Rail's ratings presume an evenly spread load: a tenth of the stroke is allowed."""
        limit_mm, source = rail.stroke_mm / 10, rail.size.sources.static
        if rail.size.line is Line.HEGRA and self._offset_mm > limit_mm:
            sheet.decide("load_offset", Status.REVIEW, "hegra_offset", source)
        else:
            sheet.at_most("load_offset", self._offset_mm, limit_mm, "mm", source)
        sheet.explain(Basis.DERIVED, reason="evenly_spread_load")
