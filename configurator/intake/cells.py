"""The cells of an uploaded table, and the numbers written in them."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.currencies import currencies_named
from configurator.intake.limits import shortened
from configurator.intake.numbers import NotANumber, split_number

LARGEST_NUMBER = Decimal("1e15")
LONGEST_NUMBER = 60
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"))
_WRITTEN = re.compile(
    r"'?(?P<sign>[-+−–]?)\s*(?P<before>[^\s\d.,+−–-]+(?:\.(?=\s))?)?\s*"
    r"(?P<number>[-+−–]?\s*(?P<digits>[\d.,'’\s]*\d)(?P<exponent>[eE][-+]?\d+)?)(?:[.,][-–]{0,2})?"
    r"\s*(?P<after>[^\s\d.,+−–-]\D*)?"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_RAISED_OR_FRACTION = re.compile("[²³¹¼-¾⁰-₉⅐-⅟]")  # normalising would turn 10² into 102
_OTHER_MARK = {".": ",", ",": "."}


class Number(NamedTuple):
    value: Decimal
    unit: str = ""  # or currency sign, as written beside the number

    def __str__(self) -> str:
        return f"{self.value:f} {self.unit}".strip()


class Date(str):
    """A workbook's date or time, as ISO text."""


class ErrorValue(str):
    """What a spreadsheet shows for a formula that failed, such as #REF!."""


class Uncalculated(str):
    """A formula with no stored result."""


Cell = str | Number  # only a workbook has cells that are numbers already


class CellError(ValueError):
    """A cell cannot be read. The message is in the user's language."""


def clean_text(text: str) -> str:
    return text.strip() if text.isascii() else text.translate(_INVISIBLE).strip()


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else format(cell.value, "f")


def refuse_accidents(cell: Cell) -> None:
    """For a table that holds no dates: raises `CellError` if the spreadsheet changed or lost what was typed."""
    if isinstance(cell, Uncalculated):
        raise _no_stored_result(cell)
    if isinstance(cell, ErrorValue):
        raise CellError(_("The cell holds the error “%(text)s”.") % {"text": shortened(cell)})
    if isinstance(cell, Date):
        message = _(
            "The spreadsheet has made the date %(text)s of this cell. Change the cell’s format, and type it again."
        )
        raise CellError(message % {"text": shortened(cell)})


def _no_stored_result(formula: str) -> CellError:
    message = _("The formula “%(text)s” has no stored result. Calculate and save the file in a spreadsheet.")
    return CellError(message % {"text": shortened(formula)})


def _match(text: str) -> re.Match[str] | None:
    if len(text) > LONGEST_NUMBER or _RAISED_OR_FRACTION.search(text):
        return None
    return _WRITTEN.fullmatch(" ".join(unicodedata.normalize("NFKC", text).replace("μ", "µ").split()))


def _mark_shown(match: re.Match[str]) -> str | None:
    """The decimal mark that a number must be using, if it can be read in only one way."""
    digits = match["digits"]
    position = max(digits.rfind("."), digits.rfind(","))
    if position < 0 or (_EITHER_WAY.fullmatch(digits) and not match["exponent"]):
        return None
    mark = digits[position]
    return mark if digits.count(mark) == 1 else _OTHER_MARK[mark]


def is_ambiguous(cell: Cell) -> bool:
    """
    >>> is_ambiguous("1,200 N"), is_ambiguous("0,200"), is_ambiguous("1,2")
    (True, False, False)
    """
    match = _match(cell) if isinstance(cell, str) else None
    return bool(match and not match["exponent"] and _EITHER_WAY.fullmatch(match["digits"]))


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells prove. What is not a number proves nothing.

    >>> decimal_marks(["1.250", "12,5", "1.250.000"]), decimal_marks(["1.250", "7", "21.12.2026"])
    ({','}, set())
    """
    marks: set[str] = set()
    for cell in {cell for cell in cells if isinstance(cell, str)}:
        if (match := _match(cell)) and (mark := _mark_shown(match)):
            if mark in marks:
                continue
            try:
                read_number(cell)
            except CellError:
                continue
            marks.add(mark)
    return marks


def read_number(cell: Cell, decimal_mark: str | None = None) -> Number:
    """With no `decimal_mark`, a number that could be read in two ways is refused.

    >>> read_number("€ 1.234,50"), read_number("1,250 mm", ",")
    (Number(value=Decimal('1234.50'), unit='€'), Number(value=Decimal('1.250'), unit='mm'))
    """
    found = cell if isinstance(cell, Number) else _read_written(cell, decimal_mark)
    if not abs(found.value) < LARGEST_NUMBER:
        raise CellError(_("“%(text)s” is too large.") % {"text": shortened(cell_text(cell))})
    return found


def read_as_decimal(cell: Cell) -> Number:
    """For a number that cannot run to thousands, so that its mark is a decimal one.

    >>> read_as_decimal("44,960").value, read_as_decimal("44.960").value
    (Decimal('44.960'), Decimal('44.960'))
    """
    return read_number(cell, "," if "," in cell_text(cell) else ".")


@lru_cache(maxsize=256)
def _read_written(text: str, decimal_mark: str | None) -> Number:
    if text.startswith("="):
        raise _no_stored_result(text)
    match = _match(text)
    try:
        if not match or (match["before"] and not currencies_named(match["before"])):
            raise NotANumber(text)
        written = match["sign"] + match["number"]
        value, rest = split_number(written, _mark_shown(match) or decimal_mark or ".")
        if rest:
            raise NotANumber(text)
    except NotANumber:
        raise CellError(_("“%(text)s” is not a number.") % {"text": shortened(text)}) from None
    if not decimal_mark and not _mark_shown(match) and _EITHER_WAY.fullmatch(digits := match["digits"]):
        message = _(
            "“%(text)s” can be read in two ways, and the file’s other numbers do not settle which. Write %(whole)s or %(fraction)s."
        )
        fraction = digits[:-1] if digits.endswith("0") else f"{digits}0"
        raise CellError(message % {"text": text, "whole": re.sub(r"\D", "", digits), "fraction": fraction})
    return Number(value, " ".join(filter(None, (match["before"], match["after"]))))
