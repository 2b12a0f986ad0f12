"""What a telescopic series must hold."""

from django.utils.translation import gettext as _

from calculations.methods.telescopic.records import UNCODED_GROUPS, Execution, Line, Traits, uncoded_options
from catalog.codes.telescopic import GROUP_LABELS
from catalog.families.telescopic.pieces import OPTION_LABELS
from catalog.families.telescopic.tolerances import EXPLAINED
from catalog.models.telescopic import (
    TABLES,
    TelescopicHoleRows,
    TelescopicHoles,
    TelescopicOption,
    TelescopicRail,
    TelescopicSize,
    TelescopicTolerance,
)
from catalog.rules import Findings, Place, Rules

LINES = {line.lower().replace(" ", "_"): line for line in Line}  # by method
LONGEST_MM = 9999


def _check_rows(findings: Findings) -> None:
    pattern, line = findings.pattern, LINES[findings.series.method]
    findings.needs_field("length")
    for place in findings.each(TelescopicSize):
        _check_size(place, findings)
    with_stated_life = {
        row["code"] for row in findings.rows.tables[TelescopicSize] if row["endurance_cycles"]
    }
    for place in findings.each(TelescopicRail):
        row = place.row
        place.whole_mm("length_mm", LONGEST_MM)
        place.has_code(
            pattern.format({"size": pattern.size_text(row["size"]), "length": f"{row['length_mm']:.0f}"})
        )
        place.all_or_none("my_nm", "mz_nm")
        if row["dynamic_n"] and row["size"] in with_stated_life:
            place.refuse("dynamic_n", _("Give this rating or the size’s endurance_cycles, not both."))
        if row["endurance_n"] or row["dynamic_n"]:
            place.needs("c0_radial_n")
        place.at_most("endurance_n", "c0_radial_n")
    stainless = {row["code"] for row in findings.rows.tables[TelescopicSize] if row["material"] != "steel"}
    for place in findings.each(TelescopicOption):
        group, token = place.row["group"], place.row["token"]
        place.one_of(
            "token", token, [known for of_group, known in OPTION_LABELS if of_group == group and known]
        )
        # Only one method has factors for a material, and they are against plain steel.
        if group == "material" and (line is not Line.HEGRA or place.row["size"] in stainless):
            place.unused("token")
        if not uncoded_options(line, Execution(**{group: token})):
            findings.needs_field(group)
    for place in findings.each(TelescopicHoles):
        if not place.row["pitch_mm"]:
            place.needs("outer_mm")


def _check_size(place: Place, findings: Findings) -> None:
    row = place.row
    place.starts_with(findings.pattern.before_size)
    findings.needs_rows(place, TelescopicRail)
    place.below("min_temperature_c", "max_temperature_c")
    if row["handed"] or "handed_lock" in findings.series.traits.split():
        findings.needs_field("hand")
    if row["special_stroke"] != "no":
        findings.needs_field("stroke")
    if row["special_stroke"] == "stepped":
        place.needs("stroke_step_mm")
    if row["tightening_nm"]:
        place.needs("screw")


RULES = Rules(
    tables=TABLES,
    methods=tuple(LINES),
    traits=Traits,
    code_fields=(
        "size",
        "length",
        "stroke",
        *(group for group in GROUP_LABELS if group not in UNCODED_GROUPS),
    ),
    choices={
        (TelescopicOption, "group"): tuple(group for group in GROUP_LABELS if group != "hand"),
        (TelescopicTolerance, "characteristic"): ("stroke", "mounting_length", *EXPLAINED),
    },
    unique={
        TelescopicOption: ("size", "group", "token"),
        TelescopicHoles: ("rail",),
        TelescopicHoleRows: ("size",),
    },
    # These two methods have no life formula.
    unused={"hegra_rail": {TelescopicRail: ("dynamic_n",)}, "light_rail": {TelescopicRail: ("dynamic_n",)}},
    pieces={TelescopicSize: ("screw_kit",)},
    trade_names={TelescopicSize: ("coating_name",)},
    check_rows=_check_rows,
)
