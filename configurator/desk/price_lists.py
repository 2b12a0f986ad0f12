"""Price lists at the desk. Staff may look and export; only managers import."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from catalog.snapshot import current_catalogue
from configurator.desk.uploads import no_longer_waiting, send_to_preview
from configurator.guards.handlers import form_page
from configurator.intake.exports import table_response
from configurator.intake.limits import STANDARD_LIMITS, TableError
from configurator.intake.tables import read_file
from configurator.pages.access import manager_required, staff_name, staff_required
from configurator.pages.forms import TABLE_FILES
from configurator.prices import exporting
from configurator.prices.importing import OutOfDate, Plan, apply_price_file, summary
from configurator.prices.models import Price, PriceChange, PriceImport, PriceUpload
from configurator.prices.reading import PriceFile, read_price_file
from configurator.seller.models import Seller

PAGE_ROWS = 50
SHORT_PAGE_ROWS = 20


def page_of(request: HttpRequest, rows: Any, parameter: str, size: int = PAGE_ROWS) -> Page[Any]:
    return Paginator(rows, size).get_page(request.GET.get(parameter))


class PriceUploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Price list (CSV, TSV or XLSX)"), widget=TABLE_FILES)


@staff_required
@require_safe
def price_lists(request: HttpRequest) -> HttpResponse:
    currency, search = Seller.current().currency, request.GET.get("code", "").strip()
    prices = Price.objects.filter(currency=currency)
    found = prices.filter(code__icontains=search).order_by("code", "min_quantity")
    context = {
        "currency": currency,
        "search": search,
        "is_sample": prices.filter(is_sample=True).exists(),
        "has_real_prices": prices.filter(is_sample=False).exists(),
        "has_other_currency": Price.objects.filter(is_sample=False).exclude(currency=currency).exists(),
        "prices": page_of(request, found, "prices", SHORT_PAGE_ROWS),
        "imports": page_of(request, PriceImport.objects.all(), "imports", SHORT_PAGE_ROWS),
    }
    if search:
        changes = PriceChange.objects.filter(code__icontains=search).select_related("price_import")
        context["changes"] = page_of(
            request, changes.order_by("-price_import_id", "code", "min_quantity"), "changes", SHORT_PAGE_ROWS
        )
    return render(request, "desk/prices/price_lists.html", context)


@staff_required
@require_safe
def price_import(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(PriceImport, pk=pk)
    context = {"record": record, "changes": page_of(request, record.changes.order_by("pk"), "changes")}
    return render(request, "desk/prices/import.html", context)


@staff_required
@require_safe
def price_export(request: HttpRequest, extension: str) -> HttpResponse:
    rows = exporting.current_rows(Seller.current().currency)
    return table_response(f"prices-{timezone.localdate()}", extension, exporting.HEADER, rows)


@staff_required
@require_safe
def blank_price_list(request: HttpRequest, extension: str) -> HttpResponse:
    rows = exporting.blank_rows(current_catalogue(), Seller.current().currency)
    return table_response("prices-blank", extension, exporting.BLANK_HEADER, rows)


@manager_required
@form_page
def price_upload(request: HttpRequest) -> HttpResponse:
    form = PriceUploadForm(request.POST, request.FILES) if request.method == "POST" else PriceUploadForm()
    currency, problems = Seller.current().currency, []
    if form.is_valid():
        upload = form.cleaned_data["file"]
        try:
            file = read_price_file(read_file(upload), current_catalogue().whole, currency)
        except TableError as error:
            problems = error.problems
        else:
            return send_to_preview(PriceUpload, upload.name, file)
    context = {"form": form, "problems": problems, "currency": currency, "limits": STANDARD_LIMITS}
    return render(request, "desk/prices/upload.html", context)


@manager_required
@form_page
def price_preview(request: HttpRequest, pk: int) -> HttpResponse:
    if request.method == "POST":
        return _decide(request, pk)
    if not (upload := PriceUpload.objects.filter(pk=pk).first()):
        return no_longer_waiting(request, "price_lists")
    plan = Plan(PriceFile.model_validate_json(upload.content))
    changes = page_of(request, plan.changes, "changes")
    changes.object_list = [PriceChange(**change._asdict()) for change in changes]
    unknown_codes = page_of(request, plan.file.unknown_codes, "unknown", SHORT_PAGE_ROWS)
    context = {"upload": upload, "plan": plan, "changes": changes, "unknown_codes": unknown_codes}
    return render(request, "desk/prices/preview.html", context)


@transaction.atomic
def _decide(request: HttpRequest, pk: int) -> HttpResponse:
    """Applies or discards the upload. Its row is locked, so that a double click applies it once."""
    if not (upload := PriceUpload.objects.select_for_update().filter(pk=pk).first()):
        return no_longer_waiting(request, "price_lists")
    if "apply" in request.POST:
        file, author = PriceFile.model_validate_json(upload.content), staff_name(request)
        try:
            record = apply_price_file(file, upload.file_name, author, previewed=request.POST["apply"])
        except OutOfDate as error:
            messages.error(request, str(error))
            return redirect(upload)
        messages.success(request, summary(record))
    else:
        messages.info(request, _("The file was discarded. No price was changed."))
    upload.delete()
    return redirect("price_lists")
