"""Parts and assessments as JSON, for the API and for the snapshot in a quotation.

A figure that does not apply, or is not rated, is null.
"""

from collections.abc import Iterable
from typing import Any

from django.utils.translation import gettext
from pydantic import BaseModel

from calculations.checks import Basis, Objection, Status
from calculations.near_misses import NearMiss
from calculations.selection import Match
from configurator.display import working
from configurator.display.checks import CheckDisplay
from configurator.display.wording import Wording, objection_text
from configurator.families import FAMILIES
from configurator.families.input_texts import change_texts
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing

Numbers = dict[str, float | None]


class ErratumAnswer(BaseModel):
    status: str
    figure: str
    field: str
    printed: str
    used: str
    reason: str


class PartAnswer(BaseModel):
    code: str
    options: dict[str, Any]
    kind: str
    series: str
    maker: str
    is_own: bool  # the seller imported its figures
    length_mm: float | None
    stroke_mm: float | None
    mass_kg: float | None
    source: str
    provisional: str | None
    errata: list[ErratumAnswer]
    ratings: Numbers
    dimensions: Numbers
    tolerances_um: Numbers


class PartsAnswer(BaseModel):
    items: list[PartAnswer]
    count: int


class CheckAnswer(BaseModel):
    id: str
    status: Status
    basis: Basis
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    formula: str
    source: str
    reason: str | None


class PhaseAnswer(BaseModel):
    name: str
    distance_mm: float
    fx_n: float
    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


class BomAnswer(BaseModel):
    code: str
    quantity: int
    description: str


class ObjectionAnswer(BaseModel):
    id: str
    text: str


class MatchAnswer(BaseModel):
    code: str
    options: dict[str, Any]
    series: str
    is_own: bool = False
    verdict: Status
    figures: Numbers
    objections: list[ObjectionAnswer]


class NearMissAnswer(MatchAnswer):
    failed: list[CheckAnswer]
    changes: dict[str, Any]
    advice: list[str]
    verdict_after: Status


class PicksAnswer(BaseModel):
    """A pick is null if there is none, or if one before it is the same part."""

    recommended: MatchAnswer | None
    smallest: MatchAnswer | None
    longest_lived: MatchAnswer | None
    cheapest: MatchAnswer | None


class SelectionAnswer(BaseModel):
    matches: list[MatchAnswer]
    near_misses: list[NearMissAnswer]
    evaluated: int
    match_count: int
    picks: PicksAnswer


class AssessmentAnswer(MatchAnswer):
    provisional: str | None
    checks: list[CheckAnswer]
    phases: list[PhaseAnswer]
    bill_of_materials: list[BomAnswer]
    notes: list[str]
    errata: list[ErratumAnswer]


def part_answer(listing: Listing) -> PartAnswer:
    facts = listing.facts
    return PartAnswer(
        code=listing.part.code,
        options=dict(listing.part.options),
        kind=listing.series.kind,
        series=listing.series.code,
        maker=listing.maker,
        is_own=listing.series.is_own,
        length_mm=facts.length_mm,
        stroke_mm=facts.stroke_mm,
        mass_kg=facts.mass_kg,
        source=facts.source,
        provisional=facts.provisional or None,
        errata=_errata(listing),
        ratings=dict(facts.ratings),
        dimensions=dict(facts.dimensions),
        tolerances_um={each.id: each.allowed_um for each in listing.tolerances if each.unit == "µm"},
    )


def match_fields(part: Any, verdict: Status, figures: Numbers) -> dict[str, Any]:
    return {
        "code": part.code,
        "options": dict(part.options),
        "series": part.series,
        "verdict": verdict,
        "figures": figures,
    }


def match_answer(match: Match[Any], ordered: Any, is_own: bool = False) -> MatchAnswer:
    """Includes the options that sizing chose, such as a cage, so that the code alone can be quoted."""
    part, (figures, objections) = match.part, match.outline()
    return MatchAnswer(
        code=part.code,
        options=dict(ordered.options),
        series=part.series,
        is_own=is_own,
        verdict=match.verdict,
        figures=figures,
        objections=_objections(FAMILIES[match.method.application.kind].wording, objections),
    )


def assessment_answer(dossier: Dossier) -> AssessmentAnswer:
    assessment = dossier.assessment
    return AssessmentAnswer(
        **_assessed_fields(dossier),
        provisional=dossier.facts.provisional or None,
        checks=[_check(shown) for shown in dossier.checks],
        phases=[PhaseAnswer.model_validate(phase, from_attributes=True) for phase in assessment.phases],
        bill_of_materials=[
            BomAnswer.model_validate(line, from_attributes=True) for line in dossier.bill_of_materials
        ],
        notes=dossier.notes,
        errata=_errata(dossier),
    )


def near_miss_answer(dossier: Dossier, miss: NearMiss[Any]) -> NearMissAnswer:
    assessment = dossier.assessment
    return NearMissAnswer(
        **_assessed_fields(dossier),
        failed=[_check(shown) for shown in dossier.checks if shown.check.status is Status.FAIL],
        changes=miss.changes,
        advice=change_texts(dossier.family, assessment.application, miss.changes),
        verdict_after=miss.verdict_after,
    )


def _assessed_fields(dossier: Dossier) -> dict[str, Any]:
    assessment = dossier.assessment
    objections = _objections(dossier.family.wording, assessment.objections)
    fields = match_fields(dossier.part, assessment.verdict, assessment.figures)
    return {**fields, "objections": objections, "is_own": dossier.series.is_own}


def _objections(wording: Wording, objections: Iterable[Objection]) -> list[ObjectionAnswer]:
    return [ObjectionAnswer(id=each.id, text=objection_text(wording, each)) for each in objections]


def _check(shown: CheckDisplay) -> CheckAnswer:
    check = shown.check
    return CheckAnswer(
        id=check.id,
        status=check.status,
        basis=check.basis,
        value=check.value,
        limit=check.limit,
        unit=check.unit,
        utilisation=check.utilisation,
        formula="; ".join(map(working.plain_text, check.steps)) or shown.summary or shown.value,
        source=check.source,
        reason=shown.reason or None,
    )


def _errata(listing: Listing) -> list[ErratumAnswer]:
    return [
        ErratumAnswer(
            status=erratum.status,
            figure=gettext(erratum.figure),
            field=erratum.field,
            printed=erratum.printed,
            used=erratum.used,
            reason=gettext(erratum.reason),
        )
        for erratum in listing.errata
    ]
