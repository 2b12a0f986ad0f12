"""What a row of cells asks for, where no header says which cell is which."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import MISSING, NUMBER, OR, Entry
from configurator.checkout.reading.phrases import Sure, clauses
from configurator.checkout.reading.words import is_unit_cell, unit_word
from configurator.intake.packs import is_total

_SEPARATORS = ("\t", ";", "|", ",")
_OPTION = re.compile(r"\|\w+=")
_DATE = re.compile(r"\d{1,4}([/.-])\d\d?\1\d{2,4}(?:[ T][\d:]+)?")
_IDENTIFIER = re.compile(r"(?=.*\d)(?=.*[^\W\d]|.*\d[-./]\d+[-./]|.*\d-\d|\d{5}|0\d{3})\w[\w./-]{2,}")
_FRACTION = re.compile(r"\d[\d.,]*[.,]\d\d?")
_WITH_CENTS = re.compile(r".*[.,](?!00?$)\d\d?")
_WITH_A_WORD = re.compile(rf"{NUMBER} ?[^\W\d]+\.?")
_COUNT = re.compile(r"\d{1,5}(?:[.,]\d+)?(?: ?\D{1,20})?(?: / .*)?|\?")
_IN_LABELS = (
    words.LABELS | words.EVERYDAY | words.MEASURES | words.OF | words.NUMBER_SIGNS
) | words.word_set("time terms number code address validity valid tempo validita validade")


class FirstNumber(NamedTuple):
    """A bare number at the start of a line: its position, or the quantity."""

    text: str
    has_hyphen: bool = False
    is_apart: bool = False  # other words stand between it and the code


@dataclass
class Item:
    """An entry in the making."""

    code: str
    quantities: list[str] = field(default_factory=list)
    strays: list[str] = field(default_factory=list)  # to be asked about, if it gets no quantity
    first_number: FirstNumber | None = None
    customer_line: str = ""
    customer_article: str = ""

    def entry(self, source: str) -> Entry:
        quantity = OR.join(self.quantities) or (OR.join(self.strays[:3]) + MISSING if self.strays else "")
        return Entry(self.code, quantity, self.customer_line, self.customer_article, source).tidied()


def with_their_sum(quantities: list[str]) -> list[str]:
    """Equal quantities may be one that is said again, or several that add up.

    >>> with_their_sum(["4 pcs", "4 pcs"]), with_their_sum(["4"])
    (['4 pcs', '8 pcs'], ['4'])
    """
    count, space, unit = quantities[0].partition(" ")
    if len(quantities) < 2 or len(set(quantities)) > 1 or not count.isdecimal() or len(count) > 5:
        return quantities
    return [quantities[0], f"{int(count) * len(quantities)}{space}{unit}"]


def is_number(cell: str) -> bool:
    return bool(re.fullmatch(NUMBER, cell)) and not _DATE.fullmatch(cell)


def is_identifier(cell: str) -> bool:
    """
    >>> [is_identifier(cell) for cell in ("A-77", "100234", "12.345.678", "690mm", "4", "10/01/2027", "1.000")]
    [True, True, True, False, False, False, False]
    """
    if len(cell) > 60 or _DATE.fullmatch(cell) or _FRACTION.fullmatch(cell):
        return False
    measure = re.fullmatch(r"[\d.,]+(\D+)", cell)
    if measure and (unit_word(measure[1].rstrip(".")) or words.plain(measure[1]) in words.MEASURES):
        return False
    return bool(_IDENTIFIER.fullmatch(cell))


def is_labelled(text: str) -> bool:
    """Whether a line starts like a total, a date, a phone number or an address."""
    first = re.split(r"[\s:#-]", text.strip(), maxsplit=1)[0]
    return is_total(text) or (len(first) > 1 and words.plain(first) in words.LABELS | {"order"})


def is_a_label(cell: str) -> bool:
    """“Delivery time” is one, but “Delivery frame” is a product."""
    said = set(words.words_in(cell))
    return is_total(cell) or (is_labelled(cell) and (":" in cell or len(said) < 2 or said <= _IN_LABELS))


def stated_quantities(text: str, finder: CodeFinder) -> list[str]:
    found = (amount for clause in clauses(text, finder) for amount in clause.amounts)
    return [amount.text for amount in found if amount.sure is Sure.STATED]


def is_a_comparison(note: str, finder: CodeFinder) -> bool:
    """Whether a note names a part without asking for it, as “replaces ASN35-0770” does."""
    return not words.COMPARISONS.isdisjoint(words.words_in(note)) and not any(
        clause.amounts for clause in clauses(note, finder)
    )


def cells_of(text: str, finder: CodeFinder) -> list[str]:
    """Nothing if the line is a sentence, whose commas and semicolons divide no cells."""
    if not (mark := next((mark for mark in _SEPARATORS if mark in _OPTION.sub("", text)), "")):
        return []
    cells = [cell.strip('" |') for cell in re.split(r"\|(?!\w+=)" if mark == "|" else mark, text)]
    finder.spend(len(cells))
    if mark != "," and len(cells) == 2 and _is_written_quantity(cells[1]) and not finder.spans(cells[1]):
        return cells
    if mark == ";" and len(cells) == 2 and cells[1].endswith(MISSING) and finder.canonical(cells[0]):
        return cells
    has_a_number = any(map(is_number, cells))
    first, *notes = [cell for cell in cells if finder.spans(cell)] or [""]
    if has_a_number and finder.canonical(first) and all(is_a_comparison(note, finder) for note in notes):
        return cells
    codes = {finder.canonical(code) for cell in cells for code in finder.valid_codes(cell)}
    if len(codes) > 1 or (sum(bool(finder.spans(cell)) for cell in cells) > 1 and not has_a_number):
        return []
    has_a_code = any(
        finder.canonical(cell) or cell in (span.text for span in finder.spans(cell)) for cell in cells
    )
    if mark == ",":
        return cells if has_a_code and (has_a_number or sum(map(bool, cells)) == 1) else []
    return cells if has_a_code or has_a_number else []


def item_in_cells(cells: list[str], finder: CodeFinder) -> Item | None:
    """None for a row that asks for nothing."""
    filled = list(filter(None, cells))
    if (place := _place_of_code(filled, finder)) is None:
        return None
    cell, rest = filled[place], filled[:place] + filled[place + 1 :]
    item, is_pair = Item(finder.code_of(cell)), len(rest) == 1 and not place
    if is_pair and _is_written_quantity(rest[0]):
        item.quantities = rest
        return item
    if not is_pair and (article := next(filter(is_identifier, rest), "")) and not finder.canonical(article):
        item.customer_article = article
        rest.remove(article)
    if place and rest and rest[0] == filled[0] and rest[0].isdecimal() and not is_unit_cell(filled[1]):
        item.first_number = FirstNumber(rest.pop(0))
    item.quantities = _quantities_in_cells(rest, finder) or stated_quantities(cell, finder)
    if item.quantities:
        return item
    if item.first_number:
        if unit := next(filter(is_unit_cell, rest), ""):
            item.quantities, item.first_number = [f"{item.first_number.text} {unit}"], None
    elif not (rest or item.customer_article or item.code != cell):
        item.quantities = [MISSING]
    elif odd := [each for each in rest if " " not in each or re.match(r"\W*\d", each)]:
        item.quantities = [OR.join(odd)]  # such as “two” or “tbd”, for the user to correct
    else:
        item.strays = [
            stray for each in filled for clause in clauses(each, finder) for stray in clause.strays
        ]
    return item


def _is_written_quantity(cell: str) -> bool:
    """As `Entry` writes one, with its doubts."""
    return bool(_COUNT.fullmatch(cell)) or OR in cell or cell.endswith(MISSING)


def _place_of_code(cells: list[str], finder: CodeFinder) -> int | None:
    for is_code in (finder.canonical, finder.valid_codes, finder.names_a_part):
        for place, cell in enumerate(cells):
            if is_code(cell):
                return place
    names = [place for place, cell in enumerate(cells) if is_identifier(cell) or not is_number(cell)]
    if not names or any(map(is_a_label, cells[:2])):
        return None
    counts = cells[: names[0]] + cells[names[0] + 1 :]
    return names[0] if any(_COUNT.fullmatch(cell) and not is_identifier(cell) for cell in counts) else None


def _quantities_in_cells(cells: list[str], finder: CodeFinder) -> list[str]:
    numbers = [place for place, cell in enumerate(cells) if is_number(cell)]
    # Beside a whole number, one with cents is a price.
    numbers = [place for place in numbers if not _WITH_CENTS.fullmatch(cells[place])] or numbers
    for place, cell in enumerate(cells):
        if is_unit_cell(cell):
            beside = [each for each in (place - 1, place + 1) if each in numbers]
            beside = [each for each in beside if not _FRACTION.fullmatch(cells[each])] or beside
            return [f"{cells[each]} {cell}" for each in beside or numbers]
    stated = {cell: stated_quantities(cell, finder) for cell in cells if not is_number(cell)}
    if numbers and not any(found and _WITH_A_WORD.fullmatch(cell) for cell, found in stated.items()):
        return [cells[place] for place in numbers]
    return [quantity for found in stated.values() for quantity in found]
