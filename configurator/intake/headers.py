"""Which column is which, whatever the case, accents and punctuation of its header."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from configurator.display.text import Text
from configurator.intake.cells import Cell
from configurator.intake.currencies import currencies_named

LONGEST_HEADER = 80
FILLERS = {"of", "the", "di", "del", "della", "de", "da", "do"}
DAY_WORDS = ("d", "day", "days", "g", "gg", "giorno", "giorni", "dia", "dias")
WEEK_WORDS = ("w", "wk", "wks", "week", "weeks", "sett", "settimana", "settimane", "semana", "semanas")
PIECE_WORDS = (
    "pc",
    "pcs",
    "piece",
    "pieces",
    "ea",
    "each",
    "pz",
    "pezzo",
    "pezzi",
    "cad",
    "un",
    "peca",
    "pecas",
)
MICROMETRE_WORDS = (
    "um",
    "μm",
    "μ",
    "micron",
    "microns",
    "micrometres",
    "micrometers",
    "micrometri",
    "micrometros",
)
MILLIMETRE_WORDS = ("mm", "millimetres", "millimeters", "millimetri", "milimetros")
INCH_WORDS = ("in", "inch", "inches")
_SPELLINGS = (
    DAY_WORDS,
    WEEK_WORDS,
    PIECE_WORDS,
    MICROMETRE_WORDS,
    MILLIMETRE_WORDS,
    INCH_WORDS,
    ("cm",),
    ("m",),
)
_UNITS = {word: words[0] for words in _SPELLINGS for word in words}
_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]][\s:*]*", re.DOTALL)
_LAST_WORD = re.compile(
    r"(.*?)(?:[\s_](?:in|em|per|por|al))?[\s_/,]+([^\s_/,:]+)[\s:*]*", re.DOTALL | re.IGNORECASE
)
CLEAR, VAGUE, LAST_RESORT = 0, 2, 4  # a header with an aside ranks just below the same one without


def plain(text: str) -> str:
    """In small letters, without accents.

    >>> plain("Preço Líquido")
    'preco liquido'
    """
    if not text.isascii():
        text = "".join(
            each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each)
        )
    return text.casefold()


@lru_cache(maxsize=1024)
def folded(text: str) -> str:
    """
    >>> folded("Q.tà  minima"), folded("Prazo de_entrega"), folded("MinQuantity")
    ('qtaminima', 'prazoentrega', 'minquantity')
    """
    return "".join(word for word in re.findall(r"[^\W_]+", plain(text)) if word not in FILLERS)


@dataclass(frozen=True)
class Column:
    """Its `name` is a header too. A vaguer header counts only when the file has no clearer one."""

    name: str
    label: Text
    headers: tuple[str, ...] = ()
    required: bool = True
    is_numeric: bool = False  # only such columns are evidence of the file's decimal mark
    vague_headers: tuple[str, ...] = ()
    last_resorts: tuple[str, ...] = ()
    asides: str = ""  # a pattern of the words that can stand beside a header and not change its meaning

    @cached_property
    def ranks(self) -> Mapping[str, int]:
        tiers = {LAST_RESORT: self.last_resorts, VAGUE: self.vague_headers, CLEAR: (self.name, *self.headers)}
        ranks = {folded(header): rank for rank, headers in tiers.items() for header in headers}
        ranks.pop("", None)  # a filler such as “da” would match every header without letters, such as #
        return ranks

    def without_asides(self, text: str) -> str:
        if not self.asides:
            return text
        return re.sub(rf"(?<![^\W_])(?:{self.asides})(?![^\W_])\.?", "", text, flags=re.IGNORECASE).strip()


def first_language(text: str, column: Column) -> str:
    """The first half of a header that names the column twice, such as `Prezzo / Price`. Otherwise nothing."""
    words = text.replace("/", " ").split() if len(text) <= LONGEST_HEADER else []
    for cut in range(1, len(words)):
        first, second = " ".join(words[:cut]), " ".join(words[cut:])
        if folded(first) in column.ranks and folded(second) in column.ranks:
            return first
    return ""


def names(text: str) -> tuple[str, ...]:
    return tuple(text.split(", "))


class Header(NamedTuple):
    position: int
    text: str
    unit: str  # or currency, as written after the name


def is_unit(text: str) -> bool:
    return folded(text) in _UNITS or bool(currencies_named(text))


def is_same_unit(one: str, other: str) -> bool:
    """
    >>> is_same_unit("µm", "um"), is_same_unit("€", "EUR"), is_same_unit("mm", "µm")
    (True, True, False)
    """
    first, second = ({*currencies_named(text)} or {_UNITS.get(folded(text), text)} for text in (one, other))
    return bool(first & second)


@lru_cache(maxsize=1024)
def _readings(text: str) -> list[tuple[str, str]]:
    """The name and unit that a header may hold. Anything in brackets is offered as a unit.

    >>> _readings("Prezzo in €")[0], _readings("G1 [µm]")[0], _readings("Price group")
    (('prezzo', '€'), ('g1', 'µm'), [('pricegroup', '')])
    """
    readings = []
    text = re.sub(r"(?i)/ ?unit\b", " per piece", text)  # folded, Price/unit would be the column Price unit
    if match := _BRACKETED.fullmatch(text):
        readings.append((folded(match[1]), match[2].strip()))
    elif (match := _LAST_WORD.fullmatch(text)) and is_unit(match[2]):
        readings.append((folded(match[1]), match[2]))
    return [*readings, (folded(text), "")]


def match_headers(cells: Sequence[Cell], columns: Sequence[Column]) -> dict[str, list[Header]]:
    """For each column that the row names, the cells that name it best. More than one is a clash."""
    found: dict[str, dict[int, list[Header]]] = {}
    for position, text in enumerate(cells):
        if isinstance(text, str) and 0 < len(text) <= LONGEST_HEADER:
            for column, rank, unit in _meanings(text, columns):
                found.setdefault(column.name, {}).setdefault(rank, []).append(Header(position, text, unit))
                break
    return {name: by_rank[min(by_rank)] for name, by_rank in found.items()}


def _meanings(text: str, columns: Sequence[Column]) -> Iterator[tuple[Column, int, str]]:
    """Each column that a header can name, with its rank and unit, the most literal first."""
    for name, unit in _readings(text):
        yield from ((column, column.ranks[name], unit) for column in columns if name in column.ranks)
    for column in columns:
        for name, unit in _readings(column.without_asides(text)):
            if name in column.ranks:
                yield column, column.ranks[name] + 1, unit
