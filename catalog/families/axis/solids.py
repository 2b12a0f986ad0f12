"""An axis as solids. x runs from its idle end to its drive end, y from its middle and z from its base."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.methods.axis.records import Accessory, Axis, Body
from catalog.solids import (
    YZ,
    Bar,
    Circle,
    Model,
    Outer,
    Piece,
    Place,
    Rod,
    Travel,
    along,
    at,
    bar,
    rectangle,
    symmetric,
)

END_BLOCK_HEIGHT = 0.94  # of the axis's, so that whatever the carriage holds passes over it
BELLOWS_FOLDS = 6  # on each side of the carriage


class Section(NamedTuple):
    """Schematic, in shares of the width and the height. Outlines are their half at +y."""

    profile: Sequence[YZ]
    carriage: Sequence[YZ]
    rails: Sequence[tuple[float, float, float, float]] = ()  # from y to y, and from z to z
    screw_z: float = 0.5


# fmt: off
CHANNEL = Section(
    ((.5, 0), (.5, .22), (.46, .22), (.46, .36), (.5, .36), (.5, .74), (.42, .74), (.42, .16)),
    ((.14, .2), (.14, .34), (.38, .34), (.38, .78), (.5, .78), (.5, 1)),
    ((-.32, -.22, .16, .32), (.22, .32, .16, .32)),
)
FLAT_BASE = Section(
    ((.5, 0), (.5, .12), (.44, .12), (.44, .24), (.17, .24), (.17, .12)),
    ((.14, .26), (.14, .44), (.37, .44), (.37, .3), (.44, .3), (.44, .72), (.5, .72), (.5, 1)),
    ((-.35, -.25, .24, .42), (.25, .35, .24, .42)),
)
CLOSED = Section(
    ((.5, 0), (.5, .3), (.45, .3), (.45, .42), (.5, .42), (.5, .86), (.16, .86), (.16, .8), (.38, .8), (.38, .12)),
    ((.3, .26), (.3, .76), (.13, .76), (.13, .88), (.5, .88), (.5, 1)),
    ((-.1, .1, .12, .24),),
)
RACEWAYS = Section(
    ((.5, 0), (.5, .68), (.36, .68), (.36, .56), (.4, .48), (.36, .4), (.36, .16)),
    ((.34, .2), (.34, .74), (.4, .74), (.4, 1)),
)
TABLE = Section(
    ((.5, 0), (.5, .3), (.27, .3), (.27, .42), (.23, .5), (.27, .58), (.27, .68), (.16, .68), (.16, .12)),
    ((.14, .16), (.14, .72), (.29, .72), (.29, .58), (.33, .5), (.29, .42), (.29, .33), (.5, .33), (.5, 1)),
    screw_z=.42,
)
# fmt: on


def axis_outer(axis: Axis) -> Outer:
    """A missing height is half the nominal size, or the whole of it for a closed profile."""
    body, estimates = axis.size.body, []
    if body.height_mm is None:
        estimates.append(_("The height is an estimate: the tables do not give it."))
    if body.width_mm is None:
        estimates.append(_("The width is the nominal size."))
    if axis.provisional:
        estimates.append(_("The total length is provisional."))
    height_mm = body.height_mm or math.ceil(body.size / (1 if body.traits.self_supporting else 2))
    remark = _("without the motor kit") if axis.motor_kit else ""
    return Outer(height_mm, body.width_mm or body.size, axis.length_mm, tuple(estimates), remark)


def _section(body: Body) -> Section:
    traits = body.traits
    if body.is_table:
        return TABLE
    if traits.self_supporting:
        return CLOSED
    return FLAT_BASE if traits.flat_base else RACEWAYS if traits.raceways_in_profile else CHANNEL


def axis_model(axis: Axis) -> Model:
    height_mm, width_mm, length_mm, estimates, _remark = axis_outer(axis)
    section, count = _section(axis.size.body), axis.size.carriages

    def outline(half: Sequence[YZ]) -> list[YZ]:
        return symmetric([(y * width_mm, z * height_mm) for y, z in half])

    # As in the envelope, the travel is centred.
    stroke_mm = min(axis.stroke_mm, 0.99 * length_mm)
    spare_mm = length_mm - stroke_mm
    stated_mm = axis.size.carriage_length_mm
    carriages_mm = (
        min(stated_mm, spare_mm) if stated_mm else min(0.6 * spare_mm, (0.4 + 0.7 * count) * width_mm)
    )
    start_mm = (spare_mm - carriages_mm) / 2
    end_mm = min(0.45 * width_mm, (0.6 if axis.has_bellows else 0.9) * start_mm) if start_mm > 2 else 0.0
    inside_mm, inside = length_mm - 2 * end_mm, Place(at(end_mm))
    screw_z = section.screw_z * height_mm
    screw_mm = min(axis.screw.diameter_mm, 0.4 * height_mm, 0.22 * width_mm)

    pieces = [Piece(_("Profile"), "fixed", bar(outline(section.profile), inside_mm), inside)]
    for y0, y1, z0, z1 in section.rails:
        rail = bar(rectangle(y0 * width_mm, y1 * width_mm, z0 * height_mm, z1 * height_mm), inside_mm)
        pieces.append(Piece(_("Guide rail"), "middle", rail, inside))
    pieces.append(Piece(_("Screw"), "rolling", Rod(screw_mm, inside_mm), Place(at(end_mm, 0, screw_z))))
    each_mm = carriages_mm / (count + 0.15 * (count - 1))
    carriage = bar(outline(section.carriage), each_mm)._replace(bores=(Circle(0, screw_z, 1.05 * screw_mm),))
    for index in range(count):
        place = Place(at(start_mm + 1.15 * index * each_mm), along(1))
        pieces.append(Piece(_("Carriage"), "moving", carriage, place))
    if end_mm:
        block = bar(outline(((0.5, 0), (0.5, 0.8), (0.42, END_BLOCK_HEIGHT))), end_mm)
        drive = block._replace(bores=(Circle(0, screw_z, min(0.55 * height_mm, 0.5 * width_mm)),))
        pieces.append(Piece(_("End block"), "middle", block))
        pieces.append(Piece(_("Drive end"), "middle", drive, Place(at(length_mm - end_mm))))
    if axis.has_bellows and end_mm:
        top = max(z for _y, z in section.profile)
        fold = outline(((0.45, max(top, 0.8)), (0.45, top), (0.5, top), (0.5, END_BLOCK_HEIGHT)))
        pieces += _bellows(fold, (end_mm, start_mm), (start_mm + carriages_mm, length_mm - end_mm))
    if kit := axis.motor_kit:
        pieces.append(
            Piece(_("Motor kit"), "fitting", _motor_kit(kit, width_mm), Place(at(length_mm, 0, screw_z)))
        )

    travel = Travel(0.0, stroke_mm, 0.0, max(stroke_mm / 2, stroke_mm - 1.5 * width_mm))
    load = Place(at(spare_mm / 2, 0, height_mm), along(1))
    notes = [*estimates, _("The tables do not place the fixing holes, so none are drawn.")]
    if stated_mm is None:
        notes.append(_("The carriage’s length and the place of its travel are estimates."))
    if kit:
        notes.append(_("Of the motor kit, only the pilot and the bolt circle are the catalogue’s."))
    notes.append(_("The motor, standard covers and other accessories are left out."))
    return Model(tuple(pieces), (travel,), load, tuple(notes))


def _bellows(fold: Sequence[YZ], behind_mm: YZ, ahead_mm: YZ) -> Iterator[Piece]:
    """Folds that spread and close up as the carriage moves. The two gaps are those at position 0."""
    thickness_mm = 0.6 * (behind_mm[1] - behind_mm[0]) / BELLOWS_FOLDS
    solid = bar(fold, thickness_mm)
    for index in range(BELLOWS_FOLDS):
        share = (index + 0.5) / BELLOWS_FOLDS
        for (from_mm, to_mm), motions in ((behind_mm, along(share)), (ahead_mm, along(1 - share))):
            frame = at(from_mm + share * (to_mm - from_mm) - thickness_mm / 2)
            yield Piece(_("Bellows"), "fitting", solid, Place(frame, motions))


def _motor_kit(kit: Accessory, width_mm: float) -> Bar:
    """A flange in line with the screw, or a belt's housing that takes the motor beside the axis."""
    pilot_mm = kit.pilot_mm or 0.5 * width_mm
    circle_mm, bolt_mm = kit.bolt_circle_mm or 0.0, kit.bolt_mm or 0.0
    corner_mm = circle_mm / math.sqrt(8)
    half_mm = max(0.58 * pilot_mm, corner_mm + 1.2 * bolt_mm)
    motor_y = 0.55 * width_mm + half_mm if kit.kind == "belt_drive" else 0.0
    bores = [Circle(motor_y, 0, pilot_mm)]
    if 0 < bolt_mm < min(circle_mm - pilot_mm, corner_mm):
        bores += [Circle(motor_y + i * corner_mm, j * corner_mm, bolt_mm) for i in (-1, 1) for j in (-1, 1)]
    plate = bar(rectangle(-half_mm, motor_y + half_mm, -half_mm, half_mm), 0.9 * half_mm)
    return plate._replace(bores=tuple(bores))
