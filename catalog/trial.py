"""Sizing a series' parts on trial, so that one that cannot be sized is refused before a visitor meets it."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from calculations.application import Application, InputError, Point
from calculations.selection import select
from catalog.codes.common import CodeError, without_suggestions
from catalog.families.base import FamilyCatalogue
from catalog.problems import Problem, SeriesError
from catalog.rows import SeriesRows
from catalog.sheets import clashes, family_of
from catalog.snapshot import Catalogue

Products = FamilyCatalogue[Any, Any]
STROKE_MM = 10.0  # for a part that has no stroke of its own
DEMANDING: Mapping[str, Any] = {
    "centre_of_gravity_mm": Point(20, 10, 30),
    "speed_m_s": 0.05,
    "acceleration_m_s2": 1.0,
    "required_life_km": 10.0,
    "max_deflection_mm": 5.0,
    **dict.fromkeys(("max_length_mm", "max_height_mm", "max_width_mm"), 10_000.0),
}


class _MisreadError(Exception):
    """A part's code that reads back as something else."""


def applications_for(products: Products, part: Any) -> list[Application]:
    """A plain application that suits the part, then some that reach every kind of check."""
    facts = products.facts(part)
    plain: dict[str, Any] = {
        "payload_kg": 1.0,
        **{name: value for name, value in facts.suits.items() if value},
    }
    if "radius_mm" not in plain:
        plain["stroke_mm"] = facts.stroke_mm or STROKE_MM
    demands = ({**DEMANDING, **inputs} for inputs in ({"orientation": "vertical"}, *products.trial_inputs))
    return [products.application_type(**{**plain, **inputs}) for inputs in ({}, *demands)]


def sample_parts(products: Products, series: str) -> list[Any]:
    """The first and the last part of each section, and of each set of figures that the rows have."""
    alike: dict[object, list[Any]] = {}
    for part in products.parts:
        if part.series == series:
            facts = products.facts(part)
            gaps = tuple(value is None for value in (facts.mass_kg, *facts.ratings.values()))
            alike.setdefault(
                (facts.dimensions.get("height_mm"), facts.dimensions.get("width_mm"), gaps), []
            ).append(part)
    return [part for parts in alike.values() for part in (parts[0], *parts[1:][-1:])]


def rule_problems(rows: SeriesRows, every: Sequence[SeriesRows]) -> list[Problem]:
    others = [other for other in every if other is not rows]
    of_family = [other for other in others if other.series.kind == rows.series.kind]
    return list(clashes(rows, others)) or family_of(rows.series.kind).rules.problems(rows, of_family)


def tried_catalogue(every: Sequence[SeriesRows], thorough: Collection[str] = ()) -> Catalogue:
    """With hidden series too. The series named in `thorough` are sized in every section and with each
    option. Raises `SeriesError`.
    """
    try:
        catalogue = Catalogue(every, with_hidden=True)
    except Exception as error:
        raise SeriesError(
            [Problem(_("The rows cannot be put together: %(error)r") % {"error": error})]
        ) from error
    if problems := list(sizing_problems(catalogue, thorough)):
        raise SeriesError(problems)
    return catalogue


def sizing_problems(catalogue: Catalogue, thorough: Collection[str] = ()) -> Iterator[Problem]:
    """At most one for each series. A brief trial sizes its first and last part."""
    for code, series in catalogue.series.items():
        products, name = catalogue.families[series.kind], code
        parts = [part for part in products.parts if part.series == code]
        try:
            with without_suggestions():
                for part in parts if thorough else ():  # a new series can take another's codes for its own
                    name = part.code
                    _read_back(catalogue, part)
                for part in sample_parts(products, code) if code in thorough else (parts[0], parts[-1]):
                    name = part.code
                    _size(catalogue, products, part, is_thorough=code in thorough)
                if code in thorough:
                    name = code
                    _search(products, parts)
        except _MisreadError as error:
            yield Problem(str(error))
        except Exception as error:
            yield Problem(_("%(code)s cannot be sized: %(error)r") % {"code": name, "error": error})


def _read_back(catalogue: Catalogue, part: Any) -> None:
    try:
        found = catalogue.find(part.code, part.options)[1]
        same = (found.series, found.code, found.options) == (part.series, part.code, part.options)
        reading = "" if same else f"{catalogue.series[found.series].maker_id} {found.code}"
    except CodeError as error:
        reading = error.message
    if reading:
        message = _(
            "The code %(code)s of %(series)s is not read back as itself (%(reading)s). Change the pattern or its letters."
        )
        raise _MisreadError(message % {"code": part.code, "series": part.series, "reading": reading})


def _size(catalogue: Catalogue, products: Products, part: Any, is_thorough: bool) -> None:
    applications = applications_for(products, part)
    _describe(products, part, None)
    for application in applications if is_thorough else applications[:2]:
        _assess(catalogue, products, part, application)
    groups = products.option_groups(part)
    for group in groups if is_thorough else ():
        for value in group.choices:
            with suppress(CodeError):  # not all options go together
                chosen = products.find(part.code, {**part.options, group.name: value})
                _assess(catalogue, products, chosen, applications[1])


def _assess(catalogue: Catalogue, products: Products, part: Any, application: Application) -> None:
    try:
        method = products.method(application)
    except InputError:
        return
    assessment = method.assess(part)
    for name, figure in assessment.figures.items():
        if figure is not None and (math.isnan(figure) or figure < 0):
            raise ValueError(f"{name} = {figure}")
    _describe(products, part, assessment)
    _read_back(catalogue, products.as_ordered(part, application))


def _describe(products: Products, part: Any, assessment: Any) -> None:
    for describe in (products.bill_of_materials, products.tolerances, products.envelope):
        describe(part, assessment)


def _search(products: Products, parts: Sequence[Any]) -> None:
    """All rows as a search meets them, and as a price list does."""
    list(products.price_items())
    for part in parts:
        products.bill_of_materials(part, None)
    for application in applications_for(products, parts[0]):
        with suppress(InputError):
            own = [part for part in products.candidates(application) if part.series == parts[0].series]
            select(products.method(application), own)
