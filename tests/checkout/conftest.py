from tests.prices.fixtures import import_prices  # noqa: F401
from tests.sales.helpers import quick_pdfs  # noqa: F401
