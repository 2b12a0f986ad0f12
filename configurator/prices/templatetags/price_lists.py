from decimal import Decimal

from django import template

from configurator.display.quantities import NBSP, NO_FIGURE, money, number
from configurator.prices.models import PRICE_DIGITS
from configurator.prices.money import to_cents

register = template.Library()


@register.filter
def entry_price(price: Decimal | None, currency: str) -> str:
    """An entry may be finer than a cent, and must not be shown rounded."""
    if price is None:
        return NO_FIGURE
    if price == to_cents(price):
        return money(price, currency)
    return f"{number(float(price), PRICE_DIGITS)}{NBSP}{currency}"


@register.filter
def signed_percent(percent: Decimal | None) -> str:
    if not percent:
        return ""
    sign = "+" if percent > 0 else ""
    return f"{sign}{number(float(percent), 2)}{NBSP}%"


@register.simple_tag(takes_context=True)
def page_link(context: template.RequestContext, parameter: str, page: int) -> str:
    """A page has several tables, each with its own parameter, which is also the id of its section."""
    query = context.request.GET.copy()
    query[parameter] = str(page)
    return f"?{query.urlencode()}#{parameter}"
