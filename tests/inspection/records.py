"""Measurement files, drafts and certificates for tests."""

import datetime
import html
import math
import re

from configurator.inspection import certificates
from configurator.inspection.models import Draft
from configurator.inspection.plan import Plan
from tests.sales.helpers import html_for_pdf

# The sample certificate of Rollon Precision System, p. PS-31: a TT 155 with a 16 × 5 screw and 710 mm of
# stroke, measured every 20 mm. Its traces are lost, so these are made up to reach its four maxima.
TT155 = "T1516055P11201A"
SAMPLE_MAXIMA_UM = (9, -14, 19, 14)
HEADER = ("Position (mm)", "G1 (µm)", "G2 (µm)", "G3 (µm)", "G4 (µm)")


def sample_run():
    return [
        [
            at_mm,
            *(
                round(most * math.sin(math.pi * at_mm / (200 * n)), 1)
                for n, most in enumerate(SAMPLE_MAXIMA_UM, 1)
            ),
        ]
        for at_mm in range(0, 701, 20)
    ]


def csv_file(*rows, separator=","):
    return "\n".join(separator.join(map(str, row)) for row in rows).encode()


def make_draft(order=None, stroke_um=1500, **details):
    """Of a Light Rail, which may be 4 mm off its stroke."""
    details = {"serial_number": "0407", "temperature_c": 20, "inspector": "Test Inspector", **details}
    return Draft.objects.create(
        part="LRS71-0400",
        code="LRS71-0400",
        order=order,
        inspected_on=datetime.date(2007, 10, 19),
        values={"stroke": [[stroke_um, None]]},
        **details,
    )


def make_certificate(order=None, **options):
    draft = Draft.objects.get(id=make_draft(order, **options).id)
    seen = certificates.fingerprint(draft, Plan.of(draft.part).inspect(draft.readings))
    with html_for_pdf():
        return certificates.issue(draft.id, seen, "Test Engineer")


def text_of(page):
    """Of HTML, or of the response that holds it."""
    page = re.sub(r"<svg.*?</svg>", " ", getattr(page, "text", page), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())
