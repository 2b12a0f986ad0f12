"""How far extended rails sag, under their load and their own weight."""

from collections.abc import Sequence

from calculations import policy
from calculations.checks import Basis
from calculations.drive import STEEL_DENSITY_KG_M3
from calculations.loads import GRAVITY_M_S2
from calculations.methods.telescopic import formulas, working
from calculations.methods.telescopic.loading import LoadCase
from calculations.methods.telescopic.records import Line, Rail, TelescopicApplication
from calculations.sheets import Sheet

EXTENSION_STEPS = 20


def rail_mass_kg(rail: Rail) -> float:
    """As printed, or else estimated from the section. A missing width is taken as half the height."""
    if rail.mass_kg:
        return rail.mass_kg
    size = rail.size
    height_mm = size.height_mm or size.size
    volume_m3 = (size.width_mm or height_mm / 2) * height_mm * rail.length_mm / 1e9
    return policy.RAIL_SECTION_FILL * STEEL_DENSITY_KG_M3 * volume_m3


class Sag:
    def __init__(self, application: TelescopicApplication, cases: Sequence[LoadCase]) -> None:
        self._application = application
        self._is_pushed_sideways = any(case.axial_n or case.axial_moment_nm for case in cases)
        # A case that another exceeds in both radial force and moment can never sag the most.
        loads = {(case.radial_n, case.radial_moment_nm): case for case in cases}
        self._cases = [
            case
            for (force_n, moment_nm), case in loads.items()
            if sum(other_n >= force_n and other_nm >= moment_nm for other_n, other_nm in loads) == 1
        ]

    def check(self, rail: Rail, radial_n: float, sheet: Sheet) -> float | None:
        application, size = self._application, rail.size
        limit_mm, source = application.max_deflection_mm, size.sources.deflection
        is_hegra_steel = size.line is Line.HEGRA and rail.material == "steel"
        if application.orientation == "flat" or not (size.deflection_t or is_hegra_steel):
            sheet.unrated("deflection", limit_mm is not None, "no_deflection_formula", source)
            return None
        worst, load_n, cautious_n = self._worst_load(rail)
        pair_kg, own_n = self._own_weight(rail)
        span_mm = rail.length_mm if size.traits.sag_by_length else rail.stroke_mm
        if size.deflection_t:
            known_q = application.deflection_q or size.q_chart.at(span_mm)
            q = known_q or formulas.estimated_q(span_mm)
            sag_mm = formulas.deflection_mm(q, size.deflection_t, load_n + own_n)
            cautious_mm = formulas.deflection_mm(known_q or 2 * q, size.deflection_t, cautious_n + 2 * own_n)
        else:
            known_q = q = 1.0
            sag_mm = formulas.hegra_deflection_mm(rail.stroke_mm, load_n, radial_n, own_n)
            cautious_mm = formulas.hegra_deflection_mm(rail.stroke_mm, cautious_n, radial_n, 2 * own_n)

        if limit_mm is None:
            sheet.show("deflection", sag_mm, "mm", source)
        else:
            confirm = "sideways_sag_unrated" if self._is_pushed_sideways else None
            sheet.at_most("deflection", sag_mm, limit_mm, "mm", source, cautious_mm, confirm)
        if sheet.explains:
            steps = working.sag_load_steps(rail, worst, load_n)
            if own_n:
                steps.append(working.own_weight_step(pair_kg, own_n))
            if size.deflection_t:
                if not known_q:
                    steps.append(working.estimated_q_step(rail, span_mm, q))
                steps.append(working.sag_step(q, size.deflection_t, load_n, sag_mm, own_n))
            else:
                steps.append(working.hegra_sag_step(rail.stroke_mm, load_n, radial_n, sag_mm, own_n))
            reason = "q_estimated" if not known_q else "offset_estimated" if cautious_n > load_n else None
            if reason or own_n > policy.TELLING_ESTIMATE_SHARE * load_n:
                basis = Basis.ESTIMATE
            else:
                basis = Basis.CATALOGUE if size.deflection_t else Basis.DERIVED
            sheet.explain(basis, *steps, reason=reason or ("own_weight_estimated" if own_n else None))
        return sag_mm

    def against_extension(self, rail: Rail, full_sag_mm: float) -> list[tuple[float, float]]:
        """Estimate of the sag from closed to the rail's whole stroke, where it is the check's `full_sag_mm`."""
        worst, load_n, _cautious_n = self._worst_load(rail)
        _pair_kg, own_n = self._own_weight(rail)
        moment_share = (load_n - worst.radial_n) / (load_n + own_n) if load_n else 0.0
        shares = (step / EXTENSION_STEPS for step in range(EXTENSION_STEPS + 1))
        return [
            (share * rail.stroke_mm, full_sag_mm * formulas.share_of_full_sag(share, moment_share))
            for share in shares
        ]

    def _worst_load(self, rail: Rail) -> tuple[LoadCase, float, float]:
        """The case that sags most, its load in N with its moment, and the most load with moments doubled."""
        load_n = cautious_n = -1.0
        for case in self._cases:
            offset_n = formulas.offset_load_n(case.radial_moment_nm, rail.stroke_mm)
            cautious_n = max(cautious_n, case.radial_n + 2 * offset_n)
            if case.radial_n + offset_n > load_n:
                load_n, worst = case.radial_n + offset_n, case
        return worst, load_n, cautious_n

    def _own_weight(self, rail: Rail) -> tuple[float, float]:
        """The pair's mass in kg, and the load in N that it adds. Upright, the rails' weight acts along them."""
        pair_kg = 0.0 if self._application.orientation == "vertical" else 2 * rail_mass_kg(rail)
        return pair_kg, policy.RAIL_WEIGHT_IN_SAG * pair_kg * GRAVITY_M_S2
