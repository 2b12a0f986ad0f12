"""The checks that do not depend on the size of the load: stroke, space, fittings, speed and temperature."""

from typing import NamedTuple

from calculations.assessment import OWN_RULE
from calculations.checks import Basis, Status, Step
from calculations.methods.stage.design import Design, Needs
from calculations.methods.stage.records import CATALOGUE, Build, Mark, Row, Slide, StageApplication
from calculations.sheets import Sheet

TECHNICAL = f"{CATALOGUE}, technical characteristics"
CAGE_LENGTH = f"{CATALOGUE}, calculating the cage length"
MAX_ACCELERATION_M_S2 = 50.0
MIN_TEMPERATURE_C = -40.0
HOTTEST_FACTOR_C = 300.0  # where the table of Ft ends
PRELOAD_RANGE_PERCENT = (2.0, 20.0)


class OperatingLimits(NamedTuple):
    max_speed_m_s: float
    max_temperature_c: float
    source: str


CAGED = OperatingLimits(50 / 60, 80.0, TECHNICAL)
RECIRCULATING = OperatingLimits(120 / 60, 80.0, f"{CATALOGUE}, RK ball blocks and TRKD tables")
SLIDING = OperatingLimits(20 / 60, 50.0, f"{CATALOGUE}, RM/RVA and M/V rails")


def operating_limits(design: Design) -> OperatingLimits:
    if design.cage_length_mm:
        return CAGED
    return RECIRCULATING if design.bearing.element else SLIDING


def check_stroke(stroke_mm: float, row: Row, design: Design, sheet: Sheet) -> None:
    built_mm, longest_mm = design.stroke_mm, design.longest_stroke_mm
    if built_mm is None or longest_mm is None:
        sheet.decide("stroke", Status.NOT_RATED, "rails_not_included", row.source)
    elif row.stroke_mm:
        sheet.at_least("stroke", row.stroke_mm, stroke_mm, "mm", row.source)
    elif built_mm < stroke_mm <= longest_mm:
        sheet.at_least("stroke", built_mm, stroke_mm, "mm", CAGE_LENGTH)
        sheet.explain(Basis.CATALOGUE, reason="cage_too_long")
    else:
        sheet.at_least("stroke", longest_mm, stroke_mm, "mm", CAGE_LENGTH)
        if sheet.explains:
            sheet.explain(
                Basis.DERIVED if design.block else Basis.CATALOGUE, _stroke_step(row, design, longest_mm)
            )


def _stroke_step(row: Row, design: Design, longest_mm: float) -> Step:
    terms = {"Lr": row.length_mm}
    if not design.overhangs and longest_mm == row.length_mm - design.carriage_mm:
        return Step("Hmax", "{Lr} - {Lc}", terms | {"Lc": design.carriage_mm}, longest_mm, "mm")
    return Step("Hmax", "{Lr}" if longest_mm == row.length_mm else "2 / 3 * {Lr}", terms, longest_mm, "mm")


def check_wishes(application: StageApplication, slide: Slide, design: Design, sheet: Sheet) -> None:
    """What the user asked the slide to be, and the space that it has."""
    row, marks = slide.row, slide.execution.marks
    size = row.size
    if application.sliding:
        sheet.require("sliding", size.build is Build.SLIDING_RAILS, size.source, "not_sliding")
    if application.supply != "any":
        sheet.require("supply", size.is_table == (application.supply == "table"), size.source, "other_supply")
    if application.wipers and size.build is not Build.SLIDING_RAILS:  # a lining needs none
        sheet.require("wipers", Mark.WIPERS in marks, size.source, "no_wipers")
    if application.max_parallelism_um is not None:
        _check_parallelism(application.max_parallelism_um, slide, sheet)
    sheet.fits("carriage_length", design.carriage_mm, application.max_carriage_length_mm, row.source)
    sheet.fits("length", overall_length_mm(row, design), application.max_length_mm, row.source)
    sheet.fits("height", size.height_mm, application.max_height_mm, size.source)
    width_mm = overall_width_mm(row, design, application.rail_spacing_mm)
    sheet.fits("width", width_mm, application.max_width_mm, size.source)


