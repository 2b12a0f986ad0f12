"""A series' maker, catalogue and pattern of order codes."""

from dataclasses import dataclass
from typing import NamedTuple


class SeriesLimits(NamedTuple):
    """A maker's limits for a whole series. A part must keep these as well as those of its method."""

    max_speed_m_s: float | None = None
    max_acceleration_m_s2: float | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None


@dataclass(frozen=True, slots=True)
class Make:
    """Its texts are printed and cited. None of them changes a verdict."""

    maker: str = ""
    catalogue: str = ""
    line: str = ""
    code_pattern: str = ""
    letters: str = ""  # the series' name without its maker's
    limits: SeriesLimits | None = None

    def cite(self, place: str) -> str:
        """
        >>> Make("Acme", "Acme Slides").cite("p. 4"), Make("Acme", "Acme Slides").cite("")
        ('Acme Slides, p. 4', 'Acme Slides')
        """
        return f"{self.catalogue}, {place}" if place else self.catalogue

    def source_or(self, printed: str, own: str) -> str:
        """A method knows where its own catalogue prints a figure. A series from any other cites its own row.

        >>> Make("Acme", "Acme Slides").source_or("Other Slides, Tab. 3", own="Acme Slides, p. 4")
        'Acme Slides, p. 4'
        """
        return printed if not self.catalogue or printed.startswith(f"{self.catalogue}, ") else own


UNKNOWN_MAKE = Make()
