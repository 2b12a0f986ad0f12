"""Which of a table's columns holds the order codes, and which the seller's own article numbers."""

import re

from django.utils.translation import gettext as _

from configurator.intake.cells import cell_text
from configurator.intake.headers import (
    folded,
    plain,
)
from configurator.prices.columns import ARTICLE, CODE
from configurator.prices.entries import CodeFinder
from configurator.prices.table_columns import TableColumns, named_positions

_NAMES_A_PART = re.compile(
    r"manufact|maker|mfr|mfg|mpn|oem|suppl|vendor|fornit|produt|prodot|costrut|fabric|fornec|cod|ref|part|item|art"
    r"|name|nome|descri|design|typ|tipo|model|sigla|product|catalog"
)
_NAMES_ANOTHER_PART = re.compile(
    r"equiv|replac|supersed|fits|suit|compatib|sostitu|substitu|altern|cross|spare|ricambi"
)
_NAMES_NO_ARTICLE = re.compile(
    r"manufact|maker|mfr|mpn|suppl|vendor|fornit|produtt|costrut|fabric|fornec|typ|tipo|model|material|sigla"
)
_NAMES_OWN_NUMBER = re.compile(
    r"^(?:our|own|ns|nostro|noss[oa]|internal|distributor|seller)\b.*\b(?:cod|ref|rif|part|item|art|sku)"
)


def code_column(table: TableColumns, finder: CodeFinder) -> list[int]:
    """The column that holds the catalogues' codes. Another one headed “Code” may hold the seller's own."""
    known = {position: _count_codes(table, finder, position) for position in table.free()}
    if not any(known.values()):  # an ERP's whole range, of which few articles are in these catalogues
        for _number, cells in table.section.rows:
            for position, cell in enumerate(cells):
                if position in known and isinstance(cell, str) and cell in finder.listed:
                    known[position] += 1
    if not (most := max(known.values(), default=0)):
        return (table.named(CODE) or table.named(ARTICLE))[:1]
    rich = [position for position, count in known.items() if 2 * count > most]
    if named := named_positions(table.section, CODE, rich) or named_positions(table.section, ARTICLE, rich):
        codes = [{*filter(None, map(finder.find, map(cell_text, table.samples[each])))} for each in named]
        fullest = max(codes, key=len)
        return (
            [named[codes.index(fullest)]]
            if all(each <= fullest for each in codes)
            else table.one(CODE, named)
        )
    best = max(rich, key=known.__getitem__)
    header = plain(table.section.headers[best])
    is_plain = _NAMES_A_PART.search(header) or any(maker.lower() in header for maker in finder.makers)
    if _NAMES_ANOTHER_PART.search(header) or (table.named(CODE) and not is_plain):
        message = _("“%(header)s” holds order codes, but they may not be those of the parts that are priced.")
        table.doubts.append(message % {"header": table.section.name_of(best)})
    return [best]


def _count_codes(table: TableColumns, finder: CodeFinder, position: int) -> int:
    return sum(finder.is_code(cell_text(cell)) for cell in table.samples[position])


def article_column(table: TableColumns, finder: CodeFinder) -> list[int]:
    """A second column of codes, unless it holds names, line numbers, a type or a supplier's codes."""
    if CODE.name not in table.roles.values():
        return []
    headers = table.section.headers
    own = [each for each in table.named(ARTICLE) if folded(headers[each]) != ARTICLE.name]
    if own := own or [each for each in table.free() if _NAMES_OWN_NUMBER.search(plain(headers[each]))]:
        return own[:1]
    fit = [
        position
        for position in table.free()
        if _are_article_numbers(table.texts(position), plain(headers[position]))
        and _count_codes(table, finder, position) * 2 <= len(table.samples[position])
        and not _NAMES_NO_ARTICLE.search(plain(headers[position]))
    ]
    named = named_positions(table.section, ARTICLE, fit) or named_positions(table.section, CODE, fit)
    return named if len(named) == 1 else []


def _are_article_numbers(texts: list[str], header: str) -> bool:
    distinct = {text for text in texts if text.strip("-–")}
    is_numbering = not re.search(r"art|cod|sku|ref", header) and all(
        re.fullmatch(r"(?:0\d{3}|\d{1,3})(?:\.\d{1,2})?", text) for text in distinct
    )
    like_numbers = sum(bool(re.search(r"\d", text)) and text.count(" ") < 2 for text in distinct)
    return not is_numbering and 2 * like_numbers > len(distinct)
