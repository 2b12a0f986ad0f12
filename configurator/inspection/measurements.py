"""Measurements from a file or a typed field. What could be read in two ways is refused."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from calculations.checks import Note
from calculations.inspection import DECIMALS, Outcome, Reading, Remark, inspect
from calculations.tolerances import Tolerance
from configurator.inspection.across import Across
from configurator.inspection.by_position import ByPosition
from configurator.inspection.by_row import ByRow
from configurator.inspection.claims import checked_claims
from configurator.inspection.deviations import checked_nominal, judged_value
from configurator.inspection.entries import (
    HRC,
    SCREW,
    Entry,
    Figure,
    Pair,
    Problems,
    as_a_size,
    one_unit,
)
from configurator.inspection.header_row import read_sheet
from configurator.inspection.naming import Names
from configurator.inspection.plan import Plan
from configurator.inspection.settling import Settling
from configurator.inspection.sheets import Layout, unread_measurements
from configurator.intake.cells import CellError, clean_text, read_number
from configurator.intake.limits import Limits, TableError

LIMITS = Limits(file_mb=2, unpacked_mb=20, rows=5000)
MOST_REMARKS = 20
READERS = {Layout.ROWS: ByRow, Layout.RUN: ByPosition, Layout.ACROSS: Across}


class Measurements(NamedTuple):
    readings: dict[str, list[Reading]]
    ignored: list[str]  # the headers of columns, and the names of rows, that were not read


class Report(NamedTuple):
    readings: dict[str, list[Reading]]
    ignored: list[str]
    remarks: list[Remark]


def read_measurements(data: bytes, plan: Plan) -> Measurements:
    """`read_report` without its remarks."""
    return Measurements(*read_report(data, plan)[:2])


def read_report(data: bytes, plan: Plan) -> Report:
    """Raises `TableError`."""
    names, problems = Names(plan.columns), Problems()
    sheet = read_sheet(data, plan, names, LIMITS)
    if unread := list(unread_measurements(sheet, plan)):
        raise TableError(unread)
    reader = READERS[sheet.layout](sheet, plan, names, problems)
    reader.read()
    problems.refuse()
    settling = Settling(reader.entries, problems, {id: column.label for id, column in plan.columns.items()})
    settling.run("\n".join(reader.notes), plan.stroke_mm)
    problems.refuse()
    remarks = [Remark("", Note("unit_inferred", {"unit": unit})) for unit in [settling.inferred_unit] if unit]
    runs: dict[str, dict[int, list[Reading]]] = defaultdict(lambda: defaultdict(list))
    for entry in sorted(reader.entries, key=lambda entry: bool(entry.refusal)):
        with problems.in_row(entry.row_number, entry.refusal):
            readings, notes = _resolved(entry)
            if entry.refusal:
                _refuse_if_it_matters(entry, readings.values(), entry.tolerance.id in runs)
                continue
            remarks += [Remark(entry.tolerance.id, note) for note in notes]
            for run, reading in readings.items():
                runs[entry.tolerance.id][run].append(reading)
    problems.refuse()
    found = {id: list(_out_and_back(each)) for id, each in runs.items()}
    return Report(found, list(dict.fromkeys(reader.ignored)), _distinct(remarks + reader.remarks))


def read_typed(text: str, tolerance: Tolerance) -> list[Reading]:
    """One value, or several with semicolons between them. Raises `CellError`."""
    parts = [part for part in map(clean_text, text.split(";")) if part]
    entry, problems = Entry(0, tolerance, []), Problems()
    for run, part in enumerate(parts):
        value, stated = as_a_size(part, tolerance) or read_number(part)
        unit = one_unit(value, [stated] if stated else [], tolerance.unit)
        entry.pairs.append(Pair(Figure(value, HRC if tolerance.unit == HRC else unit), run=run))
    Settling([entry], problems, labels=None).run()
    for cause in problems.rows_by_cause:
        raise CellError(cause)
    return list(_resolved(entry)[0].values()) if parts else []


def _resolved(entry: Entry) -> tuple[dict[int, Reading], list[Note]]:
    """Its readings by run, and what there is to remark. Raises `CellError`."""
    position_mm = _rounded(entry.position.amount / 1000) if entry.position else None
    if not entry.tolerance.is_traced and entry.tolerance.id == SCREW:
        position_mm = None
    if not entry.pairs:
        return {0: Reading(None, position_mm)}, []
    notes = list(checked_nominal(entry))
    values = [judged_value(entry, pair) for pair in entry.pairs]
    notes += checked_claims(entry, values)
    pairs = zip(entry.pairs, values, strict=True)
    return {pair.run: Reading(_rounded(value.amount), position_mm) for pair, value in pairs}, notes


def _rounded(amount: Decimal) -> float:
    return round(float(amount), DECIMALS) + 0.0


def _refuse_if_it_matters(entry: Entry, readings: Iterable[Reading], is_measured: bool) -> None:
    """A row that may be a characteristic is passed over only if nothing is lost by that."""
    finding = inspect([entry.tolerance], {entry.tolerance.id: list(readings)}, None).findings[0]
    if finding.status is Outcome.FAIL or (entry.doubtful_name and not is_measured):
        raise CellError(entry.refusal)


def _out_and_back(runs: dict[int, list[Reading]]) -> Iterator[Reading]:
    """Every second run is turned round, so that a trace is drawn as one line."""
    for count, (_run, readings) in enumerate(sorted(runs.items())):
        yield from reversed(readings) if count % 2 and readings[0].position_mm is not None else readings


def _distinct(remarks: list[Remark]) -> list[Remark]:
    """One of a kind for each characteristic."""
    by_kind = {(remark.id, remark.note.key, remark.note.values.get("name")): remark for remark in remarks}
    return list(by_kind.values())[:MOST_REMARKS]
