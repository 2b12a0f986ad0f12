"""Lead times as they are written. A range is promised as its end, and part of a day as a whole one."""

import math
import re
from decimal import Decimal

from configurator.intake.headers import DAY_WORDS, WEEK_WORDS, folded, names, plain
from configurator.intake.numbers import SPELLED_NUMBERS

LONGEST_LEAD_TIME_DAYS = 999
IN_STOCK_WORDS = set(
    map(
        folded,
        names(
            "stock, in stock, ex stock, from stock, stock item, stocked, available, immediate, immediately, same day, "
            "off the shelf, ready, pronta, pronto, pronta consegna, disponibile, disp, a magazzino, da magazzino, "
            "in magazzino, pronto a magazzino, a stock, immediata, immediato, subito, pronta entrega, em stock, "
            "em estoque, estoque, disponível, imediata, imediato, entrega imediata"
        ),
    )
)
_NEXT_DAY_WORDS = set(map(folded, names("next day, overnight, giorno successivo, dia seguinte")))
UNKNOWN_WORDS = set(
    map(
        folded,
        names(
            "tbc, tbd, tba, to be confirmed, to be advised, ask, call, to order, made to order, out of stock, "
            "da confermare, da definire, da concordare, su ordinazione, a confirmar, a definir, a combinar, "
            "sob encomenda, por encomenda"
        ),
    )
)
_DAYS = {
    **dict.fromkeys(DAY_WORDS, Decimal(1)),
    **dict.fromkeys((*WEEK_WORDS, "sem", "settim"), Decimal(7)),
    **dict.fromkeys(names("month, months, mo, mth, mths, mese, mesi, mes, meses"), Decimal(30)),
    **dict.fromkeys(names("h, hr, hrs, hour, hours, ora, ore, hora, horas"), 1 / Decimal(24)),
}
_NUMBERS = {word: str(count) for word, count in SPELLED_NUMBERS.items() if count <= 15}
_WORKING = re.compile(r"\b(?:working|work|business|lavorativ[oi]|lav|uteis|util)\b\.?")
_ASIDES = re.compile(
    r"\b(?:approx|approximately|about|around|ca|circa|cerca de|aprox|within|entro|em|in|ate|up to|max|typically"
    r"|calendar|solari|corridos|aro|a\.r\.o|ddl|dfo|d\.o|dro|d\.r\.o|from order|dall'ordine|data ordine)\b\.?|[~≈<≤]|^(?:da|de|from) "
)
_WRITTEN = re.compile(
    r"(?:\d+ ?(?:[a-z]+ )?(?:[-–—/÷]|to|a|or|o|ou) ?)?(?P<count>-?\d{1,9}(?:[.,]\d{1,2})?)(?:[.,]0+)?\+? ?(?P<unit>[a-z]*)\.?"
)


def lead_time_days(text: str, header: str = "") -> int | None:
    """None for a text that gives no time. The header has the unit of a bare number, which is days otherwise.

    >>> [lead_time_days(text) for text in ("ex stock", "2-3 wks", "10 gg lavorativi", "due settimane", "48h", "tbc")]
    [0, 21, 14, 14, 2, None]
    """
    if folded(text) in IN_STOCK_WORDS:
        return 0
    if folded(text) in _NEXT_DAY_WORDS:
        return 1
    words = re.sub(r"[a-z]+", lambda word: _NUMBERS.get(word[0], word[0]), plain(text))
    words = re.sub(r"^a (?=[a-z])", "1 ", re.sub(r"\b(?:workdays?|wd|d\.u\b\.?)", "work days", words))
    words = re.sub(r"^(?:in |ex )?stock\W+(?=\d)|\)$", "", words)  # "In stock (24h)"
    bare = " ".join(_ASIDES.sub("", _WORKING.sub("", words)).split())
    if not (match := _WRITTEN.fullmatch(bare)):
        return None
    if not (unit := match["unit"]):
        words = f"{words} {plain(header)}"
        unit = next(
            (word for word in re.findall(r"[a-z]+", plain(header).replace("sem ", "")) if word in _DAYS), "d"
        )
    if unit not in _DAYS:
        return None
    days = Decimal(match["count"].replace(",", ".")) * _DAYS[unit]
    if unit in DAY_WORDS and _WORKING.search(words):
        days = days * 7 / 5
    return math.ceil(round(days, 6))
