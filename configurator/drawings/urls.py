from django.urls import path

from configurator.drawings import views

urlpatterns = [path("part/envelope.dxf", views.envelope_file, name="envelope_dxf")]
