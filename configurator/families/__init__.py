"""Each family's inputs, words, sketch and charts."""

from configurator.families.base import Family
from configurator.families.telescopic import TELESCOPIC

FAMILIES: dict[str, Family] = {family.kind: family for family in (TELESCOPIC,)}
