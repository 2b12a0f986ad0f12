from datetime import UTC, date, datetime

import pytest

from configurator.desk import lists
from configurator.sales.models import Quotation
from configurator.sales.orders import decline
from tests.sales.helpers import FAILING, make_order, make_quotation, set_seller


@pytest.fixture
def found(engineer):
    make_quotation(FAILING, name="Requested")
    make_quotation(name="Issued", company="Società Müller 100%")
    make_order(name="Accepted", reference="PO/4711")
    decline(make_quotation(("ASN35-0770", ""), name="Declined", email="no@example.org"), "A", "")
    old = {"valid_until": date(2020, 2, 1), "created_at": datetime(2020, 1, 1, 23, 30, tzinfo=UTC)}
    Quotation.objects.filter(pk=make_quotation(name="Expired").pk).update(**old)
    return lambda **query: [row.customer_name for row in engineer.get("/desk/", query).context["page"].rows]


def test_each_filter_shows_its_own_and_counts_them(engineer, found):
    assert found() == ["Expired", "Declined", "Accepted", "Issued", "Requested"]
    for name in found():
        assert found(state=name.lower()) == [name]
    assert [count for _state, count in engineer.get("/desk/").context["tabs"]] == [0, 1, 1, 1, 1, 1]


def test_search_finds_every_word_whatever_its_case_and_accents(engineer, found):
    assert found(q="MÜLLER societa") == found(q="%") == found(q="-00002") == ["Issued"]
    assert found(q="po/4711") == found(q="so-20") == ["Accepted"]
    assert found(q="asn35") == found(q="example.org") == ["Declined"]
    assert found(q="müller", state="expired") == found(q="_") == []
    assert len(engineer.get("/desk/orders/", {"q": "4711"}).context["page"].rows) == 1
    assert len(engineer.get("/desk/customers/", {"q": "example.org"}).context["page"].rows) == 1


def test_days_are_the_sellers(found):
    assert found(until="2020-01-01") == ["Expired"]
    set_seller(time_zone="Europe/Rome")
    assert (found(until="2020-01-01"), found(since="2020-01-02", until="2020-01-02")) == ([], ["Expired"])


def test_pages(found, monkeypatch):
    monkeypatch.setattr(lists, "PAGE_SIZE", 2)
    assert [found(page=page) for page in (2, 3, 4)] == [["Accepted", "Issued"], ["Requested"], []]


def test_a_bad_filter_filters_nothing(found):
    assert len(found(state="x", since="0001-01-01", until="9999-12-31", page="1e99", q="x" * 999)) == 5
