"""What holds across a whole series: the spans of its figures, and its options."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, takewhile
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.browse.shelves import Row, Shelf, Values
from configurator.display.quantities import NBSP, NO_FIGURE, named_quantity, unit_label, unit_of
from configurator.parts.listing import CATALOGUE_DIGITS, Figure

MOST_MARKED_CHOICES, MOST_LISTED_CHOICES = 5, 40
FALL_WITH_LENGTH = ("length_mm", "stroke_mm", "piece_mass_kg")


class Option(NamedTuple):
    """An option of a series. If many choices depend on the part, `varies` marks them all at once."""

    label: str
    varies: bool
    choices: dict[str, bool]  # whether each is marked as offered on only some parts


def printed(name: str, value: float | None) -> str:
    return named_quantity(name, value, CATALOGUE_DIGITS)


def span(name: str, rows: Sequence[Row]) -> str:
    has_no_least = name in FALL_WITH_LENGTH and any(row.facts.is_cut_to_length for row in rows)
    return span_of_values(name, (row.figures.get(name) for row in rows), has_no_least)


def span_of_values(name: str, figures: Iterable[float | None], has_no_least: bool = False) -> str:
    values = [value for value in figures if value is not None]
    if not values:
        return NO_FIGURE
    least, most = printed(name, min(values)), printed(name, max(values))
    if has_no_least:
        return _("up to %(most)s") % {"most": most}
    if least == most:
        return most
    return _("%(least)s to %(most)s") % {
        "least": least.removesuffix(NBSP + unit_label(unit_of(name))),
        "most": most,
    }


def stated_names(rows: Iterable[Values]) -> list[str]:
    """The names of the figures that at least one row states, in the family's order."""
    stated: dict[str, bool] = defaultdict(bool)
    for row in rows:
        for name, value in row.items():
            stated[name] = stated[name] or value is not None
    return [name for name, is_stated in stated.items() if is_stated]


def spans(shelf: Shelf, groups: Iterable[Values]) -> list[Figure]:
    """The range of each figure over the series. `groups` has one mapping of figures for each row."""
    figures = []
    for name in stated_names(groups):
        text = span(name, shelf.rows)
        if any(row.figures.get(name) is None for row in shelf.rows):
            text = _("%(range)s, where stated") % {"range": text}
        figures.append(Figure(name, shelf.family.wording.labels[name], text))
    return figures


def options(shelf: Shelf) -> list[Option]:
    offers: dict[str, list[list[str]]] = defaultdict(list)
    for row in shelf.rows:
        for group in shelf.products.option_groups(row.part):
            offers[str(group.label)].append([str(label) for label in group.choices.values()])
    found = []
    for label, offered in offers.items():
        marks = {choice: count < len(offered) for choice, count in Counter(chain(*offered)).items()}
        if len(marks) > MOST_LISTED_CHOICES:
            found.append(Option(label, True, {_("Each part’s page lists its own choices."): False}))
        elif sum(marks.values()) > MOST_MARKED_CHOICES:
            found.append(Option(label, True, dict.fromkeys(marks, False)))
        else:
            found.append(Option(label, len(offered) < len(shelf.rows), marks))
    return found


def sources(shelf: Shelf) -> str:
    """The rows' sources, with the start that they share written once."""
    every = list(dict.fromkeys(row.facts.source for row in shelf.rows))
    clauses = zip(*(source.split(", ")[:-1] for source in every), strict=False)
    shared = "".join(f"{same[0]}, " for same in takewhile(lambda clause: len(set(clause)) == 1, clauses))
    places = (place for source in every for place in source.removeprefix(shared).split("; "))
    return shared + "; ".join(dict.fromkeys(places))


def standard_lengths(shelf: Shelf) -> dict[str, list[str]]:
    """Each list of lengths and strokes, with the designations that are made in it."""
    lists: dict[str, list[str]] = defaultdict(list)
    for designation, rows in shelf.by_designation.items():
        if len(rows) > 1:
            pairs = (" / ".join(span(name, [row]) for name in ("length_mm", "stroke_mm")) for row in rows)
            lists["; ".join(pairs)].append(designation)
    return dict(lists)
