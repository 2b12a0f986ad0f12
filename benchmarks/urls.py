"""Slideway's routes, and an API route that does nothing."""

from typing import Any

from django.http import HttpRequest
from django.urls import path
from ninja import Body, NinjaAPI

from configurator import urls

api = NinjaAPI(urls_namespace="benchmarks")


@api.post("empty")
def empty(request: HttpRequest, body: Body[dict[str, Any]]) -> None:
    pass


urlpatterns = [*urls.urlpatterns, path("api/", api.urls)]
