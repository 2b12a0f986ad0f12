import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.steps import fill, follow, press
from tests.browser.test_accessibility import PHONE, is_too_wide, tab_to

LIFT = "/size/axis/duty/?stroke_mm=600&payload_kg=40&speed_m_s=0.4&acceleration_m_s2=2"


def field(page, label):
    return page.get_by_label(label, exact=True).first


def assert_accessible(page):
    assert [each["id"] for each in Axe().run(page).response["violations"]] == []
    assert not is_too_wide(page)


def test_the_guided_choice_works_on_a_phone_without_javascript_and_with_back(open_page):
    page = open_page(viewport=PHONE, java_script_enabled=False)
    page.goto("/")
    for name in ("Help me choose", "A straight line", "Still on its base", "A motor", "Going far and fast"):
        follow(page, name)
    expect(page.locator("h1")).to_have_text("Uniline belt axis")
    page.go_back()
    follow(page, "Change : What moves it?")
    for name in ("A hand", "With no play", "Size it"):
        follow(page, name)
    expect(page).to_have_url(re.compile("/size/stage/stroke/"))


def test_the_guided_choice_works_by_keyboard(open_page):
    page = open_page(viewport=PHONE)
    page.goto("/")
    for name in ("Help me choose", "A straight line", "Out beyond its frame", "In a vehicle", "Size it"):
        tab_to(page, page.get_by_role("link", name=name).first)
        assert_accessible(page)
        with page.expect_navigation():
            page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"/size/telescopic/stroke/.*vehicle=1"))


def test_a_move_is_entered_one_way_at_a_time(page):
    page.goto(LIFT)
    fill(page, "Move time", "3")
    expect(page.locator("#id-speed_m_s-feedback")).to_have_text("Derived: 0.3 m/s")  # 1.5 × 0.6 m / 3 s
    expect(page).to_have_url(re.compile(r"payload_kg=40&move_time_s=3$"))
    fill(page, "Move time", "")  # a slip of the finger loses nothing
    expect(page).to_have_url(re.compile(r"speed_m_s=0.4&acceleration_m_s2=2$"))
    fill(page, "Move time", "3")
    page.keyboard.press("Tab")
    expect(field(page, "Acceleration")).to_have_value("")
    fill(page, "Speed", "0.4")  # the value that the page opened with counts as new
    expect(page.locator("#id-move_time_s-feedback")).to_have_text("Derived: at least 1.5 s")
    page.keyboard.press("Tab")
    expect(field(page, "Move time")).to_have_value("")
    press(page, "Show the results")
    expect(page).to_have_url(re.compile(r"/results/.*payload_kg=40&speed_m_s=0.4$"))


@pytest.mark.parametrize("has_javascript", [True, False])
@pytest.mark.parametrize(("label", "text"), [("Move time", "0.75"), ("Cycles per minute", "40")])
def test_typing_over_the_prefilled_uniline_page_gives_results(open_page, has_javascript, label, text):
    page = open_page(java_script_enabled=has_javascript)
    page.goto("/uniline/")
    fill(page, label, text)
    page.keyboard.press("Enter")
    expect(page.locator("#id-speed_m_s-feedback")).to_have_text("Derived: 3 m/s")  # 1.5 × 1.5 m / 0.75 s
    expect(field(page, "Speed")).to_have_value("")
    expect(page.locator("h1")).to_contain_text("Review")


def test_an_axis_too_fast_for_any_screw_goes_on_to_uniline(open_page):
    page = open_page(viewport=PHONE)
    page.goto("/size/axis/duty/?stroke_mm=1500&payload_kg=15&acceleration_m_s2=10&speed_m_s=0.2")
    fill(page, "Speed", "3")
    expect(page.locator(".way")).to_contain_text("too fast for any screw")
    assert_accessible(page)
    follow(page, "Uniline belt axis")
    expect(page).to_have_url(re.compile("/uniline/"))
    expect(field(page, "Speed")).to_have_value("3")
