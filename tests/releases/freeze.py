"""Keeps a database as this release writes it, for later releases to open. Never change one that has landed.

In an empty SLIDEWAY_DATA_DIR, after `prepare`:
    python manage.py shell -c "from tests.releases.freeze import freeze; freeze('NAME')"
"""

import hashlib
import json
import lzma
from decimal import Decimal
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.utils import translation

from catalog.models import ChartPoint
from catalog.own_series import copied, set_hidden, sheets_of, store
from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.inspection.models import Certificate
from configurator.parts.dossier import Dossier
from configurator.prices.price_list import current_prices
from configurator.prices.search import search
from configurator.sales.issuing import quote, revise
from configurator.sales.models import QuotationRevision
from configurator.sales.offer import Party
from configurator.sales.orders import accept
from configurator.sales.outline import Outline, read_item
from tests.inspection.records import make_certificate

FOLDER = Path(__file__).parent
OWN_SERIES = {"DSC": "XD", "TK": "XK", "NG": "XN", "HCR": "XC"}
CUSTOMER = Party(name="Test Customer", email="customer@example.com")


def _write_something_of_every_kind():
    ChartPoint.objects.create(chart_id="telescopic_q", x=726, y=0.5)
    for series, name in OWN_SERIES.items():
        store(copied(sheets_of(series), name, "Acme"), "Test Manager")
    set_hidden(["H2H"], [])
    catalogue, sized = current_catalogue(), []
    for kind, family in FAMILIES.items():
        method = catalogue.families[kind].method(family.application(family.examples[0].values))
        sized.append(
            (Dossier(catalogue, search(catalogue, method, current_prices()).matches[0].part, method), 2)
        )
    with translation.override("it"):
        quote(CUSTOMER, sized)
    prices = settings.DATA_DIR / "prices.csv"
    prices.write_text("code,price,currency,min_quantity\nLRS71-0400,80.00,EUR,1\n")
    call_command("import_prices", prices)
    quote(CUSTOMER, [(read_item(catalogue, "DSS43-0690", ""), 1)])
    first = quote(CUSTOMER, [(read_item(catalogue, "LRS71-0400", ""), 3)])
    outline = Outline.model_validate(first.outline | {"discount_percent": Decimal(10)})
    revise(first.quotation, outline, by="Test Engineer")
    order = accept(first.quotation, "B", "PO-1")
    make_certificate(order)
    return order


def freeze(name):
    order = _write_something_of_every_kind()
    order.refresh_from_db()
    link, certificate = order.quotation.get_absolute_url(), Certificate.objects.get()
    revisions = list(QuotationRevision.objects.all())
    pdfs = {each.pdf_url: each.pdf for each in revisions} | {f"{link}order.pdf": order.pdf}
    expected = {
        "sha256": {path: hashlib.sha256(pdf).hexdigest() for path, pdf in pdfs.items()},
        "texts": {
            each.get_absolute_url(): [
                *(line.code for line in each.offer.lines),
                "on request" if each.offer.total is None else f"{each.offer.total:,}",
            ]
            for each in revisions
        }
        | {f"{link}order/": [order.number, certificate.number], f"{link}order.csv": ["LRS71-0400", "432.00"]}
        | {f"/catalogue/acme/{name.lower()}/": [f"Acme {name}"] for name in OWN_SERIES.values()},
    }
    backup = settings.DATA_DIR / "backup"
    call_command("backup", backup)
    (FOLDER / f"{name}.sqlite3.xz").write_bytes(lzma.compress(backup.read_bytes()))
    (FOLDER / f"{name}.json").write_text(json.dumps(expected, indent=1) + "\n")
