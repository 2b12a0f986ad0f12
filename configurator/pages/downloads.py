"""The files that the customer and the desk both fetch."""

from collections.abc import Iterator

from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import get_valid_filename

from configurator.intake.exports import Value, table_response
from configurator.reports.pdf import pdf_response
from configurator.sales.documents import order_pdf
from configurator.sales.models import Order, QuotationRevision

# Programs read these headings, so they are not translated.
ORDER_COLUMNS = (
    *("order", "date", "quotation", "revision", "customer_reference", "customer", "company", "email"),
    *("line", "code", "description", "quantity", "price", "discount_percent", "net_price", "amount"),
    *("currency", "lead_time_days", "provisional_code", "sample_prices"),
    *("customer_line", "customer_article", "seller_article", "sets"),
)


def drawing_download(content: str | bytes, content_type: str, name: str) -> HttpResponse:
    """`name` may hold an order code."""
    name = get_valid_filename(name.replace("/", "-").replace("+", "-"))
    disposition = content_disposition_header(True, name) or "attachment"
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})


def revision_download(revision: QuotationRevision) -> HttpResponse:
    return pdf_response(bytes(revision.pdf), str(revision))


def order_download(order: Order, extension: str) -> HttpResponse:
    """The confirmation as `pdf`, or the bill of materials as `csv` or `xlsx`."""
    if extension == "pdf":
        return pdf_response(order_pdf(order), order.number)
    return table_response(order.number, extension, ORDER_COLUMNS, order_rows(order))


def order_rows(order: Order) -> Iterator[list[Value]]:
    """A row for each kind of piece in each line. The amounts add up to the order's net."""
    offer, customer = order.offer, order.offer.customer
    assert customer
    head: list[Value] = [order.number, timezone.localdate(order.accepted_at), order.quotation.number]
    head += [order.revision.letter, order.reference, customer.name, customer.company, customer.email]
    for place, line in enumerate(offer.lines, start=1):
        for piece in line.pieces:
            assert piece.net_price is not None
            pieces = piece.quantity * line.quantity
            prices = (piece.price, line.discount_percent, piece.net_price, piece.net_price * pieces)
            flags = (1 if line.provisional else 0, 1 if offer.has_sample_prices else 0)
            row: list[Value] = [*head, place, piece.code, piece.description, pieces, *prices]
            references = (line.customer_line, line.customer_article, piece.seller_article)
            yield [*row, offer.currency, line.lead_time_days, *flags, *references, line.quantity]
