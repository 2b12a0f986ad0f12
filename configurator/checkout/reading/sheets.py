"""The entries of rows under headers."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from django.utils.translation import gettext as _

from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import DOUBTFUL, NOTES, QUANTITY, Role, qualifiers
from configurator.checkout.reading.entries import MISSING, OR, TEXT_LIMITS, Entry, Reading
from configurator.checkout.reading.items import (
    is_a_comparison,
    is_a_label,
    is_identifier,
    stated_quantities,
    with_their_sum,
)
from configurator.checkout.reading.layouts import Layout
from configurator.checkout.reading.lists import read_lines
from configurator.checkout.reading.phrases import clauses
from configurator.checkout.reading.sections import Section, as_line, filled, texts_of
from configurator.checkout.reading.words import is_plain_unit, words_in
from configurator.intake.cells import CellError
from configurator.intake.headers import Header
from configurator.intake.limits import TableError
from configurator.intake.packs import ONE_PAIR, ONE_PIECE, ONE_SET, is_total, read_pack
from configurator.intake.tables import Grid, Row, Table, table_by_position
from configurator.intake.text_files import NumberedRow

_COUNT = re.compile(r"\d{1,5}(?:[.,]\d+)?(?: ?[^\W\d]+\.?)?")
_NOTHING = re.compile(r"(?:0|[-–—])(?: \D+)?")
_TOTAL_OF = re.compile(r"\W*(?:sub\W*)?total[ei]?\W+", re.IGNORECASE)


class NoQuantities(TableError):
    def __init__(self, is_price_list: bool) -> None:
        """A sheet is a price list if prices are its only numbers."""
        message = _("No column is headed “%(header)s”. Rename the one that holds the quantities, or add one.")
        super().__init__(message % {"header": QUANTITY.label})
        self.is_price_list = is_price_list


def read_sections(
    rows: Sequence[NumberedRow], sections: Sequence[Section], separator: str, finder: CodeFinder
) -> Reading:
    entries: list[Entry] = []
    used = set()
    for section in sections:
        sheet = _Sheet(section, finder)
        wanted = list(sheet.wanted(section.rows))
        used |= {section.header[0], *(number for number, _cells in wanted)}
        entries += sheet.entries(wanted, separator) if wanted else ()
    first = sections[0].header[0]
    above = [as_line(row, separator) for row in rows if row[0] < first]
    below = [as_line(row, separator) for row in rows if row[0] > first and row[0] not in used]
    reading = _beside_a_table(above, finder, entries)
    reading.entries += entries
    reading.extend(_beside_a_table(below, finder, entries))
    return reading


def _beside_a_table(lines: list[str], finder: CodeFinder, known: list[Entry]) -> Reading:
    """In a title, an address or a footer, only a code or a stated quantity asks for something."""
    asking = [
        line
        for line in lines
        if (finder.spans(line) or stated_quantities(line, finder)) and not is_total(line)
    ]
    reading = read_lines(asking, finder, known)
    read = set(asking) - set(reading.skipped)
    reading.skipped = [line for line in lines if line not in read]
    return reading


def _describes_a_set(cell: str) -> bool:
    first, _space, rest = cell.partition(" ")
    return (
        bool(rest) and len(first) > 2 and first.lower() != "serie" and read_pack(first) in (ONE_PAIR, ONE_SET)
    )


class _Sheet:
    def __init__(self, section: Section, finder: CodeFinder) -> None:
        self._finder, self._header, self._layout = finder, section.header, Layout(section, finder)

    def wanted(self, rows: list[NumberedRow]) -> Iterator[NumberedRow]:
        """A quantity alone in its row is a total only if it adds up. Otherwise its code is missing."""
        counts: list[int] = []
        for row in rows:
            cells = self._layout.padded(texts_of(row))
            count = next((cells[place] for place in self._layout.quantities), "")
            number = int(count) if re.fullmatch(r"\d{1,5}", count) else 0
            is_alone = number and counts and all(counts) and len(list(filter(None, cells))) == 1
            if self._asks_for_something(cells) or (is_alone and number not in accumulate(reversed(counts))):
                counts.append(number)
                yield row

    def _asks_for_something(self, cells: list[str]) -> bool:
        """Not so a total, a heading or a footer."""
        finder, layout, texts = self._finder, self._layout, filled(cells)
        counts = [cells[place] for place in layout.quantities if cells[place] and len(texts) > 1]
        if any(map(finder.canonical, texts)):
            return True
        if any(map(finder.names_a_part, texts)):
            if any(
                (total := _TOTAL_OF.match(text)) and finder.canonical(text[total.end() :]) for text in texts
            ):
                return False
            is_a_sentence = len(texts) < 3 and len(words_in(" ".join(texts))) > 2
            has_a_count = any(re.search(r"\d", count) and not finder.spans(count) for count in counts)
            return has_a_count or not is_a_sentence or (not layout.quantities and len(texts) > 1)
        names = [text for text in texts if text not in counts]
        has_a_total = any(map(is_total, names)) and not is_identifier(cells[layout.code])
        if not names or has_a_total or (len(names) < 3 and is_a_label(names[0])):
            return False
        return any(map(_COUNT.fullmatch, counts)) or (is_identifier(cells[layout.code]) and len(texts) > 1)

    def entries(self, rows: list[NumberedRow], separator: str) -> Iterator[Entry]:
        layout = self._layout
        if not layout.quantities and (roles := layout.roles_of_spare_numbers):
            raise NoQuantities(is_price_list=roles == {Role.PRICE})
        table = self._table(rows, separator)
        by_number = {row.number: row for row in table.rows}
        for row in rows:
            cells = layout.padded(texts_of(row))
            quantity = self._quantity(table, by_number.get(row[0], Row(row[0], {})), cells)
            position, article = ("" if at is None else cells[at] for at in (layout.position, layout.article))
            source = " · ".join(filter(None, cells))
            yield Entry(self._code(cells), quantity, position.rstrip(".)"), article, source).tidied()

    def _table(self, rows: list[NumberedRow], separator: str) -> Table:
        """It refuses rows with too many cells, and its prices help to tell what 1.000 means."""
        layout = self._layout
        headers = [Header(place, title, "") for place, title in enumerate(layout.titles)]
        prices = [place for place in range(len(headers)) if layout.role(place) is Role.PRICE]
        grid = Grid([self._header, *rows], iter(()), separator=separator)
        return table_by_position(grid, 0, headers, {*layout.quantities, *prices}, TEXT_LIMITS)

    def _code(self, cells: list[str]) -> str:
        finder, layout = self._finder, self._layout
        own = cells[layout.code]
        others = [
            at
            for at in layout.places
            if at not in (layout.code, layout.position) and layout.role(at) is not Role.OTHER
        ]
        if finder.canonical(own):
            rivals = [cells[at] for at in others if layout.meanings[at] == layout.meanings[layout.code]]
            # A column of the customer's own, such as “Finish”, may hold an option.
            unknown = (cells[at] for at in others if layout.role(at) is Role.UNKNOWN and at != layout.unit)
            rivals += [f"{own} {cell}" for cell in unknown if cell.isalpha() and cell.isupper()]
            rivals += [
                code
                for at in others
                if layout.role(at) is Role.DESCRIPTION
                for code in self._contradicting(own, cells[at])
            ]
            return OR.join(
                [own, *(cell for cell in rivals if finder.canonical(cell) not in ("", finder.canonical(own)))]
            )
        if finder.spans(own):
            return finder.code_of(own)
        for names_it in (finder.valid_codes, finder.names_a_part):
            if cell := next(filter(names_it, [own, *(cells[at] for at in others)]), ""):
                return finder.code_of(cell)
        names = (cells[at] for at in others if layout.role(at) in (Role.DESCRIPTION, Role.CODE))
        return own or next(filter(None, names), MISSING)

    def _contradicting(self, own: str, description: str) -> list[str]:
        """The codes that a description gives in place of the row's own, as when a row was copied."""
        finder, code = self._finder, self._finder.canonical(own)
        named = {finder.canonical(each): each for each in finder.valid_codes(description)}
        is_the_same = any(code.startswith(each) or each.startswith(code) for each in named)
        if is_the_same or is_a_comparison(description, finder):
            return []
        return [written for each, written in named.items() if each[:3] == code[:3] or written == description]

    def _quantity_in_words(self, cells: list[str]) -> str:
        """Where no column is headed so. A bare number in a note is asked."""
        if stated := [text for cell in cells for text in stated_quantities(cell, self._finder)]:
            return OR.join(stated)
        notes = (
            cell
            for title, cell in zip(self._layout.titles, cells, strict=False)
            if NOTES.intersection(words_in(title))
        )
        strays = [
            stray for note in notes for clause in clauses(note, self._finder) for stray in clause.strays
        ]
        return OR.join(strays[:3]) + MISSING if strays else ""

    def _quantity(self, table: Table, row: Row, cells: list[str]) -> str:
        layout = self._layout
        if not layout.quantities:
            return self._quantity_in_words(cells)
        notes = (cell for at, cell in enumerate(cells) if layout.role(at) is not Role.PRICE)
        unit = ("" if layout.unit is None else cells[layout.unit]) or next(filter(is_plain_unit, notes), "")
        found = [self._counted(table, row, place, unit) for place in layout.quantities if cells[place]]
        # Of columns for pairs and for pieces, one may be left out.
        found = [text for text in found if not _NOTHING.fullmatch(text)] or found
        if len({qualifiers(layout.titles[place]) for place in layout.quantities}) > 1:
            found = with_their_sum(found) if found else found
        if len(found) == 1 and any(map(_describes_a_set, cells)):  # four pieces of “Pair of rails”
            count, _space, unit = found[0].partition(" ")
            found += [count] if read_pack(unit) == ONE_PIECE else []
        is_doubtful = layout.meanings[layout.quantities[0]].rank == DOUBTFUL
        return OR.join(dict.fromkeys(found)) + (MISSING if is_doubtful or not found else "")

    def _counted(self, table: Table, row: Row, place: int, row_unit: str) -> str:
        """Reads a quantity with the file's decimal mark. A bad one stays as written, for the user to correct."""
        count, own_unit = row.text(str(place)), ""
        try:
            if number := table.number(row, str(place)):
                count, own_unit = f"{number.value.normalize():f}", number.unit
        except CellError:
            stated = OR.join(stated_quantities(count, self._finder))
            if stated and OR not in stated and len(re.findall(r"\d+", count)) < 2:  # such as “n. 3 coppie”
                count, _space, own_unit = stated.partition(" ")
        header_unit = self._layout.meanings[place].unit
        # The cell's unit, the row's and the header's may contradict each other. The cell's overrules the header's.
        written = (own_unit or header_unit, row_unit.strip("-–"))
        units = {read_pack(unit) or unit: unit for unit in reversed(written) if unit}
        return OR.join(f"{count} {unit}".strip() for unit in list(units.values()) or [""])
