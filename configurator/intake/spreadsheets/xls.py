"""XLS as Excel 97–2003 writes it (BIFF8), and the older BIFF2 to BIFF5 that some ERPs still export."""

import codecs
import struct
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from itertools import groupby, islice

from configurator.intake.cells import Cell, ErrorValue, Uncalculated
from configurator.intake.spreadsheets.number_formats import PLAIN, number_cell, numbered_style
from configurator.intake.spreadsheets.sheets import (
    MOST_COLUMNS,
    MOST_FORMATS,
    MOST_LISTED_SHEETS,
    MOST_STYLES,
    MergeCounter,
    Sheet,
    check_sheet_count,
    listed_texts,
    password_refusal,
    repeating_merged,
    text_cell,
)
from configurator.intake.spreadsheets.xls_records import (
    BEGINNINGS,
    Record,
    Texts,
    packed_number,
    record_at,
    record_places,
)
from configurator.intake.text_files import NumberedRow

PASSWORD, CODE_PAGE, DATE_MODE, SHEET, SHARED_TEXTS, MERGED = 0x02F, 0x042, 0x022, 0x085, 0x0FC, 0x0E5
FORMATS, STYLES = (0x01E, 0x41E), (0x243, 0x443, 0x0E0)
SHARED_TEXT, PACKED, PACKED_RUN, WHOLE = 0x0FD, 0x27E, 0x0BD, 0x002
NUMBERS, LABELS, TRUTHS_AND_ERRORS = (0x003, 0x203), (0x004, 0x204, 0x0D6), (0x005, 0x205)
FORMULAS, FORMULA_TEXTS = (0x006, 0x206, 0x406), (0x007, 0x207)
CELLS = {SHARED_TEXT, PACKED, PACKED_RUN, WHOLE, *NUMBERS, *LABELS, *TRUTHS_AND_ERRORS, *FORMULAS}
BIFF8, WORKBOOK, WORKSHEET = 0x600, 0x005, 0
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
ENCODINGS = {367: "cp1252", 1200: "cp1252", 10_000: "mac_roman", 32_768: "mac_roman", 32_769: "cp1252"}
SETTINGS = {PASSWORD, CODE_PAGE, DATE_MODE, SHARED_TEXTS, *FORMATS, *STYLES}
# Libraries store 0 or an empty text for a formula. Unlike spreadsheets, they write neither of these records.
CALCULATION_ENGINE, ROW_INDEX = 0x1C1, 0x20B
NO_RESULT = Uncalculated("=…")


def is_bare_xls(data: bytes) -> bool:
    """Whether the file starts with a record, without the usual container."""
    kind, size = (int.from_bytes(data[start : start + 2], "little") for start in (0, 2))
    return kind in BEGINNINGS and size in (4, 6, 8, 16)


