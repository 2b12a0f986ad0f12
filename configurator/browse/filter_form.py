"""The filters as a form, which reads numbers as the wizard does."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from configurator.browse.filters import NO_FILTERS, Filters
from configurator.browse.materials import MATERIAL_CHOICES
from configurator.display.quantities import editable, unit_label
from configurator.display.unit_systems import METRIC
from configurator.families.fields import NumberField, typed_decimal_mark
from configurator.families.inputs import Choice, Number

NUMBERS = (
    Number("min_stroke_mm", _("Stroke, at least"), 0, 100_000),
    Number("max_stroke_mm", _("Stroke, at most"), 1, 100_000),
    Number("min_load_n", _("Load rating, at least"), 0, 10_000_000, help=_("Or a mass: 120 kg")),
    Number("max_height_mm", _("Height, at most"), 1, 10_000),
    Number("max_width_mm", _("Width, at most"), 1, 10_000),
)
MATERIAL = Choice("material", _("Material"), {"": _("Any material"), **MATERIAL_CHOICES})


@dataclass(frozen=True)
class FilterControl:
    """What pages/_form.html needs to show a field."""

    input: Number | Choice
    id: str
    text: str
    error: str
    unit: str = ""
    echo: str = ""
    placeholder: str = ""

    @property
    def message(self) -> str:
        return self.error


class FilterForm(forms.Form):
    def __init__(self, data: Mapping[str, Any]) -> None:
        """A link is metric with a decimal point. A submitted form says how its numbers are written."""
        super().__init__(data)
        decimal_mark = typed_decimal_mark(data)
        for number in NUMBERS:
            self.fields[number.name] = NumberField(number, decimal_mark, data.get("typed_units", METRIC))
        self.fields[MATERIAL.name] = forms.ChoiceField(
            choices=list(MATERIAL.choices.items()),
            required=False,
            error_messages={"invalid_choice": _("Choose a material from the list.")},
        )

    def clean(self) -> None:
        least_mm, most_mm = (self.cleaned_data.get(name) for name in ("min_stroke_mm", "max_stroke_mm"))
        if least_mm and most_mm and most_mm < least_mm:
            self.add_error("max_stroke_mm", _("This is less than the least stroke."))

    @cached_property
    def filters(self) -> Filters:
        return Filters(**self.cleaned_data) if self.is_valid() else NO_FILTERS

    @cached_property
    def controls(self) -> list[FilterControl]:
        return [self._control(input) for input in (*NUMBERS, MATERIAL)]

    def _control(self, input: Number | Choice) -> FilterControl:
        """A number is shown in the page's language and units; whatever was not understood stays as typed."""
        field, typed = self.fields[input.name], self.data.get(input.name, "")
        error = str(self.errors[input.name][0]) if input.name in self.errors else ""
        control = FilterControl(input, f"id-{input.name}", typed, error)
        if not isinstance(field, NumberField):
            return control
        unit = field.input.unit
        if (value := self.cleaned_data.get(input.name)) is not None:
            control = replace(control, text=editable(value, unit), echo=field.echo(typed, value))
        return replace(control, unit=unit_label(unit))
