from argparse import ArgumentParser
from itertools import count
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalog.own_series import copied, sheets_of
from configurator.own_series.commands import refusing
from configurator.own_series.writing import workbook_bytes


class Command(BaseCommand):
    help = (
        "Write one series as a workbook. With --as it is the template for a new series, with its own codes."
    )

    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        parser.add_argument(
            "file", type=Path, help="ending in .xlsx; a file that is there already is renamed"
        )
        parser.add_argument("--as", dest="name", metavar="NAME", help="the new series' name")
        parser.add_argument("--maker", default="", help="the new series' maker")

    def handle(
        self, *args: Any, series: str, file: Path, name: str | None, maker: str, **options: Any
    ) -> None:
        if maker and name is None:
            raise CommandError("Nothing was changed.\n--maker needs --as, with the new series’ name.")
        if file.suffix.lower() != ".xlsx":
            raise CommandError(f"Nothing was changed.\n{file}: the name must end in .xlsx.")
        with refusing():
            sheets = sheets_of(series)
            if name is not None:
                sheets = copied(sheets, name, maker)
        content = workbook_bytes(sheets)
        try:
            if file.is_file() and file.stat().st_size:  # it may hold hours of typing
                self.stdout.write(f"The earlier file is now {file.rename(_spare_path(file))}.")
            file.write_bytes(content)
        except OSError as error:
            raise CommandError(f"Nothing was changed.\n{file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {sheets['series'][0]['code']} to {file}.")


def _spare_path(file: Path) -> Path:
    return next(
        path for number in count(1) if not (path := file.with_stem(f"{file.stem}.old{number}")).exists()
    )
