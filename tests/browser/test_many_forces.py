"""With 50 process forces and behind nginx, the address follows the inputs as it does with none."""

import re
from urllib.parse import urlencode

from playwright.sync_api import expect

from configurator.families import FAMILIES
from tests.browser.steps import fill
from tests.forces import SMALL_NUMBER, long_query, many_forces

TELESCOPIC = FAMILIES["telescopic"]
FIRST_STEP = f"/size/telescopic/{TELESCOPIC.steps[0].slug}/"
QUERY = long_query(TELESCOPIC, SMALL_NUMBER)


def address(path):
    return f"{path}?stroke_mm=777&payload_kg=50&{urlencode(many_forces(SMALL_NUMBER))}"


def choose(page, choice, shown):
    page.locator(".preferences summary").click()
    page.locator(f".preferences [value={choice}]").click()
    expect(page.locator(".preferences summary")).to_contain_text(shown)


def test_typing_a_change_of_language_and_back_keep_every_force(open_page, nginx_url):
    page = open_page(base_url=nginx_url)
    page.goto(f"{FIRST_STEP}?{QUERY}")
    with page.expect_request(re.compile("stroke_mm=777")) as update:
        fill(page, "Stroke", "777")
    assert all("forces" not in value for value in update.value.all_headers().values())
    expect(page).to_have_url(address(FIRST_STEP))
    choose(page, "it", "IT · mm")
    page.locator(".steps [value=results]").click()
    expect(page).to_have_url(address("/size/telescopic/results/"))
    page.locator(".recommendation form.add button").click()
    expect(page.locator(".offer a").first).to_have_attribute("href", re.compile(r"forces\.49\.during=back"))
    page.evaluate("history.go(-2)")  # the page that forwarded to the results is not in the history
    expect(page).to_have_url(address(FIRST_STEP))


def test_without_javascript_too(open_page, nginx_url):
    page = open_page(base_url=nginx_url, java_script_enabled=False)
    page.goto(f"{FIRST_STEP}?{QUERY}")
    fill(page, "Stroke", "777")
    page.locator("button[aria-current=step]").click()
    expect(page).to_have_url(address(FIRST_STEP))
    choose(page, "inch", "EN · in")
    expect(page).to_have_url(address(FIRST_STEP))
