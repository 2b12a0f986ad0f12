"""Order codes of precision rails, blocks and tables, such as Rosa's.

    GR9 300 QS 13    series and size, length, then options by the catalogue's numbers

There is no code for a whole set, so its cages, end pieces, blocks and short rails are options beside the code.
They are also read from it: `GR9 800/200 AA GC`. `GR9 1600 JOINTED` and `TR9 610 NEEDLES` are Slideway's own
codes for what is built on request.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeVar

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.methods.stage.design import Needs, blocks_that_fit, design_for
from calculations.methods.stage.on_request import JOINTED, NEEDLES, jointed, jointed_length_mm, on_needles
from calculations.methods.stage.records import Build, Cage, EndPiece, Execution, Mark, Row, Size, Slide
from catalog.codes.common import CodeError, choice_error, clash_error, length_error, size_error
from catalog.codes.patterns import GAP, SizeReader, any_of, compact, pattern_of, spaced

OPTION_NAMES = {
    "cage": gettext_lazy("cage"),
    "end_piece": gettext_lazy("end piece"),
    "short_length_mm": gettext_lazy("short rail"),
    "block": gettext_lazy("ball block"),
    "quality": gettext_lazy("quality"),
    "chamfers": gettext_lazy("chamfers"),
    "grooves": gettext_lazy("lubrication grooves"),
    "wipers": gettext_lazy("wipers"),
    "matched": gettext_lazy("matched height"),
    "rack": gettext_lazy("rack and pinion"),
    "drilled": gettext_lazy("execution B"),
    "screws": gettext_lazy("fixing screws"),
    "needles": gettext_lazy("needle rails"),
    "stroke_mm": gettext_lazy("stroke"),
}
MARK_OPTIONS = {
    "quality": Mark.SELECTED,
    "chamfers": Mark.CHAMFERS,
    "grooves": Mark.GROOVES,
    "wipers": Mark.WIPERS,
    "matched": Mark.MATCHED,
    "rack": Mark.RACK,
    "drilled": Mark.DRILLED,
}
YES, NO = ("YES", "TRUE", "1", "SELECTED"), ("NO", "FALSE", "0", "NORMAL")
SHORTEST_STROKE_MM = 0.1
_MARK_NAMES = {
    token: name
    for name, mark in MARK_OPTIONS.items()
    for token in (mark.value, mark.printed, mark.lstrip("0"))
}
PieceT = TypeVar("PieceT", Cage, EndPiece)


def single_rail_code(size: Size, letters: str, code: str) -> str:
    """Of an M or a V rail, from a code of its set: RM/RV 3115 200 has the rails RM 3115 200 and RV 3115 200."""
    return letters + code.removeprefix(pattern_of(size.make.code_pattern).letters)


def _as_single_rail(size: Size, letters: str) -> Size:
    """The size under the name of one of its rails. It keeps the set's rows."""
    make = replace(size.make, code_pattern=single_rail_code(size, letters, size.make.code_pattern))
    return replace(size, code=single_rail_code(size, letters, size.code), make=make)


@lru_cache(maxsize=256)
def _block_regex(size: Size) -> re.Pattern[str]:
    """Any code of the series of blocks that run on the size, so that one that does not fit is named as such."""
    letters = {spaced(pattern_of(block.size.make.code_pattern).letters) for block in size.blocks}
    codes = [spaced(block.code) for block in size.blocks]
    return any_of(
        [*(f"{code}(?![0-9])" for code in codes), *(f"{each}{GAP}[0-9]{GAP}[0-9]+" for each in letters)]
    )


@lru_cache(maxsize=256)
def _suffix_regex(size: Size) -> re.Pattern[str]:
    """The words after a length. The code of a piece is one word, even where it has separators."""
    codes = [cage.code for cage in size.cages] + [piece.code for piece in size.end_pieces]
    pieces = [f"{spaced(code)}(?![A-Z0-9])" for code in codes]
    return any_of([_block_regex(size).pattern, *pieces, r"[^\s_.,+-]+"])


