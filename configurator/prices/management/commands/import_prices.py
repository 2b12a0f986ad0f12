from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from catalog.snapshot import current_catalogue
from configurator.intake.exports import csv_text
from configurator.intake.limits import TableError
from configurator.intake.tables import read_path
from configurator.prices.importing import OutOfDate, Plan, apply_price_file, summary
from configurator.prices.reading import ON_REQUEST, describe_unknown, read_price_file
from configurator.seller.models import Seller

HEADER = ("code", "price", "currency", "min_quantity")


class Command(BaseCommand):
    help = (
        "Replace all prices of the codes that a CSV, TSV or XLSX file names. Prints the rows as read, as CSV; "
        "what was left out goes to standard error. A bad row refuses the whole file."
    )

    requires_system_checks = []  # they would import every view, which takes longer than most lists

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="read and report, but change nothing")

    def handle(self, *args: Any, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            catalogue, currency = current_catalogue().whole, Seller.current().currency
        except (DatabaseError, ImproperlyConfigured) as error:
            raise CommandError(f"The database is not ready: run `slideway prepare`. ({error})") from error
        try:
            prices = read_price_file(read_path(file), catalogue, currency)
            file_name = file.name.encode(errors="replace").decode()
            counts = Plan(prices) if dry_run else apply_price_file(prices, file_name)
        except (TableError, OutOfDate) as error:
            raise CommandError(f"No price was changed.\n{error}") from error
        rows = (
            (row.code, ON_REQUEST if row.price is None else row.price, currency, row.min_quantity)
            for row in prices.rows
        )
        self.stdout.write(csv_text(HEADER, rows, line_end="\n"))
        remarks = [*map(describe_unknown, prices.unknown_codes), *prices.warnings, summary(counts)]
        if dry_run:
            remarks.append("This was a dry run: no price was changed.")
        self.stderr.write("\n".join(remarks), style_func=str)
