"""The price list, cached in each process until a price changes."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from calculations.application import Application
from calculations.assessment import Part
from catalog.bill_of_materials import BomLine, PriceTerm
from catalog.families.base import FamilyCatalogue
from catalog.models import Revision
from configurator.prices.models import Article, Price
from configurator.prices.money import to_cents
from configurator.seller.models import Seller

MOST_REMEMBERED = 50_000
Remembered = dict[tuple[Any, ...], Decimal | None]


class Break(NamedTuple):
    min_quantity: int
    price: Decimal
    lead_time_days: int | None


class PriceList:
    """Only prices in the seller's currency count; the rest read as on request."""

    def __init__(self) -> None:
        self.currency = Seller.current().currency
        self.is_sample = False
        self._breaks: dict[str, list[Break]] = defaultdict(list)
        rows = Price.objects.filter(currency=self.currency).order_by("-min_quantity")
        for code, is_sample, *price_break in rows.values_list("code", "is_sample", *Break._fields):
            self._breaks[code].append(Break(*price_break))
            self.is_sample = self.is_sample or is_sample
        self._list_prices: Remembered = {}
        self._piece_prices: Remembered = {}

    def article_number(self, line: BomLine) -> str:
        """The seller's own number for exactly this piece, or nothing."""
        return self._article_numbers.get(line.code, "")

    @cached_property
    def _article_numbers(self) -> dict[str, str]:
        return Article.numbers_by_code()

    def piece_price(self, line: BomLine, pieces: int) -> Decimal | None:
        """Cached, because the sets that are ranked share most of their pieces."""
        key = (line.code, line.pricings, pieces)
        try:
            return self._piece_prices[key]
        except KeyError:
            return _remember(self._piece_prices, key, self._sum_of_entries(line, pieces))

    def _sum_of_entries(self, line: BomLine, pieces: int) -> Decimal | None:
        if not (entries := self._entries(line, pieces)):
            return None
        return to_cents(sum((entry.price * term.units for term, entry in entries), Decimal(0)))

    def _entries(self, line: BomLine, pieces: int) -> list[tuple[PriceTerm, Break]]:
        """What a piece is priced from: its own code, or the first of its pricings that is wholly listed."""
        for terms in ((PriceTerm(line.code),), *line.pricings):
            entries = [(term, entry) for term in terms if (entry := self._listed(term.code, pieces))]
            if len(entries) == len(terms):
                return entries
        return []

    def _listed(self, code: str, pieces: int) -> Break | None:
        return next((entry for entry in self._breaks.get(code, ()) if pieces >= entry.min_quantity), None)

    def lead_time_days(self, bill_of_materials: Iterable[BomLine], sets: int = 1) -> int | None:
        """The longest lead time of the pieces, or None if a piece has none. Surcharges need none."""
        longest = None
        for line in bill_of_materials:
            entries = self._entries(line, line.quantity * sets)
            if not entries or entries[0][1].lead_time_days is None:
                return None
            longest = max(longest or 0, *(entry.lead_time_days or 0 for _term, entry in entries))
        return longest

    def set_price(self, bill_of_materials: Iterable[BomLine], sets: int = 1) -> Decimal | None:
        """The price of one set when `sets` are bought. None unless every piece has a price."""
        total = Decimal(0)
        for line in bill_of_materials:
            if (price := self.piece_price(line, line.quantity * sets)) is None:
                return None
            total += price * line.quantity
        return total

    def list_price(self, products: FamilyCatalogue[Any, Any], part: Part) -> Decimal | None:
        """The price of one set, remembered, because ranking asks for it for every part that fits."""
        key = (products, part.code, *part.options.items())
        try:
            return self._list_prices[key]
        except KeyError:
            return _remember(self._list_prices, key, self.set_price(products.bill_of_materials(part, None)))

    def prices_in(
        self, products: FamilyCatalogue[Any, Any], application: Application
    ) -> Callable[[Part], Decimal | None]:
        """`list_price` of a part as ordered, with whatever the application settles, such as a cage."""
        key_of = products.price_key(application)

        def price(part: Part) -> Decimal | None:
            key = (products, key_of(part))
            try:
                return self._list_prices[key]
            except KeyError:
                ordered = products.as_ordered(part, application)
                return _remember(self._list_prices, key, self.list_price(products, ordered))

        return price


def _remember(prices: Remembered, key: tuple[Any, ...], price: Decimal | None) -> Decimal | None:
    if len(prices) > MOST_REMEMBERED:
        prices.clear()
    prices[key] = price
    return price


def current_prices() -> PriceList:
    """Whoever changes prices calls `Revision.bump(Revision.PRICES)` in the same transaction."""
    return _prices_at(Revision.current(Revision.PRICES))


@lru_cache(maxsize=1)
def _prices_at(token: str | None) -> PriceList:
    return PriceList()
