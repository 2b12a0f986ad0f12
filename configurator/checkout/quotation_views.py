"""Quotations and orders behind their secret link."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from configurator.guards.handlers import form_page
from configurator.guards.rate_limits import spend
from configurator.pages import downloads
from configurator.pages.answer import Answer
from configurator.sales.access import find_order, find_quotation, find_revision, mailbox_proof
from configurator.sales.issuing import Refused, apply_standing_discount, can_take_standing_discount
from configurator.sales.models import Order, Quotation, QuotationRevision


@never_cache
@form_page
def quotation_page(request: HttpRequest, number: str, secret: str, letter: str = "") -> HttpResponse:
    quotation = find_quotation(number, secret)
    revision, answer = find_revision(quotation, letter), Answer(request, quotation)
    if answer.is_recorded:
        return redirect(Order.objects.filter(quotation=quotation).first() or quotation)
    context = {"answer": answer}
    return _page(request, quotation, find_revision(quotation) if answer.refusal else revision, context)


@never_cache
@form_page
def standing_discount(request: HttpRequest, number: str, secret: str, proof: str) -> HttpResponse:
    """It takes a POST, because mail scanners follow links."""
    quotation = find_quotation(number, secret)
    if not constant_time_compare(proof, mailbox_proof(quotation)):
        raise Http404
    if not can_take_standing_discount(quotation):
        return redirect(quotation)
    if request.method != "POST":
        return _page(request, quotation, find_revision(quotation), {"offers_discount": True})
    spend(request, "quotation")
    try:
        apply_standing_discount(quotation)
    except Refused:
        messages.error(request, _("The standing discount cannot be applied here. Please ask the sales desk."))
    return redirect(quotation)


def _page(
    request: HttpRequest, quotation: Quotation, revision: QuotationRevision, context: dict[str, Any]
) -> HttpResponse:
    context = {
        **context,
        "quotation": quotation,
        "revision": revision,
        "offer": revision.offer,
        "is_latest": revision.letter == quotation.letter,
        "revisions": quotation.revisions.only("quotation", "letter"),
    }
    return render(request, "checkout/quotation.html", context)


@never_cache
@require_safe
def quotation_pdf(request: HttpRequest, number: str, secret: str, letter: str = "") -> HttpResponse:
    return downloads.revision_download(find_revision(find_quotation(number, secret), letter))


@never_cache
@require_safe
def order_page(request: HttpRequest, number: str, secret: str) -> HttpResponse:
    order = find_order(number, secret)
    context = {"order": order, "quotation": order.quotation, "offer": order.offer}
    return render(request, "checkout/order.html", context)


@never_cache
@require_safe
def order_file(request: HttpRequest, number: str, secret: str, extension: str) -> HttpResponse:
    return downloads.order_download(find_order(number, secret), extension)
