"""A basket line is reopened in the wizard and updated."""

import html
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.http import QueryDict
from django.test import Client

from configurator.families import FAMILIES
from configurator.sales.models import Quotation
from configurator.sales.offer import MOST_SETS, MOST_SIZED_LINES
from configurator.wizard.results import Results
from tests.checkout.test_basket import add, lines
from tests.desk.editing import Editor
from tests.desk.staff import engineer  # noqa: F401
from tests.sales.helpers import PASSING, make_quotation

pytestmark = pytest.mark.django_db
LIVE = {"HX-Request": "true"}


def ids(client):
    return [item["id"] for item in client.session["basket"]]


def reopen(client, place, quantities=()):
    """Presses the line's Change button, with these quantities typed."""
    sets = quantities or [item["quantity"] for item in client.session["basket"]]
    typed = {f"quantity-{id}": count for id, count in zip(ids(client), sets, strict=True)}
    return client.post("/basket/", {"change": ids(client)[place - 1], **typed}).url


def press(client, page, label):
    """Sends the first form of the page that has this button."""
    form = next(each for each in re.findall(r'<form class="add.*?</form>', page.text, re.S) if label in each)
    sent = "".join(each for each in form.splitlines() if "<input" in each or label in each)
    fields = {name: html.unescape(value) for name, value in re.findall(r'name="(\w+)" value="([^"]*)"', sent)}
    return client.post(re.search(r'action="(.*?)"', form)[1], fields, follow=True)


def update(client, line_id, part, application=""):
    fields = {"line": line_id, "part": part, "application": application, "quantity": 1}
    return client.post("/basket/add/", fields, follow=True)


def wizard_links(page):
    return [
        html.unescape(url)
        for url in re.findall(
            r'href="(/(?:size/\w+/(?!report)\w+|part)/\?[^"]*)"(?![^>]*data-share)', page.text
        )
    ]


@pytest.mark.parametrize("kind", FAMILIES)
def test_a_sized_line_keeps_its_place_and_quantity(client, catalogue, kind):
    family = FAMILIES[kind]
    method = catalogue.families[kind].method(family.application(family.start))
    best = Results(catalogue, method, QueryDict()).best.dossier
    add(client, best.reference, best.application_query)
    add(client, "ASN35-0770", "")
    url = reopen(client, 1, quantities=(4, 2))
    before = client.session["basket"]
    press(client, client.get(url), "Update line 1")
    assert client.session["basket"] == before

    live = client.get(re.sub(r"payload_kg=[\d.]+", "payload_kg=3.5", url), headers=LIVE)
    basket = press(client, client.get(live["HX-Replace-Url"]), "Update line 1")
    assert [quantity for _code, quantity in lines(basket)] == [4, 2]
    assert basket.context["offer"].lines[0].application["payload_kg"] == 3.5
    assert "Line 1 is updated." in basket.text


@pytest.mark.parametrize("code", ["DSS43-0690", "T1516055P11201A", "TR6 310", "HCR25A+60/1000R"])
def test_a_line_by_code_alone_can_be_given_a_load(client, code):
    add(client, code, "")
    page = client.get(reopen(client, 1, quantities=(3,)))
    assert "Update line 1" in page.text
    basket = press(client, client.get(page.context["check_url"]), "Update line 1")
    [line] = basket.context["offer"].lines
    assert (line.quantity, bool(line.verdict)) == (3, True)


def test_every_way_through_the_wizard_keeps_the_line(client):
    add(client)
    part = client.get(reopen(client, 1))
    results = client.get(part.context["results_url"])
    comparison = client.get(f"{part.context['results_url']}&go=compare", follow=True)
    for page in (part, results, comparison):
        assert "Update line 1" in page.text
        assert {dict(parse_qsl(urlsplit(url).query)).get("basket_line") for url in wizard_links(page)} == {
            *ids(client)
        }
    assert lines(press(client, results, "Update line 1")) == [
        (results.context["results"].best.dossier.part.code, 1)
    ]


def test_the_form_keeps_the_line_while_an_input_is_wrong(client):
    add(client)
    page = client.get(reopen(client, 1).replace("payload_kg=100", "payload_kg=x"))
    assert f'name="basket_line" value="{ids(client)[0]}" form="sizing"' in page.text


