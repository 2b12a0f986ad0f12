"""Columns that could make a price mean something else, so that the importer must be asked."""

import re
from collections.abc import Container, Iterator

from django.utils.translation import gettext as _

from configurator.intake.headers import PIECE_WORDS, folded, plain
from configurator.intake.packs import ONE_PIECE, read_pack
from configurator.prices.columns import MIN_QUANTITY, PER, PRICE, UNIT
from configurator.prices.table_columns import TableColumns

_NAMES_A_FACTOR = re.compile(r"moltiplicatore|multipli(?:er|cador)|fa[ct]?tore?|divisor")
_NAMES_A_KIND = re.compile(r"mount|montag|typ|tipo")
_PACK_WORDS = {"pair", "coppia", "par", "cento"}
_LIKE_A_BREAK = re.compile(r"(?:1|2|25|5)0*|[346]|12|15|30|\D*|.*[-+<>≥].*")


def column_doubts(table: TableColumns, given: Container[str]) -> Iterator[str]:
    """`given` has the roles that the importer has named."""
    at = {role: position for position, role in table.roles.items()}
    if PRICE.name not in at:
        return
    price = table.section.headers[at[PRICE.name]]
    suspects = list(_unread_divisors(table)) if PER.name not in at and UNIT.name not in at else []
    if UNIT.name in at and UNIT.name not in given:
        is_sold_in_packs = "sold" in plain(table.section.headers[at[UNIT.name]]) and "each" in plain(price)
        if is_sold_in_packs and {*map(read_pack, table.texts(at[UNIT.name]))} != {ONE_PIECE}:
            suspects.append(at[UNIT.name])
    # Codes that repeat show that their quantities are breaks.
    if MIN_QUANTITY.name in at and MIN_QUANTITY.name not in given and not table.has_repeated_codes():
        header = table.section.headers[at[MIN_QUANTITY.name]]
        counts = {re.sub(r"[.,]0+$", "", text) for text in table.texts(at[MIN_QUANTITY.name])}
        is_vague = bool(MIN_QUANTITY.ranks.get(folded(header))) and bool(counts - {"1"})
        if folded(header) in PIECE_WORDS and is_vague and "1" not in counts:
            suspects.append(at[MIN_QUANTITY.name])
        elif (
            is_vague
            and PRICE.name not in given
            and re.fullmatch(r"(?:amount|importo)(?:eur)?", folded(price))
        ):
            yield _("“%(header)s” may be the total for the whole quantity.") % {"header": price}
        elif is_vague and not all(map(_LIKE_A_BREAK.fullmatch, counts)):
            yield _("“%(header)s” may be the stock, or the quantity from which a price holds.") % {
                "header": header
            }
    for position in suspects:
        yield _("“%(header)s” may say how many pieces a price is for.") % {
            "header": table.section.name_of(position)
        }


def _unread_divisors(table: TableColumns) -> Iterator[int]:
    for position in table.free():
        header, texts = plain(table.section.headers[position]), {*map(plain, table.texts(position))}
        is_factor = _NAMES_A_FACTOR.search(header) and texts <= {"1", "10", "100", "1000"} and texts - {"1"}
        if is_factor or (
            texts & _PACK_WORDS and all(map(read_pack, texts)) and not _NAMES_A_KIND.search(header)
        ):
            yield position
