"""Columns that give no figure, but say whether a row counts and how: those of an ERP's export, and notes."""

import datetime
import re
from contextlib import suppress
from decimal import Decimal

from django.utils.translation import gettext as _

from configurator.intake.cells import Number, cell_text
from configurator.intake.headers import folded, plain
from configurator.intake.tables import Row, Table
from configurator.prices import columns
from configurator.prices.layouts import Layout
from configurator.prices.price_choice import is_tax_flag
from configurator.prices.price_headers import COST, read_price_header
from configurator.prices.table_columns import named_positions
from configurator.prices.tax_words import Tax
from configurator.prices.terms import NO_TERMS, Terms, joined, read_terms

_FOR_BUYING = re.compile(r"buying|purchas|\bcost|acquist|compra|custos?\b")
_FOR_WORDS = re.compile(
    r"not[aei]|remark|comm?ent|descri|obs|osserv|name|nome|denomin|design|product|prod[ou]|info|list|tabela|^$"
)
_MAY_SAY_TERMS = re.compile(
    r"(?i)\b(?:pairs?|coppi[ae]|paio|par|pares|vat|iva|tax|ivat\w|pack|box|bag|conf\w*|busta|scatola|caixa|embalagem|saco"
    r"|pcs|pz|pieces|pezzi|peças|(?:per|por|al|x) (?:\d|set|kit|cento|conjunto|piece|pezzo|peça))|/ ?10"
)
_EVERYONE = ("all", "tutti", "todos")


class SideColumns:
    def __init__(self, layout: Layout, table: Table) -> None:
        section, self._table = layout.section, table
        found = {each.name: named_positions(section, each, layout.unread) for each in columns.SIDE_COLUMNS}
        self._names = {name: str(places[0]) for name, places in found.items() if places}
        filled = {str(place): cells for place in layout.unread if (cells := self._texts_under(str(place)))}
        self._flags = [
            name for name, cells in filled.items() if is_tax_flag(section.headers[int(name)], list(cells))
        ]
        ranks = {name: read_price_header(section.headers[int(name)]).rank for name in filled}
        self.cost_name = next((name for name, rank in ranks.items() if rank == COST), "")
        self._notes = [
            name
            for name, cells in filled.items()
            if _FOR_WORDS.search(plain(section.headers[int(name)])) and any(map(_MAY_SAY_TERMS.search, cells))
        ]
        # A column of customers tells rows apart only if some have none.
        if "customer" in self._names and all(self._text(row, "customer") for row in table.rows):
            del self._names["customer"]
        if any(
            re.fullmatch(r"\d+[.,]\d+", text) for text in filled.get(self._names.get("price_list", ""), ())
        ):
            del self._names["price_list"]  # this "Listino" holds prices
        used = {*self._names.values(), *self._flags}
        self.ignored_headers = [
            text for place in layout.unread if (text := section.headers[place]) and str(place) not in used
        ]
        self.has_any = bool(self._notes or self._flags or set(self._names) - {columns.DESCRIPTION.name})
        ends = filled.get(self._names.get("valid_to", ""), ())
        self._past = {text for text in ends if _is_past(text)}
        # A list that has run out as a whole was chosen on purpose.
        if self._past and all(row.text(self._names["valid_to"]) in self._past for row in table.rows):
            self._past = set()

    def _texts_under(self, name: str) -> set[str]:
        return {cell_text(cell) for row in self._table.rows if (cell := row.cells.get(name))}

    def _text(self, row: Row, column: str) -> str:
        return row.text(self._names.get(column, ""))

    def description(self, row: Row) -> str:
        return self._text(row, columns.DESCRIPTION.name)

    def reason_to_leave_out(self, row: Row) -> str:
        if (
            _FOR_BUYING.search(plain(self._text(row, "price_list")))
            or folded(self._text(row, "selling")) in columns.NO
        ):
            return _("Left out as buying prices: %(list)s.")
        if folded(self._text(row, "customer")) not in ("", *_EVERYONE):
            return _("Left out as the prices of one customer: %(list)s.")
        if self._text(row, "valid_to") in self._past:
            return _("Left out as no longer valid: %(list)s.")
        return ""

    def terms(self, row: Row) -> Terms:
        found = [
            read_terms(text, True) for name in self._notes if _MAY_SAY_TERMS.search(text := row.text(name))
        ]
        terms = joined(found) if found else NO_TERMS
        return terms if terms.speaks_of_packs else NO_TERMS._replace(tax=terms.tax)

    def tax(self, row: Row) -> tuple[Tax | None, Decimal | None]:
        """Whether the price includes tax, and the rate, as in “Price includes VAT: yes” or “22% incl.”."""
        tax = None
        for name in self._flags:
            if (answer := folded(row.text(name))) and (
                said := read_price_header(self._table.headers[name].text).tax
            ):
                tax = said._replace(is_included=said.is_included == (answer in columns.YES))
        cell = row.cells.get(self._names.get("tax", ""), "")
        if isinstance(cell, Number):
            return tax, cell.value * 100 if cell.unit == "%" or cell.value < 1 else cell.value
        if re.search(r"\b(?:inc|incl\w*|compres\w)\b", text := plain(cell)):
            tax = Tax(not re.search(r"\b(?:not|non|nao)\b", text))
        rate = re.search(r"(?<![\d.,])\d{1,2}(?:[.,]\d{1,2})?(?= ?%|$)", text)
        return tax, Decimal(rate[0].replace(",", ".")) if rate else None


def _is_past(text: str) -> bool:
    """Only if it is past whether the day or the month comes first."""
    days = []
    for pattern in ("%Y-%m-%d", "%d-%m-%Y", "%m-%d-%Y"):
        with suppress(ValueError):
            days.append(datetime.datetime.strptime(re.sub(r"[./]", "-", text.split()[0]), pattern).date())
    return bool(days) and max(days) < datetime.date.today()
