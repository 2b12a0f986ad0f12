"""What the header of a price column says beside its name: `Net price €/100 pcs excl. VAT`, or just `10–49`."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.intake.headers import LAST_RESORT, LONGEST_HEADER, VAGUE, first_language, folded, plain
from configurator.intake.packs import Pack, read_pack
from configurator.prices.breaks import BREAK, BreakText, break_in
from configurator.prices.columns import MIN_QUANTITY, PER, PRICE
from configurator.prices.tax_words import Tax, with_tax_in_words, without_tax
from configurator.prices.terms import PER_PACK, PRICE_WORD, with_hundreds, without_currencies

UNSURE = LAST_RESORT + 2  # it speaks of a price, in words that may change what that is
COST = UNSURE + 2
_COST = re.compile(
    r"\b(?:costs?|cost[oi]|custos?|purchases?|purchasing|buy|buying|landed|valuation|acquist[oi]|compras?"
    r"|supplier price|vendor price|prezzo forn\w*|preco (?:d[eo] )?fornecedor)\b"
)
_NO_PRICE = re.compile(
    r"\b(?:total[ei]?|old|last|ultimo|previous|vecchio|precedente|anterior|antigo|group|gruppo|grupo|date|data|change|increase"
    r"|aumento|variazione|variacao|discount|sconto|margin|margine|margem|vat|iva|tax|weight|peso)\b|%"
)
_YEAR = re.compile(
    r"(?:\b(?:from|dal|desde|de) )?(?<![\d.,])(?:\d\d?[./-]){0,2}(20[1-4]\d)(?:[/-](?:20)?\d\d){0,2}(?!\d| ?(?:\+|pcs|pz))"
)
_ANY_UNIT = re.compile(
    r"(?:/|\b(?:per|por) )?\b(?:unit|unita|unidade|unitario|unitaria|un|each|ea|cad|cadauno)\b"
)
_PACK_WORD = re.compile(
    r"\b(?:pair|coppia|par|set|conjunto|pack|box|conf|confezione|caixa|embalagem|cento|piece|pcs?|pz|pezzo|peca)\b"
)
_ASIDES = re.compile(
    r"\b(?:in|em|al|per|por|for|ex works|exw|fob|cif|ddp|a voi|fca|dap|franco fabbrica|(?:excl?|escl)\W+(?:freight|trasporto)|net|netto|liquido)\b"
)


class PriceHeader(NamedTuple):
    rank: int | None  # None if it is not that of a price
    currencies: tuple[str, ...] = ()
    tax: Tax | None = None
    pack: Pack | None = None
    quantity: BreakText | None = None
    year: int | None = None
    is_named: bool = True  # not if it is only a break or a currency
    name: str = ""


@lru_cache(maxsize=1024)
def read_price_header(text: str) -> PriceHeader:
    """
    >>> found = read_price_header("Prezzo netto €/100 pz, IVA esclusa")
    >>> found.rank, found.currencies, found.pack.count, found.tax.is_included
    (0, ('€',), 100, False)
    """
    if not text or len(text) > LONGEST_HEADER or (folded(text) in PER.ranks and "/" not in text):
        return PriceHeader(None)
    rest, currencies = without_currencies(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", with_hundreds(text)))
    rest, tax = without_tax(with_tax_in_words(" ".join(plain(rest).split())))
    years = _YEAR.findall(rest)
    rest, quantity, pack = _without_amounts(_YEAR.sub(" ", rest))
    has_unit = bool(_ANY_UNIT.search(rest))
    rest, pack = (rest, pack) if pack else _without_pack_word(rest)
    found = PriceHeader(None, currencies, tax, pack, quantity, int(years[-1]) if years else None)
    # Odoo's field standard_price holds the cost.
    if _COST.search(rest) or text.strip() == "standard_price":
        return found._replace(rank=None if _NO_PRICE.search(rest) else COST)
    plainer = _ANY_UNIT.sub(" ", rest)
    for name in (
        rest,
        plainer,
        _ASIDES.sub(" ", plainer),
        *_without_aside(plainer),
        first_language(_ASIDES.sub(" ", plainer), PRICE),
    ):
        if (rank := PRICE.ranks.get(folded(name))) is not None:
            return found._replace(rank=rank, name=folded(name))
    name = folded(_ASIDES.sub(" ", plainer))
    if quantity and (not name or name in MIN_QUANTITY.ranks or name == "q"):
        return found._replace(rank=VAGUE, is_named=False)
    if not name and (currencies or tax or (has_unit and "unitario" in rest)):
        return found._replace(rank=VAGUE, is_named=bool(currencies))
    is_unsure = (
        PRICE_WORD.search(rest) or currencies or name in ("gross", "lordo", "bruto")
    ) and not _NO_PRICE.search(rest)
    return found._replace(rank=UNSURE if is_unsure else None)


def _without_aside(text: str) -> list[str]:
    """The name without a word for the quantity, and the last step of an ERP's path such as `Items/Fixed price`."""
    unquantified = re.sub(
        r"\b(?:qty|quantity|q\.?ta|quantita|qtde?|quantidade|break|tier|scaglione|escalao)\b", " ", text
    )
    return [_ASIDES.sub(" ", unquantified), text.rpartition("/")[2]]


def _without_amounts(text: str) -> tuple[str, BreakText | None, Pack | None]:
    """`10+` and `10–49` are breaks even after “per”, while `per 100` is a pack. A bare number comes last."""
    quantity = pack = None
    for match in BREAK.finditer(text):
        if not (found := break_in(match)).is_bare or found.last:
            text, quantity = text.replace(match[0], " ", 1), found
            break
    # "Unit price for 100 pcs" is a break.
    is_each = re.search(r"\b(?:unit price|price each|prezzo unitario|preco unitario) (?:for|para|\()", text)
    if is_each and not quantity and (bare := BREAK.search(text)):
        return text.replace(bare[0], " ", 1), break_in(bare)._replace(is_bare=False), None
    if (per := PER_PACK.search(text)) and (pack := read_pack(per["pack"])):
        text = text.replace(per[0], " ", 1)
    if not quantity and (bare := BREAK.search(text)):
        text, quantity = text.replace(bare[0], " ", 1), break_in(bare)
    return text, quantity, pack


def _without_pack_word(text: str) -> tuple[str, Pack | None]:
    """As in `Pair price` or `Prezzo coppia`."""
    if match := _PACK_WORD.search(text):
        return text.replace(match[0], " ", 1), read_pack(match[0])
    return text, None
