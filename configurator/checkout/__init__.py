"""What a customer buys through: the basket, lists of order codes, and their quotation and order."""
