"""What a title, a heading or a note says of the prices: their tax, their currency, and what one price buys.

Titles are full of dates and amounts, so a unit counts only straight after the prices, and at the end of its clause.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.intake.currencies import currencies_named
from configurator.intake.headers import plain
from configurator.intake.packs import ONE_PAIR, ONE_PIECE, Counted, Pack, read_pack
from configurator.prices.tax_words import Tax, stated_tax, without_tax

LONGEST_NOTE = 1000
_PRICES = (
    r"pric(?:es?|ed|ing)|pricelist|prezz[oi]|listino|precos?|precario|valor(?:es|i)?|pvp|amounts|importi"
)
PRICE_WORD = re.compile(rf"\b(?:{_PRICES})\b")
_RAILS = r"rails?|slides?|guides?|guid[ae]|guias?|calhas?|corredicas?|trilhos?"
_PARTS = re.compile(
    rf"\b(?:{_RAILS}|cages?|gabbi[ae]|gaiolas?|screws?|vit[ei]|parafusos?|tables?|tavol[ae]|mesas?|ax[ei]s|ass[ei]"
    r"|eixos?|accessor\w+|acessorios?|terminal\w*|end pieces|rollers|rulli|rolos|series|serie)\b"
)
_PIECES = r"pieces?|pcs?|pce|pz|pezz[oi]|pecas?|un|und|unid|unidades?|units?|unita"
_PAIRS = r"pairs?|coppi[ae]|paio|paia|par|pares"
_PACK = (
    rf"(?:\d{{1,3}}[.,' ]000|\d{{1,4}})(?: ?(?:{_PIECES}|{_PAIRS}|sets?|{_RAILS})|(?![.,/-]?\d| ?[%a-z]))"
    rf"|(?:set|kit|conjunto|jogo|box|pack|bag|confezione|conf|scatola|caixa|embalagem)"
    rf"(?:\.? (?:of |da |di |de |com )?\d{{1,4}}(?: ?(?:{_PIECES}))?)?"
    rf"|(?:cento?|cem|hundred|thousand|mille|mil)(?: (?:{_PIECES}))?"
    rf"|{_PAIRS}|pr|cp|centinaio|migliaio|milheiro|milhar|dozen|dozzina|duzia|metre|meter|metro|mt?"
    r"|piece|pc|pce|pz|pezzo|peca|rail|slide|guida|guia|calha"
)
_ONE = r"(?:(?:a|one|each|the|una?|um|la|cada|singol[oa]|single) )?"
PER_PACK = re.compile(  # in a header or beside a price
    r"(?:\b(?:per|por|ogni|for|para|cada|a|al|alla|la|ad|ao|o|p)\b/?|(?<![a-z])x|[/×]) ?"
    rf"{_ONE}(?P<pack>{_PACK})\b(?! ?(?:\+|or more|and (?:more|over|above)|o piu|e oltre|ou mais))"
)
_LINKS = (
    r"list|lists|unit|units|basis|net|netti|netto|liquidos?|unitari[oa]?s?|are|is|shown|given|quoted|stated|listed|above"
    r"|below|all|always|expressed|apply|refer|to|in|em|sono|e|si|intendono|intende|espressi|indicati|riferiti|riferito"
    r"|riferiscono|di|de|do|del|della|of|validi|validos|vendita|venda|sao|estao|indicados|apresentados|referem|referentes|se|20\d\d(?!/)|per|por|for|para"
    r"|ogni|cada|a|al|alla|la|ad|ao|o|x|one|each|the|una?|um|singol[oa]|single"
)
_END = rf"\.?(?: (?:of|di|de) (?:2 |two |due )?(?:{_RAILS}))?(?: (?:net|netti|only))?(?P<but> (?:except|tranne|eccetto|exce[cp]?to)\b.*)?"
_UNLESS = re.compile(
    r" ?\b(?:unless|salvo|se non|where not|(?:except|exce[cp]?to) (?:where|quando|onde))\b.*"
)
_STATEMENTS = tuple(
    re.compile(f"{pattern}{_END}")
    for pattern in (
        rf"(?P<subject>.*)\b(?:{_PRICES})(?:[ :/]+(?:{_LINKS})\b)*[ :/]*(?<![a-z0-9])(?P<pack>(?!20\d\d){_PACK})",
        rf"(?P<subject>.*)\b(?:{_PRICES}):? (?:of |for |di |delle |das |dos |para )?(?:[a-z]+ ){{1,3}}(?:per|por) {_ONE}(?P<pack>{_PACK})",
        r"(?P<subject>.*)\b(?P<pack>pair|set) prices?",
        rf"(?P<subject>)(?:unita di misura|unidade(?: de medida)?|unit(?: of measure)?|u\.?o?\.?m\.?): ?(?P<pack>{_PACK})",
    )
)
_ALONE = re.compile(
    rf"(?P<subject>)(?:(?:per|por|ogni|alla|al|a|la|ao|x|cada) |[/×] ?){_ONE}(?P<pack>{_PACK}){_END}"
)
_AFTER_PARTS = re.compile(
    rf"(?P<subject>.+) (?:per |por |/ ?)(?P<pack>{_PAIRS}|10{{1,3}}(?: ?(?:{_PIECES}))?){_END}"
)
# Without one of these, "Price list 10" and "Listino kit" are only names.
_PER = re.compile(r"(?:\b(?:per|por|ogni|cada|x|del|do|unit|basis|u\.?o?\.?m\.?|misura|medida)|[/×])[ :]*$")
_NEEDS_PER = re.compile(r"[\d., ']+|set|kit|conjunto|jogo|box|pack|bag|conf\w*|scatola|caixa|embalagem|pr|cp")
_LOOSE = re.compile(rf"\b(?:per|por|alla) (?:{_PAIRS}|10{{2,3}} ?(?:{_PIECES}))\b")
_EACH = re.compile(
    r"\b(?:are each|cadauno|unit prices|per unit|por unidade|per unita)\b|^(?:single|singol[aei])\b"
)
_NOT_OF_PRICES = re.compile(
    r"\b(?:load|capacity|weight|carico|portata|peso|carga|capacidade|sold|supplied|packed|vendut|fornit|confezionat"
    r"|vendid|fornecid|embalad|minim|valid(?!.* (?:pair|coppia|par)$))|(?<![a-z])(?:kg|k?n|lbf?s?)\b"
)
_DENIAL = re.compile(r"\b(?:e |and )?(?:not|non|nao) (?:per|por|a|alla|for)\b.*")
_CHARGE = re.compile(
    r"(?:freight|shipping|carriage|packing|trasporto|spedizion|imballo|portes|frete)[^%]{0,40}?\d(?![\d.,]* ?%)"
)
_ELSEWHERE = re.compile(
    r"\b(?:see|vedi|vedere|consulte|(?:on|upon) request|(?:su|a) richiesta|sob consulta|a pedido|exchange|cambio)\b"
)
_BRACKETED_TAX = re.compile(r"\((\d[\d.,]* ?%|(?:vat|iva) inclu\w+)\)")
_AMOUNT = re.compile(r"[€$£] ?\d[\d.,]*|(?<![\d/])(?!20\d\d\b)\d[\d.,]* ?(?:[€$£]|[A-Z]{3}\b)")
_PER_CENT = re.compile(r"(?i)(?<![\d ]) ?% ?(?:pz|pezzi|pcs)\b")  # Italian for "per 100"
_CLAUSE_END = re.compile(r"[;|()\[\]\n]|,(?!\d)|\s[-–—]\s|(?<=[a-z]{5})\. |(?:(?<=vat)|(?<=iva))\. ")
_IS_A_PAIR = re.compile(
    rf"(?:1 |one |a )?(?:pairs?|coppi[ae]|par|pares)(?: (?:of |di |de )?(?:\w+ )?(?:{_RAILS})\b.*)?|.*\b(?:rail|slide) pairs?\b.*"
)
_IS_A_PACK = re.compile(
    r"\b(?:pack|box|bag|conf|confezione|busta|scatola|caixa|embalagem|saco)\.? (?:of |da |de |com )?\d"
    rf"|(?:^|\()(?:[1-9]\d+|[2-9]) ?(?:{_PIECES})\.?(?:$|\))"
)
_ALSO_WORDS = {"cad", "try", "ron", "real", "cop", "ars"}  # currencies only in capitals
_CURRENCY = re.compile(r"(?:\b(?:R|US))?\$|[€£¥₹¤]|[^\W\d_]+")
_NAMES_CURRENCY = re.compile(r"(?i)\b(?:currency|valuta|divisa|moeda)\W+(.{1,20})")


class Terms(NamedTuple):
    tax: Tax | None = None
    packs: tuple[Pack, ...] = ()  # what a price is for; more than one leaves it open
    currencies: tuple[str, ...] = ()  # as written
    is_open: bool = False  # it speaks of packs, without settling what a price is for
    names_parts: bool = False  # so it may not hold for others
    is_heading: bool = False  # among the rows, and so nearer than an importer's answer
    text: str = ""

    @property
    def speaks_of_packs(self) -> bool:
        return bool(self.packs) or self.is_open


NO_TERMS = Terms()


def with_hundreds(text: str) -> str:
    return _PER_CENT.sub(" per 100 pz", text)


def without_currencies(text: str) -> tuple[str, tuple[str, ...]]:
    """Case matters: “cad.” is Italian for each."""
    words = _CURRENCY.findall(text)
    found = [
        word
        for word in words
        if currencies_named(word) and (word.isupper() or word.lower() not in _ALSO_WORDS)
    ]
    return _CURRENCY.sub(lambda match: " " if match[0] in found else match[0], text), tuple(found)


@lru_cache(maxsize=1024)
def read_terms(text: str, is_about_part: bool = False) -> Terms:
    """What a line of free text says. `is_about_part` is for a part's description or note.

    >>> read_terms("Prezzi in euro, alla coppia").packs
    (Pack(count=1, of=<Counted.PAIR: 'pair'>),)
    >>> read_terms("Load 200 kg per pair").packs, read_terms("Prezzi al 10 gennaio").packs
    ((), ())
    """
    text = text[:LONGEST_NOTE]
    whole = " ".join(plain(text).split())
    is_about_prices = bool(PRICE_WORD.search(whole))
    rest = without_currencies(with_hundreds(text))[0]
    clauses = [" ".join(each.split()) for each in _CLAUSE_END.split(plain(rest))]
    packs, is_open = _packs(clauses, is_about_prices, is_about_part, bool(_NOT_OF_PRICES.search(whole)))
    if named := _NAMES_CURRENCY.search(text):
        signs = tuple(word for word in _CURRENCY.findall(named[1]) if currencies_named(word))
    else:
        signs = _currencies(text) if is_about_prices and not is_about_part else ()
    if not (packs or is_about_prices or "minim" in whole) and (is_about_part or "(" in whole):
        is_open = is_open or bool(_IS_A_PACK.search(whole))
    return Terms(_tax(text), packs, signs, is_open, bool(_PARTS.search(whole)), text=text)


def _currencies(text: str) -> tuple[str, ...]:
    """Not one that is offered on request, or that has an amount."""
    clauses = (each for each in _CLAUSE_END.split(text) if not _ELSEWHERE.search(plain(each)))
    return tuple(sign for clause in clauses for sign in without_currencies(_AMOUNT.sub(" ", clause))[1])


def _tax(text: str) -> Tax | None:
    """The tax on freight, or that of prices elsewhere, is not that of these prices."""
    whole = _BRACKETED_TAX.sub(r" \1 ", " ".join(plain(text).split()))  # "VAT (22%) included"
    found = [
        tax
        for clause in _CLAUSE_END.split(whole)
        if (PRICE_WORD.search(clause) or not _CHARGE.search(clause)) and not _ELSEWHERE.search(clause)
        if (tax := stated_tax(" ".join(clause.split())))
    ]
    tax = max(found, key=lambda each: each.is_included, default=None)
    return tax and tax._replace(text=text)


def _packs(
    clauses: list[str], is_about_prices: bool, is_about_part: bool, is_about_more: bool
) -> tuple[tuple[Pack, ...], bool]:
    """What the prices are for, and whether the text makes exceptions or says more of it than is understood."""
    packs, is_open = [], False
    for written in clauses:
        clause = " ".join(_UNLESS.sub("", _DENIAL.sub("", without_tax(written)[0])).strip(" .:*").split())
        if _NOT_OF_PRICES.search(clause.rpartition("priced")[2]) or (is_about_more and not is_about_prices):
            continue
        patterns = _STATEMENTS if PRICE_WORD.search(clause) else (_STATEMENTS[-1], _ALONE)
        if not (is_about_part or PRICE_WORD.search(clause)):
            patterns += (_AFTER_PARTS,)
        if (match := next(filter(None, (each.fullmatch(clause) for each in patterns)), None)) and (
            pack := _stated(match)
        ):
            packs.append(pack)
            is_open = is_open or bool(match["but"] or _LOOSE.search(match["subject"]))
        elif _IS_A_PAIR.fullmatch(clause) and not is_about_prices:
            packs.append(ONE_PAIR)
        elif (is_about_prices and _LOOSE.search(clause)) or (
            packs and re.match(r"except|tranne|eccetto|exce[cp]?to", clause)
        ):
            is_open = True
        elif _EACH.search(clause) and not is_about_part:
            packs.append(ONE_PIECE)
    return tuple(dict.fromkeys(packs)), is_open


def _stated(match: re.Match[str]) -> Pack | None:
    before, written, after = (
        match.string[: match.start("pack")],
        match["pack"],
        match.string[match.end("pack") :],
    )
    is_for_round_count = before.endswith(("for ", "para ")) and written.endswith("00")
    if _NEEDS_PER.fullmatch(written) and not (
        _PER.search(before) or is_for_round_count or after.startswith(" price")
    ):
        return None
    pack = read_pack(written)
    return None if pack and pack.of is Counted.METRE else pack


def joined(terms: list[Terms]) -> Terms:
    """What several lines say together. Its text is the lines that speak of packs."""
    of_packs = [each for each in terms if each.speaks_of_packs]
    return Terms(
        max((each.tax for each in terms if each.tax), key=lambda tax: tax.is_included, default=None),
        tuple(dict.fromkeys(pack for each in terms for pack in each.packs)),
        tuple(dict.fromkeys(sign for each in terms for sign in each.currencies)),
        any(each.is_open for each in terms),
        any(each.names_parts for each in of_packs),
        text=" / ".join(each.text for each in of_packs[:3]),
    )
