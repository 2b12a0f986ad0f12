"""The container of Office 97–2003 files: streams in chains of sectors, as on a FAT disk. See [MS-CFB]."""

import struct
from collections.abc import Sequence

from configurator.intake.spreadsheets.sheets import Damaged

OLD_EXCEL_START = b"\xd0\xcf\x11\xe0"  # also that of an encrypted XLSX, and of other Office files
FIRST_MARK = 0xFFFFFFFA  # from here up, a number is no sector but a mark such as the end of a chain
SMALL_SECTOR_BYTES = 64
STREAM = 2
_HEADER = struct.Struct("<30xH12xII4xII4xI4x109I")
_ENTRY = struct.Struct("<64sHBxIII36xII4x")


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        shift, table_count, directory, self._small_below, self._small_table, more, *listed = (
            _HEADER.unpack_from(data)
        )
        if shift not in (9, 12) or table_count << shift > len(data):
            raise Damaged("the header")
        self._size = size = 1 << shift
        self._sectors = memoryview(data)[size:]
        while len(listed) < table_count:
            *further, more = _numbers(self._sector(more))
            listed += further
        self._table = _numbers(
            b"".join(self._sector(each) for each in listed[:table_count] if each < FIRST_MARK)
        )
        entries = list(_ENTRY.iter_unpack(self._chain(directory)))
        *_links, child, self._small_start, _size = entries[0]
        # Only the streams at the top: an embedded workbook has the same name further down.
        self.streams: dict[str, tuple[int, int]] = {}
        waiting, seen = [child], set()
        while waiting:
            if (index := waiting.pop()) < len(entries) and index not in seen:
                seen.add(index)
                name, length, kind, left, right, _child, start, size_bytes = entries[index]
                waiting += left, right
                if kind == STREAM:
                    self.streams[name[:length].decode("utf-16-le").rstrip("\0").lower()] = start, size_bytes

    def _sector(self, index: int) -> memoryview:
        if not (sector := self._sectors[index * self._size : (index + 1) * self._size]):
            raise Damaged("cut short")
        return sector

    def _chain(self, start: int) -> bytes:
        return _joined(self._sectors, self._size, self._table, start)

    def read(self, name: str) -> bytes:
        start, size_bytes = self.streams[name]
        if size_bytes < self._small_below:
            sectors, table = self._chain(self._small_start), _numbers(self._chain(self._small_table))
            content = _joined(memoryview(sectors), SMALL_SECTOR_BYTES, table, start)
        else:
            content = self._chain(start)
        return content[:size_bytes]


def _numbers(content: bytes | memoryview) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(content) // 4}I", content)


def _joined(sectors: memoryview, size: int, table: Sequence[int], index: int) -> bytes:
    chain: dict[int, memoryview] = {}
    while index < FIRST_MARK:
        if index in chain or index * size >= len(sectors):
            raise Damaged("a chain runs in a circle, or out of the file")
        chain[index] = sectors[index * size : (index + 1) * size]
        index = table[index]
    return b"".join(chain.values())
