import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.steps import fill, follow, press

PART = "/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=100"


@pytest.mark.parametrize("has_javascript", [True, False])
def test_a_line_is_reopened_and_updated(open_page, has_javascript):
    page = open_page(java_script_enabled=has_javascript)
    for url in (PART, "/part/?code=ASN35-0770"):
        page.goto(url)
        press(page, "Add to quotation")
    fill(page, "Quantity DSS43-0690", "4")
    press(page, "Change DSS43-0690")
    expect(page.get_by_text("You are changing line 1")).to_be_visible()

    fill(page, "Payload", "20")
    if not has_javascript:
        page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"payload_kg=20&.*basket_line="))
    follow(page, "All parts for this application")
    follow(page, "See checks and charts")
    expect(page).to_have_url(re.compile(r"/part/\?code=(?!DSS43-0690)"))
    code = re.search(r"code=([^&]+)", page.url)[1]
    press(page, "Update line 1")
    expect(page.locator(".offer a.code")).to_have_text([code, "ASN35-0770"])
    expect(page.get_by_label(f"Quantity {code}")).to_have_value("4")

    page.go_back()
    press(page, "Update line 1")
    expect(page.locator(".offer a.code")).to_have_text([code, "ASN35-0770"])


def test_an_option_of_a_line_by_code_alone_is_changed(page):
    page.goto("/part/?code=DSS43-0690")
    press(page, "Add to quotation")
    follow(page, "DSS43-0690")
    page.locator("#option-coating").select_option("NIC")
    expect(page).to_have_url(re.compile(r"NIC.*basket_line="))
    assert not [
        each["id"]
        for each in Axe().run(page).response["violations"]
        if each["impact"] in ("serious", "critical")
    ]
    press(page, "Update line 1")
    expect(page.locator(".offer a.code")).to_have_text(["DSS43-0690-NIC"])
