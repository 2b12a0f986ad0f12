from django.urls import path

from configurator.systems import views

urlpatterns = [
    path("system/", views.system, name="system"),
    path("system/add/", views.add_system, name="add_system"),
    path("uniline/", views.uniline, name="uniline"),
    path("uniline/report/", views.uniline_report, name="uniline_report"),
]
