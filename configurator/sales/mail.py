"""The outbox. Mail is queued inside a transaction and sent after it. Links start with SITE_URL."""

import logging
import time
from collections.abc import Iterable
from datetime import timedelta
from email.utils import formataddr
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import EmailMessage
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone, translation

from configurator.sales.documents import as_issued, order_pdf
from configurator.sales.models import Event, Mail, Quotation
from configurator.seller.models import Seller

logger = logging.getLogger(__name__)
PATIENCE_S = 20
LONGEST_TRY = timedelta(minutes=2)  # a worker that has been sending for longer has died


def queue(template: str, recipient: str, context: dict[str, Any], **about: Any) -> Mail:
    """The template's first line is the subject."""
    text = render_to_string(template, {**about, **context, "site_url": settings.SITE_URL})
    subject, _newline, body = text.strip().partition("\n")
    return Mail.objects.create(
        recipient=recipient, subject=" ".join(subject.split()), body=body.strip() + "\n", **about
    )


def tell_customer(
    name: str, quotation: Quotation, seller: Seller, context: dict[str, Any], **attached: Any
) -> list[Mail]:
    with as_issued(quotation, seller):
        recipient, context = quotation.customer.email or "", {**context, "seller": seller}
        return [queue(f"sales/mail/{name}.txt", recipient, context, quotation=quotation, **attached)]


def tell_desk(quotation: Quotation, seller: Seller, event: Event, message: str = "") -> list[Mail]:
    if not seller.email:
        return []
    with translation.override(seller.language):
        context = {"event": event, "text": message or event.text}
        return [queue("sales/mail/desk.txt", seller.email, context, quotation=quotation)]


def stuck_mail() -> QuerySet[Mail]:
    """Mail that failed, or whose worker died while sending it."""
    is_old = Q(created_at__lt=timezone.now() - LONGEST_TRY)
    return Mail.objects.filter(is_old | ~Q(error=""), sent_at=None).order_by("created_at")


def send(mails: Iterable[Mail]) -> int:
    """How many went out. A failure stays on its mail, for the desk to see.

    A server that does not answer costs each mail its whole timeout, so the rest wait for another try.
    """
    deadline = time.monotonic() + PATIENCE_S
    return sum(_send(mail) for mail in mails if time.monotonic() < deadline)


def _send(mail: Mail) -> bool:
    row = Mail.objects.filter(pk=mail.pk, sent_at=None)
    is_free = Q(tried_at=None) | Q(tried_at__lt=timezone.now() - LONGEST_TRY)
    if not row.filter(is_free).update(tried_at=timezone.now()):
        return False
    try:
        _message(mail).send()
    except Exception as error:
        # A server's refusal may quote the recipient, so the log has only its kind.
        logger.warning("Mail %s was not sent: %s", mail.pk, type(error).__name__)
        cause = f"{type(error).__name__}: {error}".replace("\0", "")[:300]
        is_kept, kind = row.update(tried_at=None, error=cause), Event.Kind.MAIL_FAILED
    else:
        is_kept, kind = row.update(sent_at=timezone.now(), error="", body=""), Event.Kind.MAILED
    if is_kept and mail.quotation:
        mail.quotation.events.create(kind=kind, text=mail.recipient)
    return kind == Event.Kind.MAILED


def _message(mail: Mail) -> EmailMessage:
    seller = Seller.current()
    message = EmailMessage(
        mail.subject,
        mail.body,
        formataddr((seller.name, settings.DEFAULT_FROM_EMAIL)),
        [mail.recipient],
        reply_to=[seller.email] if seller.email else [],
        headers={"Message-ID": f"<{mail.pk}@{urlsplit(settings.SITE_URL).hostname}>"},
    )
    if revision := mail.revision:
        name = f"{revision.quotation.number}-{revision.letter}.pdf"
        message.attach(name, bytes(revision.pdf), "application/pdf")
    if order := mail.order:
        message.attach(f"{order.number}.pdf", order_pdf(order), "application/pdf")
    return message
