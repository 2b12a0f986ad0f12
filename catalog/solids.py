"""A part as solids, in millimetres: x runs along the travel, y sideways and z out of the mounting face.

Every solid is one section swept along a line or an arc, so a STEP file, a mesh and a still need no CAD kernel.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from django.utils.translation import gettext as _

from calculations.methods.curved.track import Pose, Track

YZ = tuple[float, float]
XYZ = tuple[float, float, float]
Role = Literal["fixed", "middle", "moving", "rolling", "fitting"]  # decides the colour
THINNEST_WALL_MM = 0.05  # beside a hole


class Frame(NamedTuple):
    """An origin and three unit axes."""

    origin: XYZ = (0.0, 0.0, 0.0)
    x: XYZ = (1.0, 0.0, 0.0)
    y: XYZ = (0.0, 1.0, 0.0)
    z: XYZ = (0.0, 0.0, 1.0)

    def turn(self, vector: XYZ) -> XYZ:
        (a, b, c), (_origin, x, y, z) = vector, self
        return a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]

    def place(self, point: XYZ) -> XYZ:
        (x, y, z), origin = self.turn(point), self.origin
        return origin[0] + x, origin[1] + y, origin[2] + z

    def carry(self, inner: "Frame") -> "Frame":
        """A frame that is given in this one."""
        return Frame(self.place(inner.origin), self.turn(inner.x), self.turn(inner.y), self.turn(inner.z))


def at(x_mm: float = 0.0, y_mm: float = 0.0, z_mm: float = 0.0) -> Frame:
    return Frame((x_mm, y_mm, z_mm))


def at_pose(pose: Pose) -> Frame:
    cos, sin = math.cos(math.radians(pose.heading_deg)), math.sin(math.radians(pose.heading_deg))
    return Frame((pose.x, pose.y, 0.0), (cos, sin, 0.0), (-sin, cos, 0.0))


class Circle(NamedTuple):
    y: float
    z: float
    diameter: float


class Hole(NamedTuple):
    """Across the sweep, from one side of the outline to another. Side i runs from corner i to the next."""

    along_mm: float
    ends: tuple[YZ, YZ]
    sides: tuple[int, int]
    diameter: float


class Bar(NamedTuple):
    """An anticlockwise outline, swept from x = 0. Bores run along it.

    With `bend_radius_mm` it turns clockwise, by half a turn at most. Its sides must then be level or upright,
    and its holes upright.
    """

    outline: tuple[YZ, ...]
    length_mm: float
    holes: tuple[Hole, ...] = ()
    bores: tuple[Circle, ...] = ()
    bend_radius_mm: float = 0.0

    def frame_at(self, along_mm: float) -> Frame:
        if not (radius_mm := self.bend_radius_mm):
            return at(along_mm)
        angle = along_mm / radius_mm
        x_mm, y_mm = radius_mm * math.sin(angle), radius_mm * (math.cos(angle) - 1)
        return at_pose(Pose(x_mm, y_mm, -math.degrees(angle)))


class Rod(NamedTuple):
    """A cylinder on the x axis, from x = 0."""

    diameter: float
    length_mm: float


Solid = Bar | Rod


def bar(points: Iterable[YZ], length_mm: float) -> Bar:
    """The points may run either way round, and may repeat or lie in line."""
    corners = [(round(y, 6), round(z, 6)) for y, z in points]
    corners = [corner for index, corner in enumerate(corners) if corner != corners[index - 1]]
    kept = [
        b
        for a, b, c in zip([corners[-1], *corners], corners, [*corners[1:], corners[0]], strict=False)
        if abs((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])) > 1e-9
    ]
    area = sum(a[0] * b[1] - b[0] * a[1] for a, b in sides_of(kept))
    return Bar(tuple(kept if area > 0 else reversed(kept)), length_mm)


def sides_of(outline: Sequence[YZ]) -> list[tuple[YZ, YZ]]:
    return list(zip(outline, [*outline[1:], outline[0]], strict=True))


def rectangle(y0: float, y1: float, z0: float, z1: float) -> list[YZ]:
    return [(y0, z0), (y1, z0), (y1, z1), (y0, z1)]


def symmetric(half: Sequence[YZ]) -> list[YZ]:
    """One half of an outline, and its mirror image in y."""
    return [*half, *((-y, z) for y, z in reversed(half))]


def drilled(
    solid: Bar, direction: Literal["y", "z"], places_mm: Iterable[tuple[float, float]], diameter: float
) -> Bar:
    """With a through hole at each place (along, across). One that would break out of the bar is left out."""
    holes, reach_mm = list(solid.holes), diameter / 2 + THINNEST_WALL_MM
    through = "yz".index(direction)
    drilled_mm: list[tuple[float, float]] = []
    for along_mm, across_mm in places_mm:
        is_clear = all(math.dist((along_mm, across_mm), other) > 2 * reach_mm for other in drilled_mm)
        if is_clear and reach_mm < along_mm < solid.length_mm - reach_mm:
            drilled_mm.append((along_mm, across_mm))
            walls = _walls(solid.outline, through, across_mm, reach_mm)
            for (first_mm, first), (last_mm, last) in zip(walls[::2], walls[1::2], strict=True):
                if through:
                    ends = (across_mm, first_mm), (across_mm, last_mm)
                else:
                    ends = (first_mm, across_mm), (last_mm, across_mm)
                holes.append(Hole(along_mm, ends, (first, last), diameter))
    return solid._replace(holes=tuple(holes))


def _walls(outline: Sequence[YZ], through: int, across_mm: float, reach_mm: float) -> list[tuple[float, int]]:
    """Where a drill meets each side, in order. Empty unless it meets all of them squarely and whole."""
    walls = []
    for index, (start, end) in enumerate(sides_of(outline)):
        low_mm, high_mm = sorted((start[1 - through], end[1 - through]))
        if low_mm < across_mm + reach_mm and high_mm > across_mm - reach_mm:
            if (
                start[through] != end[through]
                or low_mm > across_mm - reach_mm
                or high_mm < across_mm + reach_mm
            ):
                return []
            walls.append((start[through], index))
    return sorted(walls)


class Shift(NamedTuple):
    """A straight move by `per_mm` for each millimetre of one of the model's travels."""

    per_mm: XYZ = (1.0, 0.0, 0.0)
    travel: int = 0

    def frame_at(self, position_mm: float) -> Frame:
        return at(*(position_mm * share for share in self.per_mm))


