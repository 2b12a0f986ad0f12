"""From a half-remembered code to a drawing, without the wizard."""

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
