from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache

from catalog.models import Revision


@never_cache
def healthz(request: HttpRequest) -> HttpResponse:
    """Ready means that the database answers and holds the catalogue."""
    try:
        is_ready = Revision.current(Revision.CATALOGUE) is not None
    except DatabaseError:
        is_ready = False
    return HttpResponse("ok" if is_ready else "not ready", "text/plain", status=200 if is_ready else 503)
