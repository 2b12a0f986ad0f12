"""The pattern of a series' order codes, which both writes and reads them.

    DE{holes=F}{size}-{length:4}-{coating}

It starts with the series' own letters. In a field, `:4` pads with zeros and `=F` stands for an empty value.
A word that comes out empty is dropped with the separator before it. Reading takes any separators, or none.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import Generic, NamedTuple, Protocol, TypeVar

from django.utils.translation import gettext as _

from calculations.make import Make

SEPARATORS = " _./+-"
GAP = r"[\s_./+-]*"
_TOKEN = re.compile(r"([ _./+-]+)|([A-Z0-9]+)|\{([a-z_]+)(?::([1-9]))?(?:=([A-Z0-9]+))?\}")
SIZE_FIELDS = ("size", "size_cm")


class Token(NamedTuple):
    """A field, or else the literal `text`."""

    field: str
    text: str
    width: int = 0


class CodePattern:
    def __init__(self, text: str) -> None:
        """Raises `ValueError` with the reason."""
        if unread := _TOKEN.sub("", text):
            message = _(
                "A pattern holds capital letters, digits, separators and fields in braces, not “%(text)s”."
            )
            raise ValueError(message % {"text": unread})
        if not re.match(r"[A-Z0-9]", text):
            raise ValueError(_("A pattern starts with the series’ own letters."))
        self.letters = text.partition("{")[0].rstrip(SEPARATORS)
        self._words: list[tuple[str, list[Token]]] = [("", [])]
        for separator, literal, field, width, default in _TOKEN.findall(text):
            if separator:
                self._words.append((separator, []))
            else:
                self._words[-1][1].append(Token(field, literal or default, int(width or 0)))
        self._tokens = [token for _separator, tokens in self._words for token in tokens]
        self.fields = [token.field for token in self._tokens if token.field]

    def format(self, values: Mapping[str, str]) -> str:
        """
        >>> pattern = CodePattern("DE{holes=F}{size}-{length:4}-{hand}-{coating}")
        >>> pattern.format({"size": "28", "length": "690", "coating": "NIC"})
        'DEF28-0690-NIC'
        """
        code = ""
        for separator, tokens in self._words:
            word = ""
            for field, text, width in tokens:
                value = values.get(field)
                word += value.zfill(width) if value else text
            if word:
                code += separator + word
        return code

    def size_text(self, size_code: str) -> str:
        """What `{size}` stands for: the size's code without the letters before that field."""
        return size_code.removeprefix(self.before_size)

    @property
    def before_size(self) -> str:
        """The letters before the size. Nine NULs mark its place, which is too wide for any zero padding."""
        return self.format({"size": "\0" * 9}).partition("\0")[0]

    def regex(self, fields: Mapping[str, str], through: str = "") -> str:
        """With a named group for each field, up to the field `through`. A field with no regex is left out."""
        parts = []
        for field, text, _width in self._tokens:
            if not field:
                parts.append(spaced(text))
            elif field in fields:
                standard = f"{text}?" if len(text) == 1 else f"(?:{text})?" if text else ""
                parts.append(f"(?P<{field}>{fields[field]}){standard}")
            if field and field == through:
                break
        return GAP.join(parts)

    def stem(self, fields: Mapping[str, str]) -> str:
        """A regex for all that comes before the size, by which a code is told to be one of this series'."""
        size = next(field for field in self.fields if field in SIZE_FIELDS)
        return re.sub(r"\?P<\w+>", "?:", self.regex({**fields, size: ""}, size))

    def without_literals(self, rest: str, after: str) -> str:
        """The rest of a code without the fixed words that the pattern has after a field."""
        start = next(index for index, token in enumerate(self._tokens) if token.field == after)
        for token in self._tokens[start:]:
            if not token.field:
                rest = rest.replace(token.text, " ", 1)
        return rest


pattern_of = lru_cache(maxsize=512)(CodePattern)


def spaced(text: str) -> str:
    """A regex for a code with any separators, or none, between its runs of letters and digits."""
    return GAP.join(re.findall(r"[A-Z]+|[0-9]+", text.upper()))


def compact(text: str) -> str:
    """In upper case, without separators."""
    return re.sub(GAP, "", text).upper()


def any_of(regexes: Iterable[str]) -> re.Pattern[str]:
    """With no alternatives it matches nothing."""
    return re.compile("|".join(dict.fromkeys(regexes)) or "(?!)")


class CodedSize(Protocol):
    @property
    def code(self) -> str: ...
    @property
    def make(self) -> Make: ...


SizeT = TypeVar("SizeT", bound=CodedSize)


class SizeReader(Generic[SizeT]):
    """Finds the sizes that a code may name, for a family whose codes start with a size's."""

    def __init__(
        self, sizes: Iterable[SizeT], fields: Mapping[str, str], through: str = "", implied: str = ""
    ) -> None:
        """`implied` is a version letter that may be left out where no other size has the number."""
        self._fields, self._through, self._implied = fields, through, implied
        by_stem: dict[str, list[SizeT]] = {}
        for size in sizes:
            pattern = pattern_of(size.make.code_pattern)
            first = pattern.size_text(size.code)[0]
            start = "[0-9]" if first.isdigit() else re.escape(first)
            by_stem.setdefault(f"{pattern.stem(fields)}(?={start})", []).append(size)
        self._any_stem = any_of(by_stem)
        self._stems = [(re.compile(stem), alike) for stem, alike in by_stem.items()]
        self._regexes = cache(self._compile)

    def recognises(self, text: str) -> bool:
        return bool(self._any_stem.match(text))

    def alike(self, text: str) -> list[SizeT]:
        """The sizes of every series whose codes start like this one."""
        return [size for stem, sizes in self._stems if stem.match(text) for size in sizes]

    def readings(self, text: str) -> Iterator[tuple[SizeT, re.Match[str]]]:
        """The longest size first: with no spaces, GR12200 could be of size 12 or of size 1."""
        for index, (stem, _sizes) in enumerate(self._stems):
            if stem.match(text):
                yield from (
                    (size, match) for size, regex in self._regexes(index) if (match := regex.match(text))
                )

    def _compile(self, index: int) -> list[tuple[SizeT, re.Pattern[str]]]:
        texts = [
            (size, pattern_of(size.make.code_pattern).size_text(size.code)) for size in self._stems[index][1]
        ]
        numbers = [_split_version(text)[0] for _size, text in texts]
        found = []
        for size, text in sorted(texts, key=lambda pair: -len(pair[1])):
            number, version = _split_version(text)
            regex = "0*" + GAP.join(re.findall(r"[A-Z0-9]", number))
            if version:
                is_implied = version == self._implied and numbers.count(number) == 1
                regex += f"(?:{GAP}{version})?" if is_implied else GAP + version
            whole = pattern_of(size.make.code_pattern).regex({**self._fields, "size": regex}, self._through)
            found.append((size, re.compile(whole if self._through else f"{whole}$")))
        return found


def _split_version(size_text: str) -> tuple[str, str]:
    """
    >>> _split_version("030RF"), _split_version("9"), _split_version("XL")
    (('30', 'RF'), ('9', ''), ('XL', ''))
    """
    match = re.fullmatch(r"0*(.*[0-9])[ _./+-]*([A-Z]*)", size_text)
    return (match[1], match[2]) if match else (size_text, "")
