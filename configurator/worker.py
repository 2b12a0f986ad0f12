"""Gunicorn's hooks."""

import gc
from typing import Any


def post_worker_init(worker: Any) -> None:
    """Load the views and the catalogue before the first visitor has to wait for them."""
    from django.db import connections
    from django.urls import reverse

    from catalog.snapshot import current_catalogue

    reverse("home")
    current_catalogue()
    connections.close_all()
    gc.freeze()  # these objects live as long as the worker, so collections need not visit them
    gc.set_threshold(20_000)  # a request makes thousands of objects, nearly all freed without the collector
