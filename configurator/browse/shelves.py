"""The catalogue arranged by series. It is cached for every visitor, so it holds figures and no wording."""

import fnmatch
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from django.urls import reverse

from catalog.models import Erratum, Series
from catalog.snapshot import Catalogue
from configurator.dossier import Listing
from configurator.families import FAMILIES
from configurator.wizard import links

Values = Mapping[str, float | None]


class Row(NamedTuple):
    """A catalogue row in its base execution."""

    part: Any
    base_code: str
    dimensions: Values
    ratings: Values
    limits: Values
    source: str

    @property
    def figures(self) -> Values:
        return {**self.dimensions, **self.ratings, **self.limits}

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
        # Where two makers use one designation, a series' code starts with its maker's name.
        self.designation = series.code.removeprefix(f"{series.maker_id.split()[0]} ")
        self.name = f"{series.maker_id} {self.designation}"
        self.slugs = (_slug(series.maker_id), _slug(self.designation))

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
            Row(each.part, facts.base_code, each.sizes, facts.ratings, facts.limits, facts.source)
            for each in listings
            for facts in [each.facts]
        ]

    @cached_property
    def errata(self) -> dict[Erratum, list[Row]]:
        """Each with the rows that it applies to."""
        codes, found = [row.base_code for row in self.rows], {}
        for erratum in self.catalogue.errata:
            if named := {
                code for pattern in erratum.applies_to.split() for code in fnmatch.filter(codes, pattern)
            }:
                found[erratum] = [row for row in self.rows if row.base_code in named]
        return found

    @property
    def namesakes(self) -> list["Shelf"]:
        """Other makers' series of the same designation."""
        others = shelves(self.catalogue).values()
        return [other for other in others if other.designation == self.designation and other is not self]


@lru_cache(maxsize=1)
def shelves(catalogue: Catalogue) -> Mapping[str, Shelf]:
    """By series code, in the catalogues' order."""
    return {code: Shelf(catalogue, series) for code, series in catalogue.series.items()}


def _slug(text: str) -> str:
    """Not Django's, which would turn DE..S into `des`."""
    return "-".join(re.findall(r"[a-z0-9]+", text.lower()))
