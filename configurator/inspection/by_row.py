"""A report with a row for each characteristic, or for each point of its trace."""

import re
from contextlib import suppress
from functools import cached_property

from django.utils.translation import gettext as _

from calculations.checks import Note
from calculations.inspection import Remark
from calculations.tolerances import Tolerance
from configurator.inspection.claims import is_accepted
from configurator.inspection.entries import INCH, MM, SCALES, SCREW, Entry
from configurator.inspection.naming import Named, is_other_feature
from configurator.inspection.reader import REMARK, Reader, with_numbers
from configurator.inspection.report_cells import Place
from configurator.inspection.roles import Role
from configurator.intake.cells import CellError, cell_text, read_as_decimal
from configurator.intake.headers import folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Row

# Above each block of a report in blocks: "DIM FLAT1= FLATNESS OF PLANE PLN1  UNITS=MM".
_BLOCK_NAMES = re.compile(r"(?:DIM )?([^=]*)(?:= *(\w+))?")
_RAIL = re.compile("rail|rotaia|guida|guia|calha|trilho", re.IGNORECASE)
_BLOCK_UNIT = re.compile(r" *UNITS?= *(\w+).*")
# By what share a row's nominal may differ from a size of the part and still be meant for it.
WITH_ITS_NAME, WITH_ANOTHER_NAME = 0.2, 0.0002


