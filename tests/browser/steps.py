"""What a visitor does on the way to a quotation, whatever the family."""

from playwright.sync_api import expect

from tests.pdfs import pdf_text


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def fill(page, label, text):
    page.get_by_label(label, exact=True).first.fill(text)


def linked_pdf_text(page, name):
    response = page.request.get(page.get_by_role("link", name=name).first.get_attribute("href"))
    assert response.headers["content-type"] == "application/pdf"
    return pdf_text(response.body())


def check_out(page):
    """From a part on the page to the text of the PDF that the visitor gets for it."""
    press(page, "Add to quotation")
    fill(page, "Your name", "Test Customer")
    fill(page, "Email", "customer@example.com")
    press(page, "Get the quotation")
    expect(page.get_by_role("link", name="Download the PDF")).to_be_visible()
    return linked_pdf_text(page, "Download the PDF")
