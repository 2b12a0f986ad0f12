"""The customer's answer to a quotation. `by` names the member of staff who records it for them."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from configurator.sales import mail
from configurator.sales.issuing import Refused
from configurator.sales.models import Draft, Event, Order, Quotation, State
from configurator.sales.numbering import next_number
from configurator.seller.models import Seller


def accept(quotation: Quotation, letter: str, reference: str, by: str = "") -> Order:
    """Accepting the same revision again gives the same order."""
    seller = Seller.current()
    with transaction.atomic(), timezone.override(seller.zone):
        _lock_at(quotation, letter)
        if quotation.status == State.ACCEPTED:
            return quotation.order
        if quotation.state != State.ISSUED:
            reasons = {
                State.EXPIRED: _("This quotation has expired, and can no longer be accepted."),
                State.DECLINED: _("This quotation was declined, and can no longer be accepted."),
            }
            raise Refused(
                reasons.get(quotation.state) or _("A request cannot be accepted until it is issued.")
            )
        order: Order = Order.objects.create(
            number=next_number(f"{seller.order_prefix}-{seller.today.year}"),
            quotation=quotation,
            revision=quotation.latest_revision(),
            reference=reference,
        )
        quotation.status = State.ACCEPTED
        quotation.add_search_words(order.number, reference)
        quotation.save()
        Draft.objects.filter(quotation=quotation).delete()
        event = quotation.events.create(kind=Event.Kind.ACCEPTED, subject=order.number, by=by, text=reference)
        mails = mail.tell_customer("order", quotation, seller, {}, order=order)
        if not by:
            mails += mail.tell_desk(quotation, seller, event)
    mail.send(mails)
    return order


def decline(quotation: Quotation, letter: str, reason: str, by: str = "") -> None:
    with transaction.atomic():
        _lock_at(quotation, letter)
        if quotation.status == State.DECLINED:
            return
        if quotation.status == State.ACCEPTED:
            raise Refused(_("This quotation has been accepted, and can no longer be declined."))
        quotation.status = State.DECLINED
        quotation.save()
        event = quotation.events.create(kind=Event.Kind.DECLINED, subject=letter, by=by, text=reason)
        mails = [] if by else mail.tell_desk(quotation, Seller.current(), event)
    mail.send(mails)


def _lock_at(quotation: Quotation, letter: str) -> None:
    """Locks the quotation. Refuses if `letter`, the revision that was answered, is not the latest."""
    quotation.lock()
    if not quotation.letter or quotation.customer.is_erased:
        raise Refused(_("This quotation cannot be answered."))
    if letter != quotation.letter:
        message = _("That revision has been replaced. Please read revision %(letter)s, and answer again.")
        raise Refused(message % {"letter": quotation.letter})
