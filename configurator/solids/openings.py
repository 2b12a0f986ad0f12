"""Where a bar's holes and bores lie, for the STEP file and the mesh alike."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from catalog.solids import XYZ, YZ, Bar
from configurator.solids.vectors import towards, unit

FaceKey = int | Literal["back", "front"]  # a side of the outline, or an end


class Opening(NamedTuple):
    """A cylinder from one face to another. `across` is a unit vector square to it."""

    start: XYZ
    end: XYZ
    across: XYZ
    diameter: float
    faces: tuple[FaceKey, FaceKey]

    @property
    def axis(self) -> XYZ:
        return towards(self.start, self.end)


def openings(solid: Bar) -> Iterator[Opening]:
    for along_mm, (start, end), sides, diameter in solid.holes:
        frame = solid.frame_at(along_mm)
        yield Opening(frame.place((0, *start)), frame.place((0, *end)), frame.x, diameter, sides)
    for y, z, diameter in solid.bores:
        yield Opening((0, y, z), (solid.length_mm, y, z), (0, 1, 0), diameter, ("back", "front"))


def side_normal(start: YZ, end: YZ) -> XYZ:
    """Out of the bar, at its back end."""
    return unit((0.0, end[1] - start[1], start[0] - end[0]))
