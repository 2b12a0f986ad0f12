"""Order codes, built and parsed: one module for each family."""
