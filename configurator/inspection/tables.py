"""Measurements as tables to download. Each of them can be uploaded again."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.inspection import Inspection, Readings
from configurator.display.quantities import editable
from configurator.display.text import Text
from configurator.inspection.columns import CHARACTERISTIC, MEASURED, POSITION, UNIT
from configurator.inspection.plan import Plan
from configurator.intake.exports import Value


class Export(NamedTuple):
    header: list[Text]
    rows: list[list[Value]]


def blank_file(plan: Plan) -> Export:
    if plan.traced:
        header: list[Text] = [f"{POSITION.label} (mm)"]
        header += [f"{each.label} ({each.tolerance.unit})" for each in plan.shown(plan.traced + plan.single)]
        return Export(header, [[at_mm, *[None] * len(plan.tolerances)] for at_mm in plan.positions_mm])
    return Export(
        [CHARACTERISTIC.label, _("Allowed"), MEASURED.label, UNIT.label],
        [[each.label, each.allowed, None, each.tolerance.unit] for each in plan.shown(plan.single)],
    )


def position_errors(inspection: Inspection) -> Export:
    """For a program to read, so its headers are the same in every language."""
    header: list[Text] = ["position_mm", *(f"{finding.tolerance.id}_um" for finding in inspection.traced)]
    return Export(header, [list(row) for row in inspection.position_errors()])


def all_readings(inspection: Inspection) -> Export:
    return Export(
        ["characteristic", "position_mm", "measured", "unit"],
        [
            [finding.tolerance.id, position_mm, value, finding.tolerance.unit]
            for finding in inspection.findings
            for value, position_mm in finding.readings
        ],
    )


def typed_number(value: float | None) -> str:
    """A number for a text field. 1.250 gets a fourth decimal, so that it cannot be read as 1250."""
    if value is None:
        return ""
    text = editable(value)
    return f"{text}0" if len(text) > 4 and text[-4] in ".," else text


def typed_run(plan: Plan, readings: Readings) -> str:
    """The traces as lines to edit, or the positions to fill in. A position passed twice has two lines."""
    lines: dict[tuple[float | None, int], dict[str, float | None]] = {}
    for tolerance in plan.traced:
        passes: dict[float | None, int] = {}
        for value, position_mm in readings.get(tolerance.id, ()):
            passes[position_mm] = passes.get(position_mm, 0) + 1
            lines.setdefault((position_mm, passes[position_mm]), {})[tolerance.id] = value
    rows = [
        [typed_number(position_mm), *(typed_number(values.get(each.id)) for each in plan.traced)]
        for (position_mm, _pass), values in lines.items()
    ] or [[typed_number(position_mm), ""] for position_mm in plan.positions_mm]
    header = [f"{POSITION.label} (mm)", *(f"{each.label} (µm)" for each in plan.shown(plan.traced))]
    return "\n".join("; ".join(row) for row in [header, *rows])
