"""Gunicorn's hooks for a request that is answered before its body has been read, as most refusals are.

Left alone, gunicorn promises to keep the connection, skips 64 kB of the body, and then drops the connection.
The client loses either the answer or its next request.
"""

import socket
import time
from contextlib import suppress
from typing import Any

MOST_SKIPPED_BYTES = 60_000
LONGEST_PAUSE_S = 5
LONGEST_LINGER_S = 30


def announce_close(worker: Any, request: Any) -> None:
    """The answer will say `Connection: close`. Gunicorn ignores that header when Django sets it."""
    if _may_be_long(request):
        request.force_close()


def linger(worker: Any, request: Any, environ: dict[str, Any], response: Any) -> None:
    """Discard whatever the client still sends, because many clients read the answer only after that."""
    if not (response and response.headers_sent and _may_be_long(request)):
        return
    client, deadline_s = environ["gunicorn.socket"], time.monotonic() + LONGEST_LINGER_S
    with suppress(OSError):
        client.shutdown(socket.SHUT_WR)
        client.settimeout(LONGEST_PAUSE_S)
        while time.monotonic() < deadline_s and client.recv(65_536):
            pass


def _may_be_long(request: Any) -> bool:
    """Gunicorn has already refused a length that is not a number."""
    headers = dict(request.headers)
    return "TRANSFER-ENCODING" in headers or int(headers.get("CONTENT-LENGTH", 0)) > MOST_SKIPPED_BYTES
