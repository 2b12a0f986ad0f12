from datetime import timedelta
from decimal import Decimal
from unittest.mock import patch

import pytest
from django.utils import timezone

from catalog.models import Revision
from configurator.prices.models import Price
from configurator.sales.models import IssuedError, Quotation, QuotationRevision
from tests.pdfs import pdf_pages, pdf_text

pytestmark = pytest.mark.django_db
CUSTOMER = {"name": "Test Customer", "email": "customer@example.com"}
LINE = {"code": "DSS43-0690", "quantity": 3}


@pytest.fixture
def quote(post_json):
    return lambda *lines, **customer: post_json(
        "quotes", {"customer": CUSTOMER | customer, "lines": lines or [LINE]}
    )


def test_a_quotation_at_sample_prices(client, quote):
    response = quote()
    answer = response.json()
    # 3 pairs at 20 + 0.002 × 690 × 120 euros a rail
    assert (response.status_code, answer["currency"], answer["total"]) == (201, "EUR", "1113.60")
    assert "Sample prices" in client.get(answer["url"]).text
    assert all("Sample prices" in page for page in pdf_pages(client.get(answer["pdf_url"]).content))
    assert quote().json()["number"] == answer["number"][:-1] + "2"


def test_a_part_with_no_price_is_on_request(client, quote):
    answer = quote(LINE, {"code": "DSB28-0690-0885", "quantity": 1}).json()
    assert answer["total"] is None
    assert "on request" in pdf_text(client.get(answer["pdf_url"]).content)


def test_a_wrong_secret_looks_like_an_unknown_number(client, quote):
    number = quote().json()["number"]
    wrong, unknown = client.get(f"/quotes/{number}/guess/"), client.get("/quotes/Q-1/guess/")
    assert (wrong.status_code, wrong.content) == (404, unknown.content)


def test_a_quotation_never_changes(client, quote):
    answer = quote().json()
    pdf = client.get(answer["pdf_url"]).content
    Price.objects.update(price=Decimal(1))
    Revision.bump(Revision.PRICES)
    assert "1,113.60" in client.get(answer["url"]).text
    assert client.get(answer["pdf_url"]).content == pdf
    for change in (
        QuotationRevision.objects.get().save,
        QuotationRevision.objects.get().delete,
        QuotationRevision.objects.all().delete,
    ):
        with pytest.raises(IssuedError):
            change()


def test_a_quotation_holds_through_its_last_day():
    today = timezone.localdate()
    assert [
        Quotation(status="issued", valid_until=day).state == "expired"
        for day in (today, today - timedelta(days=1))
    ] == [
        False,
        True,
    ]


def test_a_failed_pdf_stores_nothing(quote):
    with patch("configurator.reports.pdf.html_to_pdf", side_effect=MemoryError), pytest.raises(MemoryError):
        quote()
    assert not Quotation.objects.exists()


def test_a_customers_text_stays_text(client, quote):
    name = 'Łucja Żółć <b>x</b> <img src="x.png">'
    answer = quote(name=name).json()
    assert "<b>x</b>" not in client.get(answer["url"]).text
    assert name.replace(" ", "") in pdf_text(client.get(answer["pdf_url"]).content).replace(" ", "")


@pytest.mark.parametrize(
    ("line", "customer", "field"),
    [
        (LINE, {"name": "a\nBcc: b"}, "customer.name"),
        (LINE, {"name": "\ud800"}, "customer.name"),
        (LINE, {"email": "nobody"}, "customer.email"),
        ({**LINE, "quantity": 0}, {}, "lines.0.quantity"),
        ({**LINE, "code": "DSS43-0700"}, {}, "lines.0.code"),
        ({**LINE, "options": {"coating": "Z"}}, {}, "lines.0.options"),
        ({**LINE, "application": {"stroke_mm": 700}}, {}, "lines.0.application.payload_kg"),
    ],
)
def test_a_bad_request_names_its_field_and_stores_nothing(quote, line, customer, field):
    assert quote(line, **customer).json()["detail"][0]["field"] == field
    assert not Quotation.objects.exists()
