"""The wizard's state is its URL: canonical units, a decimal point, and nothing that equals a default."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from calculations.application import Application
from calculations.assessment import Part
from configurator.display.quantities import plain
from configurator.families import FAMILIES
from configurator.families.base import Family
from configurator.parts.carried import carried

OPTION_PREFIX = "option."
Parameters = Iterable[tuple[str, str]]


@lru_cache(maxsize=16)  # one page links to its application many times
def application_parameters(
    application: Application, family: Family | None = None
) -> tuple[tuple[str, str], ...]:
    values = (family or FAMILIES[application.kind]).values(application)
    return tuple((name, _text(value)) for name, value in values.items())


def _text(value: Any) -> str:
    if value is True:
        return "1"
    return value if isinstance(value, str) else plain(value)


def part_parameters(code: str, options: Mapping[str, Any]) -> list[tuple[str, str]]:
    return [("code", code), *((OPTION_PREFIX + name, str(value)) for name, value in options.items())]


def read_options(query: Mapping[str, Any]) -> dict[str, str]:
    return {name.removeprefix(OPTION_PREFIX): query[name] for name in query if name.startswith(OPTION_PREFIX)}


def page_url(page: str, application: Application, extra: Parameters = ()) -> str:
    """`page` is a step's slug, `results`, `compare`, `part` or `report`."""
    query = urlencode(
        [*extra, *application_parameters(application), *(carried() if page != "report" else ())]
    )
    return f"{reverse('wizard', args=[application.kind, page])}?{query}"


def part_url(part: Part, application: Application | None = None, page: str = "part") -> str:
    parameters = part_parameters(part.code, part.options)
    return (
        page_url(page, application, parameters)
        if application
        else f"{reverse('part')}?{urlencode([*parameters, *carried()])}"
    )


def tool_url(family: Family, application: Application) -> str:
    """A tool has one page, whose route is named after its kind."""
    return f"{reverse(family.kind)}?{urlencode(application_parameters(application, family))}"


def picture_url(part: Part) -> str:
    return f"{_picture_path()}?{urlencode(part_parameters(part.code, part.options))}"


@cache  # a list has forty pictures
def _picture_path() -> str:
    return reverse("picture_file")