class StageCodes:
    def __init__(self, sizes: Iterable[Size]) -> None:
        sets = list(sizes)
        singles = [
            _as_single_rail(size, letters)
            for size in sets
            for letters in (size.m_letters, size.v_letters)
            if letters
        ]
        self._reader = SizeReader([*sets, *singles], {"length": "[0-9]{1,8}|$"}, through="length")

    def recognises(self, text: str) -> bool:
        return self._reader.recognises(text)

    def parse(self, text: str, options: Mapping[str, Any]) -> Slide:
        row, rest = self._read_row(text)
        chosen: dict[str, Any] = {}
        if short := re.match(r"\s*/\s*([0-9]+)", rest):
            chosen["short_length_mm"], rest = short[1], rest[short.end() :]
        for token in _suffix_regex(row.size).findall(rest):
            name = _option_of(row, token)
            if name in chosen:
                raise clash_error(row.code, chosen[name], token)
            chosen[name] = token
        for name in options:
            if name not in OPTION_NAMES:
                raise choice_error(row.code, _("option"), name, offered_options(row))
        return configure(row, {**chosen, **options})

    def _read_row(self, text: str) -> tuple[Row, str]:
        """With no spaces, GR12200 and GR1120 can be told apart only by which lengths are made."""
        readings = [
            (size, int(match["length"] or 0), match.end()) for size, match in self._reader.readings(text)
        ]
        for named, length_mm, end in readings:
            size = named.rows[0].size
            rest = pattern_of(size.make.code_pattern).without_literals(text[end:], after="length")
            if named is size and JOINTED in rest and jointed_length_mm(size, length_mm) == length_mm:
                return jointed(size, float(length_mm)), rest.replace(JOINTED, "", 1)
            for row in size.rows:
                if row.length_mm == length_mm and named is not size:
                    raise CodeError(_("That is one rail. A set is made of both kinds."), [row.code])
                if row.length_mm == length_mm:
                    return row, rest
        if not readings:
            sizes = dict.fromkeys(named.rows[0].size for named in self._reader.alike(text))
            raise size_error(
                text, (size.code for size in sizes), (row.code for size in sizes for row in size.rows)
            )
        size, length_mm = readings[0][0].rows[0].size, readings[0][1]
        nearest = sorted(size.rows, key=lambda row: abs(row.length_mm - length_mm))[:3]
        if joined_mm := jointed_length_mm(size, length_mm):
            nearest[-1] = jointed(size, joined_mm)
        raise length_error(size.code, (row.length_mm for row in size.rows), [row.code for row in nearest])


def _option_of(row: Row, token: str) -> str:
    """The option that a word after the length is a value of."""
    if token in _MARK_NAMES:
        return _MARK_NAMES[token]
    if token == NEEDLES:
        return "needles"
    if _block_regex(row.size).fullmatch(token):
        return "block"
    if _piece(row.size.cages, token):
        return "cage"
    if _piece(row.size.end_pieces, token):
        return "end_piece"
    known = [cage.token for cage in row.size.cages] + [piece.token for piece in row.size.end_pieces]
    raise choice_error(
        row.code, _("option"), token, [*(mark.printed for mark in sorted(row.size.marks)), *known]
    )


def offered_options(row: Row) -> dict[str, list[str]]:
    """Each option that the row has, with its values. Not all of them go together."""
    size = row.size
    takes_cages = size.build is Build.CAGED_RAILS or row.partner is not None
    offers = {
        "cage": [cage.token for cage in size.cages if takes_cages],
        "end_piece": [piece.token for piece in size.end_pieces if takes_cages],
        "short_length_mm": [f"{short.length_mm:g}" for short in row.shorter],
        "block": [block.code for block in blocks_that_fit(row, size.blocks)],
        **{name: [mark.printed] for name, mark in MARK_OPTIONS.items() if mark in size.marks},
        "screws": ["yes"] if size.screw and row.hole_count else [],
        "needles": [NEEDLES] if size.needle_cage else [],
    }
    return {name: values for name, values in offers.items() if values}


