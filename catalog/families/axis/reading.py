"""From the axis tables to each size's range."""

from collections.abc import Iterator, Mapping

from calculations import policy
from calculations.curves import NO_CURVE, Curve
from calculations.methods.axis.formulas import estimated_allowance_mm
from calculations.methods.axis.records import CATALOGUE, Accessory, Body, Screw, Size, Traits
from catalog.codes.axis.ranges import Cut, Length, Range
from catalog.models import Series
from catalog.models import axis as tables
from catalog.rows import Row, SeriesRows, stored_rows

CUT_COLUMNS = ("max_stroke_mm", "allowance_mm", "zero_stroke_kg", "per_100_mm_kg")


def read_ranges(series: Mapping[str, Series], curves: Mapping[str, Curve]) -> Iterator[Range]:
    """Those of the shipped series."""
    for rows in stored_rows("axis", tables.TABLES):
        if rows.series.code in series:
            yield from ranges_of(rows, curves)


def ranges_of(rows: SeriesRows, curves: Mapping[str, Curve]) -> Iterator[Range]:
    sizes, screws, lengths, speeds, tolerances, accessories = (
        rows.by_parent(model) for model, _file in tables.TABLES[1:]
    )
    for row in rows.of_series(tables.AxisBody):
        code = row["code"]
        body = Body(
            **row,
            series=rows.series.code,
            is_table=rows.series.method == "screw_table",
            make=rows.make,
            traits=rows.traits(Traits),
            accessories=tuple(Accessory(**each) for each in accessories[code]),
            tolerances_um={each["characteristic"]: each["allowed_um"] for each in tolerances[code]},
            tolerances_source=next((each["source"] for each in tolerances[code]), ""),
            speeds_source=next((each["source"] for each in speeds[code]), ""),
        )
        own_screws = tuple(Screw(**each) for each in screws[code])
        own_speeds = {
            (each["screw"], each["accuracy_class"], each["guide_length_mm"]): each["speed_m_s"]
            for each in speeds[code]
        }
        for size_row in sizes[code]:
            cut = _cut(size_row, body, rows.charts(CATALOGUE, curves))
            made = [cut.length(cut.max_stroke_mm)] if cut else sorted(map(_length, lengths[size_row["code"]]))
            shortest_kg = cut.zero_stroke_kg if cut else min(each.mass_kg for each in made)
            size = Size(
                **_without(size_row, *CUT_COLUMNS),
                body=body,
                estimated_carriage_kg=policy.CARRIAGE_SHARE_OF_SHORTEST_UNIT * shortest_kg,
            )
            yield Range(size, own_screws, cut, tuple(made), own_speeds)


def _without(row: Row, *names: str) -> Row:
    return {name: value for name, value in row.items() if name not in names}


def _length(row: Row) -> Length:
    return Length(**_without(row, "is_provisional"), provisional="misprint" if row["is_provisional"] else "")


def _cut(row: Row, body: Body, curves: Mapping[str, Curve]) -> Cut | None:
    """Staff enter the allowance for one size at a time, so it is never interpolated from other sizes."""
    if row["max_stroke_mm"] is None:
        return None
    entered = dict(curves.get(f"th_sp{2 * row['carriages']}_allowance", NO_CURVE).points)
    known_mm = row["allowance_mm"] or entered.get(body.size)
    masses_kg = (row["zero_stroke_kg"], row["per_100_mm_kg"])
    allowance_mm = known_mm or estimated_allowance_mm(masses_kg[0], row["carriage_kg"], masses_kg[1])
    return Cut(row["max_stroke_mm"], allowance_mm, known_mm is None, *masses_kg, row["source"])
