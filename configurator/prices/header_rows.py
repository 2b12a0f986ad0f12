"""Which rows of a price list are headers, and how the lines of one header go together."""

import re
from collections.abc import Callable

from configurator.intake.cells import Cell, Number, cell_text
from configurator.intake.headers import LONGEST_HEADER, first_language, folded, is_unit, plain
from configurator.intake.tables import row_texts
from configurator.intake.text_files import NumberedRow
from configurator.intake.workbooks import MOST_COLUMNS
from configurator.prices.breaks import BREAK
from configurator.prices.columns import ARTICLE, CODE
from configurator.prices.entries import CodeFinder
from configurator.prices.price_headers import read_price_header

_CODE_HEADERS = {*CODE.ranks, *ARTICLE.ranks}
_MAY_NAME_CODE = re.compile(
    r"(?i)c[oó]d|part|item|art|cat|prod|model|sku|r[ei]f|sigla|p/n|mpn|material|t[iy]p|design|\bno\b"
)
_PRICE_NAME = re.compile(r"(?i)price\b|prezzo|pre[cç]o\b")
_DECIMALS = re.compile(r"\d+[.,]\d\d?")
_AMOUNT = re.compile(r"\D{0,5}\d[\d.,'’\s]*(?:[eE][-+]?\d+)?\D{0,20}")


def is_amount(cell: Cell) -> bool:
    return isinstance(cell, Number) or (len(cell) <= LONGEST_HEADER and bool(_AMOUNT.fullmatch(cell)))


def has_decimals(cell: Cell) -> bool:
    return bool(
        cell.value != cell.value.to_integral_value()
        if isinstance(cell, Number)
        else cell[-1:].isdigit() and _DECIMALS.fullmatch(cell)
    )


def is_code_header(cell: Cell) -> bool:
    if not (isinstance(cell, str) and len(cell) <= LONGEST_HEADER and _MAY_NAME_CODE.search(cell)):
        return False
    return folded(cell) in _CODE_HEADERS or bool(first_language(cell, CODE))


def is_known_header(cell: Cell) -> bool:
    return is_code_header(cell) or read_price_header(cell_text(cell)).rank is not None


def is_unnamed_header(cells: list[Cell], below: list[NumberedRow], finder: CodeFinder) -> bool:
    """A price's name among words alone, over a row of an item. A heading that a comma split is narrower than that."""
    words = [cell for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell]
    if len(words) < 2 or not below:
        return False
    if (
        len(words) > 2
        and all(BREAK.fullmatch(plain(word)) for word in words[1:])
        and has_breaks([*words[1:]])
    ):
        # A heading that brings its own breaks.
        return not finder.is_code(words[0]) and not is_amount(words[0])
    if not any(map(_PRICE_NAME.search, words)):
        return False
    item = [cell_text(cell) for cell in below[0][1][:MOST_COLUMNS] if cell]
    return (
        len(words) >= len(item)
        and len(words) == sum(map(bool, cells))
        and not any(is_amount(word) or finder.is_code(word) for word in words if not is_known_header(word))
        and any(map(finder.is_code, item))
        and any(is_known_header(word) for word in words if _PRICE_NAME.search(word))
    )


def is_header(cells: list[Cell], finder: CodeFinder) -> bool:
    """A row with the headers of a code and of a price."""
    words = [cell for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell]
    if not any(not word[0].isdigit() and is_code_header(word) for word in words):
        return False
    headers = [read_price_header(text) for text in row_texts(cells) if text]
    prices = [each for each in headers if each.rank is not None]
    is_priced = any(each.is_named or not each.quantity or not each.quantity.is_bare for each in prices)
    return (is_priced or len(prices) > 1) and not any(map(finder.is_code, words))


def has_breaks(cells: list[Cell]) -> bool:
    return any((found := read_price_header(text).quantity) and not found.is_bare for text in row_texts(cells))


def qualifies_header(line: list[str], headers: list[str]) -> bool:
    """Whether a row holds nothing but units, breaks and the like."""
    words = [
        text for text, top in zip(line, [*headers, *line], strict=False) if text.strip("-–") and text != top
    ]
    found = [read_price_header(text) for text in words]
    if sum(bool(each.quantity and each.quantity.is_bare) for each in found) == 1 and len(words) == 1:
        return False  # a price with no code
    first = next((text for text, top in zip(line, headers, strict=False) if top), "")
    return (
        bool(words)
        and (first in headers or not first.strip("-–"))
        and all(
            each.rank is not None
            or is_unit(text.strip("()[]"))
            or text == "%"
            or (each.pack and len(text) < 20)
            for each, text in zip(found, words, strict=True)
        )
    )


def stacked(top: list[str], below: list[str], is_under: Callable[[str], bool] = bool) -> list[str]:
    """An upper cell that is merged across holds for the empty ones to its right."""
    headers, carried = [], ""
    for position in range(max(len(top), len(below))):
        upper, lower = ("".join(line[position : position + 1]) for line in (top, below))
        lower = lower if lower.strip("-–") else ""
        carried = upper or (carried if is_under(lower) else "")
        if not carried or not lower or lower == carried:
            headers.append(carried or lower)
        else:
            headers.append(f"{carried} ({lower.strip('()[]')})")
    return headers
