"""Zip archives and the XML in them, read as a stream and with a bound on all that a file could inflate."""

import io
import zipfile
from collections.abc import Callable, Iterable, Iterator
from xml.parsers import expat

from configurator.intake.limits import MEGABYTE, Limits
from configurator.intake.spreadsheets.sheets import Damaged, other_file_refusal

CHUNK_BYTES = 16_384
DEEPEST_XML = 64
LONGEST_TAG = MEGABYTE
MOST_NAMES = 5000  # of elements and attributes, which the parser keeps

Attributes = dict[str, str]
Element = tuple[str, Attributes, str]  # its name without a prefix, its attributes and its own text


def open_archive(data: bytes, limits: Limits) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
    for member in archive.infolist():
        # Only these two methods stop unpacking at a given size.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & 1:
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
        self._fed_bytes = 0

    def feed(self, chunk: bytes, depth: int) -> None:
        """`depth` is how many elements are open, which the handlers know without a further call for each."""
        self._parser.Parse(chunk)
        self._fed_bytes += len(chunk)
        unparsed_bytes = self._fed_bytes - self._parser.CurrentByteIndex
        if depth > DEEPEST_XML or unparsed_bytes > LONGEST_TAG or len(self._parser.intern) > MOST_NAMES:
            raise Damaged("no spreadsheet writes such XML")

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

        self._unclosed, self._closed = unclosed, closed
        self._xml = XmlStream(start, end, texts.append)

    def read(self, pieces: Iterable[bytes], is_last: bool = True) -> Iterator[Element]:
        for chunk in pieces:
            self._xml.feed(chunk, len(self._unclosed))
            yield from self._closed
            self._closed.clear()
        if is_last:
            self._xml.close()
            yield from self._closed


def elements(content: bytes) -> Iterator[Element]:
    return ElementStream().read(chunks(content))
