"""One amount at the start of a typed text: a number, with a fraction or a power of ten."""

import re
from typing import NamedTuple

from configurator.intake.numbers import NotANumber, split_number

# A space or an apostrophe groups thousands only before three digits, so "27 1/2" and "3000 1/min" come apart.
NUMBER = r"(?:[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]|/[0-9]))*+|[.,][0-9]+)"
_DECIMAL = re.compile(rf"({NUMBER}(?:[.,](?![.,]))?)(?: ?[eE]([+-]?[0-9]{{1,3}})(?![0-9]))?")
# 1.1/2" is how pipe and bar sizes are written in Italy and Brazil.
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| and | e |[ .]))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,/])")
_POWER = r"10 ?(?:\^|\*\*) ?\(?(?P<power>[+-]?[0-9]{1,2})(?![0-9])\)?"
# Text copied from a PDF loses its raised digits: x10-4. And x10E-4 is written for the same.
_FLAT_POWER = r"10(?: ?(?:\^|\*\*) ?\(?|[ E]?(?=-))(?P<power>[+-]?[0-9]{1,2})(?![0-9])\)?"
_POWER_ALONE = re.compile(_POWER)
_TIMES_POWER = {
    is_flat: re.compile(rf"(?: ?[(\[]? ?[x×*·] ?| ?[(\[]| ){power}", re.IGNORECASE)
    for is_flat, power in ((False, _POWER), (True, _FLAT_POWER))
}


class Amount(NamedTuple):
    value: float
    rest: str
    fraction: tuple[int, int] | None = None  # its numerator and denominator, if it has them


def split_amount(text: str, decimal_mark: str, flat_powers: bool = False) -> Amount:
    """The text has plain signs, and no sign of its own. With `flat_powers`, x10-4 is a power of ten.

    >>> split_amount("27-1/2 in", ".")
    Amount(value=27.5, rest='in', fraction=(1, 2))
    >>> split_amount("0,26 kgm2 x10^-4", ",")[:2]
    (2.6e-05, 'kgm2')
    """
    if match := _FRACTION.match(text):
        whole, above, below = (int(digits or 0) for digits in match.groups())
        if not below:
            raise NotANumber(text)
        return Amount(whole + above / below, text[match.end() :].strip(), (above, below))
    if match := _POWER_ALONE.match(text):
        return Amount(float(f"1e{match['power']}"), text[match.end() :].strip())
    if not (match := _DECIMAL.match(text)):
        raise NotANumber(text)
    number, power, rest = split_number(match[1], decimal_mark)[0], int(match[2] or 0), text[match.end() :]
    times = _TIMES_POWER[flat_powers].search(rest)
    # A catalogue prints the power before the unit or after it.
    if times and not match[2] and (times.start() == 0 or not rest[times.end() :].strip(")]")):
        unit = rest[: times.start()] + rest[times.end() :]
        if not re.search(r"[x×*·+] ?[0-9]|^ ?[0-9]", unit):
            power, rest = int(times["power"]), unit.strip(" ()[]")
    return Amount(float(number.scaleb(power)), rest.strip())
