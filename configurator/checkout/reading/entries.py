"""A line of a request, in the one form of text that the page keeps and the user mends."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.codes.common import MAX_CODE_LENGTH
from configurator.intake.limits import Limits, TableError
from configurator.sales.offer import LONGEST_CUSTOMER_ARTICLE, LONGEST_CUSTOMER_LINE, MOST_LINES

LIMITS = Limits(file_mb=1, unpacked_mb=2, rows=MOST_LINES)  # anyone may upload one
TEXT_LIMITS = LIMITS._replace(rows=1000)  # with titles, greetings and signatures
MISSING = "?"  # stands for an empty cell; after a number, it says that this may not be the quantity
OR = " / "  # between the readings of a code or a quantity
NUMBER = r"[-+]?\d[\d.,]*"
_COUNTS = re.compile(rf"{NUMBER}(?: ?[^\W\d]\D{{0,19}})?(?: / .*)?")
_LABELLED = re.compile(r" ?(line|ref): ?(.*)", re.IGNORECASE)


class Entry(NamedTuple):
    """One line as text. With no quantity, the code may still hold one: `4 x DSS43-0690`."""

    code: str
    quantity: str = ""
    customer_line: str = ""
    customer_article: str = ""
    source: str = ""  # what the customer wrote, to be shown beside the reading

    def __str__(self) -> str:
        """
        >>> str(Entry("DSS43-0690", "4 pcs", "10", "A-77"))
        'DSS43-0690; 4 pcs; line: 10; ref: A-77'
        """
        labelled = (("line", self.customer_line), ("ref", self.customer_article))
        cells = [self.code, self.quantity, *(f"{label}: {text}" for label, text in labelled if text)]
        return "; ".join(filter(None, cells))

    def tidied(self) -> "Entry":
        """Fit to be written on one line, and read back."""
        quantity = one_line(self.quantity)
        if quantity and not (quantity.endswith(MISSING) or _COUNTS.fullmatch(quantity)):
            quantity += MISSING  # or “to be agreed” would be read back as a description
        return Entry(
            one_line(self.code).strip('|">- ') or MISSING,
            quantity,
            one_line(self.customer_line, LONGEST_CUSTOMER_LINE),
            one_line(self.customer_article, LONGEST_CUSTOMER_ARTICLE),
            " ".join(_printable(self.source).split())[: 2 * MAX_CODE_LENGTH],
        )


@dataclass
class Reading:
    entries: list[Entry] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # the text that names no part
    remarks: list[str] = field(default_factory=list)  # sentences about the whole file

    def extend(self, other: "Reading") -> None:
        self.entries += other.entries
        self.skipped += other.skipped
        self.remarks += other.remarks


def too_much_text() -> TableError:
    return TableError(_("There is too much text. Keep only the lines that name parts."))


def one_line(text: str, longest: int = 2 * MAX_CODE_LENGTH) -> str:
    return " ".join(_printable(text).replace(";", ",").split())[:longest].strip()


def _printable(text: str) -> str:
    return "".join(letter for letter in text[:1000] if letter.isprintable() or letter.isspace())


def without_references(line: str) -> tuple[str, dict[str, str]]:
    """Takes off what `Entry` writes after the quantity.

    >>> without_references("GR9 300; 2; line: 10; ref: A-77")
    ('GR9 300; 2', {'ref': 'A-77', 'line': '10'})
    """
    cells, found = line.split(";"), {}
    while len(cells) > 1 and (match := _LABELLED.fullmatch(cells[-1])):
        found[match[1].lower()] = match[2].strip()
        cells.pop()
    return ";".join(cells), found
