"""Precision slides: Rosa's rail sets and ready-made tables."""

from django.utils.translation import gettext_lazy as _

from calculations.methods.stage.records import StageApplication
from configurator.display.unit_systems import from_inch
from configurator.families.base import Family
from configurator.families.stage.charts import charts
from configurator.families.stage.examples import EXAMPLES, PRINTED_EXAMPLES
from configurator.families.stage.inputs import STEPS
from configurator.families.stage.sketch import sketch
from configurator.families.stage.wording import WORDING

STAGE = Family(
    application_type=StageApplication,
    title=_("Precision slide"),
    summary=_("Short, exact moves on crossed rollers or needles: rail sets and ready-made tables."),
    set_name=_("set"),
    steps=STEPS,
    start={"stroke_mm": 100, "payload_kg": 40},
    inch_start={"stroke_mm": from_inch(4, "mm"), "payload_kg": from_inch(100, "kg")},
    build_inputs=("rail_spacing_mm", "preload_percent", "hardness_hrc", "supply"),
    wording=WORDING,
    columns=(
        "stroke_mm",
        "length_mm",
        "swept_length_mm",
        "mass_kg",
        "capacity_n",
        "static_safety",
        "life_km",
    ),
    sketch=sketch,
    charts=charts,
    examples=EXAMPLES,
    printed_examples=PRINTED_EXAMPLES,
)
