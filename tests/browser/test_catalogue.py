"""From a half-remembered code, or from a few figures, to a part without the wizard."""

import re

import ezdxf
import pytest
from playwright.sync_api import expect

from tests.browser.steps import fill, follow, press


@pytest.mark.parametrize("has_script", [True, False])
def test_a_visitor_searches_sorts_and_downloads_a_drawing(open_page, has_script):
    page = open_page(java_script_enabled=has_script)
    page.goto("/")
    fill(page, "Order code", "hgt8")
    press(page, "Look up")
    fill(page, "Order code, part of one, or series", "hgt 700")
    if not has_script:
        press(page, "Search")
    expect(page.get_by_role("heading", name="7 parts")).to_be_visible()
    follow(page, "Rollon HGT")
    heading = page.get_by_role("columnheader", name="Radial rating")
    for order in ("ascending", "descending"):
        heading.get_by_role("link").click()
        expect(heading).to_have_attribute("aria-sort", order)
    if has_script:
        expect(heading.get_by_role("link")).to_be_focused()
    page.reload()
    page.locator("#rows tbody a").first.click()
    expect(page.get_by_role("img", name="Section: 240; 74")).to_be_visible()
    with page.expect_download() as download:
        follow(page, "Download DXF")
    assert download.value.suggested_filename == "HGT240-0700.dxf"
    assert not ezdxf.readfile(download.value.path()).audit().errors


@pytest.mark.parametrize("has_script", [True, False])
def test_a_visitor_filters_the_catalogue_and_then_a_series(open_page, has_script):
    page = open_page(java_script_enabled=has_script)
    codes = page.locator("#rows tbody a")

    def enter(label, text):
        fill(page, label, text)
        if not has_script:
            press(page, "Filter")

    page.goto("/catalogue/")
    page.get_by_label("Material").select_option("stainless")
    enter("Load rating, at least", "heavy")
    expect(page.locator("#id-min_load_n-feedback")).to_have_text("This is not a number.")
    enter("Load rating, at least", "5.5 kN")
    enter("Height, at most", "8 cm")
    # Hegra Rail, Tab. 28: 60 % of 9,250, 9,350 and 9,200 N.
    expect(page.locator("#live")).to_contain_text("1 series · 3 parts")
    expect(page).to_have_url(re.compile(r"/\?min_load_n=5500&max_height_mm=80&material=stainless"))
    if has_script:
        expect(page.get_by_label("Height, at most")).to_be_focused()

    follow(page, "Rollon HGT")
    expect(codes).to_have_text(["HGTX080-0550", "HGTX080-0600", "HGTX080-0650"])
    page.get_by_role("link", name="Radial rating").click()
    expect(codes).to_have_text(["HGTX080-0650", "HGTX080-0550", "HGTX080-0600"])
    enter("Stroke, at least", "600")
    expect(codes).to_have_text(["HGTX080-0650", "HGTX080-0600"])
    page.reload()
    expect(codes).to_have_text(["HGTX080-0650", "HGTX080-0600"])

    enter("Stroke, at least", "3 m")
    expect(page.get_by_role("link", name="← Catalogue")).to_have_attribute("href", re.compile("mm=3000"))
    follow(page, "Look in every series")
    expect(page.get_by_role("heading", name="No part meets all the filters")).to_be_visible()
    follow(page, "Clear the filters")
    expect(page.get_by_role("link", name="THK HCR")).to_be_visible()
    page.go_back()
    expect(page.get_by_label("Stroke, at least")).to_have_value("3000")
