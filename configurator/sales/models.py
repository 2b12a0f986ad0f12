from decimal import Decimal
from typing import Any, NoReturn, Self

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models import Revision


class Seller(models.Model):
    """The one company that issues the quotations."""

    name = models.CharField(_("name"), max_length=120, default="Slideway")
    address = models.TextField(_("address"), max_length=500, blank=True)
    currency = models.CharField(
        _("currency"), max_length=3, default="EUR", validators=[RegexValidator("^[A-Z]{3}$")]
    )
    tax_percent = models.DecimalField(
        _("tax in per cent"),
        max_digits=5,
        decimal_places=2,
        default=Decimal(0),
        validators=[MinValueValidator(0), MaxValueValidator(100)],
    )
    validity_days = models.PositiveSmallIntegerField(_("validity in days"), default=30)
    terms = models.TextField(_("terms"), max_length=4000, blank=True)
    number_prefix = models.SlugField(_("number prefix"), max_length=10, default="Q", db_index=False)

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> Self:
        return cls.objects.order_by("pk").first() or cls()


@receiver([post_save, post_delete], sender=Seller)
def _seller_changed(**kwargs: Any) -> None:
    Revision.bump(Revision.PRICES)  # the price list is held in the seller's currency


class Counter(models.Model):
    """The last number handed out in a series, such as `Q-2026`."""

    series = models.CharField(primary_key=True, max_length=30)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.series}: {self.last}"


class IssuedError(Exception):
    """An attempt to change or delete something that was issued."""


class IssuedQuerySet(models.QuerySet[Any]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise IssuedError

    def delete(self) -> NoReturn:
        raise IssuedError


class Quotation(models.Model):
    """Written once. `snapshot` is an `Offer`, and `pdf` the very bytes that the customer was given."""

    number = models.CharField(max_length=40, unique=True)
    secret = models.CharField(max_length=43)
    customer_name = models.CharField(max_length=120)
    issued_at = models.DateTimeField()
    valid_until = models.DateField()
    language = models.CharField(max_length=10)
    snapshot = models.JSONField()
    pdf = models.BinaryField()

    objects = IssuedQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise IssuedError
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("quotation", args=[self.number, self.secret])

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise IssuedError

    @property
    def pdf_url(self) -> str:
        return reverse("quotation_pdf", args=[self.number, self.secret])

    @property
    def is_expired(self) -> bool:
        return timezone.localdate() > self.valid_until
