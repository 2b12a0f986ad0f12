"""Telling the text files that ERPs name .xls from each other, and from CSV."""

import re

HEAD_BYTES = 8192
_BEFORE_TEXT = b"\xef\xbb\xbf\xff\xfe \t\r\n"  # byte-order marks and blanks
_KINDS = {
    "MHTML": rb"MIME-Version:.*X-Document-Type: Work",
    "HTML": rb"(?=<).*<(?:!doctype html|html|table)[\s>]|<(?:meta|head|body|style)[\s>]",
    "FODS": rb"(?=<).*application/vnd\.oasis\.opendocument\.spreadsheet",
    "XML": rb"<\?xml",
}
_EXCEL_XML = re.compile(rb"(?=<).*<(?:\w{1,9}:)?Workbook\s", re.DOTALL)


def markup_of(data: bytes) -> str:
    r"""Empty for any other file.

    >>> [markup_of(data) for data in (b"\n<TABLE>", "<html>".encode("utf-16"), b"<?xml?><a/>", b"<code>;<price>")]
    ['HTML', 'HTML', 'XML', '']
    """
    head = data[:HEAD_BYTES].replace(b"\0", b"").lstrip(_BEFORE_TEXT)
    if _EXCEL_XML.match(head):
        return "SpreadsheetML"
    return next(
        (kind for kind, start in _KINDS.items() if re.match(start, head, re.DOTALL | re.IGNORECASE)), ""
    )
