from django.urls import path

from configurator.sales import views

urlpatterns = [
    path("basket/", views.basket, name="basket"),
    path("basket/add/", views.add_to_basket, name="add_to_basket"),
    path("quotes/<slug:number>/<slug:secret>/", views.quotation_page, name="quotation"),
    path("quotes/<slug:number>/<slug:secret>/pdf/", views.quotation_pdf, name="quotation_pdf"),
]
