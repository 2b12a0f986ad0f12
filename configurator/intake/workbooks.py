"""XLSX workbooks, measured first and then streamed.

openpyxl knows the number formats and dates. Its own reader takes several times as long over a large
sheet, and gives an empty cell for a formula that was never calculated.
"""

import datetime
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
from typing import NamedTuple
from xml.parsers import expat

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, Date, ErrorValue, Number, Uncalculated, clean_text
from configurator.intake.headers import is_unit
from configurator.intake.limits import HEAD_ROWS, Limits, TableError
from configurator.intake.text_files import NumberedRow

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
OLD_EXCEL_START = b"\xd0\xcf\x11\xe0"  # also that of an encrypted XLSX
MOST_COLUMNS = 256
MOST_SHEETS = 100
MOST_MERGES = 300_000
DEEPEST_XML = 64
CHUNK_BYTES = 16_384
LOCAL_CURRENCY_FORMATS = range(5, 9)  # built in, and shown in the currency of whoever opens the file
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError, RuntimeError)
_END_OF_FILLED_ROW = re.compile(rb"</(?:v|is)></c>(?:<c [^<>]*/>)*</row>")
_FORMAT_LITERAL = re.compile(r'\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|((?:\\.)+)|([€£$¥])')
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")
_ESCAPED_CONTROL = re.compile(r"_x00[01][0-9A-F]_")

Element = tuple[str, dict[str, str], str]  # its name without a prefix, its attributes and its own text


class Style(NamedTuple):
    is_date: bool = False
    unit: str = ""


def is_workbook(data: bytes) -> bool:
    if data.startswith(OLD_EXCEL_START):
        raise TableError(
            _("This workbook is in the old XLS format, or has a password. Save it as XLSX or CSV.")
        )
    return data.startswith(ZIP_STARTS)


def workbook_sheets(
    data: bytes, limits: Limits, hidden_too: bool = False
) -> dict[str, Iterator[NumberedRow]]:
    """The rows of each sheet, read as they are asked for."""
    with _refusing_damage():
        archive = zipfile.ZipFile(io.BytesIO(data))
        _measure(archive, limits)
        workbook = _Workbook(archive, hidden_too)
    # By part, so that a workbook cannot have one sheet read many times under many names.
    names = {part: name for name, part in workbook.sheets.items()}
    if len(names) > MOST_SHEETS:
        raise TableError(_("The workbook has more than %(count)d sheets.") % {"count": MOST_SHEETS})
    return {name: workbook.rows(part) for part, name in names.items()}


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except TableError:
        raise
    except (*_DAMAGE, LookupError, ValueError, ArithmeticError) as error:
        raise TableError(
            _("The workbook is damaged, or is not XLSX. Save it again as XLSX or CSV.")
        ) from error


