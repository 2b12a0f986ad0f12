"""The families and tools that the seller has not hidden."""

from catalog.snapshot import Catalogue
from configurator.families import FAMILIES
from configurator.families.base import Family, Tool


def families_on_offer(catalogue: Catalogue) -> list[Family]:
    return [family for family in FAMILIES.values() if catalogue.families[family.kind].parts]


def tools_on_offer(catalogue: Catalogue) -> list[Tool]:
    makers = {"", *(series.maker_id for series in catalogue.series.values())}
    return [tool for family in families_on_offer(catalogue) for tool in family.tools if tool.maker in makers]
