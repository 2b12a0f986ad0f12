"""A request in any form: pasted text, a text file, a workbook or a saved email."""

import re
from contextlib import suppress
from itertools import islice

from django.utils.translation import gettext as _

from configurator.checkout.reading import words
from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import Role, meaning_of
from configurator.checkout.reading.entries import (
    LIMITS,
    MISSING,
    NUMBER,
    OR,
    TEXT_LIMITS,
    Reading,
    too_much_text,
)
from configurator.checkout.reading.lists import read_lines
from configurator.checkout.reading.mails import is_mail, read_mail
from configurator.checkout.reading.sections import as_line, sections_of, texts_of
from configurator.checkout.reading.sheets import NoQuantities, read_sections
from configurator.checkout.reading.withdrawn import doubted_if_withdrawn
from configurator.intake.cells import clean_text
from configurator.intake.limits import TableError, shortened
from configurator.intake.tables import Grid, read_grids
from configurator.intake.text_files import NumberedRow, decodings
from configurator.intake.workbooks import hidden_sheet_names

LONGEST_TEXT, LONGEST_LINE = 300_000, 5000
MOST_ATTACHMENTS = 5
_QUANTITIES_IN = re.compile(
    rf"\b(?:{'|'.join(words.QUANTITY)}) (?:(?!not |non |nao )\w+ ){{0,3}}?(?:in|em|(?:are|sono|sao)(?! \w+ (?:in|em) )) (?!in |em )(\w+)"
)


def read_text(text: str, finder: CodeFinder) -> Reading:
    return _finished(_read_text(text, finder))


def read_upload(data: bytes, finder: CodeFinder) -> Reading:
    LIMITS.check_file_size(len(data))
    return _finished(_read_mail(data, finder) if is_mail(data) else _read_file(data, finder))


def _finished(reading: Reading) -> Reading:
    LIMITS.check_rows(len(reading.entries))
    reading.entries = [doubted_if_withdrawn(entry) for entry in reading.entries]
    lines = (" ".join(line.split()).strip(";,| ") for line in reading.skipped)
    reading.skipped = [line for line in lines if re.search(r"[^\W_]", line)]
    return reading


def _with_stated_unit(reading: Reading) -> Reading:
    """A line such as “All quantities in pieces”, or a list's heading, gives bare numbers their unit."""
    units = set(filter(None, map(_stated_unit, reading.skipped)))
    if units:
        for index, entry in enumerate(reading.entries):
            if re.fullmatch(NUMBER, entry.quantity):
                quantity = OR.join(f"{entry.quantity} {unit}" for unit in sorted(units))
                reading.entries[index] = entry._replace(quantity=quantity)
    return reading


def _stated_unit(line: str) -> str:
    said = words.words_in(line[:200])
    if match := _QUANTITIES_IN.search(" ".join(said)):
        return words.unit_word(match[1])
    is_heading = (
        1 < len(said) < 6
        and not re.search(r"\d", line)
        and meaning_of(said[0]).role in (Role.CODE, Role.POSITION)
    )
    return words.unit_word(said[-1]) if is_heading and said[-1] not in words.PRODUCTS else ""


def _read_text(text: str, finder: CodeFinder) -> Reading:
    text = text.encode(errors="replace").decode().replace("\0", "")
    if not clean_text(text):
        return Reading()
    grids = []
    with suppress(TableError):  # a stray quotation mark in a sentence does no harm
        grids = read_grids(text.encode(), TEXT_LIMITS)
    return _read_grids_or_lines(grids, text, finder)


def _read_file(data: bytes, finder: CodeFinder) -> Reading:
    try:
        grids = read_grids(data, TEXT_LIMITS)
    except TableError:
        if not re.match(rb'\s*"', data):  # a text that opens with a quotation is no CSV, but can be read
            raise
        grids = []
    if grids and not grids[0].separator:
        reading = _read_workbook(grids, finder)
        if hidden := hidden_sheet_names(data, LIMITS):
            message = _("These sheets are hidden, and are skipped: %(list)s.")
            reading.remarks.append(message % {"list": _listed(hidden)})
        return reading
    return _read_grids_or_lines(grids, next(decodings(data)), finder)


def _rows(grid: Grid) -> list[NumberedRow]:
    rows = grid.first_rows(TEXT_LIMITS.rows + 1)
    if len(rows) > TEXT_LIMITS.rows:
        LIMITS.check_rows(len(rows))
    return rows


