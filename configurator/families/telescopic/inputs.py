from django.utils.translation import gettext_lazy as _

from calculations.methods.telescopic.records import MOST_RAILS
from configurator.families import common_inputs as common
from configurator.families.inputs import Choice, Number, Section, Switch

RAIL_SPACING = common.length("rail_spacing_mm", _("Rail spacing"), _("From one rail to the other."))
ORIENTATION = Choice(
    "orientation",
    _("Orientation"),
    {
        "horizontal": _("Horizontal, rails upright"),
        "flat": _("Horizontal, rails flat"),
        "vertical": _("Vertical travel"),
    },
    _("Rails carry most when upright. Many cannot be laid flat."),
    pictured=True,
)
FEATURES = Section(
    _("Features"),
    (
        Choice(
            "material",
            _("Material"),
            {"steel": _("Steel"), "stainless": _("Stainless steel"), "aluminium": _("Aluminium")},
        ),
        Switch("double_stroke", _("Extends both ways")),
        Switch("lock", _("Locks when closed")),
        Switch("damping", _("Damped stops")),
        Switch(
            "vehicle",
            _("In a vehicle"),
            _("Sets harsh conditions, and needs a lock that holds under braking."),
        ),
    ),
)
RAILS = Section(
    _("Not a pair"),
    (
        Number(
            "rails",
            _("Number of rails"),
            1,
            MOST_RAILS,
            _("Evenly spaced. The rail spacing is that of the outer two."),
            whole=True,
        ),
    ),
    folded=True,
)
EXPERT_FACTORS = common.expert_factors(
    _("1.5 smooth, 2 normal, 3.5 harsh."),
    _("1.8 smooth, 2.3 normal, 3.5 harsh. Telerace: 1.5, 2, 3.5."),
    Number(
        "deflection_q",
        _("Stroke coefficient q"),
        0.0001,
        1000,
        _("Read from the catalogue’s chart, it replaces the estimate."),
        _("estimated"),
    ),
)
MOTION = Section("", (common.SPEED, common.CYCLE_RATE))
DRIVEN_MOTION = Section(
    _("Driven motion"),
    (common.ACCELERATION, common.DECELERATION, common.MOVE_TIME, common.DWELL),
    _("A move time replaces the speed and the acceleration."),
    folded=True,
)

STEPS = (
    common.stroke_step(_("How far must it come out?"), Section("", (common.STROKE, RAIL_SPACING))),
    common.load_step(common.MAX_DEFLECTION),
    common.orientation_step((ORIENTATION,), FEATURES, RAILS),
    common.duty_step((MOTION,), DRIVEN_MOTION, EXPERT_FACTORS),
)
