"""Which figures of a series look mistyped: against the rows beside them, and against their own row."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.own_series.trends import Order, Outlier, Row, outliers

ORDERS = {
    ("telescopic", "sizes"): Order((), "size"),
    ("telescopic", "rails"): Order(("size",), "length_mm"),
    ("telescopic", "tolerances"): Order(("characteristic",)),
    ("axis", "sizes"): Order(("carriages",)),
    ("axis", "screws"): Order(("kind", "accuracy_class")),
    ("axis", "lengths"): Order(("size",), "length_mm"),
    ("axis", "speeds"): Order(("body", "screw", "accuracy_class"), "guide_length_mm"),
    ("axis", "tolerances"): Order(("characteristic",)),
    ("axis", "accessories"): Order(("kind",)),
    ("stage", "rows"): Order(("size",), "length_mm"),
    ("stage", "cages"): Order(("element",)),
    ("stage", "end_pieces"): Order(("token",)),
    ("stage", "tolerances"): Order(("characteristic", "quality")),
    ("curved", "rails"): Order(("size",), "radius_mm"),
    ("curved", "parallelism"): Order((), "up_to_mm"),
}

# These jump with the lead from one screw to the next, so they are held only against their own row.
WITHOUT_TREND = ("lead_mm", "nut_speed_m_s", "speed_factor")


class Ratio(NamedTuple):
    """The usual range of one figure over another of its row: that of the shipped series, with a margin."""

    column: str
    base: str
    least: float
    most: float
    power: int = 1  # of the base
    only: tuple[str, str] | None = None  # a column, and the value of the rows that it holds for


RATIOS = {
    ("telescopic", "rails"): (
        Ratio("dynamic_n", "c0_radial_n", 0.1, 80),
        Ratio("c0_axial_n", "c0_radial_n", 0.15, 1.5),
        Ratio("endurance_n", "c0_radial_n", 0.3, 1),
        Ratio("my_nm", "mz_nm", 0.25, 3),
        Ratio("stroke_mm", "length_mm", 0.3, 2.5),
    ),
    ("axis", "sizes"): (
        *(Ratio(f"{load}_dynamic_n", f"{load}_static_n", 0.25, 1.5) for load in ("fy", "fz")),
        *(Ratio(f"{load}_dynamic_nm", f"{load}_static_nm", 0.25, 1.5) for load in ("mx", "my", "mz")),
        Ratio("fy_static_n", "fz_static_n", 0.4, 2),
        Ratio("my_static_nm", "mz_static_nm", 0.4, 2.5),
        Ratio("mx_static_nm", "fz_static_n", 0.005, 0.12),
    ),
    ("axis", "screws"): (
        Ratio("dynamic_n", "static_n", 0.2, 1.5),
        Ratio("nut_speed_m_s", "lead_mm", 0.02, 0.2),
        Ratio("speed_factor", "lead_mm", 8000, 110_000),
    ),
    ("stage", "sizes"): (Ratio("element_rating_n", "element_mm", 6, 60, 2, ("method", "roller_table")),),
    ("stage", "cages"): (
        Ratio("rating_n", "pitch_mm", 0.3, 5, 2, ("element", "ball")),
        Ratio("rating_n", "pitch_mm", 2, 35, 2, ("element", "roller")),
        Ratio("rating_n", "pitch_mm", 3, 25, 2, ("element", "needle")),
    ),
    ("curved", "rails"): (Ratio("dynamic_n", "c0_n", 0.25, 1.5),),
    ("curved", "sizes"): (
        Ratio("mb_nm", "ma_nm", 0.4, 2.5),
        Ratio("mc_nm", "ma_nm", 0.5, 5),
        *(Ratio(f"{moment}_pair_nm", f"{moment}_nm", 2, 10) for moment in ("ma", "mb")),
        *(Ratio(f"{moment}_curve_nm", f"{moment}_nm", 0.2, 1.5) for moment in ("ma", "mb")),
        Ratio("mc_curve_nm", "mc_nm", 0.08, 1),
        Ratio("ma_curve_nm", "c0_curve_n", 0.003, 0.04),
    ),
}


class OddRatio(NamedTuple):
    row: int
    ratio: Ratio


def is_rating(column: str) -> bool:
    return column.endswith(("_n", "_nm")) and not column.startswith(("tightening", "seal_drag", "no_load"))


def odd_figures(kind: str, sheet: str, rows: Sequence[Row], columns: Sequence[str]) -> Iterator[Outlier]:
    order = ORDERS.get((kind, sheet), Order())
    for column in columns:
        if column not in WITHOUT_TREND:
            yield from outliers(rows, column, order, is_rating(column))


def odd_ratios(kind: str, method: str, sheet: str, rows: Sequence[Row]) -> Iterator[OddRatio]:
    for index, row in enumerate(rows):
        for ratio in RATIOS.get((kind, sheet), ()):
            if ratio.only and ratio.only not in {"method": method, **row}.items():
                continue
            value, base = row.get(ratio.column), row.get(ratio.base)
            if value and base and not ratio.least <= value / base**ratio.power <= ratio.most:
                yield OddRatio(index, ratio)
