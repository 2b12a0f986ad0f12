"""What a series of axes or tables must hold."""

from django.utils.translation import gettext as _

from calculations.methods.axis.records import Traits
from catalog.codes.axis.accessories import KIND_LABELS, PLATE
from catalog.codes.axis.parsing import CLASS_NAMES
from catalog.codes.axis.ranges import screw_letters
from catalog.families.axis.reading import CUT_COLUMNS
from catalog.models.axis import (
    TABLES,
    AxisAccessory,
    AxisBody,
    AxisLength,
    AxisScrew,
    AxisSize,
    AxisSpeed,
    AxisTolerance,
)
from catalog.rules import Findings, Place, Rules

LONGEST_MM = 99_999


def _check_rows(findings: Findings) -> None:
    is_table = findings.series.method == "screw_table"
    if not is_table:
        findings.needs_field("length")
    for place in findings.each(AxisBody):
        findings.needs_rows(place, AxisSize)
        findings.needs_rows(place, AxisScrew)
        place.all_or_none("ix_mm4", "iy_mm4")
        (_check_table if is_table else _check_axis)(place, findings)
    for place in findings.each(AxisSize):
        _check_size(place, findings, is_table)
    least_strokes_mm = _least_strokes_mm(findings)
    for place in findings.each(AxisScrew):
        place.all_or_none("static_n", "dynamic_n")
        if place.row["nut_speed_m_s"] and not is_table:  # or else a long screw would pass while it whips
            place.needs("speed_factor")
        if place.row["max_stroke_mm"] and place.row["max_stroke_mm"] < least_strokes_mm.get(
            place.row["body"], 0.0
        ):
            place.refuse(
                "max_stroke_mm",
                _(
                    "A screw must reach the shortest listed stroke of each size, and the longest stroke of one that is cut to length."
                ),
            )
        letters = screw_letters(place.row["designation"])
        if not letters or not letters.isascii():
            place.refuse("designation", _("A code holds capital letters, digits, spaces and _ . / + - only."))
    for place in findings.each(AxisLength):
        place.whole_mm("length_mm", LONGEST_MM)
        place.below("stroke_mm", "length_mm")
        place.at_most("bellows_stroke_mm", "stroke_mm")
    screws = findings.rows.by_parent(AxisScrew)
    for place in findings.each(AxisSpeed):
        known = {screw["designation"]: screw for screw in screws[place.row["body"]]}
        place.one_of("screw", place.row["screw"], known)
        if known.get(place.row["screw"], {}).get("nut_speed_m_s"):
            place.refuse(
                "screw", _("This screw has a nut_speed_m_s. Give that or speeds by length, not both.")
            )
    for place in findings.each(AxisAccessory):
        place.at_most("min_shaft_mm", "max_shaft_mm")
        if place.row["kind"] == "belt_drive" and "belt_head" not in findings.series.traits.split():
            place.refuse("kind", _("A belt drive needs the trait belt_head."))


def _least_strokes_mm(findings: Findings) -> dict[str, float]:
    """By body: the stroke that a screw must reach to be made in every size of it."""
    lengths = findings.rows.by_parent(AxisLength)
    return {
        body: max(
            size["max_stroke_mm"] or min((row["stroke_mm"] for row in lengths[size["code"]]), default=0.0)
            for size in sizes
        )
        for body, sizes in findings.rows.by_parent(AxisSize).items()
    }


def _check_axis(body: Place, findings: Findings) -> None:
    """The code must tell apart all that a body is made in."""
    code, tables = body.row["code"], findings.rows.tables
    screws = [row for row in tables[AxisScrew] if row["body"] == code]
    if len({row["designation"] for row in screws}) > 1:
        findings.needs_field("screw")
    if len({row["designation"] for row in screws}) < len(screws):
        findings.needs_field("accuracy")
    if (
        sum(row["body"] == code for row in tables[AxisSize]) > 1
        or "belt_head" in findings.series.traits.split()
    ):
        findings.needs_field("head")


def _check_table(body: Place, findings: Findings) -> None:
    screws = [row for row in findings.rows.tables[AxisScrew] if row["body"] == body.row["code"]]
    if screws and sum(row["is_standard"] for row in screws) != 1:
        body.refuse("code", _("A table needs exactly one standard screw."))


def _check_size(place: Place, findings: Findings, is_table: bool) -> None:
    row, pattern = place.row, findings.pattern
    lengths = sum(each["size"] == row["code"] for each in findings.rows.tables[AxisLength])
    place.one_of("carriages", str(row["carriages"]), ("1", "2"))
    if row["max_stroke_mm"] is None:
        findings.needs_rows(place, AxisLength)
    else:
        place.needs("zero_stroke_kg", "per_100_mm_kg")
        if row["carriage_kg"] is None:  # or else the allowance is estimated from it
            place.needs("allowance_mm")
        place.below("carriage_kg", "zero_stroke_kg")
        if lengths:
            place.refuse(
                "max_stroke_mm", _("A size is either cut to length or has rows of lengths, not both.")
            )
    if is_table:
        place.has_code(pattern.format({"size": pattern.size_text(row["code"])}))
        if not row["code"].startswith(row["body"]):
            place.starts_with(row["body"])
        if lengths > 1:
            place.refuse("code", _("A table has one length. Make each further length a size of its own."))


RULES = Rules(
    tables=TABLES,
    methods=("screw_axis", "screw_table"),
    traits=Traits,
    code_fields=("size", "size_cm", "screw", "accuracy", "length", "head"),
    choices={
        (AxisScrew, "accuracy_class"): ("", *CLASS_NAMES),
        (AxisAccessory, "kind"): tuple(kind for kind in KIND_LABELS if kind != PLATE.kind),
        (AxisTolerance, "characteristic"): (
            *("g1", "g2", "g3", "g4"),
            *("flatness", "lateral_parallelism", "top_parallelism"),
        ),
    },
    unique={
        AxisScrew: ("body", "designation", "accuracy_class"),
        AxisLength: ("size", "length_mm"),
        AxisSpeed: ("body", "screw", "accuracy_class", "guide_length_mm"),
        AxisTolerance: ("body", "characteristic"),
    },
    needed={"screw_axis": {AxisScrew: ("accuracy_class",)}},
    unused={"screw_table": {AxisSize: CUT_COLUMNS, AxisScrew: ("accuracy_class",)}},
    pieces={AxisAccessory: ("code",)},
    trade_names={AxisBody: ("replaces",)},
    check_rows=_check_rows,
)
