"""What a line without headers asks for: a row of cells, or a sentence."""

import re
from dataclasses import dataclass, field

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import MISSING, NUMBER, OR, Entry
from configurator.checkout.reading.phrases import Clause, Sure, clauses
from configurator.checkout.reading.words import is_unit_cell, unit_word, words_in
from configurator.intake.packs import is_total

_DATE = re.compile(r"\d{1,4}([/.-])\d\d?\1\d{2,4}(?:[ T][\d:]+)?")
_IDENTIFIER = re.compile(r"(?=.*\d)(?=.*[^\W\d]|.*\d[-./]\d+[-./]|.*\d-\d|\d{5}|0\d{3})\w[\w./-]{2,}")
_FRACTION = re.compile(r"\d[\d.,]*[.,]\d\d?")


@dataclass
class Item:
    code: str
    quantities: list[str] = field(default_factory=list)
    first_number: str = ""  # a bare number at the start of its line: a position, or the quantity
    customer_line: str = ""
    customer_article: str = ""
    source: str = ""
    strays: list[str] = field(default_factory=list)

    def entry(self) -> Entry:
        quantity = OR.join(self.quantities) or OR.join(self.strays[:3]) + MISSING * bool(self.strays)
        return Entry(self.code, quantity, self.customer_line, self.customer_article, self.source).tidied()


def is_number(cell: str) -> bool:
    return bool(re.fullmatch(NUMBER, cell)) and not _DATE.fullmatch(cell)


def is_identifier(cell: str) -> bool:
    """
    >>> [is_identifier(cell) for cell in ("A-77", "100234", "12.345.678", "690mm", "4", "10/01/2027", "1.000")]
    [True, True, True, False, False, False, False]
    """
    measure = re.fullmatch(r"[\d.,]+(\D+)", cell)
    if len(cell) > 60 or (measure and (unit_word(measure[1]) or words.plain(measure[1]) in words.MEASURES)):
        return False
    return bool(_IDENTIFIER.fullmatch(cell)) and not (_DATE.fullmatch(cell) or _FRACTION.fullmatch(cell))


def is_labelled(text: str) -> bool:
    """Whether a line starts like a total, a date, a phone number or an address."""
    return is_total(text) or bool((words.LABELS | {"order"}).intersection(words_in(text)[:1]))


def stated_quantities(text: str, finder: CodeFinder) -> list[str]:
    found = (amount for clause in clauses(text, finder) for amount in clause.amounts)
    return [amount.text for amount in found if amount.sure is Sure.STATED]


def item_in_cells(cells: list[str], finder: CodeFinder) -> Item | None:
    """None for a row that asks for nothing."""
    filled = [cell for cell in (each.strip('" ') for each in cells) if cell]
    if (place := _place_of_code(filled, finder)) is None:
        return None
    cell, rest = filled[place], filled[:place] + filled[place + 1 :]
    item = Item(finder.code_of(cell))
    if len(rest) == 1 and not place and _is_written_quantity(rest[0]):
        item.quantities = rest
        return item
    if article := next((each for each in rest if is_identifier(each) and not finder.canonical(each)), ""):
        if len(rest) > 1 or place:
            item.customer_article = article
            rest.remove(article)
    if (place and rest and filled[0] == rest[0] and rest[0].isdecimal() and not is_unit_cell(filled[1])) or (
        place and len(rest) > 1 and rest[0].isdecimal() and rest[1].isdecimal()
    ):
        item.first_number = rest.pop(0)
    item.quantities = _quantities_in_cells(rest, finder) or stated_quantities(cell, finder)
    if units := [each for each in rest if is_unit_cell(each)]:
        if item.first_number and not item.quantities:
            item.first_number, item.quantities = "", [f"{item.first_number} {units[0]}"]
    if not (item.quantities or item.first_number):
        if len(cells) > 1 and not (rest or item.customer_article or item.code != cell):
            item.quantities = [MISSING]
        elif odd := [each for each in rest if " " not in each or re.match(r"[^\w]*\d", each)]:
            item.quantities = [OR.join(odd)]  # such as “two” or “tbd”, for the user to correct
        else:
            item.strays = [
                stray for each in rest for clause in clauses(each, finder) for stray in clause.strays
            ]
    return item


def _is_written_quantity(cell: str) -> bool:
    """One that `Entry` may have written, with its doubts."""
    return OR in cell or cell.endswith(MISSING) or is_number(cell)


def _place_of_code(cells: list[str], finder: CodeFinder) -> int | None:
    for is_code in (finder.canonical, finder.valid_codes, finder.names_a_part):
        for place, cell in enumerate(cells):
            if is_code(cell):
                return place
    if len(cells) < 2 or any(map(is_labelled, cells[:2])):
        return None
    names = [place for place, cell in enumerate(cells) if is_identifier(cell) or not is_number(cell)]
    counts = (cell for place, cell in enumerate(cells) if names and place != names[0])
    is_counted = any(re.fullmatch(r"\d{1,4}(?:[.,]0+)?(?: ?\D{1,12})?(?: / .*)?|\?", cell) for cell in counts)
    return names[0] if is_counted else None


def _quantities_in_cells(cells: list[str], finder: CodeFinder) -> list[str]:
    numbers = [place for place, cell in enumerate(cells) if is_number(cell)]
    # Beside a whole number, one with cents is a price.
    whole = [place for place in numbers if not re.fullmatch(r".*[.,](?!00?$)\d\d?", cells[place])]
    bare = [place for place in whole if not _FRACTION.fullmatch(cells[place])]
    numbers = whole or numbers
    for place, cell in enumerate(cells):
        if is_unit_cell(cell):
            beside = [each for each in (place - 1, place + 1) if each in numbers]
            beside = [each for each in beside if each in bare] or beside
            return [f"{cells[each]} {cell}" for each in beside or numbers]
    stated = [text for cell in cells if not is_number(cell) for text in stated_quantities(cell, finder)]
    own_cells = [
        cell
        for cell in cells
        if re.fullmatch(rf"{NUMBER} ?[^\W\d]+\.?", cell) and stated_quantities(cell, finder)
    ]
    if own_cells:
        return stated
    return [cells[place] for place in numbers] or stated


def items_in_clause(clause: Clause) -> list[Item]:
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
