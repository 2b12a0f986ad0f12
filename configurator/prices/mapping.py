"""Which column of a table is which: by its header, by what it holds, or as the importer says."""

import datetime
import re
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, Date, cell_text
from configurator.intake.currencies import currencies_named, is_sign_of
from configurator.intake.headers import LAST_RESORT, Column, folded, match_headers, plain
from configurator.intake.packs import ONE_PIECE, read_pack
from configurator.prices import columns
from configurator.prices.answers import NOT_READ, Roles
from configurator.prices.columns import ARTICLE, CODE, CURRENCY, MIN_QUANTITY, PER, PRICE, UNIT
from configurator.prices.entries import CodeFinder
from configurator.prices.price_headers import COST, UNSURE, PriceHeader, read_price_header
from configurator.prices.sections import Section, is_amount

SAMPLE_ROWS = 100
_NAMES_A_PART = re.compile(
    r"manufact|maker|mfr|mfg|mpn|oem|suppl|vendor|fornit|produt|prodot|costrut|fabric|fornec|cod|ref|part|item|art"
    r"|name|nome|descri|design|typ|tipo|model|sigla|product|catalog"
)
_NAMES_ANOTHER_PART = re.compile(
    r"equiv|replac|supersed|fits|suit|compatib|sostitu|substitu|altern|cross|spare|ricambi"
)
_IN_WORDS = re.compile(r"(?i)\D+|\D*\b(?:per|por|of|da|de) \d+\D*")  # as “PC 100” may be an article number
_NAMES_A_SUPPLIER = re.compile(
    r"manufact|maker|mfr|mpn|suppl|vendor|fornit|produtt|costrut|fabric|fornec|type|tipo"
)


class Guess(NamedTuple):
    roles: Roles
    doubt: str = ""  # why the importer must say which column is which
    has_prices: bool = True  # as far as its headers tell


