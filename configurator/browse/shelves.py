"""The catalogue arranged by series. It is cached for each language, and so holds no formatted figure."""

import fnmatch
import re
from collections.abc import Callable, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple, TypeVar

from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import get_language, gettext

from catalog.families.base import PartFacts
from catalog.models import Erratum, Series
from catalog.snapshot import Catalogue
from configurator.browse.load_ratings import LOAD_RATINGS
from configurator.browse.materials import material_in_text
from configurator.families import FAMILIES
from configurator.parts import links
from configurator.parts.listing import Listing

Built = TypeVar("Built")
Values = Mapping[str, float | None]


class Row(NamedTuple):
    """A catalogue row in its base execution, or in another of its materials."""

    part: Any
    facts: PartFacts
    dimensions: Values
    figures: Values  # its dimensions, ratings and limits
    load_n: float | None = None  # the family's `LoadRating`
    material: str = ""  # empty if the catalogue states none
    # Each with its load rating. Whole rows for these would add a quarter to the cache.
    other_materials: tuple[tuple[str, float | None], ...] = ()

    @property
    def url(self) -> str:
        return links.part_url(self.part)


class Shelf:
    """One series with its rows."""

    def __init__(self, catalogue: Catalogue, series: Series) -> None:
        self.catalogue = catalogue
        self.series = series
        self.family = FAMILIES[series.kind]
        self.products = catalogue.families[series.kind]
        self.letters, self.slugs = series.letters, series.slugs
        self.name = f"{series.maker_id} {self.letters}"
        self.load_rating = LOAD_RATINGS[series.kind]

    @cached_property
    def line(self) -> str:
        """The product line, to stand beside the name: without the maker and the letters, which that has."""
        named = "|".join(map(re.escape, (self.series.maker_id, self.letters)))
        line = gettext(self.series.line) if self.series.line else ""
        rest = re.sub(rf"^(?:(?:{named})(?: |$))+| (?:{named})$", "", line)
        return line if rest == line else str(capfirst(rest))

    @property
    def url(self) -> str:
        return reverse("series", args=self.slugs)

    @property
    def data_sheet_url(self) -> str:
        return reverse("series_data_sheet", args=self.slugs)

    @cached_property
    def rows(self) -> list[Row]:
        return [self._base_row(part) for part in self.products.parts if part.series == self.series.code]

    def _base_row(self, part: Any) -> Row:
        if not (versions := self.products.by_material(part)):
            return self._row(part, material_in_text(self.series, part.code))
        own, *others = (self._row(each, material) for material, each in versions.items())
        return own._replace(other_materials=tuple((row.material, row.load_n) for row in others))

    def _row(self, part: Any, material: str) -> Row:
        listing = Listing(self.catalogue, part)
        facts, sizes = listing.facts, listing.sizes
        figures = {**sizes, **facts.ratings, **facts.limits}
        return Row(part, facts, sizes, figures, self.load_rating.of(facts), material)

    def in_material(self, row: Row, material: str) -> Row:
        """With the code and the ratings that it has in that material."""
        if material == row.material:
            return row
        return self._row(self.products.by_material(row.part)[material], material)

    @property
    def typical(self) -> Listing:
        """The part that stands for the series in pictures. It is not kept, so neither is its picture."""
        return Listing(self.catalogue, self._typical_row.part)

    @cached_property
    def _typical_row(self) -> Row:
        """A short one of the middle size, because a long part's section is too small to see."""
        rows = [row for row in self.rows if row.load_n] or self.rows

        def section(row: Row) -> tuple[float | None, ...]:
            return row.figures.get("height_mm"), row.figures.get("width_mm")

        middle = section(rows[len(rows) // 2])
        alike = sorted(
            (row for row in rows if section(row) == middle), key=lambda row: row.facts.length_mm or 0
        )
        return alike[len(alike) // 5]

    @property
    def has_designations(self) -> bool:
        return any(row.facts.designation for row in self.rows)

    @cached_property
    def by_designation(self) -> dict[str, list[Row]]:
        """For a series whose parts people know by designation (TT 155 …) and not by code; empty for others.

        Rows that differ only in length share one.
        """
        groups: dict[str, list[Row]] = {}
        for row in self.rows:
            if row.facts.designation.startswith(self.letters):
                groups.setdefault(row.facts.designation, []).append(row)
        return groups

    @cached_property
    def errata(self) -> dict[Erratum, list[Row]]:
        """The errata of this series, each with the rows that it applies to."""
        codes, found = [row.facts.base_code for row in self.rows], {}
        for erratum in [] if self.series.is_own else self.catalogue.errata:
            if named := {
                code for pattern in erratum.applies_to.split() for code in fnmatch.filter(codes, pattern)
            }:
                found[erratum] = [row for row in self.rows if row.facts.base_code in named]
        return found

    @property
    def namesakes(self) -> list["Shelf"]:
        """Other makers' series with the same letters."""
        others = shelves(self.catalogue).values()
        return [other for other in others if other.letters == self.letters and other is not self]


def kept_per_language(build: Callable[[Catalogue], Built]) -> Callable[[Catalogue], Built]:
    """Keep what `build` makes until the catalogue changes."""

    @lru_cache(maxsize=1)
    def store(catalogue: Catalogue) -> Callable[[str | None], Built]:
        return cache(lambda language: build(catalogue))

    return lambda catalogue: store(catalogue)(get_language())


@kept_per_language
def shelves(catalogue: Catalogue) -> Mapping[str, Shelf]:
    """By series code, in the catalogues' order."""
    return {code: Shelf(catalogue, series) for code, series in catalogue.series.items()}
