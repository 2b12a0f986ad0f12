"""Which notations each input takes, beyond those that follow from its unit."""

from functools import cache
from typing import Any

from configurator.families.inputs import Number
from configurator.intake.notation import Notation

_DIAMETER = {"symbols": "[Ø⌀∅φ]|d|dia|diam", "suffixes": "[fghjkm][5-9]"}
_STROKE = {
    "symbols": "l|s|stroke|travel|corsa|curso",
    "suffixes": "(?:of |di |de )?(?:stroke|travel|corsa|curso)",
}
_LOAD = {"symbols": "load|payload|carico|peso|carga", "suffixes": "(?:di |de )?(?:load|payload|carico|carga)"}
_TOLERANCE = {"special_kind": "fine mm", "plus_minus": "same"}
_SPAN = {"plus_minus": "span"}
_COUNT = {"special_kind": "count", "symbols": "x|n°?|nr"}
_LEAST = {"is_least": True}
# By the last part of the input's name.
SPECIAL: dict[str, dict[str, Any]] = {
    **dict.fromkeys(("stroke_mm", "min_stroke_mm", "travel_deg"), _LEAST | _SPAN | _STROKE),
    **dict.fromkeys(("max_stroke_mm", "arc_deg"), _SPAN),
    **dict.fromkeys(("pilot_mm", "bolt_circle_mm", "shaft_mm", "pulley_mm"), _DIAMETER),
    **dict.fromkeys(("required_life_cycles", "required_life_km", "required_life_hours"), _LEAST),
    **dict.fromkeys(("min_load_n", "reliability_percent"), _LEAST),
    **dict.fromkeys(("static_safety", "service_factor"), _LEAST | {"is_ratio": True}),
    **dict.fromkeys(("rails", "blocks"), _COUNT),
    "overtravel_mm": _LEAST | {"plus_minus": "same"},
    "max_parallelism_um": {"plus_minus": "same"},
    "repeatability_mm": _TOLERANCE,
    "max_deflection_mm": _TOLERANCE | {"may_be_share": True},
    "payload_kg": _LOAD,
    "radius_mm": {"symbols": "r", "suffixes": "r"},
    "bolt_mm": {"symbols": "m|[Ø⌀∅]"},
    "incline_deg": {"special_kind": "incline"},
    "reduction": {"is_ratio": True, "symbols": "i|r"},
    "max_inertia_ratio": {"is_ratio": True},
    "efficiency": {"special_kind": "share", "symbols": "η"},
    "friction": {"special_kind": "share", "symbols": "μ"},
    "stroke_factor": {"special_kind": "share"},
    "inertia_kg_m2": {"symbols": "jm?"},
    "hardness_hrc": _LEAST | {"symbols": "hrc"},
}


def notation_of(input: Number) -> Notation:
    return _notation(input.name.rpartition(".")[2], input.unit, input.least < 0)


@cache
def _notation(leaf: str, unit: str, is_signed: bool) -> Notation:
    plus_minus = "sign" if is_signed else "same" if unit in ("m/s", "m/s²", "rpm") else ""
    options: dict[str, Any] = {"plus_minus": plus_minus, **SPECIAL.get(leaf, {})}
    return Notation(unit, **options)
