"""Which column is which. The cells tell where the code is, and the headers where the quantity is."""

import re

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import ANYONES, OWN, Meaning, Role
from configurator.checkout.reading.items import is_identifier, is_number
from configurator.checkout.reading.positions import is_running
from configurator.checkout.reading.sections import Section, filled, texts_of
from configurator.checkout.reading.words import is_unit_cell, words_in


class Layout:
    """`code`, `unit`, `position`, `article` and `quantities` are places of columns, from 0."""

    def __init__(self, section: Section, finder: CodeFinder) -> None:
        self._finder, self.titles = finder, texts_of(section.header)
        rows = [texts_of(row) for row in section.rows]
        self.places = range(max(map(len, [self.titles, *rows])))
        self.meanings = section.meanings + [Meaning(Role.UNKNOWN)] * (len(self.places) - len(self.titles))
        self._take_units_from(rows[0])
        rows = [row for row in rows if any(map(finder.names_a_part, row)) and len(filled(row)) > 1] or rows
        self._cells = [list(filter(None, column)) for column in zip(*map(self.padded, rows), strict=True)]
        self.code = max(self.places, key=self._code_merit)
        self.unit = next(filter(self._holds_units, self.places), None)
        self.quantities = self._quantity_columns()
        free = [place for place in self.places if place not in (self.code, self.unit, *self.quantities)]
        self.position = next(filter(self._holds_positions, free), None)
        articles = [place for place in free if place != self.position and self._holds_articles(place)]
        articles.sort(key=lambda place: (self.role(place) is not Role.CODE, self.meanings[place].rank))
        self.article = articles[0] if articles else None

    def padded(self, cells: list[str]) -> list[str]:
        return cells + [""] * (len(self.places) - len(cells))

    def role(self, place: int) -> Role:
        return self.meanings[place].role

    @property
    def roles_of_spare_numbers(self) -> set[Role]:
        """Of the columns whose numbers might be the quantities, were no column headed so."""
        return {
            self.role(place)
            for place in self.places
            if place not in (self.code, self.position, self.article)
            and any(re.fullmatch(r"\W{0,3}\d[\d.,]*(?: ?\D{1,8})?", cell) for cell in self._cells[place])
        } - {Role.OTHER}

    def _take_units_from(self, cells: list[str]) -> None:
        """A row of units may stand below the header."""
        if not any(map(self._finder.names_a_part, cells)):
            for place, cell in enumerate(cells):
                if self.role(place) is Role.QUANTITY and is_unit_cell(unit := cell.strip("()[]")):
                    self.meanings[place] = self.meanings[place]._replace(unit=unit)

    def _code_merit(self, place: int) -> tuple[int, bool, int]:
        finder, meaning, cells = self._finder, self.meanings[place], self._cells[place]
        score = sum(
            3 if finder.canonical(cell) else 2 if finder.valid_codes(cell) else finder.names_a_part(cell)
            for cell in cells
        )
        is_headed_so = meaning.role is Role.CODE and meaning.rank != OWN
        # A mistyped code is still the code, although a note beside it names a right one.
        near_codes = sum(bool(re.search(r"\d[- ]\d{3}", cell) and finder.spans(cell)) for cell in cells)
        if is_headed_so:
            score += 2 * near_codes
        return score, is_headed_so, meaning.role in (Role.CODE, Role.DESCRIPTION)

    def _holds_units(self, place: int) -> bool:
        cells = self._cells[place]
        if not cells or place == self.code or self.role(place) in (Role.PRICE, Role.DESCRIPTION, Role.OTHER):
            return False
        if self.role(place) is Role.UNIT:
            return not all(map(is_number, cells))
        return 2 * sum(map(is_unit_cell, cells)) > len(cells)

    def _quantity_columns(self) -> list[int]:
        places = [place for place in self.places if place not in (self.code, self.unit)]
        named = [place for place in places if self.role(place) is Role.QUANTITY]
        named = [place for place in named if self._cells[place]] or named
        for place in places:  # “Units” may head the numbers too
            if not named and self.role(place) is Role.UNIT and self._cells[place]:
                self.meanings[place] = Meaning(Role.QUANTITY, unit="pcs")
                return [place]
        best = min((self.meanings[place].rank for place in named), default=0)
        return [place for place in named if self.meanings[place].rank == best]

    def _holds_positions(self, place: int) -> bool:
        cells, role = self._cells[place], self.role(place)
        if not cells or not all(re.fullmatch(r"\d{1,5}(?:\.\d{0,3})?[a-z)]?", cell) for cell in cells):
            return False
        numbers = [int(re.split(r"\D", cell)[0]) for cell in cells]
        said = set(words_in(" ".join(self.titles[place : place + 1])))
        if role is Role.POSITION:  # but in Italian, “N.” may head the quantities
            return (
                bool(self.quantities)
                or (is_running(numbers) and place < self.code)
                or not said & words.NUMBER_SIGNS
            )
        is_counting = (is_running(numbers) and numbers[0] <= 10) or numbers in ([1], [10])
        if role is Role.CODE:
            return is_counting or ("item" in said and max(numbers) < 1000)
        return is_counting and role is Role.UNKNOWN and not place and bool(self.quantities)

    def _holds_articles(self, place: int) -> bool:
        cells, meaning = self._cells[place], self.meanings[place]
        if not cells or all(map(self._finder.is_seller_article, cells)):
            return False
        if meaning == Meaning(Role.CODE, OWN):
            return True
        if all(map(self._finder.valid_codes, cells)):
            return False
        if meaning == Meaning(Role.CODE, ANYONES):  # but “Product” may head a name
            return any(re.search(r"\d", cell) and len(words_in(cell)) < 4 for cell in cells)
        has_own_numbers = all(map(is_identifier, cells)) and len(set(cells)) == len(cells)
        return meaning.role is Role.UNKNOWN and has_own_numbers
