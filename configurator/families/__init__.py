"""Each family's inputs, words, sketch and charts."""

from importlib import import_module

from catalog.families import KINDS
from configurator.families.base import Family

FAMILIES: dict[str, Family] = {
    kind: getattr(import_module(f"{__name__}.{kind}"), kind.upper()) for kind in KINDS
}
