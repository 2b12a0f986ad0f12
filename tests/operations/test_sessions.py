from datetime import timedelta
from unittest.mock import patch

import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError
from django.utils import timezone

from configurator.operations import sessions
from tests.server import manage

pytestmark = pytest.mark.django_db


def store(key, days_left):
    Session.objects.create(session_key=key, expire_date=timezone.now() + timedelta(days=days_left))


def stored():
    return set(Session.objects.values_list("session_key", flat=True))


def test_expired_sessions_go_after_the_first_request_and_then_every_hour():
    with patch.object(sessions, "time") as time:
        time.monotonic.return_value = 0
        request_finished = sessions.SessionSweeper()
        store("current", 1)
        store("expired", -1)
        request_finished()
        store("expired since", -1)
        request_finished()
        assert stored() == {"current", "expired since"}
        time.monotonic.return_value = 3600
        request_finished()
        assert stored() == {"current"}


def test_a_database_fault_is_only_logged(caplog):
    with patch.object(sessions, "call_command", side_effect=OperationalError("locked")):
        sessions.SessionSweeper()()
    assert "could not be cleared: locked" in caplog.text


def test_the_served_application_clears_sessions(tmp_path):
    script = (
        "import configurator.wsgi; from django.core.signals import request_finished; request_finished.send(0)"
    )
    # This database has no tables, so the attempt shows in the log.
    assert "Expired sessions could not be cleared" in manage(tmp_path, "shell", "-c", script).stderr
