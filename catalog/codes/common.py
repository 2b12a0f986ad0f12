"""What the order codes of every family share."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Protocol, TypeVar

from django.utils.translation import gettext as _

MAX_CODE_LENGTH = 120
_is_suggesting = ContextVar("is_suggesting", default=True)
PartT_co = TypeVar("PartT_co", covariant=True)


class CodeError(ValueError):
    """An order code or option that the catalogue does not have, with the reason in the user's language."""

    def __init__(self, message: str, suggestions: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.suggestions = list(suggestions)


class CodeReader(Protocol[PartT_co]):
    """Reads the order codes of one family."""

    def recognises(self, text: str, /) -> bool: ...
    def parse(self, text: str, options: Mapping[str, Any], /) -> PartT_co: ...


def clean_code(code: str) -> str:
    """Upper case, plain hyphens and single spaces: codes arrive pasted from PDFs and mail."""
    if len(code) > MAX_CODE_LENGTH:
        raise CodeError(_("An order code has at most %(count)d characters.") % {"count": MAX_CODE_LENGTH})
    text = re.sub(r"[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", code))
    return "".join(filter(str.isprintable, " ".join(text.split()))).upper()


def closest_codes(text: str, known: Iterable[str], count: int = 5) -> list[str]:
    return difflib.get_close_matches(text, list(known), count, cutoff=0.6) if _is_suggesting.get() else []


@contextmanager
def without_suggestions() -> Iterator[None]:
    """For reading codes in bulk: a search for similar codes costs far more than a plain refusal."""
    token = _is_suggesting.set(False)
    try:
        yield
    finally:
        _is_suggesting.reset(token)


def size_error(text: str, sizes: Iterable[str], codes: Iterable[str]) -> CodeError:
    message = _("There is no such size. The choices are: %(choices)s.")
    return CodeError(message % {"choices": ", ".join(sizes)}, closest_codes(text, codes))


def length_error(size: str, lengths_mm: Iterable[float], nearest_codes: Sequence[str]) -> CodeError:
    message = _("%(size)s comes in these lengths: %(lengths)s mm.")
    lengths = ", ".join(f"{length_mm:g}" for length_mm in lengths_mm)
    return CodeError(message % {"size": size, "lengths": lengths}, nearest_codes)


def clash_error(code: str, first: object, second: object) -> CodeError:
    message = _("“%(first)s” and “%(second)s” cannot be ordered together.")
    return CodeError(message % {"first": first, "second": second}, [code])


def choice_error(code: str, name: str, value: object, choices: Iterable[str]) -> CodeError:
    """Refuse an option by listing what there is instead."""
    values = {"code": code, "name": name, "value": value, "choices": ", ".join(choices)}
    if values["choices"]:
        message = _("%(code)s has no %(name)s “%(value)s”. The choices are: %(choices)s.")
    else:
        message = _("%(code)s offers no choice of %(name)s, so “%(value)s” is not possible.")
    return CodeError(message % values, [code])
