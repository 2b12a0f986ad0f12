"""Quotations, orders and their mail."""
