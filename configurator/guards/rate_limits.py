"""Rate limits for each client, counted in the database so that every worker and server sees them."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, Literal, NamedTuple

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.http import HttpRequest, HttpResponseBase
from django.utils.crypto import salted_hmac

from configurator.guards.clients import client_network
from configurator.guards.models import RateWindow

Scope = Literal["request", "picture", "pdf", "quotation", "login"]
MOST_TALLIES = 20_000


class Limit(NamedTuple):
    most: int
    window_s: int
    # A worker counts this many uses in memory before it writes them, so that most requests write nothing.
    batch: int = 1


LIMITS: dict[Scope, Limit] = {
    "request": Limit(3000, 60, batch=100),  # a fast typist makes about 600 a minute
    "picture": Limit(12_000, 60, batch=400),  # a list of results has up to forty
    "pdf": Limit(300, 600),
    "quotation": Limit(200, 3600),
    "login": Limit(60, 600),
}


class TooManyRequests(Exception):
    def __init__(self, wait_s: int) -> None:
        super().__init__(wait_s)
        self.wait_s = wait_s


@dataclass
class _Tally:
    stored: int = 0
    unwritten: int = 0


_tallies: dict[tuple[Scope, str, int], _Tally] = {}
_counting = threading.Lock()


def spend(request: HttpRequest, scope: Scope) -> None:
    """Count one use. Raises `TooManyRequests`, which the middleware answers with 429."""
    if not settings.RATE_LIMITS:
        return
    limit, now_s = LIMITS[scope], int(time.time())
    ends_at_s = (now_s // limit.window_s + 1) * limit.window_s
    window = (scope, client_network(request), ends_at_s)
    with _counting:
        if len(_tallies) > MOST_TALLIES:
            _tallies.clear()
        tally = _tallies.setdefault(window, _Tally())
        if tally.stored + tally.unwritten >= limit.most:
            raise TooManyRequests(ends_at_s - now_s)
        tally.unwritten += 1
        if tally.unwritten < limit.batch:
            return
        uses, tally.unwritten = tally.unwritten, 0
    tally.stored = _store(salted_hmac("rate", repr(window)).hexdigest(), uses, now_s, ends_at_s)
    if tally.stored > limit.most:
        raise TooManyRequests(ends_at_s - now_s)


def counts_as_login(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For every view that checks a password, so that they share one limit on guesses."""

    @wraps(view)
    def counted(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if request.method not in ("GET", "HEAD"):
            spend(request, "login")
        return view(request, *args, **kwargs)

    return counted


def _store(key: str, uses: int, now_s: int, ends_at_s: int) -> int:
    with transaction.atomic():
        window, is_new = RateWindow.objects.select_for_update().get_or_create(key=key, ends_at_s=ends_at_s)
        RateWindow.objects.filter(key=key).update(count=F("count") + uses)
    if is_new:
        RateWindow.objects.filter(ends_at_s__lt=now_s).delete()
    return window.count + uses
