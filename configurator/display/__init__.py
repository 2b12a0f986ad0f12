"""Numbers, checks and working as people read them."""
