from django.db import transaction
from django.db.models import F

from configurator.sales.models import Counter


@transaction.atomic
def next_number(series: str) -> str:
    """The update holds the row's lock until the commit, so no two callers read the same number."""
    Counter.objects.get_or_create(series=series)
    Counter.objects.filter(series=series).update(last=F("last") + 1)
    return f"{series}-{Counter.objects.get(series=series).last:05d}"
