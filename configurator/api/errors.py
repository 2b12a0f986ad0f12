"""Every refusal names its field and its cause."""

from collections.abc import Iterable, Sequence
from typing import Any

from pydantic import BaseModel

Location = Sequence[str | int]


class Problem(BaseModel):
    field: str
    loc: list[str | int]
    msg: str


class Refusal(BaseModel):
    detail: list[Problem]


class UnknownPart(BaseModel):
    detail: str
    suggestions: list[str]


class BadInput(Exception):
    def __init__(self, problems: Iterable[tuple[Location, str]], suggestions: Sequence[str] = ()) -> None:
        super().__init__()
        self.problems = [
            Problem(
                field=_printable(".".join(map(str, loc)) or "body"),
                loc=list(map(_printable, loc)),
                msg=_printable(message),
            )
            for loc, message in problems
        ]
        self.suggestions = list(suggestions)


def _printable(value: Any) -> Any:
    """JSON can carry half of a surrogate pair, which nothing can encode."""
    return value.encode(errors="replace").decode() if isinstance(value, str) else value
