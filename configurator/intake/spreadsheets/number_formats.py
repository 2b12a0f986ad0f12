"""What a number format says of its number: that it is a date, or which unit or currency it has."""

import datetime
import math
import re
import unicodedata
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from configurator.intake.cells import Cell, Date, ErrorValue, Number
from configurator.intake.currencies import CURRENCIES_BY_SIGN, currencies_named
from configurator.intake.headers import is_unit
from configurator.intake.packs import ONE_PIECE, read_pack
from configurator.intake.spreadsheets.sheets import MOST_FORMATS

LONGEST_FORMAT = 255
SECONDS_A_DAY = 86_400
LOCAL_CURRENCY_FORMATS = range(5, 9)  # built in, and shown in the currency of whoever opens the file
# These say only what a price is taken to be anyway.
_IDLE_WORDS = re.compile(
    r"(?:\+|\b(?:plus|excl?\.?|s/|sem|senza|più)) ?(?:vat|iva|tax)\b|\biva e[sx]cl[\w.]*"
    r"|\b(?:nett?[oi]?|l[ií]quido|list|listino|tabela)\b",
    re.IGNORECASE,
)
_ISO_CODE = re.compile(r"[A-Z]{3}")
_TOKEN = re.compile(
    r'\[\$(?P<currency>[^\]-]*)[^\]]*\]|"(?P<quoted>[^"]*)"|\\(?P<escaped>.)'
    rf"|(?P<bare>{'|'.join(filter(_ISO_CODE.fullmatch, CURRENCIES_BY_SIGN))})"  # whose letters are no date
    r"|(?P<digits>General|Standard|[0#?@](?:[0#?.,]|E[-+]|/(?=[?#\d])\d*)*)|(?P<time>\[(?:h+|m+|s+)\]|[dmyhs])"
    r"|\[[^\]]*\]|[_*].|(?P<sign>.)",
    re.IGNORECASE,
)


class Style(NamedTuple):
    is_date: bool = False
    unit: str = ""
    least_digits: int = 0  # of a format such as 000000, which pads an article number


PLAIN, DATE = Style(), Style(is_date=True)
_BUILT_IN = {
    **dict.fromkeys((9, 10), Style(unit="%")),
    **dict.fromkeys((42, 44), Style(unit="$")),
    **dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), DATE),
}


def numbered_style(format_id: int, formats: Mapping[int, str]) -> Style:
    """Excel leaves its built-in formats out of the file's own."""
    return style_of(formats[format_id]) if format_id in formats else _BUILT_IN.get(format_id, PLAIN)


def style_of(number_format: str) -> Style:
    """
    >>> [style_of(text).unit for text in ("#,##0.00 [$€-410]", '"R$" 0.00"/par"', "[$-409]0.00 _€", "0%")]
    ['€', 'R$ /par', '', '%']
    >>> style_of("d-mmm").is_date, style_of('[Red]0 "days"').is_date
    (True, False)
    """
    return _style_of(number_format[:LONGEST_FORMAT])


@lru_cache(maxsize=MOST_FORMATS)
def _style_of(number_format: str) -> Style:
    """Of the sections for positive and negative numbers and for zero, the first with a unit counts."""
    if re.fullmatch(r"0{2,20}", number_format):
        return Style(least_digits=len(number_format))
    sections = _sections(number_format)
    if any(kind == "time" for kind, _text in sections[0]):
        return DATE
    return Style(unit=next(filter(None, map(_unit, sections)), ""))


def _sections(number_format: str) -> list[list[tuple[str, str]]]:
    sections: list[list[tuple[str, str]]] = [[]]
    for match in _TOKEN.finditer(number_format):
        if match[0] == ";":
            sections.append([])
        elif match.lastgroup:
            sections[-1].append((match.lastgroup, match[match.lastgroup]))
    return sections[:3]


def _unit(section: list[tuple[str, str]]) -> str:
    """Any word after the digits may change their meaning. Before them, it is mostly a label such as "No."."""
    currency, before, after, has_digits = "", "", "", False
    for kind, text in section:
        if kind == "digits":
            has_digits = True
        elif has_digits:
            after += f" {text}" if kind == "currency" else text
        elif kind == "currency":
            currency = text
        else:
            before += text
    words = _words(currency)
    label = " ".join(word for word in _words(before) if not _is_currency(word))
    if "/" in before or (label and read_pack(label) not in (None, ONE_PIECE)):
        words += _words(before)
    else:
        words += [word for word in _words(before) if _is_currency(word) or is_unit(word) or word == "%"]
    words += _words(_IDLE_WORDS.sub("", after))
    unit = " ".join(dict.fromkeys(words))
    return unit if "%" in unit or "/" in unit[:-1] or _has_letter_or_currency(unit) else ""


def _words(literal: str) -> list[str]:
    return [word for each in literal.split() if (word := each.strip("()+-–,:*"))]


def _has_letter_or_currency(text: str) -> bool:
    return any(letter.isalpha() or unicodedata.category(letter) == "Sc" for letter in text)


@lru_cache(maxsize=256)
def currency_in(text: str) -> str:
    """
    >>> currency_in("R$ /par"), currency_in("/pair")
    ('R$', '')
    """
    return next(filter(_is_currency, _words(text)), "")


def _is_currency(word: str) -> bool:
    sign = word.partition("/")[0]
    return bool(
        currencies_named(sign)
        or _ISO_CODE.fullmatch(sign)
        or any(unicodedata.category(letter) == "Sc" for letter in sign)
    )


def number_cell(value: float, style: Style, counts_from_1904: bool = False) -> Cell:
    """A spreadsheet shows 15 digits; those beyond are the noise of binary fractions.

    >>> number_cell(0.1 + 0.2, PLAIN).value, number_cell(46_154, DATE), number_cell(0.75, DATE)
    (Decimal('0.3'), '2026-05-12', '18:00:00')
    """
    if not math.isfinite(value):
        return ErrorValue("#NUM!")
    if style.is_date:
        return Date(_date(value, counts_from_1904))
    if style.least_digits and value % 1 == 0 and 0 <= value < 10 ** (style.least_digits - 1):
        return f"{int(value):0{style.least_digits}d}"
    return Number(Decimal(f"{value:.15g}"), style.unit)


def _date(days: float, counts_from_1904: bool) -> str:
    # Excel takes 1900 for a leap year, so its first two months count from a day later.
    start = (1904, 1, 1) if counts_from_1904 else (1899, 12, 31 if 0 < days < 60 else 30)
    try:
        moment = datetime.datetime(*start) + datetime.timedelta(seconds=round(days * SECONDS_A_DAY))
    except OverflowError:
        return "#####"  # as a spreadsheet shows it
    return str(moment.time()) if 0 <= days < 1 else iso_date(moment.isoformat())


def iso_date(stored: str) -> Date:
    """
    >>> iso_date("2026-05-12T00:00:00.000"), iso_date("2026-05-12T08:30:00")
    ('2026-05-12', '2026-05-12 08:30:00')
    """
    return Date(stored[:19].replace("T", " ").removesuffix(" 00:00:00"))
