"""Where the order codes stand in a text. They hold spaces and end in numbers, so the catalogue has to tell."""

import difflib
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from catalog.codes.common import MAX_CODE_LENGTH, CodeError, clean_code, without_suggestions
from catalog.snapshot import Catalogue
from configurator.checkout.reading import words
from configurator.checkout.reading.entries import too_much_text
from configurator.checkout.reading.words import plain, unit_word
from configurator.parts.listing import read_reference

MOST_WORDS_IN_A_CODE = 12
# Work is counted in characters of sentences read. The most is about a second's, and ample for 100 lines.
MOST_WORK, LOOKUP_WORK = 120_000, 20
_START = re.compile(r"(?:(?<![^\W_])|(?<=\d[xX]))[A-Za-z](?=[A-Za-z/]{0,9}[ _./+‐-―-]{0,3}\d)")
_WORD = re.compile(r" {0,3}((?:\|\w+=|(?!(?<=\d)[xX]\d{1,2}\b)[^\s,;:=()\[\]{}\"“”'‘’<>!?*×@])+)")
_LENGTH = re.compile(
    r",? ?(?:(?:l|lg|length|lungh|lunghezza|comp|comprimento)\.? ?[=:]? ?(\d{2,4})(?: ?mm)?|(\d{2,4})mm)\b(?![.,]\d)",
    re.IGNORECASE,
)
_SHAPE = re.compile(r"([A-Z][A-Z0-9]{2,7})[ -]?[0-9O]{3,5}[A-Z-]{0,8}|[A-Z]\d{6,8}[A-Z]\d{4,6}[A-Z]")
_NOT_OPTIONS = (
    words.EVERYDAY | words.LINKS | words.AND | words.QUANTITY | words.ALTERNATIVES | words.LABELS
) | (words.NUMBER_SIGNS | words.TIMES | words.MEASURES | words.word_set("off pos ns"))


class Span(NamedTuple):
    start: int
    end: int
    text: str
    is_valid: bool  # if not, it only looks like a code


