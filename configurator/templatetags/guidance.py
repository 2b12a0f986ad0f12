"""Where to go when no part fits, for the pages that find none."""

from django import template

from configurator.guidance import ways_on

register = template.Library()
register.filter("ways_on", ways_on.ways_on)
register.filter("ways_on_for_system", ways_on.ways_on_for_system)
