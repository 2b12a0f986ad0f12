from tests.desk.staff import engineer, manager  # noqa: F401
from tests.prices.fixtures import import_prices, pieces, set_price  # noqa: F401
from tests.sales.helpers import quick_pdfs  # noqa: F401
