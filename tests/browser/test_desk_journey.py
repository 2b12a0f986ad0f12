import csv
import re

from playwright.sync_api import expect

from tests.browser.steps import check_out, fill, follow, linked_pdf_text, press
from tests.desk.staff import PASSWORD, browser_login, browser_manager

OVERLOADED = "/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=900"


def new_sales_engineer(server, open_page):
    manager, engineer = open_page(), open_page()
    browser_manager(server, manager)
    follow(manager, "Staff")
    follow(manager, "New account")
    fill(manager, "Name", "Test Engineer")
    fill(manager, "Email", "engineer@example.com")
    press(manager, "Invite")
    engineer.goto(manager.get_by_label("Password link").input_value())
    fill(engineer, "New password", PASSWORD)
    fill(engineer, "New password confirmation", PASSWORD)
    press(engineer, "Save")
    expect(engineer.get_by_text("Your password is set")).to_be_visible()
    browser_login(engineer, "engineer@example.com")
    return engineer


def test_from_a_request_through_revision_b_to_an_exported_order(server, open_page):
    customer, engineer = open_page(java_script_enabled=False), new_sales_engineer(server, open_page)
    customer.goto(OVERLOADED)
    assert "not yet an offer" in check_out(customer)
    number = re.search(r"/quotes/([^/]+)/", customer.url)[1]
    pdf_a_url = customer.get_by_role("link", name="Download the PDF").get_attribute("href")
    pdf_a = customer.request.get(pdf_a_url).body()

    engineer.reload()
    follow(engineer, "Requested")
    follow(engineer, number)
    follow(engineer, "Edit revision B")
    press(engineer, "Issue revision B")
    expect(engineer.get_by_text("Line 1 needs a reason")).to_be_visible()
    fill(engineer, "Quantity", "5")
    press(engineer, "Reopen in the wizard")
    fill(engineer, "Payload", "100")
    expect(engineer.locator("h1")).to_contain_text("Pass")
    press(engineer, f"Use for line 1 of {number}")
    fill(engineer, "Discount on all parts, %", "10")
    press(engineer, "Issue revision B")
    expect(engineer.get_by_text("Revision B is issued")).to_be_visible()

    customer.reload()
    # 10 rails at 185.60 less 10 %, which is 167.04
    assert "1,670.40" in linked_pdf_text(customer, "Download the PDF")
    follow(customer, "Revision A")
    expect(customer.get_by_text("can no longer be accepted")).to_be_visible()
    expect(customer.get_by_role("button", name="Accept")).to_have_count(0)
    follow(customer, "Open revision B")
    fill(customer, "Order reference", "PO 4711")
    customer.get_by_role("button", name="Accept and order").dblclick()
    assert "PO 4711" in linked_pdf_text(customer, "Order confirmation")
    assert customer.request.get(pdf_a_url).body() == pdf_a

    follow(engineer, "Orders")
    expect(engineer.get_by_role("row").filter(has_text=number)).to_have_count(1)
    engineer.get_by_role("row").filter(has_text=number).get_by_role("link").click()
    with engineer.expect_download() as download:
        follow(engineer, "CSV")
    [row] = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [row[name] for name in ("revision", "code", "quantity", "amount")] == [
        "B",
        "DSS43-0690",
        "10",
        "1670.40",
    ]
    assert any(number in file.read_text() for file in (server.data_dir / "mail").iterdir())
