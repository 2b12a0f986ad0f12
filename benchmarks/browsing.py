"""The catalogue's pages and search, and each family's envelope."""

from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Measurement, median_ms, request
from catalog.snapshot import current_catalogue
from configurator.browse.shelves import shelves
from configurator.drawings.envelope_svg import draw


def run() -> Iterator[Measurement]:
    catalogue = current_catalogue()
    largest = max(shelves(catalogue).values(), key=lambda shelf: len(shelf.rows))
    pages = {
        "Catalogue overview": "/catalogue/",
        "Catalogue overview, filtered": "/catalogue/?min_stroke_mm=100&min_load_n=500&max_width_mm=200",
        "Series page in another material": "/catalogue/rollon/hgt/?material=stainless",
        f"Series page, {largest.name} with {len(largest.rows)} parts": largest.url,
        "Search for a partial code": "/catalogue/search/?q=dss43",
        "Search for a mistyped code": "/catalogue/search/?q=SDS43-0690",
        "Envelope as DXF": "/part/envelope.dxf?code=HGT080-1500",
    }
    for name, path in pages.items():
        yield Measurement(name, median_ms(partial(request, path), 11), "ms")
    yield Measurement(
        f"Data sheet, {largest.name}", median_ms(partial(request, largest.data_sheet_url), 3), "ms"
    )
    for kind, products in catalogue.families.items():
        if envelope := products.envelope(products.parts[len(products.parts) // 2], None):
            yield Measurement(f"Envelope as SVG, {kind}", median_ms(partial(draw, envelope)), "ms")
