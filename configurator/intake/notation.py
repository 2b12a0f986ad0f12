"""What makes sense in a field besides a number and its unit, and the words and signs around a value."""

import re
from dataclasses import dataclass
from typing import Literal

from django.utils.translation import gettext as _

from configurator.intake.unit_kinds import GD2
from configurator.intake.units import TwoMeanings, is_listed


class Refused(ValueError):
    """Its argument is the message."""


@dataclass(frozen=True)
class Notation:
    """`plus_minus` says what ±5 is: the `same` as 5, half of a `span`, two cases of opposite `sign`, or nothing."""

    unit: str
    special_kind: str = ""  # a key of `KINDS`, where the unit alone does not tell
    plus_minus: Literal["same", "span", "sign", ""] = ""
    is_ratio: bool = False
    is_least: bool = False  # it states the least that will do, so "at least 700" is 700
    symbols: str = ""  # a pattern of what may stand before the number, such as Ø
    suffixes: str = ""  # and of what may stand after the value, such as the fit h6
    may_be_share: bool = False  # 1/500 may be that share of a length

    @property
    def kind(self) -> str:
        return self.special_kind or self.unit

    @property
    def is_load(self) -> bool:
        return self.unit in ("kg", "N")

    @property
    def adds_up(self) -> bool:
        return self.is_load or self.unit in ("mm", "N·m", "kg·m²", "s", "°")

    @property
    def has_parts(self) -> bool:
        """Whether a smaller unit may follow a larger one, as in 2 ft 6 in."""
        return self.unit in ("mm", "kg", "s", "h", "°")


def _around(before: str, after: str) -> re.Pattern[str]:
    return re.compile(rf"^(?:{before})[.:]? ?(?![^\W\dØø])|(?<![^\W\d])\(?(?:{after})\.?\)?$", re.IGNORECASE)


_MOST = r"m[aá]x(?:imum|im[oa])?|massim[oa]"
_LEAST = r"m[ií]n(?:imum|im[oa])"
_ROUGHLY = r"ca|circa|approx(?:imately)?|aprox(?:imadamente)?"
_ABOUT = _around(
    rf"[~≈≃≅=]|{_ROUGHLY}|c\.|about|around|roughly|cerca de|uns|sui", rf"{_ROUGHLY}|total[e]?|tot"
)
_AT_MOST = _around(rf"<=?|≤|(?:al |no )?(?:{_MOST})|up to|at most|fino a|at[eé]", _MOST)
_AT_LEAST = _around(rf">=?|≥|min|(?:no )?{_LEAST}|at least|almeno|pelo menos", _LEAST)
_MIN_AFTER_A_UNIT = re.compile(r"(?<=[a-z\"])(?<!per)(?<!por)(?<!al) min\.?$", re.IGNORECASE)
_PLUS_MINUS = re.compile(r"^(?:±|\+ ?/? ?-|- ?/ ?\+) ?")
# Italian puts the unit first: kg 120. But M5 is a thread.
_UNIT_FIRST = re.compile(r"((?i:mm|cm|mt|km|kg|gr|nm|kn|dan|sec|ore|rpm)|m(?=[. ]))\.? ?([0-9][0-9.,]*)")
_FROM = re.compile(r"^(?:from|between|da|tra|fra|de|entre) (?=.*[0-9] ?\D+[0-9])", re.IGNORECASE)


def without_words(text: str, notation: Notation) -> tuple[str, bool]:
    """The value alone, and whether it had ±.

    >>> without_words("ca. 35 kg max", Notation("kg")), without_words("+/- 5", Notation("µm", plus_minus="same"))
    (('35 kg', False), ('5', True))
    """
    if notation.unit == "kg·m²" and re.search(r"GD\^?2|PD\^?2", text, re.IGNORECASE):
        raise TwoMeanings(text, GD2)
    text = _FROM.sub("", _ABOUT.sub("", text).strip())
    text = _AT_MOST.sub("", text)
    text, has_least = _AT_LEAST.subn("", text.strip())
    if notation.is_least:
        text = _MIN_AFTER_A_UNIT.sub("", text).removesuffix("+")
    # "Over 100 kg" does not say how heavy the load may be.
    if has_least and not notation.is_least:
        raise Refused(_("Enter the value itself, not a lower limit."))
    text = text.strip()
    if notation.symbols:
        text = re.sub(rf"^(?:{notation.symbols})\.? ?[=:]? ?(?=[0-9.,])", "", text, flags=re.IGNORECASE)
    if notation.suffixes:
        text = re.sub(rf"(?:(?<=[0-9])| )(?:{notation.suffixes})$", "", text, flags=re.IGNORECASE)
    if (match := _UNIT_FIRST.fullmatch(text)) and is_listed(match[1], notation.kind):
        text = f"{match[2]} {match[1]}"
    text, has_plus_minus = _PLUS_MINUS.subn("", text)
    if has_plus_minus and notation.plus_minus == "sign":
        raise Refused(_("The sign matters here. Enter one of the two values, then check the other."))
    if has_plus_minus and not notation.plus_minus:
        raise Refused(_("Enter the value without ±."))
    return text, bool(has_plus_minus)
