"""What a series of curved guides must hold."""

import re
from dataclasses import make_dataclass

from django.utils.translation import gettext as _

from calculations.methods.curved.records import FULL_TURN_DEG
from catalog.codes.curved import FIELDS
from catalog.models.curved import TABLES, CurvedParallelism, CurvedRail, CurvedSize
from catalog.rules import Findings, Place, Rules

# A block that leaves the curve is judged by its ratings in the curve, so none of them may be missing.
TRACK_COLUMNS = (
    "straight_pitch_mm",
    "taper_length_mm",
    "c0_curve_n",
    "ma_curve_nm",
    "mb_curve_nm",
    "mc_curve_nm",
)
WIDEST_RADIUS_MM = 100_000


def _check_rows(findings: Findings) -> None:
    pattern = findings.pattern
    of_a_track = ("straight", "outer", "rails") if findings.series.method == "track_guide" else ()
    for name in ("blocks", "seal", "preload", "curve", *of_a_track):
        findings.needs_field(name)
    for place in findings.each(CurvedSize):
        _check_size(place, findings)
    for place in findings.each(CurvedRail):
        row = place.row
        place.whole_mm("radius_mm", WIDEST_RADIUS_MM)
        if row["arc_deg"] > FULL_TURN_DEG or round(row["arc_deg"], 1) != row["arc_deg"]:
            place.refuse("arc_deg", _("An angle is at most 360°, with at most one decimal."))
        curve = f"{row['arc_deg']:g}/{row['radius_mm']}R"
        place.has_code(pattern.format({"size": pattern.size_text(row["size"]), "curve": curve}))
        place.all_or_none("holes", "first_hole_deg", "hole_pitch_deg")


def _check_size(place: Place, findings: Findings) -> None:
    row = place.row
    place.starts_with(findings.pattern.before_size)
    findings.needs_rows(place, CurvedRail)
    place.all_or_none("ma_pair_nm", "mb_pair_nm")
    place.below("clearance_least_um", "clearance_most_um")
    place.below("c1_clearance_least_um", "c1_clearance_most_um")
    if row["metal_cap"]:
        findings.needs_field("caps")
    if not re.fullmatch(r"M[0-9]+(\.[0-9]+)?", row["block_screw"]):
        place.refuse("block_screw", _("Write a metric thread, such as M6."))


RULES = Rules(
    tables=TABLES,
    methods=("arc_guide", "track_guide"),
    traits=make_dataclass("Traits", ()),
    code_fields=("size", *FIELDS),
    unique={CurvedRail: ("size", "radius_mm"), CurvedParallelism: ("up_to_mm",)},
    needed={"track_guide": {CurvedSize: TRACK_COLUMNS}},
    unused={"arc_guide": {CurvedSize: TRACK_COLUMNS}},
    pieces={CurvedSize: ("resin_cap", "metal_cap")},
    check_rows=_check_rows,
)
