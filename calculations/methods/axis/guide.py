"""The loads of a cycle on a guide that lies below the carriage's face, and the ratings that they use."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calculations.checks import Step
from calculations.life import BALL_EXPONENT, mean_load_step, pool_distances
from calculations.loads import Phase
from calculations.methods.axis.records import Size

LIFE_BASIS_KM = 100
# The printed equivalent load presumes a guide that is about as strong every way. For the axes of its own
# catalogue it understates a load by up to this factor, so it is not used where it would do so by more.
MOST_UNDERSTATEMENT = 1.2


class Wrench(NamedTuple):
    """Magnitudes of the five loads that a guide takes, or its static ratings for them."""

    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


def guide_loads(phases: Sequence[Phase], face_height_mm: float) -> list[Wrench]:
    """About a point `face_height_mm` below the face, which lengthens the lever of Fx and Fy."""
    lever_m = face_height_mm / 1000
    return [
        Wrench(
            abs(phase.fy_n),
            abs(phase.fz_n),
            abs(phase.mx_nm - lever_m * phase.fy_n),
            abs(phase.my_nm + lever_m * phase.fx_n),
            abs(phase.mz_nm),
        )
        for phase in phases
    ]


def moment_ratio(load: Wrench, ratings: Wrench) -> float:
    return load.mx_nm / ratings.mx_nm + load.my_nm / ratings.my_nm + load.mz_nm / ratings.mz_nm


def load_ratio(load: Wrench, ratings: Wrench) -> float:
    """The sum of the load-to-rating ratios. Rollon Precision System, p. SL-2, Fig. 3.

    >>> load_ratio(Wrench(100, 200, 5, 0, 0), Wrench(800, 800, 40, 10, 10))
    0.5
    """
    return load.fy_n / ratings.fy_n + load.fz_n / ratings.fz_n + moment_ratio(load, ratings)


def equivalent_load_n(load: Wrench, ratings: Wrench) -> float:
    """P = Py + Pz + (M1/Mx + M2/My + M3/Mz) × Fy. Rollon Precision System, p. SL-3, Fig. 5.

    >>> equivalent_load_n(Wrench(100, 200, 5, 0, 0), Wrench(800, 800, 40, 10, 10))
    400.0
    """
    return load.fy_n + load.fz_n + moment_ratio(load, ratings) * ratings.fy_n


@lru_cache(maxsize=256)
def weak_ratings(size: Size) -> Wrench | None:
    """The dynamic ratings of a guide that is too weak sideways or under moments for the printed equivalent load.

    A dynamic moment that is not printed has the same share of the static one as Fz has.
    """
    share = size.fz_dynamic_n / size.fz_static_n
    static_nm = (size.mx_static_nm, size.my_static_nm, size.mz_static_nm)
    printed_nm = (size.mx_dynamic_nm, size.my_dynamic_nm, size.mz_dynamic_nm)
    dynamic_nm = [dynamic or share * static for dynamic, static in zip(printed_nm, static_nm, strict=True)]
    # The sideways rating that the printed formula implies, for a sideways force and for each moment.
    implied_n = [
        size.fy_static_n * dynamic / static for dynamic, static in zip(dynamic_nm, static_nm, strict=True)
    ]
    if size.fz_dynamic_n <= MOST_UNDERSTATEMENT * min(size.fy_dynamic_n, *implied_n):
        return None
    return Wrench(size.fy_dynamic_n, size.fz_dynamic_n, *dynamic_nm)


def load_by_ratings_step(load: Wrench, dynamic: Wrench) -> Step:
    """P = C × the sum of each load over its own dynamic rating."""
    symbols = ("Py", "Pz", "M1", "M2", "M3", "Cy", "C", "CMx", "CMy", "CMz")
    expression = "{Pz} + {C} * ({Py} / {Cy} + {M1} / {CMx} + {M2} / {CMy} + {M3} / {CMz})"
    terms = dict(zip(symbols, (*load, *dynamic), strict=True))
    return Step("Pmax", expression, terms, dynamic.fz_n * load_ratio(load, dynamic), "N")


def _terms(load: Wrench, ratings: Wrench) -> dict[str, float]:
    symbols = ("Py", "Pz", "M1", "M2", "M3", "Fy", "Fz", "Mx", "My", "Mz")
    return dict(zip(symbols, (*load, *ratings), strict=True))


_MOMENTS = "{M1} / {Mx} + {M2} / {My} + {M3} / {Mz}"


def static_steps(phase: Phase, face_height_mm: float, load: Wrench, ratings: Wrench) -> list[Step]:
    steps = []
    for symbol, total_nm, face_nm, sign, force_n in (
        ("M1", load.mx_nm, phase.mx_nm, -1, phase.fy_n),
        ("M2", load.my_nm, phase.my_nm, 1, phase.fx_n),
    ):
        if force_n and face_height_mm:
            # Written so that the result is positive, whichever way the two parts act.
            way = 1 if face_nm + sign * force_n * face_height_mm / 1000 >= 0 else -1
            terms = {"M0": way * face_nm, "F": way * sign * force_n, "h": face_height_mm}
            steps.append(Step(symbol, "{M0} + {F} * {h} / 1000", terms, total_nm, "N·m"))
    ratio = load_ratio(load, ratings)
    steps.append(Step("Σ", f"{{Py}} / {{Fy}} + {{Pz}} / {{Fz}} + {_MOMENTS}", _terms(load, ratings), ratio))
    return [*steps, Step("S", "1 / {Σ}", {"Σ": ratio}, 1 / ratio)] if ratio else steps


def equivalent_load_step(load: Wrench, ratings: Wrench) -> Step:
    terms = _terms(load, ratings)
    del terms["Fz"]
    return Step(
        "Pmax", f"{{Py}} + {{Pz}} + ({_MOMENTS}) * {{Fy}}", terms, equivalent_load_n(load, ratings), "N"
    )


def mean_step(symbol: str, loads_n: Sequence[float], phases: Sequence[Phase]) -> Step:
    """The mean over a cycle. Phases with the same load pool their distance."""
    rounded_n = (float(f"{abs(load_n):.12g}") for load_n in loads_n)
    loads = pool_distances(zip(rounded_n, (phase.distance_mm for phase in phases), strict=True))
    return mean_load_step(symbol, loads, BALL_EXPONENT)
