"""A model as an SVG picture with no text. It is seen from near its front end, which shows the section.

Colours are attributes, not CSS, so that a PDF shows the same picture.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe

from catalog.solids import XYZ, Frame, Model, Role, Solid, at
from configurator.solids.colours import channels
from configurator.solids.faces import Face, faces
from configurator.solids.hiding import Patch, back_to_front, cut
from configurator.solids.vectors import cross, dot, plus, scaled, unit

WIDTH, HEIGHT, MARGIN = 600, 400, 18
EDGE_COLOUR, HOLE_COLOUR, EDGE_WIDTH = "#39465a", "#39465a", 1.4
FACETS = 12
TO_EYE = unit((1.0, -0.78, 0.56))
TO_LIGHT = unit((0.25, -0.5, 0.85))
SMALLEST_HOLE = 1.0  # in the picture's units
XY = tuple[float, float]
Placed = list[tuple[Role, Frame, list[Face]]]


class Camera(NamedTuple):
    eye: XYZ
    ahead: XYZ
    right: XYZ
    up: XYZ

    @classmethod
    def facing(cls, target: XYZ, to_eye: XYZ, distance_mm: float) -> "Camera":
        ahead = scaled(to_eye, -1)
        right = unit(cross(ahead, (0, 0, 1)))
        return cls(plus(target, to_eye, distance_mm), ahead, right, cross(right, ahead))

    def sees(self, point: XYZ) -> XY:
        """As tangents of the angles from its line of sight, to the right and downward."""
        ray = plus(point, self.eye, -1)
        depth_mm = dot(ray, self.ahead)
        return dot(ray, self.right) / depth_mm, -dot(ray, self.up) / depth_mm


class Window(NamedTuple):
    """The part of a camera's view that the picture shows."""

    camera: Camera
    left: float
    top: float
    scale: float

    @classmethod
    def round(cls, camera: Camera, points: Iterable[XYZ]) -> "Window":
        xs, ys = zip(*map(camera.sees, points), strict=True)
        scale = min((WIDTH - 2 * MARGIN) / (max(xs) - min(xs)), (HEIGHT - 2 * MARGIN) / (max(ys) - min(ys)))
        return cls(
            camera, (min(xs) + max(xs) - WIDTH / scale) / 2, (min(ys) + max(ys) - HEIGHT / scale) / 2, scale
        )

    def shows(self, point: XYZ) -> XY:
        x, y = self.camera.sees(point)
        return (x - self.left) * self.scale, (y - self.top) * self.scale

    def cropped(self, patches: list[Patch]) -> list[Patch]:
        eye, ahead, right, up = self.camera
        across, down = WIDTH / self.scale, HEIGHT / self.scale
        for outward in (
            plus(scaled(right, -1), ahead, self.left),
            plus(right, ahead, -self.left - across),
            plus(up, ahead, self.top),
            plus(scaled(up, -1), ahead, -self.top - down),
        ):
            patches = cut(patches, outward, dot(outward, eye))[0]
        return patches


def still(model: Model) -> SafeString:
    @cache
    def faces_of(solid: Solid) -> list[Face]:
        return faces(solid, FACETS, with_hole_walls=False)

    positions_mm = [travel.shown_mm for travel in model.travels]
    placed = [
        (role, at(ahead_mm).carry(place.frame_at(positions_mm)), faces_of(solid))
        for _name, role, solid, place, ahead_mm in model.pieces
        if ahead_mm is not None
    ]
    window = _whole(placed) if model.close_up is None else _close_up(*placed[model.close_up][1:])
    patches = list(_turned_to(window.camera.eye, placed))
    if model.close_up is not None:
        patches = window.cropped(patches)
    patches.sort(key=_area_mm2, reverse=True)
    paths = "".join(path for patch in back_to_front(patches) for path in _paths(patch, window))
    return mark_safe(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">'
        f'<g stroke="{EDGE_COLOUR}" stroke-width="{EDGE_WIDTH}" stroke-linejoin="round">{paths}</g></svg>'
    )


def _corners(frame: Frame, own: Sequence[Face]) -> list[XYZ]:
    """The first two faces are a straight solid's ends."""
    return [frame.place(corner) for face in own[:2] for corner in face.corners]


def _whole(placed: Placed) -> Window:
    """The eye stays close, so that a long rail runs away into the distance and is no hairline."""
    points = [point for _role, frame, own in placed for point in _corners(frame, own)]
    (back, front), (left, right), (bottom, top) = (
        (min(each), max(each)) for each in zip(*points, strict=True)
    )
    section_mm = max(right - left, top - bottom)
    target = (max(front - section_mm, (back + front) / 2), (left + right) / 2, (bottom + top) / 2)
    return Window.round(Camera.facing(target, TO_EYE, 4 * section_mm + 0.1 * (front - back)), points)


def _close_up(frame: Frame, own: Sequence[Face]) -> Window:
    """From behind a block, with the track running on ahead of it."""
    points = _corners(frame, own)
    size_mm = max(math.dist(points[0], point) for point in points)
    to_eye = frame.turn(unit((-1.0, -0.75, 0.85)))
    camera = Camera.facing(frame.place((0.8 * size_mm, 0, 0)), to_eye, 4.5 * size_mm)
    around = (frame.place((x * size_mm, y * size_mm, 0)) for x, y in ((-0.8, 0), (3.5, -0.9)))
    return Window.round(camera, [*points, *around])


def _turned_to(eye: XYZ, placed: Placed) -> Iterator[Patch]:
    for role, frame, own in placed:
        ray = plus(eye, frame.origin, -1)
        own_eye = (dot(ray, frame.x), dot(ray, frame.y), dot(ray, frame.z))
        for normal, corners, edges, holes in own:
            if dot(normal, own_eye) > dot(normal, corners[0]):
                turned = frame.turn(normal)
                colour = _shade(role, round(dot(turned, TO_LIGHT), 2))
                mouths = [list(map(frame.place, hole)) for hole in holes]
                yield Patch(turned, list(map(frame.place, corners)), edges, colour, mouths)


@lru_cache(maxsize=256)
def _shade(role: Role, facing: float) -> str:
    """`facing` is the cosine of the angle to the light."""
    light = 0.74 + 0.4 * facing
    return "#" + bytes(min(255, round(255 * share * light)) for share in channels(role)).hex()


def _area_mm2(patch: Patch) -> float:
    """Near enough to sort by."""
    corners = patch.corners
    return math.dist(corners[0], corners[1]) * math.dist(corners[0], corners[-1]) * (len(corners) - 3)


def _paths(patch: Patch, window: Window) -> Iterator[str]:
    points = [f"{x:.1f} {y:.1f}" for x, y in map(window.shows, patch.corners)]
    outline = f"M{'L'.join(points)}Z"
    if all(patch.edges):
        yield f'<path d="{outline}" fill="{patch.colour}"/>'
    else:
        # Its own colour on the rim closes the hairline between the two sides of a cut.
        yield f'<path d="{outline}" fill="{patch.colour}" stroke="{patch.colour}"/>'
        sides = zip(points, [*points[1:], points[0]], patch.edges, strict=True)
        if edges := "".join(f"M{start}L{end}" for start, end, is_edge in sides if is_edge):
            yield f'<path d="{edges}"/>'
    mouths = [list(map(window.shows, hole)) for hole in patch.holes]
    if holes := "".join(
        "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in mouth) + "Z"
        for mouth in mouths
        if max(math.dist(mouth[0], point) for point in mouth) > SMALLEST_HOLE
    ):
        yield f'<path d="{holes}" fill="{HOLE_COLOUR}" stroke="none"/>'
