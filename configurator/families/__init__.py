"""Each family's inputs, words, sketch and charts."""

from configurator.families.axis import AXIS
from configurator.families.base import Family
from configurator.families.curved import CURVED
from configurator.families.stage import STAGE
from configurator.families.telescopic import TELESCOPIC

FAMILIES: dict[str, Family] = {family.kind: family for family in (TELESCOPIC, AXIS, STAGE, CURVED)}
