from django.urls import include, path

from configurator.checkout import basket_views, code_list_views, quotation_views

behind_the_secret = [
    path("", quotation_views.quotation_page, name="quotation"),
    path("pdf/", quotation_views.quotation_pdf, name="quotation_pdf"),
    path("revisions/<slug:letter>/", quotation_views.quotation_page, name="revision"),
    path("revisions/<slug:letter>/pdf/", quotation_views.quotation_pdf, name="revision_pdf"),
    path("discount/<slug:proof>/", quotation_views.standing_discount, name="standing_discount"),
    path("order/", quotation_views.order_page, name="order"),
    path("order.<slug:extension>", quotation_views.order_file, name="order_file"),
]
urlpatterns = [
    path("basket/", basket_views.basket, name="basket"),
    path("basket/add/", basket_views.add_to_basket, name="add_to_basket"),
    path("codes/", code_list_views.code_list, name="code_list"),
    path("quotes/<slug:number>/<slug:secret>/", include(behind_the_secret)),
]
