"""The numbers and bullets before the lines of a list."""

import re
from collections.abc import Sequence
from itertools import pairwise

from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import MISSING
from configurator.checkout.reading.items import Item

_BULLET = re.compile(r"(?:[-–—*•·▪■●○◦‣►➢✓\uf0b7\uf0a7]+|[o+](?=\s)|[a-z]\)|[a-h]\.(?=\s))\s*")
_POSITION = re.compile(
    r"(?:(?:pos(?:ition|izione|ição|icao)?|item|line|riga|linha|voce)\.? ?(?:n[or°º]?\.? ?)?[:#]?|#) ?"
    r"(\d{1,4}(?:\.\d{1,2})?)(?![\w/]|[-.,]\d)[ .:)–-]*"
    r"|[(\[]?(\d{1,4}(?:\.\d{1,2})?)(?:[°ºª]?[)\]]|[./](?!\d)|[°ºª])[ .)]*(?:[-–] )?"
    r"|(\d\d?\.[1-9]\d?)\s+",
    re.IGNORECASE,
)


def without_marker(text: str) -> tuple[str, str]:
    """The line without its bullet or number, and that number.

    >>> [without_marker(text) for text in ("2) GR9 300", "Pos. 10: GR9 300", "• 4 GR9 300")]
    [('GR9 300', '2'), ('GR9 300', '10'), ('4 GR9 300', '')]
    """
    if bullet := _BULLET.match(text):
        text = text[bullet.end() :]
    if (match := _POSITION.match(text)) and (rest := text[match.end() :].lstrip("\t;, ")):
        return rest, match[1] or match[2] or match[3]
    return text, ""


def run_on_list(text: str) -> list[str]:
    """The lines of a numbered list that is written on one.

    >>> run_on_list("Please quote: 1) GR9 300, 2) TR6 310")
    ['Please quote:', '1) GR9 300,', '2) TR6 310']
    """
    marks = list(re.finditer(r"(?<!\S)(\d\d?)[.)] ", text))
    is_numbered = len(marks) > 1 and all(int(mark[1]) == place for place, mark in enumerate(marks, start=1))
    if not is_numbered or text[: marks[0].start()].strip()[-1:] not in ("", ":"):
        return [text]
    starts = [0, *(mark.start() for mark in marks), len(text)]
    return [text[start:end].strip() for start, end in pairwise(starts)]


def is_running(numbers: Sequence[int]) -> bool:
    """
    >>> [is_running(each) for each in ([1, 2], [10, 20, 40], [7, 8, 9], [1, 2, 5], [2, 4, 6], [4, 3], [1])]
    [True, True, True, True, False, False, False]
    """
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    if not steps or min(steps) < 1:
        return False
    is_in_tens = numbers[0] == 10 and steps[0] == 10 and not any(step % 5 for step in steps)
    return is_in_tens or set(steps) == {1} or list(numbers[:2]) == [1, 2]


def settle_first_numbers(items: Sequence[Item], finder: CodeFinder, are_quantities: bool = False) -> None:
    """Makes each line's first number its position or its quantity, or leaves the question to the user."""
    numbered = [(item, item.first_number) for item in items if item.first_number]
    numbers = [int(first.text[:9]) for _item, first in numbered]
    running = is_running(numbers) and not are_quantities
    has_others = any(
        item.quantities or item.strays or _may_end_in_a_quantity(item.code, finder)
        for item, _first in numbered
    )
    # Two lines of 10 and 20, or of 3 and 4, are ordinary quantities.
    looks_numbered = running and (numbers[0] == 1 or len(numbers) > 2)
    for item, (text, has_hyphen, is_apart) in numbered:
        is_stated = any(re.fullmatch(r"\d\d? \D+", quantity) for quantity in item.quantities)
        is_only_line = numbers in ([1], [10]) and (is_stated or (has_hyphen and text.startswith("0")))
        has_two_numbers = running and has_others and (looks_numbered or bool(item.quantities))
        if has_two_numbers or is_only_line or (has_hyphen and (looks_numbered or item.quantities)):
            item.customer_line = text
        elif item.quantities:
            item.quantities.insert(0, text)
        elif looks_numbered:
            item.customer_line, item.quantities = text, [text + MISSING]
        elif is_apart:
            item.strays = [text]
        else:
            item.quantities = [text]


def _may_end_in_a_quantity(code: str, finder: CodeFinder) -> bool:
    head, _space, last = code.rpartition(" ")
    return last.isdecimal() and not last.startswith("0") and bool(finder.canonical(head))
