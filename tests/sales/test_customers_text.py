"""Whatever a customer types stays text."""

import csv
from io import BytesIO

import pytest
from django.utils.html import escape
from openpyxl import load_workbook

from configurator.sales.models import Order, Quotation
from tests.pdfs import pdf_text
from tests.sales.helpers import set_seller


@pytest.mark.parametrize("text", ["=1+1", "<b>x</b>", 'Łucja & "Żółć" <img src="x.png"> {{ 1 }} %(name)s'])
def test_in_pages_pdfs_mail_and_exports(client, engineer, post_json, mailoutbox, text):
    set_seller(email="sales@example.com")
    customer = {"name": text, "company": text, "address": text, "email": "customer@example.com"}
    post_json("quotes", {"customer": customer, "lines": [{"code": "DSS43-0690", "quantity": 1}]})
    quotation = Quotation.objects.get()
    url, record = quotation.get_absolute_url(), quotation.customer.get_absolute_url()
    pages = [engineer.get(quotation.desk_url + "edit/")]
    client.post(url, {"accept": "", "letter": "A", "reference": text})
    pages += [client.get(url), client.get(url + "order/")]
    at_the_desk = [
        "/desk/",
        "/desk/orders/",
        "/desk/customers/",
        quotation.desk_url,
        record,
        record + "erase/",
    ]
    pages += map(engineer.get, [*at_the_desk, f"/desk/orders/{Order.objects.get()}/"])
    for page in pages:
        assert escape(text) in page.text
        assert "<b>x" not in page.text
        assert '<img src="x' not in page.text

    for path in ("pdf/", "order.pdf"):
        assert pdf_text(client.get(url + path).content).replace(" ", "").count(text.replace(" ", "")) >= 3

    assert len(mailoutbox) == 3
    for mail in mailoutbox:
        assert text in mail.body
        assert {part.get_content_type() for part in mail.message().walk()}.isdisjoint({"text/html"})
        assert text not in str(mail.message().items())

    [row] = csv.DictReader(client.get(url + "order.csv").content.decode("utf-8-sig").splitlines())
    header, cells = load_workbook(BytesIO(client.get(url + "order.xlsx").content)).active.rows
    for column in ("customer", "company", "customer_reference"):
        assert row[column] == ("'=1+1" if text == "=1+1" else text)
        cell = cells[[each.value for each in header].index(column)]
        assert (cell.value, cell.data_type) == (text, "s")
