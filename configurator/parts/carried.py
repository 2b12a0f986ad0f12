"""Parameters that the wizard's links pass on from page to page, besides the application and the part."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_carried: ContextVar[tuple[tuple[str, str], ...]] = ContextVar("carried", default=())


def carried() -> tuple[tuple[str, str], ...]:
    return _carried.get()


@contextmanager
def carrying(*parameters: tuple[str, str]) -> Iterator[None]:
    token = _carried.set(parameters)
    try:
        yield
    finally:
        _carried.reset(token)
