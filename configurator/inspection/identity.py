"""Whether a report says that it is of another part, or of several pieces."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from django.utils.translation import gettext as _

from catalog.codes.common import CodeError, without_suggestions
from catalog.snapshot import current_catalogue
from configurator.inspection.plan import Plan
from configurator.intake.headers import folded
from configurator.intake.limits import TableError, shortened

MOST_CODES = 20  # that are looked up in one file
_SERIAL = re.compile(
    r"(serial(?: n(?:o|r|umber))?|s/n|matricola|n\w{0,5}[.°º]{0,2} (?:de|di) s[eé]rie)[\s.:;,#=]+(\w[\w./-]*)",
    re.IGNORECASE,
)


def refuse_another_part(texts: Sequence[str], plan: Plan) -> None:
    """`texts` are the title, the footer and the columns that are not read. Only a code of the same series counts."""
    own = plan.part.code
    codes = list(filter(None, map(_code_at_start, islice(_like_a_code(texts, own), MOST_CODES))))
    # A report may leave out the options.
    if codes and not any(own.startswith(code) or code.startswith(own) for code in codes):
        message = _(
            "The file names %(other)s, but the part is %(code)s. Choose that part, or correct the file."
        )
        raise TableError(message % {"other": codes[0], "code": own})


def _like_a_code(texts: Sequence[str], own: str) -> Iterator[str]:
    series = re.split(r"[^A-Z]", own)[0]
    pattern = re.compile(rf"(?<![^\W_]){series} ?\d[\w+/ -]{{0,40}}", re.IGNORECASE)
    yield from dict.fromkeys(match[0] for text in texts for match in pattern.finditer(text))


def _code_at_start(text: str) -> str:
    parts = text.replace("_", " ").split()[:3]
    for count in range(1, len(parts) + 1):
        with without_suggestions(), suppress(CodeError):
            return str(current_catalogue().whole.find(" ".join(parts[:count]))[1].code)
    return ""


def refuse_several_pieces(notes: Sequence[str]) -> None:
    """As when the reports of a batch follow each other, each under its “Serial: 7”. The first note is the title."""
    numbers: dict[str, dict[str, None]] = defaultdict(dict)
    for place, note in enumerate(notes):
        for match in filter(None, map(_SERIAL.match, note.splitlines())):
            found = numbers[folded(match[1])]
            if place and found and match[2] not in found:  # a title may also give the machine's number
                raise several_pieces([*found, match[2]])
            found[match[2]] = None


def several_pieces(numbers: Sequence[str]) -> TableError:
    message = _("The file holds several serial numbers: %(numbers)s. Keep the rows of one piece.")
    return TableError(message % {"numbers": shortened(", ".join(numbers))})
