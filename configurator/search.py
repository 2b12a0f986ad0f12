"""One search of a family's catalogue, for the wizard and the API alike."""

from typing import Any

from calculations.assessment import Method
from calculations.selection import Selection, select
from catalog.snapshot import Catalogue
from configurator.prices.price_list import PriceList


def search(catalogue: Catalogue, method: Method[Any, Any], prices: PriceList) -> Selection[Any]:
    """Sample prices are made up, so they decide neither the ranking nor a pick."""
    products = catalogue.families[method.application.kind]
    candidates = products.candidates(method.application)
    if prices.is_sample:
        return select(method, candidates)
    return select(
        method,
        candidates,
        lambda part: prices.list_price(products, products.as_ordered(part, method.application)),
    )
