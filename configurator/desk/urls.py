from django.contrib.auth.views import LogoutView
from django.urls import include, path

from configurator.desk import (
    customers,
    editor,
    inbox,
    login,
    motors,
    price_imports,
    price_lists,
    quotations,
    seller,
    series,
    staff,
)
from configurator.pages.access import staff_required

for_staff = [
    path("", inbox.inbox, name="desk"),
    path("new/", quotations.start, name="desk_new"),
    path("quotes/<slug:number>/", quotations.quotation_page, name="desk_quotation"),
    path("quotes/<slug:number>/edit/", editor.editor, name="desk_editor"),
    path("quotes/<slug:number>/lines/", editor.bring_back, name="desk_bring_back"),
    path(
        "quotes/<slug:number>/revisions/<slug:letter>/pdf/", quotations.revision_pdf, name="desk_revision_pdf"
    ),
    path("orders/", quotations.orders, name="desk_orders"),
    path("orders/<slug:number>/", quotations.order_page, name="desk_order"),
    path("orders/<slug:number>.<slug:extension>", quotations.order_file, name="desk_order_file"),
    path("customers/", customers.customers, name="desk_customers"),
    path("customers/new/", customers.customer_page, name="desk_customer"),
    path("customers/<int:customer_id>/", customers.customer_page, name="desk_customer"),
    path("customers/<int:customer_id>/quote/", quotations.start, name="desk_new"),
    path("customers/<int:customer_id>/erase/", customers.erasure, name="desk_erasure"),
    path("prices/", price_lists.price_lists, name="price_lists"),
    path("prices/current.<slug:extension>", price_lists.price_export, name="price_export"),
    path("prices/blank.<slug:extension>", price_lists.blank_price_list, name="blank_price_list"),
    path("prices/imports/<int:pk>/", price_lists.price_import, name="price_import"),
    path("mail/", quotations.outbox, name="desk_mail"),
    path("password/", staff_required(login.ChangePassword.as_view()), name="desk_password"),
]
for_managers = [
    path("settings/", seller.seller_settings, name="desk_settings"),
    path("prices/", price_imports.price_upload, name="price_upload"),
    path("prices/<int:pk>/", price_imports.price_preview, name="price_preview"),
    path("series/", series.series_list, name="desk_series"),
    path("series/workbook/", series.series_workbook, name="series_workbook"),
    path("series/template/", series.series_template, name="series_template"),
    path("series/upload/", series.series_upload, name="series_upload"),
    path("series/<int:pk>/", series.series_preview, name="series_preview"),
    path("series/withdraw/", series.series_withdrawal, name="series_withdrawal"),
    path("series/motors/", motors.motor_list, name="desk_motors"),
    path("series/motors/workbook/", motors.motor_download, name="motor_workbook"),
    path("series/motors/template/", motors.motor_template, name="blank_motor_workbook"),
    path("series/motors/upload/", motors.motor_upload, name="motor_upload"),
    path("series/motors/<int:pk>/", motors.motor_preview, name="motor_preview"),
    path("series/motors/withdraw/", motors.motor_withdrawal, name="motor_withdrawal"),
    path("staff/", staff.staff_list, name="desk_staff"),
    path("staff/new/", staff.account, name="desk_account"),
    path("staff/<int:user_id>/", staff.account, name="desk_account"),
]
urlpatterns = [
    path("login/", login.Login.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("password/forgotten/", login.forgotten_password, name="password_forgotten"),
    path("password/set/<slug:uidb64>/<slug:token>/", login.SetPassword.as_view(), name="password_set"),
    path("first-manager/<slug:token>/", login.first_manager, name="first_manager"),
    path("desk/", include(for_staff)),
    path("desk/manage/", include(for_managers)),
]
