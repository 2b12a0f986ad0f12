"""What a customer does: the basket, quotations and orders."""
