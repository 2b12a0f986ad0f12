"""The description of an input. One table of these makes a family's form, links, JSON schema and report."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from configurator.display.quantities import unit_of
from configurator.display.text import Text


@dataclass(frozen=True)
class Number:
    """`name` is a path into the application, such as `centre_of_gravity_mm.x`. Inside a group that may be
    left out as a whole, `required` applies once any of the group is given.
    """

    name: str
    label: Text
    least: float
    most: float
    help: Text = ""
    placeholder: Text = ""  # what an empty field means, where that is not the application's default number
    required: bool = False
    whole: bool = False
    control = "number"

    @property
    def unit(self) -> str:
        return unit_of(self.name)


@dataclass(frozen=True)
class Choice:
    """A `pictured` choice shows the family's sketch with each value."""

    name: str
    label: Text
    choices: Mapping[str, Text]
    help: Text = ""
    pictured: bool = False
    control = "choice"


@dataclass(frozen=True)
class Switch:
    """Off by default: a form cannot tell an unticked box from one that was left out."""

    name: str
    label: Text
    help: Text = ""
    control = "switch"


Input = Number | Choice | Switch


@dataclass(frozen=True)
class Section:
    """Inputs under one heading. With `repeats` they are one row of the list of that name."""

    title: Text
    inputs: tuple[Input, ...]
    help: Text = ""
    folded: bool = False
    columns: int = 2
    repeats: str = ""
    most_rows: int = 0
    or_before: str = ""  # the input from which on the section states the same thing another way

    def row(self, index: int) -> tuple[Input, ...]:
        return tuple(replace(input, name=f"{self.repeats}.{index}.{input.name}") for input in self.inputs)


@dataclass(frozen=True)
class WizardStep:
    slug: str
    title: Text
    question: Text
    sections: tuple[Section, ...]


def flatten(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Nested data as dotted names, without the values that are None."""
    if isinstance(value, Mapping | list | tuple):
        for key, inner in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from flatten(inner, f"{path}.{key}" if path else str(key))
    elif value is not None:
        yield path, value


def nest(values: Mapping[str, Any]) -> dict[str, Any]:
    """The reverse of `flatten`. Gaps in the numbering of a list close up."""
    tree: dict[str, Any] = {}
    for name, value in values.items():
        *parents, leaf = name.split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch[leaf] = value
    return {
        name: [branch[index] for index in sorted(branch, key=int)]
        if isinstance(branch, dict) and all(map(str.isdecimal, branch))
        else branch
        for name, branch in tree.items()
    }
