"""The price list, cached in each process until a price changes."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from calculations.assessment import Part
from catalog.bill_of_materials import BomLine, PriceTerm
from catalog.families.base import FamilyCatalogue
from catalog.models import Revision
from configurator.prices.models import Price
from configurator.prices.money import to_cents
from configurator.sales.models import Seller

MOST_REMEMBERED = 50_000


class PriceList:
    """Only prices in the seller's currency count; the rest read as on request."""

    def __init__(self) -> None:
        self.currency = Seller.current().currency
        self.is_sample = False
        self._breaks: dict[str, list[tuple[int, Decimal]]] = defaultdict(list)
        rows = Price.objects.filter(currency=self.currency).order_by("-min_quantity")
        for code, min_quantity, price, is_sample in rows.values_list(
            "code", "min_quantity", "price", "is_sample"
        ):
            self._breaks[code].append((min_quantity, price))
            self.is_sample |= is_sample
        self._list_prices: dict[tuple[Any, ...], Decimal | None] = {}

    def piece_price(self, line: BomLine, pieces: int) -> Decimal | None:
        for terms in ((PriceTerm(line.code),), *line.pricings):
            amounts = [
                price * term.units for term in terms if (price := self._listed(term.code, pieces)) is not None
            ]
            if len(amounts) == len(terms):
                return to_cents(sum(amounts, Decimal(0)))
        return None

    def _listed(self, code: str, pieces: int) -> Decimal | None:
        return next((price for least, price in self._breaks.get(code, ()) if pieces >= least), None)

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
            if len(self._list_prices) > MOST_REMEMBERED:
                self._list_prices.clear()
            price = self._list_prices[key] = self.set_price(products.bill_of_materials(part, None))
            return price


def current_prices() -> PriceList:
    """Whoever changes prices calls `Revision.bump(Revision.PRICES)` in the same transaction."""
    return _prices_at(Revision.current(Revision.PRICES))


@lru_cache(maxsize=1)
def _prices_at(token: str | None) -> PriceList:
    return PriceList()
