"""Make a revision. Its PDF is rendered first, with no transaction open, and then all is stored at once.

So nobody waits on a PDF for the database, and a failure or a killed worker costs at most an unused number.
"""

from collections.abc import Sequence
from datetime import timedelta

from django.conf import settings
from django.db import IntegrityError, transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from catalog.snapshot import current_catalogue
from configurator.display.unit_systems import active_system
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.sales import mail
from configurator.sales.access import mailbox_proof
from configurator.sales.documents import as_issued, revision_pdf
from configurator.sales.models import Customer, Draft, Event, Mail, Quotation, QuotationRevision, State
from configurator.sales.numbering import next_number
from configurator.sales.offer import Party
from configurator.sales.outline import BasketError, Outline, OutlineLine, Wanted
from configurator.sales.pricing import make_offer
from configurator.seller.models import Seller


class Refused(Exception):
    """The quotation's state does not allow the action. The message is in the user's language."""


def new_quotation(party: Party, seller: Seller, language: str = "") -> Quotation:
    """Numbered, but not yet stored."""
    quotation = Quotation(
        number=next_number(f"{seller.number_prefix}-{seller.today.year}"),
        language=language or translation.get_language() or settings.LANGUAGE_CODE,
        unit_system=active_system(),
        customer_name=party.name,
        company=party.company,
    )
    quotation.add_search_words(quotation.number, party.name, party.company, party.email)
    return quotation


def quote(
    party: Party, wanted: Sequence[Wanted], message: str = "", submission: str | None = None
) -> QuotationRevision:
    """Issues revision A for a customer: a quotation if no line needs the desk, and otherwise a request."""
    seller, listings = Seller.current(), [each[0] for each in wanted]
    quotation = new_quotation(party, seller)
    outline = Outline(customer=party, lines=[OutlineLine.of(*each) for each in wanted])
    revision = _revision(quotation, outline, listings, seller)
    revision.pdf = revision_pdf(revision, listings, seller)
    try:
        with transaction.atomic():
            quotation.customer, quotation.submission = Customer.for_party(party), submission
            event, mails = _store(revision, seller)
            if message:
                quotation.events.create(kind=Event.Kind.MESSAGE, text=message)
            if message or revision.is_request:
                mails += mail.tell_desk(quotation, seller, event, message)
    except IntegrityError:
        if submission and (twin := Quotation.objects.filter(submission=submission).first()):
            return twin.latest_revision()
        raise
    mail.send(mails)
    return revision


def preview(quotation: Quotation, outline: Outline, by: str) -> bytes:
    seller = Seller.current()
    revision, listings = _next_revision(quotation, outline, seller, by)
    return revision_pdf(revision, listings, seller, is_preview=True)


def revise(
    quotation: Quotation, outline: Outline, by: str = "", draft_version: str = ""
) -> QuotationRevision:
    """Issue the next revision, unless the quotation or its draft has moved on since it was read."""
    seller, last_letter = Seller.current(), quotation.letter
    revision, listings = _next_revision(quotation, outline, seller, by)
    if revision.is_request:
        raise Refused(_("Every line needs a price, and every doubt a reason."))
    revision.pdf = revision_pdf(revision, listings, seller)
    with transaction.atomic():
        quotation.lock()
        draft = Draft.objects.filter(quotation=quotation)
        is_as_read = quotation.letter == last_letter and draft_version == (
            draft.values_list("version", flat=True).first() or ""
        )
        if not (is_as_read and quotation.can_be_revised):
            raise Refused(_("The quotation has changed in the meantime, so nothing was issued."))
        draft.delete()
        _record_reasons(revision)
        _event, mails = _store(revision, seller)
    mail.send(mails)
    return revision


def can_take_standing_discount(quotation: Quotation) -> bool:
    """An instant quotation is at list prices, because anyone can type a customer's address."""
    if not (
        quotation.letter == "A" and quotation.state == State.ISSUED and quotation.customer.discount_percent
    ):
        return False
    return not quotation.latest_revision().issued_by


def apply_standing_discount(quotation: Quotation) -> None:
    """Call this only if `can_take_standing_discount` is true."""
    outline = Outline.model_validate(quotation.latest_revision().outline)
    outline.discount_percent = quotation.customer.discount_percent
    revise(quotation, outline)


def _next_revision(
    quotation: Quotation, outline: Outline, seller: Seller, by: str
) -> tuple[QuotationRevision, list[Listing | None]]:
    catalogue = current_catalogue()
    with as_issued(quotation, seller):
        try:
            listings = [line.listing(catalogue) for line in outline.lines]
        except BasketError as error:
            raise Refused(error) from error
        return _revision(quotation, outline, listings, seller, by), listings


def _revision(
    quotation: Quotation, outline: Outline, listings: Sequence[Listing | None], seller: Seller, by: str = ""
) -> QuotationRevision:
    offer = make_offer(outline, listings, current_prices(), seller)
    for line, listing in zip(offer.lines, listings, strict=True):
        line.picture = str(listing.picture) if listing else ""
    validity = timedelta(days=outline.validity_days or seller.validity_days)
    return QuotationRevision(
        quotation=quotation,
        letter=quotation.next_letter,
        issued_at=timezone.now(),
        issued_by=by,
        valid_until=seller.today + validity if offer.is_complete else None,
        outline=outline.model_dump(mode="json") | {"currency": offer.currency},
        snapshot=offer.model_dump(mode="json"),
    )


def _record_reasons(revision: QuotationRevision) -> None:
    quotation = revision.quotation
    earlier = quotation.latest_revision().offer.lines if quotation.letter else []
    known = [(line.url, line.clearance) for line in earlier]
    for line in revision.offer.lines:
        if (clearance := line.clearance) and (line.url, clearance) not in known:
            quotation.events.create(
                kind=Event.Kind.CLEARED, subject=line.code, by=clearance.by, text=clearance.reason
            )


def _store(revision: QuotationRevision, seller: Seller) -> tuple[Event, list[Mail]]:
    quotation, offer = revision.quotation, revision.offer
    assert offer.customer
    quotation.status = State.REQUESTED if revision.is_request else State.ISSUED
    quotation.letter, quotation.valid_until = revision.letter, revision.valid_until
    quotation.customer_name, quotation.company = offer.customer.name, offer.customer.company
    quotation.total, quotation.currency = offer.total, offer.currency
    quotation.has_sample_prices = offer.has_sample_prices
    quotation.add_search_words(
        offer.customer.name,
        offer.customer.company,
        *(f"{line.code} {line.customer_article}" for line in offer.lines),
    )
    quotation.save()
    revision.save()
    kind = Event.Kind.REQUESTED if revision.is_request else Event.Kind.ISSUED
    event = quotation.events.create(kind=kind, subject=revision.letter, by=revision.issued_by)
    context = {"proof": mailbox_proof(quotation) if can_take_standing_discount(quotation) else ""}
    return event, mail.tell_customer("revision", quotation, seller, context, revision=revision)
