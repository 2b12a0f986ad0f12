import re
from datetime import timedelta
from decimal import Decimal
from email import message_from_bytes, policy
from smtplib import SMTPServerDisconnected
from unittest.mock import patch

import pytest
from django.utils import timezone

from configurator.sales import mail
from configurator.sales.models import Customer, Mail, Quotation
from tests.sales.helpers import FAILING, make_order, make_quotation, set_seller

pytestmark = pytest.mark.django_db


def test_the_customer_gets_the_link_and_the_pdf_and_the_desk_hears_of_a_request(mailoutbox):
    set_seller(name="Example, Motion", email="sales@example.com")
    quotation = make_quotation(FAILING)
    to_customer, to_desk = mailoutbox
    assert (to_customer.to, to_customer.reply_to) == (["customer@example.com"], ["sales@example.com"])
    assert to_customer.message()["From"] == '"Example, Motion" <slideway@localhost>'
    assert quotation.get_absolute_url() in to_customer.body
    assert to_customer.attachments[0].content == bytes(quotation.latest_revision().pdf)
    assert (to_desk.to, to_desk.subject) == (["sales@example.com"], f"{quotation}: Revision A requested")
    assert quotation.secret not in to_desk.body


def test_mail_goes_to_files(settings, tmp_path):
    settings.EMAIL_BACKEND, settings.EMAIL_FILE_PATH = "configurator.sales.mail_files.FileBackend", tmp_path
    order = make_order()
    subjects = {
        message_from_bytes(file.read_bytes(), policy=policy.default)["Subject"] for file in tmp_path.iterdir()
    }
    assert subjects == {f"Quotation {order.quotation}, revision A", f"Order confirmation {order}"}


def test_a_mail_failure_loses_nothing_and_staff_see_it(engineer, mailoutbox, caplog):
    with patch("django.core.mail.EmailMessage.send", side_effect=SMTPServerDisconnected("Gone away")):
        quotation = make_quotation()
    assert "1 message could not be sent" in engineer.get("/desk/").text
    assert "Mail could not be sent" in engineer.get(quotation.desk_url).text
    assert "Gone away" in engineer.get("/desk/mail/").text
    assert quotation.secret not in caplog.text
    for _ in range(2):
        engineer.post("/desk/mail/")
    [sent] = mailoutbox
    assert quotation.get_absolute_url() in sent.body
    assert "could not be sent" not in engineer.get("/desk/").text
    assert Mail.objects.get().body == ""


def test_mail_that_a_dead_worker_was_sending_comes_back(mailoutbox):
    with patch("django.core.mail.EmailMessage.send", side_effect=SystemExit), pytest.raises(SystemExit):
        make_quotation()
    assert mail.send(Mail.objects.all()) == 0  # it may still be on its way
    with patch("django.utils.timezone.now", return_value=timezone.now() + timedelta(minutes=3)):
        assert mail.send(mail.stuck_mail()) == len(mailoutbox) == 1


def test_the_host_header_has_no_say_in_links(client, engineer, quick_pdfs, settings, mailoutbox):
    settings.ALLOWED_HOSTS, settings.SITE_URL = ["*"], "https://quotes.example.com"
    body = {
        "customer": {"name": "A", "email": "a@example.com"},
        "lines": [{"code": "DSS43-0690", "quantity": 1}],
    }
    other = {"Host": "other.example"}
    client.post("/api/v1/quotes", body, "application/json", headers=other)
    client.post("/password/forgotten/", {"email": "engineer@example.com"}, headers=other)
    for text in (mailoutbox[0].body, mailoutbox[0].attachments[0].content.decode(), mailoutbox[1].body):
        assert "https://quotes.example.com/" in text
        assert "other.example" not in text


def test_a_standing_discount_is_shown_only_to_whoever_reads_the_customers_mail(
    client, quick_pdfs, mailoutbox
):
    Customer.objects.create(name="Known", email="customer@example.com", discount_percent=Decimal("12.5"))
    url = make_quotation().get_absolute_url()
    assert not any("discount" in client.get(url + path).text for path in ("", "pdf/"))
    assert client.post(url + "discount/guess/").status_code == 404
    [link] = re.findall(r"/quotes/\S+/discount/\S+", mailoutbox[0].body)
    assert "Apply my discount" in client.get(link).text
    assert Quotation.objects.get().letter == "A"
    for _ in range(2):
        client.post(link)
    # 6 rails at 185.60 less 12.5 %, which is 162.40
    assert Quotation.objects.values_list("letter", "total").get() == ("B", Decimal("974.40"))
