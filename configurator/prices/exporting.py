"""The price list as a table that imports again. Its headers are the same in every language."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalog.codes.common import CodeError, without_suggestions
from catalog.snapshot import Catalogue
from configurator.families import FAMILIES
from configurator.intake.exports import Value
from configurator.prices.columns import CODE, CURRENCY, DESCRIPTION, LEAD_TIME, MIN_QUANTITY, PRICE
from configurator.prices.entries import entries_of
from configurator.prices.models import Price
from configurator.prices.money import as_listed

HEADER = tuple(column.name for column in (CODE, PRICE, CURRENCY, MIN_QUANTITY, LEAD_TIME))
BLANK_HEADER = (*HEADER, DESCRIPTION.name)


def current_rows(currency: str) -> Iterator[tuple[Value, ...]]:
    """Never the samples: importing them would pass them off as real."""
    prices = Price.objects.filter(is_sample=False, currency=currency).order_by("code", "min_quantity")
    for code, price, *rest in prices.values_list(*HEADER).iterator():
        yield code, as_listed(price), *rest


def blank_rows(catalogue: Catalogue, currency: str) -> list[tuple[Value, ...]]:
    with without_suggestions():
        return [
            (code, None, currency, 1, None, _description(catalogue, code, kind))
            for code, kind in entries_of(catalogue).kinds.items()
        ]


def _description(catalogue: Catalogue, code: str, kind: str) -> str:
    try:
        series = catalogue.series[catalogue.find(code)[1].series]
    except CodeError:
        return _("%(family)s: surcharge, accessory, or price by length or element") % {
            "family": FAMILIES[kind].title
        }
    return _("%(maker)s %(line)s, one piece") % {"maker": series.maker_id, "line": series.line}
