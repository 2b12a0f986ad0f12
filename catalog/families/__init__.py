"""Each family's rows as engineering records, with its order codes and bills of materials."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from catalog.families.base import FamilyCatalogue

KINDS = [kind for kind in ("telescopic", "axis", "stage", "curved") if find_spec(f"{__name__}.{kind}")]
FAMILIES: tuple[type[FamilyCatalogue[Any, Any]], ...] = tuple(
    getattr(import_module(f"{__name__}.{kind}"), f"{kind.title()}Catalogue") for kind in KINDS
)
