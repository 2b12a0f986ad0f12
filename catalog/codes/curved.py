"""Order codes of curved guides, such as THK's.

HCR25A 2 UU C1+60/1000R H 2T GC                     blocks, seal, preload; angle/radius, accuracy, pieces, caps
HMG15A 2 UU C1+1000L T+60/150R 6T+60/300R 6T-II     … straights; inner curves; outer curves; two rails
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from string import ascii_uppercase
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.methods.curved.order import cut, stated_run
from calculations.methods.curved.records import FULL_TURN_DEG, Execution, Guide, Layout, Rail, Run, Size
from calculations.retired import LAYOUT_OPTIONS  # noqa: F401
from catalog.codes.common import CodeError, choice_error, closest_codes, size_error
from catalog.codes.patterns import SizeReader, pattern_of, spaced
from catalog.files import shipped_cells

Written = Mapping[str, str]  # by field; empty for one that the code leaves out

GROUP_LABELS = {
    "seal": gettext_lazy("seal"),
    "preload": gettext_lazy("preload"),
    "accuracy": gettext_lazy("accuracy class"),
    "caps": gettext_lazy("hole cap"),
}
# No number starts in the middle of another, so that 45/1000R is never 4 blocks and 5/1000R.
_RUN = (
    r"(?<![0-9.])0*(?P<{0}angle>[0-9]{{1,3}}(?:\.[0-9])?)/0*(?P<{0}radius>[0-9]{{1,6}})(?:R|$)"
    r"(?P<{0}accuracy>{1})?(?:(?P<{0}pieces>[0-9]{{1,3}})T)?"
)
FIELDS = {
    "blocks": "[0-9]{1,3}|",
    "seal": "(?!GC|II)[A-Z]{2}|",
    "preload": "C[0-9]|",
    "straight": "(?<![0-9])(?P<straight_mm>[0-9]{1,6})L(?P<jointed>T)?|",
    "curve": _RUN.format("", "H|[SU]?P"),
    # (?!) never matches: the outer run has no accuracy class. A trailing | makes a field optional.
    "outer": _RUN.format("outer_", "(?!)") + "|",
    "caps": "GC|",
    "rails": "II|",
}
_SPACE_BESIDE_A_LETTER = re.compile(r"(?<![0-9]) | (?![0-9])")


def offers(rail: Rail) -> dict[str, list[str]]:
    """The letters that a row takes in each group, besides none."""
    size, caps = rail.size, []
    if any(each.holes for each in size.rails.values()):  # or else the caps cannot be counted
        caps = ["C", "GC"] if size.metal_cap else ["C"]
    return {
        "seal": list(rail.block_mm),
        "preload": ["C1"],
        "accuracy": ["H"] if size.h_height_difference_um else [],
        "caps": caps,
    }


def configure(rail: Rail, execution: Execution, layout: Layout) -> Guide:
    size, pattern = rail.size, pattern_of(rail.size.make.code_pattern)
    values = {
        "size": pattern.size_text(size.code),
        "blocks": str(layout.blocks or ""),
        "seal": execution.seal,
        "preload": execution.preload,
        "curve": _run_code(layout.curve or Run(rail, rail.arc_deg, 1), execution.accuracy),
        "caps": "GC" if execution.caps == "GC" else "",
    }
    if layout.straight_mm:
        values["straight"] = (
            f"{layout.straight_mm}L T" if layout.is_straight_jointed else f"{layout.straight_mm}L"
        )
    if size.runs_straight and layout.outer:
        values["outer"] = _run_code(layout.outer)
    if size.runs_straight and layout.rails > 1:
        values["rails"] = "II"
    return Guide(pattern.format(values), rail, execution, layout)


def _run_code(run: Run, accuracy: str = "") -> str:
    words = (f"{run.piece_deg:g}/{run.rail.radius_mm}R", accuracy, f"{run.pieces}T" if run.pieces > 1 else "")
    return " ".join(filter(None, words))


@lru_cache(maxsize=4)
def _reader(*sizes: Size) -> SizeReader[Size]:
    return SizeReader(sizes, FIELDS, implied="A")


def recognises(text: str, sizes: Mapping[str, Size] | None = None) -> bool:
    """By default, among the shipped series."""
    if sizes is not None:
        return _reader(*sizes.values()).recognises(text)
    patterns = (pattern_of(row["code_pattern"]) for row in shipped_cells("curved", "series.csv").values())
    return any(re.match(f"{pattern.stem(FIELDS)}[0-9]", text) for pattern in patterns)


def _read(text: str, sizes: Mapping[str, Size]) -> tuple[Size, Written]:
    """A URL turns a plus sign into a space, so a space between two numbers is first tried as a separator."""
    reader, tight = _reader(*sizes.values()), _SPACE_BESIDE_A_LETTER.sub("", text.replace(",", "."))
    for spelling in (tight, tight.replace(" ", "")):
        for size, match in reader.readings(spelling):
            return size, defaultdict(str, match.groupdict(""))
    alike = reader.alike(text)
    codes = [rail.code for size in alike for rail in size.rails.values()]
    named = [size for size in alike if re.match(spaced(size.code.rstrip(ascii_uppercase)), text)]
    if not named:
        raise size_error(text, (size.code for size in alike), codes)
    rail = next(iter(named[0].rails.values()))
    layout = Layout(2, 1000 if rail.size.runs_straight else None, curve=Run(rail, rail.arc_deg, 2))
    example = configure(rail, Execution("UU", "C1"), layout).code
    raise CodeError(
        _("%(maker)s’s codes read like %(code)s.") % {"maker": rail.size.make.maker, "code": example},
        closest_codes(text, codes),
    )


def parse(text: str, options: Mapping[str, Any], sizes: Mapping[str, Size]) -> Guide:
    size, written = _read(text, sizes)
    layout_option = "shape" if size.runs_straight else "outer_radius_mm"  # which the code has no place for
    curve = _read_run(size, written["angle"], written["radius"], written["pieces"])
    rail, chosen = curve.rail, {group: written[group] for group in GROUP_LABELS}
    for name, value in options.items():
        if name not in GROUP_LABELS and name != layout_option:
            raise choice_error(rail.code, _("option"), name, [*GROUP_LABELS, layout_option])
        chosen[name] = "" if value is None else str(value).strip().upper()
    for group, tokens in offers(rail).items():
        if chosen[group] and chosen[group] not in tokens:
            raise choice_error(rail.code, str(GROUP_LABELS[group]), chosen[group], tokens)
    if not size.runs_straight and (written["straight_mm"] or written["outer_radius"] or written["rails"]):
        raise _one_arc_error(rail, sizes)
    layout = (_read_track if size.runs_straight else _read_arc)(written, curve, chosen)
    if written["blocks"] and not int(written["blocks"]):
        raise CodeError(_("A guide has at least one block."), [rail.code])
    if layout.outer and layout.outer.rail.radius_mm <= rail.radius_mm:
        raise CodeError(_("The outer rail’s radius must be larger than the inner one’s."), [rail.code])
    blocks = int(written["blocks"]) if written["blocks"] else None
    execution = Execution(*(chosen[group] for group in GROUP_LABELS))
    return configure(rail, execution, layout._replace(blocks=blocks, curve=stated_run(curve)))


def _one_arc_error(rail: Rail, sizes: Mapping[str, Size]) -> CodeError:
    if tracks := dict.fromkeys(size.series for size in sizes.values() if size.runs_straight):
        message = _("This code holds one arc. Straights need %(series)s, and a second rail its own code.")
        return CodeError(message % {"series": " / ".join(tracks)}, [rail.code])
    return CodeError(
        _("This code holds one arc and no straight. A second rail has its own code."), [rail.code]
    )


def _read_arc(written: Written, curve: Run, chosen: Mapping[str, str]) -> Layout:
    rail = curve.rail
    if curve.total_deg > FULL_TURN_DEG:
        raise CodeError(_("These pieces make more than a full ring."), [rail.code])
    if not (outer_mm := chosen.get("outer_radius_mm")):
        return Layout()
    if not re.fullmatch(r"[0-9]{1,6}", outer_mm):
        raise CodeError(_("The outer radius is a whole number of millimetres."), [rail.code])
    return Layout(outer=cut(rail.size.rail_at(int(outer_mm)), curve.total_deg), rails=2)


def _read_track(written: Written, curve: Run, chosen: Mapping[str, str]) -> Layout:
    rail, shape = curve.rail, chosen.get("shape", "")
    if shape not in ("", "S"):
        raise choice_error(rail.code, _("shape"), shape, ["S"])
    if written["straight_mm"] and not int(written["straight_mm"]):
        raise CodeError(_("A straight needs a length."), [rail.code])
    outer = None
    if written["outer_radius"]:
        outer = _read_run(rail.size, written["outer_angle"], written["outer_radius"], written["outer_pieces"])
    return Layout(
        straight_mm=int(written["straight_mm"]) if written["straight_mm"] else None,
        is_straight_jointed=bool(written["jointed"]),
        outer=outer,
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
