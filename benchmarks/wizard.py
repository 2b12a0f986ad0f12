"""What a keystroke costs the server on each kind of page, and what the first page weighs."""

import gzip
import re
from collections.abc import Callable, Iterator
from functools import partial
from urllib.parse import urljoin

from django.conf import settings

from benchmarks.measuring import Measurement, medians_ms, request
from benchmarks.selection import cases, retyped
from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.families.base import Family, Values
from configurator.parts import links
from configurator.prices.price_list import current_prices
from configurator.prices.search import search

TARGET_MS = 40
TARGET_KB = 150


def _update(family: Family, values: Values, page: str, extra: links.Parameters = ()) -> None:
    url = links.page_url(page, family.application(retyped(values)), extra)
    request(url, **{"HX-Request": "true", "Accept-Encoding": "gzip"})


def run() -> Iterator[Measurement]:
    """Each line is the worst of the family's cases."""
    catalogue = current_catalogue()
    for kind, family in FAMILIES.items():
        pages: dict[str, list[Callable[[], None]]] = {"step": [], "results": [], "part page": []}
        for values in cases(family):
            method = catalogue.families[kind].method(family.application(values))
            best = search(catalogue, method, current_prices()).matches[0].part
            update = partial(_update, family, values)
            pages["step"].append(partial(update, family.steps[1].slug))
            pages["results"].append(partial(update, "results"))
            pages["part page"].append(partial(update, "part", links.part_parameters(best.code, best.options)))
        pages["near misses"] = [partial(_update, family, {**family.start, "payload_kg": 1e5}, "results")]
        for name, updates in pages.items():
            slowest_ms = max(medians_ms(*updates, repeats=15))
            yield Measurement(f"Live update, {kind}, {name}", slowest_ms, "ms", TARGET_MS)
    first_pages = (
        links.page_url(each.steps[0].slug, each.application(each.start)) for each in FAMILIES.values()
    )
    yield Measurement(
        "First wizard page, compressed, with its fonts", max(map(_weight_kb, first_pages)), "kB", TARGET_KB
    )


def _weight_kb(url: str) -> float:
    html = request(url).content
    files = {path: _static(path) for path in re.findall(r'"(/static/[^"]+)"', html.decode())}
    for path, content in list(files.items()):
        if path.endswith(".css"):
            linked = (urljoin(path, each) for each in re.findall(r'url\("([^"]+)"\)', content.decode()))
            files |= {each: _static(each) for each in linked}
    return sum(len(gzip.compress(content)) for content in (html, *files.values())) / 1000


def _static(path: str) -> bytes:
    return bytes((settings.DATA_DIR / path.lstrip("/")).read_bytes())
