from playwright.sync_api import expect

from tests.browser.steps import check_out, fill, follow, press


def test_a_vertical_crossed_roller_set_from_the_home_page_to_a_pdf_quotation(page):
    page.goto("/")
    follow(page, "Precision slide")
    fill(page, "Stroke", "120")
    press(page, "Next: Load")
    fill(page, "Payload", "60")
    fill(page, "Off the face, z", "100")
    press(page, "Next: Orientation")
    page.get_by_label("Vertical travel").check()
    press(page, "Next: Duty")
    fill(page, "Speed", "6 m/min")
    fill(page, "Acceleration", "1")
    press(page, "Show the results")
    expect(page.locator(".matches")).to_contain_text("NG4 200")
    page.get_by_label("Show").select_option("GR")
    follow(page, "GR6 300")
    expect(page.locator("h1")).to_have_text("GR6 300 Pass")
    expect(page.locator(".js-plotly-plot .trace").first).to_be_attached()

    page.get_by_label("Cage", exact=True).select_option("AA")
    expect(page.locator("h1")).to_have_text("GR6 300 Fail")
    expect(page.get_by_text("The AA cage is for horizontal use only").first).to_be_visible()
    page.get_by_label("Cage", exact=True).select_option("")
    expect(page.locator(".pieces")).to_contain_text("PR6/28")
    page.get_by_label("Quality").select_option("QS")
    expect(page.locator("h1")).to_have_text("GR6 300 QS Pass")

    text = check_out(page)
    for words in ("GR6 300 QS", "PR6/28", "GB6", "Test Customer", "counterweight", "Load along the cage"):
        assert words in text
