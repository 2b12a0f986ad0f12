"""Tolerances on the part page, in the report and on the blank sheet."""

import re
from itertools import pairwise

from django.template.loader import render_to_string

from configurator.inspection.display import tolerance_charts
from configurator.inspection.plan import Plan
from configurator.parts.listing import Listing
from configurator.reports.calculation import calculation_report
from tests.inspection.records import TT155, text_of
from tests.pdfs import pdf_text
from tests.sales.helpers import html_for_pdf

TR6_310 = ["≤ 20 µm", "≤ 4 µm", "≤ 3 µm", "± 100 µm"]  # Rosa's inspection table for TR


def limits_in(text):
    return re.findall(r"[≤±] \d+ µm", text)


def test_the_part_page_and_the_report_show_table_and_chart(client, dossier):
    page = client.get("/part/", {"code": "TR6 310"}).text
    with html_for_pdf():
        report = calculation_report(dossier("TR6 310", payload_kg=10), "").decode()
    for shown in (page, report):
        assert limits_in(text_of(shown)) == TR6_310
        assert shown.count(">This part</text>") >= 3


def test_the_chart_marks_the_part_on_its_step(catalogue):
    flatness = next(tolerance_charts(Plan.of("TR6 310").listing))
    steps, marked = flatness.traces
    assert marked.points == [(310, 20)]
    assert (
        min(at for at, um in steps.points if um == 20)
        <= 310
        <= max(at for at, um in steps.points if um == 20)
    )


def test_every_series_shows_its_tolerances_with_its_mark_on_the_line(catalogue):
    parts = {part.series: part for family in catalogue.families.values() for part in family.parts}
    for part in parts.values():
        listing = Listing(catalogue, part)
        page = render_to_string("inspection/_tolerances.html", {"listing": listing})
        assert page.count('<th scope="row">') == len(listing.tolerances)
        for tolerance in listing.tolerances:
            assert tolerance.note is None or tolerance.note.key in listing.family.wording.notes
        for chart in tolerance_charts(listing):
            steps, [(at_mm, allowed_um)] = (trace.points for trace in chart.traces)
            assert any(
                from_mm <= at_mm <= to_mm and min(low, high) <= allowed_um <= max(low, high)
                for (from_mm, low), (to_mm, high) in pairwise(steps)
            ), (part.code, chart.id)


def test_a_blank_sheet_has_the_limits_and_the_positions(client, db):
    sheet = pdf_text(client.get("/part/inspection-sheet.pdf", {"code": TT155}).content)
    assert sheet.count("± 50 µm") >= 4
    assert "660 680 700 710" in sheet


def test_any_part_has_a_blank_sheet(client, db):
    with html_for_pdf():
        assert (
            limits_in(text_of(client.get("/part/inspection-sheet.pdf", {"code": "TR6 310"}).text)) == TR6_310
        )
        assert "gives no tolerance" in client.get("/part/inspection-sheet.pdf", {"code": "DSS43-0690"}).text
    assert client.get("/part/inspection-sheet.pdf", {"code": "nothing"}, follow=True).status_code == 404
    assert client.get("/part/inspection-sheet.exe", {"code": TT155}).status_code == 404
