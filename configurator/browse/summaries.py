"""What holds across a whole series: the spans of its figures, and its options."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import chain, takewhile
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.browse.shelves import Shelf, Values
from configurator.display.quantities import NBSP, NO_FIGURE, named_quantity, unit_label, unit_of
from configurator.dossier import CATALOGUE_DIGITS, Figure


class Option(NamedTuple):
    """`choices` says of each whether every part that has the option offers it."""

    label: str
    is_on_every_part: bool
    choices: dict[str, bool]


def printed(name: str, value: float | None) -> str:
    return named_quantity(name, value, CATALOGUE_DIGITS)


def span(name: str, rows: Iterable[Values]) -> str:
    values = [value for row in rows if (value := row.get(name)) is not None]
    if not values:
        return NO_FIGURE
    least, most = printed(name, min(values)), printed(name, max(values))
    if least == most:
        return most
    return _("%(least)s to %(most)s") % {
        "least": least.removesuffix(NBSP + unit_label(unit_of(name))),
        "most": most,
    }


def stated_names(rows: Iterable[Values]) -> list[str]:
    """Of the figures that at least one row states, in the family's order."""
    stated: dict[str, bool] = defaultdict(bool)
    for row in rows:
        for name, value in row.items():
            stated[name] |= value is not None
    return [name for name, is_stated in stated.items() if is_stated]


def spans(shelf: Shelf, rows: list[Values]) -> list[Figure]:
    return [Figure(name, shelf.family.wording.labels[name], span(name, rows)) for name in stated_names(rows)]


def options(shelf: Shelf) -> list[Option]:
    offers: dict[str, list[list[str]]] = defaultdict(list)
    for row in shelf.rows:
        for group in shelf.products.option_groups(row.part):
            offers[str(group.label)].append([str(label) for label in group.choices.values()])
    return [
        Option(
            label,
            len(offered) == len(shelf.rows),
            {choice: count == len(offered) for choice, count in Counter(chain(*offered)).items()},
        )
        for label, offered in offers.items()
    ]


def sources(shelf: Shelf) -> str:
    """The rows' sources, with the start that they share written once."""
    every = list(dict.fromkeys(row.source for row in shelf.rows))
    clauses = zip(*(source.split(", ")[:-1] for source in every), strict=False)
    shared = "".join(f"{same[0]}, " for same in takewhile(lambda clause: len(set(clause)) == 1, clauses))
    return shared + "; ".join(source.removeprefix(shared) for source in every)
