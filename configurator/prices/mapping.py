"""Which column of a table is which: by its header, by what it holds, or as the importer says."""

import re
from functools import partial
from typing import NamedTuple

from configurator.intake.currencies import currencies_named
from configurator.intake.headers import (
    LONGEST_HEADER,
    PIECE_WORDS,
    folded,
    plain,
)
from configurator.intake.packs import ONE_PIECE, read_pack
from configurator.prices import columns
from configurator.prices.answers import NOT_READ, Roles
from configurator.prices.breaks import BREAK
from configurator.prices.code_choice import article_column, code_column
from configurator.prices.column_doubts import column_doubts
from configurator.prices.columns import ARTICLE, CODE, CURRENCY, LEAD_TIME, MIN_QUANTITY, PER, PRICE, UNIT
from configurator.prices.entries import CodeFinder
from configurator.prices.lead_times import lead_time_days
from configurator.prices.price_choice import choose_prices
from configurator.prices.price_headers import read_price_header
from configurator.prices.sections import Section
from configurator.prices.table_columns import TableColumns

# “PC 100” may be an article number.
_IN_WORDS = re.compile(r"(?i)\D+|(?:\D*\b(?:per|por|of|da|de) |/ ?)\d+\D*")
_NAMES_A_UNIT = re.compile(
    r"unit|unid|sold|comes|supplied|vend|pack|embal|conf|emb\b|\bper\b|\bun\b|misura|medida|uom"
)
_NAMES_A_QUANTITY = re.compile(r"qty|quant|q\.?t[ad]|moq|lott?[oe]|pcs|pieces|pezzi|pecas")
_NAMES_A_CLASS = re.compile(r"tier|fascia|faixa")
_WEEK_NUMBER = ("deliveryweek", "settimanaconsegna", "semanaentrega")


class Guess(NamedTuple):
    roles: Roles
    doubt: str = ""  # why the importer must say which column is which
    has_prices: bool = True  # as far as its headers tell


