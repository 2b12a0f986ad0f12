"""Rollon's Precision System and Rosa's TV tables as engineering records."""

from catalog.families.axis.catalogue import AxisCatalogue

__all__ = ["AxisCatalogue"]
