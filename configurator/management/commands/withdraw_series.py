from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from configurator.own_series.commands import refusing
from configurator.own_series.importing import withdraw_series


class Command(BaseCommand):
    help = "Delete an own series. Issued quotations stay as they are. To keep inspecting its open orders, hide it instead."

    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")

    def handle(self, *args: Any, series: str, **options: Any) -> None:
        with refusing():
            withdraw_series(series)
        self.stdout.write(f"Withdrew {series}. Issued quotations stay as they are.")
