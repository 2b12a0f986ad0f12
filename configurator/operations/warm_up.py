"""What a server process loads before its first visitor would have to wait for it."""

import gc

from django.db import connections
from django.urls import reverse

from catalog.snapshot import current_catalogue
from configurator.charts.plotly import load_plotly


def warm_up() -> None:
    reverse("home")  # imports every view
    current_catalogue()
    load_plotly()
    connections.close_all()
    gc.freeze()  # these objects live as long as the process, so collections need not visit them
    gc.set_threshold(20_000)  # a request makes thousands of objects, nearly all freed without the collector
