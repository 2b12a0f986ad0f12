"""The prices of all of a file's tables in one list, in which a code and quantity has one price."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import nullcontext

from django.utils.translation import gettext as _

from catalog.codes.common import CodeError, without_suggestions
from configurator.display.quantities import number
from configurator.intake.cells import CellError
from configurator.intake.limits import MOST_PROBLEMS, STANDARD_LIMITS, TableError, shortened
from configurator.prices.entries import CodeFinder
from configurator.prices.price_file import (
    PriceFile,
    PriceRow,
    RowName,
    UnknownCode,
    first_few,
    located,
    row_name,
)

LIST = "%(list)s"  # where a note names its rows or codes
Place = tuple[str, int]  # a sheet's name, if the file has several, and a row's number


class Collection:
    def __init__(self, file: PriceFile, finder: CodeFinder) -> None:
        self.file, self.finder = file, finder
        # By message: the rows or codes that it is about, each once.
        self._notes: dict[str, dict[RowName, None]] = defaultdict(dict)
        self._doubts: dict[str, dict[RowName, None]] = defaultdict(dict)
        self.has_question = False  # that the importer can answer
        self.has_taken_tax_off = False
        self._breaks: dict[tuple[str, int], tuple[Place, PriceRow]] = {}
        self._first_rows: dict[str, tuple[Place, PriceRow]] = {}
        self._unpriced: list[tuple[Place, str, int]] = []

    def note(self, message: str, item: RowName) -> None:
        self._notes[message][item] = None

    def doubt(self, message: str, item: RowName) -> None:
        self._doubts[message][item] = None

    def add(self, place: Place, read: PriceRow) -> None:
        """Raises `CellError` if another row says otherwise."""
        entry = place, read
        first_place, first = self._first_rows.setdefault(read.code, entry)
        if (first.price is None) == (read.price is None):
            first_place, first = self._breaks.setdefault(read[:2], entry)
        if first is read:
            self.file.rows.append(read)
            if len(self.file.rows) > STANDARD_LIMITS.rows:  # a row can hold many
                raise TableError(
                    _("The file has more than %(count)s prices.") % {"count": number(STANDARD_LIMITS.rows)}
                )
            if read.price == 0:
                self.file.free_rows.append(row_name(*place))
        elif first != read and (first.price, read.price) != (None, None):
            message = _("%(code)s is also in %(row)s, with another price or lead time.")
            raise CellError(message % {"code": read.code, "row": first_few([row_name(*first_place)])})

    def add_unpriced(self, place: Place, code: str, min_quantity: int) -> None:
        self.file.unpriced_rows.append(row_name(*place))
        self._unpriced.append((place, code, min_quantity))

    def add_unknown(self, place: Place, text: str, reason: str = "") -> None:
        unknown, suggestions = self.file.unknown_codes, []
        is_shown_first = len(unknown) < MOST_PROBLEMS  # only those are worth a search for suggestions
        if not reason and not is_shown_first:
            reason = self.finder.refusals.get(text, "")
        if not reason:
            try:
                with nullcontext() if is_shown_first else without_suggestions():
                    self.finder.entries.read(text)
            except CodeError as error:
                reason, suggestions = error.message, error.suggestions[:3] if is_shown_first else []
        unknown.append(UnknownCode(place[1], shortened(text), reason, suggestions, place[0]))

    def add_article(self, code: str, article_number: str) -> None:
        if self.file.articles.setdefault(code, article_number) != article_number:
            self.doubt(_("These codes have several article numbers, and keep the first: %(list)s."), code)

    def withhold(self, place: Place, message: str) -> None:
        self.file.withheld += 1
        self.note(message, row_name(*place))

    def gaps(self) -> Iterator[str]:
        """Reports an empty price of a code that has other breaks. Skipping it would delete that break."""
        for place, code, min_quantity in self._unpriced:
            if code in self._first_rows and (code, min_quantity) not in self._breaks:
                message = _("The price is empty, but %(code)s has a price in another row.")
                yield located(*place, message % {"code": code})

    def finish(self) -> None:
        for said, lists in ((self.file.notes, self._notes), (self.file.doubts, self._doubts)):
            # Not with %, as a message may hold a file's text.
            said += [message.replace(LIST, first_few(list(items))) for message, items in lists.items()]
