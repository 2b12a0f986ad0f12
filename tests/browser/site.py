"""A site with something on every page, and a walk through one page of each kind."""

from urllib.parse import urlsplit

from django.urls import Resolver404, resolve

from configurator.families import FAMILIES
from configurator.parts import links
from tests.browser.steps import press
from tests.desk.staff import browser_manager
from tests.inspection.records import make_certificate, make_draft
from tests.sales.helpers import FAILING, PASSING, UNPRICED, make_order, make_quotation

FILE_ROUTES = ("pdf", "report", "sheet", "file", "export", "blank", "dxf", "workbook")


def fill_database():
    """Runs in the server's own shell, and prints the pages that no link leads to."""
    order = make_order(PASSING, ("LRS71-0400", ""))
    make_certificate(order)
    make_draft(serial_number="0408")
    request, offer = make_quotation(FAILING, UNPRICED), make_quotation(PASSING)
    print(request.get_absolute_url(), offer.get_absolute_url(), f"{order.quotation.get_absolute_url()}order/")
    print(f"/desk/quotes/{request.number}/", f"/desk/quotes/{request.number}/edit/")


def _kind_of_page(url):
    """None for what is no page of ours."""
    try:
        match = resolve(urlsplit(url).path)
    except Resolver404:
        return None
    if (
        match.namespace
        or match.kwargs.get("page") == "report"
        or any(word in match.url_name for word in FILE_ROUTES)
    ):
        return None
    return match.route, match.kwargs.get("kind"), match.kwargs.get("page")


def _states_with_no_link(server):
    yield from server.manage("shell", "-v0", "-c", f"import {__name__} as site; site.fill_database()").split()
    for family in FAMILIES.values():
        for page in (*(step.slug for step in family.steps), "compare"):
            yield links.page_url(page, family.application(family.start))
    yield "/size/telescopic/results/?stroke_mm=700&payload_kg=9000"
    yield "/size/telescopic/load/?stroke_mm=700&payload_kg=x"
    yield from (
        "/part/?code=DSS43-700",
        "/catalogue/search/?q=dss43",
        "/no-such-page/",
        "/password/forgotten/",
    )


def walk(server, page):
    """Opens each page in turn, and yields its address."""
    page.goto("/login/")
    yield page.url
    queue = ["/", "/desk/", *_states_with_no_link(server)]
    browser_manager(server, page)
    page.goto(f"/size/telescopic/part/?code={PASSING[0]}&{PASSING[1]}")
    press(page, "Add to quotation")
    seen = {_kind_of_page(url) for url in queue} - {_kind_of_page("/size/telescopic/results/")}
    for url in queue:
        assert page.goto(url).status in (200, 404), url
        yield url
        for link in page.eval_on_selector_all("a[href^='/']", "links => links.map((link) => link.href)"):
            if (kind := _kind_of_page(link)) and kind not in seen:
                seen.add(kind)
                queue.append(link)
