"""The catalogue arranged by series. It is cached for each language, and so holds no formatted figure."""

import fnmatch
from collections.abc import Callable, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple, TypeVar

from django.urls import reverse
from django.utils.translation import get_language

from catalog.families.base import PartFacts
from catalog.models import Erratum, Series
from catalog.snapshot import Catalogue
from configurator.families import FAMILIES
from configurator.parts import links
from configurator.parts.listing import Listing

Built = TypeVar("Built")
Values = Mapping[str, float | None]


class Row(NamedTuple):
    """A catalogue row in its base execution."""

    part: Any
    facts: PartFacts
    dimensions: Values
    figures: Values  # its dimensions, ratings and limits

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

    @property
    def url(self) -> str:
        return reverse("series", args=self.slugs)

    @property
    def data_sheet_url(self) -> str:
        return reverse("series_data_sheet", args=self.slugs)

    @cached_property
    def rows(self) -> list[Row]:
        listings = (
            Listing(self.catalogue, part) for part in self.products.parts if part.series == self.series.code
        )
        return [
            Row(each.part, each.facts, each.sizes, {**each.sizes, **each.facts.ratings, **each.facts.limits})
            for each in listings
        ]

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
