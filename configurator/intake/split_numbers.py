"""An unquoted 50,5 in a comma file, whose decimals land in a spare column and leave the row no wider."""

import re
from collections.abc import Iterator, Mapping, Sequence

from django.utils.translation import gettext as _

from configurator.intake.cells import Cell, cell_text
from configurator.intake.headers import Column, Header, folded
from configurator.intake.limits import TableError, in_row, shortened
from configurator.intake.text_files import NumberedRow

_FOR_WORDS = re.compile(r"not[aei]|remark|comm?ent|descri|observ|osserv")
_SPLIT_NUMBER = re.compile(r"\D*\d+,\d{1,4} ?(?:[€$£]|EUR|[µμum]m)?")


def refusing_split_numbers(
    rows: Iterator[NumberedRow],
    layout: Sequence[Column],
    headers: Mapping[str, Header],
    header_cells: list[Cell],
) -> Iterator[NumberedRow]:
    """Digits beside a whole number are suspect in a column meant for words, or one that other rows stop short of.

    So a stock count beside a whole price passes. Raises `TableError` after the last row.
    """
    numeric = {
        headers[column.name].position for column in layout if column.is_numeric and column.name in headers
    }
    spare = {place + 1 for place in numeric if place + 1 < len(header_cells)} - numeric
    suspects, shortest = [], len(header_cells)
    for row_number, cells in rows:
        if len(cells) > min(numeric, default=0):
            shortest = min(shortest, len(cells))
        for place in spare:
            if place < len(cells) and _SPLIT_NUMBER.fullmatch(text := f"{cells[place - 1]},{cells[place]}"):
                suspects.append((row_number, place, text))
        yield row_number, cells
    for_words = {place for place in spare if _FOR_WORDS.search(folded(cell_text(header_cells[place])))}
    cause = _("“%(text)s” may be one number. Write the number with a decimal point, even if it is whole.")
    if faults := [
        in_row(row_number, cause % {"text": shortened(text)})
        for row_number, place, text in suspects
        if place in for_words or shortest <= place
    ]:
        raise TableError(faults)
