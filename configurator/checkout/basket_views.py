"""The basket, and the way from it to a quotation."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from catalog.snapshot import current_catalogue
from configurator.checkout.forms import CheckoutForm, QuantitiesForm
from configurator.checkout.reopening import reopening_url
from configurator.guards.handlers import form_page
from configurator.guards.long_addresses import redirect_to
from configurator.guards.rate_limits import spend
from configurator.pages.basket import Basket, reference_of
from configurator.pages.forms import posted_part
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.sales.issuing import quote
from configurator.sales.models import Quotation
from configurator.sales.offer import CustomerReference
from configurator.sales.outline import BasketError, Outline, OutlineLine, read_item
from configurator.sales.pricing import make_offer
from configurator.seller.models import Seller


@require_POST
def add_to_basket(request: HttpRequest) -> HttpResponse:
    """With a `line`, the part takes the place of the one in that line."""
    basket, line_id = Basket(request), request.POST.get("line", "")
    if basket.place_of(line_id):
        _update_line(request, basket, line_id)
        return redirect("basket")
    try:
        basket.add(*posted_part(request))
    except BasketError as error:
        messages.error(request, _("The part was not added. %(reason)s") % {"reason": error})
    else:
        if line_id:
            messages.warning(request, _("That line is no longer here, so the part was added instead."))
    return redirect("basket")


def _update_line(request: HttpRequest, basket: Basket, line_id: str) -> None:
    lines_before = len(basket.items)
    try:
        listing, _quantity = posted_part(request)
        basket.update(line_id, listing)
    except BasketError as error:
        messages.error(request, _("The line was not updated. %(reason)s") % {"reason": error})
        return
    if len(basket.items) < lines_before:
        message = _("Line %(place)d is updated. Another line was the same, so its quantity was added here.")
    else:
        message = _("Line %(place)d is updated.")
    messages.success(request, message % {"place": basket.place_of(line_id)})


@never_cache
@form_page
def basket(request: HttpRequest) -> HttpResponse:
    """One form holds the quantities and the contact details, so that neither is lost when the other changes."""
    basket, posted = Basket(request), request.POST or None
    is_issuing = "issue" in request.POST
    if is_issuing and (twin := Quotation.objects.filter(submission=_submission(request)).first()):
        return redirect(twin)
    if "remove" in request.POST:
        basket.remove(request.POST["remove"])
    quantities = QuantitiesForm(basket.items, posted)
    if quantities.is_valid():
        basket.set_quantities(quantities.cleaned_data)
    customer = CheckoutForm(posted) if is_issuing else CheckoutForm(initial=request.POST.dict())
    wanted = _wanted(request, basket)
    urls = [
        reopening_url(listing, item["id"])
        for item, (listing, _sets, _reference) in zip(basket.items, wanted, strict=True)
    ]
    # "Change" is a button, and not a link, so that quantities just typed are kept.
    if (place := basket.place_of(request.POST.get("change", ""))) and quantities.is_valid():
        return redirect_to(urls[place - 1])
    is_as_shown = bool(wanted) and len(wanted) == len(quantities.fields) and quantities.is_valid()
    if is_issuing and is_as_shown and customer.is_valid():
        spend(request, "quotation")
        revision = quote(customer.party, wanted, customer.cleaned_data["message"], _submission(request))
        basket.clear()
        return redirect(revision.quotation)
    outline = Outline(lines=[OutlineLine.of(*each) for each in wanted])
    listings = [listing for listing, _sets, _reference in wanted]
    offer = make_offer(outline, listings, current_prices(), Seller.current())
    for line, url in zip(offer.lines, urls, strict=True):
        line.url = url
    fields = [quantities[item["id"]] for item in basket.items]
    context = {"offer": offer, "listings": listings, "quantity_fields": fields, "customer": customer}
    return render(request, "checkout/basket.html", context)


def _submission(request: HttpRequest) -> str:
    """An id that detects a form sent twice. Baskets never share one, as their field names are random."""
    sent = repr((request.session.session_key, sorted(request.POST.items())))
    return salted_hmac("submission", sent, algorithm="sha256").hexdigest()[:32]


def _wanted(request: HttpRequest, basket: Basket) -> list[tuple[Listing, int, CustomerReference]]:
    """The basket's parts and quantities. A part that has left the catalogue is removed, with a message."""
    catalogue, wanted = current_catalogue(), []
    for item in basket.items:
        try:
            listing = read_item(catalogue, item["part"], item["application"])
            wanted.append((listing, item["quantity"], reference_of(item)))
        except BasketError as error:
            basket.remove(item["id"])
            messages.error(
                request, _("%(code)s was removed. %(reason)s") % {"code": item["part"], "reason": error}
            )
    return wanted
