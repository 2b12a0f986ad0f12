"""Each radius is made in few sizes, so a light load may be far better served on the next radius."""

from collections.abc import Sequence
from typing import Any

from calculations import policy
from calculations.application import InputError
from calculations.assessment import Method
from calculations.methods.curved.records import CurvedApplication, Guide
from calculations.ranking import Merit, merit
from calculations.sheets import Figuring, Rejected, Screen

GuideMethod = Method[CurvedApplication, Guide]


def smaller_neighbours(
    method: GuideMethod, best: Guide, candidates: Sequence[Guide], needed_safety: float
) -> list[tuple[Guide, dict[str, Any]]]:
    """If the best match is far too big, offer up to two much smaller guides on nearby radii: the one on the
    nearest radius, and the smallest one.
    """

    def radius_ratio(guide: Guide) -> float:
        ratio = guide.rail.radius_mm / best.rail.radius_mm
        return max(ratio, 1 / ratio)

    of_series = [guide for guide in candidates if guide.series == best.series]
    is_largest = best.rail.size.size == max(guide.rail.size.size for guide in of_series)
    reach = policy.LARGEST_SIZE_NEIGHBOUR_RADIUS_RATIO if is_largest else policy.NEIGHBOUR_RADIUS_RATIO
    smaller = [
        guide
        for guide in of_series
        if guide.rail.size.size <= policy.SMALLER_SIZE_SHARE * best.rail.size.size
        and 1 < radius_ratio(guide) <= reach
    ]
    if not smaller:
        return []
    safety = method.evaluate(best, Figuring())["static_safety"]
    if safety is not None and safety < policy.OVERSIZED_SAFETY_RATIO * needed_safety:
        return []
    to_match = _merit(method, best)
    offers: list[Guide] = []
    for ordered in (
        sorted(smaller, key=lambda guide: (radius_ratio(guide), guide.rail.size.size)),
        sorted(smaller, key=lambda guide: (guide.rail.size.size, radius_ratio(guide))),
    ):
        for guide in ordered:
            if guide in offers:
                break
            # A merit starts with the verdict and the number of objections, which must be no worse.
            if to_match and (own := _merit(method, guide)) and own[:2] <= to_match[:2]:
                offers.append(guide)
                break
    return [(guide, {"radius_mm": guide.rail.radius_mm}) for guide in offers]


def _merit(method: GuideMethod, guide: Guide) -> Merit | None:
    """On the guide's own radius. None if it fails there, or the other inputs do not suit that radius."""
    screen = Screen(wants_figures=False)
    try:
        if (radius_mm := guide.rail.radius_mm) != method.application.radius_mm:
            method = method.changed(radius_mm=radius_mm)
        method.evaluate(guide, screen)
    except (Rejected, InputError):
        return None
    return merit(screen)
