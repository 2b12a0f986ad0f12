import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.browse.finding import find
from configurator.families import FAMILIES


def offered(findings):
    """Every code on the page, in its order."""
    exact = [findings.exact.part.code] if findings.exact else []
    return [*exact, *findings.suggestions, *(hit.row.part.code for hit in findings.parts)]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("dss43 690", "DSS43-0690"),
        ("DSB28-0690-0885-L-NIC", "DSB28-0690-0885-L-NIC"),
        ("DSS43", "DSS43-0530"),
        ("dss43-06", "DSS43-0610"),
        ("dss 690", "DSS28-0690"),
        ("rollon tlr 1010", "TLR28-1010"),
        ("DSS43-O69O", "DSS43-0690"),
        ("DSS43-0691", "DSS43-0690"),
        ("SDS43-0690", "DSS43-0690"),
        ("HGT80-0500-QQ", "HGT080-0500"),
        ("TT 155", "T1516055P03401A"),
        ("TV0", "TV0 100/75"),
        ("hcr 25 1000", "HCR25A+60/1000R"),
    ],
)
def test_a_whole_partial_or_mistyped_code_finds_its_part(catalogue, query, first):
    assert offered(find(catalogue, query))[0] == first


@pytest.mark.parametrize("kind", FAMILIES)
def test_every_familys_codes_are_found_whole_cut_short_and_with_a_wrong_letter(catalogue, kind):
    for part in random.Random(kind).sample(list(catalogue.families[kind].parts), 8):
        assert find(catalogue, part.code.lower()).exact.part.code == part.code
        for query in (part.code[:-1], "Q" + part.code[1:]):
            assert part.code in offered(find(catalogue, query)), query


def test_a_wrong_code_gets_its_reason_and_an_unfinished_one_does_not(catalogue):
    assert "comes in these lengths" in find(catalogue, "DSS43-0691").refusal
    assert not find(catalogue, "DSS43-06").refusal


@pytest.mark.parametrize(
    ("query", "series"),
    [("dss", ["DSS", "DSS..S"]), ("stainless roller", ["TLAX", "TQAX"]), ("hegra partial", ["HTT"])],
)
def test_a_series_is_found_by_its_name_or_its_words(catalogue, query, series):
    assert [shelf.series.code for shelf in find(catalogue, query).series] == series


@pytest.mark.parametrize(
    ("query", "makers"),
    [
        ("tv", {"Rollon", "Rosa Sistemi"}),
        ("rosa tv", {"Rosa Sistemi"}),
        ("rollon tv", {"Rollon"}),
        ("tv 80", {"Rollon"}),
    ],
)
def test_tv_is_told_apart_by_maker(catalogue, query, makers):
    assert {hit.shelf.name for hit in find(catalogue, query).parts} == {f"{maker} TV" for maker in makers}


def test_the_code_box_opens_a_whole_code_and_searches_for_any_other(client, db):
    assert client.get("/catalogue/search/?open=1&q=dss43+690").url == "/part/?code=DSS43-0690"
    assert "DSS43-0530" in client.get("/catalogue/search/?open=1&q=dss43").text
    assert client.get("/catalogue/search/?q=dss43+690").status_code == 200  # or Back would bounce forward
    assert "/catalogue/search/?q=XYZ" in client.get("/part/?code=XYZ").text


@pytest.mark.parametrize(
    ("query", "text"),
    [("<b>zzzz</b>", "resembles “&lt;b&gt;zzzz"), ("A" * 500, "at most 120"), ("?!", "resembles")],
)
def test_a_search_with_no_answer_says_so(client, db, query, text):
    assert text in client.get("/catalogue/search/", {"q": query}).text


@settings(max_examples=25)
@given(st.sampled_from(["", "DSS", "HCR25A+", "TV", "GR9 ", "H09"]), st.text(max_size=12))
def test_no_text_breaks_the_search(client, db, start, rest):
    assert client.get("/catalogue/search/", {"q": start + rest}).status_code == 200
