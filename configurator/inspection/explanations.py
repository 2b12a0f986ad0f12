"""How readings are judged, and the remarks on a report, in the words of the certificate."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.checks import Note
from calculations.inspection import Finding, Inspection, Outcome, Rule
from calculations.tolerances import Tolerance
from configurator.display.quantities import NBSP, local_decimals, number, quantity
from configurator.display.wording import Wording, Words, fill

DIGITS = 4
RULES: Words = {
    Rule.EACH_READING: gettext_lazy(
        "Each reading must lie within the limits. The one farthest from their middle is shown."
    ),
    Rule.EACH_POINT: gettext_lazy(
        "Each point must lie within the limits, counted from the zero of the measurement. Where a trace swings both ways, the larger side is shown, and the two sides are not added: +30 and −20 µm count as 30 µm."
    ),
    Rule.WHOLE_SWING: gettext_lazy(
        "The largest reading counts, whatever its sign. Where readings swing both ways, the whole swing counts, from the lowest to the highest: +3 and −2 µm count as 5 µm."
    ),
}
VARIATION = gettext_lazy(
    "Within any %(length_mm)s, the highest and the lowest point of all runs may also differ by no more than %(most_um)s."
)
REMARKS: Words = {
    "nominal_unchecked": gettext_lazy(
        "The catalogue gives no nominal, so the report’s %(nominal)s could not be checked."
    ),
    "limit_as_nominal": gettext_lazy(
        "The report gives the limit as its nominal. The actual value is judged."
    ),
    "from_middle": gettext_lazy(
        "The report gives only a deviation. It is counted from %(nominal_hrc)s, the middle of the limits."
    ),
    "other_limits": gettext_lazy("The report’s own limits are %(limits)s. The result is by the catalogue’s."),
    "rejected_by_report": gettext_lazy(
        "The report marks it as out of tolerance, without its limits. The result is by the catalogue’s."
    ),
    "accepted_by_report": gettext_lazy(
        "The report marks it as good, without its limits. The result is by the catalogue’s."
    ),
    "other_feature_rejected": gettext_lazy(
        "The report marks “%(name)s” as out of tolerance. It is not among the characteristics judged here."
    ),
    "taken_as_positioning": gettext_lazy("The report’s column “%(name)s” is taken as the positioning error."),
    "unit_inferred": gettext_lazy(
        "The report states no unit. Its values are read in %(unit)s, as its sizes or limits show."
    ),
}


def band_text(least: float | None, most: float | None, unit: str) -> str:
    if least is None or most is None:
        sign, limit = ("≤", most) if least is None else ("≥", least)
        return f"{sign}{NBSP}{quantity(limit, unit, DIGITS)}"
    if least == -most:
        return f"±{NBSP}{quantity(most, unit, DIGITS)}"
    return _("%(least)s to %(most)s") % {"least": number(least, DIGITS), "most": quantity(most, unit, DIGITS)}


def rules(inspection: Inspection, wording: Wording) -> list[tuple[str, str]]:
    """Each rule once, with the characteristics that it judges."""
    return _grouped(
        ((each.tolerance.id, text) for each in inspection.findings for text in _rules_of(each)), wording
    )


def _rules_of(finding: Finding) -> Iterator[str]:
    if finding.rule is Rule.EACH_POINT_AND_VARIATION and (variation := finding.tolerance.most_variation):
        yield str(RULES[Rule.EACH_POINT])
        yield fill(VARIATION, {"length_mm": variation[0], "most_um": variation[1]})
    elif finding.rule:
        yield str(RULES[finding.rule])


def remarks(inspection: Inspection, wording: Wording) -> list[tuple[str, str]]:
    tolerances = {finding.tolerance.id: finding.tolerance for finding in inspection.findings}
    of_the_report = [(id, remark_text(note, tolerances.get(id))) for id, note in inspection.remarks]
    return _grouped([*of_the_report, *_wide_swings(inspection)], wording)


def remark_text(note: Note, tolerance: Tolerance | None) -> str:
    values = dict(note.values)
    if note.key == "other_limits" and tolerance:
        least, most = (float(values[side]) if side in values else None for side in ("least", "most"))
        values = {"limits": band_text(least, most, tolerance.unit)}
    if note.key == "nominal_unchecked":
        values = {"nominal": local_decimals(str(values["nominal"]))}
    return fill(REMARKS[note.key], values)


def _wide_swings(inspection: Inspection) -> Iterator[tuple[str, str]]:
    """Read as a total indicator reading, the maker's figure would fail such a trace."""
    for finding in inspection.findings:
        lowest, highest = finding.extremes
        swing_um, tolerance = round(highest - lowest, 6), finding.tolerance
        if (
            finding.rule is Rule.EACH_POINT
            and finding.status is Outcome.PASS
            and swing_um > tolerance.allowed_um
        ):
            message = _(
                "Each point is within the limits, but the whole swing is %(swing)s. If %(allowed)s was agreed as the total swing, this trace does not meet it."
            )
            figures = {"swing": swing_um, "allowed": tolerance.allowed_um}
            yield tolerance.id, message % {name: quantity(um, "µm", DIGITS) for name, um in figures.items()}


def _grouped(texts: Iterable[tuple[str, str]], wording: Wording) -> list[tuple[str, str]]:
    labels = defaultdict(list)
    for id, text in texts:
        labels[text].append(str(wording.labels.get(id, id)))
    return [("; ".join(filter(None, about)), text) for text, about in labels.items()]
