"""The shipped CSV files, for the few readers that cannot ask the database."""

import csv
from functools import cache
from pathlib import Path

DATA_DIR = Path(__file__).parent / "data"


@cache
def shipped_cells(kind: str, file_name: str) -> dict[str, dict[str, str]]:
    """The rows of a table that has codes, as text, by code."""
    with (DATA_DIR / kind / file_name).open(encoding="utf-8-sig", newline="") as file:
        return {row["code"]: row for row in csv.DictReader(file) if "code" in row}
