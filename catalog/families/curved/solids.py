"""A track and its blocks as solids, in the envelope's plan. z runs up from the rail's base."""

import math
from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.methods.curved.order import Order
from calculations.methods.curved.records import CurvedApplication, Guide, Run, arc_length_mm
from calculations.methods.curved.sharing import seat
from calculations.methods.curved.track import Stretch, Track
from catalog.families.curved.envelope import centre_track, has_standard_holes
from catalog.solids import (
    Bar,
    Model,
    Outer,
    Piece,
    Place,
    Ride,
    Travel,
    at,
    at_pose,
    bar,
    drilled,
    symmetric,
)

CLEARANCE_MM = 0.3
END_PLATE_SHARE = 0.12  # of a block's length, at each end
# Shorter pieces are drawn as one, and longer ones in parts.
SHORTEST_PIECE_DEG, LONGEST_PIECE_DEG = 5.0, 180.0
MOST_HOLES = 40  # in one piece


def guide_outer(guide: Guide, order: Order) -> Outer:
    """The section over a block, and the length along the rail."""
    return Outer(
        guide.rail.size.height_mm, guide.rail.size.width_mm, order.longest_rail_mm, remark=_("along the rail")
    )


def guide_model(guide: Guide, order: Order, application: CurvedApplication | None) -> Model:
    runs, gauge_mm, track = centre_track(order)
    sides_mm = [-gauge_mm / 2, gauge_mm / 2][: len(runs)]
    pieces = [
        piece
        for run, side_mm in zip(runs, sides_mm, strict=True)
        for stretch in track.stretches
        for piece in _rail(stretch, side_mm, run)
    ]
    size, radius_mm = guide.rail.size, guide.rail.radius_mm
    # Distances are along the middle between the rails, where the inner rail's blocks seem longer.
    half_mm = (radius_mm + gauge_mm / 2) * math.atan2(guide.block_mm / 2, radius_mm - size.width_mm / 2)
    step_mm = 2 * half_mm + CLEARANCE_MM
    if application and application.blocks > 1:
        span_mm = seat(application, guide).row.span_mm * (1 + gauge_mm / 2 / radius_mm)
        step_mm = max(step_mm, span_mm / (application.blocks - 1))
    fitting = 1 + max(0, math.floor((track.length_mm - 2 * half_mm) / step_mm))
    count = min(order.blocks, fitting)
    first_block = len(pieces)
    for index in range(count):
        for side_mm in sides_mm:
            pieces += _block(guide, side_mm, Ride(track, half_mm + index * step_mm))

    row_mm = (count - 1) * step_mm
    most_mm = track.length_mm if track.is_closed else max(0.0, track.length_mm - row_mm - 2 * half_mm)
    travel = Travel(
        0.0, math.floor(most_mm), 0.0, min(most_mm, _to_first_bend_mm(track) + guide.block_mm / 2)
    )
    inset_mm = seat(application, guide).row.inset_mm if application and not order.straight_mm else 0.0
    load = Place(at(0, -inset_mm, size.height_mm), (Ride(track, half_mm + row_mm / 2),))
    notes = tuple(_notes(guide, order, is_short_of_blocks=count < order.blocks))
    return Model(tuple(pieces), (travel,), load, notes, close_up=first_block)


def _to_first_bend_mm(track: Track) -> float:
    first = track.stretches[0]
    return 0.0 if first.turn_deg else first.length_mm


