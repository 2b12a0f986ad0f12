"""Precision rails, blocks and tables as engineering records."""

from catalog.families.stage.catalogue import StageCatalogue

__all__ = ["StageCatalogue"]
