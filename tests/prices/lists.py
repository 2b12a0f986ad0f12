from decimal import Decimal

from configurator.prices.answers import Answers
from configurator.prices.reading import read_price_file

RAIL, OTHER = "DSS43-0690", "ASN35-0770"


def read(catalogue, content, **answers):
    data = content.encode() if isinstance(content, str) else content
    return read_price_file(data, catalogue, "EUR", Answers(**answers))


def prices(file):
    return [(row.code, row.price, row.min_quantity) for row in file.rows]


def expected(*rows):
    """Each row is a code, a price and, if it is not 1, a quantity."""
    return [
        (code, None if price is None else Decimal(str(price)), *(least or [1]))
        for code, price, *least in rows
    ]


def said(file):
    return "\n".join([*file.notes, *file.warnings])


def short(value):
    return value[:50] if isinstance(value, str) else ""


ONE_RAIL = expected((RAIL, 134.5))
TWO_RAILS = expected((RAIL, 134.5), (OTHER, 80))
BREAKS = expected((RAIL, 134.5), (RAIL, 120, 10), (RAIL, 110, 50))