def _measure(archive: zipfile.ZipFile, limits: Limits) -> None:
    """Refuse what is too large without parsing it."""
    limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
    for member in archive.infolist():
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("only these two methods stop unpacking at a given size")
        with archive.open(member) as packed:
            content = packed.read(member.file_size + 1)  # a size that was understated fails the checksum
        limits.check_rows(sum(1 for _row in _END_OF_FILLED_ROW.finditer(content)) - HEAD_ROWS)


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, hidden_too: bool) -> None:
        self._archive = archive
        main = self._related_parts("")["officeDocument"]
        parts = self._related_parts(main)
        self.sheets: dict[str, str] = {}
        self._counts_from_1904 = False
        for tag, attributes, _own_text in self._elements(main):
            if tag == "workbookPr":
                self._counts_from_1904 = attributes.get("date1904") in ("1", "true")
            elif tag == "sheet" and (hidden_too or attributes.get("state", "visible") == "visible"):
                (id,) = (value for name, value in attributes.items() if name.endswith(":id"))
                self.sheets[attributes["name"]] = parts[id]
        self._strings = list(self._read_strings(parts["sharedStrings"])) if "sharedStrings" in parts else []
        self._styles = self._read_styles(parts["styles"]) if "styles" in parts else {}

    def _elements(self, part: str) -> Iterator[Element]:
        """Yields each XML element as it closes, so children come before their parent."""
        parser = expat.ParserCreate()
        unclosed: list[dict[str, str]] = []
        closed: list[Element] = []
        texts: list[str] = []

        def start(name: str, attributes: dict[str, str]) -> None:
            unclosed.append(attributes)
            texts.clear()

        def end(name: str) -> None:
            closed.append((name.rpartition(":")[2], unclosed.pop(), "".join(texts)))
            texts.clear()

        def refuse_entities(*declaration: object) -> None:
            raise expat.ExpatError("a workbook has no document type")

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, refuse_entities
        with self._archive.open(part) as stream:
            while chunk := stream.read(CHUNK_BYTES):
                parser.Parse(chunk)
                if len(unclosed) > DEEPEST_XML:
                    raise expat.ExpatError("nested too deeply")
                yield from closed
                closed.clear()
        parser.Parse(b"", True)
        yield from closed

    def _related_parts(self, part: str) -> dict[str, str]:
        """By the relationship's id, and by the last word of its type."""
        folder, name = posixpath.split(part)
        parts = {}
        for tag, attributes, _own_text in self._elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                target = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
                parts[attributes["Id"]] = parts[posixpath.basename(attributes["Type"])] = target
        return parts

    def _read_strings(self, part: str) -> Iterator[str]:
        runs = []
        for tag, _attributes, text in self._elements(part):
            if tag == "t":
                runs.append(text)
            elif tag == "rPh":  # a guide to pronunciation
                runs.pop()
            elif tag == "si":
                yield _text("".join(runs))
                runs.clear()

    def _read_styles(self, part: str) -> dict[str, Style]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

        formats = {id: text for id, text in BUILTIN_FORMATS.items() if id not in LOCAL_CURRENCY_FORMATS}
        used: list[int] = []
        for tag, attributes, _own_text in self._elements(part):
            if tag == "numFmt":
                formats[int(attributes["numFmtId"])] = attributes["formatCode"][:255]
            elif tag == "xf":
                used.append(int(attributes.get("numFmtId", 0)))
            elif tag == "cellStyleXfs":
                used.clear()
            elif tag == "cellXfs":
                break
        styles = {id: Style(is_date_format(text), _unit_in_format(text)) for id, text in formats.items()}
        return {str(index): styles[id] for index, id in enumerate(used) if id in styles}

    def rows(self, part: str) -> Iterator[NumberedRow]:
        """A cell that is merged over several rows is repeated in each of them."""
        with _refusing_damage():
            last_rows = self._merged_downwards(part)
        held: dict[int, tuple[int, Cell]] = {}  # by place: the last row that a cell covers, and the cell
        for row_number, row in self._stored_rows(part):
            if last_rows:
                held = {place: each for place, each in held.items() if each[0] >= row_number}
                for place, cell in enumerate(row):
                    if last_row := last_rows.get((row_number, place)):
                        held[place] = last_row, cell
                for place, (_last_row, cell) in held.items():
                    row += [""] * (place + 1 - len(row))
                    row[place] = cell
            yield row_number, row

    def _merged_downwards(self, part: str) -> dict[tuple[int, int], int]:
        """The last row, by the first row and place. A sheet lists them after its rows, too late for the parser."""
        from openpyxl.utils import column_index_from_string

        ranges = (match.groups() for match in _MERGED.finditer(self._archive.read(part)))
        return {
            (int(first), column_index_from_string(letters.decode()) - 1): int(last)
            for letters, first, last in islice(ranges, MOST_MERGES)
            if first != last
        }

    def _stored_rows(self, part: str) -> Iterator[NumberedRow]:
        from openpyxl.utils import column_index_from_string

        row: list[Cell] = []
        row_number, column, value, formula = 0, 0, "", None
        with _refusing_damage():
            for tag, attributes, text in self._elements(part):
                if tag == "v" or tag == "t":
                    value += text
                elif tag == "c":
                    letters = attributes.get("r", "").rstrip("0123456789")
                    column = column_index_from_string(letters) if letters else column + 1
                    if column <= MOST_COLUMNS and (cell := self._cell(attributes, value, formula)):
                        row += [""] * (column - len(row))
                        row[column - 1] = cell
                    value, formula = "", None
                elif tag == "f":
                    formula = text
                elif tag == "row":
                    row_number = int(attributes.get("r", row_number + 1))
                    if row:
                        yield row_number, row
                    row, column = [], 0

    def _cell(self, attributes: dict[str, str], value: str, formula: str | None) -> Cell:
        kind = attributes.get("t", "n")
        if not value:  # a formula that was never calculated must not pass for an empty cell
            return "" if formula is None or kind == "str" else Uncalculated(f"={formula}")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value == "1")
        if kind == "e":
            return ErrorValue(_text(value))
        if kind == "d":
            return Date(_text(value))
        if kind != "n":
            return _text(value)
        # A spreadsheet shows 15 digits; those beyond are the noise of binary fractions.
        number = Decimal(f"{float(value):.15g}")
        style = self._styles.get(attributes.get("s", "0")) or Style()
        if not number.is_finite():
            return value
        return Date(self._date(float(number))) if style.is_date else Number(number, style.unit)

    def _date(self, days: float) -> str:
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        try:
            moment = from_excel(days, MAC_EPOCH if self._counts_from_1904 else WINDOWS_EPOCH)
        except (OverflowError, ValueError):
            return "#####"  # as a spreadsheet shows it
        return str(moment).removesuffix(f" {datetime.time()}")


def _text(stored: str) -> str:
    return clean_text(_ESCAPED_CONTROL.sub(" ", stored) if "_x00" in stored else stored)


def _unit_in_format(number_format: str) -> str:
    """
    >>> [_unit_in_format(text) for text in ("#,##0.00 [$€-410]", '"R$" 0.00', "[$-409]0.00", "0%")]
    ['€', 'R$', '', '%']
    """
    literals = (
        "".join(groups).replace("\\", "").strip() for groups in _FORMAT_LITERAL.findall(number_format)
    )
    percent = "%" if number_format.endswith("%") else ""
    return next((text for text in literals if is_unit(text)), percent)
