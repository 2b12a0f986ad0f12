"""`import_prices` on 50,000 rows, and its refusals, each in a process of its own so that its memory can be read."""

import io
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from benchmarks.measuring import Measurement
from catalog.snapshot import current_catalogue
from configurator.intake.exports import xlsx_bytes
from configurator.intake.limits import MEGABYTE, STANDARD_LIMITS
from configurator.prices.entries import entries_of

ROWS = 50_000
TARGET_S, WORKBOOK_TARGET_S, TARGET_MB = 10, 4, 300
MANAGE = (sys.executable, str(Path(__file__).parent.parent / "manage.py"))
HEADER = ("Codice", "Prezzo", "Quantità minima", "Consegna")
# A child inherits its parent's peak, so a small process starts the command and reports on it.
WATCHER = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, used.ru_utime + used.ru_stime, used.ru_maxrss / (1024 if sys.platform == "darwin" else 1))
"""
Row = tuple[str, float, int, int]


def _rows(markup: float, size: int = ROWS) -> list[Row]:
    """Every entry of the catalogue, with as many quantity breaks as it takes."""
    codes = entries_of(current_catalogue()).kinds
    rows = (
        (code, round(markup * (900 + index / 7 - least), 2), least, 10)
        for least in count(1)
        for index, code in enumerate(codes)
    )
    return list(islice(rows, size))


def _italian_csv(rows: list[Row]) -> bytes:
    swapped = str.maketrans(",.", ".,")
    lines = (
        f"{code};€ {f'{price:,.2f}'.translate(swapped)};{least};{days}" for code, price, least, days in rows
    )
    return "\r\n".join(["Listino prezzi", ";".join(HEADER), *lines]).encode("cp1252")


def _overblown_workbook() -> bytes:
    output = io.BytesIO(xlsx_bytes(HEADER, []))
    with zipfile.ZipFile(output, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * STANDARD_LIMITS.unpacked_mb * MEGABYTE)
    return output.getvalue()


def _import(data: bytes, data_dir: str, expected_status: int) -> tuple[float, float, float]:
    """Seconds by the clock and on the processor, Python's start included, and peak megabytes."""
    path = Path(data_dir, "prices")
    path.write_bytes(data)
    start = time.perf_counter()
    status, processor_s, peak_kb = _run(
        data_dir, sys.executable, "-c", WATCHER, *MANAGE, "import_prices", str(path)
    ).split()
    if int(status) != expected_status:
        raise RuntimeError(f"import_prices exited with {status}")
    return time.perf_counter() - start, float(processor_s), float(peak_kb) / 1024


def _run(data_dir: str, *command: str) -> str:
    environment = {**os.environ, "SLIDEWAY_DATA_DIR": data_dir}
    return subprocess.run(command, env=environment, check=True, capture_output=True, text=True).stdout


def run() -> Iterator[Measurement]:
    """On a database of its own, as real prices would change what the other benchmarks measure."""
    foreign = [(f"SKU-{index}", 9.5, 1, 10) for index in range(ROWS - 1)]
    imports = {
        "CSV, all new": _italian_csv(_rows(1)),
        "XLSX, all changed": xlsx_bytes(HEADER, _rows(1.05)),
        "CSV, unknown codes": _italian_csv([*_rows(1, size=1), *foreign]),
    }
    too_many = _rows(1, STANDARD_LIMITS.rows + 1000)
    refusals = {
        "a file over 10 MB": b"x" * (STANDARD_LIMITS.file_mb * MEGABYTE + 1),
        "a CSV over 100,000 rows": _italian_csv(too_many),
        "an XLSX over 100,000 rows": xlsx_bytes(HEADER[:1], [row[:1] for row in too_many]),
        "an XLSX that unpacks beyond 60 MB": _overblown_workbook(),
    }
    with tempfile.TemporaryDirectory(prefix="slideway-benchmark-") as data_dir:
        _run(data_dir, *MANAGE, "migrate")
        _run(data_dir, *MANAGE, "load_catalogue")
        for name, data in imports.items():
            seconds, processor_s, peak_mb = _import(data, data_dir, expected_status=0)
            target_s = WORKBOOK_TARGET_S if name.startswith("XLSX") else TARGET_S
            yield Measurement(f"Import of {ROWS:,} prices ({name})", seconds, "s", target_s)
            yield Measurement("  its processor time", processor_s, "s")
            yield Measurement("  its peak memory", peak_mb, "MB", TARGET_MB)
        for name, data in refusals.items():
            yield Measurement(f"Refusal of {name}", _import(data, data_dir, expected_status=1)[0], "s")
