"""The seller. Prices and reports need it as well as sales, so it lies below all three."""

import base64
from datetime import date
from decimal import Decimal
from typing import Any, Self
from zoneinfo import ZoneInfo

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models import Revision

MOST_VALIDITY_DAYS = 730


def percent_field(label: Any) -> Any:
    limits = [MinValueValidator(0), MaxValueValidator(100)]
    return models.DecimalField(label, max_digits=5, decimal_places=2, default=Decimal(0), validators=limits)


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

    class Meta:
        app_label = "sales"  # its table and migrations are those of the sales app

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
