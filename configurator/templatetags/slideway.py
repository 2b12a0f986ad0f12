"""Filters and tags, available in every template."""

import json
from base64 import b64encode

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext

from catalog.names import without_maker
from configurator.charts.chart import Chart
from configurator.charts.plotly import plotly_figure
from configurator.charts.svg import chart_svg
from configurator.display import quantities
from configurator.display.sources import cited
from configurator.display.text import Text
from configurator.display.unit_systems import active_system
from configurator.display.wording import STATUS_LABELS
from configurator.pages.questions import QUESTIONS

register = template.Library()
register.filter("number", quantities.number)
register.filter("quantity", quantities.quantity)
register.filter("money", quantities.money)
register.filter("local_decimals", quantities.local_decimals)
register.filter("cited", cited)
register.filter("chart_svg", chart_svg)
register.filter("without_maker", lambda name, maker: without_maker(maker, str(name)))
register.filter("question", lambda reason: QUESTIONS.get(reason))
register.simple_tag(active_system, name="unit_system")

# Colour and glyph. The colours repeat those of base.css, because a PDF's inline SVG cannot read CSS.
STATUS_ICONS = {
    "pass": ("#17703f", "M4.6 8.3l2.3 2.3 4.5-4.9"),
    "review": ("#8f5500", "M8 4.2v4.6M8 11.6v.1"),
    "fail": ("#b3261e", "M5.3 5.3l5.4 5.4M10.7 5.3l-5.4 5.4"),
    "not_rated": ("#5b6675", "M5 8h6"),
}


@register.simple_tag
def status(value: str, label: Text = "") -> SafeString:
    """A word and an icon, never colour alone."""
    return format_html(
        '<span class="status {}"><svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">'
        '<circle cx="8" cy="8" r="8" fill="{}"/><path d="{}" fill="none" stroke="#fff" stroke-width="1.8" '
        'stroke-linecap="round" stroke-linejoin="round"/></svg>{}</span>',
        value,
        *STATUS_ICONS[value],
        label or STATUS_LABELS[value],
    )


@register.filter
def translated(text: str) -> str:
    """For the catalogue's own texts, such as a series' summary. gettext("") would be the catalogue header."""
    return gettext(text) if text else ""


@register.filter
def svg_url(svg: str) -> str:
    """For an <img>, which keeps stored text out of a page's markup, and which a PDF reads only once."""
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


@register.filter
def chart_json(chart: Chart) -> str:
    return json.dumps(plotly_figure(chart), separators=(",", ":"), allow_nan=False)
