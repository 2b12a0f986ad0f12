from django.contrib import admin
from django.urls import include, path

from configurator.api.routes import api
from configurator.guards import errors
from configurator.guards.rate_limits import counts_as_login
from configurator.operations.health import healthz
from configurator.pages import preferences

admin.site.site_header = admin.site.site_title = "Slideway"

handler400, handler403 = errors.bad_request, errors.forbidden
handler404, handler500 = errors.not_found, errors.server_error

urlpatterns = [
    path("", include("configurator.wizard.urls")),
    path("", include("configurator.guidance.urls")),
    path("", include("configurator.checkout.urls")),
    path("", include("configurator.systems.urls")),
    path("", include("configurator.browse.urls")),
    path("", include("configurator.desk.urls")),
    path("", include("configurator.inspection.urls")),
    path("api/v1/", api.urls),
    # The admin's own two views that check a password, with the desk's limit.
    path("admin/login/", counts_as_login(admin.site.login)),
    path("admin/password_change/", counts_as_login(admin.site.admin_view(admin.site.password_change))),
    path("admin/", admin.site.urls),
    path("preferences/", preferences.choose, name="preferences"),
    path("healthz", healthz),
]
