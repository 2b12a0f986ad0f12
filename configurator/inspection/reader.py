"""What the readers of the three layouts share: the sheet, and what has been made of it so far."""

import re
from collections.abc import Iterable

from django.utils.translation import gettext as _

from calculations.checks import Note
from calculations.inspection import Remark
from configurator.inspection.claims import is_accepted
from configurator.inspection.entries import Entry, Problems, unit_named
from configurator.inspection.header_row import fields_of, is_header
from configurator.inspection.identity import refuse_another_part, refuse_several_pieces, several_pieces
from configurator.inspection.naming import Names
from configurator.inspection.plan import Plan
from configurator.inspection.report_cells import Cells, Place
from configurator.inspection.roles import Role, meaning
from configurator.inspection.sheets import VALUES, Field, Sheet
from configurator.intake.cells import CellError, Date, cell_text
from configurator.intake.headers import LAST_RESORT, folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Row

# Rows that stand among a sheet's measurements and are none, by the start of their folded name.
REMARK = re.compile(
    r"(limit|allowed|toll?eran|ammess|admiss)\w{0,4}$|temperatur|dat[ae]|serial|matricola|inspec?tor|operat|collaudator"
    r"|\w{0,12}(temperatur|humid|umid|pressur|pressao|pression)|std|standarddev|sigma|desviopadrao|deviazionestandard"
    r"|cpk?$|count(?!er)|pag(e|ina)|time$|h?ora$"
)
SUMMARY = re.compile(r"max|min|massim|mean|average|avg|medi[ao]")
SWING = re.compile(r"range|escursione|amplitude|peak|accuracy|precis")
_VERDICT = re.compile(r"result|risultato|esito|verdict|status|giudizio|laudo|parecer")
CLAIMS = (Role.NOMINAL, Role.UPPER, Role.LOWER, Role.TOLERANCE, Role.EXCESS, Role.STATUS)
_A_NUMBER = re.compile(r"[-+−–<>≤≥]? ?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[^\d\s]*")


def with_numbers(row: Row, fields: Iterable[Field]) -> list[Field]:
    return [
        field
        for field in fields
        if not isinstance(row.cells.get(field.key), Date) and _A_NUMBER.fullmatch(row.text(field.key)[:60])
    ]


class Reader:
    def __init__(self, sheet: Sheet, plan: Plan, names: Names, problems: Problems) -> None:
        self.sheet, self.plan, self.names, self.problems = sheet, plan, names, problems
        self.cells = Cells(sheet, plan)
        self.tolerances = {tolerance.id: tolerance for tolerance in plan.tolerances}
        self.values = sheet.all(*VALUES)
        self.named = [field for field in sheet.fields if field.is_characteristic]
        self.entries: list[Entry] = []
        self.ignored = [shortened(field.text) for field in sheet.fields if field.text and not field.name]
        self.remarks: list[Remark] = []
        self.notes = [sheet.table.title]  # the text around the table, which may state a unit

    def read(self) -> None:
        self._refuse_several_pieces()
        for row in self.sheet.table.rows:
            with self.problems.in_row(row.number):
                self.read_row(row)
        refuse_several_pieces(self.notes)
        unread = [field for field in self.sheet.fields if not field.name or field.name is Role.NAME]
        first_cells = [row.text(field.key) for row in self.sheet.table.rows[:1] for field in unread]
        refuse_another_part([*self.notes, *first_cells], self.plan)

    def read_row(self, row: Row) -> None:
        raise NotImplementedError

    def _refuse_several_pieces(self) -> None:
        if self.sheet.one(Role.SERIAL):
            rows = [row for row in self.sheet.table.rows if with_numbers(row, self.values + self.named)]
            if len(numbers := {text: None for row in rows if (text := self.text(row, Role.SERIAL))}) > 1:
                raise several_pieces(list(numbers))

    def pass_over(self, row: Row, name: str) -> None:
        self.notes.append(" ".join(map(cell_text, row.cells.values()))[:200])
        if name:
            self.ignored.append(shortened(name))
        verdicts = (is_accepted(cell_text(cell)) for cell in row.cells.values())
        if _VERDICT.search(folded(name[:200])) and False in verdicts:
            self.remarks.append(Remark("", Note("other_feature_rejected", {"name": shortened(name)})))

    def refuse_another_table(self, row: Row) -> None:
        """The rows under a second, different header would be read by the first."""
        columns = [self.plan.columns[id] for id in self.tolerances]
        found = [meaning(text, columns) for field in self.sheet.fields if (text := row.text(field.key))]
        if not any(
            each and each.name in (*VALUES, Role.NOMINAL) and each.rank < LAST_RESORT for each in found
        ):
            return
        # The table has dropped the cells that repeat its own header.
        cells = [row.text(field.key) or field.text for field in self.sheet.fields]
        fields = fields_of(cells, lambda text: meaning(text, columns))
        if not is_header(fields) or self.is_footer_table(fields):
            return
        for old, new in zip(self.sheet.fields, fields, strict=False):
            is_read = any(
                each.is_characteristic or each.name in (*VALUES, Role.NOMINAL) for each in (old, new)
            )
            if is_read and (old.name != new.name or unit_named(old.unit) != unit_named(new.unit)):
                raise CellError(
                    _(
                        "A second table with other columns starts here. Put each in a file of its own, or give both the same columns."
                    )
                )

    def is_footer_table(self, fields: list[Field]) -> bool:
        """Whether the rows under such a header are read whichever columns they are in."""
        return False

    def claims_in(self, row: Row) -> dict[str, Place]:
        return {field.name: Place(row, field) for field in self.sheet.all(*CLAIMS)}

    def text(self, row: Row, role: Role) -> str:
        return row.text(field.key) if (field := self.sheet.one(role)) else ""
