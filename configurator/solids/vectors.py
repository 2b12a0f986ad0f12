import math

from catalog.solids import XYZ


def dot(a: XYZ, b: XYZ) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: XYZ, b: XYZ) -> XYZ:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def plus(a: XYZ, b: XYZ, times: float = 1.0) -> XYZ:
    """a + times × b."""
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]


def scaled(a: XYZ, times: float) -> XYZ:
    return times * a[0], times * a[1], times * a[2]


def unit(a: XYZ) -> XYZ:
    length = math.hypot(*a)
    return a[0] / length, a[1] / length, a[2] / length


def towards(start: XYZ, end: XYZ) -> XYZ:
    return unit(plus(end, start, -1))
