"""What every importer says when it cannot settle a file's header."""

from collections.abc import Iterable

from django.utils.translation import gettext as _


def no_header_row(names: str) -> str:
    return _("The file has no header row. Add one that names these columns: %(names)s.") % {"names": names}


def lacks_columns(names: str) -> str:
    return _("The header lacks these columns: %(names)s.") % {"names": names}


def same_column(first: str, second: str) -> str:
    message = _("“%(first)s” and “%(second)s” could be the same column. Delete or rename one of them.")
    return message % {"first": first, "second": second}


def several_sheets(sheets: Iterable[str]) -> str:
    message = _(
        "More than one sheet holds such a table: %(sheets)s. Keep one, and hide or delete the others."
    )
    return message % {"sheets": ", ".join(sheets)}
