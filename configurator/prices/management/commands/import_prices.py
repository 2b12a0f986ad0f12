import gc
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalog.snapshot import current_catalogue
from configurator.intake.cells import CellError, read_number
from configurator.intake.commands import needing_the_database
from configurator.intake.exports import csv_text
from configurator.intake.limits import TableError
from configurator.intake.packs import Counted, read_pack
from configurator.intake.tables import read_path
from configurator.prices.answers import HIGHEST_TAX_PERCENT, NOT_READ, Answers, Keep, remembered_roles
from configurator.prices.columns import ROLES
from configurator.prices.importing import OutOfDate, Plan, apply_planned, summary
from configurator.prices.price_file import ON_REQUEST, NeedsAnswer, describe_unknown
from configurator.prices.reading import read_price_file
from configurator.seller.models import Seller

HEADER = ("code", "price", "currency", "min_quantity")
ROLE_NAMES = (*(column.name for column in ROLES), NOT_READ)
SHORT_NAMES = {"lead_time": "lead_time_days", "quantity": "min_quantity", "uom": "unit"}
HOW_TO_ANSWER = (
    "To say how the file is meant, use --column price=HEADER (or another role), --tax-included PERCENT, "
    "--per UNIT or --skip-sheet NAME."
)


@contextmanager
def _without_collecting_garbage() -> Iterator[None]:
    """The rows hold no cycles, and searching them for some again and again takes a fifth of a long import."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


class Command(BaseCommand):
    help = (
        "Replace all prices of the codes that a CSV, XLSX, XLS or ODS file names. Prints the rows as read, as CSV; "
        "what was left out goes to standard error. A bad row refuses the whole file."
    )

    requires_system_checks = []  # they would import every view, which takes longer than most lists

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="read and report, but change nothing")
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="ROLE=HEADER",
            help=f"say what a column holds, by its header or its letter. The roles: {', '.join(ROLE_NAMES)}",
        )
        parser.add_argument("--tax-included", metavar="PERCENT", help="take this rate of tax off the prices")
        parser.add_argument(
            "--per",
            default="",
            metavar="UNIT",
            help="what a price is for where neither its row nor its header says: piece, pair, set or a count",
        )
        parser.add_argument(
            "--skip-sheet", action="append", default=[], metavar="NAME", help="leave a sheet out"
        )
        parser.add_argument("--keep-lead-times", action="store_true", help="where the file gives none")
        parser.add_argument(
            "--keep-breaks", action="store_true", help="where the file gives a code one price"
        )

    @_without_collecting_garbage()
    def handle(self, *args: Any, file: Path, dry_run: bool, **options: Any) -> None:
        answers = _answers(options)
        with needing_the_database():
            catalogue, currency = current_catalogue().whole, Seller.current().currency
            remembered = remembered_roles()
        try:
            prices = read_price_file(read_path(file), catalogue, currency, answers, remembered)
            file_name = file.name.encode(errors="replace").decode()
            plan = (
                Plan(prices, answers.keep)
                if dry_run
                else apply_planned(prices, file_name, keep=answers.keep)[0]
            )
        except (TableError, OutOfDate) as error:
            advice = f"\n{HOW_TO_ANSWER}" if isinstance(error, NeedsAnswer) else ""
            raise CommandError(f"No price was changed.\n{error}{advice}") from error
        rows = (
            (row.code, ON_REQUEST if row.price is None else row.price, currency, row.min_quantity)
            for row in prices.rows
        )
        self.stdout.write(csv_text(HEADER, rows, line_end="\n"))
        remarks = [*map(describe_unknown, prices.unknown_codes), *plan.notes, *plan.warnings]
        for remark, is_kept, flag in (
            (plan.lead_times_remark, answers.keep.lead_times, "--keep-lead-times"),
            (plan.breaks_remark, answers.keep.breaks, "--keep-breaks"),
        ):
            if remark:
                remarks.append(remark if is_kept else f"{remark} {flag} keeps them.")
        remarks.append(summary(plan))
        if dry_run:
            remarks.append("This was a dry run: no price was changed.")
        self.stderr.write("\n".join(remarks), style_func=str)


def _answers(options: dict[str, Any]) -> Answers:
    if (per := options["per"]) and not ((pack := read_pack(per)) and pack.of is not Counted.METRE):
        raise CommandError(f"--per: “{per}” is not piece, pair, set or a count such as 100.")
    return Answers(
        columns=[_column(text) for text in options["column"]],
        skipped_sheets=options["skip_sheet"],
        tax_percent=None if options["tax_included"] is None else _percent(str(options["tax_included"])),
        per=per,
        keep=Keep(options["keep_lead_times"], options["keep_breaks"]),
    )


def _column(text: str) -> tuple[str, str]:
    role, _equals, header = text.partition("=")
    role = role.strip().lower().replace("-", "_")
    role = SHORT_NAMES.get(role, role)
    if role not in ROLE_NAMES or not header.strip():
        raise CommandError(f"--column: “{text}” is not ROLE=HEADER. The roles are: {', '.join(ROLE_NAMES)}.")
    return role, header.strip()


def _percent(text: str) -> Decimal:
    try:
        percent, unit = read_number(text)
    except CellError as error:
        raise CommandError(f"--tax-included: {error}") from None
    # A rate under 1 % is a fraction that was meant as 22 %.
    if unit not in ("", "%") or not (percent == 0 or 1 <= percent <= HIGHEST_TAX_PERCENT):
        raise CommandError(f"--tax-included: “{text}” is not a rate in per cent, such as 22.")
    return percent
