"""Every page and data sheet of the catalogue shows the part, and says once that the picture is schematic."""

import re
from html import unescape

import pytest

from catalog.snapshot import current_catalogue
from configurator.browse.shelves import shelves
from configurator.parts.listing import Listing, find_listing
from configurator.templatetags.browse import data_sheet_url
from tests.inspection.records import text_of
from tests.sales.helpers import html_for_pdf
from tests.series.copies import copy_of, store_untried


def pictures(response):
    assert text_of(response).lower().count("schematic") == 1
    tags = re.findall(r'<img[^>]*class="part-picture[^>]*>', response.text)
    return [unescape(re.search(r'src="([^"]+)"', tag)[1]) for tag in tags]


def test_the_overview_has_a_picture_of_every_series_an_own_one_too(client, db):
    store_untried(copy_of("HGS"))
    every, shown = shelves(current_catalogue()).values(), pictures(client.get("/catalogue/"))
    assert shown == [shelf.typical.picture_url for shelf in every]
    assert len(set(shown)) == len(every)
    for url in shown:
        assert client.get(url)["Content-Type"].startswith("image/svg+xml"), url


def test_search_results_and_equivalents_picture_each_part(client, catalogue):
    original = find_listing(catalogue, "DSS43-0690").picture_url
    assert pictures(client.get("/catalogue/search/?q=DSS43-0690"))[0] == original
    assert len(set(pictures(client.get("/catalogue/search/?q=hgt+700")))) == 7  # one for each size
    page = client.get("/equivalents/?code=DSS43-0690")
    assert pictures(page)[0] == original
    assert len(set(pictures(page))) == 1 + len(page.context["equivalents"] + page.context["unconfirmed"]) > 1


@pytest.mark.parametrize("series", ["HGT", "TH", "GR", "HMG"])
def test_a_series_page_and_both_data_sheets_have_a_picture(client, catalogue, series):
    shelf = shelves(catalogue)[series]
    assert pictures(client.get(shelf.url)) == [shelf.typical.picture_url]
    last = Listing(catalogue, shelf.rows[-1].part)
    with html_for_pdf():
        for url, listing in ((shelf.data_sheet_url, shelf.typical), (data_sheet_url(last), last)):
            sheet = client.get(url).content.decode()
            assert listing.picture
            assert listing.picture in sheet
            assert f"Schematic picture of {listing.part.code}" in text_of(sheet)
    assert last.outer_size.text in sheet
