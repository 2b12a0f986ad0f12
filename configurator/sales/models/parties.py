"""The seller's customers."""

import unicodedata
from typing import Any, Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from configurator.sales.offer import Party
from configurator.seller.models import percent_field


def searchable(text: str) -> str:
    """The text without case and accents. SQLite itself ignores case only in ASCII."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if letter.isprintable() and not unicodedata.combining(letter))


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
        """Finds or creates the customer. A known one is never changed, because anyone can type their address."""
        return cls.objects.select_for_update().get_or_create(
            email=party.email.lower(), defaults=party.model_dump(exclude={"email"})
        )[0]

    @property
    def is_erased(self) -> bool:
        return self.email is None
