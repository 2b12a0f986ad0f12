"""The least that a search could cost: each family's main checks as plain float arithmetic over its rows.

No request, options, exceptions to the rules or records. Each returns what fits, lightest first.
"""

from collections.abc import Callable, Sequence
from typing import Any

Row = tuple[float, ...]
Loads = Sequence[Row]  # for each phase: distance, Fx, Fy, Fz, Mx, My and Mz, as magnitudes


def _telescopic(rows: Sequence[Row], loads: Loads, stroke_mm: float) -> list[Row]:
    fits: list[Row] = []
    for own_stroke_mm, radial_n, delta_n, t, mass_kg in rows:
        worst_n = 0.0
        for _distance, _fx, fy, fz, mx, my, mz in loads:
            worst_n = max(worst_n, fy + fz + 4 * mx + 2000 * (my + mz) / own_stroke_mm)
        life_km = 100 * (delta_n / (2.3 * worst_n)) ** 3
        sag_mm = 3 * own_stroke_mm**3 / 3.36e9 * worst_n / t
        if own_stroke_mm >= stroke_mm and radial_n / worst_n >= 2:
            fits.append((mass_kg, life_km, sag_mm))
    return sorted(fits)


def _axis(rows: Sequence[Row], loads: Loads, stroke_mm: float) -> list[Row]:
    fits: list[Row] = []
    for own_stroke_mm, length_mm, fy0, fz0, mx0, my0, mz0, screw_n, speed_factor, mass_kg in rows:
        used = thrust_n = damage = 0.0
        for distance, fx, fy, fz, mx, my, mz in loads:
            ratio = fy / fy0 + fz / fz0 + mx / mx0 + my / my0 + mz / mz0
            used, thrust_n = max(used, ratio), max(thrust_n, fx + 0.01 * (fy + fz))
            damage += ratio**3 * distance
        speed_m_s = speed_factor / ((length_mm + own_stroke_mm) / 2) ** 2
        if own_stroke_mm >= stroke_mm and used <= 0.2 and screw_n / thrust_n >= 5:
            fits.append((mass_kg, 200 * stroke_mm / damage, speed_m_s))
    return sorted(fits)


def _stage(rows: Sequence[Row], loads: Loads, stroke_mm: float) -> list[Row]:
    fits: list[Row] = []
    for length_mm, pitch_mm, rating_n, spacing_mm, mass_kg in rows:
        cage_mm = max(length_mm - stroke_mm / 2, 2 * pitch_mm)
        count = cage_mm // pitch_mm
        worst_n = at_end_n = damage = 0.0
        for distance, _fx, fy, fz, mx, my, mz in loads:
            direct_n, moments_n = (
                (fy + fz) / count,
                1000 * (mx / (spacing_mm * (count // 2)) + (my + mz) / (2 * cage_mm)),
            )
            worst_n = max(worst_n, 1.1 * (direct_n + moments_n))
            at_end_n = max(at_end_n, direct_n * (1 + 1.5 * stroke_mm / cage_mm) + moments_n)
            damage += (1.1 * (direct_n + moments_n) / rating_n) ** (10 / 3) * distance
        if (
            stroke_mm <= (length_mm if length_mm > 400 else length_mm * 2 / 3)
            and max(1.5 * worst_n, at_end_n) <= rating_n
        ):
            fits.append((mass_kg, 200 * stroke_mm / damage))
    return sorted(fits)


def _curved(rows: Sequence[Row], loads: Loads, stroke_mm: float) -> list[Row]:
    fits: list[Row] = []
    for static_n, dynamic_n, ma, mb, mc, mass_kg in rows:
        worst_n = damage = 0.0
        for distance, _fx, fy, fz, mx, my, mz in loads:
            block_n = fy + fz + static_n * (my / ma + mz / mb + mx / mc)
            worst_n = max(worst_n, block_n)
            damage += (1.5 * block_n / dynamic_n) ** 3 * distance
        if static_n / worst_n >= 3.5:
            fits.append((mass_kg, 100 * stroke_mm / damage))
    return sorted(fits)


# Each loop, and the figures that make its rows.
LOOPS: dict[str, tuple[Callable[[Sequence[Row], Loads, float], Any], tuple[str, ...]]] = {
    "telescopic": (_telescopic, ("stroke_mm", "c0_radial_n", "dynamic_n", "deflection_t")),
    "axis": (
        _axis,
        (
            *("stroke_mm", "length_mm", "fy_static_n", "fz_static_n", "mx_static_nm", "my_static_nm"),
            *("mz_static_nm", "screw_static_n", "speed_factor"),
        ),
    ),
    "stage": (_stage, ("length_mm", "pitch_mm", "element_rating_n", "spacing_mm")),
    "curved": (_curved, ("c0_n", "dynamic_n", "ma_nm", "mb_nm", "mc_nm")),
}
