from django.core.validators import MinValueValidator
from django.db import models


class Price(models.Model):
    """The price of one piece, from `min_quantity` pieces up."""

    code = models.CharField(max_length=120)
    min_quantity = models.PositiveIntegerField(default=1)
    price = models.DecimalField(max_digits=12, decimal_places=2, validators=[MinValueValidator(0)])
    currency = models.CharField(max_length=3)
    lead_time_days = models.PositiveSmallIntegerField(null=True, blank=True)
    is_sample = models.BooleanField(default=False, editable=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["code", "min_quantity"], name="one_price_per_break")]

    def __str__(self) -> str:
        return self.code
