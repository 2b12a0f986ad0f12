"""Screw-driven axes."""

from django.utils.translation import gettext_lazy as _

from calculations.methods.axis.records import AxisApplication
from configurator.display.unit_systems import from_inch
from configurator.families.axis.charts import charts
from configurator.families.axis.inputs import STEPS
from configurator.families.axis.sketch import sketch
from configurator.families.axis.wording import WORDING
from configurator.families.base import COMMON_FIGURE_CHECKS, Example, Family, Tool

UNILINE_TOOL = Tool(
    _("Uniline belt axis"),
    _("Check a Uniline unit on the ratings from its own catalogue."),
    "uniline",
    "Rollon",
)
AXIS = Family(
    application_type=AxisApplication,
    title=_("Driven axis"),
    summary=_("A carriage on a ball screw, with the torque that its motor needs."),
    set_name=_("axis"),
    steps=STEPS,
    start={"stroke_mm": 500, "payload_kg": 20},
    inch_start={"stroke_mm": from_inch(20, "mm"), "payload_kg": from_inch(50, "kg")},
    build_inputs=("motor", "friction", "efficiency", "face_height_mm", "no_load_torque_nm", "carriage_kg"),
    wording=WORDING,
    columns=("stroke_mm", "length_mm", "mass_kg", "static_safety", "life_km", "peak_torque_nm"),
    figure_checks={
        **COMMON_FIGURE_CHECKS,
        **dict.fromkeys(("running_torque_nm", "running_power_w", "peak_power_w"), "peak_torque"),
        **{f"{name}_nm": name for name in ("peak_torque", "rms_torque", "holding_torque")},
    },
    sketch=sketch,
    charts=charts,
    tools=(
        Tool(
            _("Multi-axis system"),
            _("XY, XZ or XYZ, sized from the tool inward and quoted as one."),
            "system",
        ),
        UNILINE_TOOL,
    ),
    examples=(
        Example(
            _("Lifting axis"),
            _("40 kg rises 600 mm at 0.4 m/s."),
            {
                **{"stroke_mm": 600, "payload_kg": 40, "orientation": "vertical"},
                **{"centre_of_gravity_mm.z": 80, "speed_m_s": 0.4, "acceleration_m_s2": 2},
                **{"dwell_s": 2, "required_life_hours": 10_000},
            },
        ),
        Example(
            _("Transfer axis on two supports"),
            _("25 kg crosses 900 mm in two and a half seconds, with a servo motor."),
            {
                **{"stroke_mm": 900, "payload_kg": 25, "support_span_mm": 1100, "max_deflection_mm": 0.3},
                **{"move_time_s": 2.5, "dwell_s": 1},
                **{"motor.rated_torque_nm": 0.64, "motor.peak_torque_nm": 1.9},
                **{"motor.max_speed_rpm": 3000, "motor.inertia_kg_m2": 0.00005},
                **{"motor.pilot_mm": 50, "motor.bolt_circle_mm": 70},
            },
        ),
    ),
)
