"""The cells of one table of prices: a price, a quantity, a lead time."""

import re
from decimal import Decimal

from django.utils.translation import gettext as _

from configurator.display.quantities import number
from configurator.intake.cells import (
    LONGEST_NUMBER,
    Cell,
    CellError,
    Date,
    ErrorValue,
    Number,
    cell_text,
    refuse_accidents,
)
from configurator.intake.headers import folded, names, plain
from configurator.intake.limits import shortened
from configurator.intake.packs import Counted, Pack, read_pack
from configurator.intake.tables import Row, Table
from configurator.prices.breaks import BREAK, HIGHEST_BREAK, BreakText, break_in
from configurator.prices.lead_times import LONGEST_LEAD_TIME_DAYS, UNKNOWN_WORDS, lead_time_days
from configurator.prices.money import HIGHEST_PRICE
from configurator.prices.price_file import ON_REQUEST

ON_REQUEST_WORDS = set(
    map(
        folded,
        names(
            f"{ON_REQUEST}, upon request, by request, on application, on demand, on enquiry, on inquiry, POA, POR, RFQ, "
            "ask, call, call us, call for, contact us, contact sales, ask for, quote, on quote, enquire, inquire, "
            "request, tba, tbc, tbd, n/a, not available, none, discontinued, obsolete, sold out, esaurito, esgotado, "
            "a richiesta, su richiesta, a preventivo, su preventivo, da definire, da quotare, chiedere, n.d., n.q., "
            "non disponibile, fuori produzione, fuori listino, obsoleto, "
            "sob consulta, s/ consulta, s/c, a pedido, sob pedido, consultar, a consultar, consulte, consulte-nos, "
            "a combinar, sob orçamento, não disponível, indisponível, descontinuado"
        ),
    )
)
_PRICE_WORDS = re.compile(r"(?i)\b(?:prices?|pricing|prezz[oi]|pre[cç]os?|valor|please)\b")
_NO_FIGURE = re.compile(r"(?:[€$£] ?)?(?:[-–—]+|/+|\?+)(?: ?[€$£])?")
_OPENS_TERMS = re.compile(r"[/+A-Za-z]")
_WITH_TERMS = re.compile(
    r"(?i)(\D{0,5}\d[\d.,'’ ]*?) ?([^\d/+]{0,6}?(?:/(?! ?\d{1,2}$)|\+(?! ?\d+$)|\b(?:per|por|x|iva|vat|inc|exc)).*)"
)


def is_on_request(cell: Cell) -> bool:
    """
    >>> [is_on_request(text) for text in ("Price on request", "n.d.", "-", "Preço sob consulta", "abc")]
    [True, True, True, True, False]
    """
    if isinstance(cell, Number) or cell[-1].isdigit() or len(cell) > LONGEST_NUMBER:
        return False
    return bool(_NO_FIGURE.fullmatch(cell)) or folded(_PRICE_WORDS.sub("", cell)) in ON_REQUEST_WORDS


def is_missing(cell: Cell) -> bool:
    """A look-up that found nothing leaves #N/A."""
    return not cell or (isinstance(cell, str) and cell.upper() in ("#N/A", "#N/D", "#N/DISP"))


def is_price(cell: Cell) -> bool:
    """Whether it should be a number."""
    return type(cell) is Number or not (is_missing(cell) or is_on_request(cell))


def listed_price(table: Table, row: Row, name: str) -> Number:
    """The number, and whatever stands beside it. Raises `CellError`."""
    cell = row.cells[name]
    found = cell if isinstance(cell, Number) else _written_price(table, row, name)
    if not 0 <= found.value <= HIGHEST_PRICE:
        message = _("The price must be from 0 to %(most)s, but is “%(text)s”.")
        raise CellError(message % {"most": number(HIGHEST_PRICE), "text": shortened(cell_text(cell))})
    return found


def _written_price(table: Table, row: Row, name: str) -> Number:
    """As in `410,00 € per 100` or `134,50 + IVA`."""
    text, beside = row.text(name), ""
    if len(text) <= LONGEST_NUMBER and _OPENS_TERMS.search(text) and (match := _WITH_TERMS.fullmatch(text)):
        row, beside = Row(row.number, {name: match[1]}), match[2]
    found = table.number(row, name)
    assert found
    return Number(found.value, f"{found.unit} {beside}") if beside else found


def from_quantity(table: Table, row: Row, name: str) -> BreakText:
    """Raises `CellError`."""
    cell = row.cells.get(name, "")
    if not cell_text(cell).strip("-–"):
        return BreakText(1)
    unit = _unit_in(table.headers[name].text)
    if type(cell) is str and len(cell) <= LONGEST_NUMBER and (match := BREAK.fullmatch(plain(cell))):
        found = break_in(match)
        # A bare 1.000 goes by the file's decimal mark.
        if (not found.is_bare or found.last or match["count"].isdigit()) and found.first <= HIGHEST_BREAK:
            return found._replace(unit=found.unit or unit)
    if isinstance(cell, Date):
        refuse_accidents(cell)
    read = table.number(row, name)
    assert read
    if read.unit:
        unit = read_pack(read.unit)
    is_counted = unit.of in (Counted.PIECE, Counted.PAIR, Counted.SET) if unit else not read.unit
    if read.value % 1 or not 0 <= read.value <= HIGHEST_BREAK or not is_counted:
        message = _("The quantity must be a whole number of pieces up to %(most)s, but is “%(text)s”.")
        raise CellError(message % {"most": number(HIGHEST_BREAK), "text": shortened(str(read))})
    return BreakText(max(1, int(read.value)), unit=unit)


def _unit_in(header: str) -> Pack | None:
    match = re.search(r"[(\[](.+)[)\]]", header)
    return read_pack(match[1] if match else header)


def lead_time(cell: Cell, header: str) -> tuple[int | None, bool]:
    """The days, and whether the cell was understood. Raises `CellError` for a time out of range."""
    if isinstance(cell, Number):
        cell = f"{cell.value.quantize(Decimal('0.01')) if abs(cell.value) < 10**9 else 10**9:f} {cell.unit}".strip()
    if is_missing(cell) or is_on_request(cell) or folded(cell) in UNKNOWN_WORDS:
        return None, True
    if len(cell) > LONGEST_NUMBER or isinstance(cell, Date | ErrorValue):
        return None, False
    if (days := lead_time_days(cell, header)) is not None and not 0 <= days <= LONGEST_LEAD_TIME_DAYS:
        message = _("The lead time must be in whole days or weeks, up to %(most)d days, but is “%(text)s”.")
        raise CellError(message % {"most": LONGEST_LEAD_TIME_DAYS, "text": shortened(cell)})
    return days, days is not None
