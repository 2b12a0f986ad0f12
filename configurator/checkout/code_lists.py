"""A customer's request, typed, pasted or uploaded: its lines as parts and sets, or with what is wrong."""

import re
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field
from functools import lru_cache

from django.utils.translation import gettext as _

from catalog.codes.common import MAX_CODE_LENGTH, CodeError, without_suggestions
from catalog.snapshot import Catalogue, current_catalogue
from configurator.checkout.quantities import UnclearQuantity, sets_of
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import LIMITS, MISSING, NUMBER, OR, Entry, Reading
from configurator.checkout.reading.files import read_text, read_upload
from configurator.checkout.reading.withdrawn import WITHDRAWN
from configurator.intake.cells import CellError
from configurator.intake.limits import MOST_PROBLEMS, TableError, shortened
from configurator.parts.listing import Listing, find_listing, read_reference
from configurator.prices.entries import entries_of
from configurator.prices.models import Article
from configurator.prices.price_list import PriceList, current_prices
from configurator.sales.offer import CustomerReference
from configurator.sales.pieces import pieces_in_a_set

__all__ = [
    "LIMITS",
    "MISSING",
    "Entry",
    "Line",
    "decode",
    "pasted_entries",
    "read_request",
    "uploaded_entries",
]
MOST_CHOICES = 5
_QUANTITY_FIRST = re.compile(rf"({NUMBER}) ?(?:[x×*] | )(.*[a-z].*)", re.IGNORECASE)
_QUANTITY_AFTER_TIMES = re.compile(rf"(.+?) [x×*] ?({NUMBER})", re.IGNORECASE)
_NUMBER_LAST = re.compile(rf"(.+?) ({NUMBER})")


@dataclass
class Line:
    entry: Entry
    listing: Listing | None = None
    sets: int = 0
    problem: str = ""
    suggestions: list[Entry] = field(default_factory=list)

    @property
    def pieces(self) -> int:
        return self.sets * pieces_in_a_set(self.listing) if self.listing else 0

    @property
    def is_assumed(self) -> bool:
        """Whether the request gives no quantity, so that one set is taken."""
        return not self.entry.quantity

    @property
    def is_reworded(self) -> bool:
        """Whether the customer wrote more than the entry shows."""
        return self.entry.source not in ("", str(self.entry))

    @property
    def may_be_numbered(self) -> bool:
        """Whether it is open if the line's first number is its quantity. The first suggestion says yes."""
        return bool(self.listing) and self.entry.quantity == self.entry.customer_line + MISSING != MISSING

    @property
    def reference(self) -> CustomerReference:
        return CustomerReference(self.entry.customer_line, self.entry.customer_article)


def read_request(catalogue: Catalogue, text: str = "", data: bytes | None = None) -> Reading:
    """The entries of a text and a file together. Raises `TableError`, also if there are none."""
    reading = read_text(text, _finder(catalogue))
    if data is not None:
        reading.extend(read_upload(data, _finder(catalogue)))
    LIMITS.check_rows(len(reading.entries))
    if not reading.entries:
        raise TableError([_("No order code was found. A line may read “DSS43-0690; 4”."), *reading.remarks])
    return reading


def pasted_entries(text: str) -> list[Entry]:
    return read_text(text, _finder(current_catalogue())).entries


def uploaded_entries(data: bytes) -> list[Entry]:
    return read_upload(data, _finder(current_catalogue())).entries


def _finder(catalogue: Catalogue) -> CodeFinder:
    return CodeFinder(catalogue.whole, _codes_by_article(current_prices()))


@lru_cache(maxsize=1)
def _codes_by_article(prices: PriceList) -> dict[str, str]:
    """The seller's article numbers change only with the price list."""
    return {number.upper(): code for code, number in Article.numbers_by_code().items()}


def decode(entries: list[Entry], catalogue: Catalogue) -> list[Line]:
    lines: list[Line] = []
    for entry in entries:
        faults = sum(bool(line.problem) for line in lines)
        with nullcontext() if faults < MOST_PROBLEMS else without_suggestions():
            lines.append(_decode(entry, catalogue))
    return lines


