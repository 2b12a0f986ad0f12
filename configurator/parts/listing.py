"""A part as the catalogue describes it, and the reference that names it in a form."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext

from calculations.assessment import Assessment, Part
from calculations.tolerances import Tolerance
from catalog.bill_of_materials import BomLine
from catalog.envelope import Envelope
from catalog.families.base import OptionGroup, PartFacts
from catalog.models import Erratum, Series
from catalog.names import with_maker
from catalog.snapshot import Catalogue
from catalog.solids import Model, Outer
from configurator.display.quantities import NO_FIGURE, lengths, named_quantity
from configurator.display.text import Text
from configurator.families import FAMILIES
from configurator.parts import links
from configurator.solids.still import still

CATALOGUE_DIGITS = 6  # enough to print a catalogue figure as the catalogue does


class Figure(NamedTuple):
    name: str
    label: Text
    text: str
    is_estimate: bool = False
    has_erratum: bool = False


class Listing:
    """A part as the catalogue describes it, with no application."""

    assessment: Assessment[Any, Any] | None = None

    def __init__(self, catalogue: Catalogue, part: Any) -> None:
        self.catalogue = catalogue
        self.part = part
        self.series: Series = catalogue.series[part.series]
        self.family = FAMILIES[self.series.kind]
        self.products = catalogue.families[self.series.kind]

    @property
    def reference(self) -> str:
        return part_reference(self.part)

    @property
    def application_query(self) -> str:
        return ""

    @property
    def url(self) -> str:
        return links.part_url(self.part)

    @cached_property
    def ordered_part(self) -> Any:
        """The part with the options that sizing chose, so that it can be ordered without the application."""
        if self.assessment is None:
            return self.part
        return self.products.as_ordered(self.part, self.assessment.application)

    @property
    def set_name(self) -> Text:
        """The name of the unit that is sold, such as “pair”."""
        return self.facts.set_name or self.family.set_name

    @cached_property
    def facts(self) -> PartFacts:
        return self.products.facts(self.ordered_part)

    @property
    def maker(self) -> str:
        return self.series.maker_id

    @property
    def title(self) -> str:
        return self.with_maker(self.facts.designation or gettext(self.series.line))

    @property
    def line_title(self) -> str:
        return self.with_maker(gettext(self.series.line))

    def with_maker(self, name: str) -> str:
        """It marks an own series, so that every list, quotation and drawing that names the part does."""
        title = with_maker(self.maker, name)
        return gettext("%(title)s (seller’s data)") % {"title": title} if self.series.is_own else title

    @cached_property
    def errata(self) -> list[Erratum]:
        return self.catalogue.errata_for(self.facts.base_code, self.series)

    @cached_property
    def bill_of_materials(self) -> list[BomLine]:
        return self.products.bill_of_materials(self.part, self.assessment)

    @cached_property
    def tolerances(self) -> list[Tolerance]:
        return self.products.tolerances(self.part, self.assessment)

    @cached_property
    def envelope(self) -> Envelope | None:
        return self.products.envelope(self.part, self.assessment)

    @cached_property
    def model(self) -> Model | None:
        return self.products.model(self.part, self.assessment)

    @cached_property
    def outer(self) -> Outer | None:
        return self.products.outer(self.part, self.assessment)

    @property
    def outer_size(self) -> Figure:
        label = gettext("Height × width × length")
        if (outer := self.outer) is None:
            return Figure("outer_size", label, NO_FIGURE)
        return Figure(
            "outer_size", label, f"{lengths(outer[:3])} {outer.remark}".strip(), bool(outer.estimates)
        )

    @property
    def headline_figures(self) -> list[Figure]:
        """The three that say most."""
        stroke, mass = (
            [each for each in self.dimensions if each.name == name] for name in ("stroke_mm", "piece_mass_kg")
        )
        return [*stroke, *self.ratings[: 3 - len(stroke) - len(mass)], *mass]

    @property
    def outline_figures(self) -> list[Figure]:
        """What else one looks for first."""
        return [self.outer_size]

    @cached_property
    def picture(self) -> SafeString:
        """Inline SVG, for a PDF."""
        return still(self.model) if self.model else SafeString()

    @property
    def picture_url(self) -> str:
        """It names no application, so that a browser fetches a part's picture only once."""
        return links.picture_url(self.ordered_part) if self.outer else ""

    @cached_property
    def option_groups(self) -> list[OptionGroup]:
        return self.products.option_groups(self.part)

    @property
    def sizes(self) -> dict[str, float | None]:
        facts = self.facts
        sizes = {"length_mm": facts.length_mm, "stroke_mm": facts.stroke_mm, **facts.dimensions}
        return {**sizes, "piece_mass_kg": facts.mass_kg}

    @property
    def dimensions(self) -> list[Figure]:
        return self._printed(self.sizes)

    @property
    def ratings(self) -> list[Figure]:
        return self._printed(self.facts.ratings)

    @property
    def limits(self) -> list[Figure]:
        return self._printed(self.facts.limits)

    def _printed(self, values: Mapping[str, float | None]) -> list[Figure]:
        labels, doubted = self.family.wording.labels, {erratum.field for erratum in self.errata}
        return [
            Figure(
                name,
                labels[name],
                named_quantity(name, value, CATALOGUE_DIGITS),
                has_erratum=name.removeprefix("piece_") in doubted,
            )
            for name, value in values.items()
            if value is not None
        ]


def part_reference(part: Part) -> str:
    """A code with its options as one string, for a form field: `GR9 300|cage=AA`."""
    return "|".join([part.code, *(f"{name}={value}" for name, value in part.options.items())])


def read_reference(reference: str) -> tuple[str, dict[str, str]]:
    code, *options = reference.split("|")
    return code, {name: value for name, _equals, value in (option.partition("=") for option in options)}


def find_listing(catalogue: Catalogue, reference: str) -> Listing:
    """Raises `CodeError`."""
    return Listing(catalogue, catalogue.find(*read_reference(reference))[1])
