"""Zip archives and the XML in them, read as a stream and with a bound on all that a file could inflate."""

import io
import zipfile
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from xml.parsers import expat

from configurator.intake.limits import MEGABYTE, Limits
from configurator.intake.spreadsheets.sheets import (
    Damaged,
    other_file_refusal,
    password_refusal,
    too_much_refusal,
)

CHUNK_BYTES = 16_384
DEEPEST_XML = 64
ENCRYPTED = 1  # a flag of an archive's member
MOST_TEXT_PIECES = 16  # of one element; a piece ends only where a buffer is full
LONGEST_TAG = MEGABYTE
MOST_ELEMENTS = 5_000_000  # more than a real sheet within the limits has
MOST_NAMES = 5000  # of elements and attributes, which the parser keeps

Attributes = dict[str, str]
Element = tuple[str, Attributes, str]  # its name without a prefix, its attributes and its own text


def open_archive(data: bytes, limits: Limits) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
    if sum(member.compress_size for member in archive.infolist()) > len(data):
        raise Damaged("members overlap")
    for member in archive.infolist():
        if member.flag_bits & ENCRYPTED:
            raise password_refusal()
        # Only these two methods stop unpacking at a given size.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise other_file_refusal("ZIP")
    return archive


def unpacked(archive: zipfile.ZipFile, part: str) -> bytes:
    with archive.open(part) as packed:
        return packed.read(archive.getinfo(part).file_size + 1)  # an understated size fails the checksum


def chunks(content: bytes, start: int = 0, end: int | None = None) -> Iterator[bytes]:
    end = len(content) if end is None else end
    return (content[place : min(place + CHUNK_BYTES, end)] for place in range(start, end, CHUNK_BYTES))


class XmlStream:
    """Calls the handlers for the XML that it is fed. With `namespaces`, a name is "namespace name"."""

    def __init__(
        self,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None],
        namespaces: bool = False,
    ) -> None:
        self._parser = parser = expat.ParserCreate(namespace_separator=" " if namespaces else None)
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.StartDoctypeDeclHandler = _refuse_entities
        self._fed_bytes = self._element_count = 0

    def feed(self, chunk: bytes, depth: int) -> None:
        """`depth` is how many elements are open, which the handlers know without a further call for each."""
        self._parser.Parse(chunk)
        self._fed_bytes += len(chunk)
        unparsed_bytes = self._fed_bytes - self._parser.CurrentByteIndex
        if depth > DEEPEST_XML or unparsed_bytes > LONGEST_TAG or len(self._parser.intern) > MOST_NAMES:
            raise Damaged("no spreadsheet writes such XML")
        self._element_count += chunk.count(b"<") - chunk.count(b"</")
        if self._element_count > MOST_ELEMENTS:
            raise too_much_refusal()

    def close(self) -> None:
        self._parser.Parse(b"", True)


def _refuse_entities(*declaration: object) -> None:
    raise Damaged("a workbook has no document type")


class ElementStream:
    """Gives each element as it closes, so children come before their parent."""

    def __init__(self) -> None:
        unclosed: list[Attributes] = []
        closed: list[Element] = []
        texts: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            unclosed.append(attributes)
            texts.clear()

        def end(name: str) -> None:
            closed.append((name.rpartition(":")[2], unclosed.pop(), "".join(texts)))
            texts.clear()

        self._unclosed, self._closed, self._texts = unclosed, closed, texts
        self._xml = XmlStream(start, end, texts.append)

    def read(self, pieces: Iterable[bytes], is_last: bool = True) -> Iterator[Element]:
        for chunk in pieces:
            self._xml.feed(chunk, len(self._unclosed))
            yield from self._closed
            self._closed.clear()
            del self._texts[MOST_TEXT_PIECES:]
        if is_last:
            self._xml.close()
            yield from self._closed


class DocumentReader(ABC):
    """For a reader that needs text and elements in their order. Its handlers keep `depth`."""

    depth = 0

    def read(self, document: bytes, namespaces: bool = False) -> None:
        xml = XmlStream(self.start, self.end, self.text, namespaces)
        for chunk in chunks(document):
            xml.feed(chunk, self.depth)
        xml.close()

    @abstractmethod
    def start(self, tag: str, attributes: Attributes) -> None: ...

    @abstractmethod
    def text(self, text: str) -> None: ...

    @abstractmethod
    def end(self, tag: str) -> None: ...


def elements(content: bytes) -> Iterator[Element]:
    return ElementStream().read(chunks(content))
