from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from configurator.display.quantities import quantity
from configurator.sales.falling_loads import falling_loads
from configurator.sales.mail import stuck_mail
from configurator.sales.models import Quotation

register = template.Library()
register.simple_tag(falling_loads)


@register.filter
def percent(value: Decimal) -> str:
    return quantity(float(value), "%", digits=5)


@register.filter
def item(values: Sequence[Any], index: int) -> Any:
    return values[index] if values else None


@register.simple_tag
def state(quotation: Quotation) -> SafeString:
    return format_html('<span class="state {}">{}</span>', quotation.state.value, quotation.state.label)


@register.simple_tag
def stuck_mail_count() -> int:
    return stuck_mail().count()
