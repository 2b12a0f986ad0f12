"""The unit of each figure that has none: from the title, the part's sizes or the report's own arithmetic."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from django.utils.translation import gettext as _

from calculations.inspection import looks_like_mm
from configurator.display.text import Text
from configurator.inspection.deviations import ROUGHEST_MM, judged_value
from configurator.inspection.entries import (
    HRC,
    INCH,
    MM,
    SCALES,
    SCREW,
    UM,
    Entry,
    Figure,
    Pair,
    Problems,
    is_about,
    one_unit,
    unit_named,
)
from configurator.intake.cells import CellError

_STATED = (
    r"(?: (?:are|given|espress[ei]|sono|in|em))*[ :=(\[]+"
    r"(?P<unit>(?:[\d.,/]+ ?)?(?:[µμu]m|mm|micro[mn]\w*|mill?[ií]met\w+|inch(?:es)?|pollici|polegadas|mils?|thou"
    r"|in(?=[)\]]| *$)))\b"
)
_OF_ERRORS = r"deviations?|errors?|scostament[io]|error[ei]|desvios?|erros?"
_OF_ALL = r"values|measurements|readings|units?|valori|misure|unità(?: di misura)?|valores|medidas|medições|unidades?"
_OF_SIZES = r"dimensions?|sizes|dimensioni|quote|cotas|dimensões"
UNIT_IN_TITLE, _OF_ALL_IN_TITLE, _OF_SIZES_IN_TITLE = (
    re.compile(rf"\b(?:{subjects}){_STATED}", re.IGNORECASE | re.MULTILINE)
    for subjects in (f"{_OF_ALL}|{_OF_ERRORS}", _OF_ALL, _OF_SIZES)
)
# In tolerances: how far from its nominal a bare number is still taken for the size, if it has decimals or none.
NEAR_WITH_DECIMALS, NEAR_IF_WHOLE = 20, 5
MOST_CREDIBLE_MISS = 50  # in tolerances; a deviation that would be more than this in mm is in µm


class Settling:
    """Gives every nominal, actual value and deviation its unit, or notes in `problems` why it cannot."""

    def __init__(
        self, entries: Sequence[Entry], problems: Problems, labels: Mapping[str, Text] | None
    ) -> None:
        """Typed values come without `labels`."""
        self.entries = [entry for entry in entries if entry.pairs and entry.tolerance.unit != HRC]
        self.placed = [(entry, entry.position) for entry in entries if entry.position]
        self.problems, self.labels = problems, labels
        self.size_units: set[str] = set()  # that the file shows its sizes to be in
        self.inferred_unit = ""  # that errors were given because the sizes have it

    def run(self, title: str = "", stroke_mm: float | None = None) -> None:
        of_all = list(dict.fromkeys(_OF_ALL_IN_TITLE.findall(title)))
        of_errors = [
            unit for unit in dict.fromkeys(UNIT_IN_TITLE.findall(title)) if unit not in of_all
        ] or of_all
        self.size_units |= {unit_named(unit) for unit in _OF_SIZES_IN_TITLE.findall(title)}
        self._settle_positions(INCH in {*map(unit_named, of_all), *self.size_units}, stroke_mm)
        for entry in self.entries:
            with self.problems.in_row(entry.row_number, entry.refusal):
                self._settle_sizes(entry, of_all)
                self._apply_title(entry, of_all, of_errors)
        self.size_units &= {MM, INCH}
        self._settle_errors()
        self._settle_by_arithmetic()
        for entry in self.entries:
            if entry.nominal and not entry.nominal.unit:
                entry.nominal.unit = entry.pairs[0].figures[0].unit

    def _settle_positions(self, is_in_inches: bool, stroke_mm: float | None) -> None:
        """Also tells whether an axis's actual values are the positions that it reached, or its errors."""
        placed = self.placed
        bare = [position for _entry, position in placed if not position.unit]
        longest = max((float(position.value) for position in bare), default=0)
        for position in bare:
            position.unit = INCH if is_in_inches and longest * 25.4 < 1.5 * (stroke_mm or 0) else MM
        stops = [
            (entry, position, pair.actual)
            for entry, position in placed
            for pair in entry.pairs
            if entry.tolerance.id == SCREW and pair.actual
        ]
        on_target = [
            abs(actual.value * SCALES[actual.unit or position.unit] - position.amount)
            < abs(position.amount) / 50
            for _entry, position, actual in stops
            if position.value
        ]
        if 2 * sum(on_target) > len(on_target):
            for entry, position, actual in stops:
                entry.holds_positions, actual.unit = True, actual.unit or position.unit

    def _settle_sizes(self, entry: Entry, of_all: list[str]) -> None:
        nominal, size_um, tolerance = entry.stated_nominal, entry.size_um, entry.tolerance
        if entry.nominal:
            self.size_units.add(entry.nominal.unit)
        if (
            (upper := entry.claims.upper)
            and not upper.unit
            and float(upper.value * 1000) == tolerance.widest_um
        ):
            self.size_units.add(MM)
        if not tolerance.is_size:
            return
        actuals = [pair.actual for pair in entry.pairs if pair.actual]
        if nominal and not nominal.unit:
            alike = [each.unit for each in actuals if each.unit and is_about(each.value, nominal.value)]
            fitting = [unit for unit in (MM, INCH, UM) if is_about(nominal.value * SCALES[unit], size_um)]
            nominal.unit = next(iter(alike + fitting), MM if size_um else "")
        for pair in entry.pairs:
            if (actual := pair.actual) and not actual.unit:
                if nominal and is_about(actual.value, nominal.value):
                    actual.unit = nominal.unit
                elif UM not in map(unit_named, of_all):
                    actual.unit = _unit_as_a_size(entry, pair, actual)
        self.size_units |= {
            each.unit for each in (nominal, *actuals) if each and is_about(each.amount, size_um)
        }

    def _apply_title(self, entry: Entry, of_all: list[str], of_errors: list[str]) -> None:
        """The title's unit counts only where there is no other."""
        for pair in entry.pairs:
            is_an_error = not pair.deviation and not _is_size_of_unknown_unit(entry, pair)
            for figure, units in (
                (pair.actual, of_errors if is_an_error else of_all),
                (pair.deviation, of_errors),
            ):
                if figure and not figure.unit and not _is_roughness_in_um(entry, figure):
                    figure.unit = one_unit(figure.value, units, UM)

    def _settle_errors(self) -> None:
        """A bare figure is in µm, unless the sizes are in mm or inches and every such figure is small."""
        bare = [
            (entry, pair, pair.figures[0])
            for entry in self.entries
            for pair in entry.pairs
            if not any(figure.unit for figure in pair.figures)
        ]
        errors = [(entry, figure) for entry, pair, figure in bare if not _may_be_a_size(entry, pair)]
        telling = [(entry, figure) for entry, figure in errors if not _is_roughness_in_um(entry, figure)]
        if not self.size_units and any(_is_near_its_size(entry, figure) for entry, _pair, figure in bare):
            self.size_units = {MM} if any(_looks_like_mm(*each) for each in telling) else set()
        is_all_small = all(
            abs(figure.value) < 1 or _looks_like_mm(entry, figure) for entry, figure in telling
        )
        unit = min(self.size_units) if len(self.size_units) == 1 and is_all_small else ""
        if unit and any(figure.value for _entry, figure in telling):
            self.inferred_unit = unit
        unitless = defaultdict(list)
        for entry, pair, figure in bare:
            if unit and not _is_roughness_in_um(entry, figure):
                figure.unit = unit
                continue
            with self.problems.in_row(entry.row_number, entry.refusal):
                self._refuse_two_meanings(entry, pair, figure)
                unitless[entry.tolerance.id].append((entry, figure))
            figure.unit = UM
        for found in unitless.values():
            entry, largest = max(found, key=lambda each: abs(each[1].value))
            with self.problems.in_row(entry.row_number, entry.refusal):
                if _looks_like_mm(entry, largest):
                    raise self._may_be_mm(entry)

    def _refuse_two_meanings(self, entry: Entry, pair: Pair, figure: Figure) -> None:
        tolerance = entry.tolerance
        if not tolerance.is_size:
            return
        if _is_size_of_unknown_unit(entry, pair):
            raise CellError(_("“%(text)s” has no unit. Add (mm) or (in) to the header.") % {"text": figure})
        is_fine = _is_fine(entry, figure, MM) and is_about(figure.value, tolerance.nominal_mm)
        has_no_size = (
            entry.size_um is None and bool(self.size_units and figure.value % 1) and figure.value > 5
        )
        if pair.actual and (is_fine or has_no_size or _is_near_its_size(entry, figure)):
            message = _("“%(text)s” may be the size in mm, or a deviation in µm. Write the unit after it.")
            raise CellError(message % {"text": figure})
        is_credible_in_mm = 0 < abs(figure.value) * 1000 <= MOST_CREDIBLE_MISS * tolerance.widest_um
        if entry.stated_nominal and not (pair.actual and pair.deviation) and is_credible_in_mm:
            raise self._may_be_mm(entry)

    def _may_be_mm(self, entry: Entry) -> CellError:
        if self.labels is None:
            return CellError(_("This may be in millimetres. Type the unit after it: µm or mm."))
        message = _(
            "“%(name)s” has no unit, and is so small that it may be in millimetres. Add (µm) or (mm) to the header."
        )
        return CellError(message % {"name": self.labels[entry.tolerance.id]})

    def _settle_by_arithmetic(self) -> None:
        """A bare column has the unit of its neighbour, unless another unit makes more of the rows add up."""
        columns = defaultdict(list)
        for entry in self.entries:
            for pair in entry.pairs:
                if pair.actual and pair.deviation:
                    for figure, other in ((pair.actual, pair.deviation), (pair.deviation, pair.actual)):
                        if not figure.unit:
                            columns[figure.header].append((entry, pair, figure, other.unit))
        for column in columns.values():
            is_all_small = all(abs(figure.value) < 1 for _entry, _pair, figure, _unit in column)
            units = ["", MM, INCH] if is_all_small else ["", UM, MM, INCH]
            best = max(units, key=lambda unit: sum(_adding_up(column, unit)))
            for _entry, _pair, figure, neighbours in column:
                figure.unit = best or neighbours


