"""The desk's lists with 100,000 quotations: whole pages, for a logged-in sales engineer."""

import random
from collections.abc import Iterator
from datetime import timedelta
from functools import partial

from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client
from django.utils import timezone

from benchmarks.measuring import Measurement, median_ms, request
from catalog.snapshot import current_catalogue
from configurator.sales.models import Customer, Quotation, State

TARGET_MS = 100
QUOTATIONS = 100_000
CUSTOMERS = 10_000
DAYS = 5 * 365
SHARES = {State.ISSUED: 70, State.ACCEPTED: 20, State.DECLINED: 9, State.REQUESTED: 1}
PAGES = {
    "first page": "/desk/",
    "requested": "/desk/?state=requested",
    "issued": "/desk/?state=issued",
    "expired": "/desk/?state=expired",
    "page 2,000": "/desk/?page=2000",
    "search for a customer": "/desk/?q=works+7777",
    "search with no match": "/desk/?q=nothing",
    "that search among the expired": "/desk/?q=nothing&state=expired",
    "days with no match": "/desk/?since=2001-01-01&until=2001-12-31",
    "customers, search with no match": "/desk/customers/?q=nothing",
}


def run() -> Iterator[Measurement]:
    """The rows are taken out again, so that other benchmarks do not meet them."""
    with transaction.atomic():
        fill()
        client = Client()
        client.force_login(User.objects.create_user("benchmark", is_staff=True))
        cookie = f"sessionid={client.session.session_key}"
        for name, path in PAGES.items():
            page_ms = median_ms(partial(request, path, Cookie=cookie), repeats=11)
            yield Measurement(f"Inbox of {QUOTATIONS:,}: {name}", page_ms, "ms", TARGET_MS)
        transaction.set_rollback(True)


def fill() -> None:
    """Revisions and PDFs are left out: they are in a table of their own, which no list reads."""
    chance, now = random.Random(1), timezone.now()
    codes = [part.code for family in current_catalogue().families.values() for part in family.parts]
    customers = Customer.objects.bulk_create(
        Customer(
            name=f"Buyer {index}",
            company=f"Machine Works {index}",
            email=f"buyer{index}@example.com",
            search_text=f"buyer {index} machine works {index} buyer{index}@example.com",
        )
        for index in range(CUSTOMERS)
    )

    def quotation(index: int) -> Quotation:
        customer, created_at = chance.choice(customers), now - timedelta(days=DAYS * (1 - index / QUOTATIONS))
        number = f"B-{created_at.year}-{index:06d}"
        return Quotation(
            number=number,
            customer=customer,
            customer_name=customer.name,
            company=customer.company,
            language="en",
            created_at=created_at,
            status=chance.choices(list(SHARES), list(SHARES.values()))[0],
            submission=f"{chance.getrandbits(128):032x}",
            letter="A",
            valid_until=created_at.date() + timedelta(days=30),
            total=chance.randrange(100, 50_000),
            currency="EUR",
            search_text=" ".join([number, customer.search_text, *chance.sample(codes, 3)]).lower(),
        )

    for first in range(0, QUOTATIONS, 5000):
        Quotation.objects.bulk_create(map(quotation, range(first, first + 5000)))
