from playwright.sync_api import expect

from tests.browser.steps import check_out, fill, follow, press

ORDER_CODE = "HMG25A 2 UU+4000L T+60/500R 6T"


def test_an_hmg_oval_from_the_home_page_to_a_pdf_quotation(page):
    page.goto("/")
    follow(page, "Curved track")
    sketch = page.locator("#live .sketch")
    fill(page, "Radius", "0.5 m")
    fill(page, "Straight length", "4000")
    expect(sketch).to_contain_text("L track · 90° · 2,500 mm × 2,500 mm")
    fill(page, "Travel", "360")
    expect(sketch).to_contain_text("Oval · 360° · 3,000 mm × 1,000 mm")
    fill(page, "Blocks", "2")
    fill(page, "Block spacing", "200")
    press(page, "Next: Load")
    fill(page, "Payload", "40")
    press(page, "Next: Orientation")
    press(page, "Next: Duty")
    fill(page, "Speed", "0.8")
    fill(page, "Acceleration", "2")
    press(page, "Show the results")
    follow(page, "See checks and charts")
    expect(page.locator("h1")).to_contain_text("HMG25A UU+60/500R Pass")
    expect(page.locator(".js-plotly-plot .trace").first).to_be_attached()
    expect(page.get_by_label("Seal", exact=True)).to_have_value("UU")
    expect(page.locator(".pieces")).to_contain_text(ORDER_CODE)
    text = check_out(page)
    for words in (ORDER_CODE, "Joint rail", "rotating and sliding mounts", "curved section", "Test Customer"):
        assert words in text


def test_a_radius_that_is_not_made_leads_to_one_that_is(page):
    page.goto("/size/curved/results/?radius_mm=900&arc_deg=90&payload_kg=500")
    page.locator(".near-miss", has_text="HCR35A UU+60/800R").get_by_role("link", name="Apply").click()
    expect(page.get_by_label("Radius", exact=True)).to_have_value("800")
    expect(page.locator(".recommendation h2")).to_contain_text("HCR35A UU+60/800R Pass")
