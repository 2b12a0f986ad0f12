"""The space that a part takes, as flat views in millimetres with y upward. Only what the tables state."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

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


class Hole(NamedTuple):
    """With no diameter, only its centre is marked."""

    centre: XY
    diameter: float | None = None


class Dimension(NamedTuple):
    """The distance between two points, written beside the view. Higher tiers lie further out.

    A `radius` runs from the centre, `start`, to a point on the arc.
    """

    start: XY
    end: XY
    side: Literal["above", "below", "left", "right", "radius"]
    tier: int = 1


Shape = Box | Path | Arc | Hole


@dataclass(frozen=True)
class View:
    title: str
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...]


@dataclass(frozen=True)
class Envelope:
    views: tuple[View, ...]
    source: str
    notes: tuple[str, ...] = ()  # what is left out, or provisional
