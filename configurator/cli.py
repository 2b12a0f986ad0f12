"""The `slideway` command, which is also `manage.py`."""

import gc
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
    gc.set_threshold(20_000)  # what is imported and loaded at the start is no garbage
    execute_from_command_line(sys.argv)
    gc.freeze()  # nor need it be searched for any at the exit


def _version() -> str:
    if environment.IS_INSTALLED:
        return metadata.version("slideway")
    with (environment.PACKAGE_DIR.parent / "pyproject.toml").open("rb") as file:
        return str(tomllib.load(file)["project"]["version"])
