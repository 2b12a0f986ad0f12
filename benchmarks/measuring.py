"""Timing, and the line that reports it."""

import statistics
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from django.test import Client


class Measurement(NamedTuple):
    name: str
    value: float
    unit: str
    target: float | None = None  # an upper limit

    def __str__(self) -> str:
        line = f"{self.name:<64}{self.value:>10,.{2 if self.value < 100 else 0}f} {self.unit:<4}"
        if self.target is None:
            return line.rstrip()
        return f"{line}  {'within' if self.value <= self.target else 'OVER'} {self.target:,g}"


def median_ms(action: Callable[[], object], repeats: int = 41) -> float:
    """The first call fills the caches, and is not counted."""
    action()
    times_ms = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times_ms.append(1000 * (time.perf_counter() - start))
    return statistics.median(times_ms)


_client = Client(headers={"Host": "localhost"})


def request(path: str, json: Any = None, **headers: str) -> Any:
    """A request through all of Django's middleware, with no socket. With `json` it is a POST."""
    if json is None:
        response = _client.get(path, headers=headers)
    else:
        response = _client.post(path, json, "application/json", headers=headers)
    if response.status_code >= 300:
        raise RuntimeError(f"{path} answered {response.status_code}")
    return response
