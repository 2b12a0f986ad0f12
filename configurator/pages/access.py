"""Who may do what. Routes under /desk/ are for staff, and those under /desk/manage/ for managers."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.views.decorators.cache import never_cache

View = Callable[..., HttpResponseBase]


def _require(flag: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not getattr(request.user, flag):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        return never_cache(guarded)

    return decorate


staff_required = _require("is_staff")
manager_required = _require("is_superuser")


def staff_name(request: HttpRequest) -> str:
    """The user's name, as it is written in a quotation's history and in PDFs."""
    user = cast(User, request.user)
    return (user.get_full_name() or user.username)[:160]
