"""A guide's bill of materials, and the price-list entries that it is priced from."""

import math
from collections.abc import Iterable, Iterator
from decimal import Decimal

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from calculations.methods.curved.order import Order, order_by_code, stated_run
from calculations.methods.curved.records import Guide, Layout, Rail, Run, Size, arc_length_mm
from catalog.bill_of_materials import BomLine, PriceItem, PriceTerm, metres, own_code
from catalog.codes.curved import configure, offers

OPTION_LABELS = {
    ("seal", ""): gettext_lazy("No seals"),
    ("seal", "UU"): gettext_lazy("End seals"),
    ("seal", "SS"): gettext_lazy("End and side seals"),
    ("seal", "DD"): gettext_lazy("Double end seals and side seals"),
    ("seal", "ZZ"): gettext_lazy("End and side seals with scrapers"),
    ("seal", "KK"): gettext_lazy("Double end seals and side seals with scrapers"),
    ("seal", "LL"): gettext_lazy("Low-drag end seals"),
    ("seal", "RR"): gettext_lazy("Low-drag end seals and side seals"),
    ("preload", ""): gettext_lazy("Normal clearance"),
    ("preload", "C1"): gettext_lazy("Light preload"),
    ("accuracy", ""): gettext_lazy("Normal accuracy"),
    ("accuracy", "H"): gettext_lazy("High accuracy"),
    ("caps", ""): gettext_lazy("No caps"),
    ("caps", "C"): gettext_lazy("Resin caps"),
    ("caps", "GC"): gettext_lazy("Metal caps"),
}
# The sample rule, in euros for each unit of the size number.
SAMPLE_BLOCK_EUR, SAMPLE_CURVE_EUR_M, SAMPLE_STRAIGHT_EUR_M, SAMPLE_JOINT_EUR = 6.0, 30.0, 6.0, 4.0
SAMPLE_OPTION_EUR, SAMPLE_METAL_CAP_EUR, SAMPLE_RESIN_CAP_EUR = 0.6, 0.1, 0.01


def bill_of_materials(guide: Guide) -> list[BomLine]:
    """A code is for one rail with its blocks. Two arcs have two codes, and the two rails of a track share one."""
    order, size = order_by_code(guide), guide.rail.size
    if size.runs_straight:
        lines = [_rail_line(guide, order, order.rails)]
    else:
        singles = (
            configure(run.rail, guide.execution, Layout(guide.layout.blocks, curve=stated_run(run)))
            for run in order.runs
        )
        lines = [_rail_line(single, order_by_code(single), 1) for single in singles]
    if order.joint_rails:
        for run in order.runs:
            count = order.joint_rails * (1 if order.outer else order.rails)
            description = own_code(_("Joint rail, tapered for this radius"))
            pricings = () if run.rail.on_request else ((PriceTerm(f"{size.code}+JOINT"),),)
            lines.append(BomLine(f"{size.code} JOINT {run.rail.radius_mm}R", count, description, pricings))
    if guide.execution.caps == "C":
        lines.append(BomLine(size.resin_cap, hole_count(order), _("Resin cap for a rail hole")))
    return lines


def hole_count(order: Order) -> int:
    """On all rails. Where the pattern is not in the tables, as many as could fit."""
    size, count = order.curve.rail.size, 0
    for run in order.runs:
        rail = run.rail
        if rail.holes:
            count += run.pieces * min(rail.holes.number, math.floor(run.piece_deg / rail.holes.pitch_deg) + 1)
        else:
            pitch_mm = min(
                arc_length_mm(row.radius_mm, row.holes.pitch_deg) for row in size.rails.values() if row.holes
            )
            count += math.floor(run.length_mm / pitch_mm) + run.pieces
    if not order.outer:
        count *= order.rails
    if order.straight_mm and size.straight_pitch_mm:
        count += order.rails * 2 * (math.floor(order.straight_mm / 2 / size.straight_pitch_mm) + 1)
    return count


def _rail_line(guide: Guide, order: Order, quantity: int) -> BomLine:
    execution, size = guide.execution, guide.rail.size
    chosen = {group: token for group, token in execution._asdict().items() if token and token != "C"}
    words = [
        ngettext("Rail with %(count)d block", "Rail with %(count)d blocks", order.blocks)
        % {"count": order.blocks},
        *(str(OPTION_LABELS[option]).lower() for option in chosen.items()),
    ]
    extras = tuple(
        PriceTerm(f"{size.code}+{token}", Decimal(hole_count(order) if token == "GC" else order.blocks))
        for token in chosen.values()
    )
    # Where one code names the inner and the outer curves, each of its two sets bears half of both.
    share = quantity if order.outer else 1
    terms = [PriceTerm(f"{size.code}+BLOCK", Decimal(order.blocks))]
    terms += [PriceTerm(_curve_entry(run.rail), metres(run.length_mm / share)) for run in order.runs]
    if order.straight_mm:
        terms.append(PriceTerm(f"{size.code}+STRAIGHT/M", metres(order.straight_mm)))
    pricings = [(*terms, *extras)]
    if guide.layout._replace(blocks=None) == Layout() and order.blocks == 1:
        pricings.insert(0, (PriceTerm(guide.rail.code), *extras))
    return BomLine(guide.code, quantity, ", ".join(words), tuple(pricings))


def _curve_entry(rail: Rail) -> str:
    return f"{rail.size.code}+{rail.radius_mm}R/M"


def price_items(sizes: Iterable[Size]) -> Iterator[PriceItem]:
    caps = {}
    for size in sizes:
        number, tokens = size.size, set()
        yield PriceItem(f"{size.code}+BLOCK", SAMPLE_BLOCK_EUR * number)
        for rail in size.rails.values():
            metre_eur = SAMPLE_CURVE_EUR_M * number
            piece_m = float(metres(Run(rail, rail.arc_deg, 1).length_mm))
            whole_eur = SAMPLE_BLOCK_EUR * number + metre_eur * piece_m
            yield PriceItem(rail.code, None if rail.on_request else whole_eur)
            yield PriceItem(_curve_entry(rail), None if rail.on_request else metre_eur)
            tokens |= {token for group in offers(rail).values() for token in group}
        for token in sorted(tokens - {"C"}):
            each_eur = SAMPLE_METAL_CAP_EUR if token == "GC" else SAMPLE_OPTION_EUR
            yield PriceItem(f"{size.code}+{token}", each_eur * number)
        if size.runs_straight:
            yield PriceItem(f"{size.code}+STRAIGHT/M", SAMPLE_STRAIGHT_EUR_M * number)
            yield PriceItem(f"{size.code}+JOINT", SAMPLE_JOINT_EUR * number)
        caps[size.resin_cap] = SAMPLE_RESIN_CAP_EUR * number
    yield from (PriceItem(*cap) for cap in caps.items())
