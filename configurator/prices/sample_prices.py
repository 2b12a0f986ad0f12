"""The catalogues have no prices. Until there are real ones, each family's stated rule makes a sample list."""

from decimal import Decimal

from django.db import transaction

from catalog.models import Revision
from catalog.snapshot import current_catalogue
from configurator.prices.models import Price, PriceImport
from configurator.prices.money import to_cents


@transaction.atomic
def load_sample_prices() -> None:
    """Does nothing once there has been a real price, or if the sample list is already as the rules make it."""
    if PriceImport.objects.exists() or Price.objects.filter(is_sample=False).exists():
        return
    wanted = {
        item.code: to_cents(Decimal(str(item.sample_eur)))
        for family in current_catalogue().whole.families.values()
        for item in family.price_items()
        if item.sample_eur is not None
    }
    if wanted != dict(Price.objects.values_list("code", "price")):
        Price.objects.all().delete()
        Price.objects.bulk_create(
            Price(code=code, price=price, currency="EUR", is_sample=True) for code, price in wanted.items()
        )
        Revision.bump(Revision.PRICES)
