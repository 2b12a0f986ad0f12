"""Measurements from a file or a typed field. What could be read in two ways is refused."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import starmap
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from calculations.inspection import DECIMALS, Reading, looks_like_mm
from calculations.tolerances import Tolerance
from configurator.inspection.columns import BY_CHARACTERISTIC, MEASURED, POSITION, UNIT
from configurator.inspection.plan import Plan
from configurator.intake.cells import CellError, Number, clean_text, read_number
from configurator.intake.headers import CLEAR, INCH_WORDS, MICROMETRE_WORDS, MILLIMETRE_WORDS, Column, folded
from configurator.intake.limits import Limits, TableError, in_row, shortened
from configurator.intake.tables import Row, Table, read_table

LIMITS = Limits(file_mb=2, unpacked_mb=20, rows=5000)
# A deviation is never in metres: that is a "µm" which lost its first letter on the way.
UM_PER_UNIT = {
    **dict.fromkeys(MICROMETRE_WORDS, Decimal(1)),
    **dict.fromkeys(MILLIMETRE_WORDS, Decimal(1000)),
    **dict.fromkeys(INCH_WORDS, Decimal(25_400)),
}
MM_PER_UNIT = {unit: um / 1000 for unit, um in UM_PER_UNIT.items()} | {"cm": Decimal(10), "m": Decimal(1000)}
LARGEST_VALUE = 10**8
# Beside the name of a measured column, these show that a column holds no further measurements.
NO_MEASUREMENTS = re.compile(r"(by|on|at|il|em|por)$|limit|allowed|toll?eran|ammess|admiss")
# Rows that stand among a sheet's measurements and are none, by the start of their folded name.
REMARK = re.compile(
    r"(limit|allowed|toll?eran|ammess|admiss)\w{0,4}$|temperatur|dat[ae]|serial|matricola|inspec?tor|operat|collaudator"
)
SUMMARY = re.compile(r"max|min|massim|mean|average|medi[ao]")
UNIT_IN_TITLE = re.compile(
    r"\b(?:values|deviations?|errors?|measurements|readings|units?|valori|misure|scostament[io]|error[ei]"
    r"|unità(?: di misura)?|valores|desvios?|erros?|medidas|medições|unidades?)"
    r"(?: (?:are|given|espress[ei]|sono|in|em))*[ :(\[]+"
    r"(?P<unit>(?:[\d.,/]+ ?)?(?:[µμu]m|mm|micro[mn]\w*|mill?[ií]met\w+|inch(?:es)?|mils?|thou))\b",
    re.IGNORECASE,
)


class Measurements(NamedTuple):
    readings: dict[str, list[Reading]]
    ignored: list[str]  # the headers of columns, and the names of rows, that were not read


def read_measurements(data: bytes, plan: Plan) -> Measurements:
    """Raises `TableError`."""
    by_position = (POSITION, UNIT, *(plan.columns[tolerance.id] for tolerance in plan.tolerances))
    layouts = (by_position, BY_CHARACTERISTIC) if plan.traced else (BY_CHARACTERISTIC,)
    return _Reader(read_table(data, *layouts, limits=LIMITS), plan).read()


def read_typed(text: str, tolerance: Tolerance) -> list[Reading]:
    """One value, or several with semicolons between them. Raises `CellError`."""
    numbers = [read_number(clean_text(part)) for part in text.split(";") if clean_text(part)]
    if looks_like_mm(tolerance, (float(value) for value, unit in numbers if not unit)):
        raise CellError(_("This may be in millimetres. Type the unit after it: µm or mm."))
    return [Reading(_deviation(number, tolerance)) for number in numbers]


def _scaled(number: Number, factors: Mapping[str, Decimal], own_unit: str) -> float:
    unit = _unit_key(number.unit or own_unit)
    if unit not in factors:
        message = _("“%(typed)s” cannot be converted to %(unit)s.")
        raise CellError(message % {"typed": shortened(number.unit), "unit": own_unit})
    if abs(value := number.value * factors[unit]) > LARGEST_VALUE:
        raise CellError(_("“%(text)s” is too large.") % {"text": shortened(str(number.value))})
    return round(float(value), DECIMALS) + 0.0


def _unit_key(unit: str) -> str:
    """A key for looking a unit up. Empty unless it is a plain word, so that m/m is not taken for mm."""
    word = unicodedata.normalize("NFKC", unit).strip("()[]. ")
    return folded(word) if word.isalpha() else ""


def _factors(tolerance: Tolerance) -> Mapping[str, Decimal]:
    return UM_PER_UNIT if tolerance.unit == "µm" else {folded(tolerance.unit): Decimal(1)}


def _deviation(number: Number, tolerance: Tolerance) -> float:
    return _scaled(number, _factors(tolerance), tolerance.unit)


def _in_rows(cause: str, row_numbers: list[int]) -> str:
    """A wrong unit in a header is wrong in every row, and is said once."""
    first, more = in_row(row_numbers[0], cause), len(row_numbers) - 1
    again = ngettext("The same goes for %(count)d more row.", "The same goes for %(count)d more rows.", more)
    return f"{first} {again % {'count': more}}" if more else first


class _Reader:
    def __init__(self, table: Table, plan: Plan) -> None:
        self.table, self.plan = table, plan
        self.tolerances = {tolerance.id: tolerance for tolerance in plan.tolerances}
        self.readings: dict[str, list[Reading]] = defaultdict(list)
        self.unitless: dict[str, list[tuple[int, float]]] = defaultdict(list)  # row and value
        self.ignored = list(table.ignored_headers)
        self.title_units = list(dict.fromkeys(UNIT_IN_TITLE.findall(table.title)))

    def read(self) -> Measurements:
        is_by_characteristic = self.table.layout is BY_CHARACTERISTIC
        read_row = self._read_characteristic if is_by_characteristic else self._read_position
        measured = [MEASURED] if is_by_characteristic else [self.plan.columns[id] for id in self.tolerances]
        rows_by_cause = defaultdict(list)
        for row in self.table.rows:
            try:
                read_row(row)
            except CellError as error:
                rows_by_cause[str(error)].append(row.number)
        problems = [*self._lookalikes(measured), *starmap(_in_rows, rows_by_cause.items())]
        if problems := problems or list(self._doubtful_units()):
            raise TableError(problems)
        return Measurements(dict(self.readings), self.ignored)

    def _read_position(self, row: Row) -> None:
        if (name := row.text("position"))[:1].isalpha() and self._adds_nothing(row, folded(name)):
            self.ignored.append(shortened(name))
            return
        position_mm = self._position_mm(row)
        for id, tolerance in self.tolerances.items():
            if tolerance.is_traced and position_mm is None and id in row.cells:
                raise CellError(_("The position is missing."))
            if tolerance.is_traced and position_mm is not None and id in self.table.headers:
                self._add(row, id, tolerance, position_mm)
            elif id in row.cells:
                self._add(row, id, tolerance, None)

    def _adds_nothing(self, row: Row, name: str) -> bool:
        """Whether a row with words for a position is a remark, or a summary that the rows above bear out."""
        filled = [id for id in self.tolerances if id in row.cells]
        if REMARK.match(name) or not filled:
            return True
        if not SUMMARY.match(name):
            return False
        for id in filled:
            sizes = [abs(value) for value, _at in self.readings.get(id, ()) if value is not None]
            if not sizes or abs(self._value(row, id, self.tolerances[id])[0] or 0) > max(sizes):
                return False
        return True

    def _read_characteristic(self, row: Row) -> None:
        name = row.text("characteristic")
        if not name and "measured" not in row.cells:
            return
        try:
            id, unit = self._named(name)
        except CellError:
            if "measured" in row.cells and not REMARK.match(folded(name)):
                raise
            id = unit = ""
        if tolerance := self.tolerances.get(id):
            self._add(row, "measured", tolerance, self._position_mm(row), unit)
        else:  # a remark, or a tolerance of the mounting
            self.ignored.append(shortened(name))

    def _named(self, name: str) -> tuple[str, str]:
        """The id that a row's name stands for, and any unit in that name."""
        readings, columns = [(name, "")], self.plan.columns.items()
        if (match := re.fullmatch(r"(.+)[(\[_\s](\w+)[)\]]?", name[:200])) and _unit_key(match[2]):
            readings.append((match[1], match[2]))
        for text, unit in readings:
            ids = [id for id, column in columns if folded(text) in column.ranks] or [
                id for id, column in columns if folded(column.without_asides(text)) in column.ranks
            ]
            if len(ids) == 1 and (not unit or folded(unit) in (*UM_PER_UNIT, "hrc")):
                return ids[0], unit
        message = _("“%(name)s” is not a characteristic of %(code)s. Use one of these: %(choices)s.")
        choices = ", ".join(self.tolerances)
        raise CellError(message % {"name": shortened(name), "code": self.plan.part.code, "choices": choices})

    def _position_mm(self, row: Row) -> float | None:
        number = self.table.number(row, "position")
        return None if number is None else _scaled(number, MM_PER_UNIT, "mm")

    def _add(
        self, row: Row, column: str, tolerance: Tolerance, position_mm: float | None, named_unit: str = ""
    ) -> None:
        value, units = self._value(row, column, tolerance, named_unit)
        if value is not None and not units:
            self.unitless[tolerance.id].append((row.number, value))
        self.readings[tolerance.id].append(Reading(value, position_mm))

    def _value(
        self, row: Row, column: str, tolerance: Tolerance, named_unit: str = ""
    ) -> tuple[float | None, list[str]]:
        """A value and the units that the file gives it. The title's unit counts only if there is no other."""
        if (number := self.table.number(row, column)) is None:
            return None, []
        stated = [self._own_unit(number.unit, column, tolerance), row.text("unit"), named_unit]
        units = [unit for unit in stated if unit] or (self.title_units if tolerance.unit == "µm" else [])
        value, *others = {_deviation(Number(number.value, unit), tolerance) for unit in units or [""]}
        if others:
            message = _("The value has more than one unit: %(units)s.")
            raise CellError(message % {"units": ", ".join(map(shortened, units))})
        return value, units

    def _own_unit(self, unit: str, column: str, tolerance: Tolerance) -> str:
        """The unit of a cell, less what its header adds that is not meant for it."""
        if unit != self.table.headers[column].unit:
            return unit
        if tolerance.unit != "µm" and _unit_key(unit) in UM_PER_UNIT:  # a hardness among the deviations
            return ""
        names = self.plan.columns[tolerance.id].ranks  # "G1 (roll, µm)"
        parts = (part.strip() for part in re.split(r"[()\[\],;]", unit))
        return " ".join(part for part in parts if part and folded(f"{tolerance.id} {part}") not in names)

    def _lookalikes(self, columns: Iterable[Column]) -> Iterator[str]:
        """Finds ignored columns that look like measurements, such as a second run under "G1 back"."""
        for header in self.table.ignored_headers:
            text = folded(header)
            for column in columns:
                used = self.table.headers.get(column.name)
                names = {name for name, rank in column.ranks.items() if rank == CLEAR}
                names |= {name for name in column.ranks if used and folded(used.text).startswith(name)}
                rests = [text.replace(name, "", 1) for name in names if name in text]
                if rests and not any(map(NO_MEASUREMENTS.match, rests)):
                    message = _(
                        "The column “%(header)s” may hold measurements, but would not be read. Move its values under “%(name)s”, or delete it."
                    )
                    yield message % {"header": header, "name": used.text if used else column.label}
                    break

    def _doubtful_units(self) -> Iterator[str]:
        for id, found in self.unitless.items():
            if looks_like_mm(self.tolerances[id], (value for _row, value in found)):
                message = _(
                    "“%(name)s” has no unit, and is so small that it may be in millimetres. Add (µm) or (mm) to the header."
                )
                row_number = max(found, key=lambda each: abs(each[1]))[0]
                yield in_row(row_number, message % {"name": self.plan.columns[id].label})
