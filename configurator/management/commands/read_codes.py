from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalog.snapshot import current_catalogue
from configurator.checkout.code_lists import LIMITS, Line, decode, read_request
from configurator.intake.commands import needing_the_database
from configurator.intake.exports import csv_text
from configurator.intake.limits import TableError, quoted, shortened
from configurator.intake.tables import read_path

HEADER = ("code", "sets")


class Command(BaseCommand):
    help = (
        "Read a customer's request from a sheet, a list or an email, and print its codes and sets as CSV. "
        "What was converted, assumed or skipped goes to standard error. An unclear line refuses the whole file."
    )

    requires_system_checks = []  # they would import every view, which takes longer than the reading

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            with needing_the_database():
                catalogue = current_catalogue()
                reading = read_request(catalogue, data=read_path(file, LIMITS))
        except TableError as error:
            raise CommandError(f"The request was not read.\n{error}") from error
        lines = decode(reading.entries, catalogue)
        if problems := [_problem(line) for line in lines if line.problem]:
            raise CommandError(f"The request was not read.\n{TableError(problems)}")
        rows = ((line.listing.reference, line.sets) for line in lines if line.listing)
        self.stdout.write(csv_text(HEADER, rows, line_end="\n"))
        skipped = (f"Skipped: {shortened(text)}" for text in reading.skipped)
        for remark in (*_remarks(lines), *reading.remarks, *skipped):
            self.stderr.write(remark, style_func=str)


def _problem(line: Line) -> str:
    choices = " or ".join(f"“{each}”" for each in line.suggestions)
    advice = f" Did you mean {choices}?" if choices else ""
    return f"{quoted(line.entry.source or str(line.entry))}: {line.problem}{advice}"


def _remarks(lines: list[Line]) -> Iterator[str]:
    for line in lines:
        written = "no quantity is given, so one set is assumed" if line.is_assumed else line.entry.quantity
        yield f"{line.entry.code}: {written} (sets: {line.sets}, pieces: {line.pieces})"
