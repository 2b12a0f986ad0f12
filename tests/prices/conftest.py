from tests.prices.fixtures import import_prices, pieces, set_price  # noqa: F401
