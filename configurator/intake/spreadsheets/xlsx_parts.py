"""The large parts of an XLSX workbook: its sheets and its shared texts.

Nearly every program writes them in the same plain way, which a regular expression reads several times
faster than an XML parser can call Python. A stretch that it does not match to the last byte goes to the parser.
"""

import html
import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice, product
from string import ascii_uppercase

from configurator.intake.cells import Cell, clean_text
from configurator.intake.spreadsheets.sheets import (
    LONGEST_TEXT,
    MOST_COLUMNS,
    Damaged,
    put,
)
from configurator.intake.spreadsheets.xml_files import Element, ElementStream, chunks
from configurator.intake.text_files import NumberedRow

STRETCH_BYTES, LONGEST_PLAIN_STRETCH = 16_384, 32_768
MakeCell = Callable[[str, str, str, str], Cell]  # of a style, a type, a formula with its "=" and a value

_COLUMNS = map("".join, product(("", *ascii_uppercase), ascii_uppercase))
_PLACES = {letters: place for place, letters in enumerate(islice(_COLUMNS, MOST_COLUMNS))}
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]{1,2})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")
_ESCAPED_CONTROL = re.compile(r"_x00[01][0-9A-F]_")
_PLAIN_START = re.compile(
    rb'(?:\xef\xbb\xbf)?(?:<\?xml version="1\.0"(?: encoding="(?i:utf-8)")?(?: standalone="\w+")? ?\?>)?\s*<\w'
)
_TEXT = r'<t(?: xml:space="preserve")?>([^<\r\0]*+)</t>'
# The last group of each takes all that is left, from the first thing that is not plain.
_PLAIN_ROWS = re.compile(
    r'<c r="([A-Z]++)[0-9]++"(?: s="([0-9]++)")?(?: t="(\w++)")?'
    rf"(?:>(<f(?: [^<>/]*+)?(?:/>|>[^<\0]*+</f>))?(?:<v>([^<&\r\0]*+)</v>|<is>{_TEXT}</is>|<v ?/>)?</c>| ?/>)"
    r'|(?:</row>)?<row r="([0-9]++)"[^<>]*+>|</row>|(.+)',
    re.DOTALL,
)
_PLAIN_TEXTS = re.compile(rf"<si>{_TEXT}</si>|(.+)", re.DOTALL)


def stored_text(stored: str) -> str:
    text = stored[:LONGEST_TEXT]
    return clean_text(_ESCAPED_CONTROL.sub(" ", text) if "_x00" in text else text)


def _stretches(
    content: bytes, closing_tag: bytes, plain: re.Pattern[str]
) -> Iterator[tuple[list[tuple[str, ...]], Iterable[Element]]]:
    """The part in stretches that end with the tag: the matches of each, or else its elements."""
    parser, start = ElementStream(), 0
    # In a comment or the like, the tag would close nothing.
    if (opening := _PLAIN_START.match(content)) and not _has_asides(content, opening.end()):
        while (found := content.find(closing_tag, start + STRETCH_BYTES if start else 0)) >= 0:
            end = found + len(closing_tag)
            is_tried = start and end - start < LONGEST_PLAIN_STRETCH
            matches = plain.findall(content[start:end].decode()) if is_tried else []
            if matches and not matches[-1][-1]:
                yield matches, ()
            else:
                yield [], parser.read(chunks(content, start, end), is_last=False)
            start = end
    yield [], parser.read(chunks(content, start))


def _has_asides(content: bytes, start: int) -> bool:
    return any(mark in content and content.find(b"<" + mark, start) >= 0 for mark in (b"!", b"?"))


def shared_texts(content: bytes) -> Iterator[str]:
    for matches, elements in _stretches(content, b"</si>", _PLAIN_TEXTS):
        yield from [stored_text(html.unescape(text)) for text, _rest in matches]
        runs: list[str] = []
        for tag, _attributes, text in elements:
            if tag == "t" and len(runs) < LONGEST_TEXT:
                runs.append(text)
            elif tag == "rPh":  # a guide to pronunciation
                runs.pop()
            elif tag == "si":
                yield stored_text("".join(runs))
                runs.clear()


def sheet_rows(content: bytes, make_cell: MakeCell) -> Iterator[NumberedRow]:
    return _SheetReader(make_cell).rows(content)


def merged_ranges(content: bytes) -> Iterator[tuple[int, int, int]]:
    """The first row, last row and first place of each. A sheet lists them after its rows, too late for a stream."""
    for letters, first, last in (match.groups() for match in _MERGED.finditer(content)):
        yield int(first), int(last), _PLACES.get(letters.decode(), MOST_COLUMNS)


class _SheetReader:
    def __init__(self, make_cell: MakeCell) -> None:
        self._make_cell = lru_cache(maxsize=1024)(make_cell)
        self._row_number = 0

    def rows(self, content: bytes) -> Iterator[NumberedRow]:
        for matches, elements in _stretches(content, b"</row>", _PLAIN_ROWS):
            yield from self._matched_rows(matches) if matches else self._parsed_rows(elements)

    def _matched_rows(self, matches: list[tuple[str, ...]]) -> Iterator[NumberedRow]:
        row: list[Cell] = []
        make_cell, places = self._make_cell, _PLACES
        for letters, style, kind, formula, value, text, row_number, _rest in matches:
            if row_number:
                if row:
                    yield self._row_number, row
                self._row_number, row = int(row_number), []
            elif value or text or formula:
                if formula:
                    formula = "=" + html.unescape(formula.partition(">")[2].removesuffix("</f>"))
                cell = make_cell(style, kind, formula, value or html.unescape(text))
                place = places.get(letters, MOST_COLUMNS)
                if cell and place == len(row) < MOST_COLUMNS:
                    row.append(cell)
                else:
                    put(row, place, cell)
        if row:
            yield self._row_number, row

    def _parsed_rows(self, elements: Iterable[Element]) -> Iterator[NumberedRow]:
        row: list[Cell] = []
        place, value, formula = -1, "", ""
        for tag, attributes, text in elements:
            if tag == "v" or tag == "t":
                value += text if len(value) < LONGEST_TEXT else ""
            elif tag == "c":
                letters = attributes.get("r", "").rstrip("0123456789")
                place = _place(letters) if letters else place + 1
                if value or formula:
                    style, kind = attributes.get("s", ""), attributes.get("t", "")
                    put(row, place, self._make_cell(style, kind, formula, value))
                value, formula = "", ""
            elif tag == "f":
                formula = f"={text}"
            elif tag == "row":
                self._row_number = int(attributes.get("r", self._row_number + 1))
                if row:
                    yield self._row_number, row
                row, place = [], -1


def _place(letters: str) -> int:
    if not letters.isalpha():
        raise Damaged("a cell's address")
    return _PLACES.get(letters.upper(), MOST_COLUMNS)
