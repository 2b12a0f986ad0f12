from playwright.sync_api import expect

from tests.browser.steps import fill, follow, press


def test_a_pasted_list_is_mended_and_reaches_the_basket(page):
    page.goto("/codes/")
    fill(page, "Order codes and quantities", "4 x DSS43-0691\nTR6 310 2\nBOLT M8")
    press(page, "Check and price")
    press(page, "Use DSS43-0690")
    expect(page.get_by_text("Correct or remove 1 line")).to_be_visible()
    press(page, "Remove BOLT M8")
    expect(page.get_by_text("8 × DSS43-0690")).to_be_visible()
    press(page, "Add the list to the quotation")
    expect(page.get_by_label("Quantity TR6 310")).to_have_value("2")
    follow(page, "TR6 310")
    follow(page, "Equivalents from other series")
    expect(page.get_by_role("link", name="TRL6 310")).to_be_visible()
