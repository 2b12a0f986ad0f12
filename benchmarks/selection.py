"""A whole `POST /select` for each family's opening values and worked examples."""

from collections.abc import Iterator
from functools import partial

from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.measuring import Measurement, median_ms, request
from configurator.families import FAMILIES
from configurator.families.inputs import nest

TARGET_MS = 15


def run() -> Iterator[Measurement]:
    for kind, family in FAMILIES.items():
        cases = {"opening values": family.start} | {
            str(example.title): example.values for example in family.examples
        }
        for title, values in cases.items():
            search = partial(request, "/api/v1/select", {"kind": kind, **nest(values)})
            yield Measurement(f"Selection, {kind}: {title}", median_ms(search), "ms", TARGET_MS)
        with CaptureQueriesContext(connection) as queries:
            evaluated = search().json()["evaluated"]
        yield Measurement(f"Selection, {kind}: queries for {evaluated:,} parts", len(queries), "")
