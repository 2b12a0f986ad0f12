from decimal import Decimal
from email import message_from_bytes

import pytest
from django.apps import apps

from configurator.sales.models import Customer, Order, Quotation
from tests.desk.editing import Editor
from tests.sales.helpers import FAILING, make_quotation, set_seller

pytestmark = pytest.mark.usefixtures("quick_pdfs")
RECORD = {"name": "Known", "email": "Known@example.com", "discount_percent": "7,5"}


def test_a_customer_is_added_once_and_changed(engineer):
    url = engineer.post("/desk/customers/new/", RECORD).url
    assert "already exists" in engineer.post("/desk/customers/new/", RECORD).text
    assert Customer.objects.values_list("email", "discount_percent").get() == (
        "known@example.com",
        Decimal("7.5"),
    )
    assert "from 0 to 100" in engineer.post(url, RECORD | {"discount_percent": "200"}).text
    assert 'value="known@example.com"' in engineer.get(url + "quote/").text


def test_mail_follows_a_corrected_address(engineer, mailoutbox):
    quotation = make_quotation()
    engineer.post(quotation.customer.get_absolute_url(), RECORD)
    Editor(engineer, quotation).press("issue")
    assert mailoutbox[-1].to == ["known@example.com"]


def tables_holding(word):
    def text(value):
        return str(bytes(value) if isinstance(value, memoryview) else value).lower()

    models = (model for model in apps.get_models() if model._meta.app_label not in ("catalog", "prices"))
    return {
        model.__name__
        for model in models
        if any(word in text(value) for row in model._base_manager.values_list() for value in row)
    }


def test_erasure_leaves_no_trace_of_the_person_and_keeps_the_figures(client, engineer, settings, tmp_path):
    settings.EMAIL_BACKEND, settings.EMAIL_FILE_PATH = "configurator.sales.mail_files.FileBackend", tmp_path
    set_seller(email="sales@example.com")
    person = {"name": "Zqx", "company": "Zqx Ltd", "address": "Zqx Street", "email": "zqx@example.com"}
    ordered, waiting, other = make_quotation(FAILING, **person), make_quotation(**person), make_quotation()
    editor = Editor(engineer, ordered)
    editor.press("free_line")
    editor.line(1, reason="Zqx says so", note="For Zqx").line(
        2, description="Visit Zqx", code="ZQX", price_0="10"
    )
    editor.press("issue", note="Dear Zqx")
    client.post(ordered.get_absolute_url(), {"accept": "", "letter": "B", "reference": "Zqx 1"})
    Editor(engineer, waiting).press("save", note="Call Zqx")
    assert tables_holding("zqx") == {
        "Customer",
        "Quotation",
        "QuotationRevision",
        "Draft",
        "Order",
        "Event",
        "Mail",
    }

    url = ordered.customer.get_absolute_url() + "erase/"
    assert engineer.post(url).status_code == 200
    assert engineer.post(url, {"is_sure": "on"}).status_code == 302

    assert tables_holding("zqx") == set()
    [mail] = (message_from_bytes(file.read_bytes()) for file in tmp_path.iterdir())
    # Decoded, because a long attachment's base64 holds any three letters by chance.
    assert "zqx" not in str([(part.items(), part.get_payload(decode=True)) for part in mail.walk()]).lower()
    assert [client.get(each.get_absolute_url()).status_code for each in (ordered, waiting, other)] == [
        404,
        404,
        200,
    ]
    assert Quotation.objects.get(pk=waiting.pk).status == "declined"
    order = f"/desk/orders/{Order.objects.get()}"
    assert all("1,123.60" in engineer.get(page).text for page in ("/desk/", ordered.desk_url, order + "/"))
    assert "1113.60" in engineer.get(order + ".csv").text
    for gone in (order + ".pdf", ordered.desk_url + "revisions/A/pdf/", url):
        assert engineer.get(gone).status_code == 404
    assert "can no longer be revised" in engineer.get(waiting.desk_url + "edit/", follow=True).text
