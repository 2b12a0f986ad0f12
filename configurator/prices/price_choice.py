"""Which of a table's columns hold its selling prices."""

import datetime
import re
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, CellError, Date, cell_text, read_number
from configurator.intake.currencies import is_sign_of
from configurator.intake.headers import folded, plain
from configurator.intake.packs import ONE_PIECE, Counted
from configurator.prices import columns
from configurator.prices.header_rows import is_amount
from configurator.prices.price_headers import COST, UNSURE, PriceHeader, read_price_header
from configurator.prices.sections import Section

Headers = dict[int, PriceHeader]  # by position
_NET, _LIST = ("net", "nett", "netto", "liquido", "imponibile"), ("list", "listino", "tabela")
HIGHEST_LEVEL = 9  # of an ERP's numbered price lists


class PriceChoice(NamedTuple):
    breaks: list[int]
    others: list[int]  # equally good, so more than one is a question
    doubt: str = ""
    has_prices: bool = True


def choose_prices(
    section: Section, free: list[int], samples: list[list[Cell]], currency: str, is_paired: bool
) -> PriceChoice:
    """`is_paired` says that each price has a column of quantities beside it."""
    named = {
        place: header
        for place in free
        if (header := read_price_header(section.headers[place])).rank is not None
    }
    offers = {
        place: header
        for place, header in named.items()
        if _may_hold_prices(section.headers[place], samples[place])
    }
    sure = {place: header for place, header in offers.items() if _rank(header) < UNSURE}
    if is_paired:
        return PriceChoice(list(sure), [])
    plainest = min((_drawbacks(header, currency) for header in sure.values()), default=None)
    sure = {place: header for place, header in sure.items() if _drawbacks(header, currency) == plainest}
    if _are_falling_packs(sure, samples):
        return PriceChoice(list(sure), [])
    counted = [
        header for header in named.values() if header.quantity and _drawbacks(header, currency) == plainest
    ]
    breaks = [place for place, header in sure.items() if header.quantity] if _are_breaks(counted) else []
    others = {
        place: each
        for place, each in sure.items()
        if place not in breaks and (each.is_named or not each.quantity)
    }
    if not breaks and not others:
        return _no_price(section, offers)
    return PriceChoice(breaks, _best(others), _date_as_header(section, free, samples))


def is_tax_flag(header: str, cells: list[Cell]) -> bool:
    """A column such as “Price includes VAT” that holds yes or no."""
    if not cells or not read_price_header(header).tax:
        return False
    answers = {folded(cell_text(cell)) for cell in cells}
    return answers <= {*columns.YES, *columns.NO} and (
        not answers <= {"0", "1"} or "include" in plain(header)
    )


def _may_hold_prices(header: str, cells: list[Cell]) -> bool:
    """ERPNext's “Price List” holds the list's name."""
    if folded(header) in columns.LIST_NAME.ranks:
        return any(is_amount(cell) and not re.match(r"[^\W\d]{4}", cell_text(cell)) for cell in cells)
    is_clear = read_price_header(header).rank == 0 and not read_price_header(header).quantity
    return (is_clear or any(map(is_amount, cells))) and not is_tax_flag(header, cells)


def _rank(header: PriceHeader) -> int:
    return COST if header.rank is None else header.rank


def _drawbacks(header: PriceHeader, currency: str) -> tuple[bool, bool]:
    is_foreign = any(not is_sign_of(currency, sign) for sign in header.currencies)
    return is_foreign, bool(header.tax and header.tax.is_included)


def _best(headers: Headers) -> list[int]:
    """Of several prices, those that are current, clearly named and for one piece."""

    def preference(header: PriceHeader) -> tuple[bool, int, bool]:
        is_past = bool(header.year and header.year < datetime.date.today().year)
        return is_past, _rank(header), header.pack not in (None, ONE_PIECE)

    least = min(map(preference, headers.values()), default=None)
    best = {place: header for place, header in headers.items() if preference(header) == least}
    if any(header.name in _NET for header in best.values()):
        best |= {place: header for place, header in headers.items() if header.name in _LIST}
    # "Price" beside "Price excl. VAT" is the same price with tax.
    untaxed = {header.name for header in best.values() if header.tax}
    return [place for place, header in best.items() if header.tax or header.name not in untaxed]


def _are_breaks(headers: list[PriceHeader]) -> bool:
    """`Price 1, Price 2, Price 3` are an ERP's levels, `Listino 27` is a year, and a lone `Price 100` may be a pack."""
    quantities = [header.quantity for header in headers if header.quantity]
    if any(not each.is_bare for each in quantities):
        return True
    if len(quantities) < 2:
        return False
    counts = [each.first for each in quantities]
    if all(each.unit or each.last for each in quantities):
        return True
    if not any(header.is_named for header in headers):
        return any(after != before + 1 for before, after in pairwise(counts))
    high = [count for count in counts if count > HIGHEST_LEVEL]
    return bool(high) and all(count % 5 == 0 or count % 12 == 0 for count in high)


def _are_falling_packs(headers: Headers, samples: list[list[Cell]]) -> bool:
    """`Price for 10` beside a dearer `Price for 1` is a break, and not the price of all ten."""
    packs = {place: header.pack or ONE_PIECE for place, header in headers.items() if not header.quantity}
    if (
        len({*packs.values()}) != len(headers)
        or len(packs) < 2
        or any(each.of is not Counted.PIECE for each in packs.values())
    ):
        return False
    with suppress(CellError, IndexError):
        firsts = [
            read_number(samples[place][0], ".").value
            for place in sorted(packs, key=lambda at: packs[at].count)
        ]
        return firsts == sorted(firsts, reverse=True)
    return False


def _no_price(section: Section, offers: Headers) -> PriceChoice:
    if unsure := [place for place, header in offers.items() if _rank(header) < COST]:
        message = _("It is not clear whether “%(header)s” is the selling price.")
        return PriceChoice([], [], message % {"header": section.name_of(unsure[0])})
    message = _("“%(header)s” is a cost, and no column holds a selling price.")
    return PriceChoice(
        [], [], message % {"header": section.name_of(min(offers))} if offers else "", has_prices=False
    )


def _date_as_header(section: Section, free: list[int], samples: list[list[Cell]]) -> str:
    for place in free:
        has_amounts = any(is_amount(cell) and not isinstance(cell, Date) for cell in samples[place])
        if has_amounts and re.fullmatch(r"\d{4}-\d\d-\d\d", section.headers[place]):
            message = _(
                "The header “%(header)s” is a date. If it was typed as a quantity break, type it again as text."
            )
            return message % {"header": section.headers[place]}
    return ""
