"""A run along the stroke, with a row for each position: a dial's traces, or a laser's targets and errors."""

import re
from collections import defaultdict
from decimal import Decimal
from functools import cached_property

from django.utils.translation import gettext as _

from calculations.checks import Note
from calculations.inspection import Remark
from configurator.inspection.entries import SCALES, SCREW, Figure, unit_named
from configurator.inspection.reader import REMARK, SUMMARY, SWING, Reader, with_numbers
from configurator.inspection.report_cells import Place
from configurator.inspection.roles import Role
from configurator.inspection.sheets import Field
from configurator.intake.cells import CellError
from configurator.intake.headers import folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Row

# What a laser's program works out from the run, and Slideway has no tolerance for.
_OF_THE_LASER = re.compile(r"backlash|revers|invers|giocoinvers|folgainvers")
_OF_AN_ERROR = re.compile(r"^(?:errore?|erro|deviation|scostamento|desvio)")


class ByPosition(Reader):
    @cached_property
    def position(self) -> Field:
        """Beside a column of targets, "Position" may just count the points."""
        position, target = self.sheet.one(Role.POSITION), self.sheet.one(Role.NOMINAL)
        if position and target and len({row.text(target.key) for row in self.sheet.table.rows}) < 3:
            return position
        field = target or position
        assert field
        return field

    @cached_property
    def columns(self) -> dict[str, list[tuple[Role, Field]]]:
        """By tolerance. Columns that name no characteristic hold the positioning error, if anything."""
        columns = defaultdict(list)
        has_actuals = bool(self.sheet.one(Role.ACTUAL)) and self._reads_unnamed
        for field in self.named:
            is_deviation = field.name == SCREW and has_actuals
            columns[field.name].append((Role.DEVIATION if is_deviation else field.role, field))
        if self._reads_unnamed:
            columns[SCREW] += [(field.role, field) for field in self.values]
        return columns

    @cached_property
    def _reads_unnamed(self) -> bool:
        named = {field.name for field in self.named}
        is_of_a_position = any(re.search("pos", field.text, re.IGNORECASE) for field in self.values)
        is_second_error = SCREW in named and bool(self.sheet.one(Role.DEVIATION))
        has_targets = bool(self.sheet.one(Role.NOMINAL))
        is_alone = (
            not any(self.tolerances[id].is_traced for id in named - {SCREW})
            or is_of_a_position
            or has_targets
        )
        return SCREW in self.tolerances and bool(self.values) and is_alone and not is_second_error

    def read(self) -> None:
        self.summaries: list[tuple[Row, str]] = []
        if not self._reads_unnamed:
            self.ignored += [shortened(field.text) for field in self.values]
        elif not self.named and not self.sheet.one(Role.NOMINAL) and len(self.values) == 1:
            self.remarks.append(
                Remark(SCREW, Note("taken_as_positioning", {"name": shortened(self.values[0].text)}))
            )
        super().read()
        for row, label in self.summaries:
            with self.problems.in_row(row.number):
                self._check_summary(row, label)

    def read_row(self, row: Row) -> None:
        if (label := self._label(row)) and self._read_footer(row, label):
            return
        unit = self.text(row, Role.UNIT)
        position = self.cells.position(Place(row, self.position), unit)
        claims = self.claims_in(row) if len(self.columns) == 1 else {}
        claims.pop(Role.NOMINAL, None)
        for id, fields in self.columns.items():
            tolerance = self.tolerances[id]
            values = [(role, field.run, Place(row, field)) for role, field in fields]
            is_filled = any(place.text for _role, _run, place in values)
            if tolerance.is_traced and position is None and is_filled:
                raise CellError(_("The position is missing."))
            if is_filled or (tolerance.is_traced and position):
                at = position if tolerance.is_traced or id == SCREW else None
                self.entries.append(self.cells.entry(tolerance, values, claims, [unit], at))

    def is_footer_table(self, fields: list[Field]) -> bool:
        return any(field.name is Role.NAME for field in fields)

    def _label(self, row: Row) -> str:
        """The words that stand in place of a position, or before it."""
        before = [field for field in self.sheet.fields if field.place < self.position.place]
        texts = [row.text(field.key) for field in (self.position, *before)]
        if texts[0][:1].isalpha() or not texts[0]:
            return next((text for text in texts if text[:1].isalpha()), "")
        # A footer may have its figure right after its label, in the column of positions.
        is_alone = not with_numbers(row, self.named + self.values)
        return next((text for text in texts[1:] if is_alone and self._is_footer(text)), "")

    def _is_footer(self, label: str) -> bool:
        name = _OF_AN_ERROR.sub("", folded(label[:200]))
        return bool(
            self.names.find(label)
            or any(kind.match(name) for kind in (REMARK, SUMMARY, SWING, _OF_THE_LASER))
        )

    def _read_footer(self, row: Row, label: str) -> bool:
        """False if the row is no footer after all."""
        name, found = _OF_AN_ERROR.sub("", folded(label[:200])), self.names.find(label)
        numbers = with_numbers(row, self.sheet.fields)
        tolerance = self.tolerances.get(found.id) if found else None
        if found and tolerance and not tolerance.is_traced and len(numbers) == 1:
            self.entries.append(self.cells.footer_entry(tolerance, Place(row, numbers[0]), found.unit))
        elif (
            REMARK.match(name) or _OF_THE_LASER.match(name) or not with_numbers(row, self.named + self.values)
        ):
            self.refuse_another_table(row)
            self.pass_over(row, label)
        elif SUMMARY.match(name) or SWING.match(name) or (tolerance and tolerance.is_traced):
            self.summaries.append((row, label))
            self.ignored.append(shortened(label))
        else:
            return False
        return True

    def _check_summary(self, row: Row, label: str) -> None:
        """A summary is not read, so it must say no more than the run does."""
        is_largest = SUMMARY.match(_OF_AN_ERROR.sub("", folded(label[:200])))
        for id, fields in self.columns.items():
            pairs = [pair for entry in self.entries if entry.tolerance.id == id for pair in entry.pairs]
            for role, field in fields:
                if with_numbers(row, [field]) and (number := self.sheet.table.number(row, field.key)):
                    figures = [figure for pair in pairs if (figure := getattr(pair, role))]
                    if abs(number.value) > _largest(
                        figures, unit_named(number.unit), is_swing=not is_largest
                    ):
                        message = _("“%(name)s” is %(value)s, which is more than the run above it shows.")
                        text = shortened(row.text(field.key))
                        raise CellError(message % {"name": shortened(label), "value": text})


def _largest(figures: list[Figure], unit: str, is_swing: bool) -> Decimal:
    values = [
        Decimal(0),
        *(each.amount / SCALES[unit] if unit and each.unit else each.value for each in figures),
    ]
    return max(values) - min(values) if is_swing else max(map(abs, values))
