"""Units as people type them, converted to the unit of the field."""

import math
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.display.text import Text
from configurator.intake.unit_kinds import KINDS
from configurator.intake.unit_words import Either, as_printed, spelling


class UnknownUnit(ValueError):
    pass


class WrongKindOfUnit(ValueError):
    pass


class TwoMeanings(UnknownUnit):
    def __init__(self, typed: str, meanings: Either) -> None:
        super().__init__(typed)
        self.meanings = meanings

    @property
    def message(self) -> str:
        text = _("“%(typed)s” can mean %(one)s or %(other)s. Write which you mean.")
        return text % {"typed": as_printed(str(self)), **self.meanings._asdict()}


class Unit(NamedTuple):
    size: float  # in the field's unit
    zero: float = 0
    note: Text = ""
    is_slope: bool = False

    def to_field(self, value: float) -> float:
        if math.isclose(self.size, 1) and not (self.zero or self.is_slope):
            return value
        return tidy(
            math.degrees(math.atan(value * self.size)) if self.is_slope else value * self.size + self.zero
        )


def tidy(value: float) -> float:
    """Without the noise of floating point, which would show in a link."""
    return float(f"{round(value, 12):.10g}")


def convert(value: float, typed_unit: str, field_unit: str) -> float:
    """
    >>> convert(28, "in", "mm"), convert(15, "m/min", "m/s"), convert(212, "°F", "°C")
    (711.2, 0.25, 100.0)
    >>> round(convert(1.2, "kN", "kg"), 2), convert(2, "lb", "oz")
    (122.37, 32.0)
    """
    if typed_unit in ("", field_unit):
        return value
    if field_unit in KINDS:
        return find_unit(typed_unit, field_unit).to_field(value)
    for kind in KINDS:
        if isinstance(wanted := _listed_unit(field_unit, kind), Unit):
            typed = find_unit(typed_unit, kind)
            return tidy((value * typed.size + typed.zero - wanted.zero) / wanted.size)
    raise WrongKindOfUnit(typed_unit)


def find_unit(typed: str, kind: str) -> Unit:
    """`kind` is a key of `KINDS`."""
    found = _listed_unit(typed, kind)
    if isinstance(found, Either):
        raise TwoMeanings(typed, found)
    if found is None:
        is_known = any(_listed_unit(typed, other) for other in KINDS)
        raise WrongKindOfUnit(typed) if is_known else UnknownUnit(typed)
    return found


def is_listed(typed: str, kind: str) -> bool:
    return _listed_unit(typed, kind) is not None


@lru_cache(maxsize=1024)
def _listed_unit(typed: str, kind: str) -> Unit | Either | None:
    key, field = spelling(typed), KINDS[kind]
    for form in field.forms:
        size = form.size_of(key)
        if isinstance(size, Either):
            return size
        if size is not None:
            return Unit(size if form.is_slope else size / field.size, form.zero, form.note, form.is_slope)
    return None
