from decimal import Decimal
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from configurator.seller.models import Seller

URL = "/desk/manage/settings/"
FORM = {
    **{"name": "Example Motion", "language": "en", "time_zone": "Europe/Rome", "currency": "eur"},
    **{"tax_percent": "22,5", "validity_days": "14", "number_prefix": "OFF", "order_prefix": "ORD"},
}


def picture(size=(1200, 300), format="JPEG"):
    Image.new("L", size).save(file := BytesIO(), format)
    return file.getvalue()


def test_the_settings_and_the_logo_reach_the_pdf(manager, post_json):
    manager.post(URL, FORM | {"logo": SimpleUploadedFile("logo.jpg", picture())})
    manager.post(URL, FORM | {"terms": "Ex works."})
    assert Seller.objects.values_list("currency", "tax_percent").get() == ("EUR", Decimal("22.5"))
    body = {
        "customer": {"name": "A", "email": "a@example.com"},
        "lines": [{"code": "DSS43-0690", "quantity": 1}],
    }
    [page] = PdfReader(BytesIO(manager.get(post_json("quotes", body).json()["pdf_url"]).content)).pages
    assert [each.image.size for each in page.images] == [(600, 150)]
    assert all(words in page.extract_text() for words in ("Example Motion", "OFF-", "Ex works.", "454.72"))
    manager.post(URL, FORM | {"removes_logo": "on"})
    assert Seller.current().logo_url == ""


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("logo", lambda: b"<svg/>", "not a PNG"),
        ("logo", lambda: picture()[:30], "not a PNG"),
        ("logo", lambda: picture((4000, 4000), "PNG"), "10 megapixels"),
        ("logo", lambda: bytes(3 * 2**20), "2 MB"),
        ("time_zone", "Europe/Nowhere", "valid choice"),
        ("currency", "€", "three letters"),
        ("validity_days", "0", "greater than or equal to 1"),
        ("number_prefix", "Q/1", "letters, numbers"),
    ],
)
def test_a_bad_setting_is_named_and_nothing_is_saved(manager, field, value, message):
    value = SimpleUploadedFile("logo.png", value()) if callable(value) else value
    assert message in manager.post(URL, FORM | {field: value}).context["form"].errors[field][0]
    assert not Seller.objects.exists()
