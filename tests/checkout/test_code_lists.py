from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.checkout.code_lists import decode, pasted_entries, uploaded_entries
from tests.intake.files import workbook


@pytest.fixture
def post(client, db):
    return lambda codes="", **fields: client.post(reverse("code_list"), {"codes": codes, **fields})


def read(entries, catalogue):
    return [line.problem or (line.listing.part.code, line.sets) for line in decode(entries, catalogue)]


def basket(client):
    return [(item["part"], item["quantity"]) for item in client.session.get("basket", [])]


@pytest.mark.parametrize(
    "text",
    [
        *("DSS43-0690; 4", "DSS43-0690,4", "dss 43 690\t4", "DSS43-0690 4", "DSS43 690 x4", "4 x DSS43-0690"),
        *(
            "4× DSS43-0690",
            "4 DSS43-0690",
            "4\tDSS43-0690",
            "DSS43-0690\trail, heavy\t4",
            "DSS43-0690; 8 pcs",
        ),
        "Pos\tCodice\tQ.tà\n1\tDSS43-0690\t4,00",
    ],
)
def test_lines_as_people_write_them(catalogue, text):
    assert read(pasted_entries(text), catalogue) == [("DSS43-0690", 4)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("GR9 300", ("GR9 300", 1)),
        ("GR9 300 2", ("GR9 300", 2)),
        ("GR9 300|cage=PR; 2", ("GR9 300", 2)),
        ("RM/RV 92025 500 12", ("RM/RV 92025 500", 12)),
        ("TV1 125/250 3", ("TV1 125/250", 3)),
        ("v0820207n12601a 3", ("V0820207N12601A", 3)),
        ("HCR25A 2 UU C1+60/1000R H 2T 5", ("HCR25A 2 UU C1+60/1000R H 2T", 5)),
        ("DSS43 690", ("DSS43-0690", 1)),
        ("HGT080-0500 400", ("HGT080-0500", 400)),
        ("HGT080 0500 0400", ("HGT080-0500-0400", 1)),
    ],
)
def test_a_last_number_is_told_from_the_code(catalogue, text, expected):
    assert read(pasted_entries(text), catalogue) == [expected]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("GR9 300 13", "part of the code, or the quantity"),
        ("HGT080 500 400", "part of the code, or the quantity"),
        ("DSS43-0690; 1.000", "two ways"),
        ("DSS43-0690, 1,000", "not a number"),
        ("DSS43-0690; two", "not a number"),
        ("code;qty\nDSS43-0690;", "is missing"),
        ("DSS43-0690,", "is missing"),
        ("DSS43-0691\nItem\nASN35-0770", "comes in these lengths"),
        *(
            (f"DSS43-0690; {count}", "whole number of sets")
            for count in ("0", "-1", "2.5", "10001", "3 pcs", "2 m")
        ),
        ("HGT080+VO; 1", "ordered with a part"),
        ("DSS43-0691 2", "comes in these lengths"),
    ],
)
def test_a_doubtful_line_is_refused_with_the_cause(catalogue, text, cause):
    assert cause in read(pasted_entries(text), catalogue)[0]


@pytest.mark.parametrize(
    "data",
    [
        "Pedido\nCódigo;Descrição;Qtd.\nDSS43-0690;guia;1.000\nASN35-0770;;2,0".encode("cp1252"),
        "DSS43-0690,1000\nASN35-0770;2".encode("utf-16"),
        workbook(["DSS43-0690", 1000], ["ASN35-0770", 2]),
    ],
    ids=["Portuguese", "no header", "workbook"],
)
def test_uploaded_lists(catalogue, data):
    assert read(uploaded_entries(data), catalogue) == [("DSS43-0690", 1000), ("ASN35-0770", 2)]


def test_a_typo_is_mended_by_its_suggestion_and_the_list_is_priced_and_added(post, client, import_prices):
    import_prices("code,price,from,lead time\nDSS43-0690,50,1,3\nDSS43-0690,40.10,8,12\nASN35-0770,10,1,")
    page = post("4 x DSS43-0691\n<b>x</b>", add="", file=SimpleUploadedFile("list.csv", b"ASN35-0770;1"))
    assert 'value="DSS43-0691; 4&#10;DSS43-0690; 4"' in page.text
    assert "<b>x" not in page.text.lower()
    assert basket(client) == []
    for replacement in ("DSS43-0691; 4\r\nDSS43-0690; 4", "<b>x</b>; 1"):
        page = post(page.context["form"].initial["codes"], replace=replacement)
    assert page.context["net"] == Decimal("340.80")  # 8 × 40.10 + 2 × 10
    assert "Lead time: 12 days" in page.text
    assert post(page.context["form"].initial["codes"], add="").url == reverse("basket")
    assert basket(client) == [("DSS43-0690", 4), ("ASN35-0770", 1)]


def test_a_list_that_overfills_the_basket_adds_nothing(post, client):
    post("DSS43-0690; 9000", add="")
    assert "No part was added" in post("ASN35-0770; 1\nDSS43-0690; 1\nDSS43-0690; 1000", add="").text
    assert basket(client) == [("DSS43-0690", 9000)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Type or paste"),
        ("DSS43-0690\n" * 101, "more than 100 rows"),
        ("code;batch\nDSS43-0690;4", "No column is headed"),
    ],
    ids=["empty", "too long", "no quantity"],
)
def test_a_refused_list_stays_in_its_field(post, text, cause):
    page = post(text)
    assert cause in page.text
    assert text in page.text


@settings(max_examples=40)
@given(
    st.lists(
        st.sampled_from([*' ;,\t\n"|=x4.-\x0b\u200b²', "DSS43-0690", "code", "qty", "1e9"]), max_size=9
    ).map("".join)
)
def test_no_text_causes_a_server_error(post, text):
    assert post(text).status_code == 200
    assert post(text, replace=text, file=SimpleUploadedFile("a", text.encode())).status_code == 200


def test_the_warning_leads_to_the_first_wrong_line(client, db):
    page = client.post("/codes/", {"codes": "DSS43-0690\nDSS43-069O\nNONSENSE"}).text
    assert page.count('id="fault"') == page.count('href="#fault"') == 1
    assert page.index('id="fault"') < page.index("NONSENSE")
