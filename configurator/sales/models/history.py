"""What happened to a quotation, and the mail that tells of it."""

import uuid

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from configurator.sales.models.quotations import Order, Quotation, QuotationRevision
from configurator.sales.models.unchangeable import Unchangeable


class Event(Unchangeable):
    """A line of a quotation's history. Free text goes only in `text`, which erasure clears."""

    class Kind(models.TextChoices):
        STARTED = "started", _("Started at the desk")
        DROPPED = "dropped", _("Dropped before it was issued")
        REQUESTED = "requested", _("Revision %(subject)s requested")
        ISSUED = "issued", _("Revision %(subject)s issued")
        MESSAGE = "message", _("Message from the customer")
        CLEARED = "cleared", _("Reason recorded for quoting %(subject)s")
        ACCEPTED = "accepted", _("Accepted, as order %(subject)s")
        DECLINED = "declined", _("Revision %(subject)s declined")
        MAILED = "mailed", _("Mail sent")
        MAIL_FAILED = "mail_failed", _("Mail could not be sent")
        ERASED = "erased", _("Personal data erased")

    quotation = models.ForeignKey(Quotation, models.PROTECT, related_name="events")
    at = models.DateTimeField(default=timezone.now)
    kind = models.CharField(max_length=12)
    subject = models.TextField(blank=True)
    by = models.CharField(max_length=160, blank=True)  # a member of staff
    text = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.Kind(self.kind).label) % {"subject": self.subject}


class Mail(models.Model):
    """Saved in the transaction of the event that it announces and sent later, so a failure loses nothing."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    quotation = models.ForeignKey(Quotation, models.PROTECT, null=True, related_name="mails")
    revision = models.ForeignKey(QuotationRevision, models.PROTECT, null=True)  # whose PDF is attached
    order = models.ForeignKey(Order, models.PROTECT, null=True)  # likewise
    recipient = models.EmailField()
    subject = models.TextField()
    body = models.TextField()  # holds a secret link, so it is shown to no one and emptied once sent
    created_at = models.DateTimeField(default=timezone.now)
    tried_at = models.DateTimeField(null=True)
    sent_at = models.DateTimeField(null=True, db_index=True)
    error = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.subject
