"""Screen a catalogue and rank what fits."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, NamedTuple

from calculations.assessment import Figures, Method, PartT
from calculations.checks import Status
from calculations.near_misses import NearMiss, explain_near_misses
from calculations.sheets import Rejected, Screen


class Match(NamedTuple, Generic[PartT]):
    part: PartT
    verdict: Status
    mass_kg: float | None
    method: Method[Any, PartT]

    @property
    def figures(self) -> Figures:
        """Worked out on demand: of the many parts that fit, few are shown."""
        return self.method.evaluate(self.part, Screen())


@dataclass(frozen=True)
class Selection(Generic[PartT]):
    """Near misses are sought only when nothing matches."""

    matches: list[Match[PartT]]
    near_misses: list[NearMiss[PartT]]
    evaluated: int
    is_ranked_by_price: bool


def select(
    method: Method[Any, PartT],
    candidates: Sequence[PartT],
    price_of: Callable[[PartT], Decimal | None] = lambda part: None,
) -> Selection[PartT]:
    """Passes rank before reviews; then by price if every match has one, else by mass."""
    matches: list[Match[PartT]] = []
    closest: dict[tuple[Hashable, str], tuple[float, PartT]] = {}
    screen, evaluate, passed = Screen(wants_figures=False), method.evaluate, Status.PASS
    for part in candidates:
        screen.verdict = passed
        try:
            figures = evaluate(part, screen)
        except Rejected as rejection:
            if not matches:
                check_id, used = rejection.args
                key = (method.miss_group(part), check_id)
                if key not in closest or used < closest[key][0]:
                    closest[key] = (used, part)
        else:
            matches.append(Match(part, screen.verdict, figures["mass_kg"], method))
    if not matches:
        shortlist = [part for _, part in closest.values()]
        return Selection([], explain_near_misses(method, shortlist), len(candidates), False)

    keys: list[Decimal | float] = []
    for match in matches:
        if (price := price_of(match.part)) is None:
            break
        keys.append(price)
    if not (by_price := len(keys) == len(matches)):
        keys = [match.mass_kg or math.inf for match in matches]
    order = sorted(range(len(matches)), key=lambda index: (matches[index].verdict is not passed, keys[index]))
    return Selection([matches[index] for index in order], [], len(candidates), by_price)
