"""What a file would change, and changing it: all or nothing, with a record."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import chain, groupby, takewhile
from operator import itemgetter
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import Model
from django.utils.translation import gettext as _

from catalog.models import Revision
from configurator.display.quantities import number
from configurator.prices.answers import Keep
from configurator.prices.models import PRICE_PLACES, Article, ColumnChoice, Price, PriceChange, PriceImport
from configurator.prices.price_file import PriceFile, PriceRow, listing
from configurator.seller.models import Seller

BATCH = 900  # below SQLite's oldest limit on the values in one query
OR_UPDATE = "ON CONFLICT (code, min_quantity) DO UPDATE SET price = excluded.price, lead_time_days = excluded.lead_time_days"
KEEP_NOTHING = Keep()
# The largest move of a price, or of a break against the one before, that passes without a warning.
STEEPEST_MOVE = Decimal("0.5")


Present = dict[int, tuple[int, Decimal, int | None]]  # of one code, by quantity: the id, price and lead time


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

    def urgency(self) -> float:
        """A sort key for the preview: the steepest changes first, then removals, then additions."""
        old, new = self.old_price, self.new_price
        if old is None or new is None:
            return 2 if new is None else 3
        return float(old / new if old < new else new / old) if old or new else 1


class Plan:
    """The changes that a file would make. It replaces all prices of the codes that it names.

    A code may have lead times or breaks now, and none in the file. `keep` says which of those stay.
    """

    def __init__(self, file: PriceFile, keep: Keep = KEEP_NOTHING) -> None:
        self.file, self.keep = file, keep
        self.revision = Revision.current(Revision.PRICES) or ""
        self.retires_samples = Price.objects.filter(is_sample=True).exists()
        self.stale_ids: list[int] = []  # of the prices that go
        self.changes: list[Change] = []
        self.unchanged = 0
        self.without_lead_times: list[str] = []
        self.without_breaks: list[str] = []
        self._dearer_breaks: list[str] = []
        self._steep_breaks: list[str] = []
        wanted: dict[str, list[PriceRow]] = defaultdict(list)
        for row in file.rows:
            wanted[row.code].append(row)
        present = self._present(wanted)
        for code, rows in wanted.items():
            priced = sorted((row for row in rows if row.price is not None), key=itemgetter(1))
            old = present.get(code, {})
            self._compare(code, self._with_kept(code, priced, old) if priced and old else priced, old)
        self.removed = sum(change.new_price is None for change in self.changes)
        self.added = sum(change.old_price is None for change in self.changes)
        self.changed = len(self.changes) - self.added - self.removed
        self.left_out = file.left_out
        self.changes.sort(key=Change.urgency)

    def _present(self, codes: Container[str]) -> dict[str, Present]:
        """Plain SQL, as the ORM's conversions take longer than all the rest."""
        present: dict[str, Present] = defaultdict(dict)
        fields = ("pk", "code", "min_quantity", "currency", "price", "lead_time_days")
        query = Price.objects.filter(is_sample=False).values_list(*fields).query
        with connection.cursor() as cursor:
            cursor.execute(*query.sql_with_params())
            for pk, code, min_quantity, currency, price, days in cursor.fetchall():
                if code not in codes:
                    continue
                # From before the seller changed currency, and no longer in use.
                if currency != self.file.currency:
                    self.stale_ids.append(pk)
                else:  # SQLite holds a price as a float
                    present[code][min_quantity] = pk, Decimal(f"{price:.{PRICE_PLACES}f}"), days
        return present

    def _with_kept(self, code: str, rows: list[PriceRow], old: Present) -> list[PriceRow]:
        if len(rows) == 1 and (breaks := [least for least in sorted(old) if least > rows[0].min_quantity]):
            self.without_breaks.append(code)
            if self.keep.breaks:
                rows = [*rows, *(PriceRow(code, least, *old[least][1:]) for least in breaks)]

        def old_days(row: PriceRow) -> int | None:
            return old[max((least for least in old if least <= row.min_quantity), default=min(old))][2]

        if any(row.lead_time_days is None and old_days(row) is not None for row in rows):
            self.without_lead_times.append(code)
            if self.keep.lead_times:
                return [
                    row._replace(lead_time_days=old_days(row)) if row.lead_time_days is None else row
                    for row in rows
                ]
        return rows

    def _compare(self, code: str, rows: list[PriceRow], old: Present) -> None:
        before = None
        for _code, least, price, days in rows:
            assert price is not None
            if before is not None and not before * STEEPEST_MOVE <= price <= before:
                (self._dearer_breaks if price > before else self._steep_breaks).append(code)
            before = price
            if not (found := old.pop(least, None)):
                self.changes.append(Change(code, least, None, None, price, days))
            elif found[1] == price and found[2] == days:
                self.unchanged += 1
            else:
                self.changes.append(Change(code, least, found[1], found[2], price, days))
        for least, (pk, old_price, days) in old.items():
            self.stale_ids.append(pk)
            self.changes.append(Change(code, least, old_price, days, None, None))

    @property
    def warnings(self) -> list[str]:
        """The file's, and those of the prices as they would be."""
        moved = [
            each.code
            for each in takewhile(lambda each: each.urgency() < 1 / (1 + STEEPEST_MOVE), self.changes)
            if each.old_price is not None
            and each.new_price is not None
            and abs(each.new_price - each.old_price) > each.old_price * STEEPEST_MOVE
        ]
        lists = (
            (_("These article numbers would name several parts: %(list)s."), self._shared_articles()),
            (_("These prices move by more than half: %(list)s."), moved),
            (_("A break is dearer than the one before it: %(list)s."), self._dearer_breaks),
            (_("A break costs less than half of the one before it: %(list)s."), self._steep_breaks),
        )
        return (
            listing(*((message, list(dict.fromkeys(codes))) for message, codes in lists)) + self.file.warnings
        )

    @property
    def lead_times_remark(self) -> str:
        kept = _("The file gives no lead times for these codes, so the present ones are kept: %(list)s.")
        lost = _("The file gives no lead times for these codes, so the present ones are removed: %(list)s.")
        return "".join(listing((kept if self.keep.lead_times else lost, self.without_lead_times)))

    @property
    def breaks_remark(self) -> str:
        kept = _("The file gives no quantity breaks for these codes, so the present ones are kept: %(list)s.")
        lost = _(
            "The file gives no quantity breaks for these codes, so the present ones are removed: %(list)s."
        )
        return "".join(listing((kept if self.keep.breaks else lost, self.without_breaks)))

    @cached_property
    def _present_articles(self) -> dict[str, str]:
        return Article.numbers_by_code() if self.file.articles else {}

    def _shared_articles(self) -> list[str]:
        uses = Counter((self._present_articles | self.file.articles).values())
        return [text for text in self.new_articles.values() if text and uses[text] > 1]

    @cached_property
    def new_articles(self) -> dict[str, str]:
        present = self._present_articles
        return {code: text for code, text in self.file.articles.items() if text != present.get(code, "")}

    @property
    def notes(self) -> list[str]:
        numbers = [f"{code} → {text or '–'}" for code, text in self.new_articles.items()]
        return self.file.notes + listing((_("New article numbers: %(list)s."), numbers))


