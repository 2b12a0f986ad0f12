"""Order codes of THK's curved guides.

HCR25A 2 UU C1+60/1000R H 2T GC                     blocks, seal, preload; angle/radius, accuracy, pieces, caps
HMG15A 2 UU C1+1000L T+60/150R 6T+60/300R 6T-II     … straights; inner curves; outer curves; two rails
"""

import re
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.methods.curved.order import cut, stated_run
from calculations.methods.curved.records import FULL_TURN_DEG, Execution, Guide, Layout, Rail, Run, Size
from catalog.codes.common import CodeError, choice_error, closest_codes

GROUP_LABELS = {
    "seal": gettext_lazy("seal"),
    "preload": gettext_lazy("preload"),
    "accuracy": gettext_lazy("accuracy class"),
    "caps": gettext_lazy("hole cap"),
}
LAYOUT_OPTIONS = {"HCR": "outer_radius_mm", "HMG": "shape"}  # what THK's code has no place for
_ANGLE = r"[0-9]{1,3}(?:\.[0-9])?"
_HEAD = re.compile(r"(HCR|HMG)[ -]?(?=[0-9])")
_CODE = re.compile(
    r"(?P<series>HCR|HMG)-?0*(?P<size>[0-9]{2})A?(?P<blocks>[0-9]{1,3})?(?P<seal>[A-Z]{2})?(?P<preload>C[0-9])?"
    r"(?:\+(?P<straight>[0-9]{1,6})L(?P<jointed>T)?)?"
    rf"\+0*(?P<angle>{_ANGLE})/0*(?P<radius>[0-9]{{1,6}})(?:R|$)(?P<accuracy>H|[SU]?P)?(?:(?P<pieces>[0-9]{{1,3}})T)?"
    rf"(?:\+0*(?P<outer_angle>{_ANGLE})/0*(?P<outer_radius>[0-9]{{1,6}})R(?:(?P<outer_pieces>[0-9]{{1,3}})T)?)?"
    r"(?P<caps>GC)?(?P<rails>-II)?"
)
# In an address a plus sign turns into a space.
_LOST_PLUS = re.compile(r"(?<=[^+]) (?=[0-9.]+ ?(?:/|L(?!L)))")


def offers(rail: Rail) -> dict[str, list[str]]:
    """The letters that a row takes in each group, besides none."""
    size = rail.size
    return {
        "seal": list(rail.block_mm),
        "preload": ["C1"],
        "accuracy": ["H"] if size.h_height_difference_um else [],
        "caps": ["C", "GC"] if size.metal_cap else ["C"],
    }


def configure(rail: Rail, execution: Execution, layout: Layout) -> Guide:
    def words(*parts: object) -> str:
        return " ".join(str(part) for part in parts if part)

    def curve(run: Run, accuracy: str = "") -> str:
        return words(
            f"{run.piece_deg:g}/{run.rail.radius_mm}R", accuracy, run.pieces > 1 and f"{run.pieces}T"
        )

    runs_straight = rail.size.runs_straight
    sections = [
        words(rail.size.code, layout.blocks, execution.seal, execution.preload),
        layout.straight_mm and words(f"{layout.straight_mm}L", layout.is_straight_jointed and "T"),
        curve(layout.curve or Run(rail, rail.arc_deg, 1), execution.accuracy),
        runs_straight and layout.outer and curve(layout.outer),
    ]
    code = words("+".join(str(section) for section in sections if section), execution.caps == "GC" and "GC")
    return Guide(code + "-II" * (runs_straight and layout.rails > 1), rail, execution, layout)


def recognises(text: str) -> bool:
    return bool(_HEAD.match(text))


