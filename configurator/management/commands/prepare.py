from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand

from configurator.operations.static_files import collect_if_changed
from configurator.operations.storage import one_server_at_a_time
from configurator.operations.translations import compile_translations
from configurator.prices.sample_prices import load_sample_prices


class Command(BaseCommand):
    help = "Migrate, and load the catalogue, the sample prices, the static files and the translations. `serve` does this itself."

    def handle(self, *args: Any, verbosity: int, **options: Any) -> None:
        with one_server_at_a_time():
            call_command("migrate", interactive=False, verbosity=0)
            call_command("load_catalogue", verbosity=verbosity, stdout=self.stdout)
            load_sample_prices()
            call_command("clearsessions")
            collect_if_changed()
            compile_translations()
