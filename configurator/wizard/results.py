"""What the results page lists, and in what order."""

import math
from collections import Counter
from collections.abc import Callable
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.assessment import Method
from calculations.checks import Status
from calculations.selection import Match, Selection
from catalog.snapshot import Catalogue
from configurator.display.text import Text
from configurator.families import FAMILIES
from configurator.families.input_texts import change_texts
from configurator.parts import links
from configurator.parts.dossier import Dossier, row_columns
from configurator.parts.listing import part_reference
from configurator.prices.price_list import current_prices
from configurator.prices.search import search
from configurator.wizard.recommendation import why_recommended

MOST_COMPARED = 4
MOST_ROWS = 40
ALL_SERIES = "all"
MORE_IS_BETTER = ("static_safety", "life_", "capacity_", "max_")


class Entry(NamedTuple):
    dossier: Dossier
    url: str
    price: Decimal | None


class Remedy(NamedTuple):
    entry: Entry
    changes: list[str]
    verdict_after: Status
    url: str


class Results:
    """`query` holds the list's own settings: `series`, `verdict`, `sort` and `compare`."""

    def __init__(self, catalogue: Catalogue, method: Method[Any, Any], query: QueryDict) -> None:
        self.catalogue = catalogue
        self.method = method
        self.family = FAMILIES[method.application.kind]
        self.prices = current_prices()
        self.series = (
            query.get("series", "") if query.get("series") in (ALL_SERIES, *catalogue.series) else ""
        )
        self.passes_only = query.get("verdict") == Status.PASS
        self.sort = query.get("sort", "") if query.get("sort") in self.sort_choices else ""
        self.compared = list(dict.fromkeys(query.getlist("compare")))[:MOST_COMPARED]
        self._entries: dict[str, Entry] = {}

    @property
    def parameters(self) -> list[tuple[str, str]]:
        settings = {
            "series": self.series,
            "verdict": Status.PASS if self.passes_only else "",
            "sort": self.sort,
        }
        return [
            *((name, value) for name, value in settings.items() if value),
            *(("compare", each) for each in self.compared),
        ]

    @cached_property
    def selection(self) -> Selection[Any]:
        return search(self.catalogue, self.method, self.prices)

    @cached_property
    def _part_page_url(self) -> str:
        return links.page_url("part", self.method.application)

    def entry(self, part: Any) -> Entry:
        """Cached, because a recommended part usually appears in the list as well."""
        reference = part_reference(part)
        if reference not in self._entries:
            self._entries[reference] = self._new_entry(part)
        return self._entries[reference]

    def _new_entry(self, part: Any) -> Entry:
        dossier = Dossier(self.catalogue, part, self.method)
        path, _mark, query = self._part_page_url.partition("?")
        url = f"{path}?{urlencode(links.part_parameters(part.code, part.options))}&{query}"
        return Entry(dossier, url, self.prices.set_price(dossier.bill_of_materials))

    @cached_property
    def best(self) -> Entry | None:
        return self.entry(self.selection.matches[0].part) if self.selection.matches else None

    @cached_property
    def pass_count(self) -> int:
        return sum(match.verdict is Status.PASS for match in self.selection.matches)

    @property
    def review_count(self) -> int:
        return len(self.selection.matches) - self.pass_count

    @property
    def reason(self) -> str:
        return why_recommended(self.selection, self.pass_count, lambda match: self.entry(match.part).dossier)

    @cached_property
    def other_picks(self) -> list[tuple[str, Entry]]:
        titles = (_("Smallest"), _("Longest-lived"), _("Cheapest"))
        return [
            (title, self.entry(match.part))
            for title, match in zip(titles, self.selection.picks[1:], strict=True)
            if match
        ]

    @cached_property
    def listed(self) -> list[Match[Any]]:
        matches: list[Match[Any]] = self.selection.matches[: self.pass_count if self.passes_only else None]
        if not self.series:
            best_by_series: dict[str, Match[Any]] = {}
            for match in matches:
                best_by_series.setdefault(match.part.series, match)
            matches = list(best_by_series.values())
        elif self.series != ALL_SERIES:
            matches = [match for match in matches if match.part.series == self.series]
        return sorted(matches, key=self._sort_key()) if self.sort else matches

    def _sort_key(self) -> Callable[[Match[Any]], Any]:
        """Parts that lack the figure come last."""
        if self.sort == "price":
            products = self.catalogue.families[self.family.kind]
            price_of = self.prices.prices_in(products, self.method.application)
            return lambda match: math.inf if (price := price_of(match.part)) is None else price
        sign = -1 if self.sort.startswith(MORE_IS_BETTER) else 1
        return lambda match: math.inf if (value := match.figures.get(self.sort)) is None else sign * value

    @cached_property
    def rows(self) -> list[Entry]:
        return [self.entry(match.part) for match in self.listed[:MOST_ROWS]]

    @property
    def compared_elsewhere(self) -> list[str]:
        """Ticked parts that the list no longer shows."""
        shown = {row.dossier.reference for row in self.rows}
        return [reference for reference in self.compared if reference not in shown]

    @cached_property
    def is_comparison_full(self) -> bool:
        return len(self.compared) >= MOST_COMPARED

    @property
    def series_choices(self) -> dict[str, str]:
        counts = Counter(match.part.series for match in self.selection.matches)
        return {"": _("Best of each series"), ALL_SERIES: _("All parts")} | {
            code: f"{code} ({counts[code]})"
            for code in self.catalogue.series
            if counts[code] or code == self.series
        }

    @property
    def column_labels(self) -> dict[str, Text]:
        return {name: self.family.wording.labels[name] for name in self.family.columns}

    @property
    def row_labels(self) -> dict[str, Text]:
        return {name: self.column_labels[name] for name in row_columns(self.family)}

    @property
    def sort_choices(self) -> dict[str, Text]:
        return {"": _("Best first"), "price": _("Price"), **self.column_labels}

    @cached_property
    def remedies(self) -> list[Remedy]:
        return [
            Remedy(
                self.entry(miss.assessment.part),
                change_texts(self.family, self.method.application, miss.changes),
                miss.verdict_after,
                links.page_url("results", self.method.changed(**miss.changes).application),
            )
            for miss in self.selection.near_misses
        ]
