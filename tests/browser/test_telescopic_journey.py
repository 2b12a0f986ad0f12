import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import check_out, fill, follow, press

RESULTS = "/size/telescopic/results/?stroke_mm=700&payload_kg=120"
PART = "/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=100"


@pytest.mark.parametrize("has_javascript", [True, False])
def test_from_the_home_page_to_a_pdf_quotation(open_page, has_javascript):
    page = open_page(java_script_enabled=has_javascript)
    page.goto("/")
    follow(page, "Pull-out")
    fill(page, "Stroke", "700")
    press(page, "Next: Load")
    fill(page, "Payload", "120")
    press(page, "Next: Orientation")
    page.get_by_label("Horizontal, rails upright").check()
    press(page, "Next: Duty")
    press(page, "Show the results")
    expect(page).to_have_url(re.compile(re.escape(RESULTS) + "$"))
    code = page.locator(".recommendation h2 a").inner_text()
    follow(page, "See checks and charts")
    expect(page.locator("h1")).to_contain_text(f"{code} Pass")
    expect(
        page.locator(".js-plotly-plot .trace" if has_javascript else ".plot polyline").first
    ).to_be_attached()
    text = check_out(page)
    assert all(words in text for words in (code, "Test Customer", "120 kg", "Sample prices", "Static safety"))


def test_typing_updates_the_results_and_keeps_the_focus(page):
    page.goto(RESULTS)
    payload = page.get_by_label("Payload", exact=True)
    payload.fill("")
    payload.press_sequentially("260 lb", delay=60)
    expect(page.get_by_text("Read as 117.934 kg")).to_be_visible()
    expect(payload).to_be_focused()
    expect(payload).to_have_value("260 lb")
    expect(page).to_have_url(re.compile(r"payload_kg=117\.934"))


def test_back_reload_and_a_shared_link_keep_the_state(page, open_page):
    page.goto(RESULTS)
    fill(page, "Payload", "400")
    expect(page).to_have_url(re.compile("payload_kg=400"))
    best, link = page.locator(".recommendation h2 a").inner_text(), page.url
    follow(page, "See checks and charts")
    expect(page.locator("h1")).to_contain_text(best)
    stranger = open_page()
    for shown, arrive in ((page, page.go_back), (page, page.reload), (stranger, lambda: stranger.goto(link))):
        arrive()
        expect(shown.get_by_label("Payload", exact=True)).to_have_value("400")
        expect(shown.locator(".recommendation h2 a")).to_have_text(best)
        expect(shown.locator(".masthead")).to_be_visible()


def test_a_slow_reply_does_not_overwrite_a_newer_one(page):
    held = []
    page.goto(RESULTS)
    page.route(re.compile("payload_kg=9000"), lambda route: held.append(route))
    with page.expect_request(re.compile("payload_kg=9000")):
        fill(page, "Payload", "9000")
    with page.expect_event("requestfailed"):
        fill(page, "Payload", "50")
    expect(page).to_have_url(re.compile("payload_kg=50"))
    expect(page.locator(".recommendation")).to_be_visible()


def test_results_do_not_look_current_after_a_failed_request(page):
    page.goto(RESULTS)
    page.route(re.compile("payload_kg=9000"), lambda route: route.abort())
    fill(page, "Payload", "9000")
    expect(page.get_by_text("The results could not be updated")).to_be_visible()
    expect(page.locator("#live")).to_have_class("stale")
    fill(page, "Payload", "60")
    expect(page.get_by_text("The results could not be updated")).to_be_hidden()


def test_charts_are_drawn_once_after_a_swap_and_after_back(page):
    page.goto(PART)
    fill(page, "Payload", "150")
    expect(page).to_have_url(re.compile("payload_kg=150"))
    expect(page.locator(".plot .plot-container")).to_have_count(4)
    follow(page, "All parts for this application")
    page.go_back()
    expect(page.locator(".plot .plot-container")).to_have_count(4)


def test_an_option_changes_the_code_and_the_bill_of_materials(page):
    page.goto(PART)
    page.get_by_label("Coating").select_option("NIC")
    expect(page.locator("h1")).to_contain_text("DSS43-0690-NIC")
    expect(page.locator(".pieces")).to_contain_text("nickel plated")
    page.get_by_label("Coating").select_option("")
    expect(page.locator("h1")).to_have_text("DSS43-0690 Pass")


def test_a_near_miss_is_applied_with_one_click(page):
    page.goto("/size/telescopic/results/?stroke_mm=700&payload_kg=9000")
    follow(page, "Apply")
    expect(page.locator(".recommendation h2")).to_contain_text("Pass")


def test_ticked_parts_are_compared(page):
    page.goto(RESULTS)
    for code in ("TLR28-0690", "DSS28-0690"):
        page.get_by_label(f"Compare {code}").check()
        expect(page).to_have_url(re.compile(f"compare={code}"))
    press(page, "Compare")
    expect(page.locator("thead a")).to_have_text(["TLR28-0690", "DSS28-0690"])


def test_the_api_docs_open_under_the_content_security_policy(page):
    page.goto("/api/v1/docs")
    expect(page.get_by_text("/api/v1/select")).to_be_visible()
