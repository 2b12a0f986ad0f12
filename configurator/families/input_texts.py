"""An application's inputs, and changes to them, in words."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.application import Application
from configurator.display.quantities import quantity
from configurator.families.base import Family
from configurator.families.inputs import Choice, Input, Number, Section

INPUT_DIGITS = 6


class StatedInput(NamedTuple):
    label: str
    text: str


def value_text(input: Input, value: Any) -> str:
    if isinstance(input, Number):
        return quantity(value, input.unit, INPUT_DIGITS)
    if isinstance(input, Choice):
        return str(input.choices[value])
    return _("Yes") if value else _("No")


def full_label(family: Family, input: Input) -> str:
    """The label with its section's title, to stand alone: “Centre of gravity: Along, x”."""
    group, dot, rest = input.name.partition(".")
    if not dot:
        return str(input.label)
    section = _section_of(family, group)
    row = f" {int(rest.partition('.')[0]) + 1}" if section.repeats else ""
    return f"{section.title}{row}: {input.label}"


def joint_label(family: Family, inputs: Sequence[Input]) -> str:
    """Several inputs of one section, which is named once: “Y axis: Move time, Speed”."""
    return ", ".join([full_label(family, inputs[0]), *(str(input.label) for input in inputs[1:])])


def stated_inputs(family: Family, application: Application) -> list[StatedInput]:
    return [
        StatedInput(full_label(family, input), value_text(input, value))
        for input, value in family.stated(application)
        if value is not False
    ]


def change_texts(family: Family, application: Application, changes: Mapping[str, Any]) -> list[str]:
    inputs = {
        input.name: input for section in family.sections if not section.repeats for input in section.inputs
    }
    texts = []
    for name, value in changes.items():
        if (input := inputs.get(name)) is None:
            pattern = _("%(input)s: centred") if value else _("%(input)s: none")
            texts.append(pattern % {"input": _section_of(family, name).title})
            continue
        if not isinstance(value, float):
            pattern = "%(input)s: %(value)s"
        elif value < getattr(application, name):
            pattern = _("%(input)s: up to %(value)s")
        else:
            pattern = _("%(input)s: at least %(value)s")
        texts.append(pattern % {"input": input.label, "value": value_text(input, value)})
    return texts


def _section_of(family: Family, group: str) -> Section:
    return next(
        section
        for section in family.sections
        if section.repeats == group or any(input.name.startswith(f"{group}.") for input in section.inputs)
    )
