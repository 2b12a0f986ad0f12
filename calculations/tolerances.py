"""What a catalogue allows a made part to deviate by."""

from dataclasses import dataclass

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
    note: Note | None = None
    # For the chart: (length in mm, allowed µm) through the sizes made, with two points at each step.
    against_length: tuple[tuple[float, float], ...] = ()
