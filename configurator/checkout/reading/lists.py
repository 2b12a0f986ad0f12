"""Lines without headers: a list of codes, numbered or not, or the text of an email."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import MISSING, NUMBER, Entry, Reading, without_references
from configurator.checkout.reading.items import (
    Item,
    is_identifier,
    is_labelled,
    is_number,
    item_in_cells,
    items_in_clause,
)
from configurator.checkout.reading.phrases import CODE, Clause, clauses, own_number
from configurator.checkout.reading.positions import settle_first_numbers, without_marker
from configurator.checkout.reading.words import words_in
from configurator.intake.packs import is_total

NEAR_LINES = 3  # how far “Qty: 4” may stand from its code
_SUBJECT = re.compile(r"(?:subject|oggetto|assunto|re|fwd?)\s*:", re.IGNORECASE)
_EARLIER_MAIL = re.compile(
    r"-{2,} ?(?:original|forwarded|messaggio|mensagem)|(?:from|da|de): .*@|.* (?:wrote|ha scritto|escreveu):$",
    re.IGNORECASE,
)
_TIMES_A_CODE = re.compile(rf"({NUMBER}) ?[x×*] (.+)", re.IGNORECASE)
_DANGLING = words.OF | words.AND | words.NUMBER_SIGNS | words.QUANTITY


@dataclass
class _Line:
    source: str
    is_quoted: bool = False  # from an earlier mail
    is_listed: bool = False  # it has a bullet or a number
    items: list[Item] = field(default_factory=list)
    clauses: list[tuple[Clause, list[Item]]] = field(default_factory=list)
    is_used: bool = False  # for the quantity of another line's code

    @property
    def keys(self) -> list[str]:
        return [key for clause, _items in self.clauses for key in clause.keys]


def read_lines(texts: Sequence[str], finder: CodeFinder, known: Sequence[Entry] = ()) -> Reading:
    """`known` is what a table beside these lines asks for."""
    lines, is_earlier = [], False
    for text in _unwrapped(texts):
        is_earlier = is_earlier or (bool(_EARLIER_MAIL.match(text)) and any(line.items for line in lines))
        lines.append(_read_line(text, finder, is_earlier))
    settle_first_numbers([item for line in lines for item in line.items], finder)
    for index, line in enumerate(lines):
        _place_loose_quantities(lines, index)
        _doubt_unclear_sentence(line)
    coded = [bool(line.items) for line in lines]
    for index, line in enumerate(lines):
        if not (line.items or line.is_used) and (line.is_listed or any(coded[max(index - 1, 0) : index + 2])):
            _keep_if_like_an_item(line)
    _drop_repeats(lines, finder, known)
    reading = Reading()
    for line in lines:
        for item in line.items:
            item.source = line.source
            reading.entries.append(item.entry())
        if line.source and not (line.items or line.is_used):
            reading.skipped.append(line.source)
    return reading


def _unwrapped(texts: Sequence[str]) -> Iterator[str]:
    """Joins the lines of a sentence that a mail program has broken."""
    held = ""
    for text in texts:
        last, first = words_in(held[-20:])[-1:], text.partition(" ")[0]
        is_open = len(held.split()) > 4 and held[-1].isalnum() and not re.search(r"[\t;]", held + text)
        goes_on = first.isalpha() and first.islower() and len(held) > 50
        if (
            is_open
            and text[:1].isalnum()
            and (goes_on or (held[-1].isalpha() and _DANGLING.intersection(last)))
        ):
            if len(held) < 2000 and not without_marker(text)[1]:
                held += f" {text}"
                continue
        yield held
        held = text
    yield held


def _read_line(source: str, finder: CodeFinder, is_earlier: bool) -> _Line:
    text, references = without_references(source.lstrip("> "))
    line = _Line(source, is_quoted=is_earlier or source.startswith(">"))
    body, position = without_marker(text)
    line.is_listed = body != text
    body, article = own_number(body, finder)
    if finder.canonical(body):
        line.items = [Item(body)]
    elif (match := _TIMES_A_CODE.fullmatch(body)) and finder.canonical(match[2]):
        line.items = [Item(match[2], [match[1]])]
    elif cells := _cells(body, finder):
        line.items = [item] if (item := item_in_cells(cells, finder)) else []
    elif not is_total(body) or finder.spans(body):
        _read_sentence(line, body, finder, may_be_numbered=not line.is_listed)
    if references and not line.items:
        line.items = [Item(body, [MISSING])]
    for item in line.items:
        if line.is_listed and item.first_number:
            item.quantities, item.first_number = [item.first_number, *item.quantities], ""
        item.customer_line = references.get("line", position)
        if len(line.items) == 1:
            item.customer_article = references.get("ref") or article or item.customer_article
    return line


def _cells(text: str, finder: CodeFinder) -> list[str]:
    """Nothing if the line is a sentence, whose commas and semicolons divide no cells."""
    mark = next((mark for mark in ("\t", ";", " | ", ",") if mark in text), "")
    cells = [cell.strip('" |') for cell in text.split(mark)] if mark else []
    if not cells:
        return []
    codes = {finder.canonical(code) for cell in cells for code in finder.valid_codes(cell)}
    if (
        len(cells) == 2
        and mark != ","
        and re.fullmatch(r"[\d?][^;]{0,40}", cells[1])
        and not finder.spans(cells[1])
    ):
        return cells
    if len(codes) > 1 or (
        mark != "\t"
        and sum(bool(finder.spans(cell)) for cell in cells) > 1
        and not any(map(is_number, cells))
    ):
        return []
    has_a_code_cell = any(
        finder.canonical(cell) or [span.text for span in finder.spans(cell)] == [cell] for cell in cells
    )
    if mark == ",":
        return cells if has_a_code_cell and (any(map(is_number, cells)) or sum(map(bool, cells)) == 1) else []
    return cells if has_a_code_cell or any(map(is_number, cells)) else []


def _read_sentence(line: _Line, text: str, finder: CodeFinder, may_be_numbered: bool) -> None:
    found, first_number = clauses(text, finder), ""
    match = re.match(r"(\d{1,4})( ?[-–:](?= )|(?= )) *", text)
    if may_be_numbered and match and sum(len(clause.codes) for clause in found) == 1:
        following = words_in(text[match.end() :].partition(" ")[0])[:1]
        is_counted = any(words.unit_word(word) or word in words.TIMES | {"off"} for word in following)
        is_stated = found[0].amounts and found[0].amounts[0].text.startswith(f"{match[1]} ")
        if match[2] or not (is_counted or is_stated or text[match.end() :].startswith(("×", "*"))):
            is_read = any(amount.text == match[1] for amount in found[0].amounts[:1])
            if match[2] or is_read or text[match.end() :][:1].isdecimal():
                first_number = match[1] + match[2].strip()[:1].replace("–", "-").replace(":", "-")
                is_beside = found[0].quantities[:1] == [match[1]]
                first_number += "" if is_beside or match[2] else MISSING
                found = clauses(text[match.end() :], finder)
    line.clauses = [(clause, items_in_clause(clause)) for clause in found]
    line.items = [item for _clause, items in line.clauses for item in items]
    if first_number and line.items:
        line.items[0].first_number = first_number
    if len(line.items) == 1:
        # On a list's line, a quantity in another clause is still that of the line's one code.
        item = line.items[0]
        item.strays = [stray for clause in found for stray in clause.strays]
        for clause in found:
            if not (clause.codes or clause.names_something_else or item.quantities):
                item.quantities, clause.amounts = clause.quantities, []
        if (
            len(found) == 1
            and len(
                names := [
                    each
                    for each in re.split(r"[\s()]+", text)
                    if is_identifier(each) and each not in item.code
                ]
            )
            == 1
        ):
            if len(words_in(text.replace(item.code, "").replace(names[0], ""))) < 3 and not finder.spans(
                names[0]
            ):
                item.customer_article = names[0]


def _place_loose_quantities(lines: list[_Line], index: int) -> None:
    """Gives a quantity in a clause without a code to the code that lacks one, or else makes it an item."""
    line = lines[index]
    for place, (clause, items) in enumerate(line.clauses):
        if not (quantities := clause.quantities or _lone_number(line, clause)):
            continue
        is_for_each = words.EACH.intersection(clause.keys) and not clause.names_something_else
        if is_for_each and len(quantities) == 1:
            sharing = line.items or [item for each in lines for item in each.items]
            if lacking := [item for item in sharing if not item.quantities]:
                for item in lacking:
                    item.quantities = list(quantities)
                line.is_used = True
                continue
        if items:
            continue
        if owner := _owner(lines, index, place):
            owner.quantities += quantities
            line.is_used = True
        elif clause.quantities and (line.items or not is_labelled(line.source)):
            before = sum(len(items) for _clause, items in line.clauses[:place])
            items.append(Item(clause.text or line.source, quantities))
            line.items.insert(before, items[0])


def _lone_number(line: _Line, clause: Clause) -> list[str]:
    """A table that was copied from a PDF may have each cell on a line of its own."""
    return [line.source] if line.source.isdecimal() and len(line.source) < 5 and clause.amounts else []


def _owner(lines: list[_Line], index: int, place: int) -> Item | None:
    line = lines[index]
    clause = line.clauses[place][0]
    before = [item for _clause, items in line.clauses[:place] for item in items][-1:]
    after = [item for _clause, items in line.clauses[place:] for item in items][:1]
    above = [item for each in lines[max(index - NEAR_LINES, 0) : index] for item in each.items][-1:]
    below = [item for each in lines[index + 1 : index + 1 + NEAR_LINES] for item in each.items][:1]
    if line.source.isdecimal():
        return next(iter(above), None)
    if clause.names_something_else:
        near = [] if clause.keys[0] in words.AND else before + after
    elif line.items:
        near = before + after
    else:
        near = below if line.source.endswith(":") else above + below
    lacking = next((item for item in near if not item.quantities), None)
    is_restated = before and not clause.names_something_else and clause.keys[0] not in words.AND
    return lacking or (before[0] if is_restated else None)


def _doubt_unclear_sentence(line: _Line) -> None:
    """A quantity of 1 is assumed only where the sentence suggests no other."""
    keys, counted = line.keys, []
    has_alternatives = len(line.items) > 1 and words.ALTERNATIVES.intersection(keys)
    for clause, items in line.clauses:
        for item in items:
            if not (item.quantities or item.strays):
                item.strays = counted[-1:]  # 2 pairs of A and B
                if not item.strays and (has_alternatives or clause.has_lone_unit):
                    item.quantities = [MISSING]
            elif len(item.quantities) == 1 and _is_a_rate(clause, line):
                item.strays, item.quantities = item.quantities, []
            if item.quantities and clause.quantities and clause.keys[-1] == CODE:
                counted += item.quantities


def _is_a_rate(clause: Clause, line: _Line) -> bool:
    """As in “2 pairs per machine, for 5 machines”."""
    has_factor = any(each.strays for each, _items in line.clauses)
    return (
        has_factor
        and any(
            key in words.PER and following.isalpha() and following not in words.EVERYDAY
            for key, following in pairwise([*line.keys, "end"])
        )
        and bool(clause.codes)
    )


def _keep_if_like_an_item(line: _Line) -> None:
    """Among the lines of a list, “4 grease guns” or “XY-1234” asks for something that we do not know."""
    text = without_marker(line.source)[0]
    if is_labelled(text) or not line.clauses or len(text.split()) > 6:
        return
    strays = [stray for clause, _items in line.clauses for stray in clause.strays]
    first, last = re.split(r"[ ,]", text)[0], re.split(r"[ ,]", text)[-1]
    if first in strays and len(first) < 4 and words_in(text):
        line.items = [Item(text.removeprefix(first).strip(", "), [first])]
    elif last in strays and len(last) < 4 and words_in(text):
        line.items = [Item(text.removesuffix(last).strip(", "), [last])]
    elif is_identifier(text) and words_in(text):
        line.items = [Item(text, [MISSING])]


def _drop_repeats(lines: list[_Line], finder: CodeFinder, known: Sequence[Entry]) -> None:
    """A subject, a remark or an earlier mail may name again what the request itself asks for."""

    def is_aside(line: _Line, item: Item) -> bool:
        is_a_remark = (
            not (item.quantities or line.is_listed) and len(words_in(line.source)) > 3 and bool(line.clauses)
        )
        return line.is_quoted or is_a_remark or bool(_SUBJECT.match(line.source))

    codes = [item.code for line in lines for item in line.items if not is_aside(line, item)]
    asked = {finder.canonical(code) or code.upper() for code in (*codes, *(entry.code for entry in known))}
    for line in lines:
        for item in list(line.items):
            code = finder.canonical(item.code)
            is_repeated = code in asked if code else any(each.startswith(item.code.upper()) for each in asked)
            if is_aside(line, item) and is_repeated:
                line.items.remove(item)
                line.is_used = False
            elif line.is_quoted and asked:
                item.strays, item.quantities = item.quantities or ["1"], []
