"""Twenty clients at once against the real server, on loopback. They share the machine with it."""

import json
import os
import random
import re
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.measuring import Measurement
from benchmarks.pdf import ONE_LINE
from benchmarks.selection import cases
from configurator.families import FAMILIES
from configurator.families.inputs import nest
from configurator.parts import links
from configurator.sales.offer import MOST_SIZED_LINES

CLIENTS, SECONDS = 20, 30
PDF_EVERY = 50  # requests
TARGET_MB = 200


class Call(NamedTuple):
    path: str
    body: Any = None


QUOTATION = Call("/api/v1/quotes", ONE_LINE)
LARGEST_QUOTATION = Call(QUOTATION.path, {**ONE_LINE, "lines": [*ONE_LINE["lines"]] * MOST_SIZED_LINES})


def _sizing_calls() -> list[Call]:
    return [
        call
        for kind, family in FAMILIES.items()
        for values in cases(family)
        for call in (
            Call("/api/v1/select", {"kind": kind, **nest(values)}),
            Call(links.page_url("results", family.application(values))),
        )
    ]


def _succeeds(port: int, call: Call) -> bool:
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        headers = {"HX-Request": "true", "Accept-Encoding": "gzip"}
        connection.request(
            "POST" if call.body else "GET", call.path, call.body and json.dumps(call.body), headers
        )
        response = connection.getresponse()
        response.read()
        return response.status in (200, 201)
    except (OSError, HTTPException):
        return False
    finally:
        connection.close()


def _client(port: int, calls: list[Call], ends_at: float, seed: int) -> list[tuple[Call, bool, float]]:
    chance, log = random.Random(seed), []
    while (start := time.perf_counter()) < ends_at:
        call = chance.choice(calls) if chance.randrange(PDF_EVERY) else QUOTATION
        log.append((call, _succeeds(port, call), 1000 * (time.perf_counter() - start)))
    return log


@contextmanager
def _server() -> Iterator[tuple[int, int]]:
    """Its port and its process id."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [sys.executable, str(Path(__file__).parent.parent / "manage.py"), "serve"]
    process = subprocess.Popen(command, env={**os.environ, "PORT": str(port)}, stdout=subprocess.DEVNULL)
    try:
        while not _succeeds(port, Call("/healthz")):
            if process.poll() is not None:
                raise RuntimeError("The server did not start.")
            time.sleep(0.2)
        yield port, process.pid
    finally:
        process.terminate()
        process.wait()


def _peak_worker_mb(server_pid: int) -> float | None:
    """Linux only."""
    peaks_kb: list[int] = []
    for path in Path("/proc").glob("[0-9]*/status"):
        try:
            status = path.read_text()
        except OSError:
            continue
        if f"PPid:\t{server_pid}\n" in status:
            peaks_kb += map(int, re.findall(r"VmHWM:\s*(\d+)", status))
    return max(peaks_kb) * 1024 / 1e6 if peaks_kb else None


def run() -> Iterator[Measurement]:
    calls = _sizing_calls()
    with _server() as (port, pid), ThreadPoolExecutor(CLIENTS) as pool:
        # A typed unit, a DXF and a workbook each load a library, which counts towards the memory.
        loaders = ["/size/telescopic/load/?stroke_mm=28in&payload_kg=1", "/part/envelope.dxf?code=DSS43-0690"]
        loaders.append("/part/inspection-sheet.xlsx?code=TR6+310")
        errors = list(pool.map(partial(_succeeds, port), [*map(Call, loaders), QUOTATION] * 6)).count(False)
        start = time.perf_counter()
        errors += not _succeeds(port, LARGEST_QUOTATION)
        yield Measurement(
            f"The largest quotation, with {MOST_SIZED_LINES} calculation reports",
            time.perf_counter() - start,
            "s",
        )
        start = time.perf_counter()
        log = [
            entry
            for own in pool.map(partial(_client, port, calls, start + SECONDS), range(CLIENTS))
            for entry in own
        ]
        elapsed_s, peak_mb = time.perf_counter() - start, _peak_worker_mb(pid)
    pdfs = sum(call is QUOTATION for call, _is_ok, _ms in log)
    yield Measurement(
        f"{CLIENTS} clients for {SECONDS} s: {len(log):,} requests, {pdfs} of them PDFs",
        len(log) / elapsed_s,
        "/s",
    )
    yield Measurement(
        "  a sizing request, queueing included",
        statistics.median(ms for call, _is_ok, ms in log if call is not QUOTATION),
        "ms",
    )
    yield Measurement("  errors", errors + sum(not is_ok for _call, is_ok, _ms in log), "", 0)
    if peak_mb:
        yield Measurement("  peak memory of a worker", peak_mb, "MB", TARGET_MB)