def parse(text: str, options: Mapping[str, Any], sizes: Mapping[str, Size]) -> Guide:
    written = _CODE.fullmatch(_LOST_PLUS.sub("+", text.replace(",", ".")).replace(" ", ""))
    size = written and sizes.get(f"{written['series']}{written['size']}A")
    if not written or not size:
        known = closest_codes(text, (rail.code for size in sizes.values() for rail in size.rails.values()))
        if written:
            choices = ", ".join(code for code in sizes if code.startswith(written["series"]))
            raise CodeError(
                _("There is no such size. The choices are: %(choices)s.") % {"choices": choices}, known
            )
        examples = {"hcr": "HCR25A 2 UU C1+60/1000R H 2T", "hmg": "HMG25A 2 UU+1000L T+60/500R 6T"}
        raise CodeError(_("THK’s codes read like %(hcr)s or %(hmg)s.") % examples, known)
    curve = _read_run(size, written["angle"], written["radius"], written["pieces"])
    rail, chosen = curve.rail, {group: written[group] or "" for group in GROUP_LABELS}
    for name, value in options.items():
        if name not in GROUP_LABELS and name != LAYOUT_OPTIONS[size.series]:
            raise choice_error(rail.code, _("option"), name, [*GROUP_LABELS, LAYOUT_OPTIONS[size.series]])
        chosen[name] = "" if value is None else str(value).strip().upper()
    for group, tokens in offers(rail).items():
        if chosen[group] and chosen[group] not in tokens:
            raise choice_error(rail.code, str(GROUP_LABELS[group]), chosen[group], tokens)
    layout = (_read_track if size.runs_straight else _read_arc)(written, curve, chosen)
    if written["blocks"] and not int(written["blocks"]):
        raise CodeError(_("A guide has at least one block."), [rail.code])
    if layout.outer and layout.outer.rail.radius_mm <= rail.radius_mm:
        raise CodeError(_("The outer rail’s radius must be larger than the inner one’s."), [rail.code])
    blocks = int(written["blocks"]) if written["blocks"] else None
    execution = Execution(*(chosen[group] for group in GROUP_LABELS))
    return configure(rail, execution, layout._replace(blocks=blocks, curve=stated_run(curve)))


def _read_arc(written: re.Match[str], curve: Run, chosen: Mapping[str, str]) -> Layout:
    rail = curve.rail
    if written["straight"] or written["outer_radius"] or written["rails"]:
        raise CodeError(
            _("An HCR code holds one arc. Straights need HMG, and a second rail its own code."), [rail.code]
        )
    if curve.total_deg > FULL_TURN_DEG:
        raise CodeError(_("These pieces make more than a full ring."), [rail.code])
    if not (outer_mm := chosen.get("outer_radius_mm")):
        return Layout()
    if not re.fullmatch(r"[0-9]{1,6}", outer_mm):
        raise CodeError(_("The outer radius is a whole number of millimetres."), [rail.code])
    return Layout(outer=cut(rail.size.rail_at(int(outer_mm)), curve.total_deg), rails=2)


def _read_track(written: re.Match[str], curve: Run, chosen: Mapping[str, str]) -> Layout:
    rail, shape = curve.rail, chosen.get("shape", "")
    if shape not in ("", "S"):
        raise choice_error(rail.code, _("shape"), shape, ["S"])
    if written["straight"] and not int(written["straight"]):
        raise CodeError(_("A straight needs a length."), [rail.code])
    outer = written["outer_radius"] and _read_run(
        rail.size, *written.group("outer_angle", "outer_radius", "outer_pieces")
    )
    return Layout(
        straight_mm=int(written["straight"]) if written["straight"] else None,
        is_straight_jointed=bool(written["jointed"]),
        outer=outer or None,
        rails=2 if written["rails"] else 1,
        reverses=bool(shape),
    )


def _read_run(size: Size, angle: str, radius: str, pieces: str | None) -> Run:
    """A radius that is not in the table is on request, unless it is tighter than any that is."""
    radius_mm, tightest = int(radius), next(iter(size.rails.values()))
    if radius_mm < tightest.radius_mm:
        message = _("%(size)s is not made so tight. Its radii are: %(radii)s mm.")
        raise CodeError(
            message % {"size": size.code, "radii": ", ".join(map(str, size.rails))}, [tightest.code]
        )
    run = Run(size.rail_at(radius_mm), float(angle), int(pieces or 1))
    if not 0 < run.piece_deg <= run.rail.arc_deg or not run.pieces:
        message = _("A rail of this radius is one or more pieces of up to %(angle)g°. Write two as 2T.")
        raise CodeError(message % {"angle": run.rail.arc_deg}, [run.rail.code])
    return run
