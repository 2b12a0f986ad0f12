"""An envelope as DXF, full size in millimetres. Import it lazily: ezdxf is slow to load."""

import io
import textwrap

from django.utils.translation import gettext as _
from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.blocklayout import BlockLayout
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec2
from ezdxf.render.arrows import ARROWS

from catalog.envelope import Arc, Box, Envelope, Hole, Shape, outermost_points
from configurator.display.sources import cited
from configurator.drawings.layout import ARROW, FONT_SIZE, MAIN_WIDTH, ROW, Panel, PlacedDimension, lay_out

# AutoCAD's colour index, and the dashes in points of the sheet (a gap is negative).
LAYERS: dict[str, tuple[int, tuple[float, ...]]] = {
    "FIXED": (7, ()),
    "MOVING": (5, ()),
    "EXTENDED": (5, (5, -3)),
    "HOLES": (1, ()),
    "CENTRE": (8, (9, -2.5, 1.5, -2.5)),
    "DIMENSIONS": (3, ()),
    "TEXT": (7, ()),
}
TEXT_HEIGHT = 0.72 * FONT_SIZE  # CAD measures the capitals
DIMENSION_STYLE = "ENVELOPE"
NOTE_COLUMNS = 80


def envelope_dxf(envelope: Envelope, heading: str) -> bytes:
    """Each view is a block, VIEW_1 onward. The first keeps its own origin, and the rest follow below it."""
    panels = lay_out(envelope)
    point_mm = 1 / next(panel.scale for panel in panels if not panel.is_detail)
    document = _document(point_mm)
    space = document.modelspace()
    left = panels[0].frame.x
    top = y = panels[0].frame.y + panels[0].frame.height + _room_mm(panels[0], "above")
    for number, panel in enumerate(panels, 1):
        block = document.blocks.new(f"VIEW_{number}")
        for shape in panel.view.shapes:
            _add_shape(block, shape)
        _add_text(space, panel.view.title, Vec2(left, y + ROW * point_mm / 3), point_mm)
        y -= _room_mm(panel, "above") + panel.frame.height
        offset = Vec2(left - panel.frame.x, y - panel.frame.y)
        space.add_blockref(block.name, offset)
        for placed in panel.dimensions:
            _add_dimension(space, panel, placed, offset)
        y -= _room_mm(panel, "below") + 1.5 * ROW * point_mm
    notes = [_("Envelope, not a manufacturing drawing. Dimensions in mm."), *map(str, envelope.notes)]
    for note in (heading, *notes, ": ".join((_("Source"), cited(envelope.source)))):
        for line in textwrap.wrap(note, NOTE_COLUMNS):
            _add_text(space, line, Vec2(left, y), point_mm)
            y -= 0.8 * ROW * point_mm
    margin_mm = 3 * ROW * point_mm
    zoom.window(space, (left - margin_mm, y), (left + MAIN_WIDTH * point_mm, top + margin_mm))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _document(point_mm: float) -> Drawing:
    document = new("R2010", units=units.MM)
    document.header["$PDMODE"] = 2  # a hole's centre shows as a cross
    document.header["$PDSIZE"] = 2.2 * point_mm
    for name, (colour, dashes) in LAYERS.items():
        if dashes:
            pattern = [point_mm * dash for dash in (sum(map(abs, dashes)), *dashes)]
            document.linetypes.add(name, pattern)
        document.layers.add(name, color=colour, linetype=name if dashes else "Continuous")
    style = document.dimstyles.new(DIMENSION_STYLE)
    style.set_arrows(blk=ARROWS.closed_filled)
    sizes = {"dimtxt": TEXT_HEIGHT, "dimasz": ARROW, "dimexo": 2, "dimexe": 2.5, "dimgap": 3}
    style.update_dxf_attribs(
        {**sizes, "dimlfac": 1, "dimtad": 1, "dimdec": 2, "dimzin": 8, "dimdsep": ord(".")}
    )
    return document


def _room_mm(panel: Panel, side: str) -> float:
    rows = max((placed.row for placed in panel.dimensions if placed.dimension.side == side), default=0)
    return ROW * (rows + 0.8) / panel.scale


def _add_shape(block: BlockLayout, shape: Shape) -> None:
    if isinstance(shape, Hole):
        if shape.diameter:
            block.add_circle(shape.centre, shape.diameter / 2, dxfattribs={"layer": "HOLES"})
        else:
            block.add_point(shape.centre, dxfattribs={"layer": "HOLES"})
        return
    layer = {"layer": shape.layer.upper()}
    if not isinstance(shape, Arc):
        block.add_lwpolyline(outermost_points(shape), close=isinstance(shape, Box), dxfattribs=layer)
    elif shape.sweep_deg == 360:
        block.add_circle(shape.centre, shape.radius, dxfattribs=layer)
    else:
        block.add_arc(shape.centre, shape.radius, shape.start_deg, shape.end_deg, dxfattribs=layer)


def _add_dimension(space: Modelspace, panel: Panel, placed: PlacedDimension, offset: Vec2) -> None:
    """A true dimension, whose text the CAD program measures from the geometry."""
    dimension, layer = placed.dimension, {"layer": "DIMENSIONS"}
    start, end = offset + Vec2(dimension.start), offset + Vec2(dimension.end)
    override = {"dimscale": 1 / panel.scale}
    if dimension.side == "radius":
        drawn = space.add_radius_dim(
            start,
            radius=dimension.length_mm,
            angle=(end - start).angle_deg,
            dimstyle=DIMENSION_STYLE,
            location=end + (start - end).normalize(2 * ROW / panel.scale),
            override={**override, "dimtmove": 1},
            dxfattribs=layer,
        )
    else:
        line_mm, is_level = panel.line_at(placed), dimension.side in ("above", "below")
        pitch_mm = round(dimension.length_mm / dimension.pitches, 2)
        drawn = space.add_linear_dim(
            offset + (Vec2(placed.text_at, line_mm) if is_level else Vec2(line_mm, placed.text_at)),
            start,
            end,
            text=f"{dimension.pitches} × {pitch_mm:g} = <>" if dimension.pitches > 1 else "<>",
            angle=0 if is_level else 90,
            dimstyle=DIMENSION_STYLE,
            override=override,
            dxfattribs=layer,
        )
    drawn.render()


def _add_text(space: Modelspace, text: str, at: Vec2, point_mm: float) -> None:
    space.add_text(str(text), height=TEXT_HEIGHT * point_mm, dxfattribs={"layer": "TEXT", "insert": at})
