"""Issuing a quotation (pricing, calculation report, PDF and storage) against WeasyPrint alone on the same HTML."""

from collections.abc import Iterator
from functools import partial
from unittest.mock import patch

from benchmarks.measuring import Measurement, medians_ms, request
from configurator.reports import pdf

TARGET_MS = 1500
TARGET_RATIO = 1.3
ONE_LINE = {
    "customer": {"name": "Benchmark", "email": "benchmark@example.com"},
    "lines": [{"code": "DSS43-0690", "quantity": 1, "application": {"stroke_mm": 700, "payload_kg": 120}}],
}


def run() -> Iterator[Measurement]:
    issue = partial(request, "/api/v1/quotes", ONE_LINE)
    with patch.object(pdf, "html_to_pdf", wraps=pdf.html_to_pdf) as spy:
        issue()
    alone = partial(pdf.html_to_pdf, *spy.call_args.args, pdf_variant=spy.call_args.kwargs["pdf_variant"])
    issue_ms, alone_ms = medians_ms(issue, alone, repeats=7)
    yield Measurement("One-line quotation with its PDF", issue_ms, "ms", TARGET_MS)
    yield Measurement(
        f"  against WeasyPrint alone ({alone_ms:.0f} ms)", issue_ms / alone_ms, "×", TARGET_RATIO
    )
