"""Load ratings, materials and the filters, on the overview and on a series' page."""

import csv
from html import escape

import pytest

from catalog.files import DATA_DIR
from configurator.browse import materials
from configurator.browse.filters import Filters
from configurator.browse.load_ratings import LOAD_RATINGS
from configurator.browse.selections import Selection
from configurator.browse.shelves import shelves
from configurator.families import FAMILIES
from tests.inspection.records import text_of
from tests.series.copies import copy_of, store_untried

HGT = "/catalogue/rollon/hgt/"
LIVE = {"HX-Request": "true"}


@pytest.fixture
def select(catalogue):
    return lambda series, **filters: Selection(shelves(catalogue)[series], Filters(**filters))


def codes(selection):
    return [row.part.code for row in selection.rows]


def listed(response):
    """The series on the overview, each with its number of parts."""
    chapters = response.context["chapters"]
    return {each.shelf.name: len(each.matches) for chapter in chapters for each in chapter["selections"]}


def line_of(response, name):
    return next(text_of(line) for line in response.text.split("<tr>") if f">{name}</a>" in line)


def test_the_overview_gives_each_series_its_ratings_and_says_what_they_are(client, db):
    page = client.get("/catalogue/")
    for name, expected in {
        "Rollon HGT": "2,100 to 17,500 N static, per pair 63 parts are not rated",  # Hegra Rail, Tab. 27 to 30
        "Rollon H2H": "– 16 parts are not rated",  # on request
        "Rollon TH": "6,930 to 86,800 N static, per axis",
        "Rosa Sistemi TR": "250 to 48,100 N C, per set or table",  # as the text on TR tables says
        "THK HMG": "440 to 36,200 N static, per block",  # in the curve; 4,230 to 66,700 N on the straight
    }.items():
        assert expected in line_of(page, name)
    assert "A load rating is no verdict" in page.text
    assert all(str(LOAD_RATINGS[kind].meaning) in page.text for kind in FAMILIES)


def test_one_part_must_meet_every_filter(select):
    """Hegra Rail, Tab. 28: size 80 carries 9,350 N at 600 mm and 7,550 N at 1,000 mm."""
    assert codes(select("HGT", max_height_mm=80, min_load_n=9350)) == ["HGT080-0600"]
    assert select("HGT", max_height_mm=80, min_stroke_mm=1000).matches
    assert not select("HGT", max_height_mm=80, min_stroke_mm=1000, min_load_n=9350).matches
    assert codes(select("HGT", max_width_mm=32, min_stroke_mm=450, max_stroke_mm=500)) == [
        "HGT060-0450",
        "HGT060-0500",
    ]


@pytest.mark.parametrize(
    ("series", "filters"),
    [
        ("H2H", {"min_load_n": 1}),
        ("LFS", {"max_height_mm": 10_000}),
        ("TT", {"max_width_mm": 10_000}),
        ("RK", {"max_stroke_mm": 10_000}),
        ("HCR", {"min_stroke_mm": 1}),
        ("HCR", {"material": "steel"}),
    ],
)
def test_a_missing_figure_meets_no_filter_and_the_page_says_so(client, select, series, filters):
    selection = select(series, **filters)
    assert (selection.matches, selection.undecided) == ([], len(selection.shelf.rows))
    overview = client.get("/catalogue/", filters)
    assert selection.shelf.name not in listed(overview)
    assert selection.shelf.name in text_of(overview).partition("lacks a figure that you filter by:")[2]
    assert f"{selection.undecided} parts are left out only" in client.get(selection.shelf.url, filters).text


def test_a_part_that_a_stated_figure_rules_out_is_not_undecided(select):
    assert select("H2H", min_load_n=1, max_height_mm=79).undecided == 0


@pytest.mark.parametrize(
    ("material", "code", "load_n"),
    [
        ("steel", "HGT080-0600", 9350),
        ("stainless", "HGTX080-0600", 5610),
        ("aluminium", "HGTA080-0600", 3740),
    ],
)
def test_an_optional_material_counts_with_its_own_rating(catalogue, select, material, code, load_n):
    """Hegra Rail, Tab. 28: 9,350 N, of which 60 % in stainless steel and 40 % in aluminium."""
    (row,) = select("HGT", max_height_mm=80, material=material, min_load_n=load_n).rows
    assert (row.part, row.figures["c0_radial_n"]) == (catalogue.find(code)[1], load_n)
    assert not select("HGT", max_height_mm=80, material=material, min_load_n=load_n + 1).matches


def test_a_material_counts_only_for_the_sizes_that_are_made_in_it(select):
    assert {code[:7] for code in codes(select("HVC", material="stainless"))} == {"HVCX058"}
    assert not select("HGS", material="stainless").matches
    assert not select("TLAX", material="steel").matches
    assert {code[:3] for code in codes(select("TR", material="steel"))} == {"TR1", "TR2"}
    assert {code[:3] for code in codes(select("TR", material="cast_iron"))} == {"TR3", "TR6", "TR9"}


