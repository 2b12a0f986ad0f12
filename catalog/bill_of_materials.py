"""The pieces of one set, and the price-list entries that each piece is priced from."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _


class PriceTerm(NamedTuple):
    """So many units of a price-list entry: a piece, a surcharge, a metre of length, one cage element."""

    code: str
    units: Decimal = Decimal(1)


def metres(length_mm: float) -> Decimal:
    """The units of an entry that is priced by the metre, to the nearest millimetre."""
    return Decimal(round(length_mm)) / 1000


@dataclass(frozen=True, slots=True)
class BomLine:
    """A piece costs what the price list says for its own code. Failing that it costs the sum of the first
    of `pricings` whose terms are all listed. Failing that its price is on request.
    """

    code: str
    quantity: int
    description: str
    pricings: tuple[tuple[PriceTerm, ...], ...] = ()


def own_code(description: str) -> str:
    """The description of a piece for which the maker prints no code, so that Slideway made one up."""
    return _("%(description)s (Slideway’s code, not the maker’s)") % {"description": description}


class PriceItem(NamedTuple):
    """An entry that a price list may hold, with its price in the sample list if it has one there."""

    code: str
    sample_eur: float | None
