"""What a series of precision rails, blocks or tables must hold."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.methods.stage.records import Mark, Traits
from catalog.families.stage.pieces import MATERIAL_WORDS
from catalog.families.stage.rows import BUILDS, listed_sizes
from catalog.families.stage.tolerances import CHARTS, ON_LOST_DRAWINGS, RACEWAY
from catalog.models.stage import TABLES, StageCage, StageEndPiece, StageRow, StageSize, StageTolerance
from catalog.rows import Row
from catalog.rules import Findings, Place, Rules

LONGEST_MM = 99_999
# The method that a size must have for another size to name it in this column.
FITTINGS = {"blocks": "blocks", "partner": "caged_rails", "needle_rails": "caged_rails"}
# Each method's own columns. The other methods must leave them empty, but for those in `OPTIONAL`.
SIZE_COLUMNS = {
    "caged_rails": ("rail_width_mm", "mate_width_mm", "hole_offset_mm"),
    "sliding_rails": ("rail_width_mm", "mate_width_mm", "hole_offset_mm", "band_width_mm"),
    "double_rail": ("rail_width_mm", "block_width_mm", "spacing_mm", "blocks"),
    "blocks": ("rail_width_mm", "block_width_mm", "hole_offset_mm", "element_rating_n"),
    "roller_table": ("spacing_mm", "element_rating_n"),
    "block_table": ("rail_width_mm", "spacing_mm", "element_rating_n", "carriage_length_mm"),
}
ROW_COLUMNS = {
    "blocks": ("rating_n", "contact_length_mm"),
    "roller_table": ("rating_n", "stroke_mm", "rail_length_mm", "mass_kg"),
    "block_table": ("rating_n", "stroke_mm", "contact_length_mm"),
}
OPTIONAL = {
    "caged_rails": ("blocks", "m_letters", "v_letters"),
    "sliding_rails": ("m_letters", "v_letters"),
    "double_rail": ("partner",),
    "roller_table": ("needle_rails",),
}


def _of_other_methods(method: str, *tables: dict[str, tuple[str, ...]]) -> tuple[str, ...]:
    every = dict.fromkeys(name for table in tables for names in table.values() for name in names)
    own = {"mass_kg", *(name for table in tables for name in table.get(method, ()))}
    return tuple(name for name in every if name not in own)


def _check_rows(findings: Findings) -> None:
    pattern, method = findings.pattern, findings.series.method
    findings.needs_field("length")
    for place in findings.each(StageSize):
        _check_size(place, findings)
    element_ratings_n = {row["code"]: row["element_rating_n"] for row in findings.rows.tables[StageSize]}
    for place in findings.each(StageRow):
        row = place.row
        place.whole_mm("length_mm", LONGEST_MM)
        place.has_code(
            pattern.format({"size": pattern.size_text(row["size"]), "length": f"{row['length_mm']:.0f}"})
        )
        place.all_or_none("hole_pitch_mm", "hole_count")
        place.below("stroke_mm", "length_mm")
        place.at_most("rail_length_mm", "length_mm")
        place.at_most("contact_length_mm", "length_mm")
        if row["rating_n"] and row["rating_n"] <= element_ratings_n[row["size"]]:
            place.refuse("rating_n", _("This must be more than the rating of one element."))
    if method != "caged_rails":
        for place in (*findings.each(StageCage), *findings.each(StageEndPiece)):
            place.unused("code")
    lengths = findings.rows.by_parent(StageRow)
    for place in findings.each(StageCage):
        # At the longest stroke a cage can be half as long as its rail.
        if any(row["length_mm"] < 2 * place.row["pitch_mm"] for row in lengths[place.row["size"]]):
            place.refuse("pitch_mm", _("The cage of the shortest rail would hold no element."))
    for place in findings.each(StageTolerance):
        if place.row["per_mille"] is None:
            place.needs("allowed")
        if place.row["characteristic"].endswith("parallelism") and place.row["allowed"] == 0:
            place.refuse("allowed", _("The figure must be above 0. One that is not known stays empty."))
        place.at_most("from_length_mm", "to_length_mm")


def _check_size(place: Place, findings: Findings) -> None:
    row = place.row
    place.starts_with(findings.pattern.before_size)
    findings.needs_rows(place, StageRow)
    if findings.series.method == "caged_rails":
        findings.needs_rows(place, StageCage)
        findings.needs_rows(place, StageEndPiece)
        pieces = findings.rows.by_parent(StageEndPiece)[row["code"]]
        if Mark.WIPERS in row["options"].split() and not any(piece["takes_wiper"] for piece in pieces):
            place.refuse("options", _("Wipers need an end piece that takes them."))
    if row["m_letters"] or row["v_letters"]:
        place.needs("m_letters", "v_letters")
    for mark in row["options"].split():
        place.one_of("options", mark, list(Mark))
    for column, method in FITTINGS.items():
        known = [size["code"] for size in _sizes_with(method, findings)]
        for code in listed_sizes(row[column]) if column == "blocks" else filter(None, [row[column]]):
            place.one_of(column, code, known)


def _sizes_with(method: str, findings: Findings) -> Iterator[Row]:
    for rows in (findings.rows, *findings.others):
        if rows.series.method == method:
            yield from rows.tables[StageSize]


RULES = Rules(
    tables=TABLES,
    methods=tuple(BUILDS),
    traits=Traits,
    code_fields=("size", "length"),
    choices={
        (StageCage, "material"): tuple(MATERIAL_WORDS),
        (StageTolerance, "quality"): ("", *CHARTS),
        (StageTolerance, "unit"): ("µm", "HRC"),
        (StageTolerance, "characteristic"): (
            *("flatness", "top_parallelism", "lateral_parallelism", "vertical_parallelism", RACEWAY),
            *("height", "length", "hole_pitch", "hole_span", "hardness", "roughness", *ON_LOST_DRAWINGS),
        ),
    },
    unique={StageCage: ("size", "token"), StageEndPiece: ("size", "token")},
    needed={
        method: {StageSize: SIZE_COLUMNS[method], StageRow: ROW_COLUMNS.get(method, ())} for method in BUILDS
    },
    unused={
        method: {
            StageSize: _of_other_methods(method, SIZE_COLUMNS, OPTIONAL),
            StageRow: _of_other_methods(method, ROW_COLUMNS),
        }
        for method in BUILDS
    },
    pieces={StageSize: ("screw", "m_letters", "v_letters"), StageCage: ("code",), StageEndPiece: ("code",)},
    check_rows=_check_rows,
)
