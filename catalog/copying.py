"""A series under another name, as the template for one of the seller's."""

import re

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from catalog.codes.patterns import SEPARATORS, pattern_of
from catalog.models import Series
from catalog.problems import Problem, SeriesError
from catalog.rows import ALIGNING_LETTER, Row
from catalog.sheets import NAME, SERIES, Sheets, checked_rows, family_of, sheet_models

MOST_NAME_LENGTH = 24  # it becomes part of every code
PLAIN_SUMMARIES = {
    "telescopic": gettext_noop("Telescopic rail"),
    "axis": gettext_noop("Screw-driven axis"),
    "stage": gettext_noop("Precision slide"),
    "curved": gettext_noop("Curved guide"),
}


def copied(sheets: Sheets, name: str, maker: str = "") -> Sheets:
    """With the same figures, and codes that start with the new name. Raises `SeriesError` for a bad name."""
    old = sheets[SERIES][0]
    name, maker = " ".join(name.split()), " ".join(maker.split()) or old["maker"]
    if not NAME.fullmatch(name) or len(name) > MOST_NAME_LENGTH:
        message = _("A name has up to %(count)d letters without accents, digits, spaces and _ . / + -.")
        raise SeriesError([Problem(message % {"count": MOST_NAME_LENGTH})])
    letters, rules = re.sub(r"[^A-Z0-9]", "", name.upper()), family_of(old["kind"]).rules
    new_codes = _new_codes(sheets, letters)
    copy: Sheets = {SERIES: [_series_row(old, name, maker, letters)]}
    for sheet, model in sheet_models(old["kind"]).items():
        if model is Series:
            continue
        copy[sheet] = [
            {column: new_codes.get(cell, cell) for column, cell in row.items()} for row in sheets[sheet]
        ]
        for row, was in zip(copy[sheet], sheets[sheet], strict=True):
            row |= {
                column: f"{letters}-{was[column]}" for column in rules.pieces.get(model, ()) if was[column]
            }
            if "series" in row:
                row["series"] = name
            if row.get("carries"):
                row["designation"] = row["designation"].replace(old["code"], name)
            if maker != old["maker"]:
                row |= dict.fromkeys(("source", *rules.trade_names.get(model, ())), "")
    checked_rows(copy)
    return copy


def _series_row(old: Row, name: str, maker: str, letters: str) -> Row:
    pattern = old["code_pattern"]
    row = {**old, "code": name, "maker": maker, "line": Series(code=name, maker_id=maker).letters}
    row["code_pattern"] = _joined(letters, pattern.removeprefix(pattern_of(pattern).letters))
    if maker != old["maker"]:
        row["catalogue"] = name if name.startswith(maker) else f"{maker} {name}"
    if re.search(r"[A-Z]{2}", old["summary"]):  # it speaks of other series
        row["summary"] = PLAIN_SUMMARIES[old["kind"]]
    return row


def _new_codes(sheets: Sheets, letters: str) -> dict[object, str]:
    """By the old code of each size and row, which starts with the series' name or with its pattern's letters."""
    old = sheets[SERIES][0]
    old_letters = pattern_of(old["code_pattern"]).letters
    starts = sorted((old["code"], old_letters, ""), key=len, reverse=True)
    found: dict[object, str] = {}
    for sheet, model in sheet_models(old["kind"]).items():
        if model is not Series and model._meta.pk.name == "code":
            for code in (row["code"] for row in sheets[sheet]):
                start = (
                    old_letters if old["method"] != "screw_axis" else next(filter(code.startswith, starts))
                )
                found[code] = _joined(letters, code.removeprefix(start))
                found.setdefault(code + ALIGNING_LETTER, found[code] + ALIGNING_LETTER)
    return found


def _joined(letters: str, rest: str) -> str:
    """A hyphen keeps a name that ends in a digit apart from the size."""
    return f"{letters}-{rest}" if letters[-1].isdigit() and rest[:1] not in SEPARATORS else letters + rest
