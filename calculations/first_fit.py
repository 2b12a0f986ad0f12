"""Whether any part would do. It stops at the first that does, and so is far quicker than a search."""

from collections.abc import Sequence
from typing import Any

from calculations.assessment import Method, PartT
from calculations.checks import Status
from calculations.sheets import Rejected, Screen


def best_verdict(method: Method[Any, PartT], candidates: Sequence[PartT]) -> Status:
    """The best verdict of any candidate on the stated inputs alone, with no question about those left out."""
    best, screen = Status.FAIL, Screen(wants_figures=False, asks_questions=False)
    for part in method.shortlist(candidates):
        screen.clear()
        try:
            method.evaluate(part, screen)
        except Rejected:
            continue
        if screen.verdict is Status.PASS:
            return Status.PASS
        best = Status.REVIEW
    return best
