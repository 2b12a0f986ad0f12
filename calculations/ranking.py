"""The order of the parts that fit, and the few that the results open with."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Generic, NamedTuple, TypeVar

from calculations.left_out import QUESTIONS
from calculations.sheets import Screen

MatchT = TypeVar("MatchT")
# Whether it needs review, the number and weight of its objections, and how much is in doubt.
Merit = tuple[bool, int, float, int, int, float]
FLAWLESS: Merit = (False, 0, 0.0, 0, 0, 0.0)


class Standing(NamedTuple, Generic[MatchT]):
    """A gap in the mass or the price is infinite here, so that it sorts last."""

    merit: Merit
    mass_kg: float
    life_cycles: float
    match: MatchT


class Picks(NamedTuple, Generic[MatchT]):
    """Distinct parts: a pick is None where one before it is that part already."""

    recommended: MatchT | None = None
    smallest: MatchT | None = None
    longest_lived: MatchT | None = None
    cheapest: MatchT | None = None


def merit(screen: Screen) -> Merit:
    """Less is better. A doubt that the user can settle by answering a question weighs least."""
    doubts, objections = screen.doubts, screen.objections
    if not (doubts or objections):
        return FLAWLESS
    weight = unsettled = 0
    for objection in objections:
        weight += objection.weight
    for id in doubts:
        unsettled += id not in QUESTIONS
    return bool(doubts), len(objections), weight, len(doubts), unsettled, screen.excess


def choose_picks(
    ranked: Sequence[Standing[MatchT]], prices: Sequence[Decimal | None], endless_cycles: float
) -> Picks[MatchT]:
    """Among the parts with the best verdict. Of equals the better ranked wins, because `min` keeps the first."""
    best = ranked[0]
    rivals = [each for each in ranked if each.merit[0] == best.merit[0]]
    smallest = min(rivals, key=lambda each: each.mass_kg)
    # A longer life is no reason to accept a further objection or doubt.
    sound = [each for each in rivals if each.merit[1] <= best.merit[1] and each.merit[3] <= best.merit[3]]
    longest = max(sound, key=lambda each: min(each.life_cycles, endless_cycles))
    priced = [(price, each) for price, each in zip(prices, rivals, strict=False) if price is not None]
    cheapest = min(priced, key=lambda pair: pair[0], default=(math.inf, best))[1]
    chosen = (best, smallest, longest, cheapest)
    return Picks(
        *(
            None if any(each is earlier for earlier in chosen[:index]) else each.match
            for index, each in enumerate(chosen)
        )
    )
