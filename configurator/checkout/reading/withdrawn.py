"""A request may name a part only to say that it is not wanted."""

import re

from configurator.checkout.reading.entries import MISSING, OR, Entry

WITHDRAWN = re.compile(
    r"\b(?:cancel(?:l?ed)?|annulla(?:t[oaie]|re)|cancellat[oaie]|(?:cancel|anul)a(?:d[oa]s?|r)|no longer"
    r"|(?:not|don['’]t) (?:need(?:ed)?|required?|quote|want(?:ed)?)"
    r"|non (?:ci |mi )?(?:serv(?:e|ono)|quotare|offrire)|n[aã]o (?:precis(?:o|amos)|cotar))\b",
    re.IGNORECASE,
)
_FILLERS = r"(?: (?:need|needed|want|required?|the|pi[uù]|mais|il|la|le|os?|as?|d[eoa]))*"
_BEFORE_A_CODE = re.compile(rf"{_FILLERS}\W+(?:\d+ (?:\w+ ){{0,2}})?[A-Z/]{{1,5}}\d", re.IGNORECASE)
_NO_OBJECT = re.compile(rf"{_FILLERS} ?(?:$|[^\w ])", re.IGNORECASE)
_NO_SUBJECT = re.compile(
    r"(?:^|[^\w ]|\d\w*(?: (?:pcs|pairs|sets|pz|coppie|peças|pares))?|\b(?:is|are|was|been|è|foi)) ?$",
    re.IGNORECASE,
)


def doubted_if_withdrawn(entry: Entry) -> Entry:
    """The words go into the quantity, so that the question stays in the text which the page keeps.

    >>> doubted_if_withdrawn(Entry("GR9 300", "4", source="4 x GR9 300 (cancelled)")).quantity
    '4 / cancelled?'
    """
    match = next(filter(_is_of_the_part, WITHDRAWN.finditer(entry.source)), None)
    if not match or WITHDRAWN.search(entry.quantity):
        return entry
    return entry._replace(quantity=(entry.quantity.removesuffix(MISSING) or "1") + OR + match[0] + MISSING)


def _is_of_the_part(match: re.Match[str]) -> bool:
    """Not so “certificate not required” or “replaces cancelled order”."""
    before, after = match.string[: match.start()], match.string[match.end() :]
    return bool(_BEFORE_A_CODE.match(after) or (_NO_OBJECT.match(after) and _NO_SUBJECT.search(before)))
