from catalog.models import axis, curved, stage, telescopic
from catalog.models.common import ChartPoint, Erratum, LostChart, Maker, Revision, Series

__all__ = [
    "ChartPoint",
    "Erratum",
    "LostChart",
    "Maker",
    "Revision",
    "Series",
    "axis",
    "curved",
    "stage",
    "telescopic",
]
