"""From the form to the certificate on the customer's order page."""

import re
from dataclasses import replace
from unittest.mock import patch

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from configurator.display.unit_systems import INCH, displayed_in
from configurator.inspection import certificates
from configurator.inspection.display import findings_context
from configurator.inspection.forms import RecordForm
from configurator.inspection.models import Certificate, Draft
from configurator.inspection.plan import Plan
from configurator.sales.erasure import erase
from configurator.sales.models import IssuedError
from tests.inspection.records import (
    HEADER,
    TT155,
    csv_file,
    make_certificate,
    make_draft,
    sample_run,
    text_of,
)
from tests.pdfs import pdf_pages
from tests.sales.helpers import html_for_pdf, make_order

DETAILS = {"serial_number": "0407", "inspected_on": "2007-10-19", "temperature_c": "20", "inspector": "QA 2"}
TABLE = {"value_flatness": "12", "value_lateral_parallelism": "3,5", "value_top_parallelism": "1; 2"}
NEW = "/desk/inspections/new/"
LIGHT_RAIL = ("LRS71-0400", "")


def upload(*rows):
    return SimpleUploadedFile("run.csv", csv_file(*rows))


def record(client, query=f"code={TT155}", **fields):
    return client.post(f"{NEW}?{query}", DETAILS | fields, follow=True)


def issue(client, preview):
    url = reverse("issue_certificate", args=[preview.context["record"].id])
    return client.post(url, {"seen": preview.context["fingerprint"]}, follow=True)


def as_shown(form):
    return {field.name: field.value() or "" for field in form}


def test_an_upload_becomes_a_certificate_that_the_customer_finds(engineer, client):
    order = make_order((TT155, ""), name="Private Person", company="Private Works", reference="PRIVATE-1")
    assert f"order={order.number}&amp;line=1" in engineer.get(reverse("desk_order", args=[order.number])).text
    preview = record(engineer, f"order={order.number}&line=1", file=upload(HEADER, *sample_run()))
    assert len(preview.context["charts"]) == 4
    assert "Inspection certificates" not in client.get(order.get_absolute_url()).text
    page = issue(engineer, preview)
    assert f"order={order.number}&amp;line=1" in page.text
    assert not Draft.objects.exists()

    links = re.findall(r'href="([^"]*/certificates/[^"]*)"', client.get(order.get_absolute_url()).text)
    files = {link.rpartition("/")[2]: client.get(link).content for link in links}
    text = " ".join(pdf_pages(files["certificate.pdf"]))
    assert re.findall(r"± 50 µm (\d+) µm Pass", text) == ["9", "14", "19", "14"]
    for wanted in (
        TT155,
        "0407",
        "20 °C",
        "QA 2",
        order.number,
        "Stroke 710 mm",
        "36 points at a pitch of 20 mm",
    ):
        assert wanted in text
    assert text.count("Upper limit") == 4
    assert files["position-errors.csv"].decode("utf-8-sig").splitlines()[6] == "100.0,9.0,-9.9,9.5,5.4"
    stored = str(Certificate.objects.defer("pdf").values().get()) + text
    assert not re.search("private|customer@", stored, re.IGNORECASE)
    assert order.quotation.secret not in stored


def test_only_its_own_order_opens_a_certificate(client, db):
    order, other = make_order(LIGHT_RAIL), make_order(LIGHT_RAIL, email="other@example.com")
    own, loose = make_certificate(order), make_certificate()

    def status(number, secret, certificate, name="certificate", extension="pdf"):
        url = reverse("certificate_file", args=[number, secret, certificate.number, name, extension])
        return client.get(url).status_code

    number, secret = order.quotation.number, order.quotation.secret
    assert status(number, secret, own) == 200
    assert status(number, other.quotation.secret, own) == 404
    assert status(other.quotation.number, other.quotation.secret, own) == 404
    assert status(number, secret, loose) == 404
    assert status(number, secret, own, "position-errors", "csv") == 404
    assert client.get(f"{own.get_absolute_url()}certificate.pdf").status_code == 302


def test_erasing_the_customer_closes_their_link_and_leaves_the_certificate(engineer, client):
    order = make_order(LIGHT_RAIL)
    certificate, quotation = make_certificate(order), order.quotation
    url = reverse(
        "certificate_file",
        args=[quotation.number, quotation.secret, certificate.number, "certificate", "pdf"],
    )
    with html_for_pdf():
        erase(quotation.customer, "Test Manager")
    assert client.get(url).status_code == 404
    assert "Test Customer" not in engineer.get(certificate.get_absolute_url()).text
    assert engineer.get(f"{certificate.get_absolute_url()}certificate.pdf").content == certificate.pdf