class ByRow(Reader):
    heading = ""  # of the block that is being read
    above: tuple[int, list[str]] = (0, [])  # the number and the names of the last row with values

    @cached_property
    def is_in_blocks(self) -> bool:
        return not self.sheet.one(Role.NAME)

    @cached_property
    def is_a_report(self) -> bool:
        """As a measuring machine writes it, with whatever else was measured. A plain list has no such rows."""
        roles = {field.name for field in self.sheet.fields}
        has_both = {Role.ACTUAL, Role.DEVIATION} <= roles
        return has_both or bool(roles & {Role.NOMINAL, Role.UPPER, Role.LOWER, Role.EXCESS, Role.STATUS})

    @cached_property
    def has_targets(self) -> bool:
        """Whether the nominals of the positioning error are positions, and not just zeros."""
        return any(
            re.search("[1-9]", self.text(row, Role.NOMINAL))
            for row in self.sheet.table.rows
            if not (names := self._names(row)[0])
            or SCREW in [found.id for found in map(self.names.find, names) if found]
        )

    def read(self) -> None:
        self.heading = self.sheet.table.title.rpartition("\n")[2]
        super().read()

    def read_row(self, row: Row) -> None:
        has_numbers = bool(with_numbers(row, self.values))
        if self.is_in_blocks and len(self.text(row, Role.AXIS)) > 2 and not has_numbers:
            self.heading = " ".join(map(cell_text, row.cells.values()))
            return
        if not has_numbers:
            self.refuse_another_table(row)
        names, unit = self._names(row)
        if has_numbers:
            if (
                not names
                and self.above[0] == row.number - 1
                and (self.is_a_report or self.sheet.one(Role.POSITION))
            ):
                names = self.above[1]  # a repeat, or a further point
            self.above = row.number, names
        found = self._found(names)
        if found and self._is_of_the_rail(row, names, found.id):
            found = None
        if found and (tolerance := self.tolerances.get(found.id)):
            self.entries.append(self._entry(row, tolerance, [found.unit, unit]))
        elif found:  # a tolerance of the mounting
            self.pass_over(row, names[0])
        else:
            self._read_unknown(row, names, unit)

    def _names(self, row: Row) -> tuple[list[str], str]:
        """What the row is called, the clearest first, and any unit that goes with that."""
        if self.is_in_blocks:
            unit = _BLOCK_UNIT.search(self.heading[:200])
            names = _BLOCK_NAMES.match(_BLOCK_UNIT.sub("", self.heading[:200]))
            return [name for name in (names.groups() if names else ()) if name], unit[1] if unit else ""
        fields = sorted(self.sheet.all(Role.NAME), key=lambda field: field.rank)
        return [name for field in fields if (name := row.text(field.key))], ""

    def _found(self, names: list[str]) -> Named | None:
        """Two columns may make the name together, as "Top face" and "Parallelism"."""
        together = (f"{one} {other}" for place, one in enumerate(names) for other in names[place + 1 : 6])
        found = [each for name in names if (each := self.names.find(name))]
        if len({each.id for each in found}) > 1:
            message = _("The row names more than one characteristic: %(names)s.")
            raise CellError(message % {"names": shortened(", ".join(names))})
        return found[0] if found else next(filter(None, map(self.names.find, together)), None)

    def _is_of_the_rail(self, row: Row, names: list[str], id: str) -> bool:
        """The "Rail height" of a guide is not the height of its block."""
        is_so_named = id in ("height", "width") and _RAIL.search(" ".join(names))
        return bool(
            is_so_named and id in self.tolerances and not self._may_be(row, self.tolerances[id], True)
        )

    def _entry(self, row: Row, tolerance: Tolerance, units: list[str]) -> Entry:
        row_unit, others = self.text(row, Role.UNIT), self.claims_in(row)
        position = Place(row, field) if (field := self.sheet.one(Role.POSITION)) else None
        if tolerance.id == SCREW and (target := others.get(Role.NOMINAL)):
            if not (position and position.text) and self.has_targets:
                position = others.pop(Role.NOMINAL)
            elif position and self.cells.is_same_position(position, target):
                del others[Role.NOMINAL]
        values = [(field.role, field.run, Place(row, field)) for field in self.values]
        at = None
        with suppress(*(() if tolerance.is_traced else (CellError,))):  # there "Pos." may number the features
            at = self.cells.position(position, row_unit) if position else None
        return self.cells.entry(tolerance, values, others, [row_unit, *units], at)

    def _read_unknown(self, row: Row, names: list[str], unit: str) -> None:
        """A row that is not read must not be one that would fail the part."""
        name = next((name for name in names if not name.isdigit()), names[0] if names else "")
        resembled = [id for each in names for id in self.names.resembled(each) if id in self.tolerances]
        has_value = any(row.text(field.key) for field in self.values)
        if not (with_numbers(row, self.values) or (resembled and has_value)) or (
            REMARK.match(folded(name[:200])) and not resembled
        ):
            self.pass_over(row, name)
            return
        message = _("“%(name)s” is not a characteristic of %(code)s. Use one of these: %(choices)s.")
        refusal = message % {
            "name": shortened(name),
            "code": self.plan.part.code,
            "choices": ", ".join(self.tolerances),
        }
        is_listed = self.is_a_report or (not resembled and any(map(is_other_feature, names)))
        if not name or not is_listed:
            raise CellError(refusal)
        for id, tolerance in self.tolerances.items():
            if self._may_be(row, tolerance, id in resembled):
                with self.problems.in_row(row.number, refusal):
                    entry = self._entry(row, tolerance, [unit])
                    entry.doubtful_name, entry.refusal = name if id in resembled else "", refusal
                    self.entries.append(entry)
        self.ignored.append(shortened(name))
        if self._is_rejected(row):
            self.remarks.append(Remark("", Note("other_feature_rejected", {"name": shortened(name)})))

    def _may_be(self, row: Row, tolerance: Tolerance, is_resembled: bool) -> bool:
        """A size goes by its nominal too: "Step height" of 5 mm is another feature, "Z distance" of 45 may not be."""
        nominal = self.sheet.one(Role.NOMINAL)
        if not (tolerance.nominal_mm and nominal and with_numbers(row, [nominal])):
            return is_resembled
        with suppress(CellError):
            value = read_as_decimal(row.cells[nominal.key]).value
            shares = (float(value * SCALES[unit]) / 1000 / tolerance.nominal_mm for unit in (MM, INCH))
            reach = WITH_ITS_NAME if is_resembled else WITH_ANOTHER_NAME
            return any(abs(share - 1) < reach for share in shares) if value else is_resembled
        return is_resembled

    def _is_rejected(self, row: Row) -> bool:
        excess = self.text(row, Role.EXCESS)
        verdicts = (is_accepted(self.text(row, Role.STATUS)), is_accepted(excess, yes_means=False))
        return False in verdicts or bool(re.search("[1-9]", excess))
