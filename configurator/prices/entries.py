"""The codes that a price list may hold: the families' price items, and any valid order code."""

import re
from collections import Counter
from functools import lru_cache

from catalog.codes.common import CodeError, clean_code, closest_codes
from catalog.snapshot import Catalogue

_TOKEN = re.compile(r"\d+|[^\d\s_-]+")


def _spelling(code: str) -> tuple[str, ...]:
    """Without regard to spaces and hyphens, except between two numbers: GR1 20 is not GR12 0."""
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

    def canonical(self, text: str) -> str:
        """Raises `CodeError`."""
        if item := self.item(text):
            return item
        try:
            return str(self._catalogue.find(text)[1].code)
        except CodeError as error:
            # A mistyped surcharge or accessory is nearest to a price item, which no family's parser knows.
            suggestions = closest_codes(clean_code(text), self.kinds, 3) or error.suggestions
            raise CodeError(error.message, suggestions) from None


@lru_cache(maxsize=1)
def entries_of(catalogue: Catalogue) -> Entries:
    return Entries(catalogue)
