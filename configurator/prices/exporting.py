"""The price list as a table that imports again. Its headers are the same in every language."""

from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.codes.common import CodeError, without_suggestions
from catalog.snapshot import Catalogue
from configurator.display.text import Text
from configurator.intake.exports import Value
from configurator.prices.columns import CODE, CURRENCY, DESCRIPTION, LEAD_TIME, MIN_QUANTITY, PRICE
from configurator.prices.entries import entries_of, is_per_metre
from configurator.prices.models import Price
from configurator.prices.money import as_listed

HEADER = tuple(column.name for column in (CODE, PRICE, CURRENCY, MIN_QUANTITY, LEAD_TIME))
BLANK_HEADER = (*HEADER, DESCRIPTION.name)
ONE_PIECE = gettext_lazy("One piece")
SURCHARGE = gettext_lazy("Surcharge for the option, on each piece")
ADDITIONS = {
    **dict.fromkeys(("telescopic", "axis", "stage"), SURCHARGE),
    "curved": gettext_lazy("One block or joint rail, an option on one block, or one metal cap (GC)"),
}
OTHER_ENTRIES = {
    "axis": gettext_lazy("One accessory, or one axis before its price for each metre is added"),
    "stage": gettext_lazy("One element of a cage, or one rail, end piece or screw"),
}


def current_rows(currency: str) -> Iterator[tuple[Value, ...]]:
    """Leaves out sample prices, which would count as real if the file were imported again."""
    prices = Price.objects.filter(is_sample=False, currency=currency).order_by("code", "min_quantity")
    for code, price, *rest in prices.values_list(*HEADER).iterator():
        yield code, as_listed(price), *rest


def blank_rows(catalogue: Catalogue, currency: str) -> list[tuple[Value, ...]]:
    pieces = {
        piece.code: piece.description
        for family in catalogue.families.values()
        for part in family.parts
        for piece in family.bill_of_materials(part, None)
    }
    with without_suggestions():
        return [
            (code, None, currency, 1, None, _description(catalogue, code, kind, pieces.get(code)))
            for code, kind in entries_of(catalogue).kinds.items()
        ]


def _description(catalogue: Catalogue, code: str, kind: str, piece: str | None) -> Text:
    """Says what one price buys. A cage priced as a whole would otherwise be charged for each roller."""
    if is_per_metre(code):
        return _("For each metre of length")
    if piece:
        return _("One piece: %(description)s") % {"description": piece}
    try:
        catalogue.find(code)
    except CodeError:
        return (ADDITIONS if "+" in code else OTHER_ENTRIES).get(kind, ONE_PIECE)
    return ONE_PIECE
