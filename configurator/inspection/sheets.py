"""A measurement file as a table whose columns have their meanings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.inspection.columns import MEASURED
from configurator.inspection.plan import Plan
from configurator.inspection.roles import Role
from configurator.intake.headers import CLEAR, folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Table

# Beside the name of a measured column, these show that a column holds no further measurements.
NO_MEASUREMENTS = re.compile(r"(by|on|at|il|em|por)$|limit|allowed|toll?eran|ammess|admiss")
_NO_READINGS = re.compile(
    r"nominal|std|standard|padrao|angle|percent|temp|date|data|time|points|count|uncertain"
)
_OF_A_DEVIATION = re.compile("dev|err|scost|scarto|desvio", re.IGNORECASE)
VALUES = (Role.ACTUAL, Role.DEVIATION)


class Layout(Enum):
    ROWS = auto()  # a row for each characteristic, or for each of its points
    RUN = auto()  # a row for each position
    ACROSS = auto()  # a column for each characteristic, and rows for its nominal, limits and readings


class Field(NamedTuple):
    """A column of the file. One that means nothing to Slideway has an empty `name`."""

    place: int
    text: str
    name: str = ""
    rank: int = CLEAR
    unit: str = ""
    run: str = ""

    @property
    def key(self) -> str:
        return str(self.place)

    @property
    def is_characteristic(self) -> bool:
        return bool(self.name) and not isinstance(self.name, Role)

    @property
    def role(self) -> Role:
        """Of a column of values. "G1 error" holds deviations, and "G1" whatever was measured."""
        if not self.is_characteristic:
            return Role(self.name)
        return Role.DEVIATION if _OF_A_DEVIATION.search(self.text) else Role.ACTUAL

    @property
    def purpose(self) -> tuple[str, str, str]:
        return self.name, self.run, self.role if self.is_characteristic else ""


@dataclass(frozen=True)
class Sheet:
    layout: Layout
    fields: list[Field]
    table: Table  # whose columns go by the `key` of their fields

    def all(self, *names: str) -> list[Field]:
        return [field for field in self.fields if field.name in names]

    def one(self, name: str) -> Field | None:
        return next(iter(self.all(name)), None)


def unread_measurements(sheet: Sheet, plan: Plan) -> Iterator[str]:
    """Finds columns of numbers that look like measurements but would not be read, such as "G1 old"."""
    read = [field for field in sheet.fields if field.is_characteristic or field.name in VALUES]
    columns = (
        [MEASURED] if sheet.layout is Layout.ROWS else [plan.columns[each.id] for each in plan.tolerances]
    )
    for field in sheet.fields:
        text = folded(field.text[:200])
        if field.name or "%" in field.text or _NO_READINGS.search(text):
            continue
        if not any(re.match(r"[-+−<>]? ?[.,]?\d", row.text(field.key)) for row in sheet.table.rows):
            continue
        for column in columns:
            used = next((each for each in read if column is MEASURED or each.name == column.name), None)
            names = {name for name, rank in column.ranks.items() if rank == CLEAR and (len(name) > 1)}
            names |= {
                name for name in column.ranks if used and len(name) > 1 and folded(used.text).startswith(name)
            }
            rests = [text.replace(name, "", 1) for name in names if name in text]
            is_unheaded = not field.text and used is not None and used.place == field.place - 1
            is_suspect = bool(rests) and not any(map(NO_MEASUREMENTS.match, rests))
            if is_unheaded or (is_suspect and sheet.layout is not Layout.ACROSS):
                message = _(
                    "The column “%(header)s” may hold measurements, but would not be read. Move its values under “%(name)s”, or delete it."
                )
                yield message % {
                    "header": shortened(field.text) or field.place + 1,
                    "name": used.text if used else column.label,
                }
                break
