"""Filters for the templates that show an envelope."""

from urllib.parse import urlsplit

from django import template
from django.urls import reverse

from configurator.drawings.envelope_svg import draw
from configurator.parts.listing import Listing

register = template.Library()
register.filter("drawing", draw)


@register.filter
def dxf_url(listing: Listing) -> str:
    return f"{reverse('envelope_dxf')}?{urlsplit(listing.url).query}"
