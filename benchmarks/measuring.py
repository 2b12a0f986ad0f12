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
        line = f"{self.name:<72}{self.value:>10,.{2 if self.value < 100 else 0}f} {self.unit:<4}"
        if self.target is None:
            return line.rstrip()
        return f"{line}  {'within' if self.value <= self.target else 'OVER'} {self.target:,g}"


def medians_ms(*actions: Callable[[], object], repeats: int = 41) -> list[float]:
    """The actions take turns, so that a slow spell of the machine hits all alike. Each turn warms up first."""
    times_ms: list[list[float]] = [[] for _ in actions]
    for _ in range(repeats):
        for action, own_ms in zip(actions, times_ms, strict=True):
            action()
            start = time.perf_counter()
            action()
            own_ms.append(1000 * (time.perf_counter() - start))
    return [statistics.median(own_ms) for own_ms in times_ms]


def median_ms(action: Callable[[], object], repeats: int = 41) -> float:
    return medians_ms(action, repeats=repeats)[0]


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
