"""The basket, and the quotation behind its secret link."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.snapshot import current_catalogue
from configurator.prices.price_list import current_prices
from configurator.reports.pdf import pdf_response
from configurator.sales.basket import Basket, BasketError, read_item
from configurator.sales.forms import AddForm, CustomerForm, QuantitiesForm
from configurator.sales.issuing import issue_quotation
from configurator.sales.models import Quotation, Seller
from configurator.sales.offer import Offer, Party, Wanted, make_offer


@require_POST
def add_to_basket(request: HttpRequest) -> HttpResponse:
    form = AddForm(request.POST)
    try:
        if not form.is_valid():
            raise BasketError(
                " ".join(f"{form[name].label}: {errors[0]}" for name, errors in form.errors.items())
            )
        listing = read_item(current_catalogue(), form.cleaned_data["part"], form.cleaned_data["application"])
        Basket(request).add(listing, form.cleaned_data["quantity"])
    except BasketError as error:
        messages.error(request, _("The part was not added. %(reason)s") % {"reason": error})
    return redirect("basket")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def basket(request: HttpRequest) -> HttpResponse:
    """One form holds the quantities and the contact details, so that neither is lost when the other changes."""
    basket, posted = Basket(request), request.POST or None
    if "remove" in request.POST:
        basket.remove(request.POST["remove"])
    quantities = QuantitiesForm(basket.items, posted)
    if quantities.is_valid():
        basket.set_quantities(quantities.cleaned_data)
    is_issuing = "issue" in request.POST
    customer = CustomerForm(posted) if is_issuing else CustomerForm(initial=request.POST.dict())
    wanted = _wanted(request, basket)
    if (
        is_issuing
        and wanted
        and len(wanted) == len(quantities.fields)
        and quantities.is_valid()
        and customer.is_valid()
    ):
        quotation = issue_quotation(Party(**customer.cleaned_data), wanted, request.build_absolute_uri("/"))
        basket.clear()
        return redirect(quotation)
    offer = make_offer(wanted, current_prices(), Seller.current())
    lines = [(line, quantities[item["id"]]) for line, item in zip(offer.lines, basket.items, strict=True)]
    return render(request, "sales/basket.html", {"offer": offer, "lines": lines, "customer": customer})


def _wanted(request: HttpRequest, basket: Basket) -> list[Wanted]:
    """A line that the catalogue no longer has is taken out, and the visitor is told."""
    catalogue, wanted = current_catalogue(), []
    for item in basket.items:
        try:
            wanted.append(Wanted(read_item(catalogue, item["part"], item["application"]), item["quantity"]))
        except BasketError as error:
            basket.remove(item["id"])
            messages.error(
                request, _("%(code)s was removed. %(reason)s") % {"code": item["part"], "reason": error}
            )
    return wanted


def _quotation(number: str, secret: str) -> Quotation:
    """A wrong secret and an unknown number look the same."""
    quotation: Quotation | None = Quotation.objects.defer("pdf").filter(number=number).first()
    if quotation is None or not constant_time_compare(quotation.secret, secret):
        raise Http404
    return quotation


@never_cache
@require_safe
def quotation_page(request: HttpRequest, number: str, secret: str) -> HttpResponse:
    quotation = _quotation(number, secret)
    offer = Offer.model_validate(quotation.snapshot)
    context = {"quotation": quotation, "offer": offer, "lines": [(line, None) for line in offer.lines]}
    return render(request, "sales/quotation.html", context)


@never_cache
@require_safe
def quotation_pdf(request: HttpRequest, number: str, secret: str) -> HttpResponse:
    quotation = _quotation(number, secret)
    return pdf_response(bytes(quotation.pdf), quotation.number)
