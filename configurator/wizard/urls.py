from django.urls import path

from configurator.wizard import part_views, views

urlpatterns = [
    path("", views.home, name="home"),
    path("size/<slug:kind>/<slug:page>/", views.wizard_page, name="wizard"),
    path("part/", part_views.lookup, name="part"),
]
