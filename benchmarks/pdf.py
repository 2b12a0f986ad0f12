"""Issuing a quotation (pricing, calculation report, PDF and storage) against WeasyPrint alone on the same HTML."""

from collections.abc import Iterator
from functools import partial
from unittest.mock import patch

from benchmarks.measuring import Measurement, medians_ms, request
from configurator.families import FAMILIES
from configurator.families.inputs import nest
from configurator.reports import pdf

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
    issue = partial(request, "/api/v1/quotes", quotation)
    with patch.object(pdf, "html_to_pdf", wraps=pdf.html_to_pdf) as spy:
        issue()
    alone = partial(pdf.html_to_pdf, *spy.call_args.args, **spy.call_args.kwargs)
    issue_ms, alone_ms = medians_ms(issue, alone, repeats=5)
    yield Measurement(f"One-line quotation with its PDF, {kind}", issue_ms, "ms", TARGET_MS)
    yield Measurement(
        f"  against WeasyPrint alone ({alone_ms:.0f} ms)", issue_ms / alone_ms, "×", TARGET_RATIO
    )
