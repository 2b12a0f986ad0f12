"""Applications for the home page: two of our own, and those that Rosa's catalogue works through."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calculations.loads import GRAVITY_M_S2
from configurator.families.base import Example


def _weighing(force_n: float) -> float:
    return round(force_n / GRAVITY_M_S2, 4)


def _printed(stroke_mm: float, load_n: float = 100, **more: Any) -> dict[str, Any]:
    """Rosa checks P < C with no further factor. Where an example names no load, a light one stands in."""
    return {"stroke_mm": stroke_mm, "payload_kg": _weighing(load_n), "conditions": "smooth", **more}


_NO_PAYLOAD = {"payload_kg": 0.001}  # the least that the wizard takes
_UPRIGHT = {"orientation": "vertical", "centre_of_gravity_mm.z": 30}

EXAMPLES = (
    Example(
        _("Vertical focusing slide"),
        _("8 kg of optics rises 120 mm, true to 5 µm."),
        {
            **{"stroke_mm": 120, "payload_kg": 8, "orientation": "vertical", "centre_of_gravity_mm.z": 60},
            **{"speed_m_s": 0.1, "acceleration_m_s2": 1, "max_parallelism_um": 5},
        },
    ),
    Example(
        _("Grinder cross slide"),
        _("400 kg moves 200 mm, 20 times a minute, for 20,000 hours."),
        {
            **{"stroke_mm": 200, "payload_kg": 400, "centre_of_gravity_mm.z": 150, "wipers": True},
            **{"move_time_s": 1.2, "cycles_per_minute": 20, "required_life_hours": 20_000},
        },
    ),
)

PRINTED_EXAMPLES = (
    Example(
        _("Cage length and capacity"),
        _("GR9 400 over 250 mm takes 15 rollers and carries 19,500 N."),
        _printed(250),
        "GR9 400",
    ),
    Example(
        _("Rails of unequal length"),
        _("A 200 mm carriage on GR9 800 takes 27 rollers and carries 14,300 N."),
        _printed(600, max_carriage_length_mm=200),
        "GR9 800",
    ),
    Example(
        _("Load example 1: centred"),
        _("6000 N on GR9 300 puts 607 N on a roller."),
        _printed(180, 6000, moving_mass_kg=_weighing(80)),
        "GR9 300",
    ),
    Example(
        _("Load example 2: pitch"),
        _("200 N at 300 mm puts 183 N on the end roller of 15. Rosa prints 182.8 N for 16."),
        _printed(140, preload_percent=8, moving_mass_kg=_weighing(45))
        | _NO_PAYLOAD
        | {"forces.0.fx_n": 200, "forces.0.at_mm.z": 300},
        "GR6 250",
    ),
    Example(
        _("Load example 3: roll"),
        _("The moment of 160 N at 120 mm puts 75.8 N on a roller of TR3 155."),
        _printed(90, moving_mass_kg=_weighing(7)) | _NO_PAYLOAD | {"forces.0.mx_nm": 19.2},
        "TR3 155",
    ),
    Example(
        _("Life of a 9 mm roller"),
        _("At 200 N a roller it lasts 51,252 km, or 35,592 hours."),
        _printed(400, 4000, cycles_per_minute=30, speed_m_s=0.6, acceleration_m_s2=2)
        | {"centre_of_gravity_mm.z": 0},
        "GR9 600",
    ),
    Example(
        _("Hardness factor"),
        _("At 55 HRC the rollers carry 78 % of their rating."),
        _printed(250, hardness_hrc=55),
        "GR9 400",
    ),
    Example(
        _("Temperature factor"),
        _("At 250 °C each of two RK6 100 blocks carries 536.25 N."),
        _printed(100, temperature_c=250),
        "GRD6 200",
    ),
    Example(
        _("Needle rails"),
        _("RM/RV 2025 500 over 200 mm carries 104,160 N."),
        _printed(200, 15_000),
        "RM/RV 2025 500",
    ),
    Example(_("Order: horizontal rollers"), _("GR3 125 with a 35 mm stroke."), _printed(35), "GR3 125"),
    Example(
        _("Order: vertical rollers"), _("GR6 300 with a 120 mm stroke."), _printed(120) | _UPRIGHT, "GR6 300"
    ),
    Example(
        _("Order: balls and wipers"),
        _("GR9 400 with a 185 mm stroke."),
        _printed(185),
        "GR9 400 08",
        {"cage": "PS"},
    ),
    Example(
        _("Order: vertical needles"),
        _("RM/RV 2535 700 with a 480 mm stroke."),
        _printed(480) | _UPRIGHT,
        "RM/RV 2535 700",
    ),
    Example(
        _("Order: unequal needle rails"),
        _("RM 3045 400 on RV 3045 800 with a 400 mm stroke."),
        _printed(400, max_carriage_length_mm=400),
        "RM/RV 3045 800",
    ),
)
