import re

from playwright.sync_api import expect

from tests.browser.steps import check_out, fill, follow, press


def test_a_vertical_axis_goes_to_a_quotation_with_its_accessories_and_the_brake_warning(page):
    page.goto("/")
    follow(page, "Driven axis")
    fill(page, "Stroke", "600")
    press(page, "Next: Load")
    fill(page, "Payload", "40")
    fill(page, "Off the face, z", "80")
    press(page, "Next: Orientation")
    page.get_by_label("Vertical travel").check()
    press(page, "Next: Duty")
    fill(page, "Speed", "0.4")
    press(page, "Show the results")
    code = page.locator(".recommendation h2 a").inner_text()
    follow(page, "See checks and charts")
    expect(page.locator("h1")).to_contain_text(f"{code} Pass")
    expect(page.locator(".js-plotly-plot .trace").first).to_be_attached()
    for label, accessory in (("Fixing clamps", "1002358"), ("Sensors", "G000849")):
        page.get_by_label(label, exact=True).select_option(accessory)
        expect(page.locator(".pieces")).to_contain_text(accessory)
    text = check_out(page)
    for words in (code, "1002358", "G000849", "A brake is required", "Torque over the cycle", "0.4 m/s"):
        assert words in text


def test_an_xy_system_goes_to_one_quotation(page):
    page.goto("/")
    follow(page, "Multi-axis system")
    fill(page, "Tool and workpiece", "12")
    expect(page).to_have_url(re.compile(r"/system/\?.*payload_kg=12&"))
    expect(page.get_by_text("carries 12 kg")).to_be_visible()
    codes = page.locator(".pieces .code").all_inner_texts()
    assert len(codes) == 3
    text = check_out(page)
    assert all(words in text for words in (*codes, "XY assembly kit", "Provisional order code"))


def test_uniline_is_checked_as_its_ratings_are_typed(page):
    page.goto("/uniline/?stroke_mm=1500&payload_kg=15&slider=A55L&c0_radial_n=4000&c0_axial_n=1500&mx_nm=25")
    expect(page.locator("h1")).to_contain_text("Review")
    fill(page, "Belt rating, Fx", "1 kN")
    expect(page.locator("h1")).to_contain_text("Pass")
    page.reload()
    expect(page.get_by_label("Belt rating, Fx")).to_have_value("1000")
