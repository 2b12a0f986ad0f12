"""The family's rows, candidates and options."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.assessment import Assessment
from calculations.curves import NO_CURVE, Curve
from calculations.methods.curved.limits import HOT_FROM_C
from calculations.methods.curved.method import CurvedMethod
from calculations.methods.curved.order import (
    Order,
    order_by_code,
    order_for,
    running_parallelism,
    stated_layout,
)
from calculations.methods.curved.records import (
    CATALOGUE,
    CurvedApplication,
    Execution,
    Guide,
    HolePattern,
    Layout,
    ParallelismBand,
    Rail,
    Size,
)
from calculations.tolerances import Tolerance
from catalog.bill_of_materials import BomLine, PriceItem
from catalog.codes import curved as codes
from catalog.envelope import Envelope
from catalog.families.base import FamilyCatalogue, OptionGroup, PartFacts, within_series_limits
from catalog.families.curved import pieces
from catalog.families.curved.envelope import guide_envelope
from catalog.families.curved.rules import RULES
from catalog.families.curved.solids import guide_model, guide_outer
from catalog.families.curved.tolerances import guide_tolerances
from catalog.models.curved import TABLES, CurvedParallelism, CurvedRail, CurvedSize
from catalog.rows import Row, SeriesRows
from catalog.solids import Model, Outer

SEALS = ("UU", "SS", "DD", "ZZ", "KK", "LL", "RR")
SEALED = Execution(seal="UU")  # a search offers end seals, because a bare block lets dirt in
SIZE_RATINGS = ("c0_curve_n", "ma_nm", "mb_nm", "mc_nm", "ma_pair_nm", "mb_pair_nm")
SIZE_RATINGS_IN_CURVE = ("ma_curve_nm", "mb_curve_nm", "mc_curve_nm")
WIDEST_SPECIAL_RADIUS = 2  # times a size's largest; beyond it only the largest size is proposed
Assessed = Assessment[CurvedApplication, Guide] | None


class CurvedCatalogue(FamilyCatalogue[CurvedApplication, Guide]):
    kind = "curved"
    tables = TABLES
    rules = RULES
    application_type = CurvedApplication
    trial_inputs = (
        {"blocks": 2, "block_spacing_mm": 150.0, "max_parallelism_um": 50.0, "orientation": "wall"},
        {"blocks": 2, "rails": 2, "rail_spacing_mm": 200.0, "straight_mm": 1000.0, "special_radius": True},
    )

    def read(
        self, offered: Sequence[SeriesRows], curves: Mapping[str, Curve], every: Sequence[SeriesRows]
    ) -> None:
        self._sizes = {size.code: size for rows in offered for size in _sizes(rows, curves)}
        rails = [rail for size in self._sizes.values() for rail in size.rails.values()]
        self.parts = tuple(codes.configure(rail, Execution(), Layout()) for rail in rails)
        self._sealed = tuple(codes.configure(rail, SEALED, Layout()) for rail in rails)

    def method(self, application: CurvedApplication) -> CurvedMethod:
        return CurvedMethod(application)

    def candidates(self, application: CurvedApplication) -> Sequence[Guide]:
        guides = self._sealed
        if application.special_radius:
            guides = (*guides, *self._on_request(round(application.radius_mm)))
        if application.max_parallelism_um is None:
            return guides
        return [_accurate_enough(guide, application, application.max_parallelism_um) for guide in guides]

    def _on_request(self, radius_mm: int) -> Iterator[Guide]:
        for size in self._sizes.values():
            largest = max(other.size for other in self._sizes.values() if other.series == size.series)
            is_in_reach = radius_mm <= WIDEST_SPECIAL_RADIUS * max(size.rails) or size.size == largest
            if is_in_reach and radius_mm > min(size.rails) and radius_mm not in size.rails:
                yield codes.configure(size.rail_at(radius_mm), SEALED, Layout())

    def as_ordered(self, part: Guide, application: CurvedApplication) -> Guide:
        return codes.configure(
            part.rail, part.execution, stated_layout(order_for(part, application), part.layout)
        )

    def recognises(self, code: str) -> bool:
        return codes.recognises(code, self._sizes)

    def find(self, code: str, options: Mapping[str, Any]) -> Guide:
        return codes.parse(code, options, self._sizes)

    def option_groups(self, part: Guide) -> list[OptionGroup]:
        return [
            OptionGroup(
                group,
                str(capfirst(codes.GROUP_LABELS[group])),
                getattr(part.execution, group),
                {"": str(pieces.OPTION_LABELS[group, ""])}
                | {token: f"{token} · {pieces.OPTION_LABELS[group, token]}" for token in tokens},
            )
            for group, tokens in codes.offers(part.rail).items()
            if tokens
        ]

    def facts(self, part: Guide) -> PartFacts:
        rail, size, order = part.rail, part.rail.size, order_by_code(part)
        is_on_request = any(run.rail.on_request for run in order.runs)
        on_request = _(
            "This radius is not in the catalogue. %(maker)s confirms whether it is made, and in what pieces."
        )
        gauge_mm = order.outer.rail.radius_mm - rail.radius_mm if order.outer and order.rails > 1 else None
        return PartFacts(
            base_code=rail.code,
            length_mm=round(order.longest_rail_mm, 1),
            stroke_mm=None,
            mass_kg=order.mass_kg and round(order.mass_kg, 2),
            source=rail.source,
            ratings={"dynamic_n": rail.dynamic_n, "c0_n": rail.c0_n}
            | {name: getattr(size, name) for name in SIZE_RATINGS + SIZE_RATINGS_IN_CURVE},
            dimensions={
                "radius_mm": rail.radius_mm,
                "arc_deg": order.curve.total_deg,
                "height_mm": size.height_mm,
                "width_mm": size.width_mm,
                "block_length_mm": part.block_mm,
                "rail_width_mm": size.rail_width_mm,
                "straight_pitch_mm": size.straight_pitch_mm,
                "taper_length_mm": size.taper_length_mm,
                "taper_depth_mm": rail.taper_depth_mm,
            },
            limits=within_series_limits(size.make, {"max_temperature_c": HOT_FROM_C}),
            suits={
                "radius_mm": min(rail.radius_mm, 100_000),
                "arc_deg": min(order.curve.total_deg, 360),
                "straight_mm": min(order.straight_mm, 100_000),
                "reverses": order.reverses,
                "rails": gauge_mm and order.rails,
                "rail_spacing_mm": gauge_mm and min(gauge_mm, 100_000),
            },
            provisional=on_request % {"maker": size.make.maker} if is_on_request else "",
        )

    def bill_of_materials(self, part: Guide, assessment: Assessed) -> list[BomLine]:
        return pieces.bill_of_materials(self.as_ordered(part, assessment.application) if assessment else part)

    def tolerances(self, part: Guide, assessment: Assessed) -> list[Tolerance]:
        return guide_tolerances(part, _order(part, assessment))

    def envelope(self, part: Guide, assessment: Assessed) -> Envelope:
        return guide_envelope(part, _order(part, assessment))

    def outer(self, part: Guide, assessment: Assessed) -> Outer:
        return guide_outer(part, _order(part, assessment))

    def model(self, part: Guide, assessment: Assessed) -> Model:
        return guide_model(part, _order(part, assessment), assessment.application if assessment else None)

    def price_items(self) -> Iterator[PriceItem]:
        return pieces.price_items(self._sizes.values())


def _order(guide: Guide, assessment: Assessed) -> Order:
    return order_for(guide, assessment.application) if assessment else order_by_code(guide)


def _accurate_enough(guide: Guide, application: CurvedApplication, limit_um: float) -> Guide:
    """Class H wherever the normal class would not do, even if H does not either: it is the nearer miss."""
    if guide.rail.size.h_height_difference_um is None:
        return guide
    normal_um = running_parallelism(order_for(guide, application), "").allowed_um
    if normal_um is None or normal_um <= limit_um:
        return guide
    return codes.configure(guide.rail, guide.execution._replace(accuracy="H"), guide.layout)


def _sizes(rows: SeriesRows, curves: Mapping[str, Curve]) -> Iterator[Size]:
    bands = sorted(
        ParallelismBand(row["up_to_mm"], row["normal_um"], row["h_um"])
        for row in rows.tables[CurvedParallelism]
    )
    chart, rails = rows.charts(CATALOGUE, curves).get("thk_temperature", NO_CURVE), rows.by_parent(CurvedRail)
    for row in rows.of_series(CurvedSize):
        size = Size(
            **row, series=rows.series.code, make=rows.make, parallelism=tuple(bands), temperature_chart=chart
        )
        for rail in sorted(rails[size.code], key=lambda rail: rail["radius_mm"]):
            size.rails[rail["radius_mm"]] = _rail(rail, size)
        yield size


def _rail(row: Row, size: Size) -> Rail:
    block_mm = {seal: length_mm for seal in SEALS if (length_mm := row.pop(f"block_{seal.lower()}_mm"))}
    holes = HolePattern(row.pop("holes"), row.pop("first_hole_deg"), row.pop("hole_pitch_deg"))
    return Rail(**row, size=size, block_mm=block_mm, holes=holes if holes.number else None)
