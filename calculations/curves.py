"""A printed chart, as the points that staff read off it."""

from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Curve:
    points: tuple[tuple[float, float], ...] = ()

    def at(self, x: float) -> float | None:
        """Linear between points, which are sorted by x. None outside them: a chart is never extended.

        >>> Curve(((0, 1.0), (10, 2.0))).at(5), Curve(((0, 1.0), (10, 2.0))).at(11)
        (1.5, None)
        """
        if not self.points:
            return None
        for (x0, y0), (x1, y1) in pairwise(self.points):
            if x0 <= x < x1:
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        last_x, last_y = self.points[-1]
        return last_y if x == last_x else None


NO_CURVE = Curve()
