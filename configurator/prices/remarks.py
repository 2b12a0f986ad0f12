"""Which titles, headings and footnotes hold for which rows of a price list."""

import re
from collections.abc import Iterable, Sequence

from configurator.intake.currencies import currencies_named
from configurator.intake.headers import plain
from configurator.intake.text_files import NumberedRow
from configurator.prices.sections import Section
from configurator.prices.terms import NO_TERMS, PRICE_WORD, Terms, joined, read_terms

_CURRENCY_IN_TITLE = re.compile(r"\b[A-Z]{3}\b|(?:R|US)?\$|[€£¥]")
_OPENING = re.compile(r"(?:\W|\b(?:all|the|our|notes?|nota|n\.?b|tutti|i|todos|os|list|unit|net)\b)*")


def within(inner: Terms, outer: Terms) -> Terms:
    """The nearer statement wins, subject by subject."""
    packs = inner if inner.packs or inner.hints_at_packs else outer
    return packs._replace(tax=inner.tax or outer.tax, currencies=inner.currencies or outer.currencies)


def general_terms(lines: Iterable[str]) -> Terms:
    """What holds beyond the table that the lines stand by. `Cages: prices per 100` is for that table alone."""
    found = []
    for line in lines:
        terms, text = read_terms(line), plain(line)
        opening = _OPENING.match(text)
        is_general = PRICE_WORD.match(text, opening.end() if opening else 0) and not line.startswith("*")
        found.append(terms if is_general else terms._replace(packs=()))
    return joined(found)


def title_terms(section: Section, footnotes: Sequence[str]) -> Terms:
    lines = [section.line_of(cells) for _number, cells in section.preamble]
    signs = [sign for line in lines for sign in _CURRENCY_IN_TITLE.findall(line) if currencies_named(sign)]
    found = [*map(read_terms, lines), Terms(currencies=tuple(signs))]
    for line in footnotes:
        terms = read_terms(line)
        if terms.packs and line.startswith("*") and not any("*" in text for text in section.headers):
            terms = terms._replace(hints_at_packs=True)  # it is for the marked rows alone
        found.append(terms)
    return joined(found)


def under_headings(
    section: Section, items: list[NumberedRow], remarks: list[NumberedRow], outer: Terms
) -> list[tuple[int, Terms]]:
    """The terms from each row number on. A heading's hold until the next heading that follows some prices."""
    last_item = items[-1][0] if items else 0
    footnotes = [section.line_of(cells) for number, cells in remarks if number > last_item]
    title = within(title_terms(section, footnotes), outer)
    spans, heading = [(0, title)], NO_TERMS
    item_numbers, last_remark = (number for number, _cells in items), 0
    next_item = next(item_numbers, 0)
    for number, cells in remarks:
        if number > last_item:
            break
        if last_remark < next_item < number:
            heading = heading._replace(packs=())
        while next_item < number:
            next_item = next(item_numbers, last_item + 1)
        heading, last_remark = within(read_terms(section.line_of(cells)), heading), number
        spans.append((number, within(heading, title)))
    return spans
