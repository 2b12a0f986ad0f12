"""Blank sheets for anyone, and a certificate's files for the customer whose order it belongs to."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from configurator.display.unit_systems import METRIC, displayed_in
from configurator.guards.long_addresses import redirect_to
from configurator.guards.rate_limits import spend
from configurator.inspection import tables
from configurator.inspection.display import footnotes
from configurator.inspection.models import Certificate, listed_certificates
from configurator.inspection.plan import Plan
from configurator.intake.exports import table_response
from configurator.parts import links
from configurator.parts.listing import Listing
from configurator.reports.pdf import pdf_response, render_pdf
from configurator.sales.access import find_order
from configurator.seller.models import Seller

SPARE_ROWS = 3


@require_safe
@displayed_in(METRIC)
def blank_sheet(request: HttpRequest, extension: str) -> HttpResponse:
    """Takes the part page's query, and redirects to that page to explain a wrong one."""
    catalogue, query = current_catalogue().whole, request.GET
    try:
        plan = Plan(Listing(catalogue, catalogue.find(query.get("code", ""), links.read_options(query))[1]))
    except CodeError:
        return redirect_to(f"{reverse('part')}?{query.urlencode()}")
    spend(request, "pdf")
    title = _("Inspection sheet %(code)s") % {"code": plan.part.code}
    if extension != "pdf":
        return table_response(title, extension, *tables.blank_file(plan))
    shown = plan.shown(plan.tolerances)
    context = {
        **footnotes(shown),
        "plan": plan,
        "listing": plan.listing,
        "seller": Seller.current(),
        "tolerances": shown,
        "traced": plan.shown(plan.traced),
        "spare_rows": range(SPARE_ROWS if shown else 4 * SPARE_ROWS),
    }
    return pdf_response(render_pdf("inspection/sheet_print.html", context), title)


@never_cache
@require_safe
def customers_file(
    request: HttpRequest, number: str, secret: str, certificate: str, name: str, extension: str
) -> HttpResponse:
    order = find_order(number, secret)
    return certificate_file(
        get_object_or_404(listed_certificates(), order=order, number=certificate), name, extension
    )


def certificate_file(certificate: Certificate, name: str, extension: str) -> HttpResponse:
    if (name, extension) == ("certificate", "pdf"):
        return pdf_response(bytes(certificate.pdf), certificate.number)
    if name == "measurements":
        export = tables.all_readings(certificate.inspection)
    elif name == "position-errors" and certificate.has_traces:
        export = tables.position_errors(certificate.inspection)
    else:
        raise Http404
    return table_response(f"{certificate.number}-{name}", extension, *export)
