"""A slide's envelope from above and in section. x runs from the end of the fixed rail or base."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.methods.stage.design import Design
from calculations.methods.stage.limits import pair_width_mm
from calculations.methods.stage.records import Build, Row
from catalog.envelope import Box, Dimension, Envelope, Hole, View, read_holes_note, section_view


def slide_envelope(row: Row, design: Design) -> Envelope:
    width_mm = row.size.width_mm if row.size.build is Build.BLOCKS else pair_width_mm(row, design)
    fixed, moving = _members(row, design, width_mm)
    views = [_closed(row, design, fixed, moving, width_mm)]
    if design.stroke_mm:
        views.append(_extended(design.stroke_mm, fixed, moving or [fixed], width_mm))
    views.append(section_view(width_mm, row.size.height_mm))
    return Envelope(tuple(views), row.source, tuple(_notes(row, design)))


def _members(row: Row, design: Design, width_mm: float) -> tuple[Box, list[Box]]:
    """The fixed member, and the moving ones in mid-stroke. A roller table's top covers its base exactly."""
    size, length_mm = row.size, row.length_mm

    def moving(y_mm: float, breadth_mm: float) -> Box:
        return Box((length_mm - design.carriage_mm) / 2, y_mm, design.carriage_mm, breadth_mm, "moving")

    if size.build in (Build.ROLLER_TABLE, Build.BLOCKS):
        return Box(0, 0, length_mm, width_mm), []
    rail_mm, mate_mm = size.rail_width_mm or 0, size.mate_width_mm or 0
    if runner := design.block or row.partner:
        mate_mm = runner.size.rail_width_mm or 0
    if size.spacing_mm:
        middle = Box(0, (width_mm - rail_mm) / 2, length_mm, rail_mm)
        if size.is_table:
            return middle, [moving(0, width_mm)]
        return middle, [moving(0, mate_mm), moving(width_mm - mate_mm, mate_mm)]
    if size.traits.m_rail_moves:
        rail_mm, mate_mm = mate_mm, rail_mm
    return Box(0, 0, length_mm, rail_mm), [moving(width_mm - mate_mm, mate_mm)]


def hole_stations_mm(row: Row, middle_mm: float) -> list[float]:
    count, pitch_mm = row.hole_count or 0, row.hole_pitch_mm or 0
    return [middle_mm + (index - (count - 1) / 2) * pitch_mm for index in range(count)]


def _closed(row: Row, design: Design, fixed: Box, moving: list[Box], width_mm: float) -> View:
    size, length_mm = row.size, row.length_mm
    if size.hole_gauge_mm:
        lines_mm = [(width_mm - size.hole_gauge_mm) / 2, (width_mm + size.hole_gauge_mm) / 2]
    else:
        lines_mm = [size.hole_offset_mm or width_mm / 2]
    stations_mm = hole_stations_mm(row, length_mm / 2)
    holes = [Hole((x_mm, y_mm), size.hole_mm) for x_mm in stations_mm for y_mm in lines_mm]
    if moving and not size.spacing_mm:
        runner = design.block or design.short or row
        y_mm = width_mm - (runner.size.hole_offset_mm or 0)
        holes += [Hole((x_mm, y_mm), runner.size.hole_mm) for x_mm in hole_stations_mm(runner, length_mm / 2)]

    dimensions = [Dimension((0, 0), (0, width_mm), "left")]
    if design.carriage_mm < length_mm:
        start_mm = moving[0].x
        dimensions.append(Dimension((start_mm, width_mm), (start_mm + design.carriage_mm, width_mm), "above"))
    dimensions.append(Dimension((0, width_mm), (length_mm, width_mm), "above"))
    if stations_mm:
        first, last = (stations_mm[0], lines_mm[0]), (stations_mm[-1], lines_mm[0])
        dimensions += [
            Dimension(first, last, "below", pitches=len(stations_mm) - 1),
            Dimension((0, 0), first, "below"),
        ]
        if size.hole_gauge_mm:
            dimensions.append(Dimension(last, (last[0], lines_mm[1]), "right"))
        elif size.hole_offset_mm:
            dimensions.append(Dimension((length_mm, 0), last, "right"))
    title = _("From above, in mid-stroke") if design.stroke_mm else _("From above")
    return View(title, (fixed, *moving, *holes), tuple(dimensions))


def _extended(stroke_mm: float, fixed: Box, moving: list[Box], width_mm: float) -> View:
    ends = [
        box._replace(x=box.x + way * stroke_mm / 2, layer="extended") for way in (-1, 1) for box in moving
    ]
    first_mm, last_mm = min(0, ends[0].x), max(fixed.width, ends[-1].x + ends[-1].width)
    dimensions = (
        Dimension((ends[0].x, width_mm), (ends[-1].x, width_mm), "above"),
        Dimension((first_mm, 0), (last_mm, 0), "below"),
    )
    return View(_("At both ends of the stroke"), (fixed, *ends), dimensions)


def _notes(row: Row, design: Design) -> Iterator[str]:
    size = row.size
    if not size.spacing_mm:
        yield _("One side of the set is shown. The other is its mirror image.")
    if design.end_piece:
        yield _("Cages and end pieces are not drawn.")
    if size.hole_gauge_mm:
        yield _("Only the base’s four corner holes are drawn. Longer tables have more between them.")
    if row.hole_count:
        yield read_holes_note()
    else:
        yield _("The tables do not place the fixing holes along the rail.")
