"""What a person types in a number field: an amount with its unit, a sum, feet and inches, a ratio."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.display.quantities import number, quantity, unit_label
from configurator.display.text import Text
from configurator.display.unit_systems import from_shown, inch_unit
from configurator.intake.amounts import NUMBER, Amount, split_amount
from configurator.intake.notation import Notation, Refused, without_words
from configurator.intake.numbers import NotANumber, split_number
from configurator.intake.unit_words import DEGREE, Either, plain_signs, spelling, words
from configurator.intake.units import TwoMeanings, Unit, find_unit, is_listed, tidy

LEAST_GEARBOX_RATIO = 3  # so 1:5 is a gearbox, while 1:2 may be a belt that speeds the screw up
LEAST_SPAN_RATIO = 100  # a deflection of 1/500 may be L/500, while 1/32 is a fraction
MOST_PIECES = 100
MOST_NUMBERS, MOST_SIGNS = 12, 80  # so that a form full of junk is refused quickly
MOST_G = 20  # in a force, more than this is grams and not a shock
MOST_UNLIKE = 25  # terms further apart than this do not share a unit: 500 + 1 m

_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_PLUS = re.compile(r"(?<![0-9.,][eE])(?<!\^)\+")
_RATIO = re.compile(rf"({NUMBER}) ?(:|/|÷|to|in|a|su|em|para) ?({NUMBER})", re.IGNORECASE)
_PIECES = (
    re.compile(r"(?P<count>[0-9]+) ?[x×*] ?(?P<each>[0-9.,].*)", re.IGNORECASE),
    re.compile(r"(?P<each>.*?) ?[x×*] ?(?P<count>[0-9]+)", re.IGNORECASE),
)
_SMALLER_PART = re.compile(r"(?P<unit>[^0-9]+?)( ?- ?| and | e |,? )?([0-9].*)")
_EXPONENT = re.compile(r"[^0-9]*[^\W\d](?:\^?-?[12]|\^-?[0-9])")  # ft2, min-1
_RANGE = re.compile(
    r"[^0-9]*?(?:[-~÷/;±]|\.\.|(?<![a-z])(?:to|or|and|a|ad|o|e|ou|at[eé])(?![a-z])) ?[+-]? ?[.,]?[0-9]",
    re.IGNORECASE,
)
_ANY_DEGREES = words((1, DEGREE))


class Typed(NamedTuple):
    value: float  # in the field's metric unit
    note: Text = ""  # how it was read, where the value alone does not tell


class _Term(NamedTuple):
    amount: float
    unit: str  # as typed; empty for the unit that the field shows


def read_value(text: str, notation: Notation, decimal_mark: str = ".") -> Typed:
    """A number with no unit is in the active unit system.

    Raises `NotANumber`, `UnknownUnit`, `WrongKindOfUnit`, `TwoMeanings` or `Refused`.

    >>> read_value("2'-6 1/2\\"", Notation("mm")).value, read_value("2 x 35 + 10", Notation("kg")).value
    (774.7, 80.0)
    """
    if _PLAIN.fullmatch(text):  # as in every link
        return Typed(from_shown(float(split_number(text, decimal_mark)[0]), notation.unit))
    return _Reader(text, notation, decimal_mark).read()


@dataclass
class _Reader:
    typed: str
    notation: Notation
    decimal_mark: str

    def read(self) -> Typed:
        text = plain_signs(self.typed)
        if len(text) > MOST_SIGNS or len(re.findall(NUMBER, text)) > MOST_NUMBERS:
            raise NotANumber(self.typed)
        text, is_either_way = without_words(text, self.notation)
        sign = -1 if text.startswith("-") else 1
        text = re.sub(r"^[+-] ?", "", text)
        if ratio := self._ratio(text, sign):
            return ratio
        summands = [each.strip() for each in _PLUS.split(text)]
        if len(summands) > 1:
            self._check_sum(summands, sign)
        terms = self._with_shared_unit([term for each in summands for term in self._pieces(each)])
        value, note = self._total([_Term(sign * amount, unit) for amount, unit in terms])
        if is_either_way and self.notation.plus_minus == "span":
            half, whole = (quantity(each, self.notation.unit, 5) for each in (value, 2 * value))
            meanings = Either(
                _("%(value)s in all") % {"value": half}, _("%(value)s from end to end") % {"value": whole}
            )
            raise TwoMeanings(self.typed, meanings)
        return Typed(value, note)

    def _total(self, terms: list[_Term]) -> Typed:
        if all(self._is_shown(term.unit) for term in terms):
            return Typed(from_shown(_added([term.amount for term in terms]), self.notation.unit))
        units = [self._unit(term) for term in terms]
        value = _added([unit.to_field(term.amount) for term, unit in zip(terms, units, strict=True)])
        return Typed(value, next((unit.note for unit in units if unit.note), ""))

    def _is_shown(self, unit: str) -> bool:
        return unit in ("", plain_signs(unit_label(self.notation.unit)))

    def _ratio(self, text: str, sign: int) -> Typed | None:
        kind = self.notation.kind
        if not (match := _RATIO.fullmatch(text)):
            return None
        first, second = (float(split_number(match[place], self.decimal_mark)[0]) for place in (1, 3))
        if kind == "s" and match[2] == ":":
            raise TwoMeanings(
                self.typed, Either(_("minutes and seconds (1 min 30 s)"), _("hours and minutes (1 h 30 min)"))
            )
        if not (first and second):
            return None
        if kind == "incline" and first == 1 and match[2].lower() not in ("to", "a", "÷"):
            if match[2] == "/":
                raise TwoMeanings(self.typed, Either(_("a slope (1:12)"), _("a part of a degree (1/2°)")))
            slope = find_unit("%", kind)
            return Typed(slope.to_field(sign * 100 / second), slope.note)
        if kind == "%" and match[2] == "/" and first < second:
            share = first / second
            raise TwoMeanings(self.typed, Either(quantity(100 * share, "%"), quantity(share, "%")))
        if self.notation.may_be_share and match[2] == "/" and first == 1 and second >= LEAST_SPAN_RATIO:
            length = f"{number(1 / second, 4)} {unit_label(self.notation.unit)}"
            raise TwoMeanings(self.typed, Either(length, _("that share of the length")))
        if not self.notation.is_ratio or sign < 0 or not (match[2] in ":/" or 1 in (first, second)):
            return None
        if first >= second:
            return Typed(tidy(first / second))
        if first == 1 and second >= LEAST_GEARBOX_RATIO:
            return Typed(second, _("that is %(ratio)s:1") % {"ratio": number(second, 6)})
        raise TwoMeanings(self.typed, Either(number(second / first, 4), number(first / second, 4)))

    def _check_sum(self, summands: list[str], sign: int) -> None:
        """-10 +40 is a range, and 700 +1/-0 a tolerance."""
        if not all(summands):
            raise NotANumber(self.typed)
        is_range = any(re.search(r"^[-/]|[-/÷~.]$(?<![a-z]\.)| (?:to|a)$", each) for each in summands)
        if sign < 0 or is_range or not self.notation.adds_up:
            raise _not_one_value()

    def _pieces(self, text: str) -> list[_Term]:
        """2 x 35 kg. Only loads are counted so: 600 x 400 in a length is two sizes."""
        if self.notation.is_load and not re.search(r"10 ?(?:\^|\*\*)", text):
            for pattern in _PIECES:
                if (match := pattern.fullmatch(text)) and 0 < (count := int(match["count"])) <= MOST_PIECES:
                    return [_Term(count * amount, unit) for amount, unit in self._parts(match["each"])]
        return self._parts(text)

    def _parts(self, text: str) -> list[_Term]:
        """An amount with its unit, and any smaller ones after it: 2 ft 6 in."""
        kind = self.notation.kind
        amount = split_amount(text, self.decimal_mark, flat_powers=not self.notation.is_load)
        rest = amount.rest
        if kind == "°C" and spelling(rest) in _ANY_DEGREES:
            rest = ""
        if amount.fraction:
            self._check_fraction(amount, text)
        if self._is_shown(rest) or is_listed(rest, kind):
            return [_Term(amount.value, rest)]
        match = _SMALLER_PART.fullmatch(rest)
        has_two_amounts = match and is_listed(match["unit"], kind) and not _EXPONENT.fullmatch(rest)
        if match and has_two_amounts and (smaller := self._smaller_parts(*match.groups())):
            return [_Term(amount.value, match["unit"]), *smaller]
        if _RANGE.match(rest) and not _EXPONENT.fullmatch(rest):
            raise _not_one_value()
        if has_two_amounts or re.match(r"(?!1/)[0-9.,:]|[x×*] ?[0-9]", rest):
            raise NotANumber(self.typed)
        return [_Term(amount.value, rest)]

    def _smaller_parts(self, larger_unit: str, joint: str | None, text: str) -> list[_Term]:
        """Empty unless they are in a smaller unit, and come to less than one of the larger."""
        kind = self.notation.kind
        larger, is_in_feet = find_unit(larger_unit, kind), self._is_length_in("ft", larger_unit)
        if not self.notation.has_parts or larger.is_slope or ("-" in (joint or "") and not is_in_feet):
            return []
        first, *others = self._parts(text)
        if not first.unit and self._is_length_in("in", larger_unit) and "/" in text and first.amount < 1:
            return [_Term(first.amount, larger_unit)]  # 1"1/2
        if not first.unit and is_in_feet:
            if not inch_unit("mm") and re.fullmatch(r"[0-9]+'[0-9]+", plain_signs(self.typed)):
                meanings = Either(_("feet and inches (2 ft 6 in)"), _("a number with decimals"))
                raise TwoMeanings(self.typed, meanings)
            first = _Term(first.amount, "in")
        # 1'20 mm is a slip for 1'200 mm, and not a foot and 20 mm.
        is_imperial = is_in_feet or self._is_length_in("in", larger_unit)
        if not is_listed(first.unit, kind) or (is_imperial and not self._is_length_in("in", first.unit)):
            return []
        unit = find_unit(first.unit, kind)
        is_smaller = tidy(max(1, first.amount) * unit.size / larger.size) < 1
        return [first, *others] if is_smaller and not unit.is_slope else []

    def _check_fraction(self, amount: Amount, text: str) -> None:
        """500/700 and 8/10 are two values. 5/10 is half a millimetre only in a tolerance."""
        assert amount.fraction
        above, below = amount.fraction
        kind, is_in_inches = self.notation.kind, self._is_length_in("in", amount.rest)
        is_usual = (
            above == 1
            or (below in (4, 8, 16, 32, 64, 128) and (above % 2 or is_in_inches))
            or (below in (10, 100, 1000) and kind in ("fine mm", "µm", "share"))
            or (below == 3 and kind in ("°", "share"))
        )
        if not (0 < above < below and is_usual) or (re.match(r"[0-9]+\.", text) and not is_in_inches):
            raise _not_one_value()
        # In Italian and Portuguese, 3/4 kg is also "three or four kilos".
        if amount.value == 3 / 4 and self.decimal_mark == "," and not is_in_inches and kind != "share":
            raise TwoMeanings("3/4", Either(number(3 / 4), _("from 3 to 4")))

    def _is_length_in(self, wanted: str, unit: str) -> bool:
        kind = self.notation.kind
        if self.notation.unit != "mm" or (unit and not is_listed(unit, kind)):
            return False
        return math.isclose(self._unit(_Term(1, unit)).size, find_unit(wanted, kind).size)

    def _with_shared_unit(self, terms: list[_Term]) -> list[_Term]:
        """35+10 lb is 45 lb, but 35 + 500 g may be 35.5 kg."""
        written = [term for term in terms if term.unit]
        if len(written) in (0, len(terms)):
            return terms
        shown = self._unit(_Term(1, "")).size
        if not (others := [term for term in written if not math.isclose(self._unit(term).size, shown)]):
            return terms
        amounts, unit = [term.amount for term in terms], others[-1].unit
        # A far smaller unit is how a remainder is written. Nobody states a rotor in whole kg·m².
        may_be_remainder = self._unit(others[-1]).size < shown / 5 and self.notation.unit != "kg·m²"
        if written == terms[-1:] and max(amounts) <= MOST_UNLIKE * min(amounts) and not may_be_remainder:
            return [_Term(amount, unit) for amount in amounts]
        bare = number(next(term.amount for term in terms if not term.unit), 6)
        raise TwoMeanings(bare, Either(f"{bare} {unit_label(self.notation.unit)}", f"{bare} {unit}"))

    def _unit(self, term: _Term) -> Unit:
        if self._is_shown(term.unit):
            inch = inch_unit(self.notation.unit)
            return Unit(inch.size, -inch.zero * inch.size) if inch else Unit(1)
        if self.notation.unit == "N" and term.unit.lower() == "g" and abs(term.amount) <= MOST_G:
            raise TwoMeanings(
                term.unit, Either(_("grams of force (gf)"), _("a multiple of the load’s weight"))
            )
        if self.notation.unit == "km" and term.unit == "M" and term.amount < 1000:
            raise TwoMeanings(term.unit, Either(_("metres (m)"), _("a million kilometres")))
        return find_unit(term.unit, self.notation.kind)


def _added(values: list[float]) -> float:
    """A single value keeps all its digits, so that a field reads back what it showed."""
    return values[0] if len(values) == 1 else tidy(sum(values))


def _not_one_value() -> Refused:
    return Refused(_("Enter the worst case, not a range."))
