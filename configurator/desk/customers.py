"""Customers, their standing discounts, and the erasure of their data."""

from decimal import Decimal

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from configurator.desk.fields import PercentField
from configurator.desk.lists import SearchForm
from configurator.pages.access import staff_name, staff_required
from configurator.pages.forms import ONE_LINE, TextField, line_field
from configurator.sales.erasure import erase
from configurator.sales.models import Customer

KNOWN = Customer.objects.exclude(email=None)


class CustomerRecordForm(forms.ModelForm):  # type: ignore[type-arg]
    name = line_field(_("Name"))
    email = forms.EmailField(label=_("Email"), max_length=254, validators=[ONE_LINE])
    company = line_field(_("Company"), required=False)
    address = TextField(_("Address"), 500, rows=3)
    discount_percent = PercentField(
        _("Standing discount, %"), help_text=_("The editor starts with it. Issued quotations do not change.")
    )

    class Meta:
        model = Customer
        fields = ("name", "email", "company", "address", "discount_percent")

    def clean_email(self) -> str:
        return str(self.cleaned_data["email"]).lower()

    def clean_discount_percent(self) -> Decimal:
        return self.cleaned_data["discount_percent"] or Decimal(0)


class ErasureForm(forms.Form):
    is_sure = forms.BooleanField(label=_("I understand that this cannot be undone"))


@staff_required
def customers(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    page = form.page_of(KNOWN.order_by("search_text"))
    return render(request, "desk/customers.html", {"form": form, "page": page})


@staff_required
def customer_page(request: HttpRequest, customer_id: int | None = None) -> HttpResponse:
    customer = None if customer_id is None else get_object_or_404(KNOWN, pk=customer_id)
    context = {"title": customer.name if customer else _("New customer"), "customer": customer}
    form = CustomerRecordForm(request.POST or None, instance=customer)
    if form.is_valid():
        with transaction.atomic():
            if customer:  # the customer may have been erased meanwhile, and saving would undo that
                get_object_or_404(KNOWN.select_for_update(), pk=customer_id)
            saved = form.save()
        messages.success(request, _("The customer is saved."))
        return redirect(saved)
    page = SearchForm(request.GET).page_of(customer.quotations.order_by("-id")) if customer else None
    return render(request, "desk/customer.html", {**context, "form": form, "page": page})


@staff_required
def erasure(request: HttpRequest, customer_id: int) -> HttpResponse:
    customer, form = get_object_or_404(KNOWN, pk=customer_id), ErasureForm(request.POST or None)
    if form.is_valid():
        erase(customer, staff_name(request))
        messages.success(request, _("The customer’s personal data is erased."))
        return redirect("desk_customers")
    return render(request, "desk/erasure.html", {"customer": customer, "form": form})
