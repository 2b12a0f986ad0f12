"""The catalogue as frozen records, cached in each process and rebuilt when its revision changes."""

from collections import defaultdict
from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.utils.translation import gettext as _

from calculations.curves import Curve
from catalog.codes.common import CodeError, clean_code, closest_codes
from catalog.families import FAMILIES
from catalog.families.base import FamilyCatalogue
from catalog.models import ChartPoint, Erratum, Revision, Series


class Catalogue:
    def __init__(self) -> None:
        self.series = {series.code: series for series in Series.objects.all()}
        self.errata = list(Erratum.objects.all())
        points = defaultdict(list)
        for key, x, y in ChartPoint.objects.values_list("chart_id", "x", "y"):
            points[key].append((x, y))
        curves = {key: Curve(tuple(chart_points)) for key, chart_points in points.items()}
        self.families = {family.kind: family(self.series, curves) for family in FAMILIES}

    def find(
        self, code: str, options: Mapping[str, Any] | None = None
    ) -> tuple[FamilyCatalogue[Any, Any], Any]:
        """The family and part that an order code names, however it is spaced. Raises `CodeError`."""
        text = clean_code(code)
        for family in self.families.values():
            if family.recognises(text):
                return family, family.find(text, options or {})
        known = (part.code for family in self.families.values() for part in family.parts)
        raise CodeError(_("No catalogue has a part “%(code)s”.") % {"code": text}, closest_codes(text, known))

    def errata_for(self, base_code: str) -> list[Erratum]:
        """A pattern cannot hold a space, so `?` stands for one."""
        return [
            erratum
            for erratum in self.errata
            if any(fnmatchcase(base_code, pattern) for pattern in erratum.applies_to.split())
        ]


def current_catalogue() -> Catalogue:
    """One small query, unless the catalogue has changed since the last call."""
    token = Revision.current(Revision.CATALOGUE)
    if token is None:
        raise ImproperlyConfigured("The catalogue is not loaded: run `slideway load_catalogue`.")
    return _catalogue_at(token)


@lru_cache(maxsize=1)
def _catalogue_at(token: str) -> Catalogue:
    return Catalogue()