class Guesser:
    """`given` has the positions of the roles that the importer has named."""

    def __init__(
        self, section: Section, finder: CodeFinder, currency: str, given: dict[str, list[int]]
    ) -> None:
        self._section, self._finder, self._currency, self._given = section, finder, currency, given
        self._roles = {position: role for role, positions in given.items() for position in positions}
        self._doubts: list[str] = []
        self._has_prices = True

    def guess(self) -> Guess:
        for column, find in (
            (CODE, self._code),
            (MIN_QUANTITY, self._quantities),
            (PRICE, self._prices),
            (UNIT, self._unit),
            (ARTICLE, self._article),
        ):
            if column.name not in self._given:
                self._roles |= dict.fromkeys(find(), column.name)
        for column in (PER, CURRENCY, columns.LEAD_TIME, columns.PACK_SIZE):
            if column.name not in self._given:
                self._roles |= dict.fromkeys(self._one(column, self._named(column)), column.name)
        self._doubt_line_totals()
        roles = [self._roles.get(position, NOT_READ) for position in range(len(self._section.headers))]
        return Guess(roles, " ".join(self._doubts), self._has_prices)

    @cached_property
    def _samples(self) -> list[list[Cell]]:
        """For each column, its filled cells in the first rows and in rows spread over the rest."""
        rows = self._section.rows
        some = rows[:SAMPLE_ROWS] + rows[SAMPLE_ROWS :: len(rows) // SAMPLE_ROWS + 1]
        return [
            [cells[position] for _number, cells in some if position < len(cells) and cells[position]]
            for position in range(len(self._section.headers))
        ]

    def _free(self) -> list[int]:
        return [position for position in range(len(self._section.headers)) if position not in self._roles]

    def _named(self, column: Column) -> list[int]:
        return named_positions(self._section, column, self._free())

    def _one(self, column: Column, positions: list[int]) -> list[int]:
        """Columns that say the same need no choice."""
        filled = [position for position in positions if self._samples[position]] or positions[:1]
        if other := next((each for each in filled if self._samples[each] != self._samples[filled[0]]), None):
            self._doubts.append(clash(self._section, column, filled[0], other))
            return []
        return filled[:1]

    def _code(self) -> list[int]:
        """The column that holds the catalogues' codes. Another one headed “Code” may hold the seller's own."""
        known = {position: self._count_codes(position) for position in self._free()}
        if not any(known.values()):  # an ERP's whole range, of which few articles are in these catalogues
            for _number, cells in self._section.rows:
                for position, cell in enumerate(cells):
                    if position in known and isinstance(cell, str) and cell in self._finder.listed:
                        known[position] += 1
        if not (most := max(known.values(), default=0)):
            return (self._named(CODE) or self._named(ARTICLE))[:1]
        rich = [position for position, count in known.items() if 2 * count > most]
        if named := named_positions(self._section, CODE, rich) or named_positions(
            self._section, ARTICLE, rich
        ):
            codes = [
                {*filter(None, map(self._finder.find, map(cell_text, self._samples[each])))} for each in named
            ]
            fullest = max(codes, key=len)
            return (
                [named[codes.index(fullest)]]
                if all(each <= fullest for each in codes)
                else self._one(CODE, named)
            )
        best = max(rich, key=known.__getitem__)
        header = plain(self._section.headers[best])
        is_plain = _NAMES_A_PART.search(header) or any(
            maker.lower() in header for maker in self._finder.makers
        )
        if _NAMES_ANOTHER_PART.search(header) or (self._named(CODE) and not is_plain):
            message = _(
                "“%(header)s” holds order codes, but they may not be those of the parts that are priced."
            )
            self._doubts.append(message % {"header": self._section.name_of(best)})
        return [best]

    def _count_codes(self, position: int) -> int:
        return sum(self._finder.is_code(cell_text(cell)) for cell in self._samples[position])

    def _quantities(self) -> list[int]:
        """One column, or one for each price: `Qty 1, Price 1, Qty 2, Price 2`."""
        headers = self._section.headers
        named = [
            each for each in self._named(MIN_QUANTITY) if not read_price_header(headers[each]).currencies
        ]
        numbered = {
            position: index[1]
            for position in self._free()
            if (index := re.search(r"(?<!\d)(\d)$", headers[position]))
            and folded(headers[position][:-1]) in MIN_QUANTITY.ranks
        }
        prices = [
            text for text in headers if (each := read_price_header(text)).rank is not None and each.is_named
        ]
        if numbered and all(any(text.endswith(index) for text in prices) for index in numbered.values()):
            return [*named[:1], *numbered]
        return named if len(named) == len(prices) else self._one(MIN_QUANTITY, named)

    def _prices(self) -> list[int]:
        found = {position: read_price_header(self._section.headers[position]) for position in self._free()}
        offers = {
            position: header
            for position, header in found.items()
            if header.rank is not None and self._may_hold_prices(position, header)
        }
        sure = {position: header for position, header in offers.items() if _rank(header) < UNSURE}
        if list(self._roles.values()).count(MIN_QUANTITY.name) > 1 or self._has_numbered_quantity():
            return list(sure)
        self._doubt_dates()
        if not sure:
            return self._no_price(offers)
        plainest = min(self._drawbacks(header) for header in sure.values())
        sure = {position: header for position, header in sure.items() if self._drawbacks(header) == plainest}
        breaks = {position: header for position, header in sure.items() if header.quantity}
        if not _are_breaks(list(breaks.values())):
            breaks = {}
        others = {
            position: header
            for position, header in sure.items()
            if position not in breaks and (header.is_named or not header.quantity)
        }
        best = min(map(_preference, others.values()), default=None)
        single = self._one(
            PRICE, [position for position, header in others.items() if _preference(header) == best]
        )
        return sorted([*single, *breaks]) or ([] if self._doubts else self._no_price(offers))

    def _has_numbered_quantity(self) -> bool:
        return any(
            role == MIN_QUANTITY.name and self._section.headers[position][-1:].isdigit()
            for position, role in self._roles.items()
        )

    def _may_hold_prices(self, position: int, header: PriceHeader) -> bool:
        """ERPNext's “Price List” holds the list's name."""
        cells = self._samples[position]
        if folded(self._section.headers[position]) in columns.LIST_NAME.ranks:
            return any(is_amount(cell) and not re.match(r"[^\W\d]{4}", cell_text(cell)) for cell in cells)
        is_clear = header.rank == 0 and not is_tax_flag(self._section.headers[position], cells)
        return is_clear or (
            any(map(is_amount, cells)) and not is_tax_flag(self._section.headers[position], cells)
        )

    def _drawbacks(self, header: PriceHeader) -> tuple[bool, bool]:
        is_foreign = any(not is_sign_of(self._currency, sign) for sign in header.currencies)
        return is_foreign, bool(header.tax and header.tax.is_included)

    def _no_price(self, offers: dict[int, PriceHeader]) -> list[int]:
        unsure = [position for position, header in offers.items() if _rank(header) < COST]
        self._has_prices = bool(unsure)
        if unsure:
            message = _("It is not clear whether “%(header)s” is the selling price.")
            self._doubts.append(message % {"header": self._section.name_of(unsure[0])})
        elif offers:
            message = _("“%(header)s” is a cost, and no column holds a selling price.")
            self._doubts.append(message % {"header": self._section.name_of(min(offers))})
        return []

    def _doubt_dates(self) -> None:
        for position in self._free():
            if re.fullmatch(r"\d{4}-\d\d-\d\d", text := self._section.headers[position]) and any(
                is_amount(cell) and not isinstance(cell, Date) for cell in self._samples[position]
            ):
                message = _(
                    "The header “%(header)s” is a date. If it was typed as a quantity break, type it again as text."
                )
                self._doubts.append(message % {"header": text})

    def _doubt_line_totals(self) -> None:
        """Beside a quantity, an “Amount” is the total of an order line, unless codes repeat with their breaks."""
        at = {role: position for position, role in self._roles.items()}
        if PRICE.name in self._given or not {CODE.name, PRICE.name, MIN_QUANTITY.name} <= set(at):
            return
        price, quantity = (self._section.headers[at[column.name]] for column in (PRICE, MIN_QUANTITY))
        codes = self._samples[at[CODE.name]]
        if (
            re.fullmatch(r"(?:amount|importo)(?:eur)?", folded(price))
            and MIN_QUANTITY.ranks.get(folded(quantity))
            and len(set(codes)) == len(codes)
            and any(cell_text(cell) != "1" for cell in self._samples[at[MIN_QUANTITY.name]])
        ):
            self._doubts.append(
                _("“%(header)s” may be the total for the whole quantity.") % {"header": price}
            )

    def _unit(self) -> list[int]:
        """SAP heads the currency “Unit”. A column of pairs and pieces is the unit under any header."""
        for position in self._named(UNIT):
            if (cells := self._samples[position]) and all(
                currencies_named(cell_text(cell)) for cell in cells
            ):
                self._roles[position] = CURRENCY.name
        if named := self._named(UNIT):
            return self._one(UNIT, named)
        others = {*self._named(PER), *self._named(columns.PACK_SIZE)}
        for position in self._free():
            packs = [
                read_pack(text) if _IN_WORDS.fullmatch(text) else None
                for text in map(cell_text, self._samples[position])
            ]
            if position not in others and all(packs) and any(pack != ONE_PIECE for pack in packs):
                return [position]
        return []

    def _article(self) -> list[int]:
        """A second column of codes, unless it holds names, line numbers or a supplier's codes."""
        if CODE.name not in self._roles.values():
            return []
        own = [each for each in self._named(ARTICLE) if folded(self._section.headers[each]) != ARTICLE.name]
        fit = own or [
            position
            for position in self._free()
            if _are_article_numbers([cell_text(cell) for cell in self._samples[position]])
            and not self._count_codes(position) * 2 > len(self._samples[position])
            and not _NAMES_A_SUPPLIER.search(plain(self._section.headers[position]))
        ]
        named = named_positions(self._section, ARTICLE, fit) or named_positions(self._section, CODE, fit)
        return named if len(named) == 1 else []


def named_positions(section: Section, column: Column, among: list[int]) -> list[int]:
    """The columns whose headers name it best. An ERP's path, such as `Items/Min. quantity`, counts by its end."""
    for spelled in (
        section.headers,
        [text.rpartition("/")[2] if len(text) > 15 else "" for text in section.headers],
    ):
        cells: list[Cell] = [text if position in among else "" for position, text in enumerate(spelled)]
        if found := match_headers(cells, [column]).get(column.name):
            return [header.position for header in found]
    return []


def clash(section: Section, column: Column, first: int, second: int) -> str:
    message = _("Either “%(first)s” or “%(second)s” could be the column “%(role)s”.")
    return message % {
        "first": section.name_of(first),
        "second": section.name_of(second),
        "role": column.label,
    }


def positions_by_role(roles: Roles) -> dict[str, list[int]]:
    positions = defaultdict(list)
    for position, role in enumerate(roles):
        positions[role].append(position)
    return dict(positions)


def is_tax_flag(header: str, cells: list[Cell]) -> bool:
    """A column such as “Price includes VAT” that holds yes or no."""
    answers = {folded(cell_text(cell)) for cell in cells}
    is_worded = not answers <= {"0", "1"} or "include" in plain(header)
    return bool(read_price_header(header).tax and answers and is_worded) and answers <= {
        *columns.YES,
        *columns.NO,
    }


def _rank(header: PriceHeader) -> int:
    return COST if header.rank is None else header.rank


def _preference(header: PriceHeader) -> tuple[bool, int, bool, bool]:
    """Of two prices, the one that is current, clearly named, for one piece and said to be without tax."""
    is_past = bool(header.year and header.year < datetime.date.today().year)
    return is_past, min(_rank(header), LAST_RESORT), header.pack not in (None, ONE_PIECE), not header.tax


def _are_breaks(headers: list[PriceHeader]) -> bool:
    """`Price 1, Price 2, Price 3` are an ERP's price levels, and a lone `Price 100` may be for 100 pieces."""
    quantities = [header.quantity for header in headers if header.quantity]
    if any(not each.is_bare for each in quantities):
        return True
    counts = [each.first for each in quantities]
    are_levels = counts == list(range(min(counts, default=0), min(counts, default=0) + len(counts)))
    return len(counts) > 1 and (not are_levels or all(each.unit for each in quantities))


def _are_article_numbers(texts: list[str]) -> bool:
    distinct = {text for text in texts if text.strip("-–")}
    is_numbering = all(text.isdigit() and len(text) < 4 and text[0] != "0" for text in distinct)
    like_numbers = sum(bool(re.search(r"\d", text)) and text.count(" ") < 2 for text in distinct)
    return not is_numbering and 2 * like_numbers > len(distinct)
