"""The records of an XLS stream, and the texts and numbers packed in them. See [MS-XLS]."""

import struct
from collections.abc import Iterator

from configurator.intake.spreadsheets.sheets import Damaged

BEGINNINGS = {0x009: 2, 0x209: 3, 0x409: 4, 0x809: 5}  # the version of BIFF that each stands for, at least
END, CONTINUE = 0x00A, b"\x3c\x00"
WIDE, PHONETIC, RICH = 1, 4, 8
_RECORD = struct.Struct("<HH")

Record = tuple[int, bytes, list[bytes]]  # its type, its content, and that of the records that continue it


def record_places(stream: bytes, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The type and place of each from a beginning up to its end mark, without the charts embedded between them."""
    depth, place, read_head = 0, start, _RECORD.unpack_from
    while place + 4 <= end:
        kind, size = read_head(stream, place)
        if kind in BEGINNINGS:
            depth += 1
        elif depth == 0:
            break
        elif kind == END:
            if (depth := depth - 1) == 0:
                return
        elif depth == 1:
            yield kind, place
        place += 4 + size
    raise Damaged("no beginning, or no end mark")


def record_at(stream: bytes, place: int) -> Record:
    kind, size = _RECORD.unpack_from(stream, place)
    end = place + 4 + size
    content, continuations = stream[place + 4 : end], []
    while stream.startswith(CONTINUE, end):
        place, end = end, end + 4 + _RECORD.unpack_from(stream, end)[1]
        continuations.append(stream[place + 4 : end])
    return kind, content, continuations


class Texts:
    """Reads the Unicode texts of a record, which may break off anywhere and go on in the next."""

    def __init__(self, content: bytes, continuations: list[bytes], start: int) -> None:
        self._piece, self._place, self._further = content, start, iter(continuations)

    def __iter__(self) -> Iterator[str]:
        while self._place < len(self._piece) or self._turn():
            yield self.read()

    def _turn(self) -> bool:
        self._place -= len(self._piece)
        self._piece = next(self._further, b"")
        return bool(self._piece)

    def _number(self, size: int) -> int:
        self._place += size
        if self._place > len(self._piece):
            raise Damaged("a text is cut short")
        return int.from_bytes(self._piece[self._place - size : self._place], "little")

    def read(self, length_bytes: int = 2) -> str:
        length = self._number(length_bytes)
        flags = self._number(1) if length or self._place < len(self._piece) else 0
        extra_bytes = 4 * self._number(2) if flags & RICH else 0
        extra_bytes += self._number(4) if flags & PHONETIC else 0
        wide = bytearray()
        while True:
            width = 2 if flags & WIDE else 1
            part = self._piece[self._place : self._place + length * width]
            wide += part if flags & WIDE else part.decode("latin-1").encode("utf-16-le")
            self._place += len(part)
            if not (length := length - len(part) // width):
                break
            self._turn()
            flags = self._number(1)
        self._place += extra_bytes
        while self._place > len(self._piece):
            if not self._turn():
                raise Damaged("a text is cut short")
        return wide.decode("utf-16-le", "replace")


def packed_number(packed: int) -> float:
    """An RK number: a whole number or the top of a float, either perhaps in hundredths.

    >>> packed_number(13_450 << 2 | 3), packed_number(0x3FF00000), packed_number(-7 << 2 | 2)
    (134.5, 1.0, -7)
    """
    number: float = packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<4xi", packed & ~3))[0]
    return number / 100 if packed & 1 else number
