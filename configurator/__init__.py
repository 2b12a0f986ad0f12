"""The web product, and the Django project."""
