"""In Chromium: upload measurements, see the traces, download the certificate."""

from playwright.sync_api import expect

from tests.browser.steps import fill, follow, linked_pdf_text, press
from tests.desk.staff import browser_manager
from tests.inspection.records import HEADER, TT155, sample_run
from tests.intake.files import workbook


def upload(page, rows):
    file = {"name": "run.xlsx", "mimeType": "application/octet-stream", "buffer": workbook(HEADER, *rows)}
    page.get_by_label("Measurement file").set_input_files(file)
    press(page, "Save and preview")


def test_from_a_measurement_file_to_the_certificate(server, page):
    browser_manager(server, page)
    follow(page, "Inspections")
    fill(page, "Order code", TT155.lower())
    press(page, "Start")
    fill(page, "Serial number", "0407")
    fill(page, "Temperature in °C", "20,5")
    upload(page, sample_run()[:20])
    expect(page.locator("h1")).to_contain_text("Incomplete")
    expect(page.get_by_text("does not cover the stroke")).to_have_count(4)

    follow(page, "Edit the record")
    upload(page, sample_run())
    expect(page.locator("h1")).to_contain_text("Pass")
    expect(page.locator(".plot")).to_have_count(4)
    expect(page.locator(".js-plotly-plot .scatterlayer .js-line")).to_have_count(12)  # each with two limits

    press(page, "Issue the certificate")
    text = linked_pdf_text(page, "Certificate (PDF)")
    for wanted in (f"{TT155} Pass", "0407", "20.5 °C", "± 50 µm 19 µm Pass"):
        assert wanted in text
