"""Where an envelope's views and dimensions go, in points of a sheet. The SVG and the DXF both follow it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from catalog.envelope import Box, Dimension, Envelope, View, bounds
from configurator.display.quantities import number

FONT_SIZE = 10.5
CHARACTER_WIDTH = 0.6 * FONT_SIZE
ARROW = 6.0
ROW = 18.0  # between dimension lines
MAIN_WIDTH, MAIN_HEIGHT, DETAIL_WIDTH, DETAIL_HEIGHT = 560.0, 360.0, 200.0, 130.0
LEAST_MAIN_SIZE = 140.0  # a compact view that would be smaller than this is enlarged as a detail
DIGITS = 6

Span = tuple[float, float]


class PlacedDimension(NamedTuple):
    """`row` counts outward from 1. `text_at` is the middle of the text along the line, in millimetres."""

    dimension: Dimension
    text: str
    row: int
    text_at: float


@dataclass(frozen=True)
class Panel:
    view: View
    frame: Box  # round the shapes and the points that are measured, in millimetres
    scale: float  # points for each millimetre
    is_detail: bool

    @property
    def dimensions(self) -> Iterator[PlacedDimension]:
        """Places each dimension in the row that its `tier` asks for, or further out if it would overlap
        another.
        """
        taken: dict[tuple[str, int], list[Span]] = defaultdict(list)
        for dimension in sorted(
            self.view.dimensions, key=lambda each: (each.tier, -round(each.length_mm, 2))
        ):
            if dimension.length_mm < 0.005:
                continue
            text = dimension_text(dimension)
            if dimension.side == "radius":
                yield PlacedDimension(dimension, text, 0, 0.0)
                continue
            row = dimension.tier
            while not (place := self._free_place(dimension, text, taken[dimension.side, row])):
                row += 1
            text_at, span = place
            taken[dimension.side, row].append(span)
            yield PlacedDimension(dimension, text, row, text_at)

    def _free_place(self, dimension: Dimension, text: str, taken: list[Span]) -> tuple[float, Span] | None:
        """A text that does not fit between the arrows goes beside them."""
        axis = 0 if dimension.side in ("above", "below") else 1
        low, high = sorted((dimension.start[axis], dimension.end[axis]))
        needed = (text_width(text) + ARROW / 2) / self.scale
        if needed <= high - low:
            places = [((low + high) / 2, (low, high))]
        else:
            aside = needed + ARROW / self.scale
            places = [
                (high + aside - needed / 2, (low, high + aside)),
                (low - aside + needed / 2, (low - aside, high)),
            ]
        # Prefer the place where the fewest extension lines cross the text.
        crossings = [
            point[axis]
            for other in self.view.dimensions
            if other.side == dimension.side
            for point in (other.start, other.end)
        ]
        places.sort(key=lambda place: sum(abs(at - place[0]) < needed / 2 for at in crossings))
        for text_at, span in places:
            if all(span[1] <= start + 1e-6 or end <= span[0] + 1e-6 for start, end in taken):
                return text_at, span
        return None

    def line_at(self, placed: PlacedDimension) -> float:
        """The y of a level dimension line, or the x of an upright one, in millimetres."""
        frame, side = self.frame, placed.dimension.side
        # Text stands above or left of its line, so on the other two sides it needs room next to the view.
        gap = (ROW * placed.row + (4 if side in ("below", "right") else -4)) / self.scale
        return {
            "above": frame.y + frame.height + gap,
            "below": frame.y - gap,
            "left": frame.x - gap,
            "right": frame.x + frame.width + gap,
        }[side]


def text_width(text: str) -> float:
    return CHARACTER_WIDTH * len(text)


def dimension_text(dimension: Dimension) -> str:
    """In millimetres for every visitor, as the parts are made."""
    text = number(round(dimension.length_mm / dimension.pitches, 2), DIGITS)
    if dimension.side == "radius":
        return f"R {text}"
    return f"{dimension.pitches} × {text}" if dimension.pitches > 1 else text


def lay_out(envelope: Envelope) -> list[Panel]:
    """The main views share one scale, so that they can be compared. Each detail has its own."""
    framed = [(view, _frame(view)) for view in envelope.views]
    widest_mm = max(frame.width for _view, frame in framed)
    longest_mm = max(max(frame.width, frame.height) for _view, frame in framed)
    room = MAIN_WIDTH - max(_margins(view, "left", "right") for view in envelope.views)

    def is_detail(frame: Box) -> bool:
        is_compact = frame.width < 6 * frame.height
        return is_compact and max(frame.width, frame.height) * room / longest_mm < LEAST_MAIN_SIZE

    main_height_mm = sum(frame.height for _view, frame in framed if not is_detail(frame))
    main_scale = _fit(room, widest_mm, MAIN_HEIGHT, main_height_mm)
    panels = []
    for view, frame in framed:
        scale = main_scale
        if is_detail(frame):
            width = DETAIL_WIDTH - _margins(view, "left", "right")
            scale = _fit(width, frame.width, DETAIL_HEIGHT, frame.height)
        panels.append(Panel(view, frame, scale, is_detail(frame)))
    return panels


def _fit(width: float, width_mm: float, height: float, height_mm: float) -> float:
    return 1 / max(width_mm / width, height_mm / height)


def _frame(view: View) -> Box:
    x, y, width, height, _layer = view.extents
    distances = (dimension for dimension in view.dimensions if dimension.side != "radius")
    measured = (point for dimension in distances for point in (dimension.start, dimension.end))
    return bounds([(x, y), (x + width, y + height), *measured])


def _margins(view: View, *sides: str) -> float:
    tiers = (max((each.tier for each in view.dimensions if each.side == side), default=0) for side in sides)
    return sum(ROW * min(tier, 3) + 10 for tier in tiers)
