from io import BytesIO

from pypdf import PdfReader


def pdf_pages(pdf):
    """The text of each page, with plain single spaces."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def pdf_text(pdf):
    return " ".join(pdf_pages(pdf))
