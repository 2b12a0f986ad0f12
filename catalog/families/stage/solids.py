"""A slide as solids. x runs from the end of the fixed rail or base, y from its middle and z from its underside."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.methods.stage.design import Design
from calculations.methods.stage.limits import overall_width_mm, pair_width_mm
from calculations.methods.stage.records import Build, Row, StageApplication
from catalog.envelope import read_holes_note
from catalog.families.stage.envelope import hole_stations_mm
from catalog.families.stage.raceways import Raceway
from catalog.solids import (
    YZ,
    Bar,
    Frame,
    Model,
    Outer,
    Piece,
    Place,
    Travel,
    along,
    at,
    bar,
    drilled,
    symmetric,
)


class _Slide(NamedTuple):
    """What the builds share. All of them are drawn in mid-stroke, and moved back to position 0."""

    row: Row
    design: Design
    width_mm: float

    @property
    def height_mm(self) -> float:
        return self.row.size.height_mm

    @property
    def shown_out_mm(self) -> float:
        """How far beyond mid-stroke a picture shows the moving part."""
        design = self.design
        if design.overhangs:
            return min((design.stroke_mm or 0) / 2, (0.5 if self.row.size.is_table else 2) * self.width_mm)
        return min(
            (design.stroke_mm or 0) / 2, max(0, (self.row.length_mm - design.carriage_mm) / 2 - self.width_mm)
        )

    @property
    def cage_ahead_mm(self) -> float | None:
        """A cage never leaves the fixed rail, so a picture pulls it out nearly as far as the moving one."""
        if self.row.size.is_table:
            return None
        inside_mm = (self.row.length_mm - (self.design.cage_length_mm or 0)) / 2
        return inside_mm + 0.4 * self.shown_out_mm if self.design.overhangs else 0.0

    def placed(self, length_mm: float, share: float) -> Place:
        """For a piece of this length that goes a share of the stroke."""
        back_mm = share * (self.design.stroke_mm or 0) / 2
        return Place(at((self.row.length_mm - length_mm) / 2 - back_mm), along(share))

    def fixed(self, name: str, outline: Sequence[YZ], holes_y: Sequence[float]) -> Piece:
        return Piece(name, "fixed", _drilled(outline, self.row, self.row.length_mm, holes_y))

    def runner(self, outline: Sequence[YZ], outer_y: float) -> Piece:
        """A moving rail or block. Its holes are measured from its outer face."""
        design, length_mm = self.design, self.design.carriage_mm
        row = design.block or design.short or self.row.partner or self.row
        offset_mm = row.size.hole_offset_mm
        solid = _drilled(
            outline, row, length_mm, [outer_y - math.copysign(offset_mm, outer_y)] if offset_mm else []
        )
        return Piece(
            _("Block") if design.block else _("Moving rail"), "moving", solid, self.placed(length_mm, 1)
        )

    def rolling(self, raceway: Raceway) -> Iterator[Piece]:
        design = self.design
        if design.cage_length_mm:
            pitch_mm = design.cage.pitch_mm if design.cage else 0.0
            place = self.placed(design.cage_length_mm, 0.5)
            yield from raceway.cage(
                design.cage_length_mm, pitch_mm, design.bearing.element == "ball", place, self.cage_ahead_mm
            )
        elif design.bearing.element:
            length_mm = min(design.bearing.length_mm, design.carriage_mm)
            yield raceway.ball_row(length_mm, self.placed(length_mm, 1 if design.stroke_mm else 0))


def _drilled(outline: Sequence[YZ], row: Row, length_mm: float, holes_y: Sequence[float]) -> Bar:
    places_mm = [(x_mm, y_mm) for x_mm in hole_stations_mm(row, length_mm / 2) for y_mm in holes_y]
    return drilled(bar(outline, length_mm), "z", places_mm, row.size.hole_mm)


def slide_outer(row: Row, design: Design) -> Outer:
    """Of loose rails, one side of the set."""
    width_mm = row.size.width_mm if row.size.build is Build.BLOCKS else pair_width_mm(row, design)
    return Outer(row.size.height_mm, width_mm, row.length_mm)


def slide_model(row: Row, design: Design, application: StageApplication | None) -> Model:
    size, stroke_mm = row.size, design.stroke_mm or 0.0
    slide = _Slide(row, design, slide_outer(row, design).width_mm)
    if size.is_table:
        pieces = tuple(_table(slide))
    elif size.build is Build.BLOCKS:
        pieces = tuple(_block_alone(slide))
    else:
        pieces = tuple(_double_rail(slide) if size.spacing_mm else _one_side(slide))
    travel = Travel(0.0, stroke_mm, stroke_mm / 2, stroke_mm / 2 + slide.shown_out_mm)
    load = Place(at((row.length_mm - stroke_mm) / 2, 0, size.height_mm), along(1))
    copies: tuple[Frame, ...] = (Frame(),)
    if application and not size.spacing_mm:
        apart_mm = max(
            overall_width_mm(row, design, application.rail_spacing_mm) - slide.width_mm, slide.width_mm
        )
        copies = (at(0, apart_mm / 2), Frame((0.0, -apart_mm / 2, 0.0), y=(0.0, -1.0, 0.0)))
    return Model(pieces, (travel,), load, tuple(_notes(slide)), copies)


def _one_side(slide: _Slide) -> Iterator[Piece]:
    """A fixed rail, and beside it a moving rail or a block."""
    row, design, half_mm, height_mm = slide.row, slide.design, slide.width_mm / 2, slide.height_mm
    size = row.size
    fixed_mm = size.rail_width_mm or 0.45 * slide.width_mm
    moving_mm = (design.block.size.rail_width_mm if design.block else size.mate_width_mm) or fixed_mm
    holes_y = [size.hole_offset_mm - half_mm] if size.hole_offset_mm else []
    if fixed_mm + moving_mm >= slide.width_mm:
        fixed, moving, cage = _nested_rails(slide, fixed_mm, moving_mm)
        yield slide.fixed(_("Fixed rail"), fixed, holes_y)
        yield slide.runner(moving, half_mm)
        if length_mm := design.cage_length_mm:
            yield Piece(
                _("Needle cage"),
                "rolling",
                bar(cage, length_mm),
                slide.placed(length_mm, 0.5),
                slide.cage_ahead_mm,
            )
        return
    raceway = Raceway.between(
        fixed_mm - half_mm, half_mm - moving_mm, 0, height_mm, size.element_mm, min(fixed_mm, moving_mm)
    )
    yield slide.fixed(_("Fixed rail"), raceway.grooved(-half_mm, 0, height_mm), holes_y)
    yield slide.runner(raceway.grooved(half_mm, 0, height_mm), half_mm)
    yield from slide.rolling(raceway)


def _nested_rails(slide: _Slide, m_mm: float, v_mm: float) -> tuple[list[YZ], list[YZ], list[YZ]]:
    """The fixed rail, the moving one and the cage, where a V rail reaches into the groove of an M rail."""
    size, half_mm, middle_z = slide.row.size, slide.width_mm / 2, slide.height_mm / 2
    m_mm, v_mm = min(m_mm, 1.5 * half_mm), min(v_mm, 1.4 * half_mm)
    gap_mm = min(math.sqrt(2) * (size.element_mm or 0.05), 0.2 * half_mm)
    face_y, tip_y = m_mm - half_mm, half_mm - v_mm
    depth_mm = max(face_y - tip_y, 0) + gap_mm
    slope = min(1.0, 0.9 * middle_z / depth_mm)
    shoulder_y = min(tip_y + middle_z / slope, (tip_y + 9 * half_mm) / 10)
    way = -1 if size.traits.m_rail_moves else 1

    def whole(upper: Sequence[YZ]) -> list[YZ]:
        half = [(way * y, middle_z + z) for y, z in upper]
        return [*half, *((y, 2 * middle_z - z) for y, z in reversed(half))]

    m_rail = whole(
        [(face_y - depth_mm, 0), (face_y, slope * depth_mm), (face_y, middle_z), (-half_mm, middle_z)]
    )
    v_rail = whole(
        [(tip_y, 0), (shoulder_y, slope * (shoulder_y - tip_y)), (shoulder_y, middle_z), (half_mm, middle_z)]
    )
    near_y, far_y, wing_mm = (
        tip_y - 0.85 * gap_mm,
        tip_y - 0.15 * gap_mm,
        0.9 * min(depth_mm, shoulder_y - tip_y),
    )
    cage = whole(
        [(near_y, 0), (near_y + wing_mm, slope * wing_mm), (far_y + wing_mm, slope * wing_mm), (far_y, 0)]
    )
    return (v_rail, m_rail, cage) if size.traits.m_rail_moves else (m_rail, v_rail, cage)


def _double_rail(slide: _Slide) -> Iterator[Piece]:
    """One rail with a raceway on each side. The runners stand a little above it."""
    row, half_mm, height_mm = slide.row, slide.width_mm / 2, slide.height_mm
    runner = (slide.design.block or row.partner or row).size
    rail_y = min((row.size.rail_width_mm or half_mm) / 2, 0.7 * half_mm)
    runner_y = max(half_mm - (runner.rail_width_mm or 0), rail_y + 0.02 * half_mm)
    under_z = max(0.0, height_mm - runner.height_mm)
    top_z = height_mm - 0.05 * (height_mm - under_z)
    raceway = Raceway.between(
        rail_y,
        min(runner_y, 0.9 * half_mm),
        under_z,
        height_mm,
        row.size.element_mm,
        min(rail_y, half_mm - runner_y),
    )
    yield slide.fixed(_("Fixed rail"), symmetric(raceway.grooved(0, 0, top_z)[1:-1]), [0.0])
    for way in (raceway, raceway.mirrored()):
        outer_y = math.copysign(half_mm, way.y)
        yield slide.runner(way.grooved(outer_y, under_z, height_mm), outer_y)
        yield from slide.rolling(way)


def _block_alone(slide: _Slide) -> Iterator[Piece]:
    """Its balls stand out from its body, up to the stated width."""
    size, half_mm, height_mm = slide.row.size, slide.width_mm / 2, slide.height_mm
    ball_mm = min(size.element_mm or height_mm, 0.5 * height_mm, 0.4 * half_mm)
    raceway = Raceway(ball_mm / 2 - half_mm, height_mm / 2, 0.4 * ball_mm, ball_mm, height_mm)
    holes_y = [half_mm - size.hole_offset_mm] if size.hole_offset_mm else []
    yield slide.fixed(_("Block"), raceway.grooved(half_mm, 0, height_mm), holes_y)._replace(role="moving")
    yield from slide.rolling(raceway)


def _table(slide: _Slide) -> Iterator[Piece]:
    """A top whose two legs straddle the ridge of a base, or a bare double rail."""
    size, half_mm, height_mm = slide.row.size, slide.width_mm / 2, slide.height_mm
    has_base = size.build is Build.ROLLER_TABLE
    floor_z, ridge_z = (0.28 * height_mm, 0.7 * height_mm) if has_base else (0.1 * height_mm, 0.6 * height_mm)
    legs_z, gap_mm = floor_z + 0.03 * height_mm, 0.05 * half_mm
    ridge_y = (
        (size.spacing_mm or half_mm) / 2 - gap_mm / 2 if has_base else (size.rail_width_mm or half_mm) / 2
    )
    ridge_y = min(max(ridge_y, 0.1 * half_mm), 0.7 * half_mm)
    raceway = Raceway.between(
        ridge_y, ridge_y + gap_mm, legs_z, ridge_z, size.element_mm, min(ridge_y, half_mm - ridge_y)
    )
    ridge = raceway.grooved(0, floor_z if has_base else 0, ridge_z)[1:-1]
    plate = [(half_mm, 0.0), (half_mm, floor_z)] if has_base else []
    gauge_mm = size.hole_gauge_mm
    holes_y = [-gauge_mm / 2, gauge_mm / 2] if gauge_mm else [0.0]
    yield slide.fixed(_("Base") if has_base else _("Fixed rail"), symmetric([*plate, *ridge]), holes_y)
    leg = raceway.grooved(half_mm, legs_z, ridge_z + 0.04 * height_mm)[:-1]
    top = bar(symmetric([*reversed(leg), (half_mm, height_mm)]), slide.design.carriage_mm)
    yield Piece(_("Table top"), "moving", top, slide.placed(top.length_mm, 1))
    for way in (raceway, raceway.mirrored()):
        yield from slide.rolling(way)


def _notes(slide: _Slide) -> Iterator[str]:
    row = slide.row
    if not row.size.spacing_mm:
        yield _("The STEP file holds one side of the set. The other is its mirror image.")
    if slide.design.end_piece:
        yield _("End pieces are not drawn, and add to the length.")
    if row.size.hole_gauge_mm:
        yield _("Only the base’s four corner holes are drawn. Longer tables have more between them.")
    if row.hole_count:
        yield read_holes_note()
    else:
        yield _("The tables do not place the fixing holes, so none are drawn.")
