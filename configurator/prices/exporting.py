"""The price list as a table that imports again. Its headers are the same in every language."""

from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.policy import COUPLING_CLASSES_NM
from catalog.codes.common import CodeError, without_suggestions
from catalog.families.axis import drives
from catalog.snapshot import Catalogue
from configurator.display.text import Text
from configurator.intake.exports import Value
from configurator.prices.columns import CODE, CURRENCY, DESCRIPTION, LEAD_TIME, MIN_QUANTITY, PRICE
from configurator.prices.entries import entries_of
from configurator.prices.models import Article, Price
from configurator.prices.money import as_listed

HEADER = tuple(column.name for column in (CODE, PRICE, CURRENCY, MIN_QUANTITY, LEAD_TIME))
ARTICLE_HEADER = "our_article_number"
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


def current_table(currency: str) -> tuple[tuple[str, ...], Iterator[tuple[Value, ...]]]:
    """With a last column for the seller's article numbers, if there are any."""
    if not (articles := Article.numbers_by_code()):
        return HEADER, current_rows(currency)
    return (*HEADER, ARTICLE_HEADER), ((*row, articles.get(str(row[0]))) for row in current_rows(currency))


def blank_rows(catalogue: Catalogue, currency: str) -> list[tuple[Value, ...]]:
    pieces = {
        piece.code: piece.description
        for family in catalogue.families.values()
        for part in family.parts
        for piece in family.bill_of_materials(part, None)
    }
    known = _drive_descriptions(catalogue)
    with without_suggestions():
        return [
            (
                code,
                None,
                currency,
                1,
                None,
                known.get(code) or _description(catalogue, code, kind, pieces.get(code)),
            )
            for code, kind in entries_of(catalogue).kinds.items()
        ]


def _drive_descriptions(catalogue: Catalogue) -> dict[str, str]:
    """A braked motor is two lines of a quotation, so a brake priced with its motor would charge that twice."""
    found = {drives.KIT_ON_REQUEST: _("One adapter kit for a motor that no listed kit fits")}
    for rating_nm in COUPLING_CLASSES_NM:
        words = _("One backlash-free coupling, rated for at least %(torque)d N·m")
        found[drives.coupling_code(rating_nm)] = words % {"torque": rating_nm}
    for code, motor in catalogue.motors.items():
        words = _("One motor without brake, amplifier or cables: %(description)s")
        found[code] = words % {"description": drives.describe_motor(motor)}
        found[drives.brake_code(motor)] = _("Surcharge for the brake, on top of the price of %(code)s") % {
            "code": code
        }
    return found


def _description(catalogue: Catalogue, code: str, kind: str, piece: str | None) -> Text:
    """Says what one price buys. A cage priced as a whole would otherwise be charged for each roller."""
    if entries_of(catalogue).is_priced_by_length(code):
        return _("For each metre of length")
    if piece:
        return _("One piece: %(description)s") % {"description": piece}
    try:
        catalogue.find(code)
    except CodeError:
        return (ADDITIONS if "+" in code else OTHER_ENTRIES).get(kind, ONE_PIECE)
    return ONE_PIECE
