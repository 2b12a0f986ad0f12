"""Reads a request as the page does."""

from catalog.snapshot import current_catalogue
from configurator.checkout.code_lists import decode, read_request

DSS, ASN, LRS = "DSS43-0690", "ASN35-0770", "LRS71-0400"
ASKED = "asked"  # in place of the sets, for a line that the user has to settle


def lines_of(request, catalogue=None):
    """Also holds that the text which the page keeps reads back as the same lines."""
    catalogue = catalogue or current_catalogue()
    given = {"data": request} if isinstance(request, bytes) else {"text": request}
    lines = decode(read_request(catalogue, **given).entries, catalogue)
    kept = "\n".join(str(line.entry) for line in lines)
    again = decode(read_request(catalogue, kept).entries, catalogue)
    assert [(*_summary(line), line.reference) for line in again] == [
        (*_summary(line), line.reference) for line in lines
    ], kept
    return lines


def _summary(line):
    return line.listing.part.code if line.listing else line.entry.code, ASKED if line.problem else line.sets


def read(request, catalogue=None):
    return [_summary(line) for line in lines_of(request, catalogue)]


def misread(cases, catalogue):
    """Every case that does not read as expected. One test takes many, as each test costs a transaction."""
    found = {request: read(request, catalogue) for request in cases}
    return {request: lines for request, lines in found.items() if lines != cases[request]}
