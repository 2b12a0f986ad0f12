"""What a file or a field says of a characteristic, before its units are settled and its figures compared."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from calculations.tolerances import Tolerance
from configurator.display.quantities import NBSP, local_decimals
from configurator.intake.cells import Cell, CellError, Number, is_ambiguous, read_as_decimal
from configurator.intake.headers import INCH_WORDS, MICROMETRE_WORDS, MILLIMETRE_WORDS, folded
from configurator.intake.limits import TableError, in_row, shortened

UM, MM, INCH, HRC = "µm", "mm", "in", "HRC"
SCALES = {
    **{UM: Decimal(1), MM: Decimal(1000), INCH: Decimal(25_400), "µin": Decimal("0.0254"), HRC: Decimal(1)},
    **{"cm": Decimal(10_000), "m": Decimal(1_000_000)},
}
# A deviation is never in metres: that is a "µm" which lost its first letter on the way.
ONLY_FOR_POSITIONS = ("cm", "m")
_SPELLINGS = {
    UM: MICROMETRE_WORDS,
    MM: MILLIMETRE_WORDS,
    INCH: (*INCH_WORDS, "pol", "pollici", "polegadas"),
    "µin": ("μin", "uin"),
    HRC: ("hrc",),
    **{unit: (unit,) for unit in ONLY_FOR_POSITIONS},
}
_UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words}
MM_PER_UNIT = {word: SCALES[unit] / 1000 for word, unit in _UNITS.items() if unit != HRC}
UM_PER_UNIT = {word: 1000 * mm for word, mm in MM_PER_UNIT.items() if word not in ONLY_FOR_POSITIONS}
LARGEST_VALUE = 10**8
SCREW = "positioning"  # the one characteristic whose nominal is a position


def unit_named(text: str, is_position: bool = False) -> str:
    """Empty unless it is a plain word, so that m/m is not taken for mm.

    >>> unit_named("[Micron]"), unit_named('"'), unit_named("m/m"), unit_named("m")
    ('µm', 'in', '', '')
    """
    word = unicodedata.normalize("NFKC", text).strip("()[]. ")
    if word in ('"', "”", "′′", "''"):
        return INCH
    unit = _UNITS.get(folded(word), "") if word.isalpha() else ""
    return unit if is_position or unit not in ONLY_FOR_POSITIONS else ""


def one_unit(value: Decimal, stated: list[str], own_unit: str, is_position: bool = False) -> str:
    """The unit that all of `stated` name, or none if there are none. Raises `CellError`."""
    units = [unit_named(text, is_position) for text in stated]
    for text, unit in zip(stated, units, strict=True):
        if not unit or (unit == HRC) != (own_unit == HRC):
            message = _("“%(typed)s” cannot be converted to %(unit)s.")
            raise CellError(message % {"typed": shortened(text), "unit": own_unit})
    if value and len(set(units)) > 1:
        message = _("The value has more than one unit: %(units)s.")
        raise CellError(message % {"units": ", ".join(map(shortened, stated))})
    return units[0] if units else ""


@dataclass
class Figure:
    value: Decimal
    unit: str = ""  # a key of `SCALES`; empty until it is known
    header: str = ""
    is_text: bool = True  # a workbook's number has lost the zeros that it ended in

    @property
    def amount(self) -> Decimal:
        """In µm, or HRC."""
        return self.value * SCALES[self.unit or UM]

    @property
    def decimals(self) -> int:
        return max(0, -int(self.value.as_tuple().exponent))

    @property
    def step(self) -> Decimal:
        """What its last digit is worth."""
        return SCALES[self.unit or UM].scaleb(-self.decimals)

    def __str__(self) -> str:
        digits = local_decimals(shortened(f"{self.value:f}")).replace("-", "−")
        return f"{digits}{NBSP}{self.unit}" if self.unit else digits


@dataclass
class Pair:
    """One reading, as the actual value, as its deviation, or as both."""

    actual: Figure | None = None
    deviation: Figure | None = None
    run: int = 0

    @property
    def figures(self) -> list[Figure]:
        return [figure for figure in (self.actual, self.deviation) if figure]


@dataclass
class Claims:
    """The report's own limits and verdict. They are compared with its figures, and decide nothing."""

    upper: Figure | None = None
    lower: Figure | None = None
    excess: Figure | None = None
    is_accepted: bool | None = None
    verdict: str = ""  # as written


@dataclass
class Entry:
    row_number: int
    tolerance: Tolerance
    pairs: list[Pair]  # none where the cell was left empty
    position: Figure | None = None
    nominal: Figure | None = None
    claims: Claims = field(default_factory=Claims)
    holds_positions: bool = False  # its actual values are where the carriage stopped, not errors
    # Of a row that only resembles the characteristic: its name, and why the file is refused if the row matters.
    doubtful_name: str = ""
    refusal: str = ""

    @property
    def size_um(self) -> Decimal | None:
        """The nominal that the catalogue gives, or the position that was commanded."""
        if self.holds_positions and self.position:
            return self.position.amount
        nominal_mm = self.tolerance.nominal_mm
        return None if nominal_mm is None else Decimal(str(nominal_mm)) * SCALES[MM]

    @property
    def stated_nominal(self) -> Figure | None:
        """A nominal of zero only says that the values are deviations."""
        return self.nominal if self.nominal and self.nominal.value else None


def is_about(value: Decimal | float, size: Decimal | float | None) -> bool:
    """Whether a value is of the order of a size, as no deviation from it would be."""
    return bool(size) and 0.5 < float(value) / float(size or 1) < 2


def as_a_size(
    cell: Cell, tolerance: Tolerance, unit: str = "", target: Figure | None = None
) -> Number | None:
    """44.960 could be 44 960, but not as a height of 45 mm, nor as the position reached for a target of 45."""
    if not (isinstance(cell, str) and is_ambiguous(cell)):
        return None
    number = read_as_decimal(cell)
    stated, nominal_mm = unit_named(number.unit or unit), tolerance.nominal_mm
    if tolerance.unit == HRC or (tolerance.is_size and stated in (MM, INCH)):
        return number
    if target and stated != UM and abs(number.value - target.value) < 1:
        return number
    if stated or not nominal_mm:
        return None
    is_in_inches = abs(float(number.value) * 25.4 / nominal_mm - 1) < 0.02
    return number if is_about(number.value, nominal_mm) or is_in_inches else None


class Problems:
    """Collects what is wrong with each row. A wrong unit in a header is wrong in every row, and is said once."""

    def __init__(self) -> None:
        self.rows_by_cause: dict[str, dict[int, None]] = defaultdict(dict)

    @contextmanager
    def in_row(self, row_number: int, instead: str = "") -> Iterator[None]:
        try:
            yield
        except CellError as error:
            self.rows_by_cause[instead or str(error)][row_number] = None

    def refuse(self) -> None:
        """Raises `TableError` if there are any."""
        if self.rows_by_cause:
            raise TableError([_in_rows(cause, list(rows)) for cause, rows in self.rows_by_cause.items()])


def _in_rows(cause: str, row_numbers: list[int]) -> str:
    first, more = in_row(row_numbers[0], cause), len(row_numbers) - 1
    again = ngettext("The same goes for %(count)d more row.", "The same goes for %(count)d more rows.", more)
    return f"{first} {again % {'count': more}}" if more else first
