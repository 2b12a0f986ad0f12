"""One rail's envelope: closed, extended and in section. x runs from the back of the fixed member."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from django.utils.translation import gettext as _

from calculations.methods.telescopic.records import Line, Rail
from calculations.retired import ALWAYS_BOTH_WAYS, OPEN_LOCK_SHIFT_MM, OPEN_LOCK_SIZES  # noqa: F401
from catalog.envelope import (
    Box,
    Dimension,
    Envelope,
    Hole,
    Layer,
    Path,
    Shape,
    View,
    centre_lines,
    read_holes_note,
    section_view,
)
from catalog.models.telescopic import TelescopicHoleRows, TelescopicHoles


def rail_envelope(
    rail: Rail, holes: TelescopicHoles | None, rows: TelescopicHoleRows | None, wants_both_ways: bool
) -> Envelope:
    size = rail.size
    if rail.execution.special == "S01":  # made to the customer's drawing, not to the tables
        holes = rows = None
    heights_mm = hole_heights_mm(rows)
    views = [_closed(rail, holes, heights_mm), _extended(rail, extends_both_ways(rail, wants_both_ways))]
    if size.width_mm and size.height_mm:
        views.append(section_view(size.width_mm, size.height_mm, heights_mm))
    source = rail.source
    if size.source != source:
        source += "; " + size.source.removeprefix(f"{size.make.cite(size.make.line)}, ")
    return Envelope(tuple(views), source, tuple(_notes(rail, holes, heights_mm)))


def extends_both_ways(rail: Rail, is_wanted: bool) -> bool:
    size = rail.size
    return (
        size.traits.always_both_ways
        or bool(rail.execution.double_stroke)
        or (is_wanted and size.double_stroke != "no")
    )


def hole_heights_mm(rows: TelescopicHoleRows | None) -> list[float]:
    return list(accumulate(filter(None, (rows.edge_mm, rows.spacing_mm)))) if rows else []


def _member(rail: Rail, x_mm: float, length_mm: float, layer: Layer) -> Shape:
    """A bare line, where the tables give no height."""
    if rail.size.height_mm is None:
        return Path(((x_mm, 0), (x_mm + length_mm, 0)), layer)
    return Box(x_mm, 0, length_mm, rail.size.height_mm, layer)


def hole_stations_mm(rail: Rail, holes: TelescopicHoles) -> list[float]:
    if holes.pitch_mm:
        return [holes.end_mm + index * holes.pitch_mm for index in range(holes.count)]
    half = list(accumulate(filter(None, (holes.end_mm, holes.outer_mm, holes.inner_mm))))
    if holes.inner_mm and rail.size.open_lock_shift_mm and rail.execution.lock in ("VO", "VB"):
        half[-1] -= rail.size.open_lock_shift_mm
    return [*half, *(rail.length_mm - x_mm for x_mm in reversed(half))]


def _closed(rail: Rail, holes: TelescopicHoles | None, heights_mm: Sequence[float]) -> View:
    length_mm, top_mm, lock_mm = rail.length_mm, rail.size.height_mm or 0, rail.size.extra_length_mm
    shapes = [_member(rail, 0, length_mm, "fixed")]
    dimensions = [Dimension((0, top_mm), (length_mm, top_mm), "above")]
    if top_mm:
        dimensions.append(Dimension((0, 0), (0, top_mm), "left"))
    if lock_mm:
        shapes.append(_member(rail, length_mm, lock_mm, "moving"))
        dimensions.append(Dimension((0, top_mm), (length_mm + lock_mm, top_mm), "above", tier=2))
    if holes:
        stations_mm = hole_stations_mm(rail, holes)
        if holes.count == len(stations_mm) * len(heights_mm):
            shapes += [Hole((x_mm, y_mm)) for x_mm in stations_mm for y_mm in heights_mm]
        else:
            shapes += centre_lines(stations_mm, top_mm)
        dimensions += _hole_dimensions(holes, stations_mm)
    return View(_("Closed"), tuple(shapes), tuple(dimensions))


def _hole_dimensions(holes: TelescopicHoles, stations_mm: Sequence[float]) -> list[Dimension]:
    first, last = (stations_mm[0], 0), (stations_mm[-1], 0)
    if holes.pitch_mm:
        return [Dimension(first, last, "below", pitches=holes.count - 1), Dimension((0, 0), first, "below")]
    return [Dimension((start, 0), (end, 0), "below") for start, end in pairwise([0, *stations_mm])]


def _extended(rail: Rail, both_ways: bool) -> View:
    stroke_mm, top_mm = rail.stroke_mm, rail.size.height_mm or 0
    moving_mm = rail.length_mm + rail.size.extra_length_mm
    back_mm, front_mm = (-stroke_mm if both_ways else 0.0), moving_mm + stroke_mm
    # Where the stroke is longer than the rail, the middle members bridge the gap.
    reach_mm = moving_mm + max(0, stroke_mm - rail.length_mm)
    shapes = [
        _member(rail, 0, rail.length_mm, "fixed"),
        _member(rail, front_mm - reach_mm, reach_mm, "extended"),
    ]
    dimensions = [
        Dimension((moving_mm, top_mm), (front_mm, top_mm), "above"),
        Dimension((0, top_mm), (moving_mm, top_mm), "above"),
        Dimension((back_mm, 0), (front_mm, 0), "below"),
    ]
    if both_ways:
        shapes.append(_member(rail, back_mm, reach_mm, "extended"))
        dimensions.append(Dimension((back_mm, top_mm), (0, top_mm), "above"))
    return View(_("Extended both ways") if both_ways else _("Extended"), tuple(shapes), tuple(dimensions))


def _notes(rail: Rail, holes: TelescopicHoles | None, heights_mm: Sequence[float]) -> Iterator[str]:
    size, execution = rail.size, rail.execution
    yield _("One rail of the pair is shown.")
    if size.height_mm is None or size.width_mm is None:
        yield _("The tables give no section for this size.")
    if not holes:
        yield _("The tables do not place the fixing holes along the rail.")
    if holes or heights_mm:
        yield read_holes_note()
    if size.extra_length_mm:
        yield _("The lock is drawn at the front and at full height; the tables give only the length it adds.")
    if size.line is Line.HEGRA and (execution.lock or execution.detent or execution.damping):
        yield _("Locks, detents and dampers are not drawn, and can stand out.")
    if size.line is Line.HEGRA and rail.material == "stainless":
        yield _("In stainless steel the dimensions can differ. Ask %(maker)s.") % {"maker": size.make.maker}
