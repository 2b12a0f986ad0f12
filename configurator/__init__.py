"""The web product, and the Django project."""

from configurator.moved import keep_old_paths

keep_old_paths()
