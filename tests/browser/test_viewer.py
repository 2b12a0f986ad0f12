"""The 3D view, and the first screen of the part page."""

import io

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image, ImageChops
from playwright.sync_api import expect

from tests.browser.steps import fill, follow

PART = "/size/telescopic/part/?code=HGT080-0800&stroke_mm=700&payload_kg=100"
LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 360, "height": 700}


def drawn(page):
    """The canvas as the visitor sees it, once its next frame is done."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return Image.open(io.BytesIO(page.locator(".view canvas").screenshot())).convert("RGB")


def shows_a_part(page):
    expect(page.locator("canvas")).to_have_count(1)
    return sum(count for count, (red, _green, blue) in drawn(page).getcolors(10**6) if blue > red + 60) > 100


def differ(before, after):
    """By more than the smoothing of edges, or a focus ring."""
    changes = ImageChops.difference(before, after).crop((12, 12, before.width - 12, before.height - 12))
    return sum(changes.convert("L").histogram()[40:]) > 50


def changes_the_view(page, action):
    before = drawn(page)
    action()
    return differ(before, drawn(page))


def test_the_view_turns_and_runs_the_stroke_by_mouse_and_keyboard(open_page):
    page = open_page(viewport=LAPTOP)
    page.goto(PART)
    assert shows_a_part(page)
    asked = []
    page.on("request", asked.append)
    view, slider = page.get_by_role("application"), page.get_by_role("slider", name="Position")
    view.focus()
    opening = drawn(page)
    for key in ("ArrowLeft", "ArrowUp", "+", "-"):
        assert changes_the_view(page, lambda key=key: view.press(key)), key
    view.press("Home")
    assert not differ(opening, drawn(page))
    assert changes_the_view(
        page,
        lambda: view.drag_to(view, source_position={"x": 50, "y": 90}, target_position={"x": 150, "y": 90}),
    )
    slider.focus()
    assert changes_the_view(page, lambda: slider.press("End"))
    expect(slider).to_have_attribute("aria-valuetext", "800\xa0mm")
    assert not asked  # the slider is no input of the form


def test_the_view_follows_options_and_inputs_and_survives_back(open_page):
    page = open_page(viewport=LAPTOP)
    page.goto(PART)
    slider = page.get_by_role("slider", name="Position")
    slider.press("Home")
    expect(slider).to_have_attribute("aria-valuetext", "0\xa0mm")
    page.get_by_label("Double stroke").select_option("B")
    expect(slider).to_have_attribute("aria-valuetext", "-800\xa0mm")
    fill(page, "Payload", "x")
    expect(page.get_by_text("Check these inputs")).to_be_visible()
    expect(page.locator(".payload")).to_be_empty()
    fill(page, "Payload", "130")
    expect(page.locator(".payload")).to_have_text("130\xa0kg, taken as centred")
    expect(page.get_by_label("Payload", exact=True)).to_be_focused()
    assert shows_a_part(page)

    follow(page, "All parts for this application")
    expect(page.get_by_role("heading", name="Results")).to_be_visible()
    page.go_back()
    expect(page.locator(".payload")).to_have_text("130\xa0kg, taken as centred")
    assert shows_a_part(page)

    page.route("**/model.json*", lambda route: route.abort())
    fill(page, "Payload", "140")
    expect(page.locator("canvas")).to_have_count(0)  # an old view must not pass for the new part
    expect(page.get_by_role("img", name="Schematic picture of HGT080")).to_be_visible()


def test_a_finger_turns_the_view_and_the_price_stays_in_reach(open_page):
    page = open_page(viewport=PHONE, has_touch=True, is_mobile=True)
    page.goto(PART)
    assert shows_a_part(page)
    box, fingers = page.get_by_role("application").bounding_box(), page.context.new_cdp_session(page)

    def swipe():
        for kind, x in (("touchStart", 60), ("touchMove", 110), ("touchMove", 200)):
            fingers.send(
                "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": box["y"] + 90}]}
            )
        fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    assert changes_the_view(page, swipe)
    follow(page, "Tolerances")
    expect(page.get_by_role("heading", name="Tolerances")).to_be_in_viewport()
    expect(page.get_by_role("button", name="Add to quotation")).to_be_in_viewport(ratio=1)
    expect(page.locator(".price")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("lacks", ["JavaScript", "WebGL"])
def test_the_picture_stands_in_and_three_js_is_not_fetched(open_page, lacks):
    page, asked = open_page(java_script_enabled=lacks != "JavaScript"), []
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.on("request", lambda request: asked.append(request.url))
    page.goto(PART, wait_until="networkidle")
    picture = page.get_by_role("img", name="Schematic picture of HGT080-0800")
    expect(picture).to_be_visible()
    assert len(Image.open(io.BytesIO(picture.screenshot())).getcolors(10**6)) > 20
    assert not [url for url in asked if "three" in url]


def test_a_system_has_a_slider_for_each_axis(open_page):
    page = open_page(viewport=LAPTOP)
    page.goto("/system/")
    expect(page.get_by_role("slider")).to_have_count(2)
    page.get_by_label("Axes", exact=True).select_option("xyz")
    expect(page.get_by_role("slider")).to_have_count(3)
    assert changes_the_view(page, lambda: page.get_by_role("slider", name="Z").press("End"))


@pytest.mark.parametrize(
    "address",
    [
        PART,
        "/size/axis/part/?code=T1012055P06461A&stroke_mm=300&payload_kg=30&orientation=vertical",
        "/size/stage/part/?code=GR9+300&stroke_mm=100&payload_kg=100",
        "/size/curved/part/?code=HCR25A%2B60/1000R&radius_mm=1000&travel_deg=40&payload_kg=50",
    ],
)
def test_a_laptops_first_screen_holds_all_that_one_buys_by(open_page, address):
    page = open_page(viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"])
    page.goto(address)
    links = [
        page.get_by_role("link", name=name).first
        for name in ("STEP", "DXF", "Calculation report", "Share link")
    ]
    others = page.locator("h1, .stage, .verdict, .headline dd, .price, .options select, .add button").all()
    for each in (*links, *others):
        expect(each).to_be_in_viewport(ratio=1)
    assert page.locator(".headline dd").count() == 3
    assert page.request.get(links[0].get_attribute("href")).body().startswith(b"ISO-10303-21;")
    links[-1].click()
    expect(page.get_by_role("link", name="Link copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == page.get_by_role(
        "link", name="Link copied"
    ).evaluate("link => link.href")


@pytest.mark.parametrize("viewport", [LAPTOP, PHONE], ids=["laptop", "phone"])
def test_axe_finds_nothing_of_any_weight_with_the_view_open(open_page, viewport):
    page = open_page(viewport=viewport)
    for address in (
        PART,
        "/part/?code=TR6+310",
        "/system/",
        "/size/axis/results/",
        "/choose/",
        "/catalogue/",
    ):
        page.goto(address)
        expect(page.get_by_role("application")).to_have_count(page.locator(".stage").count())
        found = Axe().run(page, options={"reporter": "no-passes"}).response["violations"]
        assert [(address, each["id"], each["nodes"][0]["html"][:200]) for each in found] == []
