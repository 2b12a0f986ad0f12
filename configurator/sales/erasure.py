"""Erase a customer's personal data. Numbers, dates, parts, verdicts and amounts stay."""

from django.db import transaction

from configurator.sales.mail_files import mail_file
from configurator.sales.models import Customer, Draft, Event, Order, Quotation, State, new_secret
from configurator.sales.offer import Offer, Party

ERASED = "–"


def erase(customer: Customer, by: str) -> None:
    with transaction.atomic():
        customer.refresh_from_db(from_queryset=Customer.objects.select_for_update())
        if customer.is_erased:
            return
        for quotation in customer.quotations.select_for_update():
            _erase_quotation(quotation, by)
        Customer(pk=customer.pk, name=ERASED).save()


def _erase_quotation(quotation: Quotation, by: str) -> None:
    """Erases all free text and all PDFs, because any of them may name a person."""
    for mail_id in quotation.mails.values_list("pk", flat=True):
        mail_file(mail_id).unlink(missing_ok=True)
    quotation.mails.all().delete()
    Draft.objects.filter(quotation=quotation).delete()
    orders = Order.objects.filter(quotation=quotation)
    orders.overwrite(reference="", pdf=b"")
    quotation.search_text = ""
    quotation.add_search_words(quotation.number, *orders.values_list("number", flat=True))
    for revision in quotation.revisions.defer("pdf"):
        offer = _anonymous(revision.offer)
        quotation.add_search_words(*(line.code for line in offer.lines))
        row = quotation.revisions.filter(pk=revision.pk)
        row.overwrite(snapshot=offer.model_dump(mode="json"), outline={}, pdf=b"")
    quotation.events.overwrite(text="")
    quotation.events.create(kind=Event.Kind.ERASED, by=by)
    if quotation.status not in (State.ACCEPTED, State.DECLINED):
        quotation.status = State.DECLINED  # no one is left to answer it
    quotation.customer_name, quotation.company = ERASED, ""
    quotation.secret, quotation.submission = new_secret(), None
    quotation.save()


def _anonymous(offer: Offer) -> Offer:
    offer.customer, offer.note = Party(name=ERASED), ""
    for line in offer.lines:
        line.note = line.customer_line = line.customer_article = ""
        if line.clearance:
            line.clearance.reason = ERASED
        if not line.part:
            line.title = line.pieces[0].description = ERASED
            line.code = line.pieces[0].code = ""
    return offer
