"""Django leaves expired sessions in the database until `clearsessions` is run, so the server runs it itself."""

import logging
import time
from typing import Any

from django.core.management import call_command
from django.db import DatabaseError

INTERVAL_S = 3600
logger = logging.getLogger("slideway.sessions")


class SessionSweeper:
    """A receiver for `request_finished`, which is sent once the visitor has the answer."""

    def __init__(self) -> None:
        self.due_at_s = time.monotonic()

    def __call__(self, **signal: Any) -> None:
        if time.monotonic() < self.due_at_s:
            return
        self.due_at_s = time.monotonic() + INTERVAL_S
        try:
            call_command("clearsessions")
        except DatabaseError as error:
            logger.warning("Expired sessions could not be cleared: %s", error)
