"""What a file would change, and changing it: all or nothing, with a record."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import Model
from django.utils.translation import gettext as _

from catalog.models import Revision
from configurator.display.quantities import number
from configurator.prices.models import Price, PriceChange, PriceImport
from configurator.prices.reading import PriceFile
from configurator.seller.models import Seller

BATCH = 900  # below SQLite's oldest limit on the values in one query


class OutOfDate(ValueError):
    """The prices or the currency changed after the file was read. The message is in the user's language."""


class Change(NamedTuple):
    """The fields of a `PriceChange`, light enough to hold a hundred thousand."""

    code: str
    min_quantity: int
    old_price: Decimal | None
    old_lead_time_days: int | None
    new_price: Decimal | None
    new_lead_time_days: int | None

    def urgency(self) -> tuple[int, float]:
        """A sort key for the preview: the steepest changes first, then removals, then additions."""
        if self.old_price is None or self.new_price is None:
            return 1 if self.new_price is None else 2, 0
        low, high = sorted((self.old_price, self.new_price))
        return 0, float(low / high) if high else 1


class Plan:
    """The changes that a file would make. It replaces all prices of the codes that it names."""

    def __init__(self, file: PriceFile) -> None:
        self.file = file
        self.revision = Revision.current(Revision.PRICES) or ""
        self.retires_samples = Price.objects.filter(is_sample=True).exists()
        self.stale_ids: list[int] = []
        self.changes: list[Change] = []
        self.unchanged = 0
        codes = {row.code for row in file.rows}
        wanted = {row[:2]: row[2:] for row in file.rows if row.price is not None}
        fields = ("pk", "code", "min_quantity", "currency", "price", "lead_time_days")
        current = Price.objects.filter(is_sample=False).order_by("code", "min_quantity").values_list(*fields)
        for pk, code, min_quantity, currency, price, days in current.iterator():
            if code not in codes:
                continue
            if currency != file.currency:  # from before the seller changed currency, and no longer in use
                self.stale_ids.append(pk)
            elif (new := wanted.pop((code, min_quantity), (None, None))) == (price, days):
                self.unchanged += 1
            else:
                self.stale_ids.append(pk)
                self.changes.append(Change(code, min_quantity, price, days, *new))
        self.removed = sum(change.new_price is None for change in self.changes)
        self.changed = len(self.changes) - self.removed
        self.added = len(wanted)
        self.left_out = file.left_out
        self.changes += (Change(*key, None, None, *new) for key, new in wanted.items())
        self.changes.sort(key=Change.urgency)


def summary(counts: Plan | PriceImport) -> str:
    message = _(
        "Prices added: %(added)s. Changed: %(changed)s. Removed: %(removed)s. Unchanged: %(unchanged)s. Rows left out: %(left_out)s."
    )
    return message % {name: number(count) for name, count in _counts(counts).items()}


def _counts(counts: Plan | PriceImport) -> dict[str, int]:
    return {name: getattr(counts, name) for name in ("added", "changed", "removed", "unchanged", "left_out")}


@transaction.atomic
def apply_price_file(
    file: PriceFile, file_name: str, author: str = "", previewed: str | None = None
) -> PriceImport:
    """`previewed` is the revision that a preview was made against. Raises `OutOfDate` if that has passed."""
    Revision.objects.select_for_update().get_or_create(name=Revision.PRICES)  # one import at a time
    if file.currency != Seller.current().currency:
        raise OutOfDate(_("The seller’s currency has changed since the file was read. Upload it again."))
    plan = Plan(file)
    if previewed not in (None, plan.revision):
        raise OutOfDate(_("The prices have changed since this preview was made. Check it again."))
    record = PriceImport.objects.create(
        file_name=file_name, author=author, currency=file.currency, **_counts(plan)
    )
    Price.objects.filter(is_sample=True).delete()
    for start in range(0, len(plan.stale_ids), BATCH):
        Price.objects.filter(pk__in=plan.stale_ids[start : start + BATCH]).delete()
    _insert(PriceChange, ("price_import_id", *Change._fields), ((record.pk, *each) for each in plan.changes))
    prices = (
        (each.code, each.min_quantity, each.new_price, each.new_lead_time_days, file.currency, False)
        for each in plan.changes
        if each.new_price is not None
    )
    _insert(Price, ("code", "min_quantity", "price", "lead_time_days", "currency", "is_sample"), prices)
    Revision.bump(Revision.PRICES)
    return record


def _insert(model: type[Model], columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Plain SQL, because `bulk_create` is several times slower and on SQLite quotations wait meanwhile."""
    table, *names = map(connection.ops.quote_name, (model._meta.db_table, *columns))
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {table} ({', '.join(names)}) VALUES ({', '.join(['%s'] * len(names))})", list(rows)
        )
