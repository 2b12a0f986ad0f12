from django.urls import path

from configurator.prices import code_list_views, equivalent_views, views

urlpatterns = [
    path("codes/", code_list_views.code_list, name="code_list"),
    path("equivalents/", equivalent_views.equivalents, name="equivalents"),
    path("desk/prices/", views.price_lists, name="price_lists"),
    path("desk/prices/current.<slug:extension>", views.price_export, name="price_export"),
    path("desk/prices/blank.<slug:extension>", views.blank_price_list, name="blank_price_list"),
    path("desk/prices/imports/<int:pk>/", views.price_import, name="price_import"),
    path("desk/manage/prices/", views.price_upload, name="price_upload"),
    path("desk/manage/prices/<int:pk>/", views.price_preview, name="price_preview"),
]
