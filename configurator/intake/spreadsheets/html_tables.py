"""A web page with tables, as one sheet of the texts that it shows.

The standard library's parser can take quadratic time over unclosed tags, which anyone could send.
"""

import html
import re
from collections.abc import Iterator

from configurator.intake.cells import ErrorValue
from configurator.intake.limits import Limits
from configurator.intake.spreadsheets.gathering import Gatherer, extended
from configurator.intake.spreadsheets.sheets import (
    LONGEST_TEXT,
    MOST_COLUMNS,
    SHOWN_ERROR,
    Damaged,
    Sheet,
    other_file_refusal,
    text_cell,
    too_much_refusal,
)

MOST_COVERED_CELLS = 1_000_000
BLOCKS = {"p", "div", "br", "li", "caption", *(f"h{level}" for level in range(1, 7))}
_TAG = re.compile(
    r"<!--.*?(?:-->|\Z)|<(script|style|title|xml|comment)\b.*?(?:</\1\s*+>|\Z)|<(/?[a-z][\w:]*+|[!?])([^<>]*+)>",
    re.DOTALL | re.IGNORECASE,
)
_SPAN = re.compile(r"\b(row|col)span\s*+=[\s\"']*+(\d{1,7})", re.IGNORECASE)
_BLANKS = re.compile(r"[ \t\r\n\xa0]+")


def html_sheets(page: str, limits: Limits) -> list[Sheet]:
    reader = _Reader(limits)
    for text, tag, attributes in _tags(page):
        reader.read(text, tag, attributes)
    if not reader.has_table:
        raise other_file_refusal("HTML")
    if reader.open_tables:
        raise Damaged("cut short")
    return reader.gatherer.sheets


def _tags(page: str) -> Iterator[tuple[str, str, str]]:
    """The text before each tag, its name with any slash, and its attributes."""
    end = 0
    for match in _TAG.finditer(page):
        yield page[end : match.start()], (match[2] or "").lower(), match[3]
        end = match.end()
    yield page[end:], "/html", ""


class _Reader:
    """Text outside the tables gets rows of its own, as a title may name the currency."""

    def __init__(self, limits: Limits) -> None:
        self.gatherer = Gatherer(limits)
        self.gatherer.start_sheet("Sheet1")
        self.has_table, self.open_tables = False, 0
        self._tables_in_cell = self._covered_count = 0
        self._text, self._is_in_row = "", False
        self._spans: dict[str, int] | None = None  # None outside a cell
        self._covered: dict[int, int] = {}  # by place: the last row that a cell above covers

    def read(self, text: str, tag: str, attributes: str) -> None:
        if text:
            self._text = extended(self._text, _BLANKS.sub(" ", html.unescape(text[:LONGEST_TEXT])))
        if tag in ("table", "/table"):
            self._table(step=1 if tag == "table" else -1)
        elif self._tables_in_cell or (self._spans is not None and tag.lstrip("/") in BLOCKS):
            self._text = extended(self._text, "\n" if tag.lstrip("/") in (*BLOCKS, "td") else "")
        elif tag in ("td", "th"):
            self._end_cell()
            self._spans = {way.lower(): int(count) for way, count in _SPAN.findall(attributes)}
            self._is_in_row = True
        elif tag in ("/td", "/th"):
            self._end_cell()
        elif tag in ("tr", "/tr", "/html") or (not self._is_in_row and tag.lstrip("/") in BLOCKS):
            self._end_row()
            self._is_in_row = tag == "tr"

    def _table(self, step: int) -> None:
        """A table in a row's first filled cell lays out the page. In a later one it is that cell's text."""
        self.has_table, self.open_tables = True, max(0, self.open_tables + step)
        if self._tables_in_cell or (step > 0 and self._spans is not None and self.gatherer.is_row_filled):
            self._tables_in_cell += step
        else:
            self._end_row()
            self._covered.clear()

    def _end_cell(self) -> None:
        gatherer, text = self.gatherer, text_cell(self._text)
        if self._spans is not None:
            while self._covered.get(gatherer.place, 0) >= gatherer.row_number:
                gatherer.place += 1
                self._covered_count += 1
            first, rows, columns = gatherer.place, self._spans.get("row", 1), self._spans.get("col") or 1
            gatherer.add_cell(ErrorValue(text) if SHOWN_ERROR.fullmatch(text) else text, rows_spanned=rows)
            gatherer.place = first + columns
            if rows > 1:
                places = range(first, min(gatherer.place, MOST_COLUMNS))
                self._covered |= dict.fromkeys(places, gatherer.row_number + rows - 1)
                self._covered_count += len(places)
            if self._covered_count > MOST_COVERED_CELLS:
                raise too_much_refusal()
        elif text and not self._is_in_row:
            gatherer.add_cell(text)
            gatherer.end_row()
        self._text, self._spans = "", None

    def _end_row(self) -> None:
        self._end_cell()
        if self._is_in_row:
            self.gatherer.end_row()
        self._is_in_row = False
