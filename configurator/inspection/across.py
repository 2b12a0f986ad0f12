"""A report with a column for each characteristic, and rows for its nominal, its limits and its readings."""

from django.utils.translation import gettext as _

from configurator.inspection.reader import CLAIMS, REMARK, SUMMARY, SWING, Reader, with_numbers
from configurator.inspection.report_cells import Place
from configurator.inspection.roles import Role, meaning
from configurator.inspection.sheets import VALUES
from configurator.intake.cells import CellError, cell_text
from configurator.intake.headers import folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Row


class Across(Reader):
    def read(self) -> None:
        self.readings: list[tuple[Role, str, Row, str]] = []  # role, run, row and label
        self.others: dict[str, tuple[Row, str]] = {}
        self.units: dict[int, str] = {}  # by row
        super().read()
        unit_row = self.others.pop(Role.UNIT, None)
        for field in self.named if self.readings else ():
            values = [
                (
                    Role.DEVIATION if field.role is Role.DEVIATION else role,
                    run,
                    Place(row, field, label, self.units[row.number]),
                )
                for role, run, row, label in self.readings
            ]
            others = {
                role: Place(row, field, label, self.units[row.number])
                for role, (row, label) in self.others.items()
            }
            with self.problems.in_row(self.readings[0][2].number):
                units = [unit_row[0].text(field.key)] if unit_row else []
                self.entries.append(self.cells.entry(self.tolerances[field.name], values, others, units))

    def read_row(self, row: Row) -> None:
        before = [row.text(field.key) for field in self.sheet.fields if field.place < self.named[0].place]
        label = next((text for text in before if text[:1].isalpha() or "tol" in text.casefold()), "")
        found, name = meaning(label), folded(label[:200])
        self.units[row.number] = found.unit if found else ""
        if found and found.name in (*CLAIMS, Role.UNIT) and found.name not in self.others:
            self.others[found.name] = row, label
            return
        is_a_value = bool(found and found.name in VALUES)
        is_idle = (
            REMARK.match(name) or SWING.match(name) or (SUMMARY.match(name) and name[:2] not in ("ma", "mi"))
        )
        if (is_idle and not is_a_value) or not with_numbers(row, self.named):
            if (
                is_a_value
                and any(row.text(field.key) for field in self.named)
                and name.startswith(("resul", "risul"))
            ):
                self.others[Role.STATUS] = row, label
            else:
                self.pass_over(row, label or cell_text(next(iter(row.cells.values()))))
        elif (
            is_a_value
            or not label
            or any(map(str.isdigit, label))
            or SUMMARY.match(name)
            or self._is_headed(label, row)
        ):
            role = Role(found.name) if found and is_a_value else Role.ACTUAL
            count = sum(earlier is role for earlier, *_rest in self.readings)
            self.readings.append((role, str(count), row, label))
        else:
            message = _("“%(name)s” does not say what the row holds. Call it Nominal, Actual or Deviation.")
            raise CellError(message % {"name": shortened(label)})

    def _is_headed(self, label: str, row: Row) -> bool:
        """Whether the words are only an entry under a header such as "Operator" or "Result"."""
        return any(
            row.text(field.key) == label and field.text and field.name is not Role.NAME and field.place
            for field in self.sheet.fields
        )
