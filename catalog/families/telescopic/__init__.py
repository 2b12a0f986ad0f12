from catalog.families.telescopic.catalogue import TelescopicCatalogue

__all__ = ["TelescopicCatalogue"]
