import json
from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal
from io import BytesIO
from unittest.mock import patch

import pytest
from django.db import connection
from pypdf import PdfReader

from catalog.families.telescopic import TelescopicCatalogue
from catalog.models import Revision
from configurator.display.unit_systems import INCH, displayed_in
from configurator.prices.models import Price
from configurator.sales.models import Customer, Event, IssuedError, Mail, Order, Quotation, QuotationRevision
from tests.desk.editing import Editor
from tests.pdfs import pdf_pages
from tests.sales.helpers import PASSING, make_order, make_quotation, set_seller

pytestmark = pytest.mark.django_db
CUSTOMER = {"name": "Test Customer", "email": "customer@example.com"}
LINE = {"code": "DSS43-0690", "quantity": 3}


def loaded(**application):
    return LINE | {"application": {"stroke_mm": 700, "payload_kg": 100, **application}}


@pytest.fixture
def quote(post_json):
    return lambda *lines, **customer: post_json(
        "quotes", {"customer": CUSTOMER | customer, "lines": lines or [LINE]}
    )


def test_an_instant_quotation_is_an_archival_pdf_with_its_data(client, quote):
    response = quote()
    answer = response.json()
    # 3 pairs at 20 + 0.002 × 690 × 120 euros a rail
    assert (response.status_code, answer["status"], answer["total"]) == (201, "issued", "1113.60")
    assert "Sample prices" in client.get(answer["url"]).text
    pdf = client.get(answer["pdf_url"]).content
    assert all("Sample prices" in page for page in pdf_pages(pdf))
    reader = PdfReader(BytesIO(pdf))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert reader.root_object["/OutputIntents"]
    assert reader.root_object["/AF"][0].get_object()["/AFRelationship"] == "/Data"
    data = json.loads(reader.attachments["quotation.json"][0])
    assert (data["number"], data["revision"], data["total"]) == (answer["number"], "A", "1113.60")
    assert data["lines"][0]["pieces"][0]["net_price"] == "185.60"


def test_numbers_count_up_under_the_sellers_prefix(quote, quick_pdfs):
    set_seller(number_prefix="OFF")
    year = datetime.now(UTC).year
    assert [quote().json()["number"] for _ in range(2)] == [f"OFF-{year}-00001", f"OFF-{year}-00002"]


@pytest.mark.parametrize(
    ("line", "verdict", "status"),
    [
        (loaded(), "pass", "issued"),
        (loaded(payload_kg=900), "fail", "requested"),
        (loaded(orientation="vertical"), "review", "requested"),
        ({"code": "DSB28-0690-0885", "quantity": 1}, None, "requested"),
    ],
)
def test_a_doubt_or_a_missing_price_makes_a_request(client, quote, quick_pdfs, line, verdict, status):
    response = quote(LINE, line)
    answer = response.json()
    assert QuotationRevision.objects.get().offer.lines[1].verdict == verdict
    assert (response.status_code, answer["status"]) == (201, status)
    assert (answer["total"] is None) == (verdict is None)
    assert ("not yet an offer" in client.get(answer["pdf_url"]).text) == (status == "requested")
    assert ("Accept and order" in client.get(answer["url"]).text) == (status == "issued")


def test_a_provisional_code_makes_a_request(quote, quick_pdfs):
    facts = TelescopicCatalogue.facts
    with patch.object(
        TelescopicCatalogue, "facts", lambda *args: replace(facts(*args), provisional="A guess.")
    ):
        assert quote().json()["status"] == "requested"


def test_a_quotation_does_not_follow_prices_or_settings(client):
    quotation = make_quotation()
    before = [client.get(quotation.get_absolute_url() + path).text for path in ("", "pdf/")]
    Price.objects.update(price=Decimal(1))
    Revision.bump(Revision.PRICES)
    set_seller(name="Another Seller", tax_percent=22)
    assert "1,113.60" in before[0]
    assert "1,113.60" in (page := client.get(quotation.get_absolute_url()).text)
    assert "Another Seller" not in page
    assert client.get(quotation.get_absolute_url() + "pdf/").text == before[1]


@pytest.mark.parametrize("model", [QuotationRevision, Order, Event])
def test_what_was_issued_cannot_be_changed(model):
    make_order()
    row, rows = model.objects.first(), model.objects.all()
    for change in (row.save, row.delete, rows.delete, lambda: rows.update(quotation=None)):
        with pytest.raises(IssuedError):
            change()


