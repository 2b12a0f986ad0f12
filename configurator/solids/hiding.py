"""Flat patches in an order for painting, so that each covers only what lies behind it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalog.solids import XYZ
from configurator.solids.vectors import dot, plus

ON_PLANE_MM = 1e-4


class Patch(NamedTuple):
    """A face that is turned to the eye, or what a cut has left of it. Its holes are painted over it."""

    normal: XYZ
    corners: Sequence[XYZ]
    edges: Sequence[bool]
    colour: str
    holes: Sequence[Sequence[XYZ]] = ()


def back_to_front(patches: Sequence[Patch]) -> Iterator[Patch]:
    """A binary space partition. Put large patches first: only later ones are cut."""
    waiting = [list(patches)]
    while waiting:
        first, *others = waiting.pop()
        if not others:
            yield first
            continue
        behind, before = cut(others, first.normal, dot(first.normal, first.corners[0]))
        waiting += filter(None, (before, [first], behind))


def cut(patches: Sequence[Patch], normal: XYZ, offset_mm: float) -> tuple[list[Patch], list[Patch]]:
    """What lies behind a plane or in it, and what lies before it."""
    behind, before, (a, b, c) = [], [], normal
    for patch in patches:
        heights = [a * x + b * y + c * z - offset_mm for x, y, z in patch.corners]
        if max(heights) < ON_PLANE_MM:
            behind.append(patch)
        elif min(heights) > -ON_PLANE_MM:
            before.append(patch)
        else:
            behind.append(_above(patch, (-a, -b, -c), -offset_mm))
            before.append(_above(patch, normal, offset_mm))
    return behind, before


def _above(patch: Patch, normal: XYZ, offset_mm: float) -> Patch:
    holes = (_clipped(hole, [False] * len(hole), normal, offset_mm)[0] for hole in patch.holes)
    corners, edges = _clipped(patch.corners, patch.edges, normal, offset_mm)
    return patch._replace(corners=corners, edges=edges, holes=list(filter(None, holes)))


def _clipped(
    corners: Sequence[XYZ], edges: Sequence[bool], normal: XYZ, offset_mm: float
) -> tuple[list[XYZ], list[bool]]:
    """Sutherland and Hodgman's method. The sides that the cut makes are no edges."""
    heights = [dot(normal, corner) - offset_mm for corner in corners]
    kept, kept_edges = [], []
    for index, (start, height, is_edge) in enumerate(zip(corners, heights, edges, strict=True)):
        following = (index + 1) % len(corners)
        if height >= 0:
            kept.append(start)
            kept_edges.append(is_edge)
        if (height >= 0) != (heights[following] >= 0):
            share = height / (height - heights[following])
            kept.append(plus(start, plus(corners[following], start, -1), share))
            kept_edges.append(is_edge and height < 0)
    return kept, kept_edges
