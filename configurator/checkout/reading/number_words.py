"""Numbers that are written in several words, or in one long one, as digits."""

import re

from configurator.checkout.reading.words import NUMBER_WORDS, plain
from configurator.intake.numbers import SPELLED_NUMBERS

_TEENS = (
    "seventeen eighteen nineteen",
    "diciassette diciotto diciannove",
    "dezassete dezoito dezanove",
    "dezessete dezoito dezenove",
)
_ITALIAN_TENS = "venti trenta quaranta cinquanta sessanta settanta ottanta novanta"
_TENS = (
    "twenty thirty forty fifty sixty seventy eighty ninety",
    _ITALIAN_TENS,
    "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa",
)
_ITALIAN_UNITS = "uno due tre quattro cinque sei sette otto nove"
_HUNDREDS = "duzent trezent quatrocent quinhent seiscent setecent oitocent novecent"


def _counted(text: str, start: int) -> list[tuple[int, str]]:
    return list(enumerate(text.split(), start))


_VALUES = {
    **SPELLED_NUMBERS,
    **{word: count for each in _TEENS for count, word in _counted(each, 17)},
    **{word: 10 * tens for each in _TENS for tens, word in _counted(each, 2)},
    **{
        (start[:-1] if end[0] in "uo" else start) + end: 10 * tens + units  # ventidue, ventotto
        for tens, start in _counted(_ITALIAN_TENS, 2)
        for units, end in _counted(_ITALIAN_UNITS, 1)
    },
    **{word + ending: 100 * count for count, word in _counted(_HUNDREDS, 2) for ending in ("os", "as")},
    **{"quatorze": 14, "dezesseis": 16, "cem": 100, "cento": 100, "mille": 1000},
}
_MULTIPLIERS = {"hundred": 100, "thousand": 1000, "mila": 1000, "mil": 1000}
_ITALIAN_COMPOUND = re.compile(r"(\w*?)(mille|mila|cento)(\w*)")
_WORD = re.compile(r"(?<![\w/])[^\W\d_]{2,30}(?![\w/])")
_JOINT = re.compile(r"[ -]| (?:and|e) ", re.IGNORECASE)
_IDIOM = re.compile(r"\b(?:p[eo]r cento|grazie mille|mille grazie|di cento)\b", re.IGNORECASE)
_HALF_A_DOZEN = re.compile(r"\b(?:half a dozen|(?:una )?mezza dozzina|meia d[úu]zia)\b", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<![\w.,/-])(\d{1,2}) ?(?:k|thousand|mila|mil)\b(?= [^\W\d])")
_SAID_TWICE = re.compile(r"(?<![\w-])(\d{1,5}) ?\(\1\)")


def with_digits(text: str) -> str:
    """A short word such as “due” or “sei” stays, as only its sentence tells whether it is a number.

    >>> with_digits("one hundred and twenty rails, vinte e cinco guias, centoventotto guide, due e tre")
    '120 rails, 25 guias, 128 guide, due e tre'
    """
    text = _THOUSANDS.sub(r"\g<1>000", _HALF_A_DOZEN.sub("6", text))
    runs: list[tuple[int, int, int]] = []  # the start, the end and the value
    for match in _WORD.finditer(_IDIOM.sub(lambda idiom: "." * len(idiom[0]), text)):
        word = plain(match[0])
        if (
            runs
            and _JOINT.fullmatch(text, runs[-1][1], match.start())
            and (value := _continued(runs[-1][2], word))
        ):
            runs[-1] = runs[-1][0], match.end(), value
        elif value := _value(word):
            runs.append((match.start(), match.end(), value))
    for start, end, value in reversed(runs):
        if plain(text[start:end]) not in NUMBER_WORDS:
            text = f"{text[:start]}{value}{text[end:]}"
    return _SAID_TWICE.sub(r"\1", text)


def _value(word: str) -> int:
    """Zero for any other word."""
    if value := _VALUES.get(word) or _MULTIPLIERS.get(word):
        return value
    if not (match := _ITALIAN_COMPOUND.fullmatch(word)):
        return 0
    times, rest = _VALUES.get(match[1] or "uno", 0), _value(match[3])
    return times * _value(match[2]) + rest if times and (rest or not match[3]) else 0


def _continued(value: int, word: str) -> int:
    """The number with one more word, or zero if that word starts another."""
    if (factor := _MULTIPLIERS.get(word)) and 0 < value % 1000 < factor:
        return value + value % 1000 * (factor - 1)
    room = next((size for size in (1000, 100, 10) if not value % size), 0)
    return value + more if value >= 20 and 0 < (more := _value(word)) < room else 0
