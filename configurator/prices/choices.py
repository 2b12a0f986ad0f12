"""The roles of a table's columns: as the importer says now, or said for an earlier file, or else as they seem."""

from collections.abc import Mapping

from django.utils.translation import gettext as _

from configurator.intake.headers import folded
from configurator.intake.limits import HEAD_ROWS, TableError, quoted, shortened
from configurator.prices.answers import Answers, Roles
from configurator.prices.collecting import Collection
from configurator.prices.columns import PRICE
from configurator.prices.mapping import Guess, Guesser
from configurator.prices.price_file import TableSample, first_few
from configurator.prices.sections import Section, column_letter

SAMPLE_ROWS = 4
Given = dict[str, list[int]]  # by role, the positions of the columns that the importer named


def given_columns(sections: list[Section], answers: Answers) -> list[Given]:
    """For each table. Raises `TableError` for a header that none has."""
    given: list[Given] = [{} for _section in sections]
    for role, name in answers.columns:
        for positions, places in zip(given, _places_named(sections, name), strict=True):
            if places:
                positions[role] = sorted({*positions.get(role, []), *places})
    return given


def _places_named(sections: list[Section], name: str) -> list[list[int]]:
    """By the header as it is written, or else by its words alone, or else by the column's letter."""
    wanted = (" ".join(name.casefold().split()), folded(name) or None, name)
    spellings = [
        [(text.casefold(), folded(text), column_letter(place)) for place, text in enumerate(section.headers)]
        for section in sections
    ]
    for way, text in enumerate(wanted):
        found = [[place for place, each in enumerate(headers) if each[way] == text] for headers in spellings]
        if any(found):
            return found
    headers = list(dict.fromkeys(quoted(text) for section in sections for text in section.headers if text))
    message = _("No column is headed “%(header)s”. The headers are: %(list)s.")
    raise TableError(message % {"header": shortened(name), "list": first_few(headers) or "–"})


def choose_roles(
    section: Section, given: Given, answers: Answers, remembered: Mapping[str, Roles], found: Collection
) -> Guess:
    """Adds the table's first rows to the file, for the importer to check."""
    key, file = section.headers_key, found.file
    guess = own = Guesser(section, found.finder, file.currency, {}).guess()
    if given:
        guess = Guesser(section, found.finder, file.currency, given).guess()
    elif roles := answers.tables.get(key) or remembered.get(key):
        guess = Guess(roles, has_prices=PRICE.name in roles)
        message = _("The columns are read as chosen for an earlier file, with prices from %(list)s.")
        for place, role in enumerate(roles):
            if role == PRICE.name and key not in answers.tables:
                found.note(message, quoted(section.name_of(place)))
    if not (sample := next((each for each in file.tables if each.key == key), None)):
        is_chosen = guess is not own and (guess.roles != own.roles or bool(own.doubt))
        file.tables.append(sample := _sample(section, guess.roles, is_chosen))
    if len(file.sheets) > 1 and section.sheet not in sample.sheets:
        sample.sheets.append(section.sheet)
    return guess


def _sample(section: Section, roles: Roles, is_chosen: bool) -> TableSample:
    rows = [cells for _number, cells in section.rows[:HEAD_ROWS] if sum(map(bool, cells)) > 1][:SAMPLE_ROWS]
    blank = [""] * len(section.headers)
    return TableSample(
        key=section.headers_key,
        sheets=[],
        headers=list(map(shortened, section.headers)),
        roles=roles,
        rows=[[shortened(str(cell)) for cell in [*cells, *blank][: len(blank)]] for cells in rows],
        is_chosen=is_chosen,
    )
