"""The codes that a price list may hold: the families' price items, and any valid order code."""

import re
from collections import Counter
from functools import lru_cache
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.assessment import Part
from catalog.codes.common import CodeError, clean_code, closest_codes
from catalog.families.base import FamilyCatalogue
from catalog.snapshot import Catalogue

_TOKEN = re.compile(r"\d+|[^\d\s_-]+")
# Their order codes always name a piece, so a long list of them need not have its bills of materials made.
CODED_BY_PIECE = ("telescopic", "axis")


class Entry(NamedTuple):
    code: str  # canonical
    is_used: bool = True  # not if it names a set whose pieces are priced by other codes


def is_per_metre(code: str) -> bool:
    return code.endswith(("+M", "/M"))


def _spelling(code: str) -> tuple[str, ...]:
    """A key for matching codes. It ignores spaces and hyphens except between numbers: GR1 20 is not GR12 0."""
    return tuple(_TOKEN.findall(re.sub(r"(?<!\d)[\s_-]+|[\s_-]+(?!\d)", "", code.upper())))


class Entries:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self.kinds = {
            item.code: kind for kind, family in catalogue.families.items() for item in family.price_items()
        }
        spellings = {code: _spelling(clean_code(code)) for code in self.kinds}
        uses = Counter(spellings.values())
        self._by_spelling = {spelling: code for code, spelling in spellings.items() if uses[spelling] == 1}

    def item(self, text: str) -> str | None:
        """The price item that the text names, if it names one. Raises `CodeError` if it is far too long."""
        return text if text in self.kinds else self._by_spelling.get(_spelling(clean_code(text)))

    def read(self, text: str) -> Entry:
        """Raises `CodeError`."""
        if item := self.item(text):
            return Entry(item)
        try:
            products, part = self._catalogue.find(text)
        except CodeError as error:
            # A mistyped surcharge or accessory is nearest to a price item, which no family's parser knows.
            suggestions = closest_codes(clean_code(text), self.kinds, 3) or error.suggestions
            raise CodeError(error.message, suggestions) from None
        if part.options:  # GR9 300 AA is a set with cages, and its code alone would name one rail
            raise CodeError(_("This names a set with options. Give the prices of its pieces instead."))
        return Entry(part.code, products.kind in CODED_BY_PIECE or _prices_a_piece(products, part))


def _prices_a_piece(products: FamilyCatalogue[Any, Any], part: Part) -> bool:
    return any(
        part.code in (piece.code, *(term.code for terms in piece.pricings for term in terms))
        for piece in products.bill_of_materials(part, None)
    )


@lru_cache(maxsize=1)
def entries_of(catalogue: Catalogue) -> Entries:
    return Entries(catalogue)
