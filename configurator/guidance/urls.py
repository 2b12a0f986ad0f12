from django.urls import path

from configurator.guidance import views

urlpatterns = [path("choose/", views.choose, name="choose")]
