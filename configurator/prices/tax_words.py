"""Whether a text says that prices include tax."""

import re
from decimal import Decimal
from typing import NamedTuple

_RATE = r"(?P<{}>\d{{1,2}}(?:[.,]\d{{1,2}})?) ?%"
_TAX = re.compile(
    r"(?:(?P<denied>\b(?:not|non|nao|\w+n't) (?:\w+ )?)?"
    r"(?P<before>\b(?:(?P<with>inc|incl|inclu[a-z]+|with|w(?=/ )|con|com|c|comprensiv[a-z]|compres[oa]|comprendono|lordo)"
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
# "Prices include delivery and VAT" and "IVA e trasporto inclusi" lose what stands between.
_BETWEEN = re.compile(
    r"(?:(?<=include )|(?<=includes )|(?<=including )|(?<=inclusive of )|(?<=incluem )|(?<=inclui )|(?<=includono )"
    r"|(?<=comprensivi di )|(?<=comprendono )|(?<=com ))"
    r"(?:(?:[a-z']+ ){1,2}(?:and|e|ed|&) |all |any |tutte le |todos os |uk |local |applicable )+(?=vat|iva|tax|impost|tasse)"
    r"|(?:(?<=vat )|(?<=iva )|(?<=tax )|(?<=taxes )|(?<=impostos ))(?:and|e|ed|&) (?:[a-z']+ ){1,2}?(?=inclu|compres|exclu|esclu)"
    r"|(?<=% )uk "
)
_TAX_NUMBER = re.compile(r"\b(?:vat|tax|iva)\W*(?:(?:no|nr|number|id|reg[a-z]*|code)\b|[a-z]{0,2}\d{8})")


class Tax(NamedTuple):
    is_included: bool
    percent: Decimal | None = None
    text: str = ""  # the line that says so, if it is no header


def with_tax_in_words(text: str) -> str:
    """Italian lists shorten them to i.i. and i.e."""
    return re.sub(
        r"(?<=prezz[oi] )i\.([ie])\b\.?", lambda short: f"iva {'in' if short[1] == 'i' else 'es'}clusa", text
    )


def stated_tax(clause: str) -> Tax | None:
    """In a plain clause of free text, where a company's tax number is no statement."""
    return without_tax(_BETWEEN.sub("", _TAX_NUMBER.sub("", with_tax_in_words(clause))))[1]


def without_tax(text: str) -> tuple[str, Tax | None]:
    """A plain text without what it says of tax, and what that was. Where it says both, tax is included.

    >>> without_tax("prezzo iva 22% inclusa"), without_tax("prices do not include vat")[1].is_included
    (('prezzo ', Tax(is_included=True, percent=Decimal('22'), text='')), False)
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