def test_revisions_are_lettered_past_z():
    following = [Quotation(letter=letter).next_letter for letter in ("", "A", "Z", "AZ", "ZZ")]
    assert following == ["A", "B", "AA", "BA", "AAA"]


def test_a_quotation_holds_through_its_last_day_in_the_sellers_time_zone(client):
    set_seller(time_zone="Pacific/Auckland", validity_days=10)

    def at(*moment):
        return patch("django.utils.timezone.now", return_value=datetime(*moment, tzinfo=UTC))

    with at(2030, 12, 31, 12):  # 1 o'clock on New Year's Day there
        quotation = make_quotation()
    assert (quotation.number, quotation.valid_until) == ("Q-2031-00001", date(2031, 1, 11))
    with at(2031, 1, 11, 10, 59):
        assert "Accept and order" in client.get(quotation.get_absolute_url()).text
    with at(2031, 1, 11, 11, 0):
        late = client.post(quotation.get_absolute_url(), {"accept": "", "letter": "A", "reference": "PO"})
    assert "has expired, and can no longer be accepted" in late.text
    assert not Order.objects.exists()


def test_a_failed_pdf_leaves_no_half_made_quotation(quote, quick_pdfs):
    quick_pdfs.side_effect = MemoryError
    with pytest.raises(MemoryError):
        quote()
    assert not any(model.objects.exists() for model in (Quotation, QuotationRevision, Customer, Event, Mail))


def test_a_failed_pdf_leaves_the_last_revision_and_the_draft(engineer, quick_pdfs):
    editor = Editor(engineer, make_quotation())
    quick_pdfs.side_effect = MemoryError
    with pytest.raises(MemoryError):
        editor.press("issue", discount_percent="10")
    quotation = Quotation.objects.get()
    assert (quotation.letter, quotation.revisions.count()) == ("A", 1)
    assert Editor(engineer, quotation).values["discount_percent"] == "10"


def test_no_transaction_is_open_while_a_pdf_is_made_or_mail_is_sent(client, engineer, quote, quick_pdfs):
    depths, of_the_test = [], len(connection.atomic_blocks)

    def note_depth(*args, **options):
        depths.append(len(connection.atomic_blocks))
        return b"pdf"

    quick_pdfs.side_effect = note_depth
    with patch("django.core.mail.EmailMessage.send", note_depth):
        url = quote().json()["url"]
        Editor(engineer, Quotation.objects.get()).press("issue")
        client.post(url, {"accept": "", "letter": "B", "reference": "PO"})
    assert depths == [of_the_test] * 6


def test_a_quotation_keeps_its_language(client, engineer, quick_pdfs, mailoutbox):
    body, italian = {"customer": CUSTOMER, "lines": [loaded()]}, {"Accept-Language": "it"}
    client.post("/api/v1/quotes", body, "application/json", headers=italian)
    quotation = Quotation.objects.get()
    assert "1,113.60" in Editor(engineer, quotation).press("issue").text
    engineer.post(quotation.desk_url, {"accept": "", "letter": "B", "reference": "PO"})
    assert len(mailoutbox) == 3
    for mail in mailoutbox:
        pdf = mail.attachments[0].content.decode()
        assert '<html lang="it">' in pdf
        assert "1.113,60" in pdf
        assert "1.113,60" in mail.body
        assert "Totale" in pdf
        assert "Total " not in mail.body


def test_a_quotation_keeps_its_units(engineer, quick_pdfs):
    with displayed_in(INCH):
        quotation = make_quotation(PASSING)
    Editor(engineer, quotation).press("issue")
    assert "220.46\xa0lb" in bytes(quotation.revisions.get(letter="B").pdf).decode()


def test_a_stranger_cannot_rename_a_customer():
    make_quotation()
    quotation = make_quotation(name="Someone Else", email="Customer@Example.com")
    assert (quotation.customer_name, Customer.objects.get().name) == ("Someone Else", "Test Customer")


@pytest.mark.parametrize(
    ("line", "customer", "field"),
    [
        (LINE, {"name": "a\nBcc: b"}, "customer.name"),
        (LINE, {"name": "\ud800"}, "customer.name"),
        (LINE, {"address": "a\x00"}, "customer.address"),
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
