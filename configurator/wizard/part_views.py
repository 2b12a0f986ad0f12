"""One part: its page with or without an application, and its calculation report."""

from typing import Any
from urllib.parse import urlencode, urlsplit

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.checks import Status
from calculations.near_misses import find_remedy
from calculations.selection import first_match
from catalog.codes.common import CodeError
from catalog.snapshot import Catalogue, current_catalogue
from configurator.families.input_texts import change_texts
from configurator.guards.clients import site_url
from configurator.guards.long_addresses import redirect_to
from configurator.guards.rate_limits import spend
from configurator.pages.state import Wizard, is_live, respond
from configurator.parts import links
from configurator.parts.carried import carrying
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.reports.calculation import calculation_report
from configurator.reports.pdf import pdf_response


@require_safe
def lookup(request: HttpRequest) -> HttpResponse:
    """A part by its code alone: data, and no verdict."""
    catalogue = current_catalogue()
    try:
        found, refusal = _find(catalogue, request)
    except CodeError as error:
        return unknown_code(request, error)
    listing = Listing(catalogue, found)
    family, own = listing.family, {"stroke_mm": listing.facts.stroke_mm, **listing.facts.suits}
    start = {**family.opening, **{name: value for name, value in own.items() if value}}
    context = {
        **_part_context(listing, refusal),
        "check_url": links.part_url(found, family.application(start)),
    }
    return respond(request, "wizard/part.html", context, links.part_url(found))


def part(wizard: Wizard) -> HttpResponse:
    try:
        found, refusal = _find(wizard.catalogue, wizard.request)
    except CodeError as error:
        return unknown_code(wizard.request, error)
    listing = Listing(wizard.catalogue, found)
    if listing.family is not wizard.family or wizard.is_blank:
        return redirect(links.part_url(found))
    context: dict[str, Any] = {}
    if wizard.method:
        listing = Dossier(wizard.catalogue, found, wizard.method)
        context = _application_context(listing)
    extra = links.part_parameters(found.code, found.options)
    if refusal and not is_live(wizard.request):
        # The refused options stay in the URL, so that the page can still say why after a redirect.
        extra = links.part_parameters(found.code, links.read_options(wizard.request.GET))
    return wizard.page(
        "part", "wizard/part.html", context | _part_context(listing, refusal), wizard.family.steps, extra
    )


def report(wizard: Wizard) -> HttpResponse:
    request = wizard.request
    try:
        products, found = wizard.catalogue.find(request.GET.get("code", ""), links.read_options(request.GET))
    except CodeError as error:
        return unknown_code(request, error)
    if wizard.method is None or products.kind != wizard.family.kind:
        return redirect_to(
            f"{reverse('wizard', args=[wizard.family.kind, 'part'])}?{request.GET.urlencode()}"
        )
    spend(request, "pdf")
    pdf = calculation_report(Dossier(wizard.catalogue, found, wizard.method), site_url(request))
    return pdf_response(pdf, _("Calculation %(code)s") % {"code": found.code})


def _find(catalogue: Catalogue, request: HttpRequest) -> tuple[Any, str]:
    """The part, and why the options just chosen were refused, if they were."""
    code, options = request.GET.get("code", ""), links.read_options(request.GET)
    try:
        return catalogue.find(code, options)[1], ""
    except CodeError as error:
        if not options:
            raise
        return catalogue.find(code)[1], error.message


def _part_context(listing: Listing, refusal: str) -> dict[str, Any]:
    prices = current_prices()
    with carrying():  # what is shared or downloaded names no line of the basket
        plain_url = listing.url
    return {
        "listing": listing,
        "family": listing.family,
        "plain_url": plain_url,
        "query": urlsplit(plain_url).query,
        "refusal": refusal,
        "prices": prices,
        "price": prices.set_price(listing.bill_of_materials),
    }


def _application_context(dossier: Dossier) -> dict[str, Any]:
    application = dossier.assessment.application
    context: dict[str, Any] = {
        "dossier": dossier,
        "results_url": links.page_url("results", application),
        "report_url": links.part_url(dossier.part, application, "report"),
    }
    if dossier.assessment.verdict is not Status.FAIL:
        return context
    context["sibling"] = _sibling_that_fits(dossier)
    if miss := find_remedy(dossier.method, dossier.assessment):
        changed = dossier.method.changed(**miss.changes).application
        remedy = {
            "changes": change_texts(dossier.family, application, miss.changes),
            "verdict_after": miss.verdict_after,
        }
        return {**context, "remedy": {**remedy, "url": links.part_url(dossier.part, changed)}}
    return context


def _sibling_that_fits(dossier: Dossier) -> Dossier | None:
    """The best part of the same series: often the same size in another length."""
    method, series = dossier.method, dossier.part.series
    siblings = [part for part in dossier.products.candidates(method.application) if part.series == series]
    match = first_match(method, siblings)
    return Dossier(dossier.catalogue, match.part, method) if match else None


def unknown_code(request: HttpRequest, error: CodeError) -> HttpResponse:
    kept = [
        (name, value)
        for name, value in request.GET.items()
        if name != "code" and not name.startswith(links.OPTION_PREFIX)
    ]
    suggestions = [
        (code, f"{request.path}?{urlencode([('code', code), *kept])}") for code in error.suggestions
    ]
    context = {"code": request.GET.get("code", ""), "message": error.message, "suggestions": suggestions}
    return render(request, "wizard/unknown_code.html", context, status=404)
