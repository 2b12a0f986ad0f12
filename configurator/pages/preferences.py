"""The visitor's language and units, each kept in a cookie."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from configurator.display.unit_systems import INCH, METRIC, displayed_in
from configurator.guards.handlers import Handler
from configurator.guards.long_addresses import redirect_to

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


# A CSRF token would set a cookie on every page, and a forged change of language or units does no harm.
@csrf_exempt
@require_POST
def choose(request: HttpRequest) -> HttpResponse:
    response = redirect_to(_page_to_return_to(request))
    for name, cookie, choices in (
        ("language", settings.LANGUAGE_COOKIE_NAME, dict(settings.LANGUAGES)),
        ("units", UNITS_COOKIE, (METRIC, INCH)),
    ):
        if (value := request.POST.get(name, "")) in choices:
            response.set_cookie(
                cookie, value, KEPT_FOR_S, secure=request.is_secure(), httponly=True, samesite="Lax"
            )
    return response


def _page_to_return_to(request: HttpRequest) -> str:
    """`next`, if it is on this site. A page from an earlier release has no `next`, and sends its `Referer`."""
    page = request.POST.get("next") or request.GET.get("next") or request.headers.get("Referer", "")
    # Django's check refuses long URLs, and a query cannot change where a URL leads.
    is_ours = url_has_allowed_host_and_scheme(page.partition("?")[0], request.get_host(), request.is_secure())
    return page if is_ours else "/"
