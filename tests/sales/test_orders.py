import csv
import json
from datetime import timedelta
from io import BytesIO
from unittest.mock import patch

import pytest
from django.utils import timezone
from openpyxl import load_workbook
from pypdf import PdfReader

from configurator.sales.models import Mail, Order, Quotation
from tests.desk.editing import Editor
from tests.pdfs import pdf_text
from tests.sales.helpers import FAILING, make_order, make_quotation, set_seller

pytestmark = pytest.mark.django_db
ACCEPT = {"accept": "", "letter": "A", "reference": "PO 4711"}


def test_accepting_makes_an_order_with_its_confirmation(client):
    set_seller(tax_percent=22)
    page = client.post(make_quotation().get_absolute_url(), ACCEPT, follow=True)
    order = Order.objects.get()
    assert f"Order {order.number}" in page.text
    pdf = client.get(order.quotation.get_absolute_url() + "order.pdf").content
    # 1,113.60 and 22 % of it, 244.99
    assert all(words in pdf_text(pdf) for words in (order.number, "PO 4711", "244.99", "1,358.59"))
    assert json.loads(PdfReader(BytesIO(pdf)).attachments["order.json"][0])["order"]["reference"] == "PO 4711"
    set_seller(name="Another Seller")
    assert client.get(order.quotation.get_absolute_url() + "order.pdf").content == pdf


def test_the_bill_of_materials_counts_pieces(client):
    url = make_order().quotation.get_absolute_url()
    [row] = csv.DictReader(client.get(url + "order.csv").content.decode("utf-8-sig").splitlines())
    expected = {"code": "DSS43-0690", "quantity": "6", "net_price": "185.60", "amount": "1113.60"}
    assert row.items() >= (expected | {"customer_reference": "PO-1", "sample_prices": "1"}).items()
    header, cells = load_workbook(BytesIO(client.get(url + "order.xlsx").content)).active.values
    assert (list(header), cells[header.index("amount")]) == (list(row), 1113.6)
    assert client.get(url + "order.doc").status_code == 404


def test_accepting_twice_makes_one_order_and_one_mail(client, quick_pdfs):
    url = make_quotation().get_absolute_url()
    assert {client.post(url, ACCEPT).url for _ in range(2)} == {Order.objects.get().get_absolute_url()}
    assert Mail.objects.exclude(order=None).count() == 1


def test_a_replaced_revision_cannot_be_accepted(client, engineer, quick_pdfs):
    quotation = make_quotation()
    url = quotation.get_absolute_url()
    Editor(engineer, quotation).press("issue", discount_percent="10")
    assert "Accept and order" not in client.get(url + "revisions/A/").text
    for page in (url, url + "revisions/A/"):
        assert "Please read revision B" in client.post(page, ACCEPT).text
    assert not Order.objects.exists()


def test_a_request_and_a_declined_quotation_cannot_be_accepted(client):
    assert "until it is issued" in client.post(make_quotation(FAILING).get_absolute_url(), ACCEPT).text
    quotation = make_quotation()
    client.post(quotation.get_absolute_url(), {"decline": "", "letter": "A", "reason": "Too dear"})
    assert "was declined" in client.post(quotation.get_absolute_url(), ACCEPT).text
    assert quotation.events.get(kind="declined").text == "Too dear"
    assert not Order.objects.exists()


def test_an_order_needs_its_reference(client):
    response = client.post(make_quotation().get_absolute_url(), ACCEPT | {"reference": " "})
    assert "This field is required" in response.text
    assert not Order.objects.exists()


def test_an_accepted_quotation_neither_expires_nor_is_declined_or_revised(client, engineer):
    quotation = make_order().quotation
    assert (
        "has been accepted, and"
        in client.post(quotation.get_absolute_url(), {"decline": "", "letter": "A"}).text
    )
    assert "can no longer be revised" in engineer.get(quotation.desk_url + "edit/", follow=True).text
    with patch("django.utils.timezone.now", return_value=timezone.now() + timedelta(days=99)):
        assert Quotation.objects.get().state == "accepted"


def test_an_order_outlives_a_failed_pdf(client, quick_pdfs):
    url, working = make_quotation().get_absolute_url(), quick_pdfs.side_effect
    quick_pdfs.side_effect = MemoryError
    assert client.post(url, ACCEPT).status_code == 302
    assert "MemoryError" in Mail.objects.get(order=Order.objects.get()).error
    quick_pdfs.side_effect = working
    assert "PO 4711" in client.get(url + "order.pdf").text
