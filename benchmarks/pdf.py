"""Issuing a quotation: pricing, calculation report, PDF and storage."""

from collections.abc import Iterator

from benchmarks.measuring import Measurement, median_ms, request

TARGET_MS = 1500
ONE_LINE = {
    "customer": {"name": "Benchmark", "email": "benchmark@example.com"},
    "lines": [{"code": "DSS43-0690", "quantity": 1, "application": {"stroke_mm": 700, "payload_kg": 120}}],
}


def run() -> Iterator[Measurement]:
    issue_ms = median_ms(lambda: request("/api/v1/quotes", ONE_LINE), repeats=9)
    yield Measurement("One-line quotation with its PDF", issue_ms, "ms", TARGET_MS)
