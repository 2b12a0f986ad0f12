"""Reads the tables into sizes and rows that know what fits them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from calculations.methods.stage.records import Build, Cage, EndPiece, Mark, Row, Size, Traits
from calculations.retired import NEEDLE_RAILS  # noqa: F401
from catalog.codes.stage import PieceT  # noqa: F401
from catalog.families.stage.tolerances import StageTolerances
from catalog.models.stage import TABLES, StageCage, StageEndPiece, StageRow, StageSize
from catalog.rows import SeriesRows, stored_rows

BUILDS = {build.name.lower(): build for build in Build}  # by method


def listed_sizes(cell: str) -> list[str]:
    return [code.strip() for code in cell.split(",") if code.strip()]


def read_sizes(tolerances: StageTolerances, every: Sequence[SeriesRows] | None = None) -> dict[str, Size]:
    """By default, those of the shipped series."""
    every = stored_rows("stage", TABLES) if every is None else every
    cages, end_pieces, lengths = (_by_size(every, model) for model in (StageCage, StageEndPiece, StageRow))
    sizes, partners, blocks = {}, {}, {}
    for rows in every:
        for values in rows.of_series(StageSize):
            code, series = values["code"], rows.series.code
            partner = partners[code] = values.pop("partner")
            blocks[code] = listed_sizes(values.pop("blocks"))
            marks = frozenset(map(Mark, values.pop("options").split()))
            # A double rail runs between two plain rails of its length and takes their fittings, but no wipers.
            pieces = [EndPiece(**each) for each in end_pieces[partner or code]]
            sizes[code] = Size(
                **values,
                series=series,
                build=BUILDS[rows.series.method],
                make=rows.make,
                traits=rows.traits(Traits),
                marks=marks,
                cages=tuple(Cage(**each) for each in cages[partner or code]),
                needle_cage=next((Cage(**each) for each in cages[values["needle_rails"]]), None),
                end_pieces=tuple(piece for piece in pieces if not (partner and piece.takes_wiper)),
                parallelism_source=tolerances.parallelism_source(series, code),
            )
    for size in sorted(sizes.values(), key=lambda size: bool(partners[size.code])):  # partners first
        partner_rows = sizes[partners[size.code]].rows if partners[size.code] else []
        for values in sorted(lengths[size.code], key=lambda values: values["length_mm"]):
            size.rows.append(_row(values, size, partner_rows, tolerances))
    for code, size in sizes.items():
        size.blocks.extend(row for block in blocks[code] for row in sizes[block].rows)
    return sizes


def _by_size(every: Sequence[SeriesRows], model: Any) -> Mapping[str, list[dict[str, Any]]]:
    return defaultdict(list, {size: own for rows in every for size, own in rows.by_parent(model).items()})


def _row(values: dict[str, Any], size: Size, partners: Sequence[Row], tolerances: StageTolerances) -> Row:
    length_mm, shorter = values["length_mm"], []
    takes_unequal_rails = size.traits.lined_v_rail or any(
        piece.suits_unequal_rails for piece in size.end_pieces
    )
    if takes_unequal_rails and size.build is not Build.DOUBLE_RAIL:
        shorter = [row for row in size.rows if not row.needs_shorter_rail]
    return Row(
        **values,
        size=size,
        shorter=tuple(shorter),
        partner=next((row for row in partners if row.length_mm == length_mm), None),
        parallelism_um=tolerances.parallelism_um(size, length_mm, "normal"),
        selected_parallelism_um=tolerances.parallelism_um(size, length_mm, "selected"),
    )
