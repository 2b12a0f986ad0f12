"""Driven axes: Rollon Precision System TH, TT, TV and TK, and Rosa Sistemi’s TV tables."""
