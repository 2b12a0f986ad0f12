import logging
import re
from datetime import timedelta
from unittest.mock import patch

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone

from configurator.desk.accounts import first_manager_link
from configurator.guards.logs import RedactingFormatter
from tests.desk.staff import PASSWORD

pytestmark = pytest.mark.django_db
NEW_PASSWORD = {"new_password1": "another long password", "new_password2": "another long password"}
FIRST = {"name": "First Manager", "email": "First@Example.com", **NEW_PASSWORD}


def log_in(password=PASSWORD, username="engineer@example.com"):
    return Client().post("/login/", {"username": username, "password": password}).status_code


def set_password(link):
    client = Client()
    form = client.get(link)
    return form.status_code == 302 and client.post(form.url, NEW_PASSWORD).status_code == 302


def link_in(mail):
    return re.search(r"/password/set/\S+", mail.body)[0]


def test_there_is_no_account_until_the_link_is_used_and_then_no_link(client):
    link, of_another_start = first_manager_link(), first_manager_link()
    assert not User.objects.exists()
    assert client.get("/first-manager/guess/").status_code == 404
    assert "too common" in client.post(link, FIRST | dict.fromkeys(NEW_PASSWORD, "password123")).text
    assert "Settings" in client.post(link, FIRST, follow=True).text
    assert User.objects.values_list("username", "is_superuser").get() == ("first@example.com", True)
    assert first_manager_link() is None
    User.objects.all().delete()
    assert [Client().post(each, FIRST).status_code for each in (link, of_another_start)] == [404, 404]


def test_the_first_link_lasts_a_day(client):
    link = first_manager_link()
    with patch("django.utils.timezone.now", return_value=timezone.now() + timedelta(hours=25)):
        assert client.get(link).status_code == 404


def test_logging_in_ignores_the_addresses_case(engineer):
    assert (log_in(username=" Engineer@Example.com"), log_in("wrong")) == (302, 200)


def test_five_wrong_passwords_lock_the_account_for_a_while(engineer, manager):
    spellings = ["engineer@example.com", "ENGINEER@example.com"] * 3
    assert [log_in("wrong", each) for each in spellings[:5]] == [200, 200, 200, 200, 429]
    assert (log_in(), log_in(username="manager@example.com")) == (429, 302)
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert log_in() == 302


def test_a_manager_unlocks_an_account(engineer, manager):
    for _ in range(5):
        log_in("wrong")
    assert "Locked out" in manager.get("/desk/manage/staff/").text
    manager.post(f"/desk/manage/staff/{User.objects.get(is_superuser=False).pk}/", {"unlock": ""})
    assert log_in() == 302


def test_a_reset_link_works_once_unlocks_and_ends_old_sessions(client, engineer, mailoutbox, caplog):
    caplog.handler.setFormatter(RedactingFormatter())
    caplog.set_level(logging.INFO)
    for _ in range(5):
        log_in("a mistyped password")
    known, unknown = (
        client.post("/password/forgotten/", {"email": email}, follow=True)
        for email in ("Engineer@example.com", "nobody@example.com")
    )
    assert list(known.context["messages"]) == list(unknown.context["messages"]) != []
    [mail] = mailoutbox
    assert [set_password(link_in(mail)) for _ in range(2)] == [True, False]
    assert (log_in(), log_in("another long password")) == (200, 302)
    assert engineer.get("/desk/").status_code == 302
    assert "/password/set/" in caplog.text
    assert not any(
        secret in caplog.text for secret in (link_in(mail).split("/")[-2], "mistyped", "another long")
    )


def test_unsent_password_mail_does_not_show_its_link(client, engineer, manager):
    with patch("django.core.mail.EmailMessage.send", side_effect=OSError):
        client.post("/password/forgotten/", {"email": "manager@example.com"})
    page = engineer.get("/desk/mail/").text
    assert "manager@example.com" in page
    assert "/password/set/" not in page


def test_a_manager_invites_promotes_and_switches_off(manager, mailoutbox):
    person = {"name": "New Colleague", "email": "new@example.com", "role": "engineer"}
    page = manager.post("/desk/manage/staff/new/", person).text
    assert link_in(mailoutbox[0]) in page
    assert "Another account has this address" in manager.post("/desk/manage/staff/new/", person).text
    assert set_password(link_in(mailoutbox[0]))
    colleague, account = Client(), User.objects.get(username="new@example.com")
    colleague.post("/login/", {"username": "new@example.com", "password": "another long password"})

    def reach():
        return [colleague.get(path).status_code for path in ("/desk/", "/desk/manage/staff/")]

    assert reach() == [200, 403]
    manager.post(f"/desk/manage/staff/{account.pk}/", person | {"role": "manager", "is_active": "on"})
    assert reach() == [200, 200]
    manager.post(f"/desk/manage/staff/{account.pk}/", person)
    assert reach() == [302, 302]


def test_managers_cannot_shut_themselves_out(manager):
    form = {"name": "Renamed", "email": "manager@example.com", "role": "engineer"}
    manager.post(f"/desk/manage/staff/{User.objects.get().pk}/", form)
    assert User.objects.values_list("first_name", "is_superuser", "is_active").get() == (
        "Renamed",
        True,
        True,
    )


def test_staff_change_their_own_password(engineer):
    assert engineer.post("/desk/password/", {"old_password": PASSWORD, **NEW_PASSWORD}).status_code == 302
    assert (log_in("another long password"), engineer.get("/desk/").status_code) == (302, 200)


@pytest.mark.parametrize("username", ["", "a\0b", "x" * 5000])
def test_an_odd_name_is_just_a_failed_login(username):
    assert log_in(username=username) == 200
