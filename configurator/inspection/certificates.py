"""Issuing a certificate: all of it or nothing, once, and only what the inspector saw."""

import hashlib
from uuid import UUID

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from calculations.inspection import Inspection, Outcome
from configurator.display.unit_systems import METRIC, displayed_in
from configurator.inspection.display import findings_context
from configurator.inspection.models import INSPECTION_JSON, Certificate, Draft, Record
from configurator.inspection.plan import Plan
from configurator.reports.pdf import render_pdf, require_pdf_libraries
from configurator.sales.numbering import next_number
from configurator.seller.models import Seller

RECORD_FIELDS = [field.attname for field in Record._meta.fields]


class NotIssued(Exception):
    """The certificate cannot be issued. The message is in the user's language."""


def fingerprint(draft: Draft, inspection: Inspection) -> str:
    """A hash that changes with any detail, measurement or limit of the record."""
    details = [getattr(draft, name) for name in RECORD_FIELDS]
    return hashlib.sha256(repr((details, inspection)).encode()).hexdigest()


def earlier_certificate(draft: Draft) -> Certificate | None:
    """The current certificate of the same piece, which a new one would replace."""
    same_piece = {"code": draft.code, "order": draft.order_id, "serial_number__iexact": draft.serial_number}
    return Certificate.objects.defer("pdf", "snapshot").filter(**same_piece, replacement=None).first()


def issue(draft_id: UUID, seen: str, issued_by: str) -> Certificate:
    """`seen` is the fingerprint of the preview. Raises `NotIssued`, `CodeError` or `DoesNotExist`."""
    require_pdf_libraries()  # slow to import, so before the lock is taken
    with transaction.atomic():
        draft = Draft.objects.select_for_update().filter(id=draft_id).first()
        if draft is None:
            issued: Certificate = Certificate.objects.get(draft_id=draft_id)
            return issued
        plan, seller = Plan.of(draft.part), Seller.current()
        inspection = plan.inspect(draft.readings, draft.remarks)
        if seen != fingerprint(draft, inspection):
            raise NotIssued(_("The record or its limits have changed meanwhile. Check it again."))
        if inspection.verdict is Outcome.INCOMPLETE:
            raise NotIssued(_("An incomplete inspection cannot be certified."))
        # Taking a number holds a lock, so two certificates cannot both replace the same earlier one.
        number = next_number(f"IC-{seller.today.year}")
        certificate = Certificate(
            **{name: getattr(draft, name) for name in RECORD_FIELDS},
            number=number,
            draft_id=draft.id,
            kind=plan.listing.family.kind,
            verdict=inspection.verdict,
            replaces=earlier_certificate(draft),
            issued_by=issued_by,
            # A note's value may be an int where it is declared a float, of which pydantic would warn.
            snapshot=INSPECTION_JSON.dump_python(inspection, mode="json", warnings=False),
            has_traces=bool(inspection.traced),
        )
        certificate.pdf = _pdf(certificate, plan, seller)
        certificate.save()
        draft.delete()
    return certificate


def _pdf(certificate: Certificate, plan: Plan, seller: Seller) -> bytes:
    """In the customer's language, if there is an order."""
    language = certificate.order.quotation.language if certificate.order else translation.get_language()
    with translation.override(language), displayed_in(METRIC):
        context = {
            **findings_context(certificate.inspection, plan.listing.family.wording),
            "record": certificate,
            "listing": plan.listing,
            "seller": seller,
            "created": certificate.issued_at,
        }
        return render_pdf("inspection/certificate_print.html", context, pdf_variant="pdf/a-3b")
