from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from catalog.admin import FixedRowsAdmin
from configurator.sales.models import Quotation, Seller


@admin.register(Seller)
class SellerAdmin(FixedRowsAdmin):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return admin.ModelAdmin.has_add_permission(self, request) and not Seller.objects.exists()


@admin.register(Quotation)
class QuotationAdmin(FixedRowsAdmin):
    fields = list_display = ("number", "customer_name", "issued_at", "valid_until")
    search_fields = ("number", "customer_name")

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
