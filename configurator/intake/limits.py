"""How large an upload may be, and how one is refused."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from configurator.display.quantities import number

MEGABYTE = 1024 * 1024
MOST_PROBLEMS = 20
LONGEST_QUOTE = 60
HEAD_ROWS = 100  # the header is among the first so many rows that hold anything


class TableError(ValueError):
    """A refused file. `problems` are whole sentences in the user's language, the first few of however many."""

    def __init__(self, problems: str | Sequence[str]) -> None:
        problems = [problems] if isinstance(problems, str) else problems
        self.problems = list(problems[:MOST_PROBLEMS])
        if (more := len(problems) - MOST_PROBLEMS) > 0:
            message = ngettext("There is %(count)s more problem.", "There are %(count)s more problems.", more)
            self.problems.append(message % {"count": number(more)})
        super().__init__("\n".join(self.problems))


def in_row(row_number: int, cause: object) -> str:
    return _("Row %(row)d: %(cause)s") % {"row": row_number, "cause": cause}


def shortened(text: str) -> str:
    """A cell's text, fit to be quoted in a message on a page or a terminal."""
    text = "".join(letter if letter.isprintable() else " " for letter in text[: LONGEST_QUOTE + 1])
    return text if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]}…"


def quoted(text: str) -> str:
    return f"“{shortened(text)}”"


class Limits(NamedTuple):
    file_mb: int = 10
    unpacked_mb: int = 60  # of a workbook, which is a zip archive
    rows: int = 100_000  # below the header, blank ones apart

    def check_file_size(self, size_bytes: int) -> None:
        if size_bytes > self.file_mb * MEGABYTE:
            raise TableError(_("The file is larger than %(size)d MB.") % {"size": self.file_mb})

    def check_unpacked_size(self, size_bytes: int) -> None:
        if size_bytes > self.unpacked_mb * MEGABYTE:
            message = _(
                "The workbook unpacks to more than %(size)d MB. Save only the table, or save it as CSV."
            )
            raise TableError(message % {"size": self.unpacked_mb})

    def check_rows(self, count: int) -> None:
        if count > self.rows:
            raise TableError(_("The file has more than %(count)s rows.") % {"count": number(self.rows)})


STANDARD_LIMITS = Limits()
