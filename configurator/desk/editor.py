"""The editor. Every button posts the whole form, which is saved before the button does its own job."""

from collections.abc import Iterator
from typing import NamedTuple

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.snapshot import current_catalogue
from configurator.desk.drafts import Working
from configurator.desk.editor_forms import HeadForm, LineForm
from configurator.guards.long_addresses import redirect_to
from configurator.pages.access import staff_name, staff_required
from configurator.pages.basket import Basket
from configurator.pages.forms import posted_part
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.reports.pdf import pdf_response
from configurator.sales import issuing
from configurator.sales.issuing import Refused
from configurator.sales.models import Event, Quotation
from configurator.sales.offer import Offer
from configurator.sales.outline import BasketError, Outline, OutlineLine
from configurator.sales.pricing import make_offer
from configurator.seller.models import Seller

REOPENED = "reopened"  # in the session, for parts/add_form.html


class Row(NamedTuple):
    """A line in the editor. If the catalogue no longer has its part, it has a `problem` and no form."""

    line: OutlineLine
    form: LineForm | None
    problem: str = ""


@staff_required
def editor(request: HttpRequest, number: str) -> HttpResponse:
    quotation = get_object_or_404(Quotation, number=number)
    if not quotation.can_be_revised:
        return _closed(request, quotation)
    request.session.pop(REOPENED, None)
    working, seller, posted = Working(quotation), Seller.current(), request.POST or None
    outline, is_current = working.outline, request.POST.get("version") == working.version
    if is_current and "discard" in request.POST:
        working.discard(staff_name(request))
        return redirect(quotation.desk_url)
    offer, listings, problems = _price(outline, seller)
    head, priced = HeadForm(outline, seller, posted), iter(offer.lines)
    rows = [
        Row(line, None, problems[line.id])
        if line.id in problems
        else Row(line, LineForm(outline, line, next(priced), posted))
        for line in outline.lines
    ]
    kept = [row for row in rows if row.line.id != request.POST.get("remove")]
    forms = [row.form for row in kept if row.form and row.form.is_bound]
    if posted and not is_current:
        message = _(
            "The quotation has changed in the meantime. Your entries are still here: check them, and save again."
        )
        messages.error(request, message)
    elif posted and not all(form.is_valid() for form in (head, *forms)):
        messages.error(request, _("Nothing was saved. Please correct the marked fields."))
    elif posted:
        try:
            outline.lines = [row.line for row in kept]
            for form in forms:
                form.apply(staff_name(request))
            head.apply(outline, quotation.customer.email or "")
            return _act(request, working, seller, listings)
        except (BasketError, Refused) as error:
            messages.error(request, str(error))
    earlier = quotation.latest_revision().offer if quotation.letter else None
    context = {"quotation": quotation, "working": working, "offer": offer, "head": head, "rows": rows}
    written = quotation.events.filter(kind=Event.Kind.MESSAGE).values_list("text", flat=True)
    return render(request, "desk/editor.html", {**context, "earlier": earlier, "customer_messages": written})


def _closed(request: HttpRequest, quotation: Quotation) -> HttpResponse:
    messages.error(request, _("This quotation is closed, and can no longer be revised."))
    return redirect(quotation.desk_url)


def _price(outline: Outline, seller: Seller) -> tuple[Offer, dict[str, Listing | None], dict[str, str]]:
    """The offer of the lines that can be read, their parts, and what is wrong with the others."""
    catalogue, listings, problems = current_catalogue(), {}, {}
    for line in outline.lines:
        try:
            listings[line.id] = line.listing(catalogue)
        except BasketError as error:
            problems[line.id] = str(error)
    readable = outline.model_copy(update={"lines": [line for line in outline.lines if line.id in listings]})
    return make_offer(readable, list(listings.values()), current_prices(), seller), listings, problems


def _act(
    request: HttpRequest, working: Working, seller: Seller, listings: dict[str, Listing | None]
) -> HttpResponse:
    posted, quotation, outline, by = request.POST, working.quotation, working.outline, staff_name(request)
    if "preview" in posted:
        return pdf_response(
            issuing.preview(quotation, outline, by), _("Draft %(number)s") % {"number": quotation}
        )
    if "free_line" in posted:
        outline.add(OutlineLine())
    if "basket" in posted:
        for line in Basket(request).lines():
            outline.add(line)
    working.save(by)
    if "basket" in posted:
        Basket(request).clear()
    if "issue" in posted:
        return _issue(request, working, seller)
    if "wizard" in posted:
        line_id, places = posted["wizard"], [line.id for line in outline.lines]
        listing = listings.get(line_id) if line_id in places else None
        target = {"line": line_id, "place": places.index(line_id) + 1} if listing else {}
        request.session[REOPENED] = {"number": quotation.number, **target}
        return redirect_to(listing.url) if listing else redirect("home")
    messages.success(request, _("The draft is saved. The customer does not see it."))
    return redirect("desk_editor", quotation.number)


def _issue(request: HttpRequest, working: Working, seller: Seller) -> HttpResponse:
    quotation = working.quotation
    if gaps := list(_gaps(working.outline, seller)):
        messages.error(request, " ".join([_("The draft is saved, but cannot be issued yet."), *gaps[:10]]))
        return redirect("desk_editor", quotation.number)
    try:
        revision = issuing.revise(quotation, working.outline, staff_name(request), working.version)
    except Refused as error:
        messages.error(request, str(error))
    else:
        messages.success(request, _("Revision %(letter)s is issued.") % {"letter": revision.letter})
    return redirect(quotation.desk_url)


def _gaps(outline: Outline, seller: Seller) -> Iterator[str]:
    offer, _listings, problems = _price(outline, seller)
    priced = iter(offer.lines)
    if not outline.lines:
        yield _("It has no lines.")
    for place, wanted in enumerate(outline.lines, start=1):
        if wanted.id in problems:
            yield _("Line %(place)d is no longer in the catalogue.") % {"place": place}
            continue
        line = next(priced)
        if not line.title:
            yield _("Line %(place)d needs a description.") % {"place": place}
        if line.amount is None:
            yield _("Line %(place)d needs a price.") % {"place": place}
        if line.needs_reason:
            yield _("Line %(place)d needs a reason.") % {"place": place}


@staff_required
@require_POST
def bring_back(request: HttpRequest, number: str) -> HttpResponse:
    """A part from the wizard takes the place of the line that was reopened, or becomes a new line."""
    quotation = get_object_or_404(Quotation, number=number)
    if not quotation.can_be_revised:
        request.session.pop(REOPENED, None)
        return _closed(request, quotation)
    working = Working(quotation)
    try:
        listing, quantity = posted_part(request)
        if line_id := request.POST.get("line"):
            working.replace_part(line_id, listing)
        else:
            working.outline.add(OutlineLine.of(listing, quantity))
        working.save(staff_name(request))
    except (BasketError, Refused) as error:
        messages.error(request, _("The part was not added. %(reason)s") % {"reason": error})
    else:
        messages.success(request, _("%(code)s is in the draft.") % {"code": listing.part.code})
    return redirect("desk_editor", number)
