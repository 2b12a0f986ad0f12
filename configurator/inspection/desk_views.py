"""Inspection records at the desk: start one, fill it in, check it and certify it."""

from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from catalog.codes.common import CodeError
from configurator.display.unit_systems import METRIC, displayed_in
from configurator.families import FAMILIES
from configurator.guards.handlers import form_page
from configurator.inspection import certificates
from configurator.inspection.display import findings_context
from configurator.inspection.downloads import certificate_file
from configurator.inspection.forms import RecordForm
from configurator.inspection.models import Certificate, Draft, listed_certificates
from configurator.inspection.plan import Plan, inspectable_lines
from configurator.pages.access import staff_name, staff_required
from configurator.sales.models import Order

PAGE_SIZE = 30
RECENT_ORDERS = 8
metric = displayed_in(METRIC)  # records are shown in metric units, like their certificates


@staff_required
@require_safe
def inspections(request: HttpRequest) -> HttpResponse:
    return _list_page(request, {})


def _list_page(request: HttpRequest, refusal: dict[str, Any]) -> HttpResponse:
    words = request.GET.get("q", "")[:200].split()
    drafts = Draft.objects.defer("values").annotate(order_number=F("order__number")).order_by("-saved_at")
    issued = listed_certificates()
    orders = Order.objects.select_related("revision").defer("pdf", "revision__pdf").order_by("-id")
    for word in words:
        found = Q(code__icontains=word) | Q(serial_number__icontains=word) | Q(order__number__icontains=word)
        drafts, issued = drafts.filter(found), issued.filter(found | Q(number__icontains=word))
        orders = orders.filter(number__icontains=word)
    context = {
        "query": " ".join(words),
        "drafts": drafts,
        "page": Paginator(issued, PAGE_SIZE).get_page(request.GET.get("page")),
        "lines": [line for order in orders[:RECENT_ORDERS] for line in inspectable_lines(order)],
        **refusal,
    }
    return render(request, "inspection/list.html", context, status=404 if refusal else 200)


@staff_required
@form_page
@metric
def new(request: HttpRequest) -> HttpResponse:
    """Starts a record for a part (`?code=`) or for a line of an order (`?order=` and `&line=`)."""
    order, reference = None, request.GET.get("code", "")
    if number := request.GET.get("order"):
        order = get_object_or_404(Order.objects.defer("pdf"), number=number)
        parts = {str(place): line.part for place, line in enumerate(order.offer.lines, start=1)}
        if not (reference := parts.get(request.GET.get("line", ""), "")):
            raise Http404
    try:
        plan = Plan.of(reference)
    except CodeError as error:
        return _list_page(request, {"code": reference, "refusal": error})
    part = reference if order else plan.listing.reference
    draft = Draft(part=part, code=plan.part.code, order=order, inspector=_name(request))
    return _form_page(request, plan, draft)


@staff_required
@form_page
@metric
def edit(request: HttpRequest, draft_id: UUID) -> HttpResponse:
    found = _open_draft(request, draft_id)
    return found if isinstance(found, HttpResponse) else _form_page(request, *found)


def _form_page(request: HttpRequest, plan: Plan, draft: Draft) -> HttpResponse:
    is_sent = request.method == "POST" and bool(plan.tolerances)
    form = RecordForm(plan, draft, request.POST, request.FILES) if is_sent else RecordForm(plan, draft)
    if form.is_valid():
        form.save()
        if form.ignored:
            messages.warning(request, _("Not read: %(names)s.") % {"names": ", ".join(form.ignored[:20])})
        return redirect(draft)
    context = {"form": form, "plan": plan, "listing": plan.listing, "record": draft}
    return render(request, "inspection/form.html", context, status=422 if is_sent else 200)


def _open_draft(request: HttpRequest, draft_id: UUID) -> tuple[Plan, Draft] | HttpResponse:
    """The draft with its plan. If it was certified or its part is unknown, the response to send instead."""
    if (draft := Draft.objects.filter(id=draft_id).first()) is None:
        return redirect(get_object_or_404(listed_certificates(), draft_id=draft_id))
    try:
        return Plan.of(draft.part), draft
    except CodeError as error:
        return render(request, "inspection/preview.html", {"record": draft, "refusal": error.message})


@staff_required
@require_safe
@metric
def preview(request: HttpRequest, draft_id: UUID) -> HttpResponse:
    if isinstance(found := _open_draft(request, draft_id), HttpResponse):
        return found
    plan, draft = found
    inspection = plan.inspect(draft.readings, draft.remarks)
    context = {
        **findings_context(inspection, plan.listing.family.wording),
        "record": draft,
        "fingerprint": certificates.fingerprint(draft, inspection),
        "earlier": certificates.earlier_certificate(draft),
    }
    return render(request, "inspection/preview.html", context)


@staff_required
@require_POST
def issue(request: HttpRequest, draft_id: UUID) -> HttpResponse:
    try:
        return redirect(certificates.issue(draft_id, request.POST.get("seen", ""), _name(request)))
    except Certificate.DoesNotExist:
        raise Http404 from None
    except (certificates.NotIssued, CodeError) as error:
        messages.error(request, str(error))
        return redirect("inspection", draft_id)


@staff_required
@require_POST
def discard(request: HttpRequest, draft_id: UUID) -> HttpResponse:
    if Draft.objects.filter(id=draft_id).delete()[0]:
        messages.success(request, _("The draft was discarded."))
    return redirect("inspections")


@staff_required
@require_safe
@metric
def certificate_page(request: HttpRequest, certificate: str) -> HttpResponse:
    record = get_object_or_404(listed_certificates(), number=certificate)
    again = {"code": record.part}
    if order := record.order:
        parts = [line.part for line in order.offer.lines]
        again = {"order": order.number, "line": str(parts.index(record.part) + 1)}
    findings = findings_context(record.inspection, FAMILIES[record.kind].wording)
    context = {**findings, "record": record, "again": urlencode(again)}
    return render(request, "inspection/certificate.html", context)


@staff_required
@require_safe
def file(request: HttpRequest, certificate: str, name: str, extension: str) -> HttpResponse:
    return certificate_file(get_object_or_404(listed_certificates(), number=certificate), name, extension)


def _name(request: HttpRequest) -> str:
    return staff_name(request)[:80]
