from django.contrib import admin
from django.urls import include, path

from configurator.api.routes import api
from configurator.health import healthz

admin.site.site_header = admin.site.site_title = "Slideway"

urlpatterns = [
    path("", include("configurator.wizard.urls")),
    path("", include("configurator.sales.urls")),
    path("", include("configurator.systems.urls")),
    path("", include("configurator.browse.urls")),
    path("", include("configurator.drawings.urls")),
    path("", include("configurator.desk.urls")),
    path("", include("configurator.prices.urls")),
    path("", include("configurator.inspection.urls")),
    path("api/v1/", api.urls),
    path("admin/", admin.site.urls),
    path("healthz", healthz),
]