def test_the_part_can_still_be_added_as_a_new_line(client):
    add(client)
    page = client.get(reopen(client, 1).replace("payload_kg=100", "payload_kg=90"))
    assert lines(press(client, page, "Add as a new line")) == [("DSS43-0690", 1), ("DSS43-0690", 1)]


def test_two_tabs_each_have_their_own_line(client):
    add(client)
    add(client, "ASN35-0770", "")
    first, second = reopen(client, 1), reopen(client, 2)
    press(client, client.get(first.replace("DSS43-0690", "DSS43-0770"), headers=LIVE), "Update line 1")
    basket = press(client, client.get(second.replace("ASN35", "ASN43"), headers=LIVE), "Update line 2")
    assert lines(basket) == [("DSS43-0770", 1), ("ASN43-0770", 1)]


def test_a_line_that_was_left_open_claims_no_later_part(client):
    add(client)
    client.get(reopen(client, 1))
    later = client.get("/size/telescopic/results/", follow=True)
    assert "Update line" not in later.text
    assert "basket_line" not in later.text


def test_another_visitor_gets_the_plain_part(client):
    add(client)
    page = Client().get(reopen(client, 1))
    assert "Add to quotation" in page.text
    assert "Update line" not in page.text


def test_the_link_to_share_names_no_line(client):
    add(client)
    [link] = re.findall(r"<a [^>]*data-share[^>]*>", client.get(reopen(client, 1)).text)
    assert "payload_kg=100" in link
    assert "basket_line" not in link


def test_the_update_of_a_line_that_has_gone_adds_the_part(client):
    add(client)
    add(client, "ASN35-0770", "")
    page = client.get(reopen(client, 1))
    client.post("/basket/", {"remove": ids(client)[0]})
    basket = press(client, page, "Update line 1")
    assert lines(basket) == [("ASN35-0770", 1), ("DSS43-0690", 1)]
    assert "no longer here" in basket.text


def test_two_equal_lines_become_one_however_often_that_is_sent(client):
    for code in ("ASN35-0770", "TR6 310", "DSS43-0690"):
        add(client, code, "")
    reopen(client, 3, quantities=(2, 1, 5))
    last = ids(client)[2]
    merged = update(client, last, "ASN35-0770")
    assert "Line 2 is updated. Another line was the same" in merged.text
    assert lines(merged) == lines(update(client, last, "ASN35-0770")) == [("TR6 310", 1), ("ASN35-0770", 7)]


def test_a_refused_update_changes_nothing(client):
    add(client, "ASN35-0770", "")
    add(client, "TR6 310", "")
    reopen(client, 1, quantities=(MOST_SETS, 1))
    for payload_kg in range(1, MOST_SIZED_LINES + 1):
        client.post(
            "/basket/add/",
            {"part": "DSS43-0690", "application": f"stroke_mm=700&payload_kg={payload_kg}", "quantity": 1},
        )
    before = client.session["basket"]
    for part, reason in (
        (("TR6 310",), "at most 10000 sets"),
        (PASSING, "with a calculation"),
        (("NO SUCH",), ""),
    ):
        assert re.search(f"The line was not updated.*{reason}", update(client, ids(client)[0], *part).text)
        assert client.session["basket"] == before


def test_no_document_names_a_basket_line(client, quick_pdfs):
    add(client)
    report_url = client.get(reopen(client, 1)).context["report_url"]
    assert b"basket_line" not in client.get(report_url).content
    [line] = ids(client)
    form = {"issue": "", f"quantity-{line}": 1, "name": "A", "email": "a@example.com"}
    client.post(f"/basket/?basket_line={line}", form)
    revision = Quotation.objects.get().latest_revision()
    assert "basket_line" not in f"{revision.snapshot}{bytes(revision.pdf)}"


def test_the_basket_and_the_desk_each_take_back_their_own_line(engineer):  # noqa: F811
    add(engineer, "ASN35-0770", "")
    quotation = make_quotation(PASSING)
    from_desk = Editor(engineer, quotation).press("wizard", 1).redirect_chain[-1][0]
    from_basket = reopen(engineer, 1)
    for url, own, other in (
        (from_basket, "Update line", "Use for line"),
        (from_desk, "Use for line", "Update line"),
    ):
        page = engineer.get(url).text
        assert own in page
        assert other not in page
