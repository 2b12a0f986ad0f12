"""Order codes of the Rollon Telescopic Line.

Telescopic Rail   DSB28-0690-0885-L-NIC               special stroke, hand, coating
Hegra Rail        HGTX080-0500-0600-EG-VO-DG-B-Z-R    material; stroke, accessories, coating, hand
Telerace          TLR28A-1010L-Q                      version; hand, treatment
Light Rail        LRS71-0400

What the catalogue offers with no place in a code, such as a grease, is an option beside the code.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.methods.telescopic.records import (
    HEGRA_MATERIAL_FACTOR,
    MOST_RAILS,
    STANDARD,
    Execution,
    Line,
    Material,
    Rail,
    uncoded_options,
)
from catalog.codes.common import CodeError, choice_error, closest_codes

GROUP_LABELS = {
    "material": gettext_lazy("material"),
    "holes": gettext_lazy("fixing holes"),
    "aligning": gettext_lazy("self-alignment"),
    "detent": gettext_lazy("detent"),
    "lock": gettext_lazy("lock"),
    "damping": gettext_lazy("damping"),
    "double_stroke": gettext_lazy("double stroke"),
    "coating": gettext_lazy("coating"),
    "hand": gettext_lazy("hand"),
    "special": gettext_lazy("special version"),
    "clearance": gettext_lazy("clearance"),
    "grease": gettext_lazy("grease"),
    "screws": gettext_lazy("screws"),
    "steel": gettext_lazy("stainless grade"),
}
SUFFIX_GROUPS = {
    **dict.fromkeys(("EG", "EO", "EB"), "detent"),
    **dict.fromkeys(("VG", "VO", "VB"), "lock"),
    "DG": "damping",
    **dict.fromkeys(("B", "BM"), "double_stroke"),
    **dict.fromkeys(("NIC", "Z", "N", "E", "Q", "K", "CR", "X"), "coating"),
    **dict.fromkeys(("L", "R"), "hand"),
    **dict.fromkeys(("S01", "C01"), "special"),
    **dict.fromkeys(("G1", "K1"), "clearance"),
}
MATERIALS: Mapping[str, Material] = {"X": "stainless", "A": "aluminium"}
SCALED_RATINGS = ("c0_radial_n", "c0_axial_n")
_SUFFIX = re.compile(r"\d+|" + "|".join(sorted(SUFFIX_GROUPS, key=len, reverse=True)) + r"|[^\s_-]+")
_SIZE_CODE = re.compile(r"(H\d[A-Z]|[A-Z]+)(\d+)([A-Z]*)")
_GAP = r"[\s_-]*"


class Offer(NamedTuple):
    on_request: bool = False
    max_length_mm: float | None = None


Offers = Mapping[str, Mapping[str, Offer]]  # by group, then by the maker's letters


def split_size_code(code: str) -> tuple[str, str, str]:
    """Type, size digits and version: DEF28S is DEF, 28 and S."""
    match = _SIZE_CODE.fullmatch(code)
    assert match, code
    return match[1], match[2], match[3]


def build_code(rail: Rail, execution: Execution) -> str:
    uncoded: dict[str, Any] = dict.fromkeys(uncoded_options(rail.size.line, execution), "")
    if uncoded:
        execution = replace(execution, **uncoded)
    prefix, digits, version = split_size_code(rail.size.code)
    length, stroke = f"{rail.length_mm:04.0f}", f"{execution.stroke_mm:04d}" if execution.stroke_mm else ""
    if rail.size.line is Line.TELERACE:
        head = f"{prefix}{digits}{version}{execution.aligning}{execution.holes}"
        fields = [head, length + execution.hand, stroke, execution.coating]
    elif rail.size.line is Line.HEGRA:
        fields = [f"{prefix}{execution.material}{digits}{version}", length, stroke]
        fields += [execution.detent, execution.lock, execution.damping, execution.double_stroke]
        fields += [execution.coating, execution.hand, execution.special]
    else:
        prefix = f"DE{execution.holes}" if execution.holes else prefix
        fields = [f"{prefix}{digits}{version}", length, stroke, execution.hand, execution.coating]
    return "-".join(filter(None, fields))


class TelescopicCodes:
    def __init__(self, rails: Iterable[Rail], offers: Mapping[str, Offers]) -> None:
        self._offers = offers
        self._rails: dict[str, dict[float, Rail]] = {}
        for rail in rails:
            self._rails.setdefault(rail.size.code, {})[rail.length_mm] = rail
        self._sizes: dict[str, dict[tuple[int, str], str]] = {}
        for size_code in self._rails:
            prefix, digits, version = split_size_code(size_code)
            self._sizes.setdefault(prefix, {})[int(digits), version] = size_code
        prefixes = sorted([*self._sizes, "DEV", "DEM", "DE"], key=len, reverse=True)
        self._head = re.compile(rf"({'|'.join(prefixes)}){_GAP}([AX]?){_GAP}(?=\d)")

    def recognises(self, text: str) -> bool:
        return bool(self._head.match(text))

    def offers(self, rail: Rail) -> Offers:
        """The letters that this row takes in each place of its code."""
        offers = {
            group: {
                token: offer
                for token, offer in tokens.items()
                if offer.max_length_mm is None or rail.length_mm <= offer.max_length_mm
            }
            for group, tokens in self._offers.get(rail.size.code, {}).items()
        }
        if rail.size.handed or rail.size.line is Line.HEGRA:
            offers["hand"] = {"L": Offer(), "R": Offer()}
        return offers

    def base(self, rail: Rail) -> Rail:
        return self._rails[rail.size.code].get(rail.length_mm, rail)

    def parse(self, text: str, options: Mapping[str, Any]) -> Rail:
        rail, chosen, rest = self._read_row(text)
        for token in _SUFFIX.findall(rest):
            group = "stroke_mm" if token.isascii() and token.isdigit() else SUFFIX_GROUPS.get(token)
            if group is None:
                known = [
                    letters
                    for tokens in self.offers(rail).values()
                    for letters in tokens
                    if letters in SUFFIX_GROUPS
                ]
                raise choice_error(rail.code, _("option"), token, known)
            if group in chosen:
                message = _("“%(first)s” and “%(second)s” cannot be ordered together.")
                raise CodeError(message % {"first": chosen[group], "second": token}, [rail.code])
            chosen[group] = int(token) if group == "stroke_mm" else token
        if rails := options.get("rails"):
            rail = replace(rail, rails=_rail_count(rail, rails))
        for group, value in options.items():
            if group == "rails":
                continue
            if group not in GROUP_LABELS:
                raise choice_error(rail.code, _("option"), group, self.offers(rail))
            chosen[group] = str(value).upper() if value not in (None, "") else ""
        if chosen.get("stroke_mm") == rail.stroke_mm:
            del chosen["stroke_mm"]
        return self.configure(rail, Execution(**chosen))

    def configure(self, rail: Rail, execution: Execution) -> Rail:
        """A base row in the given execution, with its ratings adjusted. Raises `CodeError`."""
        if execution == STANDARD:
            return rail
        offers, on_request = self.offers(rail), False
        for group, token in asdict(execution).items():
            if token and group != "stroke_mm":
                if token not in offers.get(group, {}):
                    raise choice_error(rail.code, str(GROUP_LABELS[group]), token, offers.get(group, {}))
                on_request |= offers[group][token].on_request
        if execution.coating and (execution.coating == "E") != (execution.material == "A"):
            raise CodeError(_("Aluminium rails can only be anodised (E), and only they can be."), [rail.code])
        if execution.steel and execution.material != "X":
            raise CodeError(_("A stainless grade needs the material X, stainless steel."), [rail.code])
        if execution.stroke_mm is not None:
            _check_special_stroke(rail, execution.stroke_mm)
        changes: dict[str, Any] = {}
        if material := MATERIALS.get(execution.material):
            factor = HEGRA_MATERIAL_FACTOR[material]
            changes = {
                name: round(value * factor, 6) for name in SCALED_RATINGS if (value := getattr(rail, name))
            }
            # The printed masses are those of steel.
            changes |= {"material": material, "mass_kg": None if material == "aluminium" else rail.mass_kg}
        return replace(
            rail,
            code=build_code(rail, execution),
            execution=execution,
            stroke_mm=execution.stroke_mm or rail.stroke_mm,
            has_option_on_request=on_request,
            **changes,
        )

    def _read_row(self, text: str) -> tuple[Rail, dict[str, Any], str]:
        """The catalogue row, the options written before its length, and the text after the length."""
        head = self._head.match(text)
        assert head, text
        prefix, chosen = head[1], dict[str, Any](material=head[2]) if head[2] else {}
        if prefix in ("DE", "DEV", "DEM"):
            chosen["holes"], prefix = prefix[2:], "DEF"
        sizes = self._sizes[prefix]
        numbers = "|".join(sorted({str(number) for number, _version in sizes}, key=len, reverse=True))
        body = re.match(rf"0*({numbers}){_GAP}([A-Z]*){_GAP}([0-9]{{1,4}})?(.*)", text[head.end() :])
        size_code = body and sizes.get((int(body[1]), body[2]))
        if body and not size_code:
            size_code = self._read_version(sizes, int(body[1]), body[2], chosen)
        if not body or not size_code:
            codes = [rail.code for code in sizes.values() for rail in self._rails[code].values()]
            message = _("There is no such size. The choices are: %(choices)s.")
            raise CodeError(message % {"choices": ", ".join(sizes.values())}, closest_codes(text, codes))
        rails, length_mm = self._rails[size_code], int(body[3] or 0)
        if length_mm not in rails and (special := _special_length(rails, length_mm)):
            return special, chosen, body[4]
        if length_mm not in rails:
            nearest = sorted(rails, key=lambda known_mm: abs(known_mm - length_mm))[:3]
            message = _("%(size)s comes in these lengths: %(lengths)s mm.")
            values = {"size": size_code, "lengths": ", ".join(f"{known_mm:g}" for known_mm in rails)}
            raise CodeError(message % values, [rails[known_mm].code for known_mm in nearest])
        return rails[length_mm], chosen, body[4]

    @staticmethod
    def _read_version(
        sizes: Mapping[tuple[int, str], str], number: int, version: str, chosen: dict[str, Any]
    ) -> str | None:
        """Letters after the size that are an option of a row, not a row of their own."""
        if version == "A":
            chosen["aligning"] = version
        elif version in ("FF", "CC"):
            chosen["holes"] = version
        elif version:
            return None
        return sizes.get((number, "")) or sizes.get((number, "FF"))  # TLQ18 exists only as FF


def _rail_count(rail: Rail, value: object) -> int:
    if str(value) not in (choices := [str(count) for count in range(1, MOST_RAILS + 1)]):
        raise choice_error(rail.code, _("number of rails"), value, choices)
    return int(str(value))


def _special_length(rails: Mapping[float, Rail], length_mm: int) -> Rail | None:
    """Light Rail between two printed lengths: unrated, and sure only of the shorter one's stroke. P. LR-5."""
    if not min(rails) < length_mm < max(rails):
        return None
    shorter = rails[max(known_mm for known_mm in rails if known_mm < length_mm)]
    if shorter.size.line is not Line.LIGHT_RAIL:
        return None
    rail = replace(
        shorter,
        length_mm=length_mm,
        c0_radial_n=None,
        endurance_n=None,
        mass_kg=None,
        has_special_length=True,
    )
    code = build_code(rail, STANDARD)
    return replace(rail, code=code, base_code=code)


def _check_special_stroke(rail: Rail, stroke_mm: int) -> None:
    step_mm, values = rail.size.stroke_step_mm, {"code": rail.code, "stroke": rail.stroke_mm}
    if rail.size.special_stroke == "no":
        raise CodeError(
            _("%(code)s is made only with its standard stroke of %(stroke)g mm.") % values, [rail.code]
        )
    if not 0 < stroke_mm < 2 * rail.stroke_mm:
        raise CodeError(_("That is too far from the %(stroke)g mm stroke of %(code)s.") % values, [rail.code])
    if step_mm:
        nearest_mm = rail.stroke_mm + round((stroke_mm - rail.stroke_mm) / step_mm) * step_mm
        if abs(stroke_mm - nearest_mm) > 0.5:
            message = _("The stroke of %(code)s changes from %(stroke)g mm in steps of %(step)g mm.")
            suggestion = build_code(rail, Execution(stroke_mm=round(nearest_mm)))
            raise CodeError(message % {**values, "step": step_mm}, [suggestion])
