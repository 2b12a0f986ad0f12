from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.loading import CatalogueFileError, load_catalogue


class Command(BaseCommand):
    help = "Load the catalogue from its CSV files. Chart figures entered by staff are kept."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--force", action="store_true", help="load even if the files have not changed")

    def handle(self, *args: Any, force: bool, verbosity: int, **options: Any) -> None:
        try:
            count = load_catalogue(force=force)
        except CatalogueFileError as error:
            raise CommandError(f"{error}\nNothing was changed.") from error
        if verbosity:
            self.stdout.write(f"Loaded {count} catalogue rows." if count else "The catalogue is up to date.")
