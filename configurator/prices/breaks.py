"""Quantity breaks as they are written, in a cell or in a header."""

import re
from typing import NamedTuple

from configurator.intake.packs import Pack, read_pack

HIGHEST_BREAK = 1_000_000
_COUNT = r"\d{1,3}(?:[.,' ]000)+(?!\d)|\d{1,7}"
_UNIT = r"(?: ?(?:pieces?|pcs?|pz|pezz[oi]|pecas?|un|und|unid|unidades?|units?|off|pairs?|coppi[ae]|pares|par|sets?)\b\.?)"
BREAK = re.compile(
    r"(?:(?P<from>>=|≥|=>|\bfrom|\bda|\bdai|\ba partire da|\ba partir de|\bdesde|\bde|\bmin(?:imum|imo)?\.?)"
    r"|(?P<over>>|\bover|\babove|\bmore than|\boltre(?: i)?|\bpiu di|\bmais de|\bacima de)"
    r"|(?P<to><=|≤|\bup to|\bfino a|\bate|\bmax\.?)|(?P<under><|\bunder|\bbelow|\bless than|\bmeno di|\bmenos de))?"
    rf" ?(?<![\d.,])(?P<count>{_COUNT})(?P<unit>{_UNIT})?"
    rf"(?:(?: ?(?:[-–—÷~/]|\.\.+|to|a|ate) ?|(?<!\d{3}) (?=[1-9]\d?\b))(?P<last>{_COUNT})"
    r"| ?(?P<more>\+|and (?:more|over|above|up)|or more|e oltre|o piu|in su|ou mais|e acima))?"
    rf"(?P<last_unit>{_UNIT})?"
)


class BreakText(NamedTuple):
    first: int
    last: int | None = None
    unit: Pack | None = None
    is_bare: bool = False  # a number with no word or sign that makes it a break
    is_over: bool = False  # "over 50" starts at 51, but at 50 after "10–49"


def break_in(match: re.Match[str]) -> BreakText:
    """
    >>> [break_in(BREAK.fullmatch(text)).first for text in ("10-49", "50+", "da 10 a 49 pz", "> 50", "fino a 9")]
    [10, 50, 10, 51, 1]
    """
    count, last = (int(re.sub(r"\D", "", match[name] or "0")) for name in ("count", "last"))
    unit = read_pack(written) if (written := match["unit"] or match["last_unit"]) else None
    if match["to"] or match["under"]:
        return BreakText(1, count - bool(match["under"]), unit)
    is_bare = not (match["from"] or match["over"] or match["more"] or last)
    return BreakText(max(1, count + bool(match["over"])), last or None, unit, is_bare, bool(match["over"]))
