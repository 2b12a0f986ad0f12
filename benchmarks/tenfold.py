"""Ten times the catalogue: each family reads its tables ten times over, and searches all ten sets of records."""

import os
from collections.abc import Sequence
from itertools import chain
from typing import Any

from catalog import snapshot
from catalog.families import FAMILIES

TIMES = 10
VARIABLE = "SLIDEWAY_BENCHMARK_TENFOLD"


def _multiplied(family: Any) -> Any:
    class Multiplied(family):  # type: ignore[misc]
        def __init__(self, *tables: Any) -> None:
            super().__init__(*tables)
            self.copies = [family(*tables) for _ in range(TIMES - 1)]

        def candidates(self, application: Any) -> Sequence[Any]:
            more = (copy.candidates(application) for copy in self.copies)
            return list(chain(super().candidates(application), *more))

    return Multiplied


def install() -> None:
    """For good, in this process and in those that it starts."""
    os.environ[VARIABLE] = "1"
    vars(snapshot)["FAMILIES"] = tuple(map(_multiplied, FAMILIES))
    snapshot._catalogue_at.cache_clear()
