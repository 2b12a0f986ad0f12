"""Quotations with their revisions, drafts and orders."""

import secrets
from functools import cached_property
from string import ascii_uppercase

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from configurator.display.unit_systems import METRIC
from configurator.sales.models.parties import Customer, searchable
from configurator.sales.models.unchangeable import Unchangeable
from configurator.sales.offer import Offer


class Counter(models.Model):
    """The last number handed out in a series, such as `Q-2026`."""

    series = models.CharField(primary_key=True, max_length=30)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.series}: {self.last}"


class State(models.TextChoices):
    DRAFT = "draft", pgettext_lazy("quotation", "Draft")
    REQUESTED = "requested", pgettext_lazy("quotation", "Requested")
    ISSUED = "issued", pgettext_lazy("quotation", "Issued")
    ACCEPTED = "accepted", pgettext_lazy("quotation", "Accepted")
    DECLINED = "declined", pgettext_lazy("quotation", "Declined")
    EXPIRED = "expired", pgettext_lazy("quotation", "Expired")  # never stored: it follows from the date


def new_secret() -> str:
    return secrets.token_urlsafe(24)


class Quotation(models.Model):
    """One number and one secret link for all revisions. Whatever changes it first locks its row."""

    number = models.CharField(max_length=40, unique=True)
    secret = models.CharField(max_length=43, default=new_secret)
    customer = models.ForeignKey(Customer, models.PROTECT, related_name="quotations")
    language = models.CharField(max_length=10)
    unit_system = models.CharField(max_length=10, default=METRIC)
    created_at = models.DateTimeField(default=timezone.now)
    status = models.CharField(max_length=10, choices=State, default=State.DRAFT)
    submission = models.CharField(max_length=32, unique=True, null=True, blank=True)  # of the basket's form
    # Copied from the latest revision, so that the inbox need read only this table.
    letter = models.CharField(max_length=4, blank=True)
    valid_until = models.DateField(null=True)
    customer_name = models.CharField(max_length=120)
    company = models.CharField(max_length=120, blank=True)
    total = models.DecimalField(max_digits=24, decimal_places=2, null=True)
    currency = models.CharField(max_length=3, blank=True)
    has_sample_prices = models.BooleanField(default=False)
    search_text = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["status", "id", "valid_until"], name="inbox")]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("quotation", args=[self.number, self.secret])

    @property
    def desk_url(self) -> str:
        return reverse("desk_quotation", args=[self.number])

    @property
    def state(self) -> State:
        """The status, or `EXPIRED` if an open quotation is past its last day in the current time zone."""
        if self.status == State.ISSUED and self.valid_until and timezone.localdate() > self.valid_until:
            return State.EXPIRED
        return State(self.status)

    @property
    def is_open(self) -> bool:
        return self.status in (State.REQUESTED, State.ISSUED)

    @property
    def can_be_revised(self) -> bool:
        return self.status != State.ACCEPTED and not self.customer.is_erased

    @property
    def next_letter(self) -> str:
        """A to Z, then AA."""
        kept = self.letter.rstrip("Z")
        raised = kept[:-1] + ascii_uppercase[ascii_uppercase.index(kept[-1]) + 1] if kept else "A"
        return raised + "A" * (len(self.letter) - len(kept))

    def latest_revision(self) -> "QuotationRevision":
        revision: QuotationRevision = self.revisions.defer("pdf").get(letter=self.letter)
        return revision

    def lock(self) -> None:
        """Reloads the quotation, and locks its row until the transaction ends."""
        self.refresh_from_db(from_queryset=type(self).objects.select_for_update())

    def add_search_words(self, *texts: str) -> None:
        words = searchable(" ".join([self.search_text, *texts])).split()
        self.search_text = " ".join(dict.fromkeys(words))


class QuotationRevision(Unchangeable):
    """`snapshot` is an `Offer`, `outline` what it was made from, and `pdf` the very bytes that were given."""

    quotation = models.ForeignKey(Quotation, models.PROTECT, related_name="revisions")
    letter = models.CharField(max_length=4)
    issued_at = models.DateTimeField()
    issued_by = models.CharField(max_length=160, blank=True)  # nobody, if it was instant
    valid_until = models.DateField(null=True)  # a request has none
    outline = models.JSONField()
    snapshot = models.JSONField()
    pdf = models.BinaryField()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["quotation", "letter"], name="one_revision_a_letter")]

    def __str__(self) -> str:
        return f"{self.quotation.number} {self.letter}"

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.quotation.number, self.quotation.secret, self.letter])

    @property
    def pdf_url(self) -> str:
        return reverse("revision_pdf", args=[self.quotation.number, self.quotation.secret, self.letter])

    @property
    def is_request(self) -> bool:
        return self.valid_until is None

    @cached_property
    def offer(self) -> Offer:
        return Offer.model_validate(self.snapshot)


class Draft(models.Model):
    """The desk's `Outline` for the next revision. `version` changes with each save, to detect a conflict."""

    quotation = models.OneToOneField(Quotation, models.PROTECT)
    outline = models.JSONField()
    version = models.CharField(max_length=32)
    saved_by = models.CharField(max_length=160)

    def __str__(self) -> str:
        return self.quotation.number


class Order(Unchangeable):
    number = models.CharField(max_length=40, unique=True)
    quotation = models.OneToOneField(Quotation, models.PROTECT)
    revision = models.OneToOneField(QuotationRevision, models.PROTECT)
    reference = models.CharField(max_length=60)  # the customer's own
    accepted_at = models.DateTimeField(default=timezone.now)
    pdf = models.BinaryField(default=b"")  # made after the order is safe, and only once

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("order", args=[self.quotation.number, self.quotation.secret])

    @property
    def offer(self) -> Offer:
        return self.revision.offer
