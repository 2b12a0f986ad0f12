"""What a price or a quantity counts: pieces, pairs, sets, packs or metres, as the trade writes them."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from configurator.intake.headers import PIECE_WORDS, folded, names

LONGEST_PACK = 60


class Counted(Enum):
    PIECE = "piece"
    PAIR = "pair"
    SET = "set"
    METRE = "metre"
    BOX = "box"  # of a size that is not stated


@dataclass(frozen=True)
class Pack:
    count: int
    of: Counted = Counted.PIECE


ONE_PIECE, ONE_PAIR, ONE_SET = Pack(1), Pack(1, Counted.PAIR), Pack(1, Counted.SET)
_WORDS = {
    # C62, H87 and the like are the UN/ECE codes of electronic invoices.
    ONE_PIECE: (
        *PIECE_WORDS,
        *names(
            "unit, units, unit(s), pc(s), piece(s), pce, pces, no, nos, nr, n, num, numero, item, items, single, st, "
            "stk, stück, barra, barre, slide, slides, rail, rails, pza, pzi, unità, cadauno, cadauna, guida, guide, u, und, unid, uni, unidade, "
            "unidades, pç, pçs, cada, guia, guias, calha, calhas, c62, h87"
        ),
    ),
    ONE_PAIR: names(
        "pair, pairs, pair(s), pr, prs, coppia, coppie, cp, cpp, cop, paio, paia, pa, par, pares"
    ),
    ONE_SET: names("set, sets, set(s), kit, kits, serie, conjunto, conjuntos, conj, cj, jogo, jogos, jg"),
    Pack(1, Counted.METRE): names("m, mt, ml, mtr, metre, metres, meter, meters, metro, metri, metros"),
    Pack(1, Counted.BOX): names(
        "box, boxes, bx, pack, packs, pk, pkg, package, bag, bags, carton, cartons, ct, conf, cf, confezione, "
        "confezioni, scatola, scatole, caixa, caixas, cx, embalagem, embalagens, emb, pacote, pacotes, pct"
    ),
    Pack(12): names("dozen, dozens, doz, dz, dozzina, dozzine, dúzia, dúzias"),
    Pack(100): names("hundred, hundreds, cento, centinaio, centinaia, cem, centena, centenas"),
    Pack(1000): names("thousand, thousands, mille, migliaio, migliaia, mil, milhar, milheiro"),
}
_PACKS = {folded(word): pack for pack, words in _WORDS.items() for word in words}
_WRITTEN = re.compile(
    r"(?:(?:per|por|for|ogni|al|alla|la|il|o|a|x|×)\b|/|x|×)?\s*(?P<before>\D*?)\s*(?:\b(?:of|da|de|di|com|c/|x)\s*)?"
    r"(?P<count>\d{1,3}(?:[.,' ]000)+|\d{1,7})?(?:[.,]0{1,2}|[.,]0{4})?\s*(?P<after>\D*)",
    re.IGNORECASE,
)
_TOTAL = re.compile(
    r"\W*(?:(?:grand|gran|order|net|page)\W*)?(?:sub\W*|sotto\W*)?(?:tot(?:al|als|ale|ali|ais)?|sum|somma|soma)\b"
    r"|.*\s(?:sub\W*)?total\W*$|\W*(?:carried forward|riporto|a transportar)\b",
    re.IGNORECASE,
)


@lru_cache(maxsize=256)
def read_pack(text: str) -> Pack | None:
    """None for a text that names no such unit.

    >>> [read_pack(text).count for text in ("Nos", "per 100 pcs", "/1.000", "box of 10", "al cento")]
    [1, 100, 1000, 10, 100]
    >>> read_pack("la coppia").of, read_pack("set of 2"), read_pack("kg")
    (<Counted.PAIR: 'pair'>, Pack(count=2, of=<Counted.PIECE: 'piece'>), None)
    """
    if len(text) > LONGEST_PACK or not (match := _WRITTEN.fullmatch(" ".join(text.split()))):
        return None
    if not match["count"]:
        return _PACKS.get(folded(match["before"] + match["after"]))
    count = int(re.sub(r"\D", "", match["count"]))
    before, after = (
        _PACKS.get(word) if (word := folded(match[side])) else ONE_PIECE for side in ("before", "after")
    )
    if not (count and before and after) or (before.of is Counted.PAIR and after != ONE_PIECE):
        return None
    if before.of in (Counted.PAIR, Counted.METRE):  # "coppie 2", but "pair of 2" is one pair
        return before if (before, count) == (ONE_PAIR, 2) else Pack(count, before.of)
    return Pack(count * after.count, after.of)


def is_total(text: str) -> bool:
    """Whether a cell labels a total or a subtotal.

    >>> is_total("Sub-total rails"), is_total("TOTALE:"), is_total("Rails total"), is_total("Total extension rail")
    (True, True, True, True)

    As the last shows, only a row that names no part may be taken for a total.
    """
    return len(text) <= LONGEST_PACK and bool(_TOTAL.match(text))
