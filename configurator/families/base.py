"""What the pages, PDFs and API need to know of a product family."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import MISSING, asdict, dataclass, field, fields, replace
from functools import cached_property
from typing import Any

from django.utils.safestring import SafeString
from pydantic import TypeAdapter

from calculations.application import Application, PlanPoint
from calculations.motion import Motion
from configurator.charts.chart import Chart
from configurator.display.text import Text
from configurator.display.unit_systems import INCH, active_system
from configurator.display.wording import Wording
from configurator.families.inputs import Input, Section, WizardStep, flatten, nest
from configurator.families.sized_part import SizedPart

Values = Mapping[str, Any]  # an application by dotted input names
COMMON_FIGURE_CHECKS = {
    "static_safety": "static_load",
    "life_km": "life",
    "life_cycles": "life",
    "life_hours": "life",
    "deflection_mm": "deflection",
}


@dataclass(frozen=True)
class Example:
    """An application on the home page. It links to its results, or to one part if it has a `code`."""

    title: Text
    summary: Text
    values: Values
    code: str = ""
    options: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Tool:
    """A further page of a family, such as the system sizer, which the home page links to."""

    title: Text
    summary: Text
    url_name: str
    maker: str = ""  # where it serves one maker's products, and so is hidden with that maker


def _one_motion(method: Any) -> Mapping[str, Motion]:
    return {"": method.motion}


@dataclass(frozen=True, kw_only=True, eq=False)
class Family:
    application_type: type[Application]
    title: Text
    summary: Text
    set_name: Text  # what a quotation line counts
    steps: tuple[WizardStep, ...]
    start: Values  # what the wizard opens with
    inch_start: Values = field(
        default_factory=dict
    )  # in place of those, metric values that are round in inches
    wording: Wording
    columns: tuple[str, ...]  # the figures that results are listed by
    # The check that each figure comes from. If that check is an estimate, the figure is labelled as one.
    figure_checks: Mapping[str, str] = field(default_factory=lambda: COMMON_FIGURE_CHECKS)
    sketch: Callable[[Any, bool], SafeString]  # an application, with or without annotations
    charts: Callable[[SizedPart], Iterable[Chart | None]]
    examples: tuple[Example, ...]
    printed_examples: tuple[Example, ...] = ()  # those of the maker's catalogue, folded away on the home page
    tools: tuple[Tool, ...] = ()
    # A method's moves, by the group that holds their inputs.
    motions: Callable[[Any], Mapping[str, Motion]] = _one_motion
    # The inputs and groups that describe this family's own build. They mean nothing to another family.
    build_inputs: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return self.application_type.kind

    @property
    def opening(self) -> Values:
        """What the wizard opens with in the visitor's units."""
        return {**self.start, **self.inch_start} if active_system() == INCH else self.start

    @property
    def life_figure(self) -> str:
        return "life_cycles" if "life_cycles" in self.columns else "life_km"

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        return tuple(section for step in self.steps for section in step.sections)

    @cached_property
    def defaults(self) -> Values:
        return {
            each.name: each.default for each in fields(self.application_type) if each.default is not MISSING
        }

    @cached_property
    def _adapter(self) -> TypeAdapter[Application]:
        return TypeAdapter(self.application_type)

    def application(self, values: Values) -> Application:
        """Builds the application. A form or schema must already have checked the values' ranges."""
        application: Application = self._adapter.validate_python(nest(values))
        if (centre := application.centre_of_gravity_mm) and "centre_of_gravity_mm.z" not in values:
            return replace(application, centre_of_gravity_mm=PlanPoint(centre.x, centre.y))
        return application

    def stated(self, application: Application) -> Iterator[tuple[Input, Any]]:
        """Each input that has a value, defaults included. The zeros of a repeated row are left out."""
        data = asdict(application)
        values = dict(flatten(data))
        for section in self.sections:
            if section.repeats:
                for index in range(len(data[section.repeats])):
                    yield from (
                        (input, values[input.name]) for input in section.row(index) if values.get(input.name)
                    )
            else:
                yield from ((input, values[input.name]) for input in section.inputs if input.name in values)

    def values(self, application: Application) -> dict[str, Any]:
        """The inputs that differ from their defaults, which are enough to rebuild the application."""
        return {
            input.name: value
            for input, value in self.stated(application)
            if value != self.defaults.get(input.name)
        }
