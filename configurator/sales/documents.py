"""The PDFs of quotations and orders: PDF/A-3, in the quotation's language, with their data attached."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC
from typing import Any

from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.utils import timezone, translation

from configurator.display.unit_systems import displayed_in
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from configurator.reports.pdf import Attached, render_pdf
from configurator.sales.models import Order, Quotation, QuotationRevision
from configurator.seller.models import Seller


@contextmanager
def as_issued(quotation: Quotation, seller: Seller) -> Iterator[None]:
    """Switches to the quotation's language and units and the seller's time zone."""
    with (
        translation.override(quotation.language),
        displayed_in(quotation.unit_system),
        timezone.override(seller.zone),
    ):
        yield


def revision_pdf(
    revision: QuotationRevision, listings: Sequence[Listing | None], seller: Seller, is_preview: bool = False
) -> bytes:
    reports = [(place, each) for place, each in enumerate(listings, start=1) if isinstance(each, Dossier)]
    issued_as = "request" if revision.is_request else "quotation"
    document = "draft" if is_preview else issued_as
    context = {"reports": reports, "is_preview": is_preview, "created": revision.issued_at}
    return _archival_pdf("quotation", revision, seller, context, {"document": document})


def order_pdf(order: Order) -> bytes:
    """Rendered on first use. If two requests render it at once, both return the copy that was stored."""
    if not order.pdf:
        about = {"number": order.number, "reference": order.reference, "accepted_at": order.accepted_at}
        context = {"order": order, "created": order.accepted_at}
        data = {"document": "order", "order": about}
        pdf = _archival_pdf("order", order.revision, Seller.current(), context, data)
        Order.objects.filter(pk=order.pk, pdf=b"", reference=order.reference).overwrite(pdf=pdf)
        order.refresh_from_db(fields=["pdf"])
    return bytes(order.pdf)


def _archival_pdf(
    name: str, revision: QuotationRevision, seller: Seller, context: dict[str, Any], data: dict[str, Any]
) -> bytes:
    quotation = revision.quotation
    data = {
        **data,
        "number": quotation.number,
        "revision": revision.letter,
        "language": quotation.language,
        "issued_at": revision.issued_at,
        "valid_until": revision.valid_until,
        **revision.snapshot,
        "lines": [
            {name: value for name, value in line.items() if name != "picture"}
            for line in revision.snapshot["lines"]
        ],
    }
    context = {
        **context,
        "quotation": quotation,
        "revision": revision,
        "offer": revision.offer,
        "seller": seller,
        "site_url": settings.SITE_URL,
    }
    text = json.dumps(data, cls=DjangoJSONEncoder, ensure_ascii=False, allow_nan=False, indent=1)
    attachments = [Attached(f"{name}.json", text, context["created"].astimezone(UTC))]
    with as_issued(quotation, seller):
        return render_pdf(f"reports/{name}.html", context, pdf_variant="pdf/a-3b", attachments=attachments)
