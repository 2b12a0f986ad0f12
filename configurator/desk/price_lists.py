"""Price lists at the desk, which all staff may look at and export."""

from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from catalog.snapshot import current_catalogue
from configurator.intake.exports import table_response
from configurator.pages.access import staff_required
from configurator.prices import exporting
from configurator.prices.models import Article, Price, PriceChange, PriceImport
from configurator.seller.models import Seller

PAGE_ROWS = 50
SHORT_PAGE_ROWS = 20


def page_of(request: HttpRequest, rows: Any, parameter: str, size: int = PAGE_ROWS) -> Page[Any]:
    return Paginator(rows, size).get_page(request.GET.get(parameter))


@staff_required
@require_safe
def price_lists(request: HttpRequest) -> HttpResponse:
    currency, search = Seller.current().currency, request.GET.get("code", "").strip()
    prices = Price.objects.filter(currency=currency)
    numbered = Article.objects.filter(number__icontains=search).values("code")
    is_found = Q(code__icontains=search) | Q(code__in=numbered)
    found = (
        prices.filter(is_found)
        .annotate(article=Article.objects.filter(code=OuterRef("code")).values("number"))
        .order_by("code", "min_quantity")
    )
    context = {
        "currency": currency,
        "search": search,
        "has_articles": Article.objects.exists(),
        "is_sample": prices.filter(is_sample=True).exists(),
        "has_real_prices": prices.filter(is_sample=False).exists(),
        "has_other_currency": Price.objects.filter(is_sample=False).exclude(currency=currency).exists(),
        "prices": page_of(request, found, "prices", SHORT_PAGE_ROWS),
        "imports": page_of(request, PriceImport.objects.all(), "imports", SHORT_PAGE_ROWS),
    }
    if search:
        changes = PriceChange.objects.filter(is_found).select_related("price_import")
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
    header, rows = exporting.current_table(Seller.current().currency)
    return table_response(f"prices-{timezone.localdate()}", extension, header, rows)


@staff_required
@require_safe
def blank_price_list(request: HttpRequest, extension: str) -> HttpResponse:
    rows = exporting.blank_rows(current_catalogue(), Seller.current().currency)
    return table_response("prices-blank", extension, exporting.BLANK_HEADER, rows)
