from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.site import walk

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 360, "height": 740}


def is_too_wide(page):
    return page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]


def test_every_page_is_clean_under_axe_and_fits_a_phone(server, page):
    axe, faults, count = Axe(), [], 0
    for url in walk(server, page):
        count += 1
        page.evaluate("document.querySelectorAll('main details').forEach((fold) => { fold.open = true; })")
        faults += [
            (url, each["id"], each["nodes"][0]["html"][:200])
            for each in axe.run(page, options={"reporter": "no-passes"}).response["violations"]
            if each["impact"] in ("serious", "critical")
        ]
        page.set_viewport_size(PHONE)
        if is_too_wide(page):
            page.reload()  # charts take a moment to follow a resize
            faults += [(url, "wider than a phone")] * is_too_wide(page)
        page.set_viewport_size(DESKTOP)
    assert faults == []
    assert count >= 60


def tab_to(page, target):
    expect(target).to_be_visible()
    for _ in range(80):
        page.keyboard.press("Tab")
        if target.evaluate("(element) => element === document.activeElement"):
            return
    raise AssertionError(f"The Tab key never reaches {target}")


def test_the_wizard_can_be_completed_by_keyboard(page):
    page.goto("/")
    for role, name, keys in (
        ("link", "Pull-out", ""),
        ("textbox", "Stroke", "700"),
        ("textbox", "Payload", "120"),
        ("radio", "rails upright", "ArrowDown"),
        ("button", "Show the results", ""),
        ("link", "See checks and charts", ""),
        ("button", "Add to quotation", ""),
    ):
        tab_to(page, page.get_by_role(role, name=name).first)
        page.keyboard.press(keys) if role == "radio" else page.keyboard.type(keys)
        with page.expect_navigation(
            url=lambda url, old=page.url: url.partition("?")[0] != old.partition("?")[0]
        ):
            page.keyboard.press("Enter")
    assert "stroke_mm=700&payload_kg=120&orientation=flat" in page.locator(".offer a").first.get_attribute(
        "href"
    )
    for label, text in (("Your name", "Test Customer"), ("Email", "customer@example.com")):
        tab_to(page, page.get_by_label(label))
        page.keyboard.type(text)
    tab_to(page, page.get_by_role("button", name="Get the quotation"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Download the PDF")).to_be_visible()
