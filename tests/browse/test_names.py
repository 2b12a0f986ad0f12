"""No page or data sheet of the catalogue names a maker or a series twice in a row."""

import re

import pytest

from catalog.snapshot import current_catalogue
from configurator.browse.shelves import shelves
from configurator.parts.listing import Listing
from configurator.templatetags.browse import data_sheet_url
from tests.inspection.records import text_of
from tests.sales.helpers import html_for_pdf
from tests.series.copies import copy_of, store_untried


def doubled(client, shelf):
    listing = Listing(shelf.catalogue, shelf.rows[0].part)
    names = "|".join(map(re.escape, (shelf.name, shelf.series.maker_id, shelf.letters, shelf.series.line)))
    twice = re.compile(rf"(?<!\S)({names})[ ·:]+\1(?!\S)")
    found = []
    with html_for_pdf():
        for url, query in (
            (shelf.url, {}),
            (shelf.data_sheet_url, {}),
            (data_sheet_url(listing), None),
            ("/catalogue/search/", {"q": shelf.name}),
            ("/catalogue/search/", {"q": listing.part.code}),
            ("/equivalents/", {"code": listing.part.code}),
        ):
            found += [
                (url, match[0]) for match in twice.finditer(text_of(client.get(url, query).content.decode()))
            ]
    return found


def test_no_shipped_series_is_named_twice(client, catalogue):
    assert [each for shelf in shelves(catalogue).values() for each in doubled(client, shelf)] == []


@pytest.mark.parametrize("line", ["XQ", "Acme XQ", "Acme Slides"])
def test_nor_is_an_own_series_whose_line_repeats_its_name(client, db, line):
    store_untried(copy_of("HGS", series__line=line))
    assert doubled(client, shelves(current_catalogue())["XQ"]) == []


def test_a_line_leaves_out_what_the_name_beside_it_says(catalogue):
    lines = [shelves(catalogue)[code].line for code in ("TH", "Rosa TV", "DSS")]
    assert lines == ["Precision System", "Precision table", "Telescopic Rail"]
