"""What the header of a customer's column says. The words count, in any order, as no two customers agree."""

import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from configurator.checkout.reading import words
from configurator.checkout.reading.words import unit_word, word_set, words_in
from configurator.intake.headers import LONGEST_HEADER, Column, names
from configurator.prices.columns import CODE

QUANTITY = Column(
    "quantity",
    _("Quantity"),
    names("quantity, qty, quantità, qtà, quantidade, qtd, qtde, quant, sets, pairs, coppie, pares"),
    required=False,
    is_numeric=True,
)
CODE_LIST = (CODE, QUANTITY)  # the plainest request, for `read_table`
MOST_WORDS = 6


class Role(Enum):
    CODE = "code"  # of the maker, the customer or the seller: only the cells can tell
    POSITION = "position"
    QUANTITY = "quantity"
    UNIT = "unit"
    PRICE = "price"
    DESCRIPTION = "description"
    OTHER = "other"  # known to be none of those
    UNKNOWN = "unknown"


class Meaning(NamedTuple):
    role: Role
    rank: int = 0  # among the columns of one role, the lowest counts
    unit: str = ""


ASKED, PLAIN, DOUBTFUL = 0, 1, 2  # “Order qty”, “Qty”, “Qty per machine”
OWN, ANYONES, SUPPLIERS = 0, 1, 2  # whose code
_ASKED_ALONE = word_set(  # these can head the quantities without the word for them
    "ordered required requested reqd needed richiesti richieste ordinata ordinati ordinate ordinare fabbisogno "
    "acquistare pedida pedidas solicitada solicitadas encomendada encomendar requisitada comprar"
)
_ASKED = _ASKED_ALONE | word_set(
    "order req need quote rfq buy purchase total richiesta rich ordine ord totale totali tot "
    "pedido solicitado encomenda necessaria pretendida"
)
_OTHER_NAMES = word_set("nooff count reqd howmany quanti quante quantos quantas")
_NO_COUNTS = word_set("m mt metres meters metri metros kg")
_NOT_ASKED = word_set(
    "min minimum moq max stock hand available delivered received shipped invoiced pack package packaging box "
    "minima minimo massima giacenza magazzino disponibile disp consegnata evasa ricevuta confezione conf imballo "
    "estoque existencia disponivel entregue recebida embalagem caixa last previous"
)
_RATES = word_set("per por each annual yearly year annua annuo anno anual ano month mese mensile mes mensal")
_PRICE = words.CURRENCIES | word_set(
    "price prices cost amount value discount target rate prezzo costo importo valore sconto preco custo valor "
    "desconto vlr vl"
)
NOTES = word_set("note notes remark remarks comment comments obs observacoes observacao notas")
_OTHER = NOTES | word_set(
    "date due delivery deadline lead week drawing dwg rev revision weight mass kg mm length stroke load size "
    "project job vat tax data consegna scadenza settimana disegno "
    "dis peso lunghezza corsa carico commessa progetto iva entrega prazo semana desenho comprimento curso carga "
    "projeto obra ncm hs ean tel phone fax email"
)
_DESCRIPTION = word_set(
    "description desc descr descrizione denominazione descricao designacao designation text"
)
_POSITION = word_set("pos position line row ln sl sr seq posizione riga rigo prog progr voce posicao linha")
_CODE = word_set(
    "code part pn p/n sku article art item product model material reference ref catalogue catalog mpn type id "
    "codice cod articolo prodotto modello sigla materiale riferimento rif codigo artigo produto modelo referencia"
)
_OWN = word_set(
    "our my own internal customer cust buyer sap erp ns nostro interno cliente nosso nossa interna"
)
_SUPPLIERS = word_set(
    "your supplier vendor seller manufacturer mfr mfg maker vs vostro fornitore costruttore produttore vosso "
    "vossa fornecedor fabricante"
)
_UNIT = {"uom", "um", "udm", "om", "unit", "units", "unitmeasure", "unitmeasurement", "unita", "unitamisura"}
_UNIT |= {
    "un",
    "und",
    "unid",
    "unidade",
    "unidademedida",
    "unidmedida",
    "orderunit",
    "qtyunit",
    "quantityunit",
}


