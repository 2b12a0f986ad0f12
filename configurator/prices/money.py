"""The one rounding rule, and the bounds of a price."""

from decimal import ROUND_HALF_UP, Decimal

HIGHEST_PRICE = 9_999_999
CENT = Decimal("0.01")


def to_cents(amount: Decimal) -> Decimal:
    """Rounds half up. Only piece prices and the tax need it; all else is sums and multiples of those."""
    return amount.quantize(CENT, ROUND_HALF_UP)


def as_listed(price: Decimal) -> Decimal:
    """A price list's entry with two decimals, or with more where they are not zeros."""
    return cents if (cents := to_cents(price)) == price else price.normalize()
