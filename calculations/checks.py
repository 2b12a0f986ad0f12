"""The record of one check, and the verdict that a list of them gives."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from types import MappingProxyType
from typing import NamedTuple, Self

TERM = re.compile(r"\{([^{}]+)\}")  # a symbol in a step's expression


class Status(StrEnum):
    PASS = "pass"
    REVIEW = "review"
    FAIL = "fail"
    NOT_RATED = "not_rated"


class Basis(StrEnum):
    CATALOGUE = "catalogue"
    DERIVED = "derived"
    ESTIMATE = "estimate"


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working. `expression` is Python arithmetic with a `{symbol}` for each of `terms`.

    The tests evaluate every expression, so the printed working cannot drift from the result.
    """

    symbol: str
    expression: str
    terms: Mapping[str, float]
    result: float
    unit: str = ""

    @classmethod
    def using(
        cls, symbol: str, expression: str, known: Mapping[str, float | None], result: float, unit: str = ""
    ) -> Self:
        """A step that takes from `known` only the terms that its expression uses."""
        terms = {name: known[name] or 0.0 for name in TERM.findall(expression)}
        return cls(symbol, expression, terms, result, unit)


@dataclass(frozen=True, slots=True)
class Note:
    """An assumption or a piece of advice: a wording key, and values whose names carry their units."""

    key: str
    values: Mapping[str, float | str] = field(default_factory=dict)


class Objection(NamedTuple):
    """What a sales engineer would hold against a part. It ranks the part lower, and changes no verdict."""

    id: str
    values: Mapping[str, float | str] = MappingProxyType({})
    variant: str = ""  # the wording key, where the id has several
    weight: int = 1  # decides between parts with equally many objections


@dataclass(frozen=True, slots=True)
class Check:
    """`reason` is a wording key, with `reason_values`. A value with no limit is shown but decides nothing."""

    id: str
    status: Status
    source: str
    basis: Basis = Basis.CATALOGUE
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    is_minimum: bool = False
    utilisation: float | None = None
    reason: str | None = None
    steps: tuple[Step, ...] = ()
    phase: str | None = None
    reason_values: Mapping[str, float] = field(default_factory=dict, hash=False)


def worst_status(statuses: Iterable[Status]) -> Status:
    """The verdict. A check that is not rated does not affect it.

    >>> worst_status([Status.NOT_RATED, Status.REVIEW, Status.PASS]).value
    'review'
    """
    present = set(statuses)
    return next((status for status in (Status.FAIL, Status.REVIEW) if status in present), Status.PASS)
