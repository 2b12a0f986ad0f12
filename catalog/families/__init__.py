"""Each family's rows as engineering records, with its order codes and bills of materials."""

from typing import Any

from catalog.families.axis import AxisCatalogue
from catalog.families.base import FamilyCatalogue
from catalog.families.curved import CurvedCatalogue
from catalog.families.stage import StageCatalogue
from catalog.families.telescopic import TelescopicCatalogue

FAMILIES: tuple[type[FamilyCatalogue[Any, Any]], ...] = (
    TelescopicCatalogue,
    AxisCatalogue,
    StageCatalogue,
    CurvedCatalogue,
)
