"""Where staff work: accounts, the inbox and the quotation editor."""
