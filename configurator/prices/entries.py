"""The codes that a price list may hold: the families' price items, and any valid order code."""

import re
from collections import Counter
from functools import lru_cache
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.assessment import Part
from catalog.bill_of_materials import BomLine
from catalog.codes.common import MAX_CODE_LENGTH, CodeError, clean_code, closest_codes, without_suggestions
from catalog.families.base import FamilyCatalogue
from catalog.snapshot import Catalogue

_TOKEN = re.compile(r"\d+|[^\d\s_-]+")
# Their order codes always name a piece, so a long list of them need not have its bills of materials made.
CODED_BY_PIECE = ("telescopic", "axis")
PIECES_IN_SET = {"telescopic": 2, "axis": 1}
_NO_CODE = re.compile(r"[^\d+]*|\W*\d+[.,]\d+\W*")  # words, or an amount
_WITH_NAME = re.compile(r"\[([^\]]+)\]\s*(.*)|(.+?) [-–—] [^\W\d]{4}.*")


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

    def is_priced_by_length(self, code: str) -> bool:
        """A telescopic rail's +M is an option."""
        return is_per_metre(code) and self.kinds.get(code) != "telescopic"

    def pieces_in_set(self, code: str) -> int | None:
        """None where a set has pieces of several kinds, as its price then tells nothing of one piece's."""
        try:
            with without_suggestions():
                products, part = self._catalogue.find(code)
        except CodeError:  # a surcharge or an accessory
            return PIECES_IN_SET.get(self.kinds.get(code, ""))
        pieces = products.bill_of_materials(part, None)
        if len(pieces) == 1 or all(_is_priced_by(piece, part.code) for piece in pieces):
            return sum(piece.quantity for piece in pieces)
        return PIECES_IN_SET.get(products.kind)


class CodeFinder:
    """The codes in one file's cells, each read once. An ERP may add a name: `[DSS43-0690] Rail`."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.entries = entries_of(catalogue)
        self.listed = self.entries.kinds
        self.makers = {series.maker_id.split()[0].upper() for series in catalogue.series.values()}
        self.refusals: dict[str, str] = {}  # why a text is no code
        self._found: dict[str, Entry | None] = {}

    def is_code(self, text: str) -> bool:
        return bool(self.find(text))

    def find(self, text: str) -> Entry | None:
        if text not in self._found:
            self._found[text] = self._find(text)
        return self._found[text]

    def _find(self, text: str) -> Entry | None:
        if text in self.listed:
            return Entry(text)
        if len(text) > MAX_CODE_LENGTH or _NO_CODE.fullmatch(text):
            return None
        spellings = [text]
        if named := _WITH_NAME.fullmatch(text):
            spellings += filter(None, named.groups())
        maker, _space, rest = spellings[-1].partition(" ")
        if maker.upper() in self.makers:
            spellings.append(rest)
        for spelling in spellings:
            try:
                with without_suggestions():
                    return self.entries.read(spelling)
            except CodeError as error:
                self.refusals.setdefault(text, error.message)
        return None


def _prices_a_piece(products: FamilyCatalogue[Any, Any], part: Part) -> bool:
    return any(_is_priced_by(piece, part.code) for piece in products.bill_of_materials(part, None))


def _is_priced_by(piece: BomLine, code: str) -> bool:
    return code in (piece.code, *(term.code for terms in piece.pricings for term in terms))


@lru_cache(maxsize=1)
def entries_of(catalogue: Catalogue) -> Entries:
    return Entries(catalogue)