def _check_parallelism(limit_um: float, slide: Slide, sheet: Sheet) -> None:
    row = slide.row
    is_selected = Mark.SELECTED in slide.execution.marks
    allowed_um = row.selected_parallelism_um if is_selected else row.parallelism_um
    if allowed_um is None:
        sheet.decide("parallelism", Status.REVIEW, "no_parallelism_figure", row.source)
    elif row.size.is_table:
        sheet.at_most("parallelism", allowed_um, limit_um, "µm", row.size.parallelism_source or row.source)
        sheet.explain(Basis.CATALOGUE, reason="worst_parallelism")
    else:
        source = row.size.make.source_or(TECHNICAL, row.size.parallelism_source)
        sheet.at_most("parallelism", allowed_um, limit_um, "µm", source)
        would_do = allowed_um > limit_um >= (row.selected_parallelism_um or allowed_um)
        sheet.explain(
            Basis.CATALOGUE, reason="selected_quality_would_do" if would_do else "raceway_parallelism"
        )


def overall_length_mm(row: Row, design: Design) -> float:
    return row.length_mm + (2 * design.end_piece.thickness_mm if design.end_piece else 0)


def swept_length_mm(row: Row, design: Design, stroke_mm: float) -> float:
    """The room along the travel. Rails of equal length run out past each other by half the stroke each way."""
    return overall_length_mm(row, design) + (stroke_mm if design.overhangs else 0.0)


def pair_width_mm(row: Row, design: Design) -> float:
    """A table or a double rail whole; of loose rails, one side of the set."""
    if design.block and not row.size.spacing_mm:
        row = design.block
    is_on_blocks = design.block or row.size.build is Build.BLOCKS
    return (is_on_blocks and row.size.block_width_mm) or row.size.width_mm


def least_spacing_mm(row: Row, design: Design) -> float:
    """Any closer, and the two inner rails would have to overlap. Blocks may lie outside their rails."""
    size = row.size
    if size.build is Build.BLOCKS:
        return 2 * (pair_width_mm(row, design) - (size.rail_width_mm or 0))
    return size.width_mm


def overall_width_mm(row: Row, design: Design, spacing_mm: float | None) -> float:
    """Loose rails with no spacing stated are taken as close together as they go."""
    pair_mm = pair_width_mm(row, design)
    if row.size.spacing_mm:
        return pair_mm
    least_mm = least_spacing_mm(row, design)
    return (spacing_mm or least_mm) + 2 * pair_mm - least_mm


def check_spacing(spacing_mm: float | None, row: Row, design: Design, sheet: Sheet) -> None:
    """For loose rails. Call it with no spacing only if there is a roll moment."""
    if spacing_mm is None:
        sheet.decide("rail_spacing", Status.REVIEW, "roll_needs_spacing", OWN_RULE)
    else:
        sheet.at_least("rail_spacing", spacing_mm, least_spacing_mm(row, design), "mm", row.size.source)
        sheet.explain(Basis.DERIVED, reason="rails_side_by_side")


def check_fittings(needs: Needs, design: Design, sheet: Sheet) -> None:
    for id, piece in (("cage", design.cage), ("end_pieces", design.end_piece)):
        if piece is None:
            continue
        if piece.horizontal_only and not needs.is_horizontal:
            sheet.decide(id, Status.FAIL, f"{id}_horizontal_only", piece.source)
        elif piece.horizontal_only and needs.is_brisk and id == "end_pieces":
            sheet.decide(id, Status.REVIEW, "end_screws_accelerated", piece.source)
        else:
            sheet.decide(id, Status.PASS, "suits_orientation", piece.source)


def check_speed(speed_m_s: float | None, limits: OperatingLimits, sheet: Sheet) -> None:
    if speed_m_s is None:
        sheet.decide("speed", Status.NOT_RATED, "speed_not_stated", limits.source)
    elif limits is CAGED and speed_m_s > limits.max_speed_m_s:
        # Rosa asks to be consulted here. Nothing that it makes is rated faster than its blocks.
        sheet.at_most("speed", speed_m_s, RECIRCULATING.max_speed_m_s, "m/s", TECHNICAL, None, "fast_cage")
        sheet.explain(Basis.DERIVED, reason="fast_cage")
    else:
        sheet.at_most("speed", speed_m_s, limits.max_speed_m_s, "m/s", limits.source)
        if limits is CAGED:
            sheet.explain(Basis.CATALOGUE, reason="cage_speed")


def check_temperature(temperature_c: float, limits: OperatingLimits, sheet: Sheet) -> None:
    if limits is SLIDING:
        sheet.temperature(temperature_c, MIN_TEMPERATURE_C, limits.max_temperature_c, limits.source)
    elif temperature_c > limits.max_temperature_c:
        sheet.temperature(
            temperature_c, MIN_TEMPERATURE_C, HOTTEST_FACTOR_C, TECHNICAL, "beyond_stated_range"
        )
    else:
        sheet.temperature(temperature_c, MIN_TEMPERATURE_C, limits.max_temperature_c, TECHNICAL)
