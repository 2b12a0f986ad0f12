"""Lines without headers: a list of codes, numbered or not, or the text of an email."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import Role, meaning_of
from configurator.checkout.reading.entries import MISSING, NUMBER, Entry, Reading, without_references
from configurator.checkout.reading.items import Item, cells_of, is_identifier, is_labelled, item_in_cells
from configurator.checkout.reading.phrases import own_number
from configurator.checkout.reading.positions import run_on_list, settle_first_numbers, without_marker
from configurator.checkout.reading.sentences import (
    TextLine,
    doubt_unclear_sentence,
    place_loose_quantities,
    read_sentence,
)
from configurator.checkout.reading.words import words_in
from configurator.intake.packs import is_total

LONGEST_SENTENCE = 2000
_SUBJECT = re.compile(r"[> ]*(?:subject|oggetto|assunto|re|fwd?) ?:", re.IGNORECASE)
_EARLIER_MAIL = re.compile(
    r"-{2,} ?(?:original|forwarded|messaggio|mensagem)|(?:from|da|de): .*@|.* (?:wrote|ha scritto|escreveu):$",
    re.IGNORECASE,
)
_TIMES_A_CODE = re.compile(rf"({NUMBER}) ?[x×*] ([^\t;,]+)", re.IGNORECASE)
_ARTICLE_FIRST = re.compile(r"(\d{6,20}) +([^\t;]+)")
_NAMING = (Role.CODE, Role.DESCRIPTION)
_DANGLING = words.OF | words.AND | words.NUMBER_SIGNS | words.QUANTITY


def read_lines(texts: Sequence[str], finder: CodeFinder, known: Sequence[Entry] = ()) -> Reading:
    """`known` is what a table beside these lines asks for."""
    lines, age = [], 0
    for text in (
        each for whole in _unwrapped(_with_lone_numbers_joined(texts, finder)) for each in run_on_list(whole)
    ):
        age += bool(_EARLIER_MAIL.match(text))
        lines.append(_read_line(text, finder, age))
    for index in range(len(lines)):
        place_loose_quantities(lines, index)
    items = [item for line in lines for item in line.items]
    settle_first_numbers(items, finder, are_quantities=_is_headed_by_quantity(lines))
    coded = [bool(line.items) for line in lines]
    for index, line in enumerate(lines):
        doubt_unclear_sentence(line)
        if not (line.items or line.is_used) and (line.is_listed or any(coded[max(index - 1, 0) : index + 2])):
            _keep_if_like_an_item(line)
    _drop_repeats(lines, finder, known)
    return Reading(
        [item.entry(line.source) for line in lines for item in line.items],
        [line.source for line in lines if not (line.items or line.is_used)],
    )


def _is_headed_by_quantity(lines: list[TextLine]) -> bool:
    """Whether a heading such as “Qty Code” stands above the first part."""
    above = [words_in(line.source) for line in takewhile(lambda line: not line.items, lines) if line.source]
    heading = above[-1] if above else []
    return 1 < len(heading) < 5 and heading[0] in words.QUANTITY and meaning_of(heading[1]).role in _NAMING


def _with_lone_numbers_joined(texts: Sequence[str], finder: CodeFinder) -> list[str]:
    """A table copied from a PDF may have a line for each cell. If it starts with a number, so does each row."""
    first = next((index for index, text in enumerate(texts) if finder.spans(text)), 0)
    if not (first and texts[first - 1].isdecimal()):
        return list(texts)
    joined = [""]
    for text in texts:
        is_its_code = joined[-1].isdecimal() and finder.spans(text)
        joined.append(f"{joined.pop()} {text}" if is_its_code else text)
    return joined


def _unwrapped(texts: Sequence[str]) -> Iterator[str]:
    """Joins the lines of a sentence that a mail program has broken."""
    held = ""
    for text in texts:
        if _goes_on(held, text):
            held += f" {text}"
        else:
            yield held
            held = text
    yield held


def _goes_on(held: str, text: str) -> bool:
    if not (
        len(held.split()) > 4 and len(held) < LONGEST_SENTENCE and held[-1].isalnum() and text[:1].isalnum()
    ):
        return False
    if re.search(r"[\t;]", held + text) or without_marker(text)[0] != text or _SUBJECT.match(held):
        return False
    first, last = text.split()[0], held.split()[-1]
    return (first.isalpha() and first.islower() and len(held) > 50) or (last.islower() and last in _DANGLING)


def _read_line(source: str, finder: CodeFinder, age: int) -> TextLine:
    unquoted = source.lstrip("> ")
    text, references = without_references(unquoted)
    body, position = (text, "") if references else without_marker(text)
    line = TextLine(source, age + source.count(">", 0, len(source) - len(unquoted)), is_listed=body != text)
    body, article = own_number(body.rstrip(",;") if line.is_listed else body, finder)
    if (match := _ARTICLE_FIRST.fullmatch(body)) and any(span.is_valid for span in finder.spans(match[2])):
        article, body = match[1], match[2]
    if not re.search(r"[\t;,]", body) and finder.canonical(body):  # a parser may skip separators
        line.items = [Item(body)]
    elif (match := _TIMES_A_CODE.fullmatch(body)) and finder.canonical(match[2]):
        line.items = [Item(match[2], [match[1]])]
    elif cells := cells_of(body, finder):
        line.items = [item] if (item := item_in_cells(cells, finder)) else []
    elif not is_total(body) or finder.spans(body):
        read_sentence(line, body, finder)
    if references and not line.items:
        line.items = [Item(body, [MISSING])]
    for item in line.items:
        if line.is_listed and item.first_number:
            item.quantities, item.first_number = [item.first_number.text, *item.quantities], None
        item.customer_line = references.get("line", position)
        if len(line.items) == 1:
            item.customer_article = references.get("ref") or article or item.customer_article
    return line


def _keep_if_like_an_item(line: TextLine) -> None:
    """Among the lines of a list, “4 grease guns” or “BOLT M8” asks for something that we do not know."""
    text = without_marker(line.source)[0]
    if is_labelled(text) or not (line.clauses and set(words_in(text)) - words.OF) or len(text.split()) > 6:
        return
    counts = [stray for clause, _items in line.clauses for stray in clause.strays if len(stray) < 4]
    parts = re.split(r"[ ,]", text)
    if parts[0] in counts:
        line.items = [Item(text.removeprefix(parts[0]).strip(", "), parts[:1])]
    elif parts[-1] in counts:
        line.items = [Item(text.removesuffix(parts[-1]).strip(", "), parts[-1:])]
    elif is_identifier(text) or (len(parts) < 4 and re.search(r"\b[A-Z]+\d", text)):
        line.items = [Item(text, [MISSING])]


def _drop_repeats(lines: list[TextLine], finder: CodeFinder, known: Sequence[Entry]) -> None:
    """A subject, a remark or an earlier mail may name again what the request itself asks for."""
    asked = {finder.canonical(entry.code) or entry.code.upper(): (False, False, 0) for entry in known}
    ranked = [(_remoteness(line, item), line, item) for line in lines for item in line.items]
    ranked.sort(key=lambda each: each[0])
    for rank, line, item in ranked:
        is_remark, is_subject, age = rank
        code = finder.canonical(item.code) or item.code.upper()
        # A remark may name only the size, such as DSS43.
        is_repeated = (code in asked and asked[code] < rank) or (
            (is_remark or is_subject) and any(each.startswith(code) for each in asked)
        )
        if is_repeated:
            line.items = [each for each in line.items if each is not item]
            line.is_used = False
            continue
        if not (is_remark or is_subject) and age > (0 if known else ranked[0][0][2]):
            item.strays, item.quantities = item.quantities or ["1"], []  # it may be settled by now
        asked.setdefault(code, rank)


def _remoteness(line: TextLine, item: Item) -> tuple[bool, bool, int]:
    is_a_sentence = bool(line.clauses) and not line.is_listed and len(words_in(line.source)) > 2
    return is_a_sentence and not (item.quantities or item.strays), bool(_SUBJECT.match(line.source)), line.age
