"""The manager's page of makers and series. tests/desk/test_routes.py holds who may open it."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.models import Hidden, OwnSeries
from catalog.own_series import copied, set_hidden, sheets_of, store
from catalog.snapshot import current_catalogue
from configurator.desk.models import SeriesUpload
from tests.own_series.books import Book, template

pytestmark = pytest.mark.usefixtures("no_trials")
PAGE = "/desk/manage/series/"


def upload(client, book):
    return client.post(f"{PAGE}upload/", {"file": SimpleUploadedFile("acme.xlsx", book.data)}, follow=True)


def apply(client, preview):
    return client.post(
        preview.request["PATH_INFO"], {"apply": preview.context["preview"].version}, follow=True
    )


def test_a_template_is_previewed_and_applied_once(manager, engineer):
    download = manager.get(f"{PAGE}template/", {"series": "DSC", "name": "AX", "maker": "<b>Acme"})
    assert download["Content-Disposition"] == 'attachment; filename="AX.xlsx"'
    preview = upload(manager, Book(download.content).set("rails", 4, c0_radial_n=60_000))
    assert "Sheet “rails”, row 4, column E (c0_radial_n)" in preview.text
    assert "&lt;b&gt;Acme" in preview.text
    assert engineer.post(preview.request["PATH_INFO"], {"apply": ""}).status_code == 403
    assert not OwnSeries.objects.exists()
    page = apply(manager, preview).text
    assert "AX was imported." in page
    assert "Own series" in page
    assert "<b>Acme" not in page
    assert OwnSeries.objects.get().imported_by == "Test Manager"
    assert "already been applied" in apply(manager, preview).text
    assert PAGE not in engineer.get("/desk/").text


def test_a_preview_of_a_series_that_has_changed_since_is_shown_again(manager):
    first, second = (upload(manager, template().set("sizes", 2, width_mm=width)) for width in (24, 30))
    apply(manager, first)
    again = apply(manager, second)
    assert "has changed since this preview" in again.text
    assert "+25\u00a0%" in again.text
    assert OwnSeries.objects.get().sheets["sizes"][0]["width_mm"] == 24
    apply(manager, again)
    assert OwnSeries.objects.get().sheets["sizes"][0]["width_mm"] == 30


def test_a_file_whose_codes_were_taken_meanwhile_is_refused_and_can_be_discarded(manager):
    preview = upload(manager, template())
    store(copied(sheets_of("DSC"), "A X", "Other"))
    assert "This code belongs to Other A X" in apply(manager, preview).text
    manager.post(preview.request["PATH_INFO"], {"discard": ""})
    assert not SeriesUpload.objects.exists()
    assert OwnSeries.objects.get().code == "A X"


def test_bad_input_is_explained(manager):
    assert "row 3, column D (stroke_mm)" in upload(manager, template().set("rails", 3, stroke_mm="long")).text
    assert not SeriesUpload.objects.exists()
    assert "This field is required" in manager.post(f"{PAGE}upload/").text
    refused = manager.get(f"{PAGE}template/", {"series": "DSC", "name": "=Ä", "maker": "Acme"})
    assert "letters without accents" in refused.text
    assert "no series “none”" in manager.get(f"{PAGE}workbook/", {"series": "none"}, follow=True).text
    assert Book(manager.get(f"{PAGE}workbook/", {"series": "M/V"}).content)["series"]["A2"].value == "M/V"


def test_series_and_makers_are_hidden_and_shown_again(manager):
    set_hidden(["Set aside"], [])
    page = manager.post(PAGE, {"series": ["DSS", "unknown"], "maker": ["THK"]}, follow=True).text
    assert not {"DSS", "HCR", "HMG"} & set(current_catalogue().series)
    assert (page.count(" checked>"), page.count("Maker hidden")) == (2, 2)
    manager.post(PAGE)
    assert [hidden.name for hidden in Hidden.objects.all()] == ["Set aside"]


def test_a_series_that_is_set_aside_is_explained_and_withdrawn_after_a_confirmation(manager):
    OwnSeries.objects.create(code="DSC", sheets=sheets_of("DSC"))
    page = manager.get(PAGE).text
    assert "DSC is set aside" in page
    assert "Own series" not in page
    assert "This name belongs to Rollon DSC" in page
    path = f"{PAGE}withdraw/?series=DSC"
    assert "Issued quotations stay as they are" in manager.get(path).text
    assert OwnSeries.objects.exists()
    assert "DSC was withdrawn" in manager.post(path, follow=True).text
    assert "no such own series" in manager.post(path, follow=True).text
    assert "DSC" in current_catalogue().series
