"""The visitor's language and units, each kept in a cookie."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.cache import patch_vary_headers
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from configurator.display.unit_systems import INCH, METRIC, displayed_in
from configurator.guards.handlers import Handler

UNITS_COOKIE = "units"
KEPT_FOR_S = 365 * 86_400


def unit_system(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path.startswith("/api/"):
            return get_response(request)
        with displayed_in(request.COOKIES.get(UNITS_COOKIE)):
            response = get_response(request)
        patch_vary_headers(response, ["Cookie"])
        return response

    return middleware


# A token would put a cookie on every page, to guard a choice that can do no harm.
@csrf_exempt
@require_POST
def choose(request: HttpRequest) -> HttpResponse:
    """Back to the referrer, which unlike a hidden field has followed the wizard's live updates."""
    page = request.headers.get("Referer", "")
    response = HttpResponseRedirect(
        page if url_has_allowed_host_and_scheme(page, request.get_host()) else "/"
    )
    for name, cookie, choices in (
        ("language", settings.LANGUAGE_COOKIE_NAME, dict(settings.LANGUAGES)),
        ("units", UNITS_COOKIE, (METRIC, INCH)),
    ):
        if (value := request.POST.get(name, "")) in choices:
            response.set_cookie(
                cookie, value, KEPT_FOR_S, secure=request.is_secure(), httponly=True, samesite="Lax"
            )
    return response