def test_typed_values_are_judged_and_can_be_corrected(engineer):
    preview = record(engineer, "code=TR6+310", **TABLE | {"value_flatness": ""})
    assert "TR6 310 Incomplete" in text_of(preview)
    assert "Issue the certificate" not in preview.text
    assert "cannot be certified" in text_of(issue(engineer, preview))
    assert not Certificate.objects.exists()

    url = reverse("edit_inspection", args=[Draft.objects.get().id])
    shown = as_shown(engineer.get(url).context["form"]) | {"value_flatness": "12"}
    failed = engineer.post(url, shown | {"value_height": "-0,10004 mm"}, follow=True)
    assert "± 100 µm −100.04 µm Fail" in text_of(failed)
    passed = engineer.post(url, shown | {"value_height": "-0.1 mm"}, follow=True)
    assert [each.finding.measured for each in passed.context["findings"]] == [12, 3.5, 2, -100]
    assert "TR6 310 Pass" in text_of(passed)


def test_a_run_can_be_pasted_edited_and_replaced_by_a_file(engineer):
    blank = as_shown(engineer.get(f"{NEW}?code={TT155}").context["form"])["run"]
    pasted = blank.splitlines()[0] + "\r\n" + csv_file(*sample_run(), separator="\t").decode()
    assert record(engineer, run=pasted).context["inspection"].verdict == "pass"
    url = reverse("edit_inspection", args=[Draft.objects.get().id])
    shown = as_shown(engineer.get(url).context["form"])

    def verdict(**changes):
        return engineer.post(url, shown | changes, follow=True).context["inspection"].verdict

    assert verdict(serial_number="0408") == "pass"
    assert verdict(run=shown["run"].replace("\n100; 9;", "\n100; 51;")) == "fail"
    assert verdict(file=upload(HEADER[:4], *(row[:4] for row in sample_run()))) == "incomplete"


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("serial_number", " ", "required"),
        ("serial_number", "04\x0707", "cannot be printed"),
        ("inspected_on", "2999-01-01", "today at the latest"),
        ("temperature_c", "", "required"),
        ("temperature_c", "68", "from 0 °C to 50 °C"),
        ("value_height", "0.15", "may be in millimetres"),
        ("value_height", "1.250", "two ways"),
        ("value_height", "inf", "not a number"),
        ("file", upload(("characteristic", "measured"), ("height", "x")), "Row 2: "),
    ],
)
def test_a_bad_field_is_named_and_nothing_is_lost_or_saved(engineer, name, value, cause):
    response = record(engineer, "code=TR6+310", **TABLE | {name: value})
    assert list(response.context["form"].errors) == [name]
    assert cause in text_of(response)
    assert 'value="3,5"' in response.text
    assert not Draft.objects.exists()


def test_a_wrong_start_says_why(engineer):
    assert "?code=DSS43-0690" in engineer.get(f"{NEW}?code=DSS43-0691").text
    assert "gives no tolerance" in record(engineer, "code=DSS43-0690").text
    assert engineer.get(f"{NEW}?order={make_order().number}&line=2").status_code == 404
    assert not Draft.objects.exists()


def test_issuing_is_once_whole_and_of_what_was_seen(engineer):
    draft = make_draft()
    preview = engineer.get(draft.get_absolute_url())
    Draft.objects.update(values={"stroke": [[1600, None]]})
    assert "changed meanwhile" in issue(engineer, preview).text

    preview = engineer.get(draft.get_absolute_url())
    with patch("configurator.reports.pdf.html_to_pdf", side_effect=MemoryError), pytest.raises(MemoryError):
        certificates.issue(draft.id, preview.context["fingerprint"], "")
    assert (Draft.objects.count(), Certificate.objects.count()) == (1, 0)

    late_edit = RecordForm(Plan.of(draft.part), Draft.objects.get(), DETAILS)
    with html_for_pdf():
        numbers = {issue(engineer, preview).context["record"].number for _click in range(2)}
    assert numbers == {Certificate.objects.get().number}
    assert numbers.pop().endswith("-00001")
    assert late_edit.is_valid()
    late_edit.save()
    assert not Draft.objects.exists()


