"""Screw-driven axes and tables as engineering records."""

from catalog.families.axis.catalogue import AxisCatalogue

__all__ = ["AxisCatalogue"]
