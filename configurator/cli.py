"""The `slideway` command, which is also `manage.py`."""

import os
import sys
import tomllib
from importlib import metadata

from django.core.management import execute_from_command_line

from configurator import environment


def main() -> None:
    arguments = sys.argv[1:]
    if arguments[:1] == ["version"] or "--version" in arguments:  # Django would answer with its own
        print(_version())
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
    execute_from_command_line(sys.argv)


def _version() -> str:
    if environment.IS_INSTALLED:
        return metadata.version("slideway")
    with (environment.PACKAGE_DIR.parent / "pyproject.toml").open("rb") as file:
        return str(tomllib.load(file)["project"]["version"])
