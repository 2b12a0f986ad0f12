"""Gunicorn's settings and hooks."""

from typing import Any

from configurator.guards.unread_bodies import announce_close, linger

# The wizard's state is its URL, which some clients repeat in their headers. Django refuses one that is too long.
limit_request_line = 0
limit_request_field_size = 65_536

pre_request = announce_close
post_request = linger


def post_worker_init(worker: Any) -> None:
    from configurator.operations.warm_up import warm_up  # Django is not set up when gunicorn reads this file

    warm_up()
