"""Order codes read back: Rollon's `H 09 1205 5P 0700 1A`, and Rosa's `TV1 125/250`."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from calculations.methods.axis.records import ROSA_SERIES, Axis, Screw
from catalog.codes.axis.accessories import OPTION_LABELS, read_accessories
from catalog.codes.axis.ranges import LETTERS, SLIDING_BODIES, Length, Range
from catalog.codes.common import CodeError, choice_error, closest_codes

BELT_HEAD = "BELT"  # as `motor_kit`: made for a belt drive, but ordered without one
CLASS_NAMES = {"5P": "ISO 5", "7N": "ISO 7"}
_OURS = re.compile(r"[HTVK][ -]?[0-9]|T[HTVK] ?[0-9]")
_ROLLON = re.compile(r"([HTVK])([0-9]+)([0-9][A-Z])([0-9]+)([0-9][A-Z])")
_NAME = re.compile(r"(T[HTVK]) ?([0-9]+)")
_SUPERSEDED = re.compile(r"TV ?([23])(?! ?N)")


def _compact(text: str) -> str:
    return re.sub(r"[ .-]", "", text)


class AxisCodes:
    def __init__(self, ranges: Sequence[Range], parts: Sequence[Axis]) -> None:
        self._ranges = ranges
        self._parts = parts
        self._rosa = []
        for each in ranges:
            if (body := each.size.body).series == ROSA_SERIES:
                # Zeros may lead a dimension, but those of TV00, TV0 and TV01 are part of the name.
                table = re.sub(r"([0-9]+)", r"0*\1", each.size.code.partition(" ")[2]).replace("/", " ?/ ?")
                name = " ?".join(filter(None, re.split(r"([0-9]+)", body.code)))
                self._rosa.append((re.compile(f"{name}[ -]*{table.replace('C', 'C ?')}"), each))

    def recognises(self, code: str) -> bool:
        return bool(_OURS.match(code))

    def parse(self, code: str, given: Mapping[str, Any]) -> Axis:
        options = _read_options(code, given)
        for pattern, table in self._rosa:
            if pattern.fullmatch(code):
                return _configure(table, table.screws[0], table.lengths[0], False, options)
        if match := _ROLLON.fullmatch(_compact(code)):
            return self._parse_rollon(code, match, options)
        raise self._unknown(code)

    def _parse_rollon(self, code: str, match: re.Match[str], options: dict[str, str]) -> Axis:
        letter, digits, accuracy, length, head = match.groups()
        of_series = [each for each in self._ranges if LETTERS.get(each.size.body.series) == letter]
        digits = digits.lstrip("0")
        of_body = [each for each in of_series if digits.startswith(str(each.size.body.size // 10))]
        if not of_body:
            sizes = dict.fromkeys(f"{each.size.body.size // 10:02}" for each in of_series)
            raise self._refusal(code, f"T{letter}", _("size"), match[2][:2], list(sizes))
        body = of_body[0].size.body
        name, digits = f"{body.series} {body.size}", digits.removeprefix(str(body.size // 10))
        heads = {f"{each.size.carriages}A": (each, False) for each in of_body}
        if body.series == "TH":
            heads |= {f"{each.size.carriages + 2}A": (each, True) for each in of_body}
        if head not in heads:
            raise self._refusal(code, name, _("head code"), head, list(heads))
        sized, has_belt_head = heads[head]
        screws = [s for s in sized.screws if re.fullmatch(f"0*{s.diameter_mm:g}0*{s.lead_mm:g}", digits)]
        if not screws:
            raise self._refusal(code, name, _("screw"), digits, _designations(sized))
        if accuracy not in CLASS_NAMES:
            raise self._refusal(code, name, _("accuracy class"), accuracy, list(CLASS_NAMES))
        screw = next(screw for screw in screws if screw.accuracy_class == accuracy)
        return _configure(
            sized, screw, _length(sized, screw, int(length), has_belt_head), has_belt_head, options
        )

    def _refusal(self, code: str, name: str, what: str, value: str, choices: list[str]) -> CodeError:
        return CodeError(choice_error(name, what, value, choices).message, self._closest(_compact(code)))

    def _closest(self, code: str) -> list[str]:
        return closest_codes(code, (part.code for part in self._parts))

    def _codes_of(self, body_code: str) -> list[str]:
        return [part.code for part in self._parts if part.size.body.code == body_code][:5]

    def _unknown(self, code: str) -> CodeError:
        if match := _SUPERSEDED.match(code):
            names = {"old": f"TV{match[1]}", "new": f"TV{match[1]}N"}
            message = _("Rosa has replaced %(old)s by %(new)s, which has other dimensions and ratings.")
            return CodeError(message % names, self._codes_of(names["new"]))
        if (match := _NAME.match(code)) and (codes := self._codes_of(match[1] + match[2])):
            if codes[0].startswith("TV"):
                message = _("Rosa Sistemi’s table %(name)s is not made in this size.")
            else:
                message = _(
                    "Rollon’s axis %(name)s is ordered by a code that also names its screw and length."
                )
            return CodeError(message % {"name": match[1] + match[2]}, codes)
        message = _(
            "“%(code)s” is not the code of an axis. Rollon’s read like V0820207N14601A, and Rosa’s like TV1 125/250."
        )
        return CodeError(message % {"code": code}, self._closest(code))


def _read_options(code: str, given: Mapping[str, Any]) -> dict[str, str]:
    if unknown := given.keys() - OPTION_LABELS.keys():
        raise choice_error(code, _("option"), min(unknown), OPTION_LABELS)
    texts = {True: "YES", False: ""}
    return {
        name: texts[value] if isinstance(value, bool) else str(value).strip().upper()
        for name, value in given.items()
        if value is not None
    }


def _designations(sized: Range) -> list[str]:
    return list(dict.fromkeys(screw.designation for screw in sized.screws))


def _length(sized: Range, screw: Screw, length_mm: int, has_belt_head: bool) -> Length:
    if cut := sized.cut:
        least, most = cut.length(0.001), sized.lengths[0]
        if least.length_mm <= length_mm <= most.length_mm:
            return cut.length(length_mm - cut.allowance_mm)
        message = _("%(name)s is made in total lengths from %(least)d to %(most)d mm.")
        raise CodeError(
            message % {"name": sized.name, "least": least.length_mm, "most": most.length_mm},
            [sized.code(screw, most.length_mm, has_belt_head)] * (length_mm > most.length_mm),
        )
    for length in sized.lengths:
        if length.length_mm == length_mm:
            return length
    made = sized.lengths_for(screw)
    nearest = sorted(made, key=lambda length: abs(length.length_mm - length_mm))[:2]
    error = choice_error(sized.name, _("total length"), length_mm, [f"{each.length_mm:g}" for each in made])
    raise CodeError(error.message, [sized.code(screw, each.length_mm) for each in nearest])


def _choose_screw(sized: Range, screw: Screw, code: str, options: Mapping[str, str]) -> Screw:
    designation = options.get("screw") or screw.designation
    accuracy = options.get("accuracy") or screw.accuracy_class
    alike = [
        each for each in sized.screws if _compact(each.designation).upper() == _compact(designation).upper()
    ]
    if not alike:
        raise choice_error(code, _("screw"), designation, _designations(sized))
    for each in alike:
        if _compact(accuracy) in (each.accuracy_class, _compact(CLASS_NAMES.get(each.accuracy_class, ""))):
            return each
    raise choice_error(
        code, _("accuracy class"), accuracy, [s.accuracy_class for s in alike if s.accuracy_class]
    )


def _is_chosen(code: str, name: str, value: str, is_offered: bool) -> bool:
    if value in ("", "NO"):
        return False
    if value != "YES" or not is_offered:
        raise choice_error(code, name, value.lower(), ["yes", "no"] if is_offered else [])
    return True


def _configure(
    sized: Range, screw: Screw, length: Length, has_belt_head: bool, options: dict[str, str]
) -> Axis:
    code = sized.code(screw, length.length_mm, has_belt_head)
    screw = _choose_screw(sized, screw, code, options)
    if screw.max_stroke_mm and length.stroke_mm > screw.max_stroke_mm:
        message = _(
            "With a Ø%(diameter)g screw of lead %(lead)g, %(name)s has at most %(most)g mm of stroke; this length has %(stroke)g mm."
        )
        values = {"diameter": screw.diameter_mm, "lead": screw.lead_mm, "most": screw.max_stroke_mm}
        others = [
            sized.code(each, length.length_mm)
            for each in sized.screws
            if each.accuracy_class == screw.accuracy_class and length in sized.lengths_for(each)
        ]
        longest = sized.code(screw, sized.lengths_for(screw)[-1].length_mm)
        raise CodeError(
            message % {**values, "name": sized.name, "stroke": length.stroke_mm}, [*others, longest]
        )

    has_bellows = _is_chosen(code, _("bellows"), options.get("bellows", ""), bool(length.bellows_stroke_mm))
    is_sliding = _is_chosen(
        code, _("sliding guide"), options.get("sliding", ""), sized.size.body.code in SLIDING_BODIES
    )
    wants_belt_head = options.get("motor_kit") == BELT_HEAD and sized.size.body.series == "TH"
    fitted = tuple(
        read_accessories(sized.size, code, {**options, "motor_kit": ""} if wants_belt_head else options)
    )
    if "motor_kit" in options:
        has_belt_head = wants_belt_head or any(each.accessory.kind == "belt_drive" for each in fitted)
    return sized.axis(screw, length, has_bellows, has_belt_head, fitted, is_sliding)
