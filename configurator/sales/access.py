"""Secret links. A wrong secret and an unknown number look the same."""

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.crypto import constant_time_compare, salted_hmac

from configurator.sales.models import Order, Quotation, QuotationRevision


def find_quotation(number: str, secret: str) -> Quotation:
    quotation = Quotation.objects.filter(number=number).exclude(letter="").first()
    if quotation is None or not constant_time_compare(quotation.secret, secret):
        raise Http404
    if quotation.customer.is_erased:
        raise Http404
    return quotation


def find_revision(quotation: Quotation, letter: str = "") -> QuotationRevision:
    """The latest, unless one is named."""
    revision: QuotationRevision = get_object_or_404(
        quotation.revisions.defer("pdf"), letter=letter or quotation.letter
    )
    return revision


def find_order(number: str, secret: str) -> Order:
    order: Order = get_object_or_404(Order.objects.defer("pdf"), quotation=find_quotation(number, secret))
    return order


def mailbox_proof(quotation: Quotation) -> str:
    """A token that is sent only by mail, so whoever shows it can read the customer's mailbox."""
    about = f"{quotation.secret} {quotation.customer.email}"
    return salted_hmac("mailbox", about, algorithm="sha256").hexdigest()[:32]
