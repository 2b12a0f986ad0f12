from decimal import Decimal

from django.core.validators import MinValueValidator
from django.db import models
from django.urls import reverse

# Finer than a cent, because a price for one cage element or one metre is multiplied before it is rounded.
PRICE_DIGITS, PRICE_PLACES = 14, 4
LONGEST_ARTICLE_NUMBER = 60


class Price(models.Model):
    """The price of one piece, from `min_quantity` pieces up."""

    code = models.CharField(max_length=120)
    min_quantity = models.PositiveIntegerField(default=1)
    price = models.DecimalField(
        max_digits=PRICE_DIGITS, decimal_places=PRICE_PLACES, validators=[MinValueValidator(0)]
    )
    currency = models.CharField(max_length=3)
    lead_time_days = models.PositiveSmallIntegerField(null=True, blank=True)
    is_sample = models.BooleanField(default=False, editable=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["code", "min_quantity"], name="one_price_per_break")]

    def __str__(self) -> str:
        return self.code


class Article(models.Model):
    """The seller's own number for a maker's code. It outlasts that code's prices."""

    code = models.CharField(max_length=120, unique=True)
    number = models.CharField(max_length=LONGEST_ARTICLE_NUMBER)

    def __str__(self) -> str:
        return self.number

    @classmethod
    def numbers_by_code(cls) -> dict[str, str]:
        return dict(cls.objects.values_list("code", "number"))


class ColumnChoice(models.Model):
    """What a manager said the columns of a price list are, for the next file with the same headers."""

    headers_key = models.CharField(max_length=64, unique=True)
    roles = models.JSONField()  # by the column's position

    def __str__(self) -> str:
        return self.headers_key


class PriceUpload(models.Model):
    """A file that has been read, and awaits a manager's confirmation."""

    file_name = models.CharField(max_length=255)
    uploaded_at = models.DateTimeField(auto_now_add=True)
    content = models.TextField()  # a `PriceFile` as JSON
    data = models.BinaryField(default=b"")  # the file, to read it again with other answers
    answers = models.JSONField(default=dict)

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("price_preview", args=[self.pk])


class PriceImport(models.Model):
    """A file that was applied."""

    file_name = models.CharField(max_length=255)
    author = models.CharField(
        max_length=320, blank=True
    )  # a name, to outlast the account; empty for the command
    applied_at = models.DateTimeField(auto_now_add=True)
    currency = models.CharField(max_length=3)
    added = models.PositiveIntegerField()
    changed = models.PositiveIntegerField()
    removed = models.PositiveIntegerField()
    unchanged = models.PositiveIntegerField()
    left_out = models.PositiveIntegerField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("price_import", args=[self.pk])


class PriceChange(models.Model):
    """What an import did to one price. A new price has no old one, and a removed price no new one."""

    price_import = models.ForeignKey(PriceImport, models.CASCADE, related_name="changes")
    code = models.CharField(max_length=120, db_index=True)
    min_quantity = models.PositiveIntegerField()
    old_price = models.DecimalField(max_digits=PRICE_DIGITS, decimal_places=PRICE_PLACES, null=True)
    new_price = models.DecimalField(max_digits=PRICE_DIGITS, decimal_places=PRICE_PLACES, null=True)
    old_lead_time_days = models.PositiveSmallIntegerField(null=True)
    new_lead_time_days = models.PositiveSmallIntegerField(null=True)

    def __str__(self) -> str:
        return self.code

    @property
    def percent(self) -> Decimal | None:
        if not self.old_price or self.new_price is None:
            return None
        return 100 * (self.new_price / self.old_price - 1)
