"""Filters and tags for the templates that show tolerances and certificates."""

from typing import Any
from urllib.parse import urlencode

from django import template
from django.utils.safestring import SafeString

from configurator.inspection import display
from configurator.inspection.models import Certificate, listed_certificates
from configurator.inspection.plan import inspectable_lines
from configurator.parts import links
from configurator.parts.listing import Listing
from configurator.sales.models import Order
from configurator.templatetags.slideway import status

register = template.Library()
register.filter("inspectable_lines", lambda order: list(inspectable_lines(order)))


@register.simple_tag
def outcome(value: str) -> SafeString:
    return status(*display.OUTCOMES[value])


@register.simple_tag
def tolerances_of(listing: Listing) -> dict[str, Any]:
    """Those of the part first, then those of its mounting."""
    tolerances = sorted(listing.tolerances, key=lambda tolerance: not tolerance.is_inspected)
    rows = [display.ToleranceDisplay(tolerance, listing.family.wording) for tolerance in tolerances]
    return {"rows": rows, "charts": list(display.tolerance_charts(listing)), **display.footnotes(rows)}


@register.filter
def certificates(order: Order) -> list[Certificate]:
    return list(listed_certificates().filter(order=order))


@register.filter
def part_query(listing: Listing) -> str:
    part = listing.ordered_part
    return urlencode(links.part_parameters(part.code, part.options))
