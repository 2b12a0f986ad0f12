"""Quotations and orders for tests that are about something else. Their PDFs are stand-ins, to be quick."""

from unittest.mock import patch

import pytest

from catalog.snapshot import current_catalogue
from configurator.sales.issuing import quote
from configurator.sales.offer import Party
from configurator.sales.orders import accept
from configurator.sales.outline import read_item
from configurator.seller.models import Seller

PASSING = ("DSS43-0690", "stroke_mm=700&payload_kg=100")
FAILING = ("DSS43-0690", "stroke_mm=700&payload_kg=900")
UNPRICED = ("DSB28-0690-0885", "")


def html_for_pdf():
    """A “PDF” is then the HTML that it would have been made from."""
    return patch("configurator.reports.pdf.html_to_pdf", side_effect=lambda html, **options: html.encode())


@pytest.fixture
def quick_pdfs(db):
    with html_for_pdf() as renderer:
        yield renderer


def set_seller(**fields):
    Seller(pk=1, **fields).save()


def make_quotation(*lines, quantity=3, **customer):
    """Each line is a part's reference and a wizard query."""
    party = Party(**{"name": "Test Customer", "email": "customer@example.com", **customer})
    wanted = [(read_item(current_catalogue(), *line), quantity) for line in lines or [("DSS43-0690", "")]]
    with html_for_pdf():
        return quote(party, wanted).quotation


def make_order(*lines, reference="PO-1", **options):
    with html_for_pdf():
        return accept(make_quotation(*lines, **options), "A", reference)