def _rail(stretch: Stretch, side_mm: float, run: Run) -> Iterator[Piece]:
    size = run.rail.size
    half_mm, top_mm = size.rail_width_mm / 2, size.rail_height_mm
    waist = ((1, 0), (1, 0.4), (0.8, 0.4), (0.8, 0.68), (1, 0.68), (1, 1))
    outline = symmetric([(y * half_mm, z * top_mm) for y, z in waist])
    if not stretch.turn_deg:
        frame = at_pose(stretch.start).carry(at(0, side_mm))
        yield Piece(_("Straight rail"), "fixed", bar(outline, stretch.length_mm), Place(frame))
        return
    turn_deg, radius_mm = abs(stretch.turn_deg), abs(stretch.radius_mm + side_mm)
    piece_deg = min(max(run.piece_deg, SHORTEST_PIECE_DEG), LONGEST_PIECE_DEG)
    for index in range(math.ceil(round(turn_deg / piece_deg, 6))):
        from_deg, to_deg = index * piece_deg, min((index + 1) * piece_deg, turn_deg)
        solid = bar(outline, arc_length_mm(radius_mm, to_deg - from_deg))._replace(bend_radius_mm=radius_mm)
        if (holes := run.rail.holes) and has_standard_holes(run) and piece_deg == run.piece_deg:
            angles_deg = [
                holes.first_deg + hole * holes.pitch_deg for hole in range(min(holes.number, MOST_HOLES))
            ]
            solid = drilled(
                solid, "z", [(arc_length_mm(radius_mm, deg), 0) for deg in angles_deg], size.rail_hole_mm
            )
        # A bar bends clockwise only, so the other half of an S is laid from its far end.
        pose = stretch.pose((from_deg if stretch.turn_deg > 0 else to_deg) / turn_deg)
        x_mm, y_mm = pose.at(0, side_mm)
        pose = pose._replace(
            x=x_mm, y=y_mm, heading_deg=pose.heading_deg + (0 if stretch.turn_deg > 0 else 180)
        )
        yield Piece(_("Curved rail"), "fixed", solid, Place(at_pose(pose)))


def _block(guide: Guide, side_mm: float, ride: Ride) -> Iterator[Piece]:
    size, length_mm = guide.rail.size, guide.block_mm
    half_mm, plate_mm = size.width_mm / 2, END_PLATE_SHARE * length_mm
    # The block is straight, so its channel leaves room for the rail's bow.
    inner_mm = max(guide.rail.radius_mm - size.rail_width_mm / 2, length_mm)
    bow_mm = inner_mm - math.sqrt(inner_mm**2 - length_mm**2 / 4)
    channel_mm = min(size.rail_width_mm / 2 + bow_mm + CLEARANCE_MM, 0.8 * half_mm)
    roof_mm = min(size.rail_height_mm + CLEARANCE_MM, 0.9 * size.height_mm)
    under_mm = min(size.under_block_mm, 0.9 * roof_mm)

    def straddling(outer_mm: float, top_mm: float, long_mm: float) -> Bar:
        half = [(channel_mm, roof_mm), (channel_mm, under_mm), (outer_mm, under_mm), (outer_mm, top_mm)]
        return bar(symmetric(half), long_mm)

    body = straddling(half_mm, size.height_mm, length_mm - 2 * plate_mm)
    if along_mm := guide.rail.block_holes_along_mm:
        across_mm = size.block_holes_across_mm
        places_mm = [
            ((body.length_mm + i * along_mm) / 2, j * across_mm / 2) for i in (-1, 1) for j in (-1, 1)
        ]
        body = drilled(body, "z", places_mm, float(size.block_screw.removeprefix("M")))
    yield Piece(_("Block"), "moving", body, Place(at(plate_mm - length_mm / 2, side_mm), (ride,)))
    plate = straddling((channel_mm + 2 * half_mm) / 3, (roof_mm + 4 * size.height_mm) / 5, plate_mm)
    for x_mm in (-length_mm / 2, length_mm / 2 - plate_mm):
        yield Piece(_("End plate"), "fitting", plate, Place(at(x_mm, side_mm), (ride,)))


def _notes(guide: Guide, order: Order, is_short_of_blocks: bool) -> Iterator[str]:
    yield _("The grease nipple is left out: it stands out from one end of the block.")
    if order.straight_mm:
        yield _(
            "The straight length is shown shared equally. The tables do not place its holes or joint rails."
        )
    if not all(map(has_standard_holes, order.runs)):
        yield _("The tables place the holes only for whole pieces of a catalogue radius.")
    if guide.rail.block_holes_along_mm is None:
        yield _("The tables do not place the block’s holes along its length.")
    if is_short_of_blocks:
        yield _("Only the blocks that fit on the rail are drawn.")
