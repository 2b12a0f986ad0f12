"""Curved guides as engineering records."""

from catalog.families.curved.catalogue import CurvedCatalogue

__all__ = ["CurvedCatalogue"]
