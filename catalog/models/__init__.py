from catalog.models.common import ChartPoint, Erratum, LostChart, Maker, Revision, Series
from catalog.models.telescopic import TelescopicOption, TelescopicRail, TelescopicSize

__all__ = [
    "ChartPoint",
    "Erratum",
    "LostChart",
    "Maker",
    "Revision",
    "Series",
    "TelescopicOption",
    "TelescopicRail",
    "TelescopicSize",
]
