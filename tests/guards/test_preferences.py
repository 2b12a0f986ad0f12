import pytest

pytestmark = pytest.mark.django_db
PAGE = "/part/?code=DSS43-0690"


def test_a_page_names_itself_and_the_choice_leads_back_to_it(client):
    assert f'name="next" value="{PAGE}"' in client.get(PAGE).text
    response = client.post("/preferences/", {"next": PAGE, "units": "inch"}, headers={"Referer": "/basket/"})
    assert (response.url, response.cookies["units"].value) == (PAGE, "inch")


def test_a_choice_with_no_page_leads_home(client):
    assert client.post("/preferences/", {"units": "inch"}).url == "/"


@pytest.mark.parametrize("query", ["", "?" + "x" * 3000], ids=["short", "long"])
@pytest.mark.parametrize(
    "page",
    [
        "https://other.example/",
        "//other.example",
        "/\\other.example",
        "/\t/other.example",
        "javascript:void(0)",
        "http://testserver/",
    ],
)
def test_a_choice_never_leads_to_another_site_or_off_https(client, page, query):
    assert client.post("/preferences/", {"next": page + query}, secure=True).url == "/"


def test_what_the_query_holds_is_neither_a_header_nor_markup(client):
    page = '/part/?code="><b>\r\n'
    assert client.post("/preferences/", {"next": page}).url == "/part/?code=%22%3E%3Cb%3E%0D%0A"
    assert "<b>" not in client.post("/preferences/", {"next": page + "x" * 3000}).text
