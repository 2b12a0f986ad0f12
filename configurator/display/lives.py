"""A life as people say it: “over 100,000 km”, “35 million cycles”, “80,000 openings”."""

import math

from django.utils.translation import gettext as _

from calculations import policy
from configurator.display.quantities import NBSP, number, quantity, unit_label, unit_of
from configurator.display.unit_systems import to_shown

POLICY_UNITS = {"km": "km", "h": "hours", "cycles": "cycles", "openings": "openings"}
MILLIONS_FROM = 1e7


def cycle_unit(kind: str) -> str:
    """What a family calls its cycles."""
    return "openings" if policy.expected_life(kind).unit == "openings" else "cycles"


def endless(unit: str) -> float:
    return policy.ENDLESS_LIFE[POLICY_UNITS[unit]]


def figure_text(name: str, value: float | None, cycles_as: str = "cycles") -> str:
    """Formats a figure in the unit that its name carries. A life is put in words."""
    unit = unit_of(name)
    if value is None or "life" not in name or unit not in POLICY_UNITS:
        return quantity(value, unit)
    return life_text(value, cycles_as if unit == "cycles" else unit)


def life_text(value: float, unit: str) -> str:
    if value <= endless(unit):
        return _in_words(value, unit)
    if unit != "km":
        return _("over %(life)s") % {"life": _in_words(endless(unit), unit)}
    # Rounded down to one digit, so that it is a round figure in miles too.
    shown = to_shown(endless(unit), unit)
    step = 10 ** math.floor(math.log10(shown))
    return _("over %(life)s") % {"life": f"{number(shown // step * step)}{NBSP}{unit_label(unit)}"}


def _in_words(value: float, unit: str) -> str:
    """Rounded to three digits, because a fatigue formula is no more exact than that."""
    if unit == "cycles" and value >= MILLIONS_FROM:
        return _("%(count)s million cycles") % {"count": number(value / 1e6)}
    if unit in ("cycles", "openings"):
        return f"{number(float(f'{value:.3g}'))} {unit_label(unit)}"  # a word, before which a line may break
    return quantity(value, unit)
