"""A table's columns while their roles are being found."""

from collections import defaultdict
from functools import cached_property

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, cell_text
from configurator.intake.headers import (
    Column,
    first_language,
    match_headers,
)
from configurator.prices.answers import Roles
from configurator.prices.columns import CODE
from configurator.prices.sections import Section

SAMPLE_ROWS = 100


class TableColumns:
    def __init__(self, section: Section, roles: dict[int, str]) -> None:
        self.section, self.roles = section, roles
        self.doubts: list[str] = []

    @cached_property
    def samples(self) -> list[list[Cell]]:
        """For each column, its filled cells in the first rows and in rows spread over the rest."""
        rows = self.section.rows
        some = rows[:SAMPLE_ROWS] + rows[SAMPLE_ROWS :: len(rows) // SAMPLE_ROWS + 1]
        return [
            [cells[position] for _number, cells in some if position < len(cells) and cells[position]]
            for position in range(len(self.section.headers))
        ]

    def has_repeated_codes(self) -> bool:
        """Or rows that leave theirs out, as further breaks do."""
        codes = [self.samples[place] for place, role in self.roles.items() if role == CODE.name]
        rows = len(self.section.rows[:SAMPLE_ROWS])
        return any(len(set(cells)) < len(cells) or len(cells) < rows for cells in codes)

    def free(self) -> list[int]:
        return [position for position in range(len(self.section.headers)) if position not in self.roles]

    def named(self, column: Column) -> list[int]:
        return named_positions(self.section, column, self.free())

    def one(self, column: Column, positions: list[int]) -> list[int]:
        """Columns that say the same need no choice."""
        filled = [position for position in positions if self.samples[position]] or positions[:1]
        if other := next((each for each in filled if self.samples[each] != self.samples[filled[0]]), None):
            self.doubts.append(clash(self.section, column, filled[0], other))
            return []
        return filled[:1]

    def texts(self, position: int) -> list[str]:
        return [cell_text(cell) for cell in self.samples[position]]


def named_positions(section: Section, column: Column, among: list[int]) -> list[int]:
    """The columns whose headers name it best. An ERP's path, such as `Items/Min. quantity`, counts by its end."""
    for spelled in (
        section.headers,
        [text.rpartition("/")[2] if len(text) > 15 else "" for text in section.headers],
        [first_language(text, column) for text in section.headers],
    ):
        cells: list[Cell] = [text if position in among else "" for position, text in enumerate(spelled)]
        if found := match_headers(cells, [column]).get(column.name):
            return [header.position for header in found]
    return []


def clash(section: Section, column: Column, first: int, second: int) -> str:
    message = _("Either “%(first)s” or “%(second)s” could be the column “%(role)s”.")
    return message % {
        "first": section.name_of(first),
        "second": section.name_of(second),
        "role": column.label,
    }


def positions_by_role(roles: Roles) -> dict[str, list[int]]:
    positions = defaultdict(list)
    for position, role in enumerate(roles):
        positions[role].append(position)
    return dict(positions)
