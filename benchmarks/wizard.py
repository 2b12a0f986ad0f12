"""What a keystroke costs the server on each kind of page, and what the first page weighs."""

import gzip
import re
from collections.abc import Iterator
from functools import partial
from urllib.parse import urljoin

from django.conf import settings

from benchmarks.measuring import Measurement, medians_ms, request
from benchmarks.selection import cases
from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.prices.price_list import current_prices
from configurator.search import search
from configurator.wizard import links

TARGET_MS = 40
TARGET_KB = 150


def run() -> Iterator[Measurement]:
    catalogue = current_catalogue()
    for kind, family in FAMILIES.items():
        pages: dict[str, list[str]] = {"step": [], "results": [], "part page": []}
        for values in cases(family):
            application = family.application(values)
            best = search(catalogue, catalogue.families[kind].method(application), current_prices()).matches[
                0
            ]
            pages["step"].append(links.page_url(family.steps[1].slug, application))
            pages["results"].append(links.page_url("results", application))
            pages["part page"].append(links.part_url(best.part, application))
        pages["near misses"] = [
            links.page_url("results", family.application({**family.start, "payload_kg": 1e5}))
        ]
        for name, urls in pages.items():
            updates = (partial(request, url, **{"HX-Request": "true"}) for url in urls)
            yield Measurement(
                f"Live update, {kind}, {name}", max(medians_ms(*updates, repeats=15)), "ms", TARGET_MS
            )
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
