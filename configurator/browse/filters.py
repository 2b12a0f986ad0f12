"""What a visitor can ask of a part, and whether its figures meet that."""

from dataclasses import dataclass, fields
from functools import cached_property
from urllib.parse import urlencode

from configurator.browse.materials import FOUND_UNDER
from configurator.browse.shelves import Row
from configurator.display.quantities import plain


@dataclass(frozen=True, kw_only=True)
class Filters:
    """The names are those in a link. Limits include their own value."""

    min_stroke_mm: float | None = None
    max_stroke_mm: float | None = None
    min_load_n: float | None = None
    max_height_mm: float | None = None
    max_width_mm: float | None = None
    material: str = ""

    @cached_property
    def parameters(self) -> list[tuple[str, str]]:
        """Metric, with a decimal point. Empty if nothing is asked."""
        values = ((each.name, getattr(self, each.name)) for each in fields(self))
        return [(name, value if isinstance(value, str) else plain(value)) for name, value in values if value]

    @cached_property
    def query(self) -> str:
        return urlencode(self.parameters)

    def are_met_by(self, row: Row, material: str, load_n: float | None) -> bool | None:
        """For the row in one of its materials. None if only a missing figure keeps it from meeting them."""
        if self.material and material and FOUND_UNDER.get(material, material) != self.material:
            return False
        has_gap = bool(self.material and not material)
        figures = row.figures
        # A row that is cut to length stands for every shorter stroke too.
        max_stroke_mm = None if row.facts.is_cut_to_length else self.max_stroke_mm
        for value, least, most in (
            (row.facts.stroke_mm, self.min_stroke_mm, max_stroke_mm),
            (load_n, self.min_load_n, None),
            (figures.get("height_mm"), None, self.max_height_mm),
            (figures.get("width_mm"), None, self.max_width_mm),
        ):
            if value is None:
                has_gap = has_gap or bool(least or most)
            elif (least and value < least) or (most and value > most):
                return False
        return None if has_gap else True


NO_FILTERS = Filters()
