"""What a manager should look at before applying a series. A doubt refuses nothing."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.own_series import Sheets, sheet_models
from catalog.problems import Problem
from configurator.own_series.changes import Change, row_name, value_text
from configurator.own_series.columns import RULES, family_columns
from configurator.own_series.figures import is_rating, odd_figures, odd_ratios
from configurator.own_series.trends import Outlier, Row

TENFOLD = 5.0  # from this factor on, a figure is called about ten times another
MOST_NAMES = 4
SIZING_SHEETS = ("sizes", "rails", "rows", "screws", "cages")
NEEDED_BY_A_SEARCH = {"rails": "c0_radial_n", "screws": "static_n", "speeds": "speed_m_s"}
# The columns that name a size or a body of any series.
LINKS = (("sizes", "blocks"), ("sizes", "partner"), ("sizes", "needle_rails"), ("accessories", "carries"))


def doubts(sheets: Sheets, other_makes: Sequence[Sheets], changes: Iterable[Change]) -> list[Problem]:
    """`other_makes` holds the family's series of other makers."""
    by_cell: dict[tuple[str, int | None, str], Problem] = {}
    for doubt in (*mistyped(sheets), *_steep(changes)):
        by_cell.setdefault((doubt.sheet, doubt.index, doubt.column), doubt)
    return [
        *_unedited(sheets, other_makes),
        *by_cell.values(),
        *_borrowed(sheets, other_makes),
        *_unrated(sheets),
    ]


def mistyped(sheets: Sheets) -> Iterator[Problem]:
    series = sheets["series"][0]
    kind = str(series["kind"])
    for sheet, columns in family_columns(kind).items():
        rows, found = sheets[sheet], set()
        for outlier in odd_figures(kind, sheet, rows, [name for name in columns if columns[name].is_numeric]):
            found.add((outlier.row, outlier.column))
            yield Problem(_off_trend(sheet, rows, outlier), sheet, outlier.row, outlier.column)
        for index, ratio in odd_ratios(kind, str(series["method"]), sheet, rows):
            if not found & {(index, ratio.column), (index, ratio.base)}:
                words = {
                    "name": row_name(sheet, rows[index]),
                    "value": value_text(rows[index][ratio.column]),
                    "column": ratio.base,
                    "other": value_text(rows[index][ratio.base]),
                }
                message = _(
                    "%(name)s has %(value)s, which is far out of line with its %(column)s of %(other)s."
                )
                yield Problem(message % words, sheet, index, ratio.column)


def _off_trend(sheet: str, rows: Sequence[Row], outlier: Outlier) -> str:
    if TENFOLD <= outlier.factor < 4 * TENFOLD:
        message = _("%(name)s has %(value)s, about ten times what its neighbours suggest (%(others)s).")
    elif TENFOLD <= 1 / outlier.factor < 4 * TENFOLD:
        message = _("%(name)s has %(value)s, about a tenth of what its neighbours suggest (%(others)s).")
    else:
        message = _("%(name)s has %(value)s, which breaks the trend of its neighbours (%(others)s).")
    return message % {
        "name": row_name(sheet, rows[outlier.row]),
        "value": value_text(rows[outlier.row][outlier.column]),
        "others": "; ".join(value_text(rows[index][outlier.column]) for index in outlier.neighbours),
    }


def _steep(changes: Iterable[Change]) -> Iterator[Problem]:
    for change in changes:
        if change.factor and not 1 / TENFOLD < change.factor < TENFOLD:
            message = _("%(name)s has %(value)s, far from the %(old)s that is stored.")
            words = {"name": change.name, "value": change.new_text, "old": change.old_text}
            yield Problem(message % words, change.sheet, change.row, change.column)


def _unedited(sheets: Sheets, other_makes: Sequence[Sheets]) -> Iterator[Problem]:
    """Names the one series that the most rows agree with, which is the template's model."""
    if not other_makes:
        return
    model = max(
        other_makes, key=lambda other: sum(len(_shared(sheets, other, name)) for name in SIZING_SHEETS)
    )
    series = model["series"][0]
    for sheet in SIZING_SHEETS:
        if names := _shared(sheets, model, sheet):
            message = ngettext(
                "%(count)d row of %(all)d has exactly the figures of %(series)s by %(maker)s: %(names)s. Was the template edited?",
                "%(count)d rows of %(all)d have exactly the figures of %(series)s by %(maker)s: %(names)s. Was the template edited?",
                len(names),
            )
            counts = {"count": len(names), "all": len(sheets[sheet])}
            words = {"series": series["code"], "maker": series["maker"], "names": _some(names)}
            yield Problem(message % {**counts, **words}, sheet)


def _shared(sheets: Sheets, other: Sheets, sheet: str) -> list[str]:
    """The names of the rows whose figures the other series has too."""
    theirs = {_figures(row) for row in other.get(sheet, [])}
    return [row_name(sheet, row) for row in sheets.get(sheet, []) if _figures(row) in theirs]


def _figures(row: Row) -> frozenset[tuple[str, float]]:
    """A row's ratings with its length, or all its figures if it has no rating."""
    figures = {name: value for name, value in row.items() if type(value) in (int, float)}
    if any(map(is_rating, figures)):
        figures = {name: value for name, value in figures.items() if is_rating(name) or name == "length_mm"}
    return frozenset(figures.items())


def _borrowed(sheets: Sheets, other_makes: Sequence[Sheets]) -> Iterator[Problem]:
    kind = sheets["series"][0]["kind"]
    pieces = [
        (sheet, name)
        for sheet, model in sheet_models(kind).items()
        for name in RULES[kind].pieces.get(model, ())
    ]
    makers = {
        code: other["series"][0]["maker"]
        for other in other_makes
        for place in (("sizes", "code"), ("bodies", "code"), *pieces)
        for code in _codes(other, *place)
    }
    for sheet, column in (*pieces, *LINKS):
        by_maker = defaultdict(list)
        for code in _codes(sheets, sheet, column):
            if code in makers:
                by_maker[makers[code]].append(code)
        for maker, codes in by_maker.items():
            message = _(
                "These codes belong to a series by %(maker)s, whose pieces and prices would be quoted: %(names)s."
            )
            yield Problem(message % {"maker": maker, "names": _some(codes)}, sheet, None, column)


def _codes(sheets: Sheets, sheet: str, column: str) -> list[str]:
    cells = (str(row.get(column) or "") for row in sheets.get(sheet, []))
    return list(dict.fromkeys(code.strip() for cell in cells for code in cell.split(",") if code.strip()))


def _unrated(sheets: Sheets) -> Iterator[Problem]:
    for sheet, column in NEEDED_BY_A_SEARCH.items():
        if names := [row_name(sheet, row) for row in sheets.get(sheet, []) if row.get(column, 0) is None]:
            message = ngettext(
                "%(count)d row lacks this rating, so no search will offer it: %(names)s.",
                "%(count)d rows lack this rating, so no search will offer them: %(names)s.",
                len(names),
            )
            yield Problem(message % {"count": len(names), "names": _some(names)}, sheet, None, column)


def _some(names: Iterable[str]) -> str:
    names = list(names)
    listed, more = ", ".join(names[:MOST_NAMES]), len(names) - MOST_NAMES
    return _("%(names)s and %(count)d more") % {"names": listed, "count": more} if more > 0 else listed
