"""What the views and the middleware of all parts share."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

Handler = Callable[[HttpRequest], HttpResponse]
form_page = require_http_methods(["GET", "HEAD", "POST"])
