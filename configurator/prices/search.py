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
    return select(
        method, candidates, None if prices.is_sample else prices.prices_in(products, method.application)
    )
