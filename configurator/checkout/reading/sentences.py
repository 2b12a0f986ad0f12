"""Which quantity belongs to which code, in the sentences and lines of an email."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import MISSING
from configurator.checkout.reading.items import FirstNumber, Item, is_identifier, is_labelled, with_their_sum
from configurator.checkout.reading.phrases import CODE, Clause, Sure, clauses
from configurator.checkout.reading.words import words_in

NEAR_LINES = 3  # how far “Qty: 4” may stand from its code
_SAID_AGAIN = re.compile(r"\b(?:the|these|those|i|le|dei|delle|os|as|dos|das) \d", re.IGNORECASE)  # the 4 pcs
_FIRST_NUMBER = re.compile(r"(?:n[or°º]?\.? ?)?(\d{1,5})( ?[-–:](?!\d))?(?(2) *| +)", re.IGNORECASE)


@dataclass
class TextLine:
    source: str
    age: int = 0  # how many mails ago it was written
    is_listed: bool = False  # it has a bullet or a number
    items: list[Item] = field(default_factory=list)
    clauses: list[tuple[Clause, list[Item]]] = field(default_factory=list)  # none for a row of cells
    is_used: bool = False  # for the quantity of another line's code


def read_sentence(line: TextLine, text: str, finder: CodeFinder) -> None:
    found, first_number = clauses(text, finder), None
    match = None if line.is_listed else _FIRST_NUMBER.match(text)
    if match and sum(len(clause.codes) for clause in found) == 1:
        first = next(iter(found[0].amounts), None)
        is_bare = first and first.text == match[1] and (first.sure is not Sure.STATED or bool(match.start(1)))
        if match[2] or is_bare or re.match(r"\d", text[match.end() :]):
            is_apart = not match[2] and (
                not first or (first.text == match[1] and first.text in found[0].strays)
            )
            first_number = FirstNumber(match[1], has_hyphen=bool(match[2]), is_apart=is_apart)
            found = clauses(text := text[match.end() :], finder)
    line.clauses = [(clause, _items_in(clause)) for clause in found]
    line.items = [item for _clause, items in line.clauses for item in items]
    if len(line.items) == 1:
        item = line.items[0]
        item.first_number, item.customer_article = first_number, _article_beside(item.code, text)
        item.strays = [stray for clause in found for stray in clause.strays]
        for clause in found:  # a quantity in another clause is still that of the line's one code
            if not (clause.codes or clause.names_something_else or item.quantities):
                item.quantities, clause.amounts = (
                    clause.quantities,
                    [each for each in clause.amounts if each.sure is Sure.RIVAL],
                )


def _items_in(clause: Clause) -> list[Item]:
    items, quantities = [Item(code, strays=clause.strays) for code in clause.codes], clause.quantities
    if len(items) == 1:
        items[0].quantities = quantities
    elif len(items) == len(quantities):
        for item, quantity in zip(items, quantities, strict=True):
            item.quantities = [quantity]
    elif quantities:
        for item in items:
            item.strays = quantities
    return items


def _article_beside(code: str, text: str) -> str:
    """In “A-77 DSS43-0690 4 pcs”. In a sentence, such a word could be anything."""
    rest = text.replace(code, " ")
    names = [word for word in re.split(r"[\s()]+", rest) if is_identifier(word)]
    if len(names) != 1 or re.fullmatch(
        r"(?i)(?:x|nr?|qty|qtd|pz)\.?\d+|\d+(?:x|no|nr|off)|[\d/-]{3,5}", names[0]
    ):
        return ""
    others = words_in(rest.replace(names[0], " "))
    return (
        names[0]
        if all(words.unit_word(word) or word in words.QUANTITY | words.TIMES for word in others)
        else ""
    )


def place_loose_quantities(lines: list[TextLine], index: int) -> None:
    """Gives a quantity in a clause without a code to the code that lacks one, or else makes it an item."""
    line = lines[index]
    for place, (clause, items) in enumerate(line.clauses):
        # A table that was copied from a PDF may have each cell on a line of its own.
        is_a_cell = line.source.isdecimal() and len(line.source) < 4
        if not (quantities := [line.source] if is_a_cell else clause.quantities):
            if clause.strays and not line.items and _is_everyday(line.source):
                for item in _above(lines, index):  # We need 6.
                    item.strays += clause.strays
            continue
        if _share(quantities, clause, line, lines):
            line.is_used = True
        elif items:
            continue
        elif owner := _owner(lines, index, place):
            owner.quantities += quantities
            for item in _listed_with(owner, lines, index):  # A and B, 4 pairs
                item.strays = item.strays or quantities
            line.is_used = True
        elif not is_a_cell and (line.items or not is_labelled(line.source)):
            items.append(Item(clause.text or line.source, quantities))
            line.items.insert(sum(len(each) for _clause, each in line.clauses[:place]), items[0])


def _listed_with(owner: Item, lines: list[TextLine], index: int) -> list[Item]:
    """The codes that stand right before the owner of a loose quantity, which may be meant for them too."""
    items = lines[index].items or [
        item for each in lines[max(index - NEAR_LINES, 0) : index] for item in each.items
    ]
    place = next((place for place, item in enumerate(items) if item is owner), 0)
    return items[:place]


def _share(quantities: list[str], clause: Clause, line: TextLine, lines: list[TextLine]) -> bool:
    """For “2 pairs of each”, but not for “at 134 each”."""
    is_for_each = any(
        key in words.EACH and (words.unit_word(before) or before in words.OF | {"per", "for", "para"})
        for before, key in pairwise(clause.keys)
    )
    if not is_for_each or clause.names_something_else or len(quantities) > 1:
        return False
    sharing = line.items or [item for each in lines for item in each.items]
    lacking = [item for item in sharing if not item.quantities]
    for item in lacking:
        item.quantities = list(quantities)
    return bool(lacking)


def _is_everyday(text: str) -> bool:
    said = words_in(text)
    return bool(said) and all(
        word in words.EVERYDAY | words.OF or word in words.NUMBER_WORDS for word in said
    )


def _above(lines: list[TextLine], index: int) -> list[Item]:
    return [item for each in lines[max(index - NEAR_LINES, 0) : index] for item in each.items][-1:]


def _owner(lines: list[TextLine], index: int, place: int) -> Item | None:
    line = lines[index]
    clause = line.clauses[place][0]
    before = [item for _clause, items in line.clauses[:place] for item in items][-1:]
    after = [item for _clause, items in line.clauses[place:] for item in items][:1]
    above = _above(lines, index)
    below = [item for each in lines[index + 1 : index + 1 + NEAR_LINES] for item in each.items][:1]
    is_added = clause.keys[0] in words.AND
    if line.source.isdecimal():
        return next(iter(above), None)
    if clause.names_something_else:
        near = [] if is_added else before + after
    elif line.items:
        near = before + after
    else:
        near = below if line.source.endswith(":") else above + below
    is_restated = before and not (clause.names_something_else or is_added)
    return next((item for item in near if not item.quantities), before[0] if is_restated else None)


def doubt_unclear_sentence(line: TextLine) -> None:
    """A quantity of 1 is assumed only where the sentence suggests no other."""
    keys = [key for clause, _items in line.clauses for key in clause.keys]
    has_alternatives = len(line.items) > 1 and words.ALTERNATIVES.intersection(keys)
    has_lone_unit = any(clause.has_lone_unit for clause, _items in line.clauses)
    has_rate = any(
        key in words.PER
        and following.isalpha()
        and following not in words.EVERYDAY
        and not words.unit_word(following)
        and following != "cento"
        for key, following in pairwise(keys)
    )
    # “We bought 10”, or “each drawer has 2 rails”.
    is_indirect = (
        not words.PAST.isdisjoint(keys)
        or _is_a_rate(keys)
        or any(
            key in ("each", "every", "ogni", "cada")
            and following.isalpha()
            and following not in words.EVERYDAY | words.OF | words.AND
            for key, following in pairwise(keys)
        )
    )
    is_for_each = any(key in words.EACH and following in words.OF for key, following in pairwise(keys))
    leading: list[str] = []
    for clause, items in line.clauses:
        for item in items:
            if not (item.quantities or item.strays):
                item.strays = leading[-1:]  # 2 pairs of A and B
                if item.strays and is_for_each and not has_alternatives:  # 2 each of A and B
                    item.quantities, item.strays = item.strays, []
                elif not item.strays and (has_alternatives or has_lone_unit):
                    item.quantities = [MISSING]
            elif item.quantities and (is_indirect or (item.strays and has_rate)):
                item.strays, item.quantities = item.quantities, []  # 2 pairs per machine, 5 machines
            if clause.quantities and clause.keys[-1] == CODE:
                leading += item.quantities
    _doubt_further_numbers(line)


def _is_a_rate(keys: list[str]) -> bool:
    """As in “2 pairs per drawer” or “100 pcs a year”."""
    keys = [key for key in (*keys, "") if key not in ("'", "’")]
    for before, key, following, last in zip(keys, keys[1:], keys[2:], keys[3:], strict=False):
        is_per_thing = key in words.PER and following in words.ASSEMBLIES - {"unit"}
        is_per_period = key in words.PER | {"a", "al", "all", "ao"} and following in words.PERIODS
        # With a number, “per settimana 12” is for that week.
        if (is_per_thing or (is_per_period and _counts(before))) and not last.isdecimal():
            return True
    return not words.PERIODIC.isdisjoint(keys)


def _counts(key: str) -> bool:
    return key == CODE or key.isdecimal() or bool(words.unit_word(key))


def _doubt_further_numbers(line: TextLine) -> None:
    """A second number may add to the quantity or replace it, and one that repeats the code's may be its length."""
    loose = [stray for clause, items in line.clauses if not items for stray in clause.strays]
    rivals = [
        each.text for clause, _items in line.clauses for each in clause.amounts if each.sure is Sure.RIVAL
    ]
    starts_with_a_number = bool(line.clauses) and line.clauses[0][0].text.isdecimal()
    for item in line.items if line.clauses else ():
        counts = item.quantities
        is_first = bool(item.first_number and item.first_number.text in counts)
        if not counts:
            item.strays = item.strays or loose
        elif rivals or (starts_with_a_number and len(line.items) > 1):
            item.strays, item.quantities = counts + (rivals or loose), []
        elif len(counts) == 1 and not is_first and counts[0] in re.findall(r"[1-9]\d\d+", item.code):
            item.strays, item.quantities = counts, []
        elif len(set(counts)) == 1 and " " in counts[0] and not _SAID_AGAIN.search(line.source):
            item.quantities = with_their_sum(counts)  # 4 pcs in May, 4 pcs in June