def _decode(entry: Entry, catalogue: Catalogue) -> Line:
    readings = [entry] if entry.quantity else _readings(entry, catalogue)
    if len(readings) > 1:
        problem = _("The last number could be part of the code, or the quantity.")
        return Line(entry, problem=problem, suggestions=readings)
    line = Line(entry := readings[0])
    if entry.code == MISSING:
        return Line(entry, problem=_("The order code or the quantity is missing."))
    try:
        line.listing = find_listing(catalogue, entry.code)
    except CodeError as error:
        line.problem, codes = _code_problem(entry.code, error, catalogue)
        line.suggestions = [entry._replace(code=code) for code in codes]
    else:
        _count(line, line.listing)
    return line


def _code_problem(text: str, error: CodeError, catalogue: Catalogue) -> tuple[str, list[str]]:
    """What is wrong with a code, and what may have been meant."""
    if _canonical(code := _codes_by_article(current_prices()).get(text.upper(), ""), catalogue):
        return _("This is the seller’s article number of %(code)s.") % {"code": code}, [code]
    if len(codes := text.split(OR)) > 1 and all(_canonical(code, catalogue) for code in codes):
        return _("This line names more than one part."), codes[:MOST_CHOICES]
    if len(text) <= MAX_CODE_LENGTH and entries_of(catalogue).item(text):
        return _("This is ordered with a part: choose it on that part’s page."), []
    return error.message, error.suggestions[:3]


def _count(line: Line, listing: Listing) -> None:
    """Gives the line its sets, or else its problem and the quantities to choose from."""
    entry = line.entry
    texts = (entry.quantity or "1").removesuffix(MISSING).split(OR)
    if not any(texts):
        line.problem = _("The order code or the quantity is missing.")
        return
    choices, errors = [], []
    for text in texts[:MOST_CHOICES]:
        try:
            choices.append(sets_of(text, listing))
        except CellError as error:
            errors.append(error)
            choices += error.choices if isinstance(error, UnclearQuantity) else []
    written = shortened(entry.quantity.removesuffix(MISSING))
    if line.may_be_numbered:
        line.problem = _("“%(text)s” could be the line’s number, or the quantity.") % {"text": written}
        as_quantity = entry._replace(quantity=entry.customer_line, customer_line="")
        line.suggestions = [as_quantity, entry._replace(quantity="1")]
        return
    if withdrawn := WITHDRAWN.search(entry.quantity):
        message = _("The request says “%(text)s” here. Delete the line, or confirm its quantity.")
        line.problem = message % {"text": withdrawn[0]}
    elif len(texts) == 1 and errors:
        line.problem = str(errors[0])
    elif len(texts) == 1 and entry.quantity.endswith(MISSING):
        line.problem = _("It is not clear whether “%(text)s” is the quantity.") % {"text": written}
        choices.append(1)
    elif errors or len(set(choices)) > 1 or len(texts) > MOST_CHOICES or entry.quantity.endswith(MISSING):
        line.problem = _("The quantity “%(text)s” is not a number, but several. Choose one.") % {
            "text": written
        }
    else:
        line.sets = choices[0]  # such as 2 pairs / 4 pcs
        return
    line.suggestions = [entry._replace(quantity=str(sets)) for sets in dict.fromkeys(choices)]


def _readings(entry: Entry, catalogue: Catalogue) -> list[Entry]:
    """Codes hold spaces and end in numbers too, so only the catalogue can tell `GR9 300` from `GR9 300 2`."""
    if match := _QUANTITY_FIRST.fullmatch(entry.code):
        return [entry._replace(code=match[2], quantity=match[1])]
    if match := _QUANTITY_AFTER_TIMES.fullmatch(entry.code):
        return [entry._replace(code=match[1], quantity=match[2])]
    if not (match := _NUMBER_LAST.fullmatch(entry.code)) or re.match(r"0\d", match[2]):
        return [entry]
    split, as_code = entry._replace(code=match[1], quantity=match[2]), _canonical(entry.code, catalogue)
    if re.search(r"\d-\d", split.code):  # a code with hyphens does not go on after a space
        return [split]
    if _canonical(split.code, catalogue):
        # No maker prints an option as one digit, though a parser may take 2 for Rosa's 02.
        whole = entry._replace(code=as_code, quantity="1")
        return [split, whole] if as_code and len(match[2]) > 1 else [split]
    return [entry if as_code or len(match[2]) > 2 else split]


def _canonical(text: str, catalogue: Catalogue) -> str:
    with without_suggestions(), suppress(CodeError):
        return str(catalogue.find(*read_reference(text))[1].code)
    return ""
