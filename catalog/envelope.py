"""The space that a part takes, as flat views in millimetres with y upward. Only what the tables state."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from django.utils.translation import gettext as _

XY = tuple[float, float]
Layer = Literal["fixed", "moving", "extended", "holes", "centre"]  # `extended` is drawn dashed


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    layer: Layer = "fixed"


class Path(NamedTuple):
    points: tuple[XY, ...]
    layer: Layer = "fixed"


class Arc(NamedTuple):
    """Anticlockwise from `start_deg`. A whole turn is a circle."""

    centre: XY
    radius: float
    start_deg: float = 0.0
    end_deg: float = 360.0
    layer: Layer = "fixed"

    @property
    def sweep_deg(self) -> float:
        return (self.end_deg - self.start_deg) % 360 or 360.0

    def point_at(self, angle_deg: float) -> XY:
        angle = math.radians(angle_deg)
        return self.centre[0] + self.radius * math.cos(angle), self.centre[1] + self.radius * math.sin(angle)


class Hole(NamedTuple):
    """With no diameter, only its centre is marked."""

    centre: XY
    diameter: float | None = None


class Dimension(NamedTuple):
    """The distance between two points, written beside the view. Higher tiers lie further out.

    A `radius` runs from the centre, `start`, to a point on the arc. A distance of several equal `pitches`
    is written as their count times one pitch.
    """

    start: XY
    end: XY
    side: Literal["above", "below", "left", "right", "radius"]
    tier: int = 1
    pitches: int = 1

    @property
    def length_mm(self) -> float:
        if self.side == "radius":
            return math.dist(self.start, self.end)
        axis = 0 if self.side in ("above", "below") else 1
        return abs(self.end[axis] - self.start[axis])


Shape = Box | Path | Arc | Hole


def outermost_points(shape: Shape) -> tuple[XY, ...]:
    """Points whose bounds are the shape's. Those of a box are its corners in order."""
    match shape:
        case Box(x, y, width, height):
            return (x, y), (x + width, y), (x + width, y + height), (x, y + height)
        case Path(points):
            return points
        case Arc(start_deg=start_deg, end_deg=end_deg):
            crossed = (angle for angle in (0, 90, 180, 270) if (angle - start_deg) % 360 <= shape.sweep_deg)
            return tuple(map(shape.point_at, (start_deg, end_deg, *crossed)))
        case Hole((x, y), diameter):
            radius = (diameter or 0) / 2
            return (x - radius, y - radius), (x + radius, y + radius)


def bounds(points: Iterable[XY]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))


@dataclass(frozen=True)
class View:
    title: str
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...]

    @property
    def extents(self) -> Box:
        return bounds(point for shape in self.shapes for point in outermost_points(shape))


@dataclass(frozen=True)
class Envelope:
    views: tuple[View, ...]
    source: str
    notes: tuple[str, ...] = ()  # what is left out, or provisional


def section_view(width_mm: float, height_mm: float, hole_heights_mm: Sequence[float] = ()) -> View:
    """A rectangular section, with a centre line for each row of holes."""
    lines = [Path(((0, y), (width_mm, y)), "centre") for y in hole_heights_mm]
    dimensions = [
        Dimension((0, height_mm), (width_mm, height_mm), "above"),
        Dimension((0, 0), (0, height_mm), "left"),
    ]
    for low, high in pairwise([0, *hole_heights_mm]):
        dimensions.append(Dimension((width_mm, low), (width_mm, high), "right"))
    return View(_("Section"), (Box(0, 0, width_mm, height_mm), *lines), tuple(dimensions))


def centre_lines(places_mm: Iterable[float], height_mm: float) -> list[Path]:
    """Upright lines across a view, one at each x."""
    return [Path(((x, 0), (x, height_mm)), "centre") for x in places_mm]


def read_holes_note() -> str:
    return _(
        "Hole centres are read from the tables’ spacings, without the maker’s drawing. "
        "Confirm them before drilling."
    )
