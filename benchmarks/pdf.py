"""Issuing a quotation (pricing, calculation report, PDF and storage) against WeasyPrint alone on the same HTML."""

import time
from collections.abc import Iterator
from statistics import median
from typing import Any
from unittest.mock import patch

from benchmarks.measuring import Measurement, request
from configurator.families import FAMILIES
from configurator.families.inputs import nest
from configurator.reports import pdf

REPEATS = 7
TARGET_MS = 1500
TARGET_RATIO = 1.3
ONE_LINE = {
    "customer": {"name": "Benchmark", "email": "benchmark@example.com"},
    "lines": [{"code": "DSS43-0690", "quantity": 1, "application": {"stroke_mm": 700, "payload_kg": 120}}],
}


def run() -> Iterator[Measurement]:
    for kind, family in FAMILIES.items():
        application = {"kind": kind, **nest(family.examples[0].values)}
        best = request("/api/v1/select", application).json()["matches"][0]
        line = {"code": best["code"], "options": best["options"], "quantity": 1, "application": application}
        yield from _measure(kind, {**ONE_LINE, "lines": [line]})


def _measure(kind: str, quotation: object) -> Iterator[Measurement]:
    """WeasyPrint is timed inside each request, so that both times meet the same spell of the machine."""
    write, whole_s, alone_s = pdf.html_to_pdf, [], []

    def timed(*arguments: Any, **options: Any) -> bytes:
        start = time.perf_counter()
        written = write(*arguments, **options)
        alone_s.append(time.perf_counter() - start)
        return written

    with patch.object(pdf, "html_to_pdf", timed):
        for _ in range(1 + REPEATS):
            start = time.perf_counter()
            request("/api/v1/quotes", quotation)
            whole_s.append(time.perf_counter() - start)
    ratio = median(whole / alone for whole, alone in zip(whole_s[1:], alone_s[1:], strict=True))
    yield Measurement(f"One-line quotation with its PDF, {kind}", 1000 * median(whole_s[1:]), "ms", TARGET_MS)
    yield Measurement("  against WeasyPrint alone", ratio, "×", TARGET_RATIO)