def configure(row: Row, options: Mapping[str, Any]) -> Slide:
    """Raises `CodeError` for a value that the row lacks, and for options that do not go together."""
    texts = {name: str(value).strip().upper() for name, value in options.items() if value not in (None, "")}
    row = row.on_rollers or row
    offers = offered_options(row)

    def refusal(name: str) -> CodeError:
        return choice_error(row.code, str(OPTION_NAMES[name]), options[name], offers.get(name, ()))

    def is_on(name: str) -> bool:
        if texts.get(name, "NO") in NO:
            return False
        if name in offers and (texts[name] in (*YES, *offers[name]) or _MARK_NAMES.get(texts[name]) == name):
            return True
        raise refusal(name)

    short_mm = _number(texts.get("short_length_mm", ""))
    chosen: dict[str, Any] = {
        "cage": _piece(row.size.cages, texts.get("cage", "")),
        "end_piece": _piece(row.size.end_pieces, texts.get("end_piece", "")),
        "block": _block(blocks_that_fit(row, row.size.blocks), texts.get("block", "")),
        "short_length_mm": next((short for short in row.shorter if short.length_mm == short_mm), None),
    }
    if short_mm == row.length_mm and not row.needs_shorter_rail:
        del texts["short_length_mm"]
    for name, value in chosen.items():
        if name in texts and (value is None or name not in offers):
            raise refusal(name)
    marks = frozenset(mark for name, mark in MARK_OPTIONS.items() if is_on(name))
    execution = Execution(marks, *chosen.values())._replace(screws=is_on("screws"))
    _check_combination(row, execution)
    if "stroke_mm" in texts:
        execution = execution._replace(stroke_mm=_cut_stroke_mm(Slide(row, execution), texts["stroke_mm"]))
    return Slide(on_needles(row) if is_on("needles") else row, execution)


def _number(text: str) -> float | None:
    return float(text) if re.fullmatch(r"[0-9]{1,9}(\.[0-9]*)?", text) else None


def _piece(pieces: Sequence[PieceT], text: str) -> PieceT | None:
    """By its letters or its code. A needle cage's code may leave out the material, and even the size."""
    text = compact(text)
    for piece in pieces:
        code = compact(piece.code)
        names = [piece.token, code]
        if isinstance(piece, Cage) and piece.element == "needle":
            without_material = code.removesuffix(piece.token)
            names += [without_material, without_material.rstrip("0123456789")]
        if text and text in names:
            return piece
    return None


def _block(blocks: Sequence[Row], text: str) -> Row | None:
    """Zeros before the length do not count."""
    for block in blocks:
        before, _length, after = block.code.rpartition(f"{block.length_mm:g}")
        if re.fullmatch(f"{compact(before.rstrip('0'))}0*{block.length_mm:g}{compact(after)}", compact(text)):
            return block
    return None


def _check_combination(row: Row, execution: Execution) -> None:
    marks, cage, end_piece, block, short, _stroke_mm, _screws = execution
    wipers = Mark.WIPERS in marks
    not_with_blocks = [piece.code for piece in (cage, end_piece, short) if piece]
    if wipers:
        not_with_blocks.append(Mark.WIPERS.printed)
    if block and not_with_blocks:
        raise clash_error(row.code, block.code, not_with_blocks[0])
    if end_piece is None:
        return
    if row.size.build is Build.DOUBLE_RAIL and cage is None:
        raise CodeError(_("End pieces hold cages, so choose a cage as well."), [row.code])
    if wipers and not end_piece.takes_wiper:
        fitting = [piece.token for piece in row.size.end_pieces if piece.takes_wiper]
        raise choice_error(row.code, _("end piece for wipers"), end_piece.token, fitting)
    if short and not end_piece.suits_unequal_rails:
        fitting = [piece.token for piece in row.size.end_pieces if piece.suits_unequal_rails]
        raise choice_error(row.code, _("end piece for rails of unequal length"), end_piece.token, fitting)


def _cut_stroke_mm(slide: Slide, text: str) -> float:
    design, stroke_mm = design_for(slide, Needs()), _number(text)
    if design.cage is None or design.longest_stroke_mm is None:
        raise choice_error(slide.row.code, str(OPTION_NAMES["stroke_mm"]), text, ())
    if stroke_mm is None or not SHORTEST_STROKE_MM <= stroke_mm <= design.longest_stroke_mm:
        message = _("The cages of %(code)s can be cut for a stroke_mm from %(least)g to %(most)g.")
        values = {"code": slide.row.code, "least": SHORTEST_STROKE_MM, "most": int(design.longest_stroke_mm)}
        raise CodeError(message % values, [slide.row.code])
    return stroke_mm
