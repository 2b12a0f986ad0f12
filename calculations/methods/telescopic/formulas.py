"""The formulas of the Rollon Telescopic Line, and the estimates that stand in for its charts."""

from calculations.loads import STEEL_MODULUS_MPA

FRICTION = 0.01


def pair_load_n(force_n: float, roll_nm: float, rail_spacing_mm: float) -> float:
    """Twice the load on the worse rail, to compare with a pair's rating: P = |Fz| + 2|Mx| / s.

    >>> pair_load_n(-1000, roll_nm=100, rail_spacing_mm=500)
    1400.0
    """
    return abs(force_n) + 2000 * abs(roll_nm) / rail_spacing_mm


def set_load_n(force_n: float, roll_nm: float, rail_spacing_mm: float, rails: int) -> float:
    """The same for N evenly spaced rails: P = 2|Fz| / N + 12 (N − 1) |Mx| / (N (N + 1) s).

    >>> set_load_n(-1000, 100, 500, rails=2), set_load_n(-1200, 100, 500, rails=3), set_load_n(-1000, 0, 500, 1)
    (1400.0, 1200.0, 2000.0)
    """
    return 2 * abs(force_n) / rails + 12_000 * (rails - 1) * abs(roll_nm) / (
        rails * (rails + 1) * rail_spacing_mm
    )


def offset_load_n(moment_nm: float, stroke_mm: float) -> float:
    """Estimate of what a moment adds to the load of a rail with no moment rating: 2M / H.

    The ratings hold for a load half a stroke beyond the fixed member, so this keeps the bending moment equal.

    >>> offset_load_n(100, stroke_mm=800)
    250.0
    """
    return 2000 * moment_nm / stroke_mm


def estimated_q(span_mm: float) -> float:
    """Estimate of the stroke coefficient, from an overhanging beam: q = 3H³ / (16 × E × 1000).

    >>> round(estimated_q(1000), 4)
    0.8929
    """
    return 3 * span_mm**3 / (16 * STEEL_MODULUS_MPA * 1000)


def deflection_mm(q: float, t: float, load_n: float) -> float:
    """f = q / t × P. Telescopic Rail, Fig. 63.

    >>> deflection_mm(q=0.5, t=1600, load_n=800)
    0.25
    """
    return q * load_n / t


def hegra_deflection_mm(stroke_mm: float, load_n: float, rating_n: float, own_weight_n: float = 0.0) -> float:
    """1 % of the stroke at the rated load, taken in proportion. Hegra Rail, Fig. 64.

    That 1 % includes the rails' own weight, which stays when the load is less.

    >>> hegra_deflection_mm(500, load_n=1000, rating_n=1000, own_weight_n=50)  # the catalogue's example
    5.0
    """
    return 0.01 * stroke_mm * (load_n + own_weight_n) / (rating_n + own_weight_n)


def share_of_full_sag(extension_share: float, moment_share: float = 0.0) -> float:
    """Estimate of the tip's sag at an extension ξ·H, over that at H: (1 − m) ξ³ (4 + ξ) / 5 + m ξ (1 + ξ) / 2.

    The beam is that of `estimated_q`. It overhangs by ξ·H, and its supports are H (1 − ξ/2) apart. The first term
    is a load spread along the drawer, and the second a moment at its tip, which causes the share m of the full sag.

    >>> share_of_full_sag(0.5), share_of_full_sag(0.5, moment_share=1), share_of_full_sag(1, 0.3)
    (0.1125, 0.375, 1.0)
    """
    spread = extension_share**3 * (4 + extension_share) / 5
    moment = extension_share * (1 + extension_share) / 2
    return spread + moment_share * (moment - spread)


def closing_force_n(load_n: float, sag_mm: float, stroke_mm: float) -> float:
    """Friction, plus lifting the load up the mean slope of its sag. Telescopic Rail, p. TR-42.

    >>> closing_force_n(1000, sag_mm=5, stroke_mm=500)
    20.0
    """
    return load_n * (FRICTION + sag_mm / stroke_mm)


def light_rail_speed_m_s(stroke_mm: float) -> float:
    """Light Rail, p. LR-5. A stroke between two printed ones takes the slower limit.

    >>> light_rail_speed_m_s(500), light_rail_speed_m_s(550), light_rail_speed_m_s(610)
    (0.5, 0.4, 0.3)
    """
    return 0.5 if stroke_mm <= 500 else 0.4 if stroke_mm <= 600 else 0.3
