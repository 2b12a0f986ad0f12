"""Tolerances and findings in words and charts."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext_lazy

from calculations.checks import Status
from calculations.inspection import Finding, Inspection, Outcome, looks_like_mm
from calculations.tolerances import Tolerance
from configurator.charts.chart import Axis, Chart, Trace, operating_point
from configurator.display.quantities import digits_to_tell_apart, quantity
from configurator.display.sources import cited
from configurator.display.text import Text
from configurator.display.wording import Wording, Words, fill
from configurator.inspection.explanations import DIGITS, band_text, remarks, rules
from configurator.parts.listing import Listing

SIZE_DIGITS = 8
NEAR_SHARE = 0.02
# The status whose icon an outcome takes, and its own word.
OUTCOMES: dict[str, tuple[Status, Text]] = {
    Outcome.PASS: (Status.PASS, pgettext_lazy("inspection", "Pass")),
    Outcome.FAIL: (Status.FAIL, pgettext_lazy("inspection", "Fail")),
    Outcome.INCOMPLETE: (Status.REVIEW, pgettext_lazy("inspection", "Incomplete")),
    Outcome.NOT_MEASURED: (Status.NOT_RATED, gettext_lazy("Not measured")),
}
REASONS: Words = {
    "missing": gettext_lazy("It has not been measured."),
    "empty_value": gettext_lazy("One of its rows has no value."),
    "stroke_unknown": gettext_lazy("The catalogue gives no stroke that the run could be held against."),
    "no_positions": gettext_lazy("It is measured along the stroke, so each value needs its position."),
    "empty_point": gettext_lazy("There is no value at %(position_mm)s."),
    "too_few_positions": gettext_lazy("A run needs at least %(count)s positions."),
    "coarse_pitch": gettext_lazy("The points are %(pitch_mm)s apart. Measure at least every %(most_mm)s."),
    "beyond_stroke": gettext_lazy(
        "The run goes from %(from_mm)s to %(to_mm)s, beyond the stroke of %(stroke_mm)s. Check the part and the unit, and count from the start of the stroke."
    ),
    "short_run": gettext_lazy(
        "The run goes from %(from_mm)s to %(to_mm)s, and does not cover the stroke of %(stroke_mm)s."
    ),
    "variation": gettext_lazy(
        "From %(from_mm)s to %(to_mm)s it varies by %(variation_um)s, where %(most_um)s is allowed."
    ),
    "gap": gettext_lazy("The run has a gap from %(from_mm)s to %(to_mm)s."),
}


class ToleranceDisplay:
    """A tolerance in words. An old certificate may hold a key that the wording no longer has."""

    def __init__(self, tolerance: Tolerance, wording: Wording) -> None:
        self.tolerance = tolerance
        self.label = wording.labels.get(tolerance.id, tolerance.id)
        note = tolerance.note
        self.note = fill(wording.notes[note.key], note.values) if note and note.key in wording.notes else ""

    @property
    def allowed(self) -> str:
        tolerance = self.tolerance
        least, most = tolerance.band
        return band_text(
            None if tolerance.is_unsigned and tolerance.least_um is None else least, most, tolerance.unit
        )

    @property
    def nominal(self) -> str:
        nominal_mm = self.tolerance.nominal_mm
        return _("Nominal %(size)s") % {"size": quantity(nominal_mm, "mm", SIZE_DIGITS)} if nominal_mm else ""


class FindingDisplay(ToleranceDisplay):
    def __init__(self, finding: Finding, wording: Wording) -> None:
        super().__init__(finding.tolerance, wording)
        self.finding = finding

    @property
    def measured(self) -> str:
        value = self.finding.measured
        digits = max(DIGITS, *(digits_to_tell_apart(value, limit) for limit in self.tolerance.band))
        return quantity(value, self.tolerance.unit, digits)

    @property
    def reason(self) -> str:
        note = self.finding.reason
        return fill(REASONS[note.key], note.values) if note else ""

    @property
    def run(self) -> str:
        if not self.tolerance.is_traced or (pitch_mm := self.finding.pitch_mm) is None:
            return ""
        trace = self.finding.trace
        worst_mm = max(trace, key=lambda point: abs(point[1]))[0]
        values = {"count": len(trace), "pitch_mm": pitch_mm, "position_mm": worst_mm}
        return fill(_("%(count)s points at a pitch of %(pitch_mm)s; largest at %(position_mm)s"), values)

    @property
    def size(self) -> str:
        nominal_mm, deviation_um = self.tolerance.nominal_mm, self.finding.measured
        if not nominal_mm or deviation_um is None:
            return self.nominal
        sizes_mm = {"nominal": nominal_mm, "size": round(nominal_mm + deviation_um / 1000, 4)}
        message = _("Nominal %(nominal)s, actual %(size)s")
        return message % {name: quantity(size_mm, "mm", SIZE_DIGITS) for name, size_mm in sizes_mm.items()}

    @property
    def swing(self) -> str:
        lowest, highest = self.finding.extremes
        if not (self.finding.rule and lowest < 0 < highest) or self.tolerance.is_size:
            return ""
        figures = {"lowest": lowest, "highest": highest, "swing": highest - lowest}
        message = _("From %(lowest)s to +%(highest)s, a swing of %(swing)s")
        return message % {
            name: quantity(value, self.tolerance.unit, DIGITS) for name, value in figures.items()
        }

    @property
    def may_be_the_size(self) -> bool:
        """A height of 45.2 mm, written under "µm", would pass as a deviation."""
        nominal_mm, value = self.tolerance.nominal_mm, self.finding.measured
        return bool(nominal_mm and value and value % 1 and abs(value / nominal_mm - 1) < NEAR_SHARE)

    @property
    def may_be_mm(self) -> bool:
        values = (value for value, _at in self.finding.readings if value is not None)
        return looks_like_mm(self.tolerance, values)


def _trace_charts(inspection: Inspection, wording: Wording) -> Iterator[Chart]:
    """The tolerance band spans the whole stroke, so that a run which covers less is easy to see."""
    for finding in inspection.traced:
        tolerance, trace = finding.tolerance, finding.trace
        ends_mm = (0.0, inspection.stroke_mm or max(trace)[0])
        least, most = ([(end_mm, limit) for end_mm in ends_mm] for limit in tolerance.band)
        yield Chart(
            f"trace-{tolerance.id}",
            str(ToleranceDisplay(tolerance, wording).label),
            Axis(_("Position"), "mm"),
            Axis(_("Deviation"), tolerance.unit),
            [
                Trace(_("Measured"), trace),
                Trace(_("Upper limit"), most, "limit"),
                Trace(_("Lower limit"), least, "limit"),
            ],
        )


def tolerance_charts(listing: Listing) -> Iterator[Chart]:
    """One for each way in which a tolerance changes with the length."""
    labels = listing.family.wording.labels
    alike: dict[object, list[Tolerance]] = {}
    for each in listing.tolerances:
        if len({allowed_um for _length, allowed_um in each.against_length}) > 1:
            alike.setdefault((each.against_length, each.against, each.at_mm, each.allowed_um), []).append(
                each
            )
    for tolerances in alike.values():
        first = tolerances[0]
        traces = [Trace(_("Allowed"), first.against_length)]
        if at_mm := first.at_mm or getattr(listing.facts, first.against):
            traces.append(operating_point(_("This part"), at_mm, first.allowed_um))
        yield Chart(
            f"tolerance-{first.id}",
            "; ".join(str(labels[each.id]) for each in tolerances),
            Axis(str(labels[first.against]), "mm"),
            Axis(_("Allowed"), first.unit),
            traces,
        )


def findings_context(inspection: Inspection, wording: Wording) -> dict[str, Any]:
    """What the preview, the certificate's page and its PDF all show."""
    findings = [FindingDisplay(finding, wording) for finding in inspection.findings]
    charts = list(_trace_charts(inspection, wording))
    explained = {"rules": rules(inspection, wording), "remarks": remarks(inspection, wording)}
    return {
        "inspection": inspection,
        "findings": findings,
        "charts": charts,
        **explained,
        **footnotes(findings),
    }


def footnotes(shown: Sequence[ToleranceDisplay]) -> dict[str, list[Any]]:
    """Each source once, and each note once with the labels that it is about."""
    labels: dict[str, list[str]] = {}
    for each in shown:
        if each.note:
            labels.setdefault(each.note, []).append(str(each.label))
    return {
        "sources": _shortened([cited(each.tolerance.source) for each in shown]),
        "notes": [("; ".join(about), note) for note, about in labels.items()],
    }


def _shortened(sources: Sequence[str]) -> list[str]:
    """Names the catalogue only in the first of the sources."""
    distinct = list(dict.fromkeys(sources))
    title = "".join(distinct[0].partition(", ")[:2]) if distinct else ""
    return [*distinct[:1], *(source.removeprefix(title) for source in distinct[1:])]
