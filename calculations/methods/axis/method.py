"""Sizing a screw-driven axis: guide, screw, speed and drive."""

import math

from calculations.application import InputError
from calculations.assessment import COMMON_LEVERS, LESS_PAYLOAD, NO_FORCES, OWN_RULE, Figures, Lever, Method
from calculations.checks import Basis, Note, Status, Step
from calculations.drive import power_w
from calculations.life import km_to_cycles
from calculations.methods.axis import formulas, limits, working
from calculations.methods.axis.duty import GuideDuty, ScrewDuty
from calculations.methods.axis.guide import static_steps
from calculations.methods.axis.motor import check_drive
from calculations.methods.axis.notes import axis_notes
from calculations.methods.axis.records import (
    CATALOGUE,
    NO_MOTOR,
    ROSA_SERIES,
    SERVICE_FACTOR,
    STATIC_SAFETY,
    Axis,
    AxisApplication,
    Screw,
    Size,
)
from calculations.methods.axis.sag import NO_SAG, Sag, check_sag
from calculations.sheets import Screen, Sheet, finite

STATIC_SOURCE = f"{CATALOGUE}, p. SL-2, Fig. 1, 3"
LIFE_SOURCE = f"{CATALOGUE}, p. SL-3, Fig. 4, 5, Tab. 2; ISO 3408-5"
TK_SPEED_SOURCE = f"{CATALOGUE}, Tab. 139"
WORKSHOP_C = (10.0, 40.0)  # the catalogues state no range for an axis, so only this one goes unquestioned
GENTLER = (LESS_PAYLOAD, Lever("acceleration_m_s2", 0.01), Lever("move_time_s", 3600.0), NO_FORCES)


