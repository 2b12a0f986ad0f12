"""The clauses of a sentence, with their codes and the numbers that may be quantities."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.entries import OR
from configurator.checkout.reading.number_words import with_digits
from configurator.checkout.reading.words import plain, unit_word
from configurator.intake.packs import Counted, read_pack

_ADDRESS = re.compile(r"(?<!\S)(?:[^\s@]{1,64}@[^\s@.]+\.[A-Za-z]\S*|<?https?://\S+|www\.\S+)")
NUMBER_WORK = 4  # a number takes as long to read as this many characters
_LEADER = re.compile(r"[._…]{3,}(?= ?\d)")  # the dots that lead from a code to its quantity
_PHONE = re.compile(r"\+\d[\d ()./-]{7,20}\d")
_SPELT_OUT = re.compile(r"(?<=\d) ?\(([^\W\d]+)\)|\b([^\W\d]+) \((\d+)\)")
_OWN_NUMBER = re.compile(
    r"\b(?:(?:our|my|internal|customer|ns|nostro|nosso|nossa|n(?=/))[ ./]{1,3}"
    r"(?:ref|rif|cod|cód|art|part|item|p/n|material)[^\W\d]{0,8}|(?:cod|cód)\w{0,4}\.? (?:interno|cliente))"
    r"(?:[ .]{1,2}(?:no|nr|number|code))?[ .:#]{1,4}(?P<number>(?=[\w./-]{0,30}\d)\w(?:[\w./-]{0,58}\w)?)",
    re.IGNORECASE,
)
_TOKEN = re.compile(
    r"q[.'’]?t[àaáy]\b|n\.?[°º]|(?:x|nr?|qty|qtd|pz)(?=\.?\d{1,4}(?![\d/-]))"
    r"|[^\W\d_]+[-/_]?\d(?:[\w./-]*\w)?|[^\W\d_]+"
    r"|\d+(?:[.,:/'’–-]\d+|[\u00a0\u202f ]000\b|[\u00a0\u202f]\d{3}\b)*|\S",
    re.IGNORECASE,
)
_FURTHER_LENGTH = re.compile(r"(?:,| and| e) -?0\d{3}")  # DSS43-0690 and 0770
_NUMBERED_THINGS = words.EACH | words.word_set("unit box bag kit piece table axis caixa conjunto")  # Unit 4
_ORDERS = words.word_set("pedido encomenda ordine request enquiry inquiry rfq")
_LEFT_OPEN = words.word_set(": = ? tbd tba tbc to da a")  # quantity to be agreed
_COUNT = re.compile(r"\d{1,5}(?:[.,]0{1,2})?|\d{1,2}[.,\s]\d{3}")
_BRACKETS = words.word_set(". : = ( ) [ ] # \" “ ” '")
_DASHES = words.word_set("- – — → >")
_ENDS = words.word_set(", ; . ! ?") | words.AND
_KNOWN = (
    words.EVERYDAY
    | words.LINKS
    | words.QUANTITY
    | words.NUMBER_SIGNS
    | words.EACH
    | _ENDS
    | words.MEASURES
    | words.LABELS
    | {"off", "x"}
)
_AFTER_A_QUANTITY = _ENDS | _DASHES | words.EVERYDAY | words.ALTERNATIVES | words.CURRENCIES | {"(", "@"}
CODE = "\0"  # the key of a token that is a code


class Sure(Enum):
    STATED = "stated"  # by a unit, or by a word such as “qty”
    BESIDE = "beside"  # a bare number next to a code
    RIVAL = "rival"  # a stray one that may be a further quantity, as in “4 pcs + 2 spare”
    STRAY = "stray"  # any other number that nothing explains


class Amount(NamedTuple):
    text: str
    sure: Sure


class Token(NamedTuple):
    text: str
    key: str
    start: int = 0


@dataclass
class Clause:
    text: str = ""
    codes: list[str] = field(default_factory=list)
    amounts: list[Amount] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)
    names_something_else: bool = False  # as “2 pairs of hinges” does
    has_lone_unit: bool = False  # as “some pairs” and “qty tbd” have

    @property
    def quantities(self) -> list[str]:
        return [amount.text for amount in self.amounts if amount.sure in (Sure.STATED, Sure.BESIDE)]

    @property
    def strays(self) -> list[str]:
        return [amount.text for amount in self.amounts if amount.sure in (Sure.RIVAL, Sure.STRAY)]


def own_number(text: str, finder: CodeFinder) -> tuple[str, str]:
    """The text without “our ref. A-77”, and that number."""
    match = _OWN_NUMBER.search(text)
    if not match or any(
        span.is_valid and not span.start for span in finder.spans(text[match.start("number") :])
    ):
        return text, ""
    return text[: match.start()] + text[match.end() :], match["number"]


def clauses(text: str, finder: CodeFinder) -> list[Clause]:
    finder.spend(len(text) + NUMBER_WORK * len(re.findall(r"\d+", text)))
    text = with_digits(_LEADER.sub(" ", _ADDRESS.sub(" ", text)))
    text = _SPELT_OUT.sub(_without_number_word, text)
    if not finder.spans(text):
        text = _PHONE.sub(" ", text)
    sentence = _Sentence(list(_tokens(text, finder)), finder.makers)
    found, start = [Clause()], 0
    for index, token in enumerate(sentence.tokens):
        if sentence.ends_clause(index):
            found[-1].text, start = text[start : token.start].strip(), token.start + len(token.text)
            found.append(Clause())
        clause = found[-1]
        clause.keys.append(token.key)
        if token.key == CODE:
            clause.codes.append(token.text)
        elif amount := sentence.amount(index):
            clause.amounts.append(amount)
        elif token.key in words.QUANTITY:
            clause.has_lone_unit |= sentence.at(index + 1).key in _LEFT_OPEN
        elif words.is_plain_unit(token.text) or token.key in words.SOME:
            is_plural = token.key.endswith(("s", "i", "e")) or token.key in words.SOME
            clause.has_lone_unit |= is_plural and index not in sentence.used_units
        elif clause.quantities and token.text[0].isalpha() and token.key not in finder.makers:
            clause.names_something_else |= token.key not in _KNOWN
    found[-1].text = text[start:].strip()
    return found


def _without_number_word(match: re.Match[str]) -> str:
    """For “2 (two) pairs” and “two (2) pairs”."""
    return f" {match[3] or ''}" if plain(match[1] or match[2]) in words.NUMBER_WORDS else match[0]


def _tokens(text: str, finder: CodeFinder) -> Iterator[Token]:
    position, spans = 0, finder.spans(text)
    has_valid_code = any(span.is_valid for span in spans)
    for span in (*spans, None):
        for match in _TOKEN.finditer(text, position, span.start if span else len(text)):
            is_article = not has_valid_code and finder.is_seller_article(match[0])
            is_a_length = position and _FURTHER_LENGTH.fullmatch(text, position, match.end())
            key = match[0] if match[0][0].isdecimal() else plain(match[0]).replace(CODE, "?")
            if key == "set" and re.match(r"\.? 20\d\d\b", text[match.end() : match.end() + 7]):
                yield Token("sep", "sep", match.start())  # the month, in Italian and Portuguese
                continue
            yield Token(match[0], CODE if is_article or is_a_length else key, match.start())
        if span:
            yield Token(span.text, CODE, span.start)
            position = span.end


class _Sentence:
    def __init__(self, tokens: list[Token], makers: set[str]) -> None:
        self.tokens = tokens
        self.used_units: set[int] = set()
        self._qualifiers = words.ADJECTIVES | words.TIMES | makers | {"("}
        self._links = words.LINKS | makers | _BRACKETS | words.TIMES | _DASHES | words.NUMBER_SIGNS | {"/"}
        self._is_terse = len(tokens) < 7 and sum(each.key not in _BRACKETS | _DASHES for each in tokens) < 3

    def at(self, index: int) -> Token:
        return self.tokens[index] if 0 <= index < len(self.tokens) else Token("", "")

    def beyond(self, index: int, step: int, passed: frozenset[str]) -> int:
        """The index of the nearest token in that direction, but for a few that are `passed`."""
        for _passed in range(10):
            index += step
            if self.at(index).key not in passed:
                break
        return index

    def ends_clause(self, index: int) -> bool:
        key, before = self.at(index).key, self.at(index - 1).key
        is_abbreviation = len(before) < 6 and before in self._links | words.QUANTITY | words.LABELS
        return key in _ENDS and not (key == "." and is_abbreviation)

    def amount(self, index: int) -> Amount | None:
        token = self.at(index)
        if token.key in words.NUMBER_WORDS:
            return self._in_words(index)
        if not token.text[0].isdecimal() or self.at(index - 1).key in words.CURRENCIES:
            return None
        before = self.beyond(index, -1, _BRACKETS)
        if (
            unit := self._unit_after(index)
            or self._unit_before(index, before)
            or self._unit_after_code(index)
        ):
            return Amount(OR.join(f"{count} {unit}" for count in self._choices(index)), Sure.STATED)
        if self._is_a_measure(index) and not (self.at(before).key in words.QUANTITY and "/" in token.text):
            return None
        if self._is_announced(index, before):
            return Amount(OR.join(self._choices(index)), Sure.STATED)
        label = self.at(self.beyond(index, -1, _BRACKETS | words.OF | words.NUMBER_SIGNS | {"is"})).key
        if label in words.LABELS and not (label in words.EVERYDAY and self._is_before_a_code(index, before)):
            # “Pedido: 4 DSS43-0690”, or “Marco: 4 DSS43-0690”, whose name is also a month.
            is_open = self.at(index - 1).key == ":" or label in words.MONTHS | _ORDERS
            return (
                Amount(token.text, Sure.STRAY) if is_open and self._is_before_a_code(index, before) else None
            )
        if self._is_beside_a_code(index) and not self._may_be_a_reference(index):
            return Amount(OR.join(self._choices(index)), Sure.BESIDE)
        if not _COUNT.fullmatch(token.text):
            return None
        return Amount(token.text, Sure.RIVAL if self._may_be_further(index) else Sure.STRAY)

    def _may_be_a_reference(self, index: int) -> bool:
        """As in “Drawer 3 DSS43-0690”."""
        place = self.beyond(index, -1, words.NUMBER_SIGNS | {".", "#"})
        ends_a_sentence = len(self.at(place).key) > 3 and self.at(place + 1).key == "."
        return self.at(place).key in words.REFERENCES and not ends_a_sentence

    def _may_be_further(self, index: int) -> bool:
        """As in “10, 50 and 100 pcs”. Not so a number of something else, as in “and 5 machines”."""
        after = self.at(index + 1).key
        stands_alone = not after or after in _AFTER_A_QUANTITY or after in words.OF
        is_small = len(self.at(index).text) < 4
        return is_small and (
            after in words.FURTHER or (stands_alone and self.at(index - 1).key in words.CORRECTIONS)
        )

    def _in_words(self, index: int) -> Amount | None:
        key, following = self.at(index).key, self.at(index + 1)
        if index in self.used_units or following.key in words.NUMBER_WORDS:
            return None
        count, is_article = words.NUMBER_WORDS[key], key in words.ARTICLES
        if unit := self._unit_after(index):
            leads_to_code = self.at(self.beyond(index + 1, 1, self._links)).key in (CODE, "")
            pack = read_pack(unit)
            # “Una guida” or “a set of drawings” is hardly a count.
            if is_article and not (
                leads_to_code and pack and (pack.of is not Counted.PIECE or pack.count > 1)
            ):
                return None
            return Amount(f"{count} {unit}", Sure.STATED)
        is_announced = (
            self.at(self.beyond(index, -1, _BRACKETS)).key in words.QUANTITY or following.key == "off"
        )
        if not is_article and (is_announced or self.at(self.beyond(index, 1, self._links)).key == CODE):
            return Amount(
                f"{count} {self._unit_after_code(index)}".strip(),
                Sure.STATED if is_announced else Sure.BESIDE,
            )
        is_a_count = count > 1 and key not in ("due", "sei") and following.key not in words.MEASURES
        return Amount(str(count), Sure.STRAY) if is_a_count else None

    def _choices(self, index: int) -> list[str]:
        """More than one for “4-6”, “10/20” or “4 or 6”."""
        counts, link, other = [self.at(index).text], self.at(index - 1).key, self.at(index - 2).text
        if re.fullmatch(r"[1-9]\d{0,3}(?:[/–-][1-9]\d{0,3}){1,4}", counts[0]):
            return re.split(r"[/–-]", counts[0])
        if link.isdecimal() and len(link) < 3 and counts[0].isdecimal() and len(counts[0]) == 3:
            return [*counts, link + counts[0]]  # 1 200
        if other.isdecimal() and counts[0].isdecimal() and len(other + counts[0]) < 9:
            if link in ("or", "to", "o", "ou", "a", "oppure"):
                return [other, *counts]
            if link in words.TIMES:
                return [*counts, str(int(other) * int(counts[0]))]
        return counts

    def _unit_after(self, index: int) -> str:
        place = self.beyond(index, 1, self._qualifiers)
        is_number_unit = self.at(place).key == "nr" and not self.at(place + 1).text.isdecimal()
        if not (unit := "nr" if is_number_unit else unit_word(self.at(place).text)):
            return ""
        if self.at(place).key in words.PRODUCTS and self.at(index - 1).key in words.LABELS - words.EVERYDAY:
            return ""  # size 43 rails
        self.used_units.add(place)
        return unit

    def _unit_after_code(self, index: int) -> str:
        """As in “4 DSS43-0690 rails”."""
        code = self.beyond(index, 1, self._qualifiers)
        place = self.beyond(code, 1, self._qualifiers)
        unit, is_followed = (
            self.at(place),
            self.at(self.beyond(place, 1, _BRACKETS - {"."})).text[:1].isdecimal(),
        )
        if self.at(code).key != CODE or is_followed or not unit.key.endswith("s") or not unit_word(unit.text):
            return ""
        self.used_units.add(place)
        return unit_word(unit.text)

    def _unit_before(self, index: int, before: int) -> str:
        """As in “pz. 4” or “coppie n. 2”."""
        if self.at(before).key in words.NUMBER_SIGNS:
            before = self.beyond(before, -1, _BRACKETS)
        elif self.at(before).key in words.PRODUCTS:
            return ""
        token = self.at(before)
        if before in self.used_units or token.key in _NUMBERED_THINGS or self._is_a_measure(index):
            return ""
        if unit := unit_word(token.text):
            self.used_units.add(before)
        return unit

    def _is_a_measure(self, index: int) -> bool:
        after = self.at(self.beyond(index, 1, words.OF))
        if after.key in words.MONTHS or re.fullmatch(
            r"\d+([/.-])\d+\1\d+|\d+:\d+|\d\d?/0\d", self.at(index).text
        ):
            return True
        is_a_size = any(
            self.at(index + step).key in words.TIMES and self.at(index + 2 * step).text[:1].isdecimal()
            for step in (-1, 1)
        )
        after = self.at(index + 1)
        is_a_word = after.key in ("in", "o") and self.at(index + 2).text[:1].isalnum()  # 4 in steel
        return is_a_size or (after.key in words.MEASURES and not is_a_word)

    def _is_announced(self, index: int, before: int) -> bool:
        """As in “qty required: 4”, “4 off”, “4 x” or “x 4”."""
        heading = self.at(self.beyond(index, -1, _BRACKETS | _DASHES | words.EVERYDAY | words.OF)).key
        if heading in words.QUANTITY or self.at(index + 1).key in words.TIMES | words.QUANTITY | {"off"}:
            return True
        if self.at(before).key in words.NUMBER_SIGNS:  # but not so an order's number, or a house's
            return not before or self.at(self.beyond(before, -1, _BRACKETS | _DASHES | {","})).key == CODE
        return self.at(before).key in words.TIMES

    def _is_before_a_code(self, index: int, before: int) -> bool:
        is_numbered = self.at(before).key in words.NUMBER_SIGNS | {"#"}
        return not is_numbered and self.at(index + 1).key == CODE and len(self.at(index).text) < 3

    def _is_beside_a_code(self, index: int) -> bool:
        text, following = self.at(index).text, self.at(index + 1)
        is_small = re.fullmatch(r"\d\d?(?:[/–-]\d\d?)?", text) or (
            len(text) == 3 and (following.key == CODE or following.key in words.OF)
        )
        # In a sentence, a large number is as likely a stroke or a year, and a fraction a price.
        if not (is_small or self._is_terse or not index):
            return False
        if following.key not in (":", ".", ")") and self.at(self.beyond(index, 1, self._links)).key == CODE:
            return True
        if [token.key for token in self.tokens[:4]] in ([CODE, "/", text], [CODE, "+", text]):
            return True
        after = self.at(self.beyond(index, 1, _BRACKETS - {".", "("})).key
        is_last = (
            not after
            or after in _AFTER_A_QUANTITY
            or re.fullmatch(r"[\d.,]+[.,]\d\d|\d+[/.-]\d+[/.-]\d+", after)
        )
        return (
            bool(is_last)
            and self.at(self.beyond(index, -1, _BRACKETS - {"."} | _DASHES | {",", ";"})).key == CODE
        )
