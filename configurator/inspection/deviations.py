"""From a report's nominal, actual value and deviation to the one figure that is judged. They must agree."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.checks import Note
from configurator.display.quantities import NBSP
from configurator.inspection.entries import HRC, INCH, LARGEST_VALUE, MM, SCALES, UM, Entry, Figure, Pair
from configurator.intake.cells import CellError
from configurator.intake.headers import folded
from configurator.intake.limits import shortened

ZERO = Decimal(0)
SOFTEST_HRC = 20  # where the scale begins, so a smaller figure is a deviation
ROUGHEST_MM = Decimal("0.015")  # no machined face has a higher Ra
_ONLY_A_SIZE = ("act", "effettiv", "real", "atual", "efetiv")  # "Measured" may head deviations too


class Value(NamedTuple):
    amount: Decimal  # as the tolerance counts it
    rounding: Decimal  # how far the printed digits may be from it


def rounding(figure: Figure, entry: Entry) -> Decimal:
    """Half the last digit. A 45 may be a 45.000 that lost its zeros, so there it is a tenth of the limit at most."""
    half = figure.step / 2
    if figure.is_text and figure.decimals:
        return half
    return min(half, max(Decimal("0.5"), Decimal(entry.tolerance.widest_um) / 10))


def shown(amount: Decimal, like: Figure) -> Figure:
    """In the unit of another figure."""
    unit = like.unit or UM
    return Figure(Decimal(f"{amount / SCALES[unit]:z.6f}").normalize(), unit)


def origin(entry: Entry) -> Decimal | None:
    """The size from which a deviation counts: the catalogue's, or else the report's."""
    if not (entry.tolerance.is_size or entry.holds_positions):
        return None
    nominal = entry.stated_nominal
    return nominal.amount if entry.size_um is None and nominal else entry.size_um


def offset(entry: Entry) -> Decimal:
    """The report's nominal, as the tolerance counts it. For a size that is 0, but for an inch figure's rounding."""
    if nominal := entry.stated_nominal:
        return nominal.amount - (origin(entry) or 0)
    return _middle(entry) if entry.tolerance.unit == HRC else ZERO


def _middle(entry: Entry) -> Decimal:
    return Decimal(str(sum(entry.tolerance.band) / 2))


def checked_nominal(entry: Entry) -> Iterator[Note]:
    """Raises `CellError` if the report's nominal is not the part's."""
    tolerance, nominal = entry.tolerance, entry.stated_nominal
    if not nominal:
        if tolerance.unit == HRC and any(_is_hardness_deviation(pair) for pair in entry.pairs):
            yield Note("from_middle", {"nominal_hrc": float(_middle(entry))})
    elif not tolerance.is_size:
        yield from _checked_level(entry, nominal)
    elif (size_um := entry.size_um) is None:
        yield Note("nominal_unchecked", {"nominal": f"{nominal.value:f}{NBSP}{nominal.unit}"})
    elif not _is_the_parts(nominal, size_um):
        raise _another_nominal(nominal, size_um)


def _is_the_parts(nominal: Figure, size_um: Decimal) -> bool:
    is_converted = nominal.unit == INCH and nominal.decimals > 1
    return abs(nominal.amount - size_um) <= (nominal.step / 2 if is_converted else Decimal("0.5"))


def _another_nominal(nominal: Figure, size_um: Decimal) -> CellError:
    message = _("The nominal is %(nominal)s, but this part’s is %(size)s. Check the part and the unit.")
    return CellError(message % {"nominal": nominal, "size": shown(size_um, Figure(ZERO, MM))})


def _checked_level(entry: Entry, nominal: Figure) -> Iterator[Note]:
    """A hardness or a clearance may aim anywhere in its band. An error aims at zero."""
    tolerance = entry.tolerance
    least, most = tolerance.band
    if tolerance.least_um is not None:
        if not least <= float(nominal.amount) <= most:
            message = _("The nominal is %(nominal)s, but this part’s lies from %(least)s to %(most)s.")
            ends = {"least": least, "most": most}
            raise CellError(
                message
                % {"nominal": nominal, **{end: shown(Decimal(str(at)), nominal) for end, at in ends.items()}}
            )
    elif abs(float(nominal.amount) - most) < 0.05 and all(pair.actual for pair in entry.pairs):
        yield Note("limit_as_nominal")
    else:
        message = _("The nominal is %(nominal)s, but this characteristic is an error, whose nominal is 0.")
        raise CellError(message % {"nominal": nominal})


def _is_hardness_deviation(pair: Pair) -> bool:
    return bool(not pair.actual and pair.deviation and abs(pair.deviation.value) < SOFTEST_HRC)


def judged_value(entry: Entry, pair: Pair) -> Value:
    """Raises `CellError` if the actual value and the deviation contradict each other."""
    for figure in pair.figures:
        if abs(figure.amount) > LARGEST_VALUE:
            raise CellError(_("“%(text)s” is too large.") % {"text": shortened(str(figure.value))})
        if entry.tolerance.id == "roughness" and figure.unit == MM and figure.value >= ROUGHEST_MM:
            message = _("A roughness of %(value)s is probably meant in µm. Give each row its own unit.")
            raise CellError(message % {"value": figure})
    actual, deviation = pair.actual, pair.deviation
    if actual and deviation and not _lacks_its_nominal(entry, actual):
        return _agreed(entry, actual, deviation)
    if deviation:
        return Value(_from_deviation(entry, pair, deviation), rounding(deviation, entry))
    assert actual
    return Value(_from_actual_alone(entry, actual), rounding(actual, entry))


def _lacks_its_nominal(entry: Entry, actual: Figure) -> bool:
    """A size, to judge by its magnitude, with nothing to take from it."""
    is_large = actual.unit != UM and actual.amount > max(1000, 10 * entry.tolerance.widest_um)
    return entry.tolerance.is_size and origin(entry) is None and is_large


def _is_whole(entry: Entry, actual: Figure) -> bool:
    """Whether the value is the size itself, and not its deviation."""
    size_um = origin(entry)
    is_whole = entry.holds_positions or (size_um is not None and abs(actual.amount) > abs(size_um) / 2)
    if is_whole and entry.nominal and not entry.nominal.value and size_um:
        raise _another_nominal(entry.nominal, size_um)
    return is_whole


def _from_actual_alone(entry: Entry, actual: Figure) -> Decimal:
    if _is_whole(entry, actual):
        return actual.amount - (origin(entry) or 0)
    if _lacks_its_nominal(entry, actual):
        message = _(
            "%(actual)s looks like a size, but the catalogue gives no nominal for it. Give the deviation, or the drawing’s nominal in a column of the file."
        )
        raise CellError(message % {"actual": actual})
    nominal = entry.stated_nominal
    is_meant_as_size = not actual.value or folded(actual.header).startswith(_ONLY_A_SIZE)
    if entry.tolerance.is_size and nominal and nominal.unit == actual.unit and is_meant_as_size:
        message = _(
            "The actual value %(actual)s is far from the nominal %(nominal)s. Give the size as measured, or head the column “Deviation”."
        )
        raise CellError(message % {"actual": actual, "nominal": nominal})
    return actual.amount


def _from_deviation(entry: Entry, pair: Pair, deviation: Figure) -> Decimal:
    if entry.tolerance.unit == HRC and not _is_hardness_deviation(pair):
        return deviation.amount
    if not entry.tolerance.is_size:
        return deviation.amount + offset(entry)
    if (size_um := origin(entry)) and abs(deviation.amount - size_um) < size_um / 10:
        message = _("The deviation %(deviation)s looks like the size itself. Head the column “Actual”.")
        raise CellError(message % {"deviation": deviation})
    # The machine may have worked with the rounded inch nominal that it prints, or with the true one.
    return _worse(entry, deviation.amount, deviation.amount + offset(entry))


def _worse(entry: Entry, *amounts: Decimal) -> Decimal:
    middle = ZERO if entry.tolerance.is_unsigned else _middle(entry)
    return max(amounts, key=lambda amount: abs(amount - middle))


def _agreed(entry: Entry, actual: Figure, deviation: Figure) -> Value:
    """The one with the finer digits, once they agree within their rounding."""
    nominal, base = entry.stated_nominal, offset(entry)
    taken_off = (origin(entry) or ZERO) if _is_whole(entry, actual) or nominal else ZERO
    measured = actual.amount - taken_off
    if entry.nominal and not nominal:
        base = ZERO
    elif not nominal and not entry.tolerance.is_size and entry.tolerance.least_um is not None:
        # With no nominal, a report counts a clearance from zero or from the middle of its band.
        base = min(ZERO, _middle(entry), key=lambda each: abs(measured - each - deviation.amount))
    slack = rounding(actual, entry) + rounding(deviation, entry)
    printed = entry.position if entry.holds_positions else nominal
    if (
        printed
        and printed.value % 1
        and printed.decimals > 2
        and (base or entry.size_um is None or not nominal)
    ):
        slack += rounding(printed, entry)
    if abs(measured - base - deviation.amount) > slack:
        is_opposite = abs(measured - base + deviation.amount) <= slack
        raise _contradiction(actual, shown(taken_off + base, actual), deviation, is_opposite)
    by_actual = Value(measured, rounding(actual, entry))
    by_deviation = Value(deviation.amount + base, rounding(deviation, entry))
    if entry.tolerance.is_size and base:
        return by_actual
    if actual.step == deviation.step:
        return by_actual._replace(amount=_worse(entry, measured, by_deviation.amount))
    return by_actual if actual.step < deviation.step else by_deviation


def _contradiction(actual: Figure, nominal: Figure, deviation: Figure, is_opposite: bool) -> CellError:
    message = _(
        "The actual value %(actual)s less the nominal %(nominal)s is %(expected)s, but the deviation is %(deviation)s."
    )
    expected = shown(actual.amount - nominal.amount, deviation)
    cause = message % {"actual": actual, "nominal": nominal, "expected": expected, "deviation": deviation}
    if is_opposite:
        advice = _("If the report counts with the opposite sign, delete its column of deviations.")
        return CellError(f"{cause} {advice}")
    return CellError(cause)
