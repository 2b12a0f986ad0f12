"""Why a series cannot be used."""

from collections.abc import Iterable
from typing import NamedTuple


class Problem(NamedTuple):
    """With the cell that causes it, where there is one. `index` counts the series' rows in that sheet from 0."""

    message: str
    sheet: str = ""
    index: int | None = None  # type: ignore[assignment]
    column: str = ""


class SeriesError(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(" ".join(problem.message for problem in self.problems))
