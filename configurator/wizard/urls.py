from django.urls import path

from configurator.wizard import envelope_views, model_views, part_views, views

urlpatterns = [
    path("", views.home, name="home"),
    path("size/<slug:kind>/<slug:page>/", views.wizard_page, name="wizard"),
    path("part/", part_views.lookup, name="part"),
    path("part/envelope.dxf", envelope_views.envelope_file, name="envelope_dxf"),
    path("part/model.step", model_views.step_file, name="step_file"),
    path("part/model.json", model_views.scene_file, name="scene_file"),
    path("part/picture.svg", model_views.picture_file, name="picture_file"),
]
