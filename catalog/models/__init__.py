from catalog.models import axis, curved, stage, telescopic
from catalog.models.common import ChartPoint, Erratum, Hidden, LostChart, Maker, OwnSeries, Revision, Series

__all__ = [
    "ChartPoint",
    "Erratum",
    "Hidden",
    "LostChart",
    "Maker",
    "OwnSeries",
    "Revision",
    "Series",
    "axis",
    "curved",
    "stage",
    "telescopic",
]