@lru_cache(maxsize=1024)
def meaning_of(header: str) -> Meaning:
    """
    >>> [meaning_of(text).role.value for text in ("Q.tà richiesta", "Qty in stock", "Price/pc", "U.M.", "Pos.")]
    ['quantity', 'unknown', 'price', 'unit', 'position']
    >>> meaning_of("N. pezzi").unit, meaning_of("Qty (pairs)").unit
    ('pezzi', 'pairs')
    """
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header[:LONGEST_HEADER])  # OrderQty
    found = [word for word in words_in(spaced) if word not in words.OF]
    said = set(found)
    if len(found) > MOST_WORDS or len(header) > LONGEST_HEADER:
        return Meaning(Role.UNKNOWN)
    if "".join(found) in _UNIT:
        return Meaning(Role.UNIT)
    if said & _PRICE or "€" in header or "$" in header:
        return Meaning(Role.PRICE)
    if quantity := _quantity(found):
        is_scaled = re.search(r"(?i)[x×] ?10|000", header)  # Qty x 100
        return quantity._replace(rank=DOUBTFUL) if is_scaled else quantity
    if said & _DESCRIPTION:
        return Meaning(Role.DESCRIPTION)
    if said & _OTHER and not (said & _OWN and said & _CODE):
        return Meaning(Role.OTHER)
    if said & _POSITION or header.strip() == "#" or (said and said <= words.NUMBER_SIGNS | {"s"}):
        return Meaning(Role.POSITION)
    if said & _CODE or (said & _OWN and said & (words.NUMBER_SIGNS | {"number"})):
        return Meaning(Role.CODE, OWN if said & _OWN else SUPPLIERS if said & _SUPPLIERS else ANYONES)
    return Meaning(Role.UNKNOWN)


def qualifiers(header: str) -> frozenset[str]:
    """What sets a column of quantities apart from another, as in “Qty left” or “Qty 2”."""
    found = {*words_in(header), *re.findall(r"\d+", header)} - words.QUANTITY - _ASKED - words.OF
    return frozenset(word for word in found if not unit_word(word))


def _quantity(found: list[str]) -> Meaning | None:
    if found[1:] == ["each"]:  # Qty (each) names the unit, and no rate
        found = [found[0], "ea"]
    said = set(found)
    units = [unit for word in found if word != "each" and (unit := unit_word(word))]
    is_named = bool(said & words.QUANTITY) or "".join(found) in _OTHER_NAMES
    rest = said - _ASKED - _NOT_ASKED - _RATES - words.NUMBER_SIGNS - {"number", "to", "in", "a", "em"}
    is_implied = all(map(unit_word, rest)) and bool(units or said & _ASKED_ALONE or found == ["to", "order"])
    if not (is_named or is_implied or (units and said & _RATES)):
        return None
    if said & _NOT_ASKED and "be" not in said:  # but “to be delivered” is asked for
        return Meaning(Role.UNKNOWN)
    if said & _RATES or "unit" in said:
        return Meaning(Role.QUANTITY, DOUBTFUL, next((unit for unit in units if unit != "unit"), ""))
    if len(set(units)) > 1 and not said & words.PRODUCTS:  # Qty (pcs or pairs)
        return Meaning(Role.QUANTITY, DOUBTFUL)
    # A unit that is no count must be refused, and not ignored.
    units += [word for word in found if word in _NO_COUNTS] + ["nr" for word in found[1:] if word == "nr"]
    unit = next((unit for unit in units if unit != "pcs"), units[0] if units else "")
    return Meaning(Role.QUANTITY, ASKED if said & _ASKED and (is_named or units) else PLAIN, unit)
