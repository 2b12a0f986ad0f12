"""Numbers as people type them, in any of the usual notations."""

import re
from decimal import Decimal

_SPACING = str.maketrans({"−": "-", "–": "-", "’": "'", "\u00a0": " ", "\u2009": " ", "\u202f": " "})
_LEADING_NUMBER = re.compile(r"([+-]?) *((?:[0-9.,' ]*[0-9])[.,]?)([eE][+-]?[0-9]{1,3})?(.*)", re.DOTALL)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\1[0-9]{3})*")
_COUNTING = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen",
    "uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici",
    "um dois tres quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezasseis",
)
_TENS = ("twenty thirty forty fifty", "venti trenta quaranta cinquanta", "vinte trinta quarenta cinquenta")
SPELLED_NUMBERS = {
    **dict.fromkeys(("un", "una", "uma"), 1),
    **{word: count for words in _COUNTING for count, word in enumerate(words.split(), start=1)},
    **{word: 10 * tens for words in _TENS for tens, word in enumerate(words.split(), start=2)},
    "duas": 2,
}


class NotANumber(ValueError):
    pass


def split_number(text: str, decimal_mark: str = ".") -> tuple[Decimal, str]:
    """The number that the text starts with, and the rest. `decimal_mark` settles only 1,250 and 1.250.

    >>> split_number("1.234,5 mm"), split_number("1,5")
    ((Decimal('1234.5'), 'mm'), (Decimal('1.5'), ''))
    >>> split_number("1,250")[0], split_number("1,250", decimal_mark=",")[0]
    (Decimal('1250'), Decimal('1.250'))
    """
    match = _LEADING_NUMBER.fullmatch(text.translate(_SPACING).strip())
    if not match:
        raise NotANumber(text)
    sign, digits, exponent, rest = match.groups()
    whole, fraction = _split_at_decimal_mark(digits, decimal_mark)
    if not (
        (whole.isdigit() or not whole or _GROUPED.fullmatch(whole)) and (fraction.isdigit() or not fraction)
    ):
        raise NotANumber(text)
    whole = re.sub(r"\D", "", whole) or "0"
    return Decimal(f"{sign}{whole}.{fraction}{exponent or ''}"), rest.strip()


def _split_at_decimal_mark(digits: str, decimal_mark: str) -> tuple[str, str]:
    position = max(digits.rfind("."), digits.rfind(","))
    if position < 0:
        return digits, ""
    mark = digits[position]
    if digits.count(mark) > 1 or (mark != decimal_mark and _GROUPED.fullmatch(digits)):
        return digits, ""
    return digits[:position], digits[position + 1 :]