def _read_grids_or_lines(grids: list[Grid], text: str, finder: CodeFinder) -> Reading:
    """Reads a text with a header as a table, and any other line by line, as separators may be mixed."""
    lines = [clean_text(line) for line in text.splitlines()]
    if (count := sum(map(bool, lines))) > TEXT_LIMITS.rows:
        LIMITS.check_rows(count)
    if sum(map(len, lines)) > LONGEST_TEXT or any(len(line) > LONGEST_LINE for line in lines):
        raise too_much_text()
    headed = [
        (found, grid)
        for grid in [*grids, *_aligned(lines, finder)]
        if (found := sections_of(grid.head, finder))
    ]
    if headed:
        _found, grid = max(headed, key=lambda each: max(section.merit for section in each[0]))
        rows = _rows(grid)
        if sections := sections_of(rows, finder):
            return _with_stated_unit(read_sections(rows, sections, grid.separator, finder))
    kept = [line for before, line in zip(["", *lines], lines, strict=False) if line or before]
    return _with_stated_unit(read_lines(kept, finder))


def _aligned(lines: list[str], finder: CodeFinder) -> list[Grid]:
    """Columns that are lined up with spaces, if every row with a code has a cell for each header."""
    rows: list[NumberedRow] = [
        (number, [*re.split(r" {2,}", line)]) for number, line in enumerate(lines, start=1) if line
    ]
    sections = sections_of(rows, finder) if any(len(cells) > 1 for _number, cells in rows) else []
    is_regular = all(
        len(row[1]) == len(section.header[1])
        for section in sections
        for row in section.rows
        if any(map(finder.names_a_part, texts_of(row)))
    )
    return [Grid(rows, iter(()))] if sections and is_regular else []


def _read_workbook(grids: list[Grid], finder: CodeFinder) -> Reading:
    """Beside a sheet with quantities, one without is a cover, the terms or a list to choose from."""
    readings, refusal = {}, None
    for grid in grids:
        has_parts = any(finder.names_a_part(cell) for row in grid.head for cell in texts_of(row))
        if (
            len(grids) > 1
            and not has_parts
            and not any(each.has_quantities for each in sections_of(grid.head, finder))
        ):
            continue
        rows = _rows(grid)
        try:
            if sections := sections_of(rows, finder):
                readings[grid.sheet] = read_sections(rows, sections, "", finder)
            else:
                readings[grid.sheet] = read_lines([as_line(row) for row in rows], finder)
        except NoQuantities as error:
            refusal = error
            if len(grids) > 1 and not error.is_price_list:
                raise TableError(f"{shortened(grid.sheet)}: {error}") from error
    counted = {
        name: each
        for name, each in readings.items()
        if any(entry.quantity.strip(MISSING) for entry in each.entries)
    }
    if refusal and not counted:
        raise refusal
    whole, used = Reading(), counted or readings
    for reading in used.values():
        whole.extend(_with_stated_unit(reading))
    if len(used) > 1:
        whole.remarks.append(_("These sheets were read: %(names)s.") % {"names": _listed(list(used))})
    if left_out := [grid.sheet for grid in grids if grid.sheet not in used]:
        message = _("These sheets were skipped, as they name no part with a quantity: %(names)s.")
        whole.remarks.append(message % {"names": _listed(left_out)})
    return whole


def _read_mail(data: bytes, finder: CodeFinder) -> Reading:
    mail, attached = read_mail(data), Reading()
    for name, content in islice(mail.tables.items(), MOST_ATTACHMENTS):
        try:
            attached.extend(_read_file(content, finder))
        except TableError as error:
            raise TableError([f"{shortened(name)}: {problem}" for problem in error.problems]) from error
    reading = _read_text(mail.text, finder)
    in_tables = {finder.canonical(entry.code) for entry in attached.entries} - {""}
    if repeated := [entry for entry in reading.entries if finder.canonical(entry.code) in in_tables]:
        reading.entries = [entry for entry in reading.entries if entry not in repeated]
        reading.skipped += dict.fromkeys(entry.source for entry in repeated)
    reading.extend(attached)
    if unread := [*mail.unread, *list(mail.tables)[MOST_ATTACHMENTS:]]:
        reading.remarks.append(_("These attachments were not read: %(names)s.") % {"names": _listed(unread)})
    return reading


def _listed(names: list[str]) -> str:
    return ", ".join(map(shortened, names))
