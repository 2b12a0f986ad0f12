import base64
import secrets
import unicodedata
import uuid
from datetime import date
from decimal import Decimal
from functools import cached_property
from string import ascii_uppercase
from typing import Any, NoReturn, Self
from zoneinfo import ZoneInfo

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from catalog.models import Revision
from configurator.display.unit_systems import METRIC
from configurator.sales.offer import Offer, Party

MOST_VALIDITY_DAYS = 730


def percent_field(label: Any) -> Any:
    limits = [MinValueValidator(0), MaxValueValidator(100)]
    return models.DecimalField(label, max_digits=5, decimal_places=2, default=Decimal(0), validators=limits)


def searchable(text: str) -> str:
    """Without case and accents, which SQLite ignores only in ASCII."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if letter.isprintable() and not unicodedata.combining(letter))


class Seller(models.Model):
    """The one company that issues the quotations."""

    name = models.CharField(_("name"), max_length=120, default="Slideway")
    address = models.TextField(_("address"), max_length=500, blank=True)
    email = models.EmailField(_("email of the sales desk"), blank=True)
    language = models.CharField(_("language of the sales desk"), max_length=10, default="en")
    time_zone = models.CharField(_("time zone"), max_length=64, default="UTC")
    currency = models.CharField(
        _("currency"),
        max_length=3,
        default="EUR",
        validators=[RegexValidator("^[A-Z]{3}$", _("Enter a code of three letters, such as EUR."))],
    )
    tax_percent = percent_field(_("tax in per cent"))
    validity_days = models.PositiveSmallIntegerField(
        _("validity in days"),
        default=30,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_VALIDITY_DAYS)],
    )
    terms = models.TextField(_("terms"), max_length=4000, blank=True)
    number_prefix = models.SlugField(_("quotation number prefix"), max_length=10, default="Q", db_index=False)
    order_prefix = models.SlugField(_("order number prefix"), max_length=10, default="SO", db_index=False)
    logo_png = models.BinaryField(default=b"")

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> Self:
        return cls.objects.defer("logo_png").order_by("pk").first() or cls(pk=1)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)

    @property
    def logo_url(self) -> str:
        return f"data:image/png;base64,{base64.b64encode(self.logo_png).decode()}" if self.logo_png else ""


@receiver([post_save, post_delete], sender=Seller)
def _seller_changed(**kwargs: Any) -> None:
    Revision.bump(Revision.PRICES)  # the price list is held in the seller's currency


class Counter(models.Model):
    """The last number handed out in a series, such as `Q-2026`."""

    series = models.CharField(primary_key=True, max_length=30)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.series}: {self.last}"


class Customer(models.Model):
    """Known by their email address, in lower case. An erased customer has none."""

    name = models.CharField(_("name"), max_length=120)
    email = models.EmailField(_("email"), unique=True, null=True, blank=True)
    company = models.CharField(_("company"), max_length=120, blank=True)
    address = models.TextField(_("address"), max_length=500, blank=True)
    discount_percent = percent_field(_("standing discount in per cent"))
    search_text = models.TextField(editable=False)

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.search_text = searchable(f"{self.name} {self.company} {self.email or ''}")
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("desk_customer", args=[self.pk])

    @classmethod
    def for_party(cls, party: Party) -> Self:
        """Anyone can type any address, so what they type never changes a customer who is already known."""
        return cls.objects.select_for_update().get_or_create(
            email=party.email.lower(), defaults=party.model_dump(exclude={"email"})
        )[0]

    @property
    def is_erased(self) -> bool:
        return self.email is None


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
    # Of the latest revision, so that the inbox reads one narrow table.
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
        """It holds through its last day, in the current time zone, and only an open quotation expires."""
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
        """Read it afresh and hold it until the transaction ends."""
        self.refresh_from_db(from_queryset=type(self).objects.select_for_update())

    def add_search_words(self, *texts: str) -> None:
        words = searchable(" ".join([self.search_text, *texts])).split()
        self.search_text = " ".join(dict.fromkeys(words))


class IssuedError(Exception):
    """An attempt to change or delete something that was issued."""


class IssuedQuerySet(models.QuerySet[Any]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise IssuedError

    def delete(self) -> NoReturn:
        raise IssuedError

    def overwrite(self, **kwargs: Any) -> int:
        """The one way round the guard: for erasing personal data, and for storing an order's PDF."""
        return super().update(**kwargs)


class Unchangeable(models.Model):
    objects = IssuedQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise IssuedError
        kwargs["force_insert"] = True
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise IssuedError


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
    """The desk's `Outline` for the next revision. `version` changes with it, so no one overwrites unawares."""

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


class Event(Unchangeable):
    """A line of a quotation's history. What people wrote is in `text` alone, where erasure finds it."""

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
    """Stored together with what it announces and sent afterwards, so that a failure loses nothing."""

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
