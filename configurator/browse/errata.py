"""Everything that is doubtful in the catalogues, or estimated in their place."""

from collections.abc import Iterable
from typing import NamedTuple

from catalog.models import Erratum
from catalog.snapshot import Catalogue
from configurator.browse.shelves import Shelf, shelves
from configurator.display.text import Text
from configurator.families import FAMILIES
from configurator.families.base import Family

MOST_NAMED_PARTS = 3


class Subject(NamedTuple):
    """A part, or a series if too many of its parts are concerned to name."""

    name: str
    url: str
    parts: int = 0  # how many of the series, unless it is all


class Entry(NamedTuple):
    erratum: Erratum
    subjects: list[Subject]


class Chapter(NamedTuple):
    family: Family
    entries: list[Entry]
    estimates: list[tuple[Text, Text]]


def entries(concerned: Iterable[Shelf]) -> list[Entry]:
    found: dict[Erratum, list[Subject]] = {}
    for shelf in concerned:
        for erratum, rows in shelf.errata.items():
            subjects = found.setdefault(erratum, [])
            if len(rows) == len(shelf.rows):
                subjects.append(Subject(shelf.name, shelf.url))
            elif len(rows) > MOST_NAMED_PARTS:
                subjects.append(Subject(shelf.name, shelf.url, len(rows)))
            else:
                subjects += [Subject(f"{shelf.series.maker_id} {row.part.code}", row.url) for row in rows]
    statuses = Erratum.Status.values
    return [
        Entry(each, found[each])
        for each in sorted(found, key=lambda each: (statuses.index(each.status), each.pk))
    ]


def chapters(catalogue: Catalogue) -> list[Chapter]:
    return [
        Chapter(
            family,
            entries(shelf for shelf in shelves(catalogue).values() if shelf.family is family),
            [(family.wording.checks[check], reason) for check, reason in family.wording.estimates.items()],
        )
        for family in FAMILIES.values()
        if catalogue.families[family.kind].parts
    ]
