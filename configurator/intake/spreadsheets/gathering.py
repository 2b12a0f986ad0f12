"""For the formats that hold all their sheets in one document, which must be read before any row is asked for."""

from collections.abc import Iterator
from functools import partial

from configurator.intake.cells import Cell
from configurator.intake.limits import HEAD_ROWS, MEGABYTE, Limits
from configurator.intake.spreadsheets.sheets import (
    LONGEST_TEXT,
    MOST_COLUMNS,
    MOST_LISTED_SHEETS,
    Damaged,
    Merges,
    Sheet,
    check_sheet_count,
    put,
    repeating_merged,
    too_much_refusal,
)
from configurator.intake.text_files import NumberedRow

# What keeping a row takes, about in proportion to the memory. It counts against the unpacked size.
ROW_BYTES, CELL_BYTES, GAP_BYTES = 80, 90, 4


class Gatherer:
    """Takes cells in their order. Keeps a repeated row once, and nothing of an empty one."""

    def __init__(self, limits: Limits) -> None:
        self.sheets: list[Sheet] = []
        self.row_number, self.place = 1, 0  # of the next cell
        self._limits = limits
        self._row: list[Cell] = []
        self._stored: list[tuple[int, int, list[Cell]]] = []
        self._merges: dict[tuple[int, int], int] = {}
        self._filled_rows = self._kept_bytes = 0

    def start_sheet(self, name: str, is_hidden: bool = False) -> None:
        check_sheet_count(len(self.sheets), MOST_LISTED_SHEETS)
        self._row, self._stored, self._merges = [], [], {}
        self.row_number, self.place, self._filled_rows = 1, 0, 0
        self.sheets.append(Sheet(name, is_hidden, partial(_rows, self._stored, self._merges)))

    @property
    def is_row_filled(self) -> bool:
        return bool(self._row)

    def add_cell(self, cell: Cell, repeats: int = 1, rows_spanned: int = 1) -> None:
        if cell and self.place < MOST_COLUMNS:
            if self.place == len(self._row) and repeats == 1:
                self._row.append(cell)
            else:
                put(self._row, self.place, cell, repeats)
            self._kept_bytes += CELL_BYTES + 2 * len(cell)
            if rows_spanned > 1:
                self._merges[self.row_number, self.place] = self.row_number + rows_spanned - 1
                self._kept_bytes += CELL_BYTES
        self.place += repeats

    def end_row(self, repeats: int = 1) -> None:
        if self._row:
            self._filled_rows += repeats
            self._kept_bytes += ROW_BYTES + GAP_BYTES * len(self._row)
            self._limits.check_rows(self._filled_rows - HEAD_ROWS)
            if self._kept_bytes > self._limits.unpacked_mb * MEGABYTE:
                raise too_much_refusal()
            self._stored.append((self.row_number, repeats, self._row))
            self._row = []
        self.row_number, self.place = self.row_number + repeats, 0


def _rows(stored: list[tuple[int, int, list[Cell]]], merges: Merges) -> Iterator[NumberedRow]:
    rows = (
        (number, row.copy()) for first, repeats, row in stored for number in range(first, first + repeats)
    )
    return repeating_merged(rows, merges)


def count_of(text: str | None, least: int = 1) -> int:
    """An attribute that counts rows or columns."""
    if not text:
        return least
    if len(text) > 10 or int(text) < 0:
        raise Damaged("a count of rows or columns")
    return max(int(text), least)


def extended(text: str, more: str) -> str:
    """Stops growing at the longest text that a cell can hold."""
    return text + more if len(text) < LONGEST_TEXT else text
