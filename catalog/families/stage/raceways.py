"""Two facing V grooves, and what rolls between them."""

import math
from collections.abc import Iterator
from typing import NamedTuple, Self

from django.utils.translation import gettext as _

from catalog.solids import YZ, Frame, Piece, Place, Rod, at, bar, drilled, rectangle

END_ELEMENTS = 7  # drawn at each end of a cage
DIAGONAL = math.sqrt(0.5)


class Raceway(NamedTuple):
    """Centred on (y, z), in a gap between two faces that are `height_mm` high."""

    y: float
    z: float
    gap_mm: float
    element_mm: float
    height_mm: float

    @classmethod
    def between(
        cls,
        first_y: float,
        last_y: float,
        low_z: float,
        high_z: float,
        element_mm: float | None,
        wall_mm: float,
    ) -> Self:
        """The element is drawn smaller where it would not fit the faces, or the walls behind them."""
        height_mm = high_z - low_z
        drawn_mm = min(element_mm or height_mm, 0.52 * height_mm, wall_mm)
        return cls((first_y + last_y) / 2, (low_z + high_z) / 2, last_y - first_y, drawn_mm, height_mm)

    def mirrored(self) -> Self:
        return self._replace(y=-self.y)

    def grooved(self, back_y: float, low_z: float, high_z: float) -> list[YZ]:
        """The outline of a bar from its back to this raceway. It starts and ends at the back, low first."""
        way = math.copysign(1, back_y - self.y)
        face_y, reach_mm = self.y + way * self.gap_mm / 2, 1.02 * DIAGONAL * self.element_mm
        opening_mm = reach_mm - self.gap_mm / 2
        groove = [
            (face_y, self.z - opening_mm),
            (self.y + way * reach_mm, self.z),
            (face_y, self.z + opening_mm),
        ]
        return [
            (back_y, low_z),
            (face_y, low_z),
            *groove * (opening_mm > 0.01),
            (face_y, high_z),
            (back_y, high_z),
        ]

    def ball_row(self, length_mm: float, place: Place) -> Piece:
        frame = place.frame.carry(at(0, self.y, self.z))
        return Piece(
            _("Row of balls"), "rolling", Rod(self.element_mm, length_mm), place._replace(frame=frame)
        )

    def cage(
        self, length_mm: float, pitch_mm: float, has_balls: bool, place: Place, ahead_mm: float | None
    ) -> Iterator[Piece]:
        """A strip with a pocket for each element. Rollers cross by turns, and a ball is drawn as a disc.

        A picture pulls it out by `ahead_mm`.
        """
        element_mm = min(self.element_mm, pitch_mm / 1.55) if pitch_mm else self.element_mm
        count = int(length_mm / max(pitch_mm, 1.55 * element_mm))
        drawn = sorted({*range(count)[:END_ELEMENTS], *range(count)[-END_ELEMENTS:]})
        stations_mm = {index: (index + 0.5) * length_mm / count for index in drawn}
        half_y, half_z = min(self.gap_mm, element_mm / 2) / 4, 0.85 * element_mm
        strip = bar(rectangle(self.y - half_y, self.y + half_y, self.z - half_z, self.z + half_z), length_mm)
        strip = drilled(strip, "y", [(x_mm, self.z) for x_mm in stations_mm.values()], 1.43 * element_mm)
        yield Piece(_("Cage"), "middle", strip, place, ahead_mm)
        name, element = (
            _("Ball") if has_balls else _("Roller"),
            Rod(element_mm, (0.4 if has_balls else 0.98) * element_mm),
        )
        for index, x_mm in stations_mm.items():
            y, z = (1.0, 0.0) if has_balls else (DIAGONAL, DIAGONAL * (-1) ** index)
            crossed = Frame((x_mm, self.y, self.z), (0.0, y, z), (0.0, -z, y), (1.0, 0.0, 0.0))
            frame = place.frame.carry(crossed).carry(at(-element.length_mm / 2))
            is_seen = index >= count - END_ELEMENTS
            yield Piece(name, "rolling", element, place._replace(frame=frame), ahead_mm if is_seen else None)