def test_a_certificate_outlives_its_limits_and_cannot_be_changed(engineer, catalogue):
    certificate = make_certificate()
    tighter = [replace(each, allowed_um=1) for each in Plan.of(certificate.part).tolerances]
    with patch.object(catalogue.families["telescopic"], "tolerances", return_value=tighter):
        assert "± 4,000 µm 1,500 µm Pass" in text_of(engineer.get(certificate.get_absolute_url()))
        assert engineer.get(f"{certificate.get_absolute_url()}certificate.pdf").content == certificate.pdf
    everything = Certificate.objects.all()
    for change in (
        certificate.save,
        certificate.delete,
        everything.delete,
        lambda: everything.update(code=""),
    ):
        with pytest.raises(IssuedError):
            change()


def test_a_new_certificate_for_a_piece_replaces_the_last(client, db):
    order = make_order(LIGHT_RAIL)
    first, other_piece = make_certificate(order), make_certificate(order, serial_number="0408")
    second, third = make_certificate(order), make_certificate(order, stroke_um=4001)
    assert [each.replaces for each in (first, other_piece, second, third)] == [None, None, first, second]
    assert f"replaces {second.number}" in third.pdf.decode()
    assert "out of tolerance" in third.pdf.decode()
    page = text_of(client.get(order.get_absolute_url()))
    assert f"{first.number} (PDF) Replaced by {second.number}" in page
    assert f"{third.number} (PDF) Fail" in page


def test_a_certificate_is_metric_and_its_text_stays_text(engineer):
    with displayed_in(INCH):
        certificate = make_certificate(make_order(LIGHT_RAIL), serial_number="<b>x</b>")
    assert "20\u00a0°C" in certificate.pdf.decode()
    urls = (reverse("inspections"), certificate.get_absolute_url(), certificate.order.get_absolute_url())
    for page in (certificate.pdf.decode(), *(engineer.get(url).text for url in urls)):
        assert "&lt;b&gt;x" in page
        assert "<b>x" not in page


def test_the_list_finds_records_and_a_draft_can_be_discarded(engineer):
    order = make_order(LIGHT_RAIL, ("DSS43-0690", ""))
    ordered, loose, draft = make_certificate(order), make_certificate(serial_number="zz9"), make_draft()

    def found(query):
        context = engineer.get(reverse("inspections"), {"q": query}).context
        return [*context["page"], *context["drafts"], *(each.line.code for each in context["lines"])]

    assert found("") == [loose, ordered, draft, "LRS71-0400"]
    assert found("lrs71 ZZ9") == [loose]
    assert found(order.number) == [ordered, "LRS71-0400"]
    engineer.post(reverse("discard_inspection", args=[draft.id]))
    assert engineer.get(draft.get_absolute_url()).status_code == 404


def test_a_reports_remarks_and_the_rules_reach_the_certificate(engineer):
    header = ("Feature", "Nominal", "Tolerance", "Actual (mm)")
    preview = record(engineer, "code=TR6+310", **TABLE, file=upload(header, ("Height", 45, "±0.2", 44.96)))
    url = reverse("edit_inspection", args=[Draft.objects.get().id])
    edited = engineer.post(
        url, as_shown(engineer.get(url).context["form"]) | {"value_flatness": "9"}, follow=True
    )
    with html_for_pdf():
        page = issue(engineer, edited)
    for shown in (preview, edited, page, bytes(Certificate.objects.get().pdf).decode()):
        assert "Nominal 45 mm, actual 44.96 mm ± 100 µm −40 µm Pass" in text_of(shown)
        assert "Height: The report’s own limits are ± 200 µm" in text_of(shown)
        assert "the whole swing counts" in text_of(shown)


def test_the_preview_warns_of_a_size_that_was_written_under_micrometres(engineer):
    assert "not the size itself" in record(engineer, "code=TR6+310", value_height="45.2 µm").text


def test_a_certificate_from_before_the_rules_were_stated_shows_nothing_new(catalogue):
    tolerance = {"id": "g1", "allowed_um": 50, "source": "", "is_traced": True}
    finding = {"tolerance": tolerance, "readings": [[40, 0], [-40, 20]], "status": "pass", "measured": 40}
    old = Certificate(snapshot={"stroke_mm": 20, "findings": [finding]})
    context = findings_context(old.inspection, Plan.of(TT155).listing.family.wording)
    (row,) = context["findings"]
    assert (context["rules"], context["remarks"], row.swing, row.size) == ([], [], "", "")
