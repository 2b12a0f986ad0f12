"""Slideway's routes, and one that does nothing."""

from django.http import HttpResponse
from django.urls import path

from configurator import urls

urlpatterns = [path("empty", lambda request: HttpResponse()), *urls.urlpatterns]
