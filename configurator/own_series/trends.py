"""Finds the figures of a table that do not fit in with their neighbours."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

STEEPEST_POWER = 4.0  # within a size, a trend grows or falls at most as the length to this power
STEEPEST_STEP = 2.5  # and between sizes, at most so many times from one row to the next
WIDEST_BAND = 1.7  # between two neighbours that are far apart, a figure is expected this near their mean

Row = Mapping[str, Any]


class Order(NamedTuple):
    """Rows that agree in the columns `alike` are neighbours: by the column `along`, or else as they stand."""

    alike: tuple[str, ...] = ()
    along: str = ""


class Slack(NamedTuple):
    """How many times a figure may be above or below what its neighbours suggest."""

    inside: float
    at_an_end: float


RATING_IN_A_SIZE, FIGURE_IN_A_SIZE = Slack(1.35, 1.6), Slack(3.0, 3.0)
RATING_BETWEEN_SIZES, FIGURE_BETWEEN_SIZES = Slack(2.6, 2.6), Slack(4.0, 4.0)


class Point(NamedTuple):
    row: int
    x: float
    value: float


class Outlier(NamedTuple):
    row: int
    column: str
    neighbours: tuple[int, ...]  # their rows
    factor: float  # the figure over what they suggest


def outliers(rows: Sequence[Row], column: str, order: Order, is_rating: bool) -> Iterator[Outlier]:
    """A column is held closely to its trend within a size, and loosely between sizes."""
    if order.along in ("", column):
        for points in _groups(rows, column, Order(order.alike)):
            trend = _Trend(RATING_BETWEEN_SIZES if is_rating else FIGURE_BETWEEN_SIZES, None)
            yield from trend.outliers(points, column)
        return
    groups = _groups(rows, column, order)
    powers = [_power(points[0], points[-1]) if len(points) > 1 else None for points in groups]
    for place, points in enumerate(groups):
        others = [power for each, power in enumerate(powers) if each != place and power is not None]
        trend = _Trend(
            RATING_IN_A_SIZE if is_rating else FIGURE_IN_A_SIZE, statistics.median(others or [1.0])
        )
        yield from trend.outliers(points, column)
    if alone := {points[0].row for points in groups if len(points) == 1}:
        yield from (each for each in outliers(rows, column, Order(), is_rating) if each.row in alone)


def _groups(rows: Sequence[Row], column: str, order: Order) -> list[list[Point]]:
    groups = defaultdict(list)
    for index, row in enumerate(rows):
        x = row.get(order.along) if order.along else 1
        if x and x > 0 and row.get(column):
            groups[tuple(row.get(name) for name in order.alike)].append(Point(index, x, abs(row[column])))
    return [sorted(points, key=lambda point: point.x) for points in groups.values()]


def _power(one: Point, other: Point) -> float:
    """The power of x that leads from one figure to the other."""
    power = math.log(one.value / other.value) / math.log(one.x / other.x) if one.x != other.x else 0.0
    return min(max(power, -STEEPEST_POWER), STEEPEST_POWER)


def _neighbours(points: Sequence[Point], place: int) -> list[Point]:
    """One on each side, or at an end the nearest two."""
    start = max(0, min(place - 1, len(points) - 3))
    return [points[each] for each in range(start, min(start + 3, len(points))) if each != place]


class _Trend(NamedTuple):
    slack: Slack
    usual_power: float | None  # of the other sizes, for a size with two rows. None between sizes

    def outliers(self, points: Sequence[Point], column: str) -> Iterator[Outlier]:
        """An outlier makes its neighbours look wrong too, so each is taken out before the next is sought."""
        points, place = list(points), 0
        while len(points) > 1 and place < len(points):
            if self._excess(points, place) <= 1:
                place += 1
                continue
            suspects = [
                each for each in range(len(points))[place : place + 3] if self._excess(points, each) > 1
            ]
            worst = min(
                suspects, key=lambda each: (self._excess_without(points, each), -self._excess(points, each))
            )
            low, high = self._expected(points, worst)
            neighbours = tuple(each.row for each in _neighbours(points, worst))
            yield Outlier(points[worst].row, column, neighbours, points[worst].value / math.sqrt(low * high))
            del points[worst]
            place = max(0, place - 1)

    def _excess(self, points: Sequence[Point], place: int) -> float:
        """Over 1 for a figure that is out of line."""
        low, high = self._expected(points, place)
        slack = self.slack.inside if 0 < place < len(points) - 1 else self.slack.at_an_end
        return max(points[place].value / high, low / points[place].value) / slack

    def _excess_without(self, points: Sequence[Point], place: int) -> float:
        """What is left around a figure once it is taken out."""
        rest = [*points[:place], *points[place + 1 :]]
        around = range(len(rest))[max(0, place - 2) : place + 2] if len(rest) > 1 else ()
        return max([1.0, *(self._excess(rest, each) for each in around)])

    def _expected(self, points: Sequence[Point], place: int) -> tuple[float, float]:
        """Between its two neighbours; at an end, between the nearest one and where their trend leads."""
        neighbours = _neighbours(points, place)
        if 0 < place < len(points) - 1:
            low, high = sorted(each.value for each in neighbours)
            mean = math.sqrt(low * high)
            return max(low, mean / WIDEST_BAND), min(high, mean * WIDEST_BAND)
        near, *far = neighbours if place == 0 else reversed(neighbours)
        led_to = near.value * self._growth(points[place], near, far[0] if far else None)
        return min(near.value, led_to), max(near.value, led_to)

    def _growth(self, end: Point, near: Point, far: Point | None) -> float:
        if self.usual_power is not None:
            return float((end.x / near.x) ** (_power(near, far) if far else self.usual_power))
        if far is None:
            return STEEPEST_STEP if end.row > near.row else 1 / STEEPEST_STEP
        return min(max(near.value / far.value, 1 / STEEPEST_STEP), STEEPEST_STEP)
