"""What a title, a header or a note says of the prices: their tax, their currency, and what one price buys."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from configurator.intake.currencies import currencies_named
from configurator.intake.headers import plain
from configurator.intake.packs import ONE_PAIR, ONE_PIECE, Counted, Pack, read_pack

LONGEST_NOTE = 1000
PRICE_WORD = re.compile(
    r"\b(?:pric(?:es?|ed|ing)|pricelist|prezz[oi]|listino|precos?|precario|valor(?:es|i)?|pvp)\b"
)

_RATE = r"(?P<{}>\d{{1,2}}(?:[.,]\d{{1,2}})?) ?%"
_TAX = re.compile(
    r"(?:(?P<denied>\b(?:not|non|nao|\w+n't) (?:\w+ )?)?"
    r"(?P<before>\b(?:(?P<with>inc|incl|inclu[a-z]+|with|con|com|c|comprensiv[a-z]|compres[oa]|comprendono|lordo)"
    r"|(?P<without>ex|exc|excl|exclu[a-z]+|escl|esclus[oa]|without|w/o|before|plus|net|netto|netti|senza|oltre"
    r"|piu|sem|s|mais|acresce[a-z]*|acrescid[oa]s?|no))\b|\+)[ ./]*(?:(?:of|the|di|de|o|l|dell)[ '’]+)?)?"
    rf"(?:{_RATE.format('first_rate')} ?)?"
    r"\b(?:vat|v\.a\.t|(?:sales )?tax(?:es)?|iva|i\.v\.a|gst|impost[ae]|tasse|impostos?|ipi|icms)(?![a-z])\.?"
    rf"(?: ?\(?(?:(?:at|al|del|a|de) )?{_RATE.format('second_rate')}\)?)?"
    r"(?P<after>[ :(-]*(?:a taxa (?:legal )?(?:em vigor )?|di legge )?(?:(?:is|are|e|sono|esta|gia|ja|already) )?"
    r"(?P<not>(?:not|non|nao) (?:(?:e|esta) )?)?"
    r"(?:(?P<included>inc|incl|inclu[a-z]+|compres[a-z]|compr)|exc|excl|exclu[a-z]+|escl|esclus[a-z]|extra|a parte)\b)?"
    r"|(?P<taxed>\b(?P<untaxed>non )?(?:ivat[oi]|ttc)\b)"
)
_PARTICIPLE = re.compile(r"(?:ded|us[oa]|es[oa]|id[oa]s?)\b")
_ANY_RATE = re.compile(_RATE.format("rate"))

_PIECES = r"pieces?|pcs?|pce|pz|pezz[oi]|pecas?|un|und|unid|unidades?|units?|unita"
_PACK = (
    rf"(?:\d{{1,3}}[.,' ]000|\d{{1,4}}) ?(?:{_PIECES}|pairs?|coppi[ae]|pares|sets?)"
    r"|(?:1[.,' ]000|10{1,3}|50)(?![.,/-]?\d| ?%| ?(?:mm|kg|km|days|giorni|gg|dias)\b)"
    rf"|(?:set|kit|conjunto|jogo|box|pack|bag|confezione|conf|scatola|caixa|embalagem)"
    rf"(?:\.? (?:of |da |di |de |com )?\d{{1,4}}(?: ?(?:{_PIECES}))?)?"
    rf"|(?:cento?|cem|hundred|thousand|mille|mil)(?: (?:{_PIECES}))?"
    r"|pair|pr|coppia|cp|paio|par|centinaio|migliaio|milheiro|milhar|dozen|dozzina|duzia|metre|meter|metro|mt?"
    r"|piece|pc|pce|pz|pezzo|peca|rail|guida|guia|calha"
)
PER_PACK = re.compile(
    r"(?:\b(?P<per>per|por|ogni)\b|\b(?:for|cada|a|al|alla|la|ad|ao|o|p)\b/?|(?<![a-z])x|[/×]) ?"
    rf"(?:(?:a|one|each|the|una?|um|la|cada|singol[oa]|single) )?(?P<pack>{_PACK})\b"
    r"(?! ?(?:\+|or more|and (?:more|over|above)|o piu|e oltre|ou mais))"
)
_EACH = re.compile(r"\b(?:are each|cadauno|unitari|unitarios|unit prices|per unit|por unidade|per unita)\b")
_LOAD = re.compile(
    r"\b(?:load|capacity|weight|carico|portata|peso|carga|capacidade)|(?<![a-z])(?:kg|k?n|lbf?s?)\b"
)
_SOLD = re.compile(r"\b(?:sold|supplied|packed|vendut|fornit|confezionat|vendid|fornecid|embalad|minim)")
_CHARGE = re.compile(r"(?:freight|shipping|carriage|trasporto|spedizion|portes|frete)[^%]*?\d(?![\d.,]* ?%)")
_CLAUSE_END = re.compile(r"[;|()\[\]\n]|,(?!\d)|\s[-–—]\s|(?<=[a-z]{5})\. ")
_IS_A_PAIR = re.compile(r"(?:1 |one |a )?(?:pair(?: of .*)?|coppia(?: (?:di )?guid.*)?|par(?: de .*)?)")
_IS_A_PACK = re.compile(
    r"\b(?:pack|box|bag|conf|confezione|busta|scatola|caixa|embalagem|saco)\.? (?:of |da |de |com )?\d"
)
_ALSO_WORDS = (
    "cad",
    "try",
    "ron",
    "real",
    "cop",
    "ars",
)  # currencies only in capitals: “cad.” is Italian for each
_CURRENCY = re.compile(r"(?:\b(?:R|US))?\$|[€£¥₹¤]|[^\W\d_]+")


class Tax(NamedTuple):
    is_included: bool
    percent: Decimal | None = None


class Terms(NamedTuple):
    tax: Tax | None = None
    packs: tuple[Pack, ...] = ()  # what a price is for; more than one leaves it open
    currencies: tuple[str, ...] = ()  # as written
    hints_at_packs: bool = False  # without saying that the price is for one
    text: str = ""


NO_TERMS = Terms()


def without_tax(text: str) -> tuple[str, Tax | None]:
    """A plain text without what it says of tax, and what that was. Where it says both, tax is included.

    >>> without_tax("prezzo iva 22% inclusa"), without_tax("prices do not include vat")[1].is_included
    (('prezzo ', Tax(is_included=True, percent=Decimal('22'))), False)
    """
    found = []

    def cut(match: re.Match[str]) -> str:
        if (is_included := _includes_tax(match)) is None:
            return match[0]
        rate = match["first_rate"] or match["second_rate"]
        if not rate and (beside := _ANY_RATE.match(text[match.end() :].lstrip(" .(:"))):
            rate = beside["rate"]
        found.append(Tax(is_included, Decimal(rate.replace(",", ".")) if rate else None))
        return ""

    rest = _TAX.sub(cut, text)
    return (_ANY_RATE.sub("", rest), max(found, key=lambda tax: tax.is_included)) if found else (text, None)


def _includes_tax(match: re.Match[str]) -> bool | None:
    if match["taxed"]:
        return not match["untaxed"]
    # In "incl. VAT excl. freight" the first word is the tax's, and in "freight excluded VAT included" the last.
    if match["before"] and not (match["after"] and _PARTICIPLE.search(match["before"])):
        return bool(match["with"]) and not match["denied"]
    return bool(match["included"]) != bool(match["not"]) if match["after"] else None


def without_currencies(text: str) -> tuple[str, tuple[str, ...]]:
    found = [
        word
        for word in _CURRENCY.findall(text)
        if currencies_named(word) and (word.isupper() or word.lower() not in _ALSO_WORDS)
    ]
    return _CURRENCY.sub(lambda match: " " if match[0] in found else match[0], text), tuple(found)


@lru_cache(maxsize=1024)
def read_terms(text: str, is_about_part: bool = False) -> Terms:
    """What a line of free text says. A load for each pair, or freight with tax, says nothing of the prices.

    >>> read_terms("Prezzi in euro, alla coppia").packs, read_terms("Load 200 kg per pair").packs
    ((Pack(count=1, of=<Counted.PAIR: 'pair'>),), ())
    """
    text = text[:LONGEST_NOTE]
    whole = " ".join(plain(text).split())
    is_about_prices = bool(PRICE_WORD.search(whole))
    clauses = [clause.strip(" .:*") for clause in _CLAUSE_END.split(whole)]
    packs: list[Pack] = []
    hints = is_about_part and bool(_IS_A_PACK.search(whole))
    for clause in clauses:
        names_price = bool(PRICE_WORD.search(clause) or re.search(r"[€$£]|\beur", clause))
        if not names_price and (_SOLD.search(clause) or _LOAD.search(clause if is_about_prices else whole)):
            continue
        for match in PER_PACK.finditer(clause):
            if not (pack := read_pack(match["pack"])) or pack.of is Counted.METRE:
                continue
            if (
                names_price
                or (is_about_prices and not is_about_part)
                or (match["per"] and match[0] == clause)
            ):
                packs.append(pack)
            elif match["per"] and not is_about_part:
                packs.append(pack)  # a heading such as "Rails per pair"
        if _EACH.search(clause) and not is_about_part:
            packs = packs or [ONE_PIECE]
        if is_about_part and _IS_A_PAIR.fullmatch(clause):
            packs.append(ONE_PAIR)
    tax = None
    if is_about_prices or not _CHARGE.search(whole):
        taxes = filter(None, (without_tax(clause)[1] for clause in (whole, *clauses)))
        tax = max(taxes, key=lambda each: (each.is_included, each.percent is not None), default=None)
    currencies = without_currencies(text)[1] if is_about_prices and not is_about_part else ()
    return Terms(tax, tuple(dict.fromkeys(packs)), currencies, hints, text)


def joined(terms: list[Terms]) -> Terms:
    """What several lines say together. Its text is the lines that speak of packs."""
    taxes = [each.tax for each in terms if each.tax]
    return Terms(
        max(taxes, key=lambda tax: tax.is_included, default=None),
        tuple(dict.fromkeys(pack for each in terms for pack in each.packs)),
        tuple(sign for each in terms for sign in each.currencies),
        any(each.hints_at_packs for each in terms),
        " / ".join(each.text for each in terms if each.packs or each.hints_at_packs),
    )
