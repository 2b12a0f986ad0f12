"""What the commands that read a file share."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ImproperlyConfigured
from django.core.management.base import CommandError
from django.db import DatabaseError


@contextmanager
def needing_the_database() -> Iterator[None]:
    try:
        yield
    except (DatabaseError, ImproperlyConfigured) as error:
        raise CommandError(f"The database is not ready: run `slideway prepare`. ({error})") from error
