from configurator.sales.models.history import Event, Mail
from configurator.sales.models.parties import Customer, searchable
from configurator.sales.models.quotations import (
    Counter,
    Draft,
    Order,
    Quotation,
    QuotationRevision,
    State,
    new_secret,
)
from configurator.sales.models.unchangeable import IssuedError, Unchangeable
from configurator.seller.models import MOST_VALIDITY_DAYS, Seller

__all__ = [
    "MOST_VALIDITY_DAYS",
    "Counter",
    "Customer",
    "Draft",
    "Event",
    "IssuedError",
    "Mail",
    "Order",
    "Quotation",
    "QuotationRevision",
    "Seller",
    "State",
    "Unchangeable",
    "new_secret",
    "searchable",
]
