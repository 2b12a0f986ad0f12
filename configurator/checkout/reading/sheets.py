"""Rows under headers. The cells tell which column holds the code, and the headers which holds the quantity."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.checkout.reading import columns
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import QUANTITY, Meaning, Role, meaning_of
from configurator.checkout.reading.entries import MISSING, OR, TEXT_LIMITS, Entry, Reading
from configurator.checkout.reading.items import is_identifier, is_labelled, is_number, stated_quantities
from configurator.checkout.reading.lists import read_lines
from configurator.checkout.reading.positions import is_running
from configurator.checkout.reading.words import is_unit_cell, words_in
from configurator.intake.cells import CellError, cell_text
from configurator.intake.headers import Column, Header
from configurator.intake.limits import TableError
from configurator.intake.packs import is_total, read_pack
from configurator.intake.tables import Grid, Row, Table, table_at
from configurator.intake.text_files import NumberedRow


class NoQuantities(TableError):
    def __init__(self, is_price_list: bool) -> None:
        """A sheet is a price list if prices are its only numbers."""
        message = _("No column is headed “%(header)s”. Rename the one that holds the quantities, or add one.")
        super().__init__(message % {"header": QUANTITY.label})
        self.is_price_list = is_price_list


class Section(NamedTuple):
    """A header with the rows below it. A sheet may hold several."""

    header: NumberedRow
    rows: list[NumberedRow]

    @property
    def meanings(self) -> list[Meaning]:
        return [meaning_of(text) for text in texts_of(self.header)]

    @property
    def merit(self) -> tuple[bool, int]:
        roles = [meaning.role for meaning in self.meanings]
        return Role.QUANTITY in roles, sum(role is not Role.UNKNOWN for role in roles)


def texts_of(row: NumberedRow) -> list[str]:
    return [" ".join(cell_text(cell).split()) for cell in row[1]]


def as_line(row: NumberedRow, separator: str = "") -> str:
    """A cell that is merged over several columns is written once."""
    cells = texts_of(row)
    if len(filled := set(filter(None, cells))) == 1:
        return filled.pop()
    return (separator or "\t").join(cells).strip("\t")


def sections_of(rows: Sequence[NumberedRow], finder: CodeFinder) -> list[Section]:
    """Nothing if the rows have no header."""
    sections: list[Section] = []
    has_parts = False  # whether the last section has any yet
    for row in rows:
        cells, candidate = texts_of(row), Section(row, [])
        names_a_part = any(map(finder.names_a_part, cells))
        is_header = len(set(filter(None, cells))) > 1 and candidate.merit[1] and not names_a_part
        if is_header and not any(cell[:1].isdecimal() or cell == MISSING for cell in cells):
            if sections and not sections[-1].rows and (joined := _two_row_header(sections[-1].header, row)):
                sections[-1] = Section(joined, [])
                continue
            if not sections or (candidate.merit[0] if has_parts else candidate.merit >= sections[-1].merit):
                sections[len(sections) - (not has_parts) :], has_parts = [candidate], False
                continue
        if sections:
            sections[-1].rows.append(row)
            has_parts = has_parts or (
                names_a_part and len(set(filter(None, cells))) > 1 and not _is_title(sections[-1])
            )
    return [section for section in sections if _is_a_table(section, finder)]


def _is_title(section: Section) -> bool:
    """“Project | Line 4” above the real header is none."""
    return section.merit < (False, 2)


def _two_row_header(upper: NumberedRow, lower: NumberedRow) -> NumberedRow | None:
    """As when “Quantity” is merged over “in stock” and “to order”."""
    tops, bottoms = texts_of(upper), texts_of(lower)
    if len(tops) < 3 or len(tops) < len(bottoms) or not Section(upper, []).merit[0]:
        return None
    bottoms += [""] * (len(tops) - len(bottoms))
    for place in range(1, len(tops)):
        if not tops[place] and bottoms[place] and bottoms[place - 1]:
            tops[place] = tops[place - 1]
    return lower[0], [
        top if top == bottom else f"{top} {bottom}".strip() for top, bottom in zip(tops, bottoms, strict=True)
    ]


def _is_a_table(section: Section, finder: CodeFinder) -> bool:
    """Not so a greeting with a comma in it, above a list."""
    rows = [texts_of(row) for row in section.rows]
    if section.merit[0]:
        wanted = [place for place, meaning in enumerate(section.meanings) if meaning.role is Role.QUANTITY]
        return not rows or any(
            len(cells) > max(min(wanted), 1) or len(cells) == len(section.header[1]) for cells in rows
        )
    with_parts = [cells for cells in rows if any(map(finder.names_a_part, cells))]
    is_short = all(len(words_in(text)) < 5 and not text.endswith(":") for text in texts_of(section.header))
    has_a_code_header = any(
        meaning.role in (Role.CODE, Role.DESCRIPTION, Role.PRICE) for meaning in section.meanings
    )
    return is_short and has_a_code_header and bool(with_parts) and all(len(cells) > 1 for cells in with_parts)


def read_sections(
    rows: Sequence[NumberedRow], sections: Sequence[Section], separator: str, finder: CodeFinder
) -> Reading:
    reading, used = Reading(), set()
    for section in sections:
        sheet = _Sheet(section, finder)
        wanted = [row for row in section.rows if sheet.asks_for_something(texts_of(row))]
        used |= {section.header[0], *(number for number, _cells in wanted)}
        if wanted:
            reading.entries += sheet.entries(wanted, separator)
    before = [as_line(row, separator) for row in rows if row[0] < min(used)]
    after = [as_line(row, separator) for row in rows if row[0] > min(used) and row[0] not in used]
    above, below = (_beside_a_table(lines, finder, reading.entries) for lines in (before, after))
    above.extend(reading)
    above.extend(below)
    return above


def _beside_a_table(lines: list[str], finder: CodeFinder, known: list[Entry]) -> Reading:
    """In a title, an address or a footer, only a code or a stated quantity asks for something."""
    asking = [
        line
        for line in lines
        if finder.spans(line) or (stated_quantities(line, finder) and not is_total(line))
    ]
    reading = read_lines(asking, finder, known)
    reading.skipped = [line for line in lines if line not in asking or line in reading.skipped]
    return reading


class _Sheet:
    def __init__(self, section: Section, finder: CodeFinder) -> None:
        self._finder, self._header = finder, section.header
        self._titles, self._meanings = texts_of(section.header), section.meanings
        rows = [texts_of(row) for row in section.rows]
        width = min(max(map(len, [self._titles, *rows])), 100)
        self._meanings += [Meaning(Role.UNKNOWN)] * (width - len(self._meanings))
        self._width = width
        rows = [self._padded(cells) for cells in rows]
        self._take_units_from(rows[0] if rows else [])
        rows = [
            cells for cells in rows if any(map(finder.names_a_part, cells)) and len(set(cells) - {""}) > 1
        ] or rows
        self._cells = [[cells[place] for cells in rows if cells[place]] for place in range(width)]
        self._code = max(range(width), key=self._code_merit)
        self._unit = next((place for place in range(width) if self._holds_units(place)), None)
        self._quantities = self._quantity_columns()
        free = [place for place in range(width) if place not in (self._code, self._unit, *self._quantities)]
        self._position = next((place for place in free if self._holds_positions(place)), None)
        articles = [place for place in free if place != self._position and self._holds_articles(place)]
        self._article = min(
            articles,
            key=lambda place: (self._role(place) is not Role.CODE, self._meanings[place].rank),
            default=None,
        )

    def _padded(self, cells: list[str]) -> list[str]:
        return (cells + [""] * self._width)[: self._width]

    def _role(self, place: int) -> Role:
        return self._meanings[place].role

    def _take_units_from(self, cells: list[str]) -> None:
        """A row of units may stand below the header."""
        if not any(map(self._finder.names_a_part, cells)):
            for place, cell in enumerate(cells):
                if self._role(place) is Role.QUANTITY and is_unit_cell(unit := cell.strip("()[]")):
                    self._meanings[place] = self._meanings[place]._replace(unit=unit)

    def _code_merit(self, place: int) -> tuple[float, bool, int]:
        finder, meaning = self._finder, self._meanings[place]
        score = sum(
            3 if finder.canonical(cell) else 2 if finder.valid_codes(cell) else finder.names_a_part(cell)
            for cell in self._cells[place]
        )
        # A mistyped code is still the code, although a note beside it names a right one.
        weight = (
            4
            if meaning.role is Role.CODE and meaning.rank != columns.OWN and self._is_mostly_codes(place)
            else 1
        )
        return score * weight, meaning.role is Role.CODE, meaning.rank + (meaning.role is Role.DESCRIPTION)

    def _is_mostly_codes(self, place: int) -> bool:
        cells = self._cells[place]
        return 2 * sum(
            bool(
                self._finder.canonical(cell) or (re.search(r"\d[- ]\d{3}", cell) and self._finder.spans(cell))
            )
            for cell in cells
        ) >= len(cells)

    def _holds_units(self, place: int) -> bool:
        cells = self._cells[place]
        if (
            not cells
            or place == self._code
            or self._role(place) in (Role.PRICE, Role.DESCRIPTION, Role.OTHER)
        ):
            return False
        if self._role(place) is Role.UNIT:
            return not all(map(is_number, cells))
        return 2 * sum(map(is_unit_cell, cells)) > len(cells)

    def _quantity_columns(self) -> list[int]:
        places = [place for place in range(self._width) if place not in (self._code, self._unit)]
        named = [place for place in places if self._role(place) is Role.QUANTITY]
        named = [place for place in named if self._cells[place]] or named
        for place in places:  # “Units” may head the numbers too
            if not named and self._role(place) is Role.UNIT and self._cells[place]:
                self._meanings[place] = Meaning(Role.QUANTITY, unit="pcs")
                return [place]
        best = min((self._meanings[place].rank for place in named), default=0)
        return [place for place in named if self._meanings[place].rank == best]

    def _holds_positions(self, place: int) -> bool:
        cells, role = self._cells[place], self._role(place)
        if not cells or not all(re.fullmatch(r"\d{1,5}(?:\.\d{0,3})?[a-z)]?", cell) for cell in cells):
            return False
        numbers = [int(re.split(r"\D", cell)[0]) for cell in cells]
        is_counting = is_running(numbers) or numbers in ([1], [10])
        if role is Role.POSITION:  # in Italian, “N.” may head the quantities
            return (
                bool(self._quantities)
                or is_running(numbers)
                or len(words_in(self._titles[place] + " x")[0]) > 2
            )
        is_item = role is Role.CODE and "item" in words_in(self._titles[place]) and max(numbers) < 1000
        return is_item or (
            is_counting
            and (role is Role.CODE or (role is Role.UNKNOWN and not place and bool(self._quantities)))
        )

    def _holds_articles(self, place: int) -> bool:
        cells, meaning = self._cells[place], self._meanings[place]
        if not cells or all(map(self._finder.is_seller_article, cells)):
            return False
        if meaning.role is Role.CODE and meaning.rank == columns.OWN:
            return True
        if all(map(self._finder.valid_codes, cells)):
            return False
        if meaning.role is Role.CODE:
            return meaning.rank == columns.ANYONES and all(
                re.search(r"\d", cell) or " " not in cell for cell in cells
            )
        return (
            meaning.role is Role.UNKNOWN and all(map(is_identifier, cells)) and len(set(cells)) == len(cells)
        )

    def asks_for_something(self, cells: list[str]) -> bool:
        filled, cells = set(cells) - {""}, self._padded(cells)
        counts = [cells[place] for place in self._quantities if cells[place]]
        if any(map(self._finder.names_a_part, cells)):
            is_a_remark = not re.search(r"\d", " ".join(counts)) or len(filled) == 1
            text = " ".join(filled)
            is_a_sentence = (
                len(filled) < 3 and not any(map(self._finder.canonical, filled)) and len(words_in(text)) > 2
            )
            return not (
                is_a_remark and is_a_sentence and (bool(self._quantities) or len(filled) == 1)
            ) and not (
                is_total(cells[self._code] or text)
                and not self._finder.canonical(cells[self._code])
                and not cells[self._position or 0].isdecimal()
                and re.match(r"(?i)\W*(sub\W*)?total[ei]?\W+\S+$", text)
            )
        named = [cell for cell in cells if cell and cell not in counts]
        if not named or any(map(is_total, named)):
            return (bool(named) and is_identifier(cells[self._code])) or (not named and False)
        if (
            is_identifier(cells[self._code])
            and not is_labelled(named[0])
            and (bool(counts) or len(filled) > 1)
        ):
            return True
        return any(re.fullmatch(r"\d{1,5}(?:[.,]\d+)?(?: ?[^\W\d]+\.?)?", cell) for cell in counts) and not (
            len(named) == 1 and is_labelled(named[0])
        )

    def entries(self, rows: list[NumberedRow], separator: str) -> Iterator[Entry]:
        if not self._quantities:
            self._refuse_unexplained_numbers()
        numeric = [
            place
            for place in range(self._width)
            if place in self._quantities or self._role(place) is Role.PRICE
        ]
        layout = [Column(str(place), "", is_numeric=place in numeric) for place in range(len(self._titles))]
        headers = {column.name: Header(place, self._titles[place], "") for place, column in enumerate(layout)}
        grid = Grid([self._header, *rows], iter(()), separator=separator)
        table = table_at(grid, 0, layout, headers, TEXT_LIMITS)
        by_number = {row.number: row for row in table.rows}
        for row in rows:
            cells = self._padded(texts_of(row))
            quantity = self._quantity(table, by_number.get(row[0], Row(row[0], {})), cells)
            position, article = (
                "" if place is None else cells[place] for place in (self._position, self._article)
            )
            source = " · ".join(dict.fromkeys(filter(None, cells)))
            yield Entry(self._code_in(cells), quantity, position.rstrip(".)"), article, source).tidied()

    def _refuse_unexplained_numbers(self) -> None:
        roles = {
            self._role(place)
            for place, cells in enumerate(self._cells)
            if place not in (self._code, self._position, self._article)
            and any(re.fullmatch(r"\W{0,3}\d[\d.,]*(?: ?\D{1,8})?", cell) for cell in cells)
        } - {Role.OTHER, Role.CODE}
        if roles:
            raise NoQuantities(is_price_list=roles == {Role.PRICE})

    def _code_in(self, cells: list[str]) -> str:
        finder, own = self._finder, cells[self._code]
        others = [
            place
            for place in range(self._width)
            if place != self._code and self._role(place) is not Role.OTHER
        ]
        if finder.canonical(own):
            rivals = {
                finder.canonical(cells[place]): cells[place]
                for place in others
                if self._meanings[place] == self._meanings[self._code]
            }
            return OR.join(
                {finder.canonical(own): own, **rivals}[code]
                for code in dict.fromkeys([finder.canonical(own), *rivals])
                if code
            )
        if finder.spans(own):
            return finder.code_of(own)
        for names_it in (finder.valid_codes, finder.names_a_part):
            if cell := next((cells[place] for place in others if names_it(cells[place])), ""):
                return (
                    own
                    if finder.is_seller_article(own) and not finder.valid_codes(cell)
                    else finder.code_of(cell)
                )
        described = (
            cells[place]
            for place in others
            if self._role(place) in (Role.DESCRIPTION, Role.CODE) and place != self._position
        )
        return own or next(filter(None, described), MISSING)

    def _quantity(self, table: Table, row: Row, cells: list[str]) -> str:
        if not self._quantities:
            return OR.join(text for cell in cells for text in stated_quantities(cell, self._finder))
        unit = "" if self._unit is None else cells[self._unit]
        found = [self._counted(table, row, place, unit) for place in self._quantities if cells[place]]
        if len(found) > 1:  # columns for pairs and for pieces, of which one is filled in
            found = [text for text in found if not re.fullmatch(r"(?:0|[-–—])(?: \D+)?", text)] or found
        is_doubtful = self._meanings[self._quantities[0]].rank == columns.DOUBTFUL
        return OR.join(dict.fromkeys(found)) + MISSING * (is_doubtful or not found)

    def _counted(self, table: Table, row: Row, place: int, row_unit: str) -> str:
        """Reads a quantity with the file's decimal mark. A bad one stays as written, for the user to correct."""
        written = row.text(str(place))
        try:
            number = table.number(row, str(place))
            count, own_unit = (f"{number.value.normalize():f}", number.unit) if number else (written, "")
        except CellError:
            stated = stated_quantities(written, self._finder)
            count, _space, own_unit = (
                stated[0].partition(" ")
                if len(stated) == 1 and OR not in stated[0] and len(written.split()) < 4
                else (written, "", "")
            )
        header_unit = self._meanings[place].unit
        if len(self._quantities) > 1 and header_unit:
            row_unit = ""
        # The cell's unit and the row's may contradict each other. Either overrules the header's.
        units = {read_pack(unit) or unit: unit for unit in (row_unit, own_unit) if unit.strip("-–")}
        return OR.join(f"{count} {unit}".strip() for unit in list(units.values()) or [header_unit])
