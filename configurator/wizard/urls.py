from django.urls import path

from configurator.wizard import envelope_views, part_views, views

urlpatterns = [
    path("", views.home, name="home"),
    path("size/<slug:kind>/<slug:page>/", views.wizard_page, name="wizard"),
    path("part/", part_views.lookup, name="part"),
    path("part/envelope.dxf", envelope_views.envelope_file, name="envelope_dxf"),
]
