"""The space that an axis takes. Some catalogues give little more than its length, and others a whole box."""

from django.utils.translation import gettext as _

from calculations.methods.axis.records import Axis
from catalog.codes.axis.ranges import Length
from catalog.envelope import Box, Dimension, Envelope, Shape, View, centre_lines


def axis_envelope(axis: Axis, length: Length) -> Envelope:
    body, carriage_mm = axis.size.body, axis.size.carriage_length_mm
    if body.width_mm and body.height_mm and carriage_mm:
        return _table_envelope(axis, body.width_mm, body.height_mm, carriage_mm)
    width_mm, start_mm = body.width_mm or body.size, (axis.length_mm - axis.stroke_mm) / 2
    ends = (start_mm, start_mm + axis.stroke_mm)
    plan = View(
        _("Plan, with the travel of the carriage’s centre"),
        (Box(0, 0, axis.length_mm, width_mm), *centre_lines(ends, width_mm)),
        (
            Dimension((0, 0), (axis.length_mm, 0), "below"),
            Dimension((ends[0], width_mm), (ends[1], width_mm), "above"),
            Dimension((0, 0), (0, width_mm), "left"),
        ),
    )
    notes = [
        _(
            "The tables give neither the height nor the carriage. The travel is drawn centred, and the motor is left out."
        )
    ]
    if body.width_mm is None:
        notes.append(_("The width is the nominal size."))
    if axis.provisional:
        notes.append(_("The total length is provisional."))
    return Envelope((plan, *_hole_views(length, width_mm)), axis.source, tuple(notes))


def _hole_views(length: Length, width_mm: float) -> list[View]:
    """The tables place the rows of holes along the guide, but not across it."""
    guide_mm, rows, edge_mm = length.guide_length_mm, length.hole_rows, length.hole_edge_mm
    if not (guide_mm and rows and edge_mm):
        return []
    places_mm = [edge_mm + (guide_mm - 2 * edge_mm) * row / (rows - 1) for row in range(rows)]
    shapes: tuple[Shape, ...] = (Box(0, 0, guide_mm, width_mm), *centre_lines(places_mm, width_mm))
    dimensions = (
        Dimension((0, 0), (guide_mm, 0), "below"),
        Dimension((0, width_mm), (edge_mm, width_mm), "above"),
        Dimension((edge_mm, width_mm), (places_mm[-1], width_mm), "above", pitches=rows - 1),
    )
    return [View(_("Guide, with its rows of fixing holes"), shapes, dimensions)]


def _table_envelope(axis: Axis, width_mm: float, height_mm: float, carriage_mm: float) -> Envelope:
    start_mm = (axis.length_mm - carriage_mm - axis.stroke_mm) / 2
    end_mm = start_mm + axis.stroke_mm
    shapes: tuple[Shape, ...] = (
        Box(0, 0, axis.length_mm, width_mm),
        Box(start_mm, 0, carriage_mm, width_mm, "moving"),
        Box(end_mm, 0, carriage_mm, width_mm, "extended"),
    )
    plan = View(
        _("Plan, with the carriage at both ends of its stroke"),
        shapes,
        (
            Dimension((0, 0), (axis.length_mm, 0), "below"),
            Dimension((start_mm, width_mm), (start_mm + carriage_mm, width_mm), "above"),
            Dimension((start_mm + carriage_mm, width_mm), (end_mm + carriage_mm, width_mm), "above"),
        ),
    )
    section = View(
        _("Section"),
        (Box(0, 0, width_mm, height_mm),),
        (Dimension((0, 0), (width_mm, 0), "below"), Dimension((width_mm, 0), (width_mm, height_mm), "right")),
    )
    return Envelope(
        (plan, section), axis.source, (_("The screw’s supports, the motor and the holes are left out."),)
    )
