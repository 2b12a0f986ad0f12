"""Which column is which, whatever the case, accents and punctuation of its header."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from configurator.intake.cells import Cell
from configurator.intake.currencies import currencies_named
from configurator.text import Text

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
LENGTH_WORDS = ("um", "μm", "micron", "microns", "micrometri", "micrometros", "mm", "cm", "m", "in", "inch")
_UNIT_WORDS = {*DAY_WORDS, *WEEK_WORDS, *PIECE_WORDS, *LENGTH_WORDS}
_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]][\s:*]*", re.DOTALL)
_LAST_WORD = re.compile(r"(.*?)(?:[\s_](?:in|em))?[\s_/,]+([^\s_/,:]+)[\s:*]*", re.DOTALL | re.IGNORECASE)


@lru_cache(maxsize=1024)
def folded(text: str) -> str:
    """
    >>> folded("Q.tà  minima"), folded("Prazo de_entrega"), folded("MinQuantity")
    ('qtaminima', 'prazoentrega', 'minquantity')
    """
    plain = "".join(
        letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter)
    )
    return "".join(word for word in re.findall(r"[^\W_]+", plain.casefold()) if word not in FILLERS)


@dataclass(frozen=True)
class Column:
    """Its `name` is a header too. `vague_headers` count only when no column has one of `headers`."""

    name: str
    label: Text
    headers: tuple[str, ...] = ()
    required: bool = True
    is_numeric: bool = False  # only such columns are evidence of the file's decimal mark
    vague_headers: tuple[str, ...] = ()

    @cached_property
    def ranks(self) -> Mapping[str, int]:
        clear = dict.fromkeys(map(folded, (self.name, *self.headers)), 0)
        return dict.fromkeys(map(folded, self.vague_headers), 1) | clear


class Header(NamedTuple):
    position: int
    text: str
    unit: str  # or currency, as written after the name


def is_unit(text: str) -> bool:
    return folded(text) in _UNIT_WORDS or bool(currencies_named(text))


def _readings(text: str) -> list[tuple[str, str]]:
    """The name and unit that a header may hold. Anything in brackets is offered as a unit.

    >>> _readings("Prezzo in €")[0], _readings("G1 [µm]")[0], _readings("Price group")
    (('prezzo', '€'), ('g1', 'µm'), [('pricegroup', '')])
    """
    readings = []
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
            named = ((column, *reading) for reading in _readings(text) for column in columns)
            for column, name, unit in named:
                if name in column.ranks:
                    ranked = found.setdefault(column.name, {}).setdefault(column.ranks[name], [])
                    ranked.append(Header(position, text, unit))
                    break
    return {name: by_rank[min(by_rank)] for name, by_rank in found.items()}
