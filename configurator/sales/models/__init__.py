from configurator.sales.models.history import Event, Mail
from configurator.sales.models.parties import MOST_VALIDITY_DAYS, Customer, Seller, searchable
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