def summary(counts: Plan | PriceImport) -> str:
    message = _(
        "Prices added: %(added)s. Changed: %(changed)s. Removed: %(removed)s. Unchanged: %(unchanged)s. Rows left out: %(left_out)s."
    )
    return message % {name: number(count) for name, count in _counts(counts).items()}


def _counts(counts: Plan | PriceImport) -> dict[str, int]:
    return {name: getattr(counts, name) for name in ("added", "changed", "removed", "unchanged", "left_out")}


def apply_price_file(
    file: PriceFile, file_name: str, author: str = "", previewed: str | None = None, keep: Keep = KEEP_NOTHING
) -> PriceImport:
    """`previewed` is the revision that a preview was made against. Raises `OutOfDate` if that has passed."""
    return apply_planned(file, file_name, author, previewed, keep)[1]


@transaction.atomic
def apply_planned(
    file: PriceFile, file_name: str, author: str = "", previewed: str | None = None, keep: Keep = KEEP_NOTHING
) -> tuple[Plan, PriceImport]:
    """As `apply_price_file`, and gives the plan that it followed too."""
    Revision.objects.select_for_update().get_or_create(name=Revision.PRICES)  # one import at a time
    if file.currency != Seller.current().currency:
        raise OutOfDate(_("The seller’s currency has changed since the file was read. Upload it again."))
    plan = Plan(file, keep)
    if previewed not in (None, plan.revision):
        raise OutOfDate(_("The prices have changed since this preview was made. Check it again."))
    record = PriceImport.objects.create(
        file_name=file_name, author=author, currency=file.currency, **_counts(plan)
    )
    Price.objects.filter(is_sample=True).delete()
    _delete(Price, "pk", plan.stale_ids)
    changes = sorted(plan.changes, key=itemgetter(0))  # in the order of the indexes, which is quicker
    record_id = record.pk
    _insert(PriceChange, ("price_import_id", *Change._fields), ((record_id, *each) for each in plan.changes))
    prices = (
        (code, min_quantity, price, days, file.currency, False)
        for code, min_quantity, _old_price, _old_days, price, days in changes
        if price is not None
    )
    _insert(
        Price, ("code", "min_quantity", "price", "lead_time_days", "currency", "is_sample"), prices, OR_UPDATE
    )
    articles = plan.new_articles
    _delete(Article, "code", list(articles))
    _insert(Article, ("code", "number"), (each for each in articles.items() if each[1]))
    _remember_columns(file)
    Revision.bump(Revision.PRICES)
    return plan, record


def _remember_columns(file: PriceFile) -> None:
    """With no headers there is nothing to know the next file by."""
    ColumnChoice.objects.filter(headers_key__in=[table.key for table in file.tables]).delete()
    ColumnChoice.objects.bulk_create(
        ColumnChoice(headers_key=table.key, roles=table.roles)
        for table in file.tables
        if table.is_chosen and any(table.headers)
    )


def _delete(model: type[Price | Article], field: str, values: Sequence[Any]) -> None:
    for start in range(0, len(values), BATCH):
        model.objects.filter(**{f"{field}__in": values[start : start + BATCH]}).delete()


def _insert(
    model: type[Model], columns: Sequence[str], rows: Iterable[Sequence[Any]], ending: str = ""
) -> None:
    """Plain SQL, because `bulk_create` is several times slower and on SQLite quotations wait meanwhile."""
    table, *names = map(connection.ops.quote_name, (model._meta.db_table, *columns))
    values, size = list(chain.from_iterable(rows)), BATCH - BATCH % len(names)
    batches = [values[start : start + size] for start in range(0, len(values), size)]
    one_row = f"({', '.join(['%s'] * len(names))})"
    with connection.cursor() as cursor:
        for length, alike in groupby(batches, len):
            many_rows = ", ".join([one_row] * (length // len(names)))
            cursor.executemany(
                f"INSERT INTO {table} ({', '.join(names)}) VALUES {many_rows} {ending}", list(alike)
            )
