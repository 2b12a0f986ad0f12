"""The formulas of the Rollon Precision System, and the mechanics that it leaves to the reader."""

import math

from calculations.application import Application, Band
from calculations.loads import STEEL_MODULUS_MPA

ROOT_SHARE = 0.8  # an estimate of a screw's root diameter, as a share of the nominal one
FIXED_SUPPORTED, FIXED_FREE = 2.046, 0.25  # Euler's factors for a column's ends
RELUBRICATION_TURNS = 50e6  # Tab. 36, 78 and 117


def factor_for(band: Band, application: Application, speed_m_s: float | None) -> float:
    """The conditions' factor, or the speed's if that is higher. The bands part at 1 and 2.5 m/s (p. SL-3)."""
    speed = speed_m_s or 0.0
    by_speed = band.harsh if speed > 2.5 else band.normal if speed >= 1 else band.smooth
    return max(by_speed, band.pick(application.conditions, None))


def service_factor(band: Band, application: Application, speed_m_s: float | None) -> float:
    return application.service_factor or factor_for(band, application, speed_m_s)


def free_length_mm(total_length_mm: float, stroke_mm: float) -> float:
    """The longest unsupported piece of the screw: ℓn = LT − (LT − Cu) / 2. Tab. 39."""
    return total_length_mm - (total_length_mm - stroke_mm) / 2


def critical_speed_m_s(speed_factor: float, free_mm: float) -> float:
    """The speed at which the screw whips: V = f / ℓn². Tab. 38.

    >>> round(critical_speed_m_s(8.42e5, free_length_mm(1460, stroke_mm=1000)), 3)
    0.557
    """
    return speed_factor / free_mm**2


def buckling_load_n(diameter_mm: float, free_mm: float, end_factor: float) -> float:
    """Euler: F = k × π² × E × I / ℓn², with I = π × d⁴ / 64 at the root.

    >>> round(buckling_load_n(20, free_mm=1000, end_factor=FIXED_SUPPORTED))
    13642
    """
    return end_factor * math.pi**3 * STEEL_MODULUS_MPA * (ROOT_SHARE * diameter_mm) ** 4 / (64 * free_mm**2)


def positioning_error_um(per_300_mm_um: float, stroke_mm: float) -> float:
    """The lead error adds up along the stroke. A shorter stroke may still meet the whole of it.

    >>> positioning_error_um(23, 600), positioning_error_um(23, 100)
    (46.0, 23.0)
    """
    return per_300_mm_um * max(1.0, stroke_mm / 300)


def estimated_allowance_mm(zero_stroke_kg: float, carriage_kg: float, per_100_mm_kg: float) -> float:
    """TH's length beyond its stroke: as much profile as weighs what the unit does without stroke or carriage.

    >>> estimated_allowance_mm(1.41, 0.65, 0.6), estimated_allowance_mm(2.04, 0.9, 0.6)
    (130.0, 190.0)
    """
    return 10.0 * math.ceil(round(10 * (zero_stroke_kg - carriage_kg) / per_100_mm_kg, 6))
