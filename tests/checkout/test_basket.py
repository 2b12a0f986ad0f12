import re

import pytest

from configurator.sales.models import Quotation

pytestmark = pytest.mark.django_db


def add(client, part="DSS43-0690", application="stroke_mm=700&payload_kg=100"):
    return client.post("/basket/add/", {"part": part, "application": application, "quantity": 1}, follow=True)


def lines(response):
    return [(line.code, line.quantity) for line in response.context["offer"].lines]


def test_the_same_part_adds_to_its_line(client):
    add(client)
    add(client, "ASN35-0770", "")
    assert lines(add(client)) == [("DSS43-0690", 2), ("ASN35-0770", 1)]


def test_a_line_can_be_changed_and_removed(client):
    add(client)
    first, second = re.findall(r'name="remove" value="(\w+)"', add(client, "ASN35-0770", "").text)
    assert lines(client.post("/basket/", {"remove": first, f"quantity-{second}": 5})) == [("ASN35-0770", 5)]


def test_a_bad_address_loses_neither_the_basket_nor_the_name(client):
    [line] = re.findall(r'name="remove" value="(\w+)"', add(client).text)
    response = client.post(
        "/basket/", {"issue": "", f"quantity-{line}": 4, "name": "Test Customer", "email": "x"}
    )
    assert lines(response) == [("DSS43-0690", 4)]
    assert "Enter a valid email address" in response.text
    assert 'value="Test Customer"' in response.text


def test_a_bad_application_is_not_added(client):
    response = add(client, application="stroke_mm=700&payload_kg=-1")
    assert "Payload: Enter a value" in response.text
    assert lines(response) == []


def test_a_form_sent_twice_leads_to_the_same_quotation(client, quick_pdfs):
    def checkout_form():
        [line] = re.findall(r'name="remove" value="(\w+)"', add(client).text)
        return {"issue": "", f"quantity-{line}": 1, "name": "Test Customer", "email": "customer@example.com"}

    form = checkout_form()
    first, again = (client.post("/basket/", form).url for _ in range(2))
    assert first == again == Quotation.objects.get().get_absolute_url()
    assert client.post("/basket/", checkout_form()).url != first


def test_the_basket_says_when_it_will_be_a_request(client):
    assert "A sales engineer will finish" not in add(client).text
    assert "A sales engineer will finish" in add(client, application="stroke_mm=700&payload_kg=900").text
