"""The seller and its customers."""

import base64
import unicodedata
from datetime import date
from decimal import Decimal
from typing import Any, Self
from zoneinfo import ZoneInfo

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models import Revision
from configurator.sales.offer import Party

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
