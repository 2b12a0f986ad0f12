"""Numbers, units and files as people write them."""
