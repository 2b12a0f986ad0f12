"""An envelope as SVG, one picture for each view. Colours are attributes: a PDF's SVG cannot read CSS."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext_lazy as _

from catalog.envelope import XY, Arc, Box, Envelope, Hole, Layer, Path, Shape, bounds, outermost_points
from configurator.display.text import Text
from configurator.drawings.layout import (
    ARROW,
    DETAIL_WIDTH,
    FONT_SIZE,
    MAIN_WIDTH,
    Panel,
    PlacedDimension,
    lay_out,
    text_width,
)

INK, GREY, ACCENT = "#17202c", "#5b6675", "#0f5cc0"
STROKES: dict[Layer, str] = {
    "fixed": f'stroke="{INK}" stroke-width=".9"',
    "moving": f'stroke="{ACCENT}" stroke-width=".9"',
    "extended": f'stroke="{ACCENT}" stroke-width=".9" stroke-dasharray="5 3"',
    "holes": f'stroke="{INK}" stroke-width=".6"',
    "centre": f'stroke="{GREY}" stroke-width=".5" stroke-dasharray="9 2.5 1.5 2.5"',
}
# Translucent, so that no shape hides another.
FILLS: dict[Layer, str] = {
    "fixed": f'fill="{GREY}" fill-opacity=".13"',
    "moving": f'fill="{ACCENT}" fill-opacity=".16"',
    "extended": f'fill="{ACCENT}" fill-opacity=".05"',
}
UNFILLED = 'fill="none"'
LEGEND: dict[Layer, Text] = {
    "fixed": _("Fixed"),
    "moving": _("Moving"),
    "extended": _("At the end of the stroke"),
}
PADDING = 3.0


class Picture(NamedTuple):
    title: str
    svg: SafeString
    share: str  # of its column's width, for CSS


class Drawing(NamedTuple):
    main: list[Picture]
    details: list[Picture]
    legend: list[tuple[SafeString, Text]]


def draw(envelope: Envelope) -> Drawing:
    canvases = [Canvas(panel) for panel in lay_out(envelope)]
    layers = {shape.layer for view in envelope.views for shape in view.shapes if not isinstance(shape, Hole)}
    legend = [(_swatch(layer), label) for layer, label in LEGEND.items() if layer in layers]
    return Drawing(
        _column([canvas for canvas in canvases if not canvas.panel.is_detail], MAIN_WIDTH),
        _column([canvas for canvas in canvases if canvas.panel.is_detail], DETAIL_WIDTH),
        legend if len(legend) > 1 else [],
    )


def _column(canvases: list["Canvas"], width: float) -> list[Picture]:
    """The views get the same left margin, so that they line up."""
    if not canvases:
        return []
    boxes = [bounds(canvas.reach) for canvas in canvases]
    left = min(box.x for box in boxes) - PADDING
    widths = [box.x + box.width + PADDING - left for box in boxes]
    pictures = []
    for canvas, box, own_width in zip(canvases, boxes, widths, strict=True):
        view = canvas.panel.view
        label = f"{view.title}: {'; '.join(canvas.texts)}" if canvas.texts else view.title
        svg = (
            f'<svg viewBox="{left:.1f} {box.y - PADDING:.1f} {own_width:.1f} {box.height + 2 * PADDING:.1f}" '
            f'role="img" aria-label="{escape(label)}">{"".join(canvas.parts)}</svg>'
        )
        pictures.append(Picture(view.title, mark_safe(svg), f"{100 * own_width / max(width, *widths):.1f}%"))
    return pictures


def _swatch(layer: Layer) -> SafeString:
    box = f'<path d="M1 1h20v8H1z" {STROKES[layer]} {FILLS[layer]}/>'
    return mark_safe(f'<svg viewBox="0 0 22 10" width="22" height="10" aria-hidden="true">{box}</svg>')


class Canvas:
    """One view in points, with y downward and the origin at the top left of its frame."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        frame = panel.frame
        self.reach = [(0.0, 0.0), (frame.width * panel.scale, frame.height * panel.scale)]
        self.parts = list(self._shapes())
        self.texts: list[str] = []
        for placed in panel.dimensions:
            self.texts.append(placed.text)
            if placed.dimension.side == "radius":
                self._radius(placed)
            else:
                self._distance(placed)

    def _at(self, point: XY) -> XY:
        frame, scale = self.panel.frame, self.panel.scale
        return (point[0] - frame.x) * scale, (frame.y + frame.height - point[1]) * scale

    def _shapes(self) -> Iterator[str]:
        """All holes share one path, because a long rail has dozens and each element slows the PDF."""
        holes = []
        for shape in self.panel.view.shapes:
            if isinstance(shape, Hole):
                holes.append(self._outline(shape))
            else:
                is_closed = isinstance(shape, Box) or (
                    isinstance(shape, Path) and shape.points[0] == shape.points[-1]
                )
                fill = FILLS.get(shape.layer, UNFILLED) if is_closed else UNFILLED
                yield f'<path d="{self._outline(shape)}" {STROKES[shape.layer]} {fill}/>'
        if holes:
            yield f'<path d="{"".join(holes)}" {STROKES["holes"]} fill="#fff"/>'

    def _outline(self, shape: Shape) -> str:
        if isinstance(shape, Hole):
            if shape.diameter:
                return self._outline(Arc(shape.centre, shape.diameter / 2))
            x, y = self._at(shape.centre)
            return _line((x - 2.2, y), (x + 2.2, y)) + _line((x, y - 2.2), (x, y + 2.2))
        if isinstance(shape, Arc):
            # In two halves, because one SVG arc cannot close a circle.
            radius = shape.radius * self.panel.scale
            start, *ends = (
                self._at(shape.point_at(shape.start_deg + shape.sweep_deg * share)) for share in (0, 0.5, 1)
            )
            return _line(start) + "".join(
                f"A{radius:.3f} {radius:.3f} 0 0 0 {x:.3f} {y:.3f}" for x, y in ends
            )
        line = _line(*map(self._at, outermost_points(shape)))
        return f"{line}z" if isinstance(shape, Box) else line

    def _distance(self, placed: PlacedDimension) -> None:
        dimension, line_mm = placed.dimension, self.panel.line_at(placed)
        is_level = dimension.side in ("above", "below")
        axis = 0 if is_level else 1

        def on_line(along_mm: float) -> XY:
            return self._at((along_mm, line_mm) if is_level else (line_mm, along_mm))

        measured = sorted((dimension.start, dimension.end), key=lambda point: point[axis])
        first, last = ends = [on_line(point[axis]) for point in measured]
        lines = [
            _line(_towards(self._at(point), end, 2), _towards(end, self._at(point), -2.5))
            for point, end in zip(measured, ends, strict=True)
        ]
        middle = on_line(placed.text_at)
        if math.dist(first, middle) + math.dist(middle, last) > math.dist(first, last) + 0.01:
            near = min(ends, key=lambda end: math.dist(end, middle))
            lines.append(_line(near, _towards(middle, near, -text_width(placed.text) / 2)))
        inward = 1 if math.dist(first, last) > 2.5 * ARROW else -1
        self._lines([*lines, _line(first, last)], _arrow(first, last, inward) + _arrow(last, first, inward))
        self.reach += [_towards(first, last, -ARROW), _towards(last, first, -ARROW)]
        self._text(placed.text, middle, 0 if is_level else -90)

    def _radius(self, placed: PlacedDimension) -> None:
        """The line stops short of the centre, which for a flat arc lies far off the sheet."""
        centre, rim = self._at(placed.dimension.start), self._at(placed.dimension.end)
        half = text_width(placed.text) / 2
        middle = _towards(rim, centre, 2 * ARROW + half)
        self._lines([_line(rim, _towards(middle, rim, -half))], _arrow(rim, centre, 1))
        angle_deg = math.degrees(math.atan2(rim[1] - centre[1], rim[0] - centre[0]))
        self._text(placed.text, middle, (angle_deg + 100) % 180 - 100)

    def _lines(self, lines: list[str], arrows: str) -> None:
        self.parts.append(f'<path d="{"".join(lines)}" stroke="{GREY}" stroke-width=".5" fill="none"/>')
        self.parts.append(f'<path d="{arrows}" fill="{GREY}"/>')

    def _text(self, text: str, at: XY, angle_deg: float) -> None:
        cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
        half = text_width(text) / 2
        self.reach += [
            (at[0] + x * cos - y * sin, at[1] + x * sin + y * cos)
            for x in (-half, half)
            for y in (0, -FONT_SIZE - 2)
        ]
        self.parts.append(
            f'<g transform="translate({at[0]:.1f} {at[1]:.1f}) rotate({angle_deg:.1f})"><text y="-3" '
            f'text-anchor="middle" font-family="Inter" font-size="{FONT_SIZE}" fill="{INK}">{escape(text)}</text></g>'
        )


def _line(*points: XY) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def _towards(start: XY, goal: XY, distance: float) -> XY:
    share = distance / (math.dist(start, goal) or 1)
    return start[0] + share * (goal[0] - start[0]), start[1] + share * (goal[1] - start[1])


def _arrow(tip: XY, other_end: XY, inward: int) -> str:
    x, y = _towards(tip, other_end, inward * ARROW)
    across_x, across_y = 0.25 * (y - tip[1]), 0.25 * (tip[0] - x)
    return _line(tip, (x + across_x, y + across_y), (x - across_x, y - across_y)) + "z"