def test_aluminium_is_found_in_every_family_that_states_it(client, db):
    page = client.get("/catalogue/?material=aluminium")
    rollon, rosa = ("HTT", "H1T", "H2H", "HGT", "HGS", "TH", "TT", "TV"), ("TRL", "TRKD")
    assert list(listed(page)) == [f"Rollon {each}" for each in rollon] + [
        f"Rosa Sistemi {each}" for each in rosa
    ]
    assert "Aluminium 127 of 127 840 to 7,000 N" in line_of(page, "Rollon HGT")  # 40 % of 2,100 and 17,500
    assert "Light alloy" in line_of(page, "Rosa Sistemi TRL")


def test_every_material_from_a_catalogues_text_is_used_and_cited(catalogue):
    with (DATA_DIR / "materials.csv").open(encoding="utf-8") as file:
        for stated in csv.DictReader(file):
            shelf = shelves(catalogue)[stated["series"]]
            assert stated["material"] in {row.material for row in shelf.rows} & materials.MATERIALS.keys()
            assert stated["source"].startswith(shelf.series.catalogue)


def test_an_axis_that_is_cut_to_length_stands_for_shorter_strokes(select):
    assert len(select("TH", min_stroke_mm=101, max_stroke_mm=102).matches) == len(select("TH").matches)
    assert not select("TT", min_stroke_mm=101, max_stroke_mm=102).matches
    assert not select("TH", min_stroke_mm=2000).matches


@pytest.mark.parametrize(
    "query", ["min_stroke_mm=100&min_load_n=3000", "max_height_mm=80&material=stainless"]
)
def test_a_series_link_carries_the_filters_to_as_many_parts_as_it_promised(client, catalogue, query):
    overview = client.get(f"/catalogue/?{query}")
    counts = listed(overview)
    by_name = {shelf.name: shelf for shelf in shelves(catalogue).values()}
    for name in list(counts)[::4]:
        url = f"{by_name[name].url}?{query}"
        assert f'href="{escape(url)}#filters"' in overview.text
        assert len(client.get(url).context["table"].lines) == counts[name]


@pytest.mark.parametrize("series", ["HGT", "TH", "TR", "HMG"])
def test_an_own_series_is_filtered_like_its_model(client, db, series):
    store_untried(copy_of(series))
    counts = listed(client.get("/catalogue/?min_load_n=9000&max_width_mm=110"))
    assert counts["Acme XQ"] == next(count for name, count in counts.items() if name.endswith(f" {series}"))
    # Only a pull-out's workbook states a material, and another maker's is not taken from the model.
    assert ("Acme XQ" in listed(client.get("/catalogue/?material=aluminium"))) == (series == "HGT")


@pytest.mark.parametrize(
    ("typed", "query"),
    [
        (
            {"typed": "it", "max_height_mm": "39,5", "min_stroke_mm": "1.200"},
            "min_stroke_mm=1200&max_height_mm=39.5",
        ),
        ({"typed": "en", "min_load_n": "100 kg", "max_width_mm": ""}, "min_load_n=980.665"),
        ({"typed": "en", "typed_units": "inch", "min_stroke_mm": "20"}, "min_stroke_mm=508"),
        ({"typed": "en", "min_stroke_mm": "0", "material": "steel"}, "material=steel"),
    ],
)
def test_what_is_typed_becomes_a_metric_link(client, db, typed, query):
    assert client.get("/catalogue/", typed).url == f"/catalogue/?{query}#filters"
    live = client.get(HGT, typed | {"sort": "-code"}, headers=LIVE)
    assert live["HX-Replace-Url"] == f"{HGT}?{query}&sort=-code"
    assert "<html" not in live.text


def test_a_link_means_the_same_in_every_language_and_unit(client, db):
    url = "/catalogue/?max_height_mm=25.400"
    expected = listed(client.get(url))
    italian = client.get(url, headers={"Accept-Language": "it"})
    client.cookies["units"] = "inch"
    inch = client.get(url)
    assert listed(italian) == listed(inch) == expected
    assert 'name="max_height_mm" value="25,4"' in italian.text
    assert 'name="max_height_mm" value="1"' in inch.text


@pytest.mark.parametrize("url", ["/catalogue/", HGT])
@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("min_load_n", "<b>", "This is not a number."),
        ("min_load_n", "nan", "This is not a number."),
        ("min_load_n", "5 mm", "“mm” cannot be converted to N."),
        ("max_height_mm", "-3", "Enter a value from 1\xa0mm to 10,000\xa0mm."),
        ("max_stroke_mm", "400", "This is less than the least stroke."),
        ("material", "wood", "Choose a material from the list."),
    ],
)
def test_bad_input_is_named_at_its_field_and_lists_nothing(client, db, url, name, text, message):
    for headers in ({}, LIVE):
        page = client.get(url, {"typed": "en", "min_stroke_mm": "500", name: text}, headers=headers).text
        assert message in page.partition(f'id="id-{name}-feedback"')[2].partition("</p>")[0]
        assert 'class="numbers' not in page
        assert "<b>" not in page


def test_finding_nothing_points_somewhere(client, db):
    overview, series = (client.get(url, {"min_stroke_mm": 9000}).text for url in ("/catalogue/", HGT))
    assert 'href="/">Size for your load' in overview
    assert 'href="/catalogue/">Clear the filters' in overview
    assert 'href="/catalogue/?min_stroke_mm=9000">Look in every series' in series
    assert f'href="{HGT}">Clear the filters' in series
