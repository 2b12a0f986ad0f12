"""The catalogue's pages and data sheets, for every family."""

from itertools import permutations

import pytest
from django.utils.html import escape

from calculations.checks import Basis
from catalog.models import ChartPoint, LostChart
from configurator.browse.shelves import shelves
from configurator.browse.summaries import standard_lengths
from configurator.browse.tables import Sorting, printed_tables, sorted_table
from configurator.families import FAMILIES
from configurator.parts.listing import Listing
from configurator.templatetags.browse import data_sheet_url
from tests.families.applications import random_methods, some_candidates
from tests.pdfs import pdf_text

every_family = pytest.mark.parametrize("kind", FAMILIES)


def shelves_of(catalogue, kind):
    return [shelf for shelf in shelves(catalogue).values() if shelf.series.kind == kind]


def codes(table):
    return [line.row.part.code for line in table.lines]


@every_family
def test_every_part_is_two_links_from_the_overview(client, catalogue, kind):
    overview, listed = client.get("/catalogue/").text, []
    for shelf in shelves_of(catalogue, kind):
        assert f'href="{shelf.url}"' in overview
        page = client.get(shelf.url).text
        assert f"<h1>{escape(shelf.name)}</h1>" in page
        listed += [row.part.code for row in shelf.rows if f'href="{escape(row.url)}"' in page]
    assert sorted(listed) == sorted(part.code for part in catalogue.families[kind].parts)


@every_family
def test_every_column_sorts_both_ways_with_its_gaps_last(catalogue, kind):
    shelf = min(shelves_of(catalogue, kind), key=lambda shelf: abs(len(shelf.rows) - 40))
    for name, _label, _order in sorted_table(shelf, Sorting()).columns:
        values = [row.figures.get(name) for row in shelf.rows]
        for descending in (False, True):
            stated = sorted((value for value in values if value is not None), reverse=descending)
            lines = sorted_table(shelf, Sorting(name, descending)).lines
            assert [line.row.figures.get(name) for line in lines] == stated + [None] * values.count(None)


def test_a_link_sorts_the_table_and_a_wrong_one_leaves_it(client, db):
    def table(sort):
        return client.get("/catalogue/rollon/hgt/", {"sort": sort}).context["table"]

    assert codes(table("-c0_radial_n"))[0] == "HGT240-0700"  # 17,500 N, Hegra Rail Tab. 30
    assert codes(table("-code"))[0] == "HGT240-2000"
    assert codes(table("--weight")) == codes(table(""))
    assert client.get("/catalogue/thk/hgt/").status_code == 404


def test_a_series_shows_its_limits_options_and_errata(client, db):
    page = client.get("/catalogue/rollon/dse/").text.replace("\xa0", " ")
    for text in ("290 to 1,970 mm", "80 °C", "0.8 m/s", "NIC · Nickel plated", "Printed 5412, used 5178"):
        assert text in page
    assert '5,178 N<span class="mark">' in page


def test_an_option_that_only_some_sizes_have_is_marked(client, db):
    options = {option.label: option for option in client.get("/catalogue/rollon/de/").context["options"]}
    assert not options["Coating"].varies
    assert options["Fixing holes"].varies  # size 63 has threaded holes only


@every_family
def test_the_printed_tables_hold_every_column_of_the_page(catalogue, kind):
    for shelf in shelves_of(catalogue, kind):
        printed = [column.name for table in printed_tables(shelf) for column in table.columns]
        assert printed == [column.name for column in sorted_table(shelf, Sorting()).columns]


@every_family
def test_a_series_and_a_part_each_have_a_data_sheet(client, catalogue, kind):
    shelf = min(shelves_of(catalogue, kind), key=lambda shelf: len(shelf.rows))
    text = pdf_text(client.get(shelf.data_sheet_url).content)
    assert shelf.name in text
    assert all(row.part.code in text for row in shelf.rows)
    listing = Listing(catalogue, shelf.rows[0].part)
    page = client.get(listing.url).text
    assert f'href="{shelf.url}"' in page
    assert f'href="{escape(data_sheet_url(listing))}"' in page
    text = pdf_text(client.get(data_sheet_url(listing)).content)
    for expected in (listing.part.code, "Envelope", *(figure.text for figure in listing.ratings)):
        assert expected.replace("\xa0", " ") in text


def test_a_data_sheet_for_no_part_leads_to_the_reason(client, db):
    assert "comes in these lengths" in client.get("/part/data-sheet.pdf?code=DSS43-0691", follow=True).text


def test_one_page_lists_every_erratum_estimate_and_missing_chart(client, catalogue):
    ChartPoint.objects.create(chart_id="telescopic_q", x=500, y=0.2)
    page = client.get("/catalogue/errata/").text
    reasons = [reason for family in FAMILIES.values() for reason in family.wording.estimates.values()]
    reasons += [erratum.reason for erratum in catalogue.errata]
    for text in (*reasons, *LostChart.objects.values_list("title", flat=True), "1 point entered by staff"):
        assert escape(str(text)) in page


@every_family
def test_every_check_that_can_be_an_estimate_is_explained_there(catalogue, kind):
    estimated = {
        check.id
        for method in random_methods(catalogue, FAMILIES[kind], 80)
        for part in some_candidates(catalogue, method, 8)
        for check in method.assess(part).checks
        if check.basis is Basis.ESTIMATE
    }
    assert estimated <= FAMILIES[kind].wording.estimates.keys()


def test_axes_are_printed_by_designation_with_every_length(catalogue):
    shelf = shelves(catalogue)["TT"]
    for table in printed_tables(shelf):
        assert sum(len(line.rows) for line in table.lines) == len(shelf.rows) > 10 * len(table.lines)
    lengths = [
        text.replace("\xa0", " ")
        for text, names in standard_lengths(shelf).items()
        if "TT 155, screw 16-05, ISO 5" in names
    ]
    assert "1,120 mm / 710 mm" in lengths[0]  # Rollon Precision System, Tab. 60


def test_the_two_tv_series_carry_their_maker_and_warn_of_each_other(client, db):
    names = {"/catalogue/rollon/tv/": "Rollon TV", "/catalogue/rosa-sistemi/tv/": "Rosa Sistemi TV"}
    for (url, name), (other_url, other) in permutations(names.items()):
        page = client.get(url).text
        assert f"{name} and {other} are different products" in page
        assert f'href="{other_url}"' in page
