from datetime import UTC, datetime
from io import BytesIO

import pytest
from pypdf import PdfReader

from configurator.reports.calculation import calculation_report
from configurator.reports.pdf import LONG_DOCUMENT_CHARACTERS, Attached, html_to_pdf
from tests.pdfs import pdf_pages


@pytest.fixture
def report(dossier):
    return calculation_report(dossier("DSS43-0690", payload_kg=100, service_factor=2), "http://testserver/")


def test_the_report_shows_its_working_its_sources_and_its_link(report):
    pages = pdf_pages(report)
    for words in (
        "5.66",
        "7,839",
        "δ",
        "≥",
        "Fig. 69",
        "Estimate",
        "Life against load",
        "end stops",
        "code=DSS43-0690",
    ):
        assert words in " ".join(pages)
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page
        assert page.count("independent of the makers") == 1


def test_the_report_is_all_vector_in_the_shipped_font(report):
    for page in PdfReader(BytesIO(report)).pages:
        assert not page.images
        assert all("Inter" in font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values())


def test_the_paper_size_is_a_setting(settings):
    settings.PAPER_SIZE = "Letter"
    assert PdfReader(BytesIO(html_to_pdf("<p>x</p>"))).pages[0].mediabox.width == 612


def test_the_renderer_reads_no_file(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("secret")
    assert not PdfReader(
        BytesIO(html_to_pdf(f'<link rel="attachment" href="{secret.as_uri()}">'))
    ).attachments


def test_a_long_document_is_made_in_a_process_of_its_own_with_all_that_a_short_one_has():
    html = f"<p>Żółć δ</p><!--{'x' * LONG_DOCUMENT_CHARACTERS}-->"
    pdf = html_to_pdf(html, "pdf/a-3b", [Attached("data.json", "{}", datetime(2026, 1, 1, tzinfo=UTC))])
    assert pdf_pages(pdf) == ["Żółć δ"]
    assert PdfReader(BytesIO(pdf)).attachments["data.json"] == [b"{}"]


@pytest.mark.parametrize("paper_size", ["A4", "Letter"])
def test_a_charts_smallest_lettering_can_be_read_on_paper(dossier, settings, paper_size):
    settings.PAPER_SIZE = paper_size
    font_sizes, scales = {}, {}

    def measure(text, page_matrix, _text_matrix, _font, font_size):
        font_sizes[text.strip()], scales[text.strip()] = font_size, page_matrix[0]

    pdf = calculation_report(dossier("DSS43-0690", payload_kg=100), "http://testserver/")
    for page in PdfReader(BytesIO(pdf)).pages:
        page.extract_text(visitor_text=measure)
    scale_pt = scales[
        "Sag (estimate)"
    ]  # pypdf knows the chart's scale only for text that starts at its anchor
    for words in ("Extension (mm)", "Sag (estimate)", "25,000", "DSS63"):
        assert 7.5 <= scale_pt * font_sizes[words] < 9
