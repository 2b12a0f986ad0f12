"""Sketches of an application, and drawings of a part."""
