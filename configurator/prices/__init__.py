"""Price lists, and lists of order codes to price."""
