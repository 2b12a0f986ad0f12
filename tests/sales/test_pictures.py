"""The pictures of parts in the basket, in quotations and orders, and in the calculation report."""

import json
import re
from base64 import b64decode
from io import BytesIO
from unittest.mock import patch
from xml.etree import ElementTree

import pytest
from django.urls import reverse
from pypdf import PdfReader

from catalog.own_series import set_hidden, withdraw
from configurator.reports.calculation import calculation_report
from configurator.sales.documents import order_pdf
from configurator.sales.issuing import quote, revise
from configurator.sales.models import QuotationRevision
from configurator.sales.offer import Party
from configurator.sales.orders import accept
from configurator.sales.outline import Outline, OutlineLine
from tests.checkout.test_basket import add
from tests.pdfs import pdf_text
from tests.sales.helpers import PASSING, make_quotation
from tests.series.copies import copy_of, store_untried

pytestmark = pytest.mark.django_db
EVERY_FAMILY = [PASSING, ("T1516055P11201A", ""), ("TR6 310", ""), ("HCR25A+60/1000R", "")]


def sources(html):
    return [re.search(r'src="(.*?)"', tag)[1] for tag in re.findall(r'<img[^>]*"part-picture[^>]*>', html)]


def stored_pictures(html):
    """Each must be an SVG file that a browser can show, with nothing to fetch."""
    pictures = [b64decode(each.removeprefix("data:image/svg+xml;base64,")) for each in sources(html)]
    assert all(ElementTree.fromstring(each).tag == "{http://www.w3.org/2000/svg}svg" for each in pictures)
    return pictures


def test_the_basket_shows_each_part(client):
    *_earlier, basket = (add(client, *line) for line in EVERY_FAMILY)
    assert [client.get(url.replace("&amp;", "&")).status_code for url in sources(basket.text)] == [200] * 4


def test_a_quotation_and_its_order_keep_their_pictures_when_the_series_is_hidden(client, quick_pdfs):
    quotation = make_quotation(*EVERY_FAMILY)
    pictures = stored_pictures(bytes(quotation.latest_revision().pdf).decode())
    assert len(set(pictures)) == 4
    set_hidden([], ["Rollon", "Rosa Sistemi", "THK"])
    order = accept(quotation, "A", "PO-1")
    for html in (
        *(client.get(each.get_absolute_url()).text for each in (quotation, order)),
        order_pdf(order).decode(),
    ):
        assert stored_pictures(html) == pictures


def test_a_quotation_keeps_its_picture_when_the_series_is_withdrawn(client):
    store_untried(copy_of("LRS"))
    quotation = make_quotation(("XQ71-0400", ""))
    withdraw("XQ")
    assert len(stored_pictures(client.get(quotation.get_absolute_url()).text)) == 1


def test_a_free_line_and_an_old_quotation_have_none(client, quick_pdfs):
    quotation = make_quotation(PASSING)
    outline = Outline.model_validate(quotation.latest_revision().outline)
    outline.add(OutlineLine(description="Freight", prices={"": 50}))
    revision = revise(quotation, outline, "Sam")
    assert len(sources(client.get(revision.get_absolute_url()).text)) == 1
    for line in revision.snapshot["lines"]:
        del line["picture"]
    QuotationRevision.objects.filter(pk=revision.pk).overwrite(snapshot=revision.snapshot)
    assert "thumbnail" not in client.get(revision.get_absolute_url()).text
    assert b"schematic" not in order_pdf(accept(quotation, "B", "PO-1"))


def test_a_pdf_says_once_that_its_pictures_are_schematic_and_leaves_them_out_of_its_data(dossier):
    sized = dossier("DSS43-0690", payload_kg=100)
    quotation = bytes(quote(Party(name="A", email="a@example.com"), [(sized, 1)]).pdf)
    for pdf in (quotation, calculation_report(sized, "")):
        assert len(re.findall("Schematic picture|Pictures of parts are schematic", pdf_text(pdf))) == 1
    [line] = json.loads(PdfReader(BytesIO(quotation)).attachments["quotation.json"][0])["lines"]
    assert "picture" not in line


def test_a_detailed_picture_does_not_send_one_line_to_a_process_of_its_own(dossier):
    """Starting that process would take as long as the PDF itself."""
    sized = dossier("NG6 400", stroke_mm=100, payload_kg=20, speed_m_s=0.2, acceleration_m_s2=2)
    with patch("configurator.reports.pdf.subprocess.run", side_effect=AssertionError):
        quote(Party(name="A", email="a@example.com"), [(sized, 1)])


def test_unilines_report_has_no_picture(client, quick_pdfs):
    query = client.get(reverse("uniline")).url.partition("?")[2]
    report = client.get(f"{reverse('uniline_report')}?{query}").content
    assert b"Checks" in report
    assert b"portrait" not in report