class Guesser:
    """`given` has the positions of the roles that the importer has named."""

    def __init__(
        self, section: Section, finder: CodeFinder, currency: str, given: dict[str, list[int]]
    ) -> None:
        self._table = TableColumns(
            section, {place: role for role, places in given.items() for place in places}
        )
        self._finder, self._currency, self._given = finder, currency, given
        self._has_prices = True

    def guess(self) -> Guess:
        for column, find in (
            (CODE, partial(code_column, self._table, self._finder)),
            (MIN_QUANTITY, self._quantities),
            (PRICE, self._prices),
            (CURRENCY, self._currency_column),
            (UNIT, self._unit),
            (LEAD_TIME, self._lead_time),
            (ARTICLE, partial(article_column, self._table, self._finder)),
        ):
            if column.name not in self._given:
                self._table.roles |= dict.fromkeys(find(), column.name)
        for column in (PER, columns.PACK_SIZE):
            if column.name not in self._given:
                self._table.roles |= dict.fromkeys(
                    self._table.one(column, self._table.named(column)), column.name
                )
        self._table.doubts += column_doubts(self._table, self._given)
        roles = [
            self._table.roles.get(position, NOT_READ) for position in range(len(self._table.section.headers))
        ]
        return Guess(roles, " ".join(self._table.doubts), self._has_prices)

    def _quantities(self) -> list[int]:
        """One column, or one for each price: `Qty 1, Price 1, Qty 2, Price 2`."""
        headers = self._table.section.headers
        starts = self._table.named(MIN_QUANTITY) or [
            each for each in self._table.free() if plain(headers[each]) == "da"
        ]
        named = [each for each in starts if self._may_hold_quantities(each)]
        numbered = {
            position: index[1]
            for position in self._table.free()
            if (index := re.search(r"(?<!\d)(\d)$", headers[position]))
            and folded(headers[position][:-1]) in MIN_QUANTITY.ranks
        }
        prices = [
            text for text in headers if (each := read_price_header(text)).rank is not None and each.is_named
        ]
        if numbered and all(any(text.endswith(index) for text in prices) for index in numbered.values()):
            return [*named[:1], *numbered]
        return named if len(named) == len(prices) else self._table.one(MIN_QUANTITY, named)

    def _prices(self) -> list[int]:
        quantities = [
            self._table.section.headers[place]
            for place, role in self._table.roles.items()
            if role == MIN_QUANTITY.name
        ]
        is_paired = len(quantities) > 1 or any(text[-1:].isdigit() for text in quantities)
        choice = choose_prices(
            self._table.section, self._table.free(), self._table.samples, self._currency, is_paired
        )
        self._has_prices = choice.has_prices
        self._table.doubts += filter(None, [choice.doubt])
        return sorted([*choice.breaks, *self._table.one(PRICE, choice.others)])

    def _may_hold_quantities(self, position: int) -> bool:
        """A “From” may be a date, a “Min order” an amount, and a “Tier” a class of customers."""
        header = self._table.section.headers[position]
        if (as_price := read_price_header(header)).currencies or as_price.quantity:
            return False
        if _NAMES_A_QUANTITY.search(plain(header)):
            return True
        are_counts = all(
            BREAK.fullmatch(plain(text)) or not text.strip("-–") for text in self._table.texts(position)
        )
        return are_counts and (not _NAMES_A_CLASS.search(plain(header)) or self._table.has_repeated_codes())

    def _lead_time(self) -> list[int]:
        """A “Delivery” may be a charge, and an “Availability” a count."""

        def may_hold_times(position: int) -> bool:
            header, texts = self._table.section.headers[position], self._table.texts(position)
            if read_price_header(header).currencies or folded(header) in _WEEK_NUMBER:
                return False
            return not (
                folded(header) == "delivery"
                and any(re.search(r"[.,](?!00)\d\d|[€$£]", text) for text in texts)
            )

        if named := [position for position in self._table.named(LEAD_TIME) if may_hold_times(position)]:
            return self._table.one(LEAD_TIME, named)
        return [
            position
            for position in self._table.named(columns.AVAILABILITY)[:1]
            if not any(map(str.isdigit, self._table.texts(position)))
            and any(lead_time_days(text[:LONGEST_HEADER]) is not None for text in self._table.texts(position))
        ]

    def _currency_column(self) -> list[int]:
        """Under any header or none. SAP's is “Unit”."""
        # An ERP's ids.
        numbered = [each for each in self._table.free() if "".join(self._table.texts(each)).isdigit()]
        if named := [each for each in self._table.named(CURRENCY) if each not in numbered]:
            return self._table.one(CURRENCY, named)
        return [
            position
            for position in self._table.free()
            if (texts := self._table.texts(position))
            and all(text == text.upper() and currencies_named(text) for text in texts)
            and texts[0] not in ("CAD", "FR")
        ][:1]

    def _unit(self) -> list[int]:
        """A “Unit” may be that of a length. A column of pairs and pieces may have another header, or none."""
        named = [
            each for each in self._table.named(UNIT) if not {*self._table.texts(each)} & {"mm", "cm", "in"}
        ]
        if named := [each for each in named if any(map(read_pack, self._table.texts(each)))] or named:
            return self._table.one(UNIT, named)
        for position in self._table.free():
            header, texts = plain(self._table.section.headers[position]), self._table.texts(position)
            # Under a header that says nothing, "pair" may be how the part is mounted, unless "each" is there too.
            is_named = not header or _NAMES_A_UNIT.search(header)
            if position in self._table.named(PER) or not (
                is_named or any(folded(text) in PIECE_WORDS for text in texts)
            ):
                continue
            packs = [read_pack(text) if _IN_WORDS.fullmatch(text) else None for text in texts]
            if all(packs) and any(pack != ONE_PIECE for pack in packs):
                return [position]
        return []
