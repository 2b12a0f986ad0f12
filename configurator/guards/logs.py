import logging
import re

# Quotation secrets and account tokens are long path segments, and nothing else in a route is.
_SECRET = re.compile(r"(?<=/)[\w-]{20,}")


class RedactingFormatter(logging.Formatter):
    """Tracebacks are left whole: they hold source code, and no request."""

    def formatMessage(self, record: logging.LogRecord) -> str:
        return _SECRET.sub("…", super().formatMessage(record))
