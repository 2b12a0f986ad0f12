"""From the axis tables to each size's range."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from django.db.models import Model

from calculations import policy
from calculations.curves import NO_CURVE, Curve
from calculations.methods.axis.formulas import estimated_allowance_mm
from calculations.methods.axis.records import Accessory, Body, Screw, Size
from catalog.codes.axis.ranges import Cut, Length, Range
from catalog.models import Series
from catalog.models import axis as tables

Row = dict[str, Any]


def read_ranges(series: Mapping[str, Series], curves: Mapping[str, Curve]) -> Iterator[Range]:
    screws, speeds, sizes, tolerances, accessories = (
        _grouped(model, "body_id")
        for model in (
            tables.AxisScrew,
            tables.AxisSpeed,
            tables.AxisSize,
            tables.AxisTolerance,
            tables.AxisAccessory,
        )
    )
    lengths = _grouped(tables.AxisLength, "size_id")
    for series_code, rows in _grouped(tables.AxisBody, "series_id").items():
        title = series[series_code].catalogue
        for row in rows:
            code = row["code"]
            body = Body(
                **_cited(row, title),
                series=series_code,
                accessories=tuple(Accessory(**_without(each, "source")) for each in accessories[code]),
                tolerances_um={each["characteristic"]: each["allowed_um"] for each in tolerances[code]},
                tolerances_source=next((f"{title}, {each['source']}" for each in tolerances[code]), ""),
            )
            own_screws = tuple(Screw(**_cited(each, title)) for each in screws[code])
            own_speeds = {
                (each["screw"], each["accuracy_class"], each["guide_length_mm"]): each["speed_m_s"]
                for each in speeds[code]
            }
            for size_row in (_cited(each, title) for each in sizes[code]):
                cut = _cut(size_row, body, curves)
                made = [_length(_cited(each, title)) for each in lengths[size_row["code"]]]
                shortest_kg = cut.zero_stroke_kg if cut else min(each.mass_kg for each in made)
                size = Size(
                    **_without(size_row, "max_stroke_mm", "allowance_mm", "zero_stroke_kg", "per_100_mm_kg"),
                    body=body,
                    estimated_carriage_kg=policy.CARRIAGE_SHARE_OF_SHORTEST_UNIT * shortest_kg,
                )
                yield Range(
                    size,
                    own_screws,
                    cut,
                    (cut.length(cut.max_stroke_mm),) if cut else tuple(made),
                    own_speeds,
                )


def _grouped(model: type[Model], parent: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in model._default_manager.values():
        groups[row[parent]].append(_without(row, "id", "position", parent))
    return groups


def _without(row: Row, *names: str) -> Row:
    return {name: value for name, value in row.items() if name not in names}


def _cited(row: Row, title: str) -> Row:
    return {**row, "source": f"{title}, {row['source']}"}


def _length(row: Row) -> Length:
    return Length(**_without(row, "is_provisional"), provisional="misprint" if row["is_provisional"] else "")


def _cut(row: Row, body: Body, curves: Mapping[str, Curve]) -> Cut | None:
    """Staff enter TH's allowance for one size at a time, so it is never interpolated from other sizes."""
    if row["max_stroke_mm"] is None:
        return None
    entered = dict(curves.get(f"th_sp{2 * row['carriages']}_allowance", NO_CURVE).points)
    known_mm = row["allowance_mm"] or entered.get(body.size)
    masses_kg = (row["zero_stroke_kg"], row["per_100_mm_kg"])
    allowance_mm = known_mm or estimated_allowance_mm(masses_kg[0], row["carriage_kg"], masses_kg[1])
    return Cut(row["max_stroke_mm"], allowance_mm, known_mm is None, *masses_kg, row["source"])
