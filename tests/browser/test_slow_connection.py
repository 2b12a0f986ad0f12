"""However slow the line, a verdict or a quotation never belongs to other inputs than those on the screen."""

import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.browser.steps import fill, press

PART = "/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=100"


@contextmanager
def held_back(page, pattern):
    """Matching requests wait until the block ends."""
    held, is_holding = [], True
    page.route(re.compile(pattern), lambda route: held.append(route) if is_holding else route.continue_())
    yield
    is_holding = False
    for route in held:
        route.continue_()


@pytest.mark.parametrize(
    ("change", "heading"),
    [
        (lambda page: fill(page, "Payload", "900"), "DSS43-0690 Fail"),
        (lambda page: page.locator("select[name=orientation]").select_option("flat"), "DSS43-0690 Fail"),
        (lambda page: page.get_by_label("Coating").select_option("NIC"), "DSS43-0690-NIC Pass"),
    ],
    ids=["text", "choice", "option"],
)
def test_a_change_made_before_the_scripts_arrive_is_calculated(page, change, heading):
    with held_back(page, r"\.js$"):
        page.goto(PART, wait_until="commit")
        expect(page.locator("h1")).to_have_text("DSS43-0690 Pass")
        change(page)
    expect(page.locator("h1")).to_have_text(heading)


def test_results_do_not_wait_for_the_chart_library(page):
    with held_back(page, "plotly-basic"):
        page.goto(PART, wait_until="commit")
        fill(page, "Payload", "900")
        expect(page.locator("h1")).to_have_text("DSS43-0690 Fail")
    expect(page.locator(".plot .plot-container")).to_have_count(4)


def test_a_part_added_before_the_reply_carries_the_load_just_typed(page):
    page.goto(PART)
    with held_back(page, "payload_kg=900"):
        fill(page, "Payload", "900")
        press(page, "Add to quotation")
    expect(page.locator(".offer a").first).to_have_attribute("href", re.compile("payload_kg=900"))


def test_a_system_added_before_the_reply_carries_the_load_just_typed(page):
    page.goto("/system/")
    with held_back(page, "payload_kg=12"):
        fill(page, "Tool and workpiece", "12")
        press(page, "Add to quotation")
    expect(page.locator(".offer a[href*='payload_kg=12&']")).to_have_count(1)


def test_a_click_is_dropped_when_the_update_it_waits_for_fails(page):
    page.goto(PART)
    page.route(re.compile("payload_kg=900"), lambda route: route.abort())
    page.evaluate(
        """() => {
          const payload = document.querySelector("[name=payload_kg]");
          payload.value = "900";
          payload.dispatchEvent(new Event("input", { bubbles: true }));
          document.querySelector(".add button").click();
        }"""
    )
    expect(page.get_by_text("The results could not be updated")).to_be_visible()
    fill(page, "Payload", "60")
    expect(page).to_have_url(re.compile("payload_kg=60"))
    page.reload()
    expect(page.locator(".masthead .count")).to_have_count(0)


@pytest.mark.parametrize("url", [PART, "/size/axis/results/?stroke_mm=600&payload_kg=40", "/system/"])
def test_an_untouched_page_asks_for_no_update(page, url):
    page.add_init_script("document.addEventListener('input', () => { window.wasEdited = true; })")
    page.goto(url)
    expect(page.locator("#sizing")).to_be_attached()
    assert page.evaluate("window.wasEdited") is None
