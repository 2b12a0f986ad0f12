"""What the commands for own series and motors share."""

from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from django.core.management.base import BaseCommand, CommandError, OutputWrapper

from catalog.problems import Problem, SeriesError
from catalog.snapshot import current_catalogue
from configurator.intake.commands import needing_the_database
from configurator.intake.limits import TableError
from configurator.own_series.changes import Change
from configurator.own_series.reading import WorkbookFile


class ImportCommand(BaseCommand):
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="read and report, but change nothing")


@contextmanager
def refusing() -> Iterator[None]:
    """Turns a refusal into the command's error."""
    with needing_the_database():
        current_catalogue()
    try:
        yield
    except TableError as error:
        raise CommandError(f"Nothing was changed.\n{error}") from error
    except SeriesError as error:
        raise CommandError(
            "\n".join(["Nothing was changed.", *(each.message for each in error.problems)])
        ) from error


def write_workbook(file: Path, content: bytes, out: OutputWrapper) -> None:
    """A file that is there already is renamed, as it may hold hours of typing."""
    if file.suffix.lower() != ".xlsx":
        raise CommandError(f"Nothing was changed.\n{file}: the name must end in .xlsx.")
    try:
        if file.is_file() and file.stat().st_size:
            out.write(f"The earlier file is now {file.rename(_spare_path(file))}.")
        file.write_bytes(content)
    except OSError as error:
        raise CommandError(f"Nothing was changed.\n{file}: {error.strerror}.") from error


def _spare_path(file: Path) -> Path:
    return next(
        path for number in count(1) if not (path := file.with_stem(f"{file.stem}.old{number}")).exists()
    )


def changes_and_doubts(
    file: WorkbookFile, changes: Sequence[Change], doubts: Sequence[Problem]
) -> Iterator[str]:
    for change in changes:
        line = f"  {change.what}: {change.sheet} {change.name}".rstrip()
        yield f"{line}, {change.column}: {change.old_text} -> {change.new_text}" if change.column else line
    yield f"Doubts: {len(doubts)}"
    yield from (f"  {file.describe(doubt)}" for doubt in doubts)