class Ride(NamedTuple):
    """A move along a track, from `start_mm` on it."""

    track: Track
    start_mm: float
    travel: int = 0

    def frame_at(self, position_mm: float) -> Frame:
        return at_pose(self.track.pose(self.start_mm + position_mm))


Motion = Shift | Ride


def along(share: float) -> tuple[Motion, ...]:
    """The motion of a piece that goes this share of the stroke."""
    return (Shift((share, 0.0, 0.0)),) if share else ()


class Place(NamedTuple):
    """A frame, and the motions that carry it. The first motion carries the others."""

    frame: Frame = Frame()
    motions: tuple[Motion, ...] = ()

    def frame_at(self, positions_mm: Sequence[float]) -> Frame:
        frame = self.frame
        for motion in reversed(self.motions):
            frame = motion.frame_at(positions_mm[motion.travel]).carry(frame)
        return frame


class Piece(NamedTuple):
    name: str
    role: Role
    solid: Solid
    place: Place = Place()
    # A picture draws it this far ahead of its place, where it would be hidden. None leaves it out.
    pictured_ahead_mm: float | None = 0.0


class Travel(NamedTuple):
    """The positions that a part can take: `rest_mm` in its file, and `shown_mm` in its picture."""

    least_mm: float
    most_mm: float
    rest_mm: float
    shown_mm: float
    axis: str = ""  # in a system: x, y or z


class Outer(NamedTuple):
    """The box round a part at rest. `estimates` has a sentence for each size that the catalogue lacks."""

    height_mm: float
    width_mm: float
    length_mm: float
    estimates: tuple[str, ...] = ()
    remark: str = ""  # where the three sizes alone would mislead


@dataclass(frozen=True)
class Model:
    pieces: tuple[Piece, ...]
    travels: tuple[Travel, ...]
    load: Place  # the origin that an application measures its centre of gravity from
    notes: tuple[str, ...] = ()  # what is estimated, or left out
    # Where the pieces stand in the application, once for each rail or side of a set. They may be mirrored.
    copies: tuple[Frame, ...] = (Frame(),)
    close_up: int | None = None  # the piece that a picture shows, where the whole would be a hairline

    @property
    def statement(self) -> list[str]:
        """What every showing of the model must say."""
        schematic = _(
            "Outer sizes and stated holes are the catalogue’s. Everything else is schematic, and no basis for manufacture."
        )
        return [schematic, *self.notes]
