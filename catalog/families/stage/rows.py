"""Reads the tables into sizes and rows that know what fits them."""

from collections import defaultdict
from typing import Any, TypeVar

from django.db.models import Model

from calculations.methods.stage.records import (
    BUILD_BY_SERIES,
    CATALOGUE,
    Build,
    Cage,
    EndPiece,
    Mark,
    Row,
    Size,
)
from catalog.families.stage.tolerances import StageTolerances
from catalog.models.stage import StageCage, StageEndPiece, StageRow, StageSize

PieceT = TypeVar("PieceT", Cage, EndPiece)
NEEDLE_RAILS = {"TR9": "RM/RV 92025"}  # that a table is built on, on request


def read_sizes(tolerances: StageTolerances) -> dict[str, Size]:
    cages, end_pieces = _pieces(StageCage, Cage), _pieces(StageEndPiece, EndPiece)
    sizes = {}
    for values in _read(StageSize):
        series = values.pop("series_id")
        marks = frozenset(map(Mark, values.pop("options").split()))
        # A double rail runs between two GR rails of its length, and takes their fittings.
        fitted = f"GR{values['size']}" if series == "GRD" else values["code"]
        sizes[values["code"]] = Size(
            **values,
            series=series,
            build=BUILD_BY_SERIES[series],
            marks=marks,
            cages=tuple(cages[fitted]),
            needle_cage=next(iter(cages[NEEDLE_RAILS.get(values["code"], "")]), None),
            end_pieces=tuple(
                piece for piece in end_pieces[fitted] if series != "GRD" or not piece.takes_wiper
            ),
        )
    for values in _read(StageRow):
        size = sizes[values.pop("size_id")]
        size.rows.append(_row(values, size, sizes, tolerances))
    for size in sizes.values():
        if size.build is Build.BLOCKS:
            for series in ("GR", "GRD"):
                sizes[series + size.size].blocks.extend(size.rows)
    return sizes


def _read(model: type[Model]) -> list[dict[str, Any]]:
    rows = [dict(values) for values in model._default_manager.values()]
    for values in rows:
        del values["position" if "position" in values else "id"]
        values["source"] = f"{CATALOGUE}, {values['source']}"
    return rows


def _pieces(model: type[Model], record: type[PieceT]) -> dict[str, list[PieceT]]:
    by_size = defaultdict(list)
    for values in _read(model):
        size_code = values.pop("size_id")
        by_size[size_code].append(record(**values))
    return by_size


def _row(values: dict[str, Any], size: Size, sizes: dict[str, Size], tolerances: StageTolerances) -> Row:
    length_mm, shorter, partner = values["length_mm"], [], None
    if size.build is Build.DOUBLE_RAIL:
        partner = next((row for row in sizes[f"GR{size.size}"].rows if row.length_mm == length_mm), None)
    elif size.series == "RM/RVA" or any(piece.suits_unequal_rails for piece in size.end_pieces):
        shorter = [row for row in size.rows if not row.needs_shorter_rail]
    return Row(
        **values,
        size=size,
        shorter=tuple(shorter),
        partner=partner,
        parallelism_um=tolerances.parallelism_um(size, length_mm, "normal"),
        selected_parallelism_um=tolerances.parallelism_um(size, length_mm, "selected"),
    )
