"""What a catalogue allows a made part to deviate by."""

from dataclasses import dataclass
from typing import Literal

from calculations.checks import Note


@dataclass(frozen=True, slots=True, kw_only=True)
class Tolerance:
    """A measured deviation must lie from `least_um` to `allowed_um`; with no `least_um`, within ± `allowed_um`."""

    id: str  # also the key of its label in the family's wording
    allowed_um: float
    source: str
    least_um: float | None = None
    is_traced: bool = False  # measured at points along the whole stroke, not once
    is_inspected: bool = True  # false for what the customer's mounting must keep to
    is_optional: bool = False  # judged if it is measured, but the maker's own certificate goes without it
    is_unsigned: bool = False  # a form error such as flatness, of which only the size counts
    # Of a trace: (length in mm, µm) by which it may vary within any such length, as for a screw.
    most_variation: tuple[float, float] | None = None
    unit: str = "µm"  # of the two limits: only a hardness has another
    note: Note | None = None
    # For the chart: (length in mm, allowed µm) through the sizes made, with two points at each step.
    against_length: tuple[tuple[float, float], ...] = ()
    against: Literal["length_mm", "stroke_mm"] = "length_mm"  # what those lengths are
    at_mm: float | None = None  # this part's place among them, if that is not its own length or stroke
    is_size: bool = False  # such as a height, whose limits count from its nominal
    nominal_mm: float | None = None  # of a size, where the catalogue gives it

    @property
    def band(self) -> tuple[float, float]:
        if self.least_um is not None:
            return self.least_um, self.allowed_um
        return 0.0 if self.is_unsigned else -self.allowed_um, self.allowed_um

    @property
    def widest_um(self) -> float:
        return max(map(abs, self.band))
