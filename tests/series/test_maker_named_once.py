"""No "Rollon · Rollon": not for the shipped series, and not for a seller's whose names start with the maker's."""

import html
import re
from urllib.parse import urlencode

import pytest

from catalog.snapshot import current_catalogue
from configurator.prices.sample_prices import load_sample_prices
from tests.desk.staff import manager  # noqa: F401
from tests.sales.helpers import html_for_pdf, make_quotation
from tests.series.copies import copy_of, store_untried

QUERIES = {
    "telescopic": "stroke_mm=100&payload_kg=2",
    "axis": "stroke_mm=20&payload_kg=2",
    "stage": "stroke_mm=10&payload_kg=2",
    "curved": "radius_mm=100&arc_deg=60&payload_kg=2",
}
# The same word or words twice, with only punctuation or the mark of an own series between.
DOUBLED = re.compile(
    r"(?<![\w/])([A-Z][A-Za-z]{2,}(?: [A-Za-z]+){0,3})(?: \(seller’s data\))?[ ·,:]+(?i:\1)(?![\w/+-])"
)


def doubled(page):
    """Within one run of text: a heading may well be followed by a cell of the same name."""
    runs = re.sub(r"</?(?:span|strong|a|small)\b[^>]*>", "", page)
    return [found[0] for found in DOUBLED.finditer(html.unescape(re.sub(r"<[^>]*>", "\n", runs)))]


def texts_about(client, series):
    catalogue = current_catalogue()
    kind = catalogue.series[series].kind
    code = next(part.code for part in catalogue.families[kind].parts if part.series == series)
    part, query = urlencode({"code": code}), QUERIES[kind]
    with html_for_pdf():
        for url in (
            *(f"/part/{page}?{part}" for page in ("", "inspection-sheet.pdf", "envelope.dxf")),
            *(f"/size/{kind}/{page}/?{part}&{query}" for page in ("part", "report")),
        ):
            yield client.get(url, follow=True).content.decode(errors="replace")
    yield client.post("/codes/", {"codes": code}).text
    quotation = make_quotation((code, query))
    yield bytes(quotation.latest_revision().pdf).decode()
    yield client.get(quotation.get_absolute_url()).text
    yield "\n".join(piece.description for piece in quotation.latest_revision().offer.lines[0].pieces)


def test_the_search_for_doubles_finds_them():
    page = "<p>Rollon · Rollon TH</p><p>Rosa Sistemi <span>Rosa Sistemi table</span></p><p>Acme ACME43</p>"
    assert doubled(page) == ["Rollon · Rollon", "Rosa Sistemi Rosa Sistemi"]


def test_a_shipped_series_names_its_maker_once(client, catalogue):
    one_of_each_method = {series.method: code for code, series in catalogue.series.items()}
    for series in one_of_each_method.values():
        assert [each for text in texts_about(client, series) for each in doubled(text)] == [], series


@pytest.mark.parametrize("model", ["LRS", "TT", "Rosa TV", "TR", "HCR"])
def test_an_own_series_named_after_its_maker_names_it_once(manager, model):  # noqa: F811
    store_untried(copy_of(model, "Acme XQ", series__line="Acme Glide"))
    load_sample_prices()
    texts = [*texts_about(manager, "Acme XQ"), manager.get("/desk/series/").text]
    assert [each for text in texts for each in doubled(text)] == []
    assert "Acme XQ · Acme" not in texts[-1]


def test_a_quoted_axis_of_an_own_series_has_its_title_once(client, db):
    store_untried(copy_of("TT"))
    page = client.get(make_quotation(("XQ1516055P11201A", "")).get_absolute_url()).text
    assert page.count("screw 16-05") == 1
