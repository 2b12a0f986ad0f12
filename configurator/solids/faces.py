"""A solid as flat faces, for the still picture and the view on the page."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from catalog.solids import XYZ, Bar, Frame, Rod, Solid, sides_of
from configurator.solids.openings import FaceKey, Opening, openings, side_normal
from configurator.solids.vectors import cross, plus, scaled, unit

BEND_STEP_DEG = 3
RIMS_ONLY = (True, False, True, False)


class Face(NamedTuple):
    """Anticlockwise from outside. `edges` says of each side whether it is a real edge, not a facet's."""

    normal: XYZ
    corners: Sequence[XYZ]
    edges: Sequence[bool]
    holes: Sequence[Sequence[XYZ]] = ()


def faces(solid: Solid, facets: int, with_hole_walls: bool) -> list[Face]:
    """A circle becomes a polygon of `facets` sides."""
    if isinstance(solid, Rod):
        whole = Opening((0, 0, 0), (solid.length_mm, 0, 0), (0, 1, 0), solid.diameter, ("back", "front"))
        back, front = _rims(whole, facets)
        return [_flat((-1, 0, 0), back[::-1]), _flat((1, 0, 0), front), *_tube(back, front)]
    mouths: dict[FaceKey, list[list[XYZ]]] = defaultdict(list)
    walls: list[Face] = []
    for opening in openings(solid):
        first, last = _rims(opening, facets)
        mouths[opening.faces[0]].append(first)
        mouths[opening.faces[1]].append(last)
        if with_hole_walls:
            walls += _tube(last, first)
    return [*_skin(solid, mouths), *walls]


def _flat(normal: XYZ, corners: Sequence[XYZ], holes: Sequence[Sequence[XYZ]] = ()) -> Face:
    return Face(normal, corners, (True,) * len(corners), holes)


def _rims(opening: Opening, facets: int) -> tuple[list[XYZ], list[XYZ]]:
    radius, across, third = opening.diameter / 2, opening.across, cross(opening.axis, opening.across)
    angles = [math.tau * index / facets for index in range(facets)]
    spokes = [plus(scaled(across, math.cos(angle)), third, math.sin(angle)) for angle in angles]
    return [plus(opening.start, each, radius) for each in spokes], [
        plus(opening.end, each, radius) for each in spokes
    ]


def _tube(first: Sequence[XYZ], last: Sequence[XYZ]) -> Iterator[Face]:
    for index in range(len(first)):
        yield _facet((first[index - 1], first[index], last[index], last[index - 1]), RIMS_ONLY)


def _facet(corners: Sequence[XYZ], edges: Sequence[bool]) -> Face:
    return Face(
        unit(cross(plus(corners[1], corners[0], -1), plus(corners[3], corners[0], -1))), corners, edges
    )


def _skin(bar: Bar, mouths: dict[FaceKey, list[list[XYZ]]]) -> Iterator[Face]:
    turn_deg = math.degrees(bar.length_mm / bar.bend_radius_mm) if bar.bend_radius_mm else 0
    steps = max(1, math.ceil(turn_deg / BEND_STEP_DEG))
    frames: list[Frame] = [bar.frame_at(bar.length_mm * step / steps) for step in range(steps + 1)]
    paths = [[frame.place((0, y, z)) for frame in frames] for y, z in bar.outline]
    yield _flat((-1, 0, 0), [path[0] for path in reversed(paths)], mouths["back"])
    yield _flat(frames[-1].x, [path[-1] for path in paths], mouths["front"])
    for index, (start, end) in enumerate(sides_of(bar.outline)):
        first, last = paths[index], paths[(index + 1) % len(paths)]
        if not turn_deg or start[1] == end[1]:
            yield _flat(side_normal(start, end), [*last, *reversed(first)], mouths[index])
            continue
        for step, ((a, d), (b, c)) in enumerate(zip(pairwise(first), pairwise(last), strict=True)):
            yield _facet((a, b, c, d), (step == 0, True, step == steps - 1, True))