class XlsWorkbook:
    def __init__(self, stream: bytes) -> None:
        self._stream, self._merges = stream, MergeCounter()
        beginning, _size, version, content_kind = struct.unpack_from("<4H", stream)
        self._version = 8 if (beginning, version) == (0x809, BIFF8) else BEGINNINGS[beginning]
        self._encoding, self._counts_from_1904, self._is_calculated = "cp1252", False, False
        self._formats: dict[int, str] = {}
        self._format_ids: list[int] = []
        self._shared: Record = (SHARED_TEXTS, bytes(8), [])
        listed: dict[int, tuple[str, bool]] = {}
        for kind, place in record_places(stream, 0, len(stream)):
            if kind in SETTINGS:
                self._note(record_at(stream, place))
            elif kind == CALCULATION_ENGINE:
                self._is_calculated = True
            elif kind == SHEET:
                record = record_at(stream, place)
                start, visibility, sheet_kind = struct.unpack_from("<IBB", record[1])
                if sheet_kind == WORKSHEET:
                    listed[start] = self._text(record, 6, length_bytes=1), bool(visibility & 3)
                    check_sheet_count(len(listed), MOST_LISTED_SHEETS)
        if content_kind != WORKBOOK:  # the file is one sheet
            listed = {0: ("Sheet1", False)}
        # Each sheet ends where the next starts, so that no record is read twice.
        starts = sorted(listed)
        ends = dict(zip(starts, [*starts[1:], len(stream)], strict=True))
        self.sheets = [
            Sheet(name, is_hidden, partial(self._rows, start, ends[start]))
            for start, (name, is_hidden) in listed.items()
        ]
        self._styles = {index: numbered_style(id, self._formats) for index, id in enumerate(self._format_ids)}

    def _note(self, record: Record) -> None:
        kind, content, _more = record
        first_number = int.from_bytes(content[:2], "little")
        if kind == PASSWORD:
            raise password_refusal()
        if kind == CODE_PAGE and self._version < 8:
            self._encoding = codecs.lookup(ENCODINGS.get(first_number, f"cp{first_number}")).name
        elif kind == DATE_MODE:
            self._counts_from_1904 = first_number == 1
        elif kind == SHARED_TEXTS:
            self._shared = record
        elif kind in FORMATS and len(self._formats) < MOST_FORMATS:
            id = first_number if self._version >= 5 else len(self._formats)
            start = 0 if kind == FORMATS[0] and self._version < 5 else 2
            self._formats[id] = self._text(record, start, length_bytes=2 if self._version == 8 else 1)
        elif kind in STYLES and len(self._format_ids) < MOST_STYLES:
            layout = "<2xH" if kind == STYLES[-1] else "<xB"
            self._format_ids.append(struct.unpack_from(layout, content)[0])

    def _text(self, record: Record, start: int, length_bytes: int) -> str:
        _kind, content, more = record
        if self._version == 8:
            return text_cell(Texts(content, more, start).read(length_bytes))
        length = int.from_bytes(content[start : start + length_bytes], "little")
        return text_cell(content[start + length_bytes :][:length].decode(self._encoding, "replace"))

    @cached_property
    def _texts(self) -> list[str]:
        _kind, content, more = self._shared
        count = int.from_bytes(content[4:8], "little")
        return listed_texts(map(text_cell, islice(Texts(content, more, 8), count)))

    def _rows(self, start: int, end: int) -> Iterator[NumberedRow]:
        """Cells may come in any order, so their places are sorted by row first."""
        stream, row_index = self._stream, 0
        places: list[int] = []  # the row's index * len(stream) + the record's place, to save memory
        merges: dict[tuple[int, int], int] = {}
        for kind, place in record_places(stream, start, end):
            if kind in CELLS:
                (row_index,) = struct.unpack_from("<H", stream, place + 4)
                places.append(row_index * len(stream) + place)
            elif kind in FORMULA_TEXTS:
                places.append(row_index * len(stream) + place)
            elif kind == ROW_INDEX:
                self._is_calculated = True
            elif kind == MERGED:
                ranges = struct.iter_unpack("<3H2x", record_at(stream, place)[1][2:])
                merges |= self._merges.downwards((first + 1, last + 1, left) for first, last, left in ranges)
        places.sort()
        rows = (
            (row_index + 1, self._row(record_at(stream, key % len(stream)) for key in keys))
            for row_index, keys in groupby(places, lambda key: key // len(stream))
        )
        return repeating_merged((each for each in rows if each[1]), merges)

    def _row(self, records: Iterable[Record]) -> list[Cell]:
        cells: dict[int, Cell] = {}
        place = MOST_COLUMNS
        for record in records:
            kind, content, _more = record
            if kind in FORMULA_TEXTS:  # the result of the formula before it
                cells[place] = self._text(record, 0, length_bytes=1 if kind == FORMULA_TEXTS[0] else 2)
                continue
            place = content[2] | content[3] << 8
            if kind == PACKED_RUN:
                run = zip(range(place, MOST_COLUMNS), struct.iter_unpack("<Hi", content[4:-2]), strict=False)
                cells |= {each: self._number(packed_number(packed), style) for each, (style, packed) in run}
            else:
                cells[place] = self._cell(record)
        width = max((place + 1 for place, cell in cells.items() if cell and place < MOST_COLUMNS), default=0)
        return [cells.get(place, "") for place in range(width)]

    def _number(self, value: float, style: int) -> Cell:
        return number_cell(value, self._styles.get(style, PLAIN), self._counts_from_1904)

    def _cell(self, record: Record) -> Cell:
        kind, content, _more = record
        if kind == SHARED_TEXT:
            index: int = struct.unpack_from("<I", content, 6)[0]
            return self._texts[index]
        style = content[4] | content[5] << 8
        if kind == PACKED:
            return self._number(packed_number(struct.unpack_from("<i", content, 6)[0]), style)
        is_biff2 = kind < FORMULAS[0] or (kind == FORMULAS[0] and self._version == 2)
        start = 7 if is_biff2 else 6
        if kind in LABELS:
            return self._text(record, start, length_bytes=1 if is_biff2 else 2)
        if kind in TRUTHS_AND_ERRORS:
            return _error(content[start]) if content[start + 1] else str(bool(content[start]))
        if kind in FORMULAS and content[start + 6 : start + 8] == b"\xff\xff":
            return self._other_result(content[start], content[start + 2])
        (value,) = struct.unpack_from("<H" if kind == WHOLE else "<d", content, start)
        if kind in FORMULAS and not value and not self._is_calculated:
            return NO_RESULT
        if is_biff2:  # where a cell names its own format
            return number_cell(
                value, numbered_style(content[5] & 0x3F, self._formats), self._counts_from_1904
            )
        return self._number(value, style)

    def _other_result(self, kind: int, value: int) -> Cell:
        """Of a formula whose result is no number. A text follows in a record of its own."""
        if kind == 1:
            return str(bool(value))
        if kind == 2:
            return _error(value)
        return "" if kind == 3 and self._is_calculated else NO_RESULT


def _error(code: int) -> ErrorValue:
    return ErrorValue(ERRORS.get(code, "#N/A"))