class AxisMethod(Method[AxisApplication, Axis]):
    levers = {
        **COMMON_LEVERS,
        **dict.fromkeys(("screw_load", "moving_load", "buckling", "peak_torque", "rms_torque"), GENTLER),
        "static_load": (*COMMON_LEVERS["static_load"], *GENTLER[1:3]),
        "deflection": (
            *COMMON_LEVERS["deflection"],
            Lever("support_span_mm", 1.0),
            Lever("overhang_mm", 1.0),
        ),
        "holding_torque": (LESS_PAYLOAD, NO_FORCES),
        "inertia_ratio": (LESS_PAYLOAD,),
        "motor_speed": COMMON_LEVERS["speed"],
        "repeatability": (Lever("repeatability_mm", 1.0),),
        "cover": (Lever("covered", False),),
    }

    def __init__(self, application: AxisApplication) -> None:
        super().__init__(application)
        _refuse_contradictions(application)
        self.static_safety = STATIC_SAFETY.pick(application.conditions, application.static_safety)
        self.speed_m_s = self.motion.known_speed_m_s
        self.service_factor = formulas.service_factor(SERVICE_FACTOR, application, self.speed_m_s)
        self._guides: dict[Size, GuideDuty] = {}
        self._duties: dict[tuple[object, ...], ScrewDuty] = {}
        self._screened: dict[tuple[Size, Screw], tuple[ScrewDuty, bool]] = {}
        self._is_unusually_hot_or_cold = not WORKSHOP_C[0] <= application.temperature_c <= WORKSHOP_C[1]
        self._minds_sag = bool(
            application.support_span_mm or application.overhang_mm or application.max_deflection_mm
        )
        self._has_space_limit = bool(
            application.max_length_mm or application.max_height_mm or application.max_width_mm
        )

    def duty(self, axis: Axis) -> ScrewDuty:
        """The accuracy classes of a screw share one, unless their no-load torques differ."""
        size, screw = axis.size, axis.screw
        key = (size, screw.designation, screw.no_load_torque_nm)
        if key not in self._duties:
            application, factor = self.application, self.service_factor
            if size not in self._guides:
                self._guides[size] = GuideDuty(application, self.phases, size, factor)
            guide = self._guides[size]
            self._duties[key] = ScrewDuty(application, self.motion, self.phases, guide, size, screw)
        return self._duties[key]

    def evaluate(self, part: Axis, sheet: Sheet) -> Figures:
        application, axis = self.application, part
        sheet.at_least("stroke", axis.stroke_mm, application.stroke_mm, "mm", axis.source)
        free_mm = formulas.free_length_mm(axis.length_mm, axis.stroke_mm)
        limit_m_s = self._check_speed(axis, free_mm, sheet)
        if isinstance(sheet, Screen) and not sheet.wants_figures:
            duty = self._screen_size(axis, sheet)
        else:
            self._check_size(axis, duty := self.duty(axis), sheet)

        thrust_n = duty.guide.thrusts.peak_n
        buckling_n = formulas.buckling_load_n(axis.screw.diameter_mm, free_mm, duty.end_factor)
        sheet.at_most("buckling", thrust_n, buckling_n, "N", OWN_RULE, 2 * thrust_n)
        if sheet.explains:
            steps = working.buckling_steps(axis, duty.end_factor, buckling_n)
            sheet.explain(Basis.ESTIMATE, *steps, reason="buckling_estimated")
        sag = NO_SAG
        if self._minds_sag or sheet.explains:
            sag = check_sag(application, axis, duty.guide.bending_loads, sheet)
        if application.max_parallelism_um:
            limits.check_parallelism(application, axis, application.max_parallelism_um, sheet)
        if application.motor or sheet.explains:
            check_drive(application, self.phases, axis, duty, sheet)
        if self._has_space_limit:
            limits.check_space(application, axis, sheet)
        if application.covered:
            limits.check_cover(axis, sheet)
        return self._figures(axis, duty, limit_m_s, sag) if sheet.wants_figures else {"mass_kg": axis.mass_kg}

    def notes(self, part: Axis) -> list[Note]:
        return super().notes(part) + axis_notes(self.application, self.motion, part, self.duty(part))

    def _figures(self, axis: Axis, duty: ScrewDuty, limit_m_s: float | None, sag: Sag) -> Figures:
        guide, drive, stroke_mm = duty.guide, duty.drive, self.application.stroke_mm
        peak_nm, rms_nm = drive.peak_and_rms_nm(duty.turning_kg_m2(axis.length_mm))
        cycles = None if duty.life_km is None else km_to_cycles(min(guide.life_km, duty.life_km), stroke_mm)
        return {
            "stroke_mm": axis.stroke_mm,
            "length_mm": axis.length_mm,
            "mass_kg": axis.mass_kg,
            "static_safety": finite(guide.safety),
            "screw_safety": finite(duty.safety),
            **self.life_demand.figures(cycles, stroke_mm),
            "guide_life_km": finite(guide.life_km),
            "screw_life_km": finite(duty.life_km),
            "deflection_mm": sag.mm,
            "sag_with_moments_mm": sag.with_moments_mm,
            "repeatability_mm": axis.screw.repeatability_mm,
            "max_speed_m_s": limit_m_s,
            "move_time_s": self.motion.move_time_s,
            "peak_thrust_n": guide.thrusts.peak_n,
            "running_torque_nm": drive.running_nm,
            "peak_torque_nm": peak_nm,
            "rms_torque_nm": rms_nm,
            "holding_torque_nm": abs(drive.holding_nm),
            "motor_speed_rpm": drive.speed_rpm,
            "running_power_w": drive.speed_rpm and power_w(drive.running_nm, drive.speed_rpm),
            "peak_power_w": drive.speed_rpm and power_w(peak_nm, drive.speed_rpm),
            "load_inertia_kg_m2": duty.load_kg_m2(axis.length_mm),
        }

    def _screen_size(self, axis: Axis, screen: Screen) -> ScrewDuty:
        """A search wants only a verdict, which these checks give alike for every length."""
        key = (axis.size, axis.screw)
        if (known := self._screened.get(key)) is None:
            duty, own = self.duty(axis), Screen(wants_figures=False)
            self._check_size(axis, duty, own)
            known = self._screened[key] = (duty, own.verdict is Status.REVIEW)
        duty, needs_review = known
        if needs_review:
            screen.verdict = Status.REVIEW
        return duty

    def _check_size(self, axis: Axis, duty: ScrewDuty, sheet: Sheet) -> None:
        """The checks that depend on the size and the screw alone."""
        application, guide, screw = self.application, duty.guide, axis.screw
        sheet.at_least("static_load", guide.safety, self.static_safety, "", STATIC_SOURCE)
        if sheet.explains:
            worst = working.largest(guide.ratios)
            steps = static_steps(self.phases[worst], guide.face_height_mm, guide.loads[worst], guide.ratings)
            basis = Basis.DERIVED if axis.series == ROSA_SERIES else Basis.CATALOGUE
            sheet.explain(basis, *steps, phase=self.phases[worst].name)
        self._check_screw(axis, duty, sheet)
        if sheet.wants_figures or self.life_demand.is_set:
            self._check_life(axis, duty, sheet)
        if application.repeatability_mm:
            sheet.at_most(
                "repeatability", screw.repeatability_mm, application.repeatability_mm, "mm", screw.source
            )
        else:
            sheet.show("repeatability", screw.repeatability_mm, "mm", screw.source)
        sheet.unrated("temperature", self._is_unusually_hot_or_cold, "no_temperature_range", axis.size.source)
        self.check_acceleration_stated(sheet)
        self.check_centre_of_gravity(sheet)

    def _check_screw(self, axis: Axis, duty: ScrewDuty, sheet: Sheet) -> None:
        screw, thrusts = axis.screw, duty.guide.thrusts
        if duty.safety is None or screw.static_n is None or screw.dynamic_n is None:
            sheet.decide("screw_load", Status.REVIEW, "rating_on_request", screw.source)
            return
        confirm = "rating_doubtful" if screw.is_doubtful else None
        sheet.at_least("screw_load", duty.safety, self.static_safety, "", screw.source, None, confirm)
        if sheet.explains:
            carriage_kg, friction = axis.size.carriage_kg or 0.0, self.application.friction
            thrust, phase = working.thrust_step(thrusts, self.phases, carriage_kg, friction)
            safety = Step("S", "{C0a} / {Fa}", {"C0a": screw.static_n, "Fa": thrust.result}, duty.safety)
            sheet.explain(Basis.DERIVED, thrust, safety, phase=phase)
        if screw.kind == "plain":
            moving_n = max(map(abs, thrusts.moving_n))
            raised_n = self.service_factor * moving_n
            confirm = "plain_margin" if raised_n > screw.dynamic_n else None
            sheet.at_most("moving_load", moving_n, screw.dynamic_n, "N", screw.source, None, confirm)
            terms = {"F": moving_n, "fi": self.service_factor}
            sheet.explain(Basis.CATALOGUE, Step("Ffi", "{F} * {fi}", terms, raised_n, "N"))

    def _check_life(self, axis: Axis, duty: ScrewDuty, sheet: Sheet) -> None:
        """The shorter of the guide's and the screw's. With no life for the screw, the guide's can only fail."""
        demand, stroke_mm, guide_km = self.life_demand, self.application.stroke_mm, duty.guide.life_km
        cycles = km_to_cycles(min(guide_km, math.inf if duty.life_km is None else duty.life_km), stroke_mm)
        if duty.life_km is None and cycles >= (demand.cycles(stroke_mm) or 0):
            sheet.unrated("life", demand.is_set, "no_screw_life", axis.screw.source)
        else:
            demand.check(sheet, cycles, stroke_mm, LIFE_SOURCE)
        if sheet.explains:
            is_printed = axis.series != ROSA_SERIES and guide_km <= (duty.life_km or math.inf)
            steps = working.life_steps(axis, duty, self.phases, self.service_factor, stroke_mm)
            sheet.explain(Basis.CATALOGUE if is_printed else Basis.DERIVED, *steps)

    def _check_speed(self, axis: Axis, free_mm: float, sheet: Sheet) -> float | None:
        limit_m_s, screw = speed_limit_m_s(axis, free_mm), axis.screw
        source = TK_SPEED_SOURCE if axis.series == "TK" else screw.source
        if limit_m_s is None:
            sheet.decide("speed", Status.REVIEW, "rating_on_request", source)
            return None
        if self.speed_m_s is None:
            sheet.decide("speed", Status.NOT_RATED, "speed_not_stated", source)
        else:
            sheet.at_most("speed", self.speed_m_s, limit_m_s, "m/s", source)
        if sheet.explains:
            reason = "length_provisional" if axis.provisional == "allowance" else None
            sheet.explain(Basis.CATALOGUE, *working.speed_steps(axis, limit_m_s), reason=reason)
        return limit_m_s


def speed_limit_m_s(axis: Axis, free_mm: float) -> float | None:
    """The lower of the screw's critical speed and the limit in the table."""
    factor, rated_m_s = axis.screw.speed_factor, axis.rated_speed_m_s
    return min(formulas.critical_speed_m_s(factor, free_mm), rated_m_s) if factor and rated_m_s else rated_m_s


def _refuse_contradictions(application: AxisApplication) -> None:
    motor = application.motor or NO_MOTOR
    if application.support_span_mm and application.overhang_mm:
        raise InputError("span_or_overhang", ("support_span_mm", "overhang_mm"))
    if motor.flange is None and (motor.pilot_mm or motor.bolt_circle_mm or motor.shaft_mm):
        raise InputError("flange_incomplete", ("motor.pilot_mm", "motor.bolt_circle_mm"))
    if motor.max_inertia_ratio and not motor.inertia_kg_m2:
        raise InputError("ratio_needs_rotor", ("motor.max_inertia_ratio", "motor.inertia_kg_m2"))
    if (motor.peak_torque_nm or math.inf) < (motor.rated_torque_nm or 0):
        raise InputError("peak_below_rated", ("motor.peak_torque_nm", "motor.rated_torque_nm"))
