import logging
from functools import lru_cache

from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache

from catalog.snapshot import Catalogue, current_catalogue
from catalog.trial import sizing_problems

log = logging.getLogger("slideway")


@never_cache
def healthz(request: HttpRequest) -> HttpResponse:
    """Ready means that the database answers, and that every series on offer can be sized."""
    try:
        catalogue = current_catalogue()
    except Exception as error:
        log.error("The catalogue cannot be read: %r", error)
        return HttpResponse("not ready", "text/plain", status=503)
    if not _can_size(catalogue):
        return HttpResponse("not ready", "text/plain", status=503)
    if catalogue.set_aside:  # everything else works, so the server stays in service
        return HttpResponse(f"degraded: {len(catalogue.set_aside)} own series set aside", "text/plain")
    return HttpResponse("ok", "text/plain")


@lru_cache(maxsize=1)
def _can_size(catalogue: Catalogue) -> bool:
    problems = list(sizing_problems(catalogue))
    for problem in problems:
        log.error("%s", problem.message)
    return not problems
