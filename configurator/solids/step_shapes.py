"""One solid as an exact boundary: planes and cylinders, with the edges that they share."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from catalog.solids import XYZ, Bar, Frame, Rod, Solid, sides_of
from configurator.solids.openings import FaceKey, Opening, openings, side_normal
from configurator.solids.step_entities import Entities, flag, listed, real, text
from configurator.solids.vectors import plus, towards

DOWN: XYZ = (0.0, 0.0, -1.0)
SIDEWAYS: XYZ = (0.0, 1.0, 0.0)
Loop = list[tuple[str, bool]]  # edges, each with whether it is followed forward. The face lies to its left


class Vertex(NamedTuple):
    point: XYZ
    reference: str


def backward(loop: Loop) -> Loop:
    return [(edge, not is_forward) for edge, is_forward in reversed(loop)]


def solid_entity(entities: Entities, solid: Solid, name: str) -> str:
    shell = _Shell(entities)
    if isinstance(solid, Rod):
        shell.add_rod(solid)
    else:
        shell.add_bar(solid)
    closed = entities.add(f"CLOSED_SHELL('',{listed(shell.faces)})")
    return entities.add(f"MANIFOLD_SOLID_BREP({text(name)},{closed})")


class _Shell:
    def __init__(self, entities: Entities) -> None:
        self._entities = entities
        self._add = entities.add
        self.faces: list[str] = []

    def add_rod(self, rod: Rod) -> None:
        whole = Opening((0, 0, 0), (rod.length_mm, 0, 0), SIDEWAYS, rod.diameter, ("back", "front"))
        back, front = self._tube(whole, is_hollow=False)
        self._face(self._plane(whole.start, (-1, 0, 0), SIDEWAYS), backward(back))
        self._face(self._plane(whole.end, (1, 0, 0), SIDEWAYS), front)

    def add_bar(self, bar: Bar) -> None:
        mouths: dict[FaceKey, list[Loop]] = defaultdict(list)
        for opening in openings(bar):
            first, last = self._tube(opening, is_hollow=True)
            mouths[opening.faces[0]].append(first)
            mouths[opening.faces[1]].append(backward(last))

        end, count = bar.frame_at(bar.length_mm), len(bar.outline)
        backs, fronts = ([self._vertex(at.place((0, y, z))) for y, z in bar.outline] for at in (Frame(), end))
        back, front = (
            [self._line(corners[index], corners[(index + 1) % count]) for index in range(count)]
            for corners in (backs, fronts)
        )
        swept = [self._swept(bar, start, finish) for start, finish in zip(backs, fronts, strict=True)]
        for index, (start, finish) in enumerate(sides_of(bar.outline)):
            loop = [
                (back[index], True),
                (swept[(index + 1) % count], True),
                (front[index], False),
                (swept[index], False),
            ]
            if bar.bend_radius_mm and start[1] != finish[1]:
                cylinder = self._cylinder(
                    (0, -bar.bend_radius_mm, 0), DOWN, SIDEWAYS, bar.bend_radius_mm + start[0]
                )
                self._face(cylinder, loop, faces_out=finish[1] > start[1])
            else:
                plane = self._plane(backs[index].point, side_normal(start, finish), (1, 0, 0))
                self._face(plane, loop, mouths[index])
        back_loop, front_loop = ([(edge, True) for edge in edges] for edges in (back, front))
        self._face(self._plane((0, 0, 0), (-1, 0, 0), SIDEWAYS), backward(back_loop), mouths["back"])
        self._face(self._plane(end.origin, end.x, end.y), front_loop, mouths["front"])

    def _tube(self, opening: Opening, is_hollow: bool) -> tuple[Loop, Loop]:
        """In two halves, which more programs read than a whole one. Returns its rims, anticlockwise about its axis."""
        axis, across, radius = opening.axis, opening.across, opening.diameter / 2
        rims, vertices = [], []
        for centre in (opening.start, opening.end):
            near, far = (self._vertex(plus(centre, across, way * radius)) for way in (1, -1))
            circle = self._circle(centre, axis, across, radius)
            rims.append([(self._edge(near, far, circle), True), (self._edge(far, near, circle), True)])
            vertices.append((near, far))
        seams = [self._line(start, end) for start, end in zip(*vertices, strict=True)]
        cylinder = self._cylinder(opening.start, axis, across, radius)
        for half in (0, 1):
            loop = [rims[0][half], (seams[1 - half], True), (rims[1][half][0], False), (seams[half], False)]
            self._face(cylinder, backward(loop) if is_hollow else loop, faces_out=not is_hollow)
        return rims[0], rims[1]

    def _swept(self, bar: Bar, start: Vertex, end: Vertex) -> str:
        if not (radius_mm := bar.bend_radius_mm):
            return self._line(start, end)
        _x, y, z = start.point
        return self._edge(start, end, self._circle((0, -radius_mm, z), DOWN, SIDEWAYS, radius_mm + y))

    def _vertex(self, point: XYZ) -> Vertex:
        return Vertex(point, self._add(f"VERTEX_POINT('',{self._entities.point(point)})"))

    def _line(self, start: Vertex, end: Vertex) -> str:
        vector = self._add(f"VECTOR('',{self._entities.direction(towards(start.point, end.point))},1.)")
        return self._edge(start, end, self._add(f"LINE('',{self._entities.point(start.point)},{vector})"))

    def _edge(self, start: Vertex, end: Vertex, curve: str) -> str:
        return self._add(f"EDGE_CURVE('',{start.reference},{end.reference},{curve},.T.)")

    def _circle(self, centre: XYZ, axis: XYZ, across: XYZ, radius: float) -> str:
        return self._add(f"CIRCLE('',{self._entities.placement(centre, axis, across)},{real(radius)})")

    def _cylinder(self, origin: XYZ, axis: XYZ, across: XYZ, radius: float) -> str:
        return self._add(
            f"CYLINDRICAL_SURFACE('',{self._entities.placement(origin, axis, across)},{real(radius)})"
        )

    def _plane(self, origin: XYZ, normal: XYZ, across: XYZ) -> str:
        return self._add(f"PLANE('',{self._entities.placement(origin, normal, across)})")

    def _face(self, surface: str, outer: Loop, inner: Sequence[Loop] = (), faces_out: bool = True) -> None:
        """`faces_out` is whether the surface's own normal points out of the solid."""
        bounds = [
            self._bound("FACE_OUTER_BOUND", outer),
            *(self._bound("FACE_BOUND", loop) for loop in inner),
        ]
        self.faces.append(self._add(f"ADVANCED_FACE('',{listed(bounds)},{surface},{flag(faces_out)})"))

    def _bound(self, kind: str, loop: Loop) -> str:
        edges = [self._add(f"ORIENTED_EDGE('',*,*,{edge},{flag(is_forward)})") for edge, is_forward in loop]
        edge_loop = self._add(f"EDGE_LOOP('',{listed(edges)})")
        return self._add(f"{kind}('',{edge_loop},.T.)")
