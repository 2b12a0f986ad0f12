"""Give an offer its number and its PDF, and store it."""

import secrets
from collections.abc import Sequence
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.utils import timezone, translation

from configurator.dossier import Dossier
from configurator.prices.price_list import current_prices
from configurator.reports.pdf import render_pdf
from configurator.sales.models import Counter, Quotation, Seller
from configurator.sales.offer import Party, Wanted, make_offer


def issue_quotation(customer: Party, wanted: Sequence[Wanted], site_url: str) -> Quotation:
    """The PDF is rendered between two short writes, so that nobody waits on it for the database.
    If it fails, a number goes unused and nothing is stored.
    """
    seller, today = Seller.current(), timezone.localdate()
    offer = make_offer(wanted, current_prices(), seller, customer)
    quotation = Quotation(
        number=next_number(f"{seller.number_prefix}-{today.year}"),
        secret=secrets.token_urlsafe(24),
        customer_name=customer.name,
        issued_at=timezone.now(),
        valid_until=today + timedelta(days=seller.validity_days),
        language=translation.get_language() or settings.LANGUAGE_CODE,
        snapshot=offer.model_dump(mode="json"),
    )
    reports = [
        (place, line.listing)
        for place, line in enumerate(wanted, start=1)
        if isinstance(line.listing, Dossier)
    ]
    context = {"quotation": quotation, "offer": offer, "seller": offer.seller, "reports": reports}
    context["lines"] = [(line, None) for line in offer.lines]
    quotation.pdf = render_pdf("reports/quotation.html", {**context, "site_url": site_url.rstrip("/")})
    quotation.save()
    return quotation


@transaction.atomic
def next_number(series: str) -> str:
    """The update holds the row's lock until the commit, so no two callers read the same number."""
    Counter.objects.get_or_create(series=series)
    Counter.objects.filter(series=series).update(last=F("last") + 1)
    return f"{series}-{Counter.objects.get(series=series).last:05d}"
