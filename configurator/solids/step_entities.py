"""The numbered entities of an ISO 10303-21 file."""

import re
from collections.abc import Iterable

from catalog.solids import XYZ


def text(words: str) -> str:
    r"""A string that no reader can take for anything else.

    >>> print(text("l'unità\\"))
    'l''unit\X2\00E0\X0\\\'
    """

    def encoded(run: re.Match[str]) -> str:
        return "\\X2\\" + run[0].encode("utf-16-be").hex().upper() + "\\X0\\"

    return "'" + re.sub(r"[^ -~]+", encoded, words.replace("\\", "\\\\").replace("'", "''")) + "'"


def real(value: float) -> str:
    """Always with a decimal point, and never with an exponent.

    >>> real(2), real(-1e-15), real(0.25)
    ('2.', '0.', '0.25')
    """
    return f"{value:z.12f}".rstrip("0")


def listed(items: Iterable[str]) -> str:
    return f"({','.join(items)})"


def flag(value: bool) -> str:
    return ".T." if value else ".F."


class Entities:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self._directions: dict[XYZ, str] = {}

    def add(self, entity: str) -> str:
        """Returns the reference to it."""
        reference = f"#{len(self.lines) + 1}"
        self.lines.append(f"{reference}={entity};")
        return reference

    def point(self, point: XYZ) -> str:
        return self.add(f"CARTESIAN_POINT('',{listed(map(real, point))})")

    def direction(self, vector: XYZ) -> str:
        if vector not in self._directions:
            self._directions[vector] = self.add(f"DIRECTION('',{listed(map(real, vector))})")
        return self._directions[vector]

    def placement(self, origin: XYZ, axis: XYZ, across: XYZ) -> str:
        return self.add(
            f"AXIS2_PLACEMENT_3D('',{self.point(origin)},{self.direction(axis)},{self.direction(across)})"
        )
