from django.urls import include, path

from configurator.sales import basket_views, views

behind_the_secret = [
    path("", views.quotation_page, name="quotation"),
    path("pdf/", views.quotation_pdf, name="quotation_pdf"),
    path("revisions/<slug:letter>/", views.quotation_page, name="revision"),
    path("revisions/<slug:letter>/pdf/", views.quotation_pdf, name="revision_pdf"),
    path("discount/<slug:proof>/", views.standing_discount, name="standing_discount"),
    path("order/", views.order_page, name="order"),
    path("order.<slug:extension>", views.order_file, name="order_file"),
]
urlpatterns = [
    path("basket/", basket_views.basket, name="basket"),
    path("basket/add/", basket_views.add_to_basket, name="add_to_basket"),
    path("quotes/<slug:number>/<slug:secret>/", include(behind_the_secret)),
]
