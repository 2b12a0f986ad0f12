"""Where the headers stand among the rows of a sheet, which may hold titles, addresses and several tables."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.checkout.reading.codes import CodeFinder
from configurator.checkout.reading.columns import Meaning, Role, meaning_of
from configurator.checkout.reading.entries import MISSING
from configurator.checkout.reading.words import words_in
from configurator.intake.tables import row_texts
from configurator.intake.text_files import NumberedRow


class Section(NamedTuple):
    """A header with the rows below it."""

    header: NumberedRow
    rows: list[NumberedRow]

    @property
    def meanings(self) -> list[Meaning]:
        return [meaning_of(text) for text in texts_of(self.header)]

    @property
    def has_quantities(self) -> bool:
        return any(meaning.role is Role.QUANTITY for meaning in self.meanings)

    @property
    def merit(self) -> tuple[bool, int]:
        return self.has_quantities, sum(meaning.role is not Role.UNKNOWN for meaning in self.meanings)


def texts_of(row: NumberedRow) -> list[str]:
    return row_texts(row[1])


def filled(cells: Sequence[str]) -> list[str]:
    """A cell that is merged over several columns counts once."""
    return list(dict.fromkeys(filter(None, cells)))


def as_line(row: NumberedRow, separator: str = "") -> str:
    cells = texts_of(row)
    return filled(cells)[0] if len(filled(cells)) == 1 else (separator or "\t").join(cells).strip("\t")


def sections_of(rows: Sequence[NumberedRow], finder: CodeFinder) -> list[Section]:
    """Nothing if the rows have no header."""
    sections: list[Section] = []
    has_parts = False  # whether the last section has any yet
    for row in rows:
        cells, last = texts_of(row), sections[-1] if sections else None
        finder.spend(len(filled(cells)) // 2)
        if len(filled(cells)) > 1 and any(map(finder.names_a_part, cells)):
            has_parts = bool(last)
        elif len(filled(cells)) > 1 and not any(cell[:1].isdecimal() or cell == MISSING for cell in cells):
            if last and not last.rows and (joined := _two_row_header(last, row)):
                sections[-1] = joined
                continue
            if _starts_a_table(new := Section(row, []), last, has_parts):
                # What seemed a header, but has no parts or no quantities below it, was a title.
                is_title = last and not (has_parts and (last.has_quantities or len(last.rows) > 1))
                sections[len(sections) - bool(is_title) :], has_parts = [new], False
                continue
        if last:
            last.rows.append(row)
    return [section for section in sections if _is_a_table(section, finder)]


def _starts_a_table(new: Section, last: Section | None, has_parts: bool) -> bool:
    if not last:
        return bool(new.merit[1])
    if has_parts:  # a remark on the quantities, between two rows, is no header
        return new.has_quantities and new.merit[1] > 1
    return new.merit >= last.merit


def _two_row_header(upper: Section, lower: NumberedRow) -> Section | None:
    """As when “Quantity” is merged over “in stock” and “to order”."""
    tops, bottoms = texts_of(upper.header), texts_of(lower)
    tops += [""] * (len(bottoms) - len(tops))
    bottoms += [""] * (len(tops) - len(bottoms))
    is_partial = any(top and bottom in ("", top) for top, bottom in zip(tops, bottoms, strict=True))
    if not (upper.has_quantities and is_partial):
        return None
    for place in range(1, len(tops)):
        if not tops[place] and bottoms[place] and bottoms[place - 1]:
            tops[place] = tops[place - 1]
    return Section((lower[0], [" ".join(filled(pair)) for pair in zip(tops, bottoms, strict=True)]), [])


def _is_a_table(section: Section, finder: CodeFinder) -> bool:
    """Not so a greeting with a comma in it, above a list."""
    titles, rows = texts_of(section.header), [texts_of(row) for row in section.rows]
    with_parts = [cells for cells in rows if any(map(finder.names_a_part, cells))]
    if section.has_quantities:
        is_a_sentence = any(len(words_in(title)) > 6 or title.endswith(("?", "!")) for title in titles)
        return any(len(cells) > 1 for cells in with_parts or rows) and not (is_a_sentence and len(titles) < 4)
    roles = {meaning.role for meaning in section.meanings}
    is_terse = all(len(words_in(title)) < 5 and not title.endswith(":") for title in titles)
    has_columns = bool(with_parts) and all(len(cells) > 1 for cells in with_parts)
    return is_terse and has_columns and bool(roles & {Role.CODE, Role.DESCRIPTION, Role.PRICE})
