"""Ten times the catalogue: each family reads its tables ten times over, and searches all ten sets of records."""

import os
from collections.abc import Sequence
from itertools import chain
from typing import Any

from catalog import snapshot
from catalog.families import FAMILIES

TIMES = 10
VARIABLE = "SLIDEWAY_BENCHMARK_TENFOLD"


class _WithFallback(dict[Any, Any]):
    """It lists only its own entries, but finds the others' too."""

    def __init__(self, own: dict[Any, Any], others: list[dict[Any, Any]]) -> None:
        super().__init__(own)
        self._others = {key: value for other in others for key, value in other.items()}

    def __missing__(self, key: Any) -> Any:
        return self._others[key]


def _multiplied(family: Any) -> Any:
    class Multiplied(family):  # type: ignore[misc]
        def __init__(self, *tables: Any) -> None:
            super().__init__(*tables)
            self.copies = [family(*tables) for _ in range(TIMES - 1)]
            if hasattr(self, "_ranges"):  # axes look their size up by identity
                self._ranges: Any = _WithFallback(self._ranges, [copy._ranges for copy in self.copies])

        def candidates(self, application: Any) -> Sequence[Any]:
            more = (copy.candidates(application) for copy in self.copies)
            return list(chain(super().candidates(application), *more))

    return Multiplied


def install() -> None:
    """For good, in this process and in those that it starts."""
    os.environ[VARIABLE] = "1"
    vars(snapshot)["FAMILIES"] = tuple(map(_multiplied, FAMILIES))
    snapshot._catalogue_at.cache_clear()
