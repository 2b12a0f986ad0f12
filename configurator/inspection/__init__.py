"""Tolerances, inspection records and certificates."""
