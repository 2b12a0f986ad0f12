"""Sketches of the application."""
