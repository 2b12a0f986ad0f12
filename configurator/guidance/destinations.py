"""Where a visitor can be sent: the wizard of a family, or a tool."""

from calculations.application import Application
from catalog.snapshot import Catalogue
from configurator.families import FAMILIES
from configurator.families.base import Family
from configurator.pages.offer import families_on_offer, tools_on_offer
from configurator.parts import links
from configurator.systems.system import SYSTEM
from configurator.systems.uniline import UNILINE

DESTINATIONS: dict[str, Family] = {**FAMILIES, SYSTEM.kind: SYSTEM, UNILINE.kind: UNILINE}


def kinds_on_offer(catalogue: Catalogue) -> set[str]:
    """A tool's route is named after its kind."""
    families, tools = families_on_offer(catalogue), tools_on_offer(catalogue)
    return {family.kind for family in families} | {tool.url_name for tool in tools}


def url_of(application: Application, page: str = "results") -> str:
    """`page` is that of a wizard. A tool has only one."""
    if application.kind in FAMILIES:
        return links.page_url(page, application)
    return links.tool_url(DESTINATIONS[application.kind], application)
