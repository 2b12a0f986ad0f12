from django.urls import path

from configurator.systems import model_views, views

urlpatterns = [
    path("system/", views.system, name="system"),
    path("system/add/", views.add_system, name="add_system"),
    path("system/model.step", model_views.step_file, name="system_step_file"),
    path("system/model.json", model_views.scene_file, name="system_scene_file"),
    path("system/picture.svg", model_views.picture_file, name="system_picture_file"),
    path("uniline/", views.uniline, name="uniline"),
    path("uniline/report/", views.uniline_report, name="uniline_report"),
]
