"""Shipped series under other names, for tests of own series."""

from catalog.models import OwnSeries
from catalog.own_series import copied, sheets_of
from catalog.sheets import as_sheets, checked_rows

MAKER = "Acme"


def copy_of(series, name="XQ", **cells):
    """Each of `cells` is `sheet__column`, and is set in every row of that sheet."""
    sheets = copied(sheets_of(series), name, MAKER)
    for place, value in cells.items():
        sheet, column = place.split("__")
        for row in sheets[sheet]:
            row[column] = value
    return sheets


def store_untried(*every):
    """For a test that is not about the import, whose trial takes a second."""
    for sheets in every:
        OwnSeries.objects.create(code=sheets["series"][0]["code"], sheets=as_sheets(checked_rows(sheets)))
