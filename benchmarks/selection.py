"""A whole `POST /select`, for each family's opening values and worked examples, against the least it could cost."""

from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Measurement, medians_ms, request
from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.families.base import Family, Values
from configurator.families.inputs import nest

TARGET_MS = 15
TARGET_RATIO = 4
Row = tuple[float, ...]


def cases(family: Family) -> list[Values]:
    return [family.start, *(example.values for example in family.examples)]


def bare_loop(rows: list[Row], load: float) -> list[Row]:
    """Eight float checks on every row, and a ranking: no request, no rules and no records."""
    fits = []
    for a, b, c, d, e, f, g, mass in rows:
        life = 100 * (g / (2.3 * load)) ** 3
        used = max(load / a, load / b, load / c, load / d, load / e, load / f, load / a + load / b, 1 / life)
        if used <= 1:
            fits.append((mass, used))
    return sorted(fits)


def _rows(family: Family, values: Values) -> list[Row]:
    products, rows = current_catalogue().families[family.kind], []
    for part in products.candidates(family.application(values)):
        facts = products.facts(part)
        ratings = [float(rating) for rating in facts.ratings.values() if rating] or [1.0]
        rows.append((*(ratings * 7)[:7], facts.mass_kg or 0.0))
    return rows


def run() -> Iterator[Measurement]:
    """Each family's slowest case."""
    for kind, family in FAMILIES.items():
        results = []
        for values in cases(family):
            rows, search = (
                _rows(family, values),
                partial(request, "/api/v1/select", {"kind": kind, **nest(values)}),
            )
            times_ms = medians_ms(search, partial(bare_loop, rows, 10.0), partial(request, "/empty"))
            results.append((*times_ms, len(rows)))
        search_ms, loop_ms, empty_ms, count = max(results)
        yield Measurement(f"Selection, {kind}, {count:,.0f} parts", search_ms, "ms", TARGET_MS)
        name = f"  against the bare loop ({loop_ms:.2f} ms) plus an empty request ({empty_ms:.2f} ms)"
        yield Measurement(name, search_ms / (loop_ms + empty_ms), "×", TARGET_RATIO)
