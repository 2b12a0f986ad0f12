"""What a catalogue allows a rail, and its mounting, to deviate by."""

from collections.abc import Iterable, Iterator

from calculations.checks import Note
from calculations.methods.telescopic.records import Rail
from calculations.tolerances import Tolerance
from catalog.models.telescopic import TelescopicTolerance

EXPLAINED = ("mounting_width", "mounting_gap", "aligning_width")  # each is also the key of its note


def rail_tolerances(rail: Rail, rows: Iterable[TelescopicTolerance]) -> Iterator[Tolerance]:
    """`rows` are those of the rail's series."""
    names = ("", rail.size.line, rail.size.code + rail.execution.aligning)
    own_rows = [row for row in rows if row.applies_to in names]
    for row in own_rows:
        if (row.from_length_mm or 0) <= rail.length_mm < (row.below_length_mm or float("inf")):
            yield Tolerance(
                id=row.characteristic,
                allowed_um=row.allowed_um,
                least_um=row.least_um,
                is_inspected=row.is_inspected,
                is_size=row.characteristic == "stroke",
                nominal_mm=rail.stroke_mm if row.characteristic == "stroke" else None,
                source=rail.size.make.cite(row.source),
                note=Note(row.characteristic) if row.characteristic in EXPLAINED else None,
                against_length=tuple(
                    (length_mm, band.allowed_um)
                    for band in own_rows
                    if band.characteristic == row.characteristic
                    for length_mm in (band.from_length_mm, band.below_length_mm)
                    if length_mm is not None
                ),
            )
