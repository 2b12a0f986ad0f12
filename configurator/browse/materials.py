"""What a part's rails or body are made of."""

import csv
from fnmatch import fnmatchcase
from functools import cache

from django.utils.translation import gettext_lazy as _

from catalog.files import DATA_DIR
from catalog.models import Series
from configurator.display.text import Text

MATERIALS: dict[str, Text] = {
    "steel": _("Steel"),
    "stainless": _("Stainless steel"),
    "aluminium": _("Aluminium"),
    "light_alloy": _("Light alloy"),
    "cast_iron": _("Cast iron"),
}
# A catalogue may say only "light alloy". That is printed as it stands, and found with aluminium.
FOUND_UNDER = {"light_alloy": "aluminium"}
MATERIAL_CHOICES: dict[str, Text] = {
    **{name: label for name, label in MATERIALS.items() if name not in FOUND_UNDER},
    "aluminium": _("Aluminium or light alloy"),
}


def material_in_text(series: Series, code: str) -> str:
    """For a family whose tables have no material: what its catalogue's text states, or else nothing."""
    stated = [] if series.is_own else _stated().get(series.code, [])
    return next((material for pattern, material in stated if fnmatchcase(code, pattern)), "")


@cache
def _stated() -> dict[str, list[tuple[str, str]]]:
    """By series, each pattern of order codes with its material."""
    found: dict[str, list[tuple[str, str]]] = {}
    with (DATA_DIR / "materials.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            found.setdefault(row["series"], []).append((row["applies_to"], row["material"]))
    return found
