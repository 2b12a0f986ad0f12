"""Units as people type them, converted to the unit of the field."""

import operator
import re
from functools import cache, lru_cache, reduce
from typing import Any

from calculations.loads import GRAVITY_M_S2

# Whatever their case: in pint, "MM" is a megamolar and "KG" a kilogauss.
ALIASES = {
    **{
        unit: unit
        for unit in ("mm", "cm", "m", "km", "in", "ft", "kg", "g", "t", "lb", "lbf", "kgf", "s", "min", "h")
    },
    **{
        "n": "N",
        "kn": "kN",
        "dan": "daN",
        "w": "W",
        "kw": "kW",
        "lbs": "lb",
        "kgs": "kg",
        "ton": "t",
        "tons": "t",
    },
    **{'"': "in", "″": "in", "”": "in", "'": "ft", "°": "deg", "º": "deg", "%": "percent", "um": "µm"},
    **dict.fromkeys(("c", "°c", "ºc", "℃"), "degC"),
    **dict.fromkeys(("f", "°f", "ºf"), "degF"),
}
# Spellings that mean something else in other fields.
ALIASES_BY_FIELD_UNIT = {
    "N·m": {"nm": "N·m", "knm": "kN·m", "nmm": "N·mm", "ncm": "N·cm", "kgm": "kgf·m"},
    "m/s²": {"g": "standard_gravity"},
    "/min": {"hz": "/s", "cpm": "/min"},
    "kg·m²": {"kgm2": "kg·m²", "kgm²": "kg·m²", "kgcm2": "kg·cm²", "kgcm²": "kg·cm²"},
}
# A mass stands for its weight, and a weight for its mass.
GRAVITY_POWER = {"kg": -1, "N": 1, "N·m": 1}
COUNTS = ("", "cycles", "HRC", "%")  # fields that take no other unit
_FACTOR = re.compile(r"([^\W\d²]+|°[CFcf]|º[CFcf]|[\"″”'°º%℃])(²|\^?2)?")


class UnknownUnit(ValueError):
    pass


class WrongKindOfUnit(ValueError):
    pass


def convert(value: float, typed_unit: str, field_unit: str) -> float:
    """
    >>> convert(28, "in", "mm"), convert(15, "m/min", "m/s"), convert(212, "°F", "°C")
    (711.2, 0.25, 100.0)
    >>> round(convert(1.2, "kN", "kg"), 2)
    122.37
    """
    if not typed_unit or typed_unit.lower() == field_unit.lower():
        return value
    scale, offset = _conversion(typed_unit, field_unit)
    return float(f"{round(value * scale + offset, 12):.10g}")


@lru_cache(maxsize=256)
def _conversion(typed_unit: str, field_unit: str) -> tuple[float, float]:
    """Scale and offset."""
    from pint.errors import PintError

    try:
        typed = _unit(ALIASES_BY_FIELD_UNIT.get(field_unit, {}).get(typed_unit.lower(), typed_unit))
    except (PintError, ValueError) as error:
        raise UnknownUnit(typed_unit) from error
    if field_unit in COUNTS:
        raise WrongKindOfUnit(typed_unit)
    quantity, wanted = _registry().Quantity, _unit(field_unit)
    try:
        if typed.dimensionality != wanted.dimensionality and field_unit in GRAVITY_POWER:
            gravity = quantity(GRAVITY_M_S2, "m/s**2") ** GRAVITY_POWER[field_unit]
            return (quantity(1.0, typed) * gravity).to(wanted).magnitude, 0.0
        zero, hundred = (quantity(value, typed).to(wanted).magnitude for value in (0.0, 100.0))
    except (PintError, ArithmeticError) as error:
        raise WrongKindOfUnit(typed_unit) from error
    return (hundred - zero) / 100, zero


def _unit(text: str) -> Any:
    """Only names, squares and one slash reach pint, whose own parser would evaluate any arithmetic."""
    factors = []
    above, _slash, below = text.partition("/")
    for side, sign in ((above, 1), (below, -1)):
        for factor in re.findall(r"[^·⋅* .-]+", side):
            if not (match := _FACTOR.fullmatch(factor)):
                raise UnknownUnit(text)
            name = _registry().get_name(ALIASES.get(match[1].lower(), match[1]))
            factors.append(_registry().Unit(name) ** (sign * (2 if match[2] else 1)))
    if not factors:
        raise UnknownUnit(text)
    return reduce(operator.mul, factors)


@cache
def _registry() -> Any:
    import pint  # half a second, so only once someone types a unit

    return pint.UnitRegistry()