class CodeFinder:
    """For one request. It remembers its look-ups, and refuses a text that needs too many."""

    def __init__(self, catalogue: Catalogue, seller_articles: Mapping[str, str]) -> None:
        self.catalogue, self._seller_articles = catalogue, seller_articles
        self.makers = {plain(word) for each in catalogue.series.values() for word in each.maker_id.split()}
        self._canonical: dict[str, str] = {}
        self._spans: dict[str, list[Span]] = {}
        self._work = 0

    def canonical(self, text: str) -> str:
        """The code that the whole text is, or nothing."""
        if text not in self._canonical:
            self._canonical[text] = ""
            if self._is_recognised(text):
                self.spend(LOOKUP_WORK)
                with without_suggestions(), suppress(CodeError):
                    self._canonical[text] = self.catalogue.find(*read_reference(text))[1].code
        return self._canonical[text]

    def is_seller_article(self, text: str) -> bool:
        return len(text) > 3 and text.upper() in self._seller_articles

    def spans(self, text: str) -> list[Span]:
        if text not in self._spans:
            self.spend(1 + len(text) // 10)
            self._spans[text] = list(self._find(text))
        return self._spans[text]

    def valid_codes(self, cell: str) -> list[str]:
        """Each code in a cell once, as it is written."""
        if self.canonical(cell):
            return [cell]
        found = {self.canonical(span.text): span.text for span in self.spans(cell) if span.is_valid}
        return list(found.values())

    def names_a_part(self, cell: str) -> bool:
        """Rightly or not."""
        return bool(self.spans(cell) or self.canonical(cell)) or self.is_seller_article(cell)

    def code_of(self, cell: str) -> str:
        """The code in a cell that is meant to hold one. If that is unclear, the cell as it is."""
        spans = self.spans(cell)
        if self.canonical(cell) or not spans or self.is_seller_article(cell):
            return cell
        if len(valid := self.valid_codes(cell)) == 1 and spans[0].is_valid:
            rest = cell[spans[0].end :]
            # A number or a few letters after a code may be a mistyped option.
            is_unclear = not spans[0].start and re.fullmatch(r"[ -]+(?:[x×] ?)?(?:\d+|[A-Za-z]{1,3})", rest)
            return cell if is_unclear else valid[0]
        return spans[0].text if len(spans) == 1 else cell

    def spend(self, work: int) -> None:
        self._work += work
        if self._work > MOST_WORK:
            raise too_much_text()

    def _is_recognised(self, text: str) -> bool:
        with suppress(CodeError):
            code = clean_code(text.partition("|")[0])
            return any(family.recognises(code) for family in self.catalogue.families.values())
        return False

    def _find(self, text: str) -> Iterator[Span]:
        end = 0
        for match in _START.finditer(text):
            if match.start() >= end and (span := self._span_at(text, match.start())):
                end = span.end
                yield span

    def _span_at(self, text: str, start: int) -> Span | None:
        self.spend(5)
        ahead = text[start : start + MAX_CODE_LENGTH]
        parts = list(_words(ahead))
        if not self._is_recognised(ahead[:30]):
            return self._misspelt(start, ahead, parts)
        last = None
        for index, (word, end) in enumerate(parts):
            if last is not None and _ends_the_code(ahead[: parts[last][1]], word, ahead[end:]):
                break
            if word.strip("-–/+") and self.canonical(ahead[:end]):
                last = index
            elif last is not None and word.isalpha() and len(word) > 4:
                break
        reach = _reach(ahead, parts, last or 0, is_valid=last is not None)
        written = ahead[: parts[reach][1]]
        if last is None and (length := _LENGTH.match(ahead, len(written))):  # DSS43 L=690
            code = f"{written} {length[1] or length[2]}"
            if self.canonical(code):
                return Span(start, start + length.end(), code, is_valid=True)
        if last is None and not _could_be_meant(written, text[:start]):
            return None
        return Span(start, start + len(written), written, is_valid=reach == last)

    def _misspelt(self, start: int, ahead: str, parts: list[tuple[str, int]]) -> Span | None:
        """A code with a slip in its first letters, such as DDS43-0690."""
        for _word, end in parts[:2]:
            if match := _SHAPE.fullmatch(ahead[:end].upper()):
                self.spend(LOOKUP_WORK)
                if not match[1] or difflib.get_close_matches(match[1], _sizes(self.catalogue), 1, 0.78):
                    return Span(start, start + end, ahead[:end], is_valid=False)
        return None


def _words(text: str) -> Iterator[tuple[str, int]]:
    """The words that may belong to a code, each with its end. Punctuation ends them."""
    position = 0
    for _index in range(MOST_WORDS_IN_A_CODE):
        if not (match := _WORD.match(text, position)):
            return
        word, position = match[1].rstrip("."), match.end()
        yield word, match.start(1) + len(word)
        if word != match[1]:
            return


def _next_word(rest: str) -> str:
    match = re.match(r"\s*([^\W\d_]+|\S)", rest)
    return match[1] if match else ""


def _is_counted(rest: str) -> bool:
    """Whether the number before this text has a unit."""
    word = _next_word(rest)
    is_measure = plain(word) in words.MEASURES and (len(word) > 1 or word in 'N%€"')
    return bool(unit_word(word) or is_measure or plain(word) == "off" or re.match(r"[.,]\d", rest))


def _ends_the_code(code: str, word: str, rest: str) -> bool:
    """Whether a word after a complete code is something else, although the catalogue might accept it."""
    if word.isdecimal():
        # No maker prints an option as one digit, and a code with hyphens does not go on after a space.
        is_apart = len(word) == 1 or bool(re.search(r"\d-\d", code) and not word.startswith("0"))
        return _is_counted(rest) or (is_apart and not _is_option(_next_word(rest), ""))
    if re.fullmatch(r"(?i)[xn]\.?\d+|\d+x", word):
        return True
    is_before_a_number = bool(re.match(r"[\s.:=°º]*\d", rest))
    return (plain(word) in ("x", "n", "l") and is_before_a_number) or (word in ("e", "a") and bool(rest))


def _is_option(word: str, rest: str) -> bool:
    """Whether a word is written like an option, such as NIC, 2T or C1+60/500R."""
    if not word.isupper() or unit_word(word.lstrip("0123456789")):
        return False
    if word.isalpha():
        is_hand = word in ("L", "R") and not re.match(r"[\s.:=$]*\d", rest)
        return is_hand or (len(word) <= (3 if rest.strip() else 4) and plain(word) not in _NOT_OPTIONS)
    return bool(re.fullmatch(r"\d{1,2}T|\S*\+\d\S*", word))


def _reach(text: str, parts: list[tuple[str, int]], last: int, is_valid: bool) -> int:
    """The last word that was meant as part of the code, so that a wrong option is refused and not dropped."""
    for word, end in parts[last + 1 :]:
        code, rest = text[: parts[last][1]], text[end:]
        is_size = not is_valid and word.isdecimal() and not re.search(r"\d-\d", code)
        if is_size and (len(word) > 1 or code.isalpha() or _is_option(_next_word(rest), "")):
            if unit_word(_next_word(rest)):
                break
        elif not _is_option(word, rest):
            break
        last += 1
    return last


def _could_be_meant(written: str, before: str) -> bool:
    """Not so “de 22”, the thread M6 or a VAT number, which only start like a code."""
    if re.search(r"\d{8}", written) or (before.endswith(("-", "/", "_", "@")) and before[-2:-1].isalnum()):
        return False
    numbers, first = re.findall(r"\d+", written), written.split()[0]
    if first.isalpha():
        return plain(first) not in _NOT_OPTIONS or (first.isupper() and len(numbers) > 1)
    return bool(re.match(r"[A-Za-z]{2}|\w\d[A-Za-z]|\w\d{4}|\w\d+ \d{3}", written))


@lru_cache(maxsize=1)
def _sizes(catalogue: Catalogue) -> list[str]:
    codes = (part.code for family in catalogue.families.values() for part in family.parts)
    return sorted({size for code in codes if len(size := re.split(r"[ +-]", code)[0]) < 9})