def _adding_up(column: list[tuple[Entry, Pair, Figure, str]], unit: str) -> Iterator[bool]:
    for entry, pair, figure, neighbours in column:
        figure.unit = unit or neighbours
        with suppress(CellError):
            judged_value(entry, pair)
            yield bool(figure.value)  # a zero adds up in any unit


def _unit_as_a_size(entry: Entry, pair: Pair, actual: Figure) -> str:
    """The unit in which a bare number can only be the size itself, such as 44.96 for a height of 45 mm."""
    for unit in (MM, INCH):
        amount = actual.value * SCALES[unit]
        if entry.size_um and is_about(amount, entry.size_um):
            is_near = abs(amount - entry.size_um) <= NEAR_WITH_DECIMALS * entry.tolerance.widest_um
            if (is_near and _is_fine(entry, actual, unit)) or (
                pair.deviation and pair.deviation.value != actual.value
            ):
                return unit
    return ""


def _is_fine(entry: Entry, figure: Figure, unit: str) -> bool:
    """Whether it has the digits that a size needs for its tolerance to be checked."""
    return 2 * Figure(figure.value, unit).step <= entry.tolerance.widest_um


def _is_near_its_size(entry: Entry, figure: Figure) -> bool:
    reach = NEAR_WITH_DECIMALS if figure.decimals else NEAR_IF_WHOLE
    size_um = entry.size_um if entry.tolerance.is_size else None
    return bool(size_um and abs(figure.value * 1000 - size_um) <= reach * entry.tolerance.widest_um)


def _is_size_of_unknown_unit(entry: Entry, pair: Pair) -> bool:
    nominal = entry.stated_nominal
    return bool(
        entry.tolerance.is_size and nominal and pair.actual and is_about(pair.actual.value, nominal.value)
    )


def _may_be_a_size(entry: Entry, pair: Pair) -> bool:
    if not (entry.tolerance.is_size and pair.actual):
        return False
    return (
        pair.actual.value > 5 if entry.size_um is None else is_about(pair.actual.value * 1000, entry.size_um)
    )


def _looks_like_mm(entry: Entry, figure: Figure) -> bool:
    return looks_like_mm(entry.tolerance, [float(figure.value)])


def _is_roughness_in_um(entry: Entry, figure: Figure) -> bool:
    """Ra is given in µm even on a sheet whose other values are all in mm."""
    return entry.tolerance.id == "roughness" and figure.value >= ROUGHEST_MM
