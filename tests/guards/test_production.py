import logging
from unittest.mock import patch

import pytest
from django.test import Client

from configurator.guards.logs import RedactingFormatter
from tests.server import manage

pytestmark = pytest.mark.django_db


def test_the_deployment_checks_are_clean_behind_tls(tmp_path):
    done = manage(
        tmp_path,
        "check",
        "--deploy",
        "--fail-level=WARNING",
        SLIDEWAY_PUBLIC_URL="https://quotes.example.com",
    )
    assert "no issues (0 silenced)" in done.stdout, done.stderr


def test_a_setting_that_makes_no_sense_names_itself(tmp_path):
    assert "SLIDEWAY_PUBLIC_URL" in manage(tmp_path, "check", SLIDEWAY_PUBLIC_URL="quotes.example.com").stderr


def test_pages_allow_nothing_from_elsewhere(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert not any(word in policy for word in ("script-src", "http", "*"))


def test_a_server_error_gets_a_plain_page_that_needs_no_database(django_assert_num_queries):
    with (
        patch("configurator.pages.state.current_catalogue", side_effect=RuntimeError("inner detail")),
        django_assert_num_queries(0),
    ):
        response = Client(raise_request_exception=False).get("/size/telescopic/results/")
    assert response.status_code == 500
    assert "Something went wrong" in response.text
    assert "inner detail" not in response.text


def test_a_stale_form_says_what_to_do():
    assert "reload the page" in Client(enforce_csrf_checks=True).post("/basket/add/").text


def test_an_unknown_api_route_answers_in_json(client):
    assert "no such page" in client.get("/api/v1/nothing").json()["detail"]


def test_the_log_has_each_request_but_no_secret_and_no_query(client, caplog):
    caplog.handler.setFormatter(RedactingFormatter())
    with caplog.at_level(logging.INFO, "slideway"):
        client.get(f"/quotes/Q-2026-00001/{'s' * 32}/?name=private")
    assert "GET '/quotes/Q-2026-00001/…/' 404" in caplog.text
    assert "private" not in caplog.text
