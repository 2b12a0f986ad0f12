"""The choices on a part's page. Each offers only what goes with the other choices made."""

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.methods.stage.on_request import NEEDLES
from calculations.methods.stage.records import Build, Row, Slide
from catalog.codes.common import CodeError
from catalog.codes.stage import MARK_OPTIONS, OPTION_NAMES, configure, offered_options
from catalog.families.base import OptionGroup
from catalog.families.stage.pieces import MARK_WORDS, MATERIAL_WORDS


def option_groups(slide: Slide) -> list[OptionGroup]:
    # The stroke is no choice here: on the page, the cages follow the application's.
    current = {name: str(value) for name, value in slide.options.items() if name != "stroke_mm"}
    current |= {name: mark.printed for name, mark in MARK_OPTIONS.items() if mark in slide.execution.marks}
    if slide.row.on_rollers:
        current["needles"] = NEEDLES
    groups = []
    for name, values in offered_options(slide.row).items():
        choices = {"": _left_open(slide.row, name)} | {
            value: _label(slide.row, name, value)
            for value in values
            if _is_possible(slide.row, current | {name: value})
        }
        if len(choices) > 1:
            groups.append(
                OptionGroup(name, str(capfirst(OPTION_NAMES[name])), current.get(name, ""), choices)
            )
    return groups


def _is_possible(row: Row, options: dict[str, str]) -> bool:
    try:
        configure(row, options)
    except CodeError:
        return False
    return True


def _left_open(row: Row, name: str) -> str:
    if name == "quality":
        return _("Normal")
    # A double rail runs on blocks unless it is given cages, and any other rail the other way round.
    unused = "cage" if row.size.build is Build.DOUBLE_RAIL else "block"
    return _("Without") if name in (*MARK_OPTIONS, "screws", "needles", unused) else _("Automatic")


def _label(row: Row, name: str, value: str) -> str:
    if name in MARK_OPTIONS:
        return f"{value} · {MARK_WORDS[MARK_OPTIONS[name]]}"
    if name == "cage":
        cage = next(cage for cage in row.size.cages if cage.token == value)
        elements = {"roller": _("rollers"), "ball": _("balls"), "needle": _("needles")}[cage.element]
        return f"{cage.code} · {elements}, {MATERIAL_WORDS[cage.material]}"
    if name == "end_piece":
        piece = next(piece for piece in row.size.end_pieces if piece.token == value)
        use = _("horizontal only") if piece.horizontal_only else _("any orientation")
        return f"{piece.code} · {use}"
    if name == "needles":
        return _("%(rails)s rails, on request") % {"rails": row.size.needle_rails}
    if name == "short_length_mm":
        return next(short.code for short in row.shorter if short.length_mm == int(value))
    return row.size.screw if name == "screws" else value
