"""The text and the attached tables of a saved email."""

import email
import email.policy
import re
from email.message import MIMEPart
from html.parser import HTMLParser
from typing import NamedTuple, cast

from django.utils.translation import gettext as _

from configurator.checkout.reading.entries import too_much_text
from configurator.intake.limits import TableError

MOST_PARTS, MOST_TAGS = 50, 50_000
LONGEST_HEADER = 5000  # the standard library is slow to parse a longer one
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_HEADERS = re.compile(rb"(?:\xef\xbb\xbf)?(?:From .*\n)?(?:[\w-]+:.*\n(?:[ \t].*\n)*)+\r?\n")
_MAIL_HEADER = re.compile(
    rb"^(?:MIME-Version|Content-Type|Message-ID|Received):", re.IGNORECASE | re.MULTILINE
)


class Mail(NamedTuple):
    text: str
    tables: dict[str, bytes]  # by file name
    unread: list[str]  # the names of the other attachments


def is_mail(data: bytes) -> bool:
    """Without these headers its body cannot be encoded, and it reads as plain text."""
    headers = _HEADERS.match(data)
    return bool(headers and _MAIL_HEADER.search(headers[0]))


def read_mail(data: bytes) -> Mail:
    damaged = TableError(_("The email cannot be read. Paste its text instead."))
    headers = re.findall(rb"(?im)^(?:Content-[\w-]+|Subject):.*(?:\n[ \t].*)*", data)
    if len(headers) > 4 * MOST_PARTS or sum(map(len, headers)) > 4 * LONGEST_HEADER:
        raise damaged
    if data.count(b"\n--") > 10 * MOST_PARTS:
        raise damaged
    try:
        message = email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf"), policy=email.policy.default)
        body = message.get_body(("plain", "html"))
        html = message.get_body(("html",))
        if html is not None and re.search(r"(?i)<t[dh]\b", _text(html)):
            body = html  # the plain copy of a table has lost its columns
        text = "" if body is None else _text(body)
        mail = Mail(
            f"Subject: {message['Subject'] or ''}\n\n{html_text(text) if body is html else text}", {}, []
        )
        for part in message.walk():
            name = part.get_filename() or ""
            if name.lower().endswith(TABLE_ENDINGS) and part is not body and not part.is_multipart():
                mail.tables[name] = cast(bytes, part.get_payload(decode=True))
            elif name:
                mail.unread.append(name)
    except TableError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, AssertionError, RecursionError) as error:
        raise damaged from error  # the standard library raises all of these for a damaged mail
    return mail


def _text(part: MIMEPart) -> str:
    data = cast(bytes, part.get_payload(decode=True))
    try:
        return data.decode(part.get_content_charset() or "utf-8")
    except (UnicodeError, LookupError):
        return data.decode("cp1252", "replace")


class _HtmlText(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._is_hidden = self._is_in_cell = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._is_hidden = tag in ("style", "script", "title")
        if tag in ("tr", "table", "li"):
            self._is_in_cell = False
        if tag in ("td", "th"):
            self._is_in_cell = True
            self.parts.append("\t")
        elif tag in ("tr", "li", "br", "p", "div"):
            self.parts.append(" " if self._is_in_cell else "\n")

    def handle_endtag(self, tag: str) -> None:
        self._is_hidden = False
        if tag in ("td", "th", "table"):
            self._is_in_cell = False
        if tag == "table":
            self.parts.append("\n")

    def handle_data(self, data: str) -> None:
        if not self._is_hidden:
            self.parts.append(re.sub(r"\s+", " ", data))


def html_text(html: str) -> str:
    """
    >>> html_text("<p>Hello</p><table><tr><td><p>GR9 300</p></td><td>2</td></tr></table>").split("\\n")[1:3]
    ['Hello', 'GR9 300\\t2']
    """
    if html.count("<") > MOST_TAGS:
        raise too_much_text()
    parser = _HtmlText()
    parser.feed(html)
    lines = "".join(parser.parts).split("\n")
    return "\n".join(
        "\t".join(cell.strip() for cell in line.lstrip(" ").removeprefix("\t").split("\t")) for line in lines
    )
