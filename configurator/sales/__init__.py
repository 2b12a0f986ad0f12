"""Prices, the basket and quotations."""
