"""What the commands for own series share."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ImproperlyConfigured
from django.core.management.base import CommandError
from django.db import DatabaseError

from catalog.problems import SeriesError
from catalog.snapshot import current_catalogue
from configurator.intake.limits import TableError


@contextmanager
def refusing() -> Iterator[None]:
    """Turns a refusal into the command's error."""
    try:
        current_catalogue()
    except (DatabaseError, ImproperlyConfigured) as error:
        raise CommandError(f"The database is not ready: run `slideway prepare`. ({error})") from error
    try:
        yield
    except TableError as error:
        raise CommandError(f"Nothing was changed.\n{error}") from error
    except SeriesError as error:
        raise CommandError(
            "\n".join(["Nothing was changed.", *(each.message for each in error.problems)])
        ) from error
