"""A report's own limits and verdict, held against its figures and against the catalogue."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.checks import Note
from configurator.inspection.deviations import SOFTEST_HRC, ZERO, Value, offset, origin, rounding, shown
from configurator.inspection.entries import HRC, INCH, MM, SCALES, UM, Entry, Figure, is_about
from configurator.intake.cells import CellError
from configurator.intake.headers import folded

_ACCEPTED = re.compile(
    r"ok|pass(?:ed|a|ou)?|go|good|in(?:side)?|(?:in|within|dentro|entro)(?:tol\w*|spec)?|accept(?:ed)?|c"
    r"|conform(?:e|s|ing)?|app?rova[td]o|accettato|aceit[eo]|buono|bom|positivo"
)
_REJECTED = re.compile(
    r"n(?:o[tn]?|ao)?(?:ok|go|good|conform\w*)|ng|ko|nc|fail(?:ed)?|bad|oot|(?:out|outside|fuori|fora)(?:tol\w*|spec)?"
    r"|reject(?:ed)?|scart(?:at)?o|respinto|reprovado|rejeitado|refugo|negativo"
)
_YES, _NO = ("yes", "y", "si", "sim", "true"), ("no", "n", "nao", "false")
_MARKS = {"✓": True, "✔": True, "✗": False, "✘": False}


def is_accepted(text: str, yes_means: bool = True) -> bool | None:
    """
    >>> is_accepted("Non conforme"), is_accepted("OK"), is_accepted("no", yes_means=False), is_accepted("--|*-")
    (False, True, True, None)
    """
    word = folded(text[:40])
    if word in (*_YES, *_NO):
        return (word in _YES) == yes_means
    return True if _ACCEPTED.fullmatch(word) else False if _REJECTED.fullmatch(word) else _MARKS.get(text)


class _Band(NamedTuple):
    """As the tolerance counts. A side that the report leaves open is None."""

    least: Decimal | None
    most: Decimal | None
    rounding: Decimal

    def excess(self, amount: Decimal) -> Decimal:
        """How far outside the band; negative inside it."""
        below = [] if self.least is None else [self.least - amount]
        return max(below if self.most is None else [*below, amount - self.most])


def checked_claims(entry: Entry, values: Sequence[Value]) -> Iterator[Note]:
    """Raises `CellError` if the report's verdict is not what its own figures and limits give."""
    claims, tolerance = entry.claims, entry.tolerance
    if tolerance.is_unsigned:
        values = [value._replace(amount=abs(value.amount)) for value in values]
    least, most = (Decimal(str(limit)) for limit in tolerance.band)
    if band := _band(entry):
        _check_verdict(entry, band, values)
        yield from _compared(entry, band, least, most)
    elif claims.is_accepted is not None or claims.excess:
        is_rejected = claims.is_accepted is False or bool(claims.excess and claims.excess.value)
        if is_rejected == all(least <= value.amount <= most for value in values):
            yield Note("rejected_by_report" if is_rejected else "accepted_by_report")


def _band(entry: Entry) -> _Band | None:
    upper, lower = entry.claims.upper, entry.claims.lower
    limits = [limit for limit in (upper, lower) if limit]
    if not any(limit.value for limit in limits):
        return None
    unit = _likeliest_unit(entry, max(limits, key=lambda limit: abs(limit.value)))
    for limit in limits:
        limit.unit = limit.unit or unit
    # A limit is exact, unless it was converted to inches.
    slack = max(limit.step / 2 if limit.unit == INCH and limit.decimals > 3 else ZERO for limit in limits)
    least = _counted(entry, lower, is_lower=True) if lower and not entry.tolerance.is_unsigned else None
    most = _counted(entry, upper) if upper else None
    return None if least is None and most is None else _Band(least, most, slack)


def _likeliest_unit(entry: Entry, limit: Figure) -> str:
    """A limit with no unit has that of the size which it is close to, or else the one that suits the catalogue."""
    if entry.tolerance.unit == HRC:
        return HRC
    units = _units(entry)
    for unit in units:
        if entry.tolerance.is_size and is_about(limit.value * SCALES[unit], origin(entry)):
            return unit
    widest_um = entry.tolerance.widest_um or 1
    return min(units, key=lambda unit: abs(math.log(float(abs(limit.value) * SCALES[unit]) / widest_um or 1)))


def _units(entry: Entry) -> list[str]:
    units = [figure.unit for pair in entry.pairs for figure in pair.figures]
    return list(dict.fromkeys([*units, UM] if INCH in units else [*units, UM, MM]))


def _counted(entry: Entry, limit: Figure, is_lower: bool = False) -> Decimal:
    """A limit is written as a size (45.1) or from the nominal (+0.1), and the lower one often without its sign."""
    amount, size_um = limit.amount, origin(entry)
    if size_um and abs(amount - size_um) < abs(amount):
        return amount - size_um
    if entry.tolerance.unit == HRC:
        if amount >= SOFTEST_HRC:
            return amount
    elif size_um is None and not entry.tolerance.is_size and "tol" not in folded(limit.header):
        return -abs(amount) if is_lower else amount
    return (ZERO if entry.tolerance.is_size else offset(entry)) + (-abs(amount) if is_lower else amount)


def _check_verdict(entry: Entry, band: _Band, values: Sequence[Value]) -> None:
    claims = entry.claims
    worst = max(values, key=lambda value: band.excess(value.amount))
    excess, slack = band.excess(worst.amount), worst.rounding + band.rounding
    if entry.tolerance.is_size:
        slack += abs(offset(entry))
    if claims.is_accepted and excess > slack:
        message = _("The report says “%(verdict)s”, but the value is outside the report’s own limits.")
        raise CellError(message % {"verdict": claims.verdict})
    # With one side open, the machine may have judged by a limit that is not in the row.
    is_closed = entry.tolerance.is_unsigned or None not in (band.least, band.most)
    if claims.is_accepted is False and excess < -slack and is_closed:
        message = _("The report says “%(verdict)s”, but the value is within the report’s own limits.")
        raise CellError(message % {"verdict": claims.verdict})
    if not (stated := claims.excess) or (excess > -slack and stated.value == 1):  # 1 may be just a flag
        return
    units = [figure.unit for pair in entry.pairs for figure in pair.figures]
    if abs(stated.value) >= 1:
        units.append(UM)
    candidates = [replace(stated, unit=stated.unit or unit) for unit in units]
    if not stated.value:  # or a zero would cover any excess in the coarsest of the units
        candidates = [min(candidates, key=lambda each: each.step)]
    if all(abs(abs(each.amount) - max(excess, ZERO)) > slack + rounding(each, entry) for each in candidates):
        message = _(
            "The report says that the value is out of tolerance by %(stated)s, but its own limits give %(expected)s."
        )
        raise CellError(
            message % {"stated": candidates[0], "expected": shown(max(excess, ZERO), candidates[0])}
        )


def _compared(entry: Entry, band: _Band, least: Decimal, most: Decimal) -> Iterator[Note]:
    slack = band.rounding + Decimal("0.05")
    if all(own is None or abs(own - ours) <= slack for own, ours in ((band.least, least), (band.most, most))):
        return
    is_lopsided = entry.tolerance.is_size and entry.size_um is None and least != -most
    if is_lopsided and band.least is not None and band.most == -band.least:
        raise CellError(
            _(
                "The report’s limits lie evenly about its nominal, and the catalogue’s do not. Give the deviation from the drawing’s nominal."
            )
        )
    limits = {"least": band.least, "most": band.most}
    yield Note("other_limits", {side: float(limit) for side, limit in limits.items() if limit is not None})
