"""The pieces of a set of rails, and the words for their options."""

from dataclasses import fields, replace

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.methods.telescopic.records import Execution, Line, Rail, Size, uncoded_options
from calculations.retired import TORX_KITS  # noqa: F401
from catalog.bill_of_materials import BomLine, PriceTerm, own_code
from catalog.codes.telescopic import build_code

OPTION_LABELS = {
    ("material", ""): gettext_lazy("Steel"),
    ("material", "X"): gettext_lazy("Stainless steel"),
    ("material", "A"): gettext_lazy("Aluminium"),
    ("holes", "V"): gettext_lazy("Countersunk holes"),
    ("holes", "M"): gettext_lazy("Threaded and countersunk holes"),
    ("holes", "FF"): gettext_lazy("All holes threaded"),
    ("holes", "CC"): gettext_lazy("All holes through"),
    ("aligning", "A"): gettext_lazy("Self-aligning"),
    ("detent", "EG"): gettext_lazy("Detent when closed"),
    ("detent", "EO"): gettext_lazy("Detent when open"),
    ("detent", "EB"): gettext_lazy("Detent at both ends"),
    ("lock", "VG"): gettext_lazy("Lock when closed"),
    ("lock", "VO"): gettext_lazy("Lock when open"),
    ("lock", "VB"): gettext_lazy("Lock at both ends"),
    ("damping", "DG"): gettext_lazy("Damped closing"),
    ("double_stroke", "B"): gettext_lazy("Extends both ways"),
    ("double_stroke", "BM"): gettext_lazy("Extends both ways, synchronised"),
    ("coating", "NIC"): gettext_lazy("Nickel plated"),
    ("coating", "N"): gettext_lazy("Nickel plated"),
    ("coating", "Z"): gettext_lazy("Zinc-nickel plated"),
    ("coating", "E"): gettext_lazy("Anodised"),
    ("coating", "Q"): gettext_lazy("Black e-coating"),
    ("coating", "K"): gettext_lazy("Added corrosion protection"),
    ("coating", "CR"): gettext_lazy("Surface treatment CR"),
    ("coating", "X"): gettext_lazy("Electropolished"),
    ("hand", "L"): gettext_lazy("Left hand"),
    ("hand", "R"): gettext_lazy("Right hand"),
    ("special", "S01"): gettext_lazy("Special, to drawing"),
    ("special", "C01"): gettext_lazy("Special configuration"),
    ("coating", "ALOY"): gettext_lazy("Anti-corrosion coating, with stainless balls"),
    ("clearance", "G1"): gettext_lazy("More clearance, G1"),
    ("clearance", "K1"): gettext_lazy("More preload, K1"),
    ("grease", "FOOD"): gettext_lazy("Food-grade grease"),
    ("grease", "CLEAN"): gettext_lazy("Clean-room grease"),
    ("grease", "SEA"): gettext_lazy("Marine grease"),
    ("grease", "HOT"): gettext_lazy("High-temperature grease"),
    ("grease", "COLD"): gettext_lazy("Low-temperature grease"),
    ("screws", "TORX"): gettext_lazy("Flat-head Torx screws"),
    ("steel", ""): gettext_lazy("1.4301 (AISI 304)"),
    ("steel", "V4A"): gettext_lazy("1.4571 (AISI 316Ti)"),
}
GROUPS = tuple(field.name for field in fields(Execution) if field.name != "stroke_mm")
STROKE_IN_CODE = (Line.TELESCOPIC_RAIL, Line.HEGRA)


def bill_of_materials(rail: Rail, count: int) -> list[BomLine]:
    execution = rail.execution
    uncoded = uncoded_options(rail.size.line, execution)
    extras = [_extra_line(rail, group, token, count) for group, token in uncoded.items()]
    if not (rail.size.handed or execution.hand or (rail.size.traits.handed_lock and execution.lock)):
        return [_rail_line(rail, execution, count), *extras]
    # One self-aligning rail runs with one standard rail, which holds the drawer sideways (p. TLR-7).
    own_hand = execution.hand or "L"
    lines = []
    for hand in "LR":
        is_own = hand == own_hand
        quantity = (count + 1) // 2 if is_own else count // 2
        if quantity:
            handed = replace(execution, hand=hand, aligning=execution.aligning if is_own else "")
            lines.append(_rail_line(rail, handed, quantity))
    return lines + extras


def option_label(size: Size, group: str, token: str) -> str:
    if token == "ALOY" and size.coating_name:
        return _("%(name)s, with stainless balls") % {"name": size.coating_name}
    return str(OPTION_LABELS[group, token])


def extra_code(rail: Rail, token: str) -> str:
    """What a price list holds an option under."""
    if token == "TORX" and rail.size.screw_kit:
        return rail.size.screw_kit
    return f"{rail.size.code}+{token}"


def _extra_line(rail: Rail, group: str, token: str, count: int) -> BomLine:
    code, description = extra_code(rail, token), option_label(rail.size, group, token)
    return BomLine(code, count, description if code == rail.size.screw_kit else own_code(description))


def _rail_line(rail: Rail, execution: Execution, quantity: int) -> BomLine:
    line, uncoded = rail.size.line, uncoded_options(rail.size.line, execution)
    options = {
        group: token for group in GROUPS if (token := getattr(execution, group)) and group not in uncoded
    }
    words = [_("%(line)s slide") % {"line": rail.size.make.line or line}]
    for option in options.items():
        words.append(str(OPTION_LABELS[option]).lower())
        if option == ("material", "X"):  # the order must name the grade
            words[-1] += f" {OPTION_LABELS['steel', execution.steel]}"
    description = ", ".join(words)
    pricings: list[tuple[PriceTerm, ...]] = [(PriceTerm(build_code(rail, replace(execution, hand=""))),)]
    if not execution.stroke_mm:
        plain = PriceTerm(build_code(rail, Execution(material=execution.material)))
        extras = (token for group, token in options.items() if group not in ("material", "hand"))
        pricings.append((plain, *(PriceTerm(extra_code(rail, token)) for token in extras)))
    elif line not in STROKE_IN_CODE:
        description = own_code(description)
    return BomLine(build_code(rail, execution), quantity, description, tuple(pricings))
