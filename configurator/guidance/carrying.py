"""An application's inputs, carried over to another family."""

from typing import Any, NamedTuple

from calculations.application import Application
from configurator.families.base import Family
from configurator.families.inputs import Choice, Input
from configurator.guidance.destinations import DESTINATIONS

# Only pull-outs tell flat rails from upright ones. Gravity acts the same way on both.
SAME_CHOICE = {"flat": "horizontal"}


class Carried(NamedTuple):
    application: Application
    left_behind: list[Input]  # demands that the other family has no input for


def carry(application: Application, target: Family) -> Carried:
    source = DESTINATIONS[application.kind]
    stated = source.values(application)
    lists = {section.repeats for section in target.sections}
    inputs = {
        each.name: each for section in target.sections if not section.repeats for each in section.inputs
    }
    values: dict[str, Any] = {}
    left_behind = []
    for input, value in source.stated(application):
        group = input.name.partition(".")[0]
        if input.name not in stated or group in source.build_inputs:
            continue
        other, value = inputs.get(input.name), SAME_CHOICE.get(value, value)
        if group in lists or (other and (not isinstance(other, Choice) or value in other.choices)):
            values[input.name] = value
        else:
            left_behind.append(input)
    return Carried(target.application(values), left_behind)
