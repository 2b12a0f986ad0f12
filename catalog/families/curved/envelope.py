"""The track in plan with a block at each end of its travel, the section, and one block from above."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.methods.curved.order import Order
from calculations.methods.curved.records import FULL_TURN_DEG, Guide, Run, Size
from calculations.methods.curved.track import Stretch, Track
from catalog.envelope import Arc, Box, Dimension, Envelope, Hole, Layer, Path, Shape, View, outermost_points


def guide_envelope(guide: Guide, order: Order) -> Envelope:
    notes = [_("The grease nipple is left out: it stands out from one end of the block.")]
    if order.straight_mm:
        notes.append(
            _(
                "The straight length is shown shared equally. The tables do not place its holes or joint rails."
            )
        )
    if not all(map(has_standard_holes, order.runs)):
        notes.append(_("The tables place the holes only for whole pieces of a catalogue radius."))
    if guide.rail.block_holes_along_mm is None:
        notes.append(_("The tables do not place the block’s holes along its length."))
    views = (_plan(guide, order), _section(guide.rail.size), _block(guide))
    return Envelope(views, guide.rail.source, tuple(notes))


def has_standard_holes(run: Run) -> bool:
    return run.rail.holes is not None and run.piece_deg == run.rail.arc_deg


def centre_track(order: Order) -> tuple[tuple[Run, ...], float, Track]:
    """Each rail's run, the gauge between them, and the line midway."""
    inner = order.curve
    runs = order.runs if order.rails > 1 else (inner,)
    gauge_mm = runs[-1].rail.radius_mm - inner.rail.radius_mm
    turn_deg = min(inner.total_deg, FULL_TURN_DEG)
    track = Track(inner.rail.radius_mm + gauge_mm / 2, turn_deg, order.straight_mm, order.reverses)
    return runs, gauge_mm, track


def _plan(guide: Guide, order: Order) -> View:
    size = guide.rail.size
    runs, gauge_mm, track = centre_track(order)
    shapes: list[Shape] = []
    for side, run in zip((-1, 1), runs, strict=False):
        for stretch in track.stretches:
            # Where the curve has reversed, the inner rail has become the outer one.
            outward_mm = side * gauge_mm / 2 * (-1 if stretch.turn_deg < 0 else 1)
            shapes += _rail(stretch, outward_mm, size)
            if stretch.turn_deg:
                shapes += _pieces(stretch, outward_mm, run)
    rail = View("", tuple(shapes), ()).extents
    places: list[tuple[float, Layer]] = [(guide.block_mm / 2, "moving")]
    if not track.is_closed:
        places.append((track.length_mm - guide.block_mm / 2, "extended"))
    corners = outermost_points(_block_box(guide))
    for distance_mm, layer in places:
        pose = track.pose(distance_mm)
        for centre_mm in {-gauge_mm / 2, gauge_mm / 2}:
            shapes.append(Path(tuple(pose.at(x, centre_mm + y) for x, y in (*corners, corners[0])), layer))
    bend = next(stretch for stretch in track.stretches if stretch.turn_deg)
    right, top = rail.x + rail.width, rail.y + rail.height
    dimensions = [
        Dimension((rail.x, top), (right, top), "above"),
        Dimension((right, rail.y), (right, top), "right"),
        *(
            Dimension(bend.centre, bend.pose(share).at(0, side * gauge_mm / 2), "radius")
            for side, share, _run in zip((-1, 1), (0.4, 0.6), runs, strict=False)
        ),
    ]
    return View(_("Track from above"), tuple(shapes), tuple(dimensions))


def _rail(stretch: Stretch, outward_mm: float, size: Size) -> Iterator[Shape]:
    """Both flanks and both ends."""
    start, end = stretch.start, stretch.pose(1)
    flanks_mm = (outward_mm - size.rail_width_mm / 2, outward_mm + size.rail_width_mm / 2)
    for flank_mm in flanks_mm:
        if stretch.turn_deg:
            # Seen from the centre, a point lies a quarter turn from its heading.
            first, last = sorted(
                pose.heading_deg + (90 if stretch.turn_deg > 0 else -90) for pose in (start, end)
            )
            yield Arc(stretch.centre, abs(stretch.radius_mm + flank_mm), first, last)
        else:
            yield Path((start.at(0, flank_mm), end.at(0, flank_mm)))
    for pose in (start, end):
        yield Path((pose.at(0, flanks_mm[0]), pose.at(0, flanks_mm[1])))


def _pieces(bend: Stretch, outward_mm: float, run: Run) -> Iterator[Shape]:
    """The joints within a bend, and the holes of whole pieces."""
    size, holes, turn_deg = run.rail.size, run.rail.holes, abs(bend.turn_deg)
    for index in range(run.pieces):
        if (start_deg := index * run.piece_deg) >= turn_deg - 1e-6:
            return
        if index:
            joint = bend.pose(start_deg / turn_deg)
            yield Path(tuple(joint.at(0, outward_mm + side * size.rail_width_mm / 2) for side in (-1, 1)))
        if holes and has_standard_holes(run):
            for hole in range(holes.number):
                angle_deg = start_deg + holes.first_deg + hole * holes.pitch_deg
                if angle_deg < turn_deg:
                    yield Hole(bend.pose(angle_deg / turn_deg).at(0, outward_mm), size.rail_hole_mm)


def _section(size: Size) -> View:
    half, rail_half = size.width_mm / 2, size.rail_width_mm / 2
    under, rail_top, top = size.under_block_mm, size.rail_height_mm, size.height_mm
    right_side = [(rail_half, rail_top), (rail_half, under), (half, under), (half, top)]
    outline = (*right_side, *((-x, y) for x, y in reversed(right_side)), right_side[0])
    return View(
        _("Section"),
        (Box(-rail_half, 0, size.rail_width_mm, rail_top), Path(outline, "moving")),
        (
            Dimension((-half, top), (half, top), "above"),
            Dimension((-rail_half, 0), (rail_half, 0), "below"),
            Dimension((rail_half, 0), (half, top), "right"),
            Dimension((-rail_half, 0), (-rail_half, rail_top), "left"),
        ),
    )


def _block_box(guide: Guide) -> Box:
    """One block from above, centred on the origin."""
    width_mm = guide.rail.size.width_mm
    return Box(-guide.block_mm / 2, -width_mm / 2, guide.block_mm, width_mm, "moving")


def _block(guide: Guide) -> View:
    size, along_mm = guide.rail.size, guide.rail.block_holes_along_mm
    x, y = guide.block_mm / 2, size.width_mm / 2
    shapes: list[Shape] = [_block_box(guide)]
    dimensions = [Dimension((-x, -y), (x, -y), "below"), Dimension((x, -y), (x, y), "right")]
    if along_mm:
        hole_x, hole_y = along_mm / 2, size.block_holes_across_mm / 2
        thread_mm = float(size.block_screw.removeprefix("M"))
        shapes += [Hole((i * hole_x, j * hole_y), thread_mm) for i in (-1, 1) for j in (-1, 1)]
        dimensions += [
            Dimension((-hole_x, hole_y), (hole_x, hole_y), "above"),
            Dimension((-hole_x, -hole_y), (-hole_x, hole_y), "left"),
        ]
    return View(_("Block from above"), tuple(shapes), tuple(dimensions))
