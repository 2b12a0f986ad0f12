"""Which titles, headings and footnotes hold for which rows of a price list."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from configurator.intake.cells import Cell
from configurator.intake.currencies import currencies_named
from configurator.intake.packs import ONE_PIECE
from configurator.intake.text_files import NumberedRow
from configurator.prices.sections import Section
from configurator.prices.terms import NO_TERMS, Terms, joined, read_terms

_CURRENCY_IN_TITLE = re.compile(r"\b[A-Z]{3}\b|(?:R|US)?\$|[€£¥]")
_PAGE = re.compile(r"(?i)\b(?:page|p[aá]g(?:ina)?\.?) ?\d|\b(?:continued|segue|continua)\b")
_LOOKS_BACK = re.compile(r"(?i)\b(?:above|sopra|acima)\b")
Spans = list[tuple[int, Terms]]  # the terms that hold after each row number


def within(inner: Terms, outer: Terms) -> Terms:
    """The nearer statement wins, subject by subject."""
    packs = inner if inner.speaks_of_packs else outer
    return packs._replace(tax=inner.tax or outer.tax, currencies=inner.currencies or outer.currencies)


def _without_packs(terms: Terms) -> Terms:
    return Terms(terms.tax, currencies=terms.currencies)


def sheet_terms(lines: Iterable[str]) -> Terms:
    """What holds beyond the table that the lines stand by. `Cages: prices per 100` is for that table alone."""
    found = map(read_terms, lines)
    return joined(
        [_without_packs(each) if each.names_parts or each.text[0] == "*" else each for each in found]
    )


def cover_terms(lines: Iterable[str]) -> Terms:
    """Of a sheet with no prices. It cannot show which rows a statement about some parts is for."""
    found = map(read_terms, lines)
    return joined(
        [each._replace(is_open=True) if each.names_parts and each.packs else each for each in found]
    )


def _title_terms(section: Section, footnotes: Sequence[str], has_families: Callable[[], bool]) -> Terms:
    lines = [section.line_of(cells) for _number, cells in section.preamble]
    signs = [sign for line in lines for sign in _CURRENCY_IN_TITLE.findall(line) if currencies_named(sign)]
    found = [*map(read_terms, lines), Terms(currencies=tuple(signs))]
    for terms in map(read_terms, footnotes):
        is_for_marked_rows = terms.text[0] == "*" and not any("*" in text for text in section.headers)
        if terms.packs and (is_for_marked_rows or (terms.names_parts and has_families())):
            terms = terms._replace(is_open=True)
        found.append(terms)
    return joined(found)


@dataclass
class _Scope:
    """A statement of what prices are for, on its way down the rows."""

    terms: Terms
    family: str | None = None  # of the first item below it
    has_subheadings: bool = False
    is_interrupted: bool = False

    def meet_heading(self) -> None:
        if self.family is None:
            self.has_subheadings = True
        else:
            self.is_interrupted = True

    def for_item(self, family: str) -> Terms:
        terms = self.terms
        self.family = self.family or family
        if family in ("", self.family):
            is_sure = not (terms.is_heading and self.is_interrupted) or self.has_subheadings
        elif terms.names_parts and self.is_interrupted:
            return NO_TERMS
        else:
            is_sure = not (terms.names_parts or (terms.is_heading and self.is_interrupted))
        return terms if is_sure or terms.packs == (ONE_PIECE,) else terms._replace(is_open=True)


def under_headings(
    section: Section,
    items: list[NumberedRow],
    remarks: list[NumberedRow],
    outer: Terms,
    family_of: Callable[[list[Cell]], str],
) -> Spans:
    """A statement that names some parts ends with their family. Where its end is in doubt, it is left open."""
    lines = {number: section.line_of(cells) for number, cells in remarks}
    footnotes = [line for number, line in lines.items() if number > items[-1][0]]
    title = _title_terms(
        section, footnotes, lambda: len({family_of(cells) for _n, cells in items} - {""}) > 1
    )
    headings = _headings(
        {number: line for number, line in lines.items() if number < items[-1][0]}, items[0][0]
    )
    if not title.names_parts and all(_says_nothing(each) for each in headings.values()):
        return [(0, within(title, outer))]
    spans: Spans = []
    common, scopes = within(_without_packs(title), outer), [_Scope(title), _Scope(NO_TERMS)]
    ahead = sorted(headings, reverse=True)
    for number, cells in items:
        while ahead and ahead[-1] < number:
            heading = headings[ahead.pop()]
            common = within(_without_packs(heading), common)
            for scope in scopes:
                scope.meet_heading()
            if heading.speaks_of_packs:
                scopes[1] = _Scope(heading._replace(is_heading=True))
        terms = common
        for scope in scopes:
            if scope.terms.speaks_of_packs and (own := scope.for_item(family_of(cells))).speaks_of_packs:
                terms = own._replace(tax=common.tax, currencies=common.currencies)
        if not spans or spans[-1][1] != terms:
            spans.append((number - 1, terms))
    return spans


def _says_nothing(terms: Terms) -> bool:
    return not (terms.tax or terms.currencies or terms.speaks_of_packs)


def _headings(lines: dict[int, str], first_item: int) -> dict[float, Terms]:
    """By row number. `Prices above are per pair` moves to the head of the rows above it."""
    found: dict[float, Terms] = {}
    start = first_item - 0.5
    for number, line in lines.items():
        terms = read_terms(line)
        if terms.packs and _LOOKS_BACK.search(line):
            found[start], terms = terms._replace(names_parts=True), NO_TERMS
        elif _says_nothing(terms) and _PAGE.search(line):
            continue
        found[number], start = terms, max(start, number + 0.5)
    return found
