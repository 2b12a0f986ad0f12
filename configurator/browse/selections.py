"""The parts of a series that meet the filters. A selection lasts for one request, and is never cached."""

from typing import NamedTuple

from configurator.browse.filters import NO_FILTERS, Filters
from configurator.browse.materials import MATERIALS
from configurator.browse.shelves import Row, Shelf
from configurator.browse.summaries import span_of_values
from configurator.display.text import Text


class Match(NamedTuple):
    """A row, with the material in which it meets the filters and its load rating in that."""

    row: Row
    material: str
    load_n: float | None


class Selection:
    def __init__(self, shelf: Shelf, filters: Filters = NO_FILTERS) -> None:
        self.shelf = shelf
        self.filters = filters
        self.matches: list[Match] = []
        self.undecided = 0  # rows that are left out only because the catalogue lacks a figure
        for row in shelf.rows:
            self._consider(row)

    def _consider(self, row: Row) -> None:
        """A row counts once, in the first of its materials that will do."""
        is_undecided = False
        for material, load_n in ((row.material, row.load_n), *row.other_materials):
            are_met = not self.filters.parameters or self.filters.are_met_by(row, material, load_n)
            if are_met:
                self.matches.append(Match(row, material, load_n))
                return
            is_undecided = is_undecided or are_met is None
        self.undecided += is_undecided

    @property
    def url(self) -> str:
        return f"{self.shelf.url}?{self.filters.query}#filters" if self.filters.query else self.shelf.url

    @property
    def rows(self) -> list[Row]:
        return [self.shelf.in_material(match.row, match.material) for match in self.matches]

    @property
    def load_span(self) -> str:
        return span_of_values("load_n", (match.load_n for match in self.matches))

    @property
    def unrated(self) -> int:
        return sum(match.load_n is None for match in self.matches)

    @property
    def materials(self) -> list[Text]:
        """Those to which `load_span` applies."""
        found = {match.material for match in self.matches}
        return [label for name, label in MATERIALS.items() if name in found]

    @property
    def optional_materials(self) -> list[Text]:
        """Those in which some of the parts can also be ordered, unless one material is asked for."""
        found = {name for match in self.matches for name, _load_n in match.row.other_materials}
        return [label for name, label in MATERIALS.items() if name in found and not self.filters.material]
