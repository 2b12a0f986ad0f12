"""Measurements judged against tolerances. Whatever is missing makes a part incomplete, never a pass."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise
from statistics import fmean, median_low
from typing import NamedTuple

from calculations.checks import Note
from calculations.tolerances import Tolerance

DECIMALS = 6  # readings in µm are rounded to this many places, to drop floating-point noise
FEWEST_POSITIONS = 3
USUAL_PITCH_MM = 50.0  # fine enough on any stroke that it gives `FEWEST_POSITIONS`
COARSEST_PITCH_MM = 200.0
WIDEST_STEP = 1.5  # in pitches, so that one missing point counts as a gap


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    NOT_MEASURED = "not_measured"  # of an optional characteristic


class Rule(StrEnum):
    """How the readings of a characteristic become the one figure that is held against its limits."""

    EACH_READING = "each_reading"
    EACH_POINT = "each_point"
    EACH_POINT_AND_VARIATION = "each_point_and_variation"
    WHOLE_SWING = "whole_swing"


class Remark(NamedTuple):
    """What a reader should know of the report that the readings came from. It changes no verdict."""

    id: str  # of the tolerance; empty if it is about the whole report
    note: Note


class Reading(NamedTuple):
    value: float | None  # in its tolerance's unit; None where a cell was left empty
    position_mm: float | None = None


Readings = Mapping[str, Sequence[Reading]]  # by the tolerance's id


@dataclass(frozen=True)
class Finding:
    tolerance: Tolerance
    readings: tuple[Reading, ...]
    status: Outcome
    measured: float | None = None
    reason: Note | None = None  # what the measurements lack, or a failure that `measured` does not show
    rule: Rule | None = None  # None where nothing was measured, and on certificates that did not state it

    @property
    def extremes(self) -> tuple[float, float]:
        values = [value for value, _at in self.readings if value is not None]
        return min(values, default=0.0), max(values, default=0.0)

    @property
    def trace(self) -> list[tuple[float, float]]:
        """Position and deviation, in order of position unless the run goes out and back."""
        points = _points(self.readings)
        return sorted(points) if len(dict(points)) == len(points) else points

    @property
    def pitch_mm(self) -> float | None:
        positions_mm = _distinct(at for at, _value in self.trace)
        return _pitch_mm(positions_mm) if len(positions_mm) > 1 else None


@dataclass(frozen=True)
class Inspection:
    """Stored with every certificate, so a field may be added with a default, but never removed or renamed."""

    stroke_mm: float | None
    findings: tuple[Finding, ...]
    remarks: tuple[Remark, ...] = ()

    @property
    def verdict(self) -> Outcome:
        """One value out of tolerance fails the part, whatever else is missing."""
        present = {finding.status for finding in self.findings}
        ranked = (Outcome.FAIL, Outcome.INCOMPLETE, Outcome.PASS)
        return next((outcome for outcome in ranked if outcome in present), Outcome.INCOMPLETE)

    @property
    def traced(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.tolerance.is_traced and finding.trace]

    def position_errors(self) -> list[tuple[float | None, ...]]:
        """Each position with the deviation of each of `traced` there: the mean, if it was passed more than once."""
        traced = self.traced
        found: dict[float, list[list[float]]] = defaultdict(lambda: [[] for _finding in traced])
        for column, finding in enumerate(traced):
            for position_mm, value in finding.trace:
                found[position_mm][column].append(value)
        return [
            (position_mm, *(round(fmean(values), DECIMALS) if values else None for values in columns))
            for position_mm, columns in sorted(found.items())
        ]


def inspect(
    tolerances: Iterable[Tolerance],
    readings: Readings,
    stroke_mm: float | None,
    remarks: Iterable[Remark] = (),
) -> Inspection:
    return Inspection(
        stroke_mm,
        tuple(
            _judge(tolerance, tuple(readings.get(tolerance.id, ())), stroke_mm)
            for tolerance in tolerances
            if tolerance.is_inspected
        ),
        tuple(remarks),
    )


def rule_of(tolerance: Tolerance) -> Rule:
    if tolerance.is_unsigned:
        return Rule.WHOLE_SWING
    if not tolerance.is_traced:
        return Rule.EACH_READING
    return Rule.EACH_POINT_AND_VARIATION if tolerance.most_variation else Rule.EACH_POINT


def _judge(tolerance: Tolerance, readings: tuple[Reading, ...], stroke_mm: float | None) -> Finding:
    values = [value for value, _at in readings if value is not None]
    if not all(map(math.isfinite, values)):
        raise ValueError(f"a reading of {tolerance.id} is not finite")
    if not values:
        if tolerance.is_optional:
            return Finding(tolerance, readings, Outcome.NOT_MEASURED)
        return Finding(tolerance, readings, Outcome.INCOMPLETE, reason=Note("missing"))
    if tolerance.is_traced:
        reason = _what_the_run_lacks(readings, stroke_mm)
    else:
        reason = Note("empty_value") if len(values) < len(readings) else None
    measured = round(_worst(tolerance, values), DECIMALS)
    least, most = (round(limit, DECIMALS) for limit in tolerance.band)
    status = Outcome.INCOMPLETE if reason else Outcome.PASS
    if not least <= measured <= most:
        status = Outcome.FAIL
    elif tolerance.most_variation and (excess := _excess_variation(readings, *tolerance.most_variation)):
        status, reason = Outcome.FAIL, excess
    return Finding(tolerance, readings, status, measured, reason, rule_of(tolerance))


def _excess_variation(readings: Sequence[Reading], length_mm: float, most_um: float) -> Note | None:
    """A screw can keep within its band over a long stroke, and still change too fast somewhere."""
    points = sorted(_points(readings))
    positions_mm, values = [at for at, _value in points], [value for _at, value in points]
    for first, from_mm in enumerate(positions_mm):
        # Positions count to a tenth of a millimetre, so the window ends half of that later.
        end = bisect_right(positions_mm, from_mm + length_mm + 0.05)
        variation_um = round(max(values[first:end]) - min(values[first:end]), DECIMALS)
        if variation_um > round(most_um, DECIMALS):
            stretch = {"from_mm": from_mm, "to_mm": positions_mm[end - 1]}
            return Note("variation", stretch | {"variation_um": variation_um, "most_um": most_um})
    return None


def _points(readings: Iterable[Reading]) -> list[tuple[float, float]]:
    return [(at, value) for value, at in readings if value is not None and at is not None]


def _worst(tolerance: Tolerance, values: Sequence[float]) -> float:
    """The one figure that is held against the limits."""
    if tolerance.is_unsigned:  # a dial that swings from −3 to +3 shows an error of 6
        return max(0.0, *values) - min(0.0, *values)
    middle = fmean(tolerance.band)
    farthest = max(values, key=lambda value: abs(value - middle))
    return abs(farthest) if tolerance.is_traced and tolerance.least_um is None else farthest


def _what_the_run_lacks(readings: Sequence[Reading], stroke_mm: float | None) -> Note | None:
    if stroke_mm is None:
        return Note("stroke_unknown")
    placed = [(at, value) for value, at in readings if at is not None]
    if len(placed) < len(readings):
        return Note("no_positions")
    if empty_mm := [at for at, value in placed if value is None]:
        return Note("empty_point", {"position_mm": empty_mm[0]})
    positions_mm = _distinct(at for at, _value in placed)
    if len(positions_mm) < FEWEST_POSITIONS:
        return Note("too_few_positions", {"count": FEWEST_POSITIONS})
    first_mm, last_mm, pitch_mm = positions_mm[0], positions_mm[-1], _pitch_mm(positions_mm)
    run = {"from_mm": first_mm, "to_mm": last_mm, "stroke_mm": stroke_mm}
    if pitch_mm > (most_mm := coarsest_pitch_mm(stroke_mm)):
        return Note("coarse_pitch", {"pitch_mm": pitch_mm, "most_mm": most_mm})
    if first_mm < -pitch_mm or last_mm > stroke_mm + pitch_mm:
        return Note("beyond_stroke", run)
    if round(max(0.0, first_mm) + max(0.0, stroke_mm - last_mm), DECIMALS) > pitch_mm:
        return Note("short_run", run)
    for from_mm, to_mm in pairwise(positions_mm):
        if to_mm - from_mm > WIDEST_STEP * pitch_mm:
            return Note("gap", {"from_mm": from_mm, "to_mm": to_mm})
    return None


def _distinct(positions_mm: Iterable[float]) -> list[float]:
    """Rounded to 0.1 mm, because a return run never stops at quite the same positions."""
    return sorted({round(position_mm, 1) for position_mm in positions_mm})


def _pitch_mm(positions_mm: Sequence[float]) -> float:
    return round(median_low(after - before for before, after in pairwise(positions_mm)), 1)


def coarsest_pitch_mm(stroke_mm: float) -> float:
    """A run may stop one pitch short, so without this limit its first half alone could cover the stroke.

    >>> coarsest_pitch_mm(120), coarsest_pitch_mm(330), coarsest_pitch_mm(3000)
    (50.0, 110.0, 200.0)
    """
    return min(COARSEST_PITCH_MM, max(USUAL_PITCH_MM, stroke_mm / 3))


def suggested_positions_mm(stroke_mm: float) -> list[float]:
    """
    >>> suggested_positions_mm(46), suggested_positions_mm(710)[-3:], suggested_positions_mm(1500)[:2]
    ([0, 10, 20, 30, 40, 46], [680, 700, 710], [0, 50])
    """
    pitch_mm = 50 if stroke_mm > 1000 else next((step for step in (20, 10, 5, 2) if stroke_mm >= 4 * step), 1)
    return [*range(0, math.ceil(stroke_mm), pitch_mm), stroke_mm]


def looks_like_mm(tolerance: Tolerance, values: Iterable[float]) -> bool:
    """Whether values taken for µm are so far inside the limit that they may be millimetres.

    >>> roll = Tolerance(id="g1", allowed_um=50, source="")
    >>> looks_like_mm(roll, [0, -0.06]), looks_like_mm(roll, [0.4, 1]), looks_like_mm(roll, [0])
    (True, False, False)
    """
    limit_um = tolerance.widest_um
    return 0 < max(map(abs, values), default=0) < min(limit_um / 20, max(1, limit_um / 200))
