"""What a sales engineer would hold against a rail that fits."""

from calculations import policy
from calculations.checks import Objection
from calculations.methods.telescopic.limits import extends_both_ways, has_loose_middle_member
from calculations.methods.telescopic.records import Line, Rail, TelescopicApplication
from calculations.sheets import Sheet

# Telerace and Light Rail have rubber stops in every version, so their damping is never an unasked extra.
DAMPED_AS_STANDARD = (Line.TELERACE, Line.LIGHT_RAIL)


def object_to_features(application: TelescopicApplication, rail: Rail, sheet: Sheet) -> None:
    size, execution = rail.size, rail.execution
    is_damped = execution.damping or (size.damped and size.line not in DAMPED_AS_STANDARD)
    unasked = {
        rail.material: rail.material not in ("steel", application.material),
        "two_way": extends_both_ways(application, rail) and not application.double_stroke,
        "lock": (execution.lock or size.lock_load_n) and not application.needs_lock,
        "damping": is_damped and not application.damping,
    }
    for feature, is_unasked in unasked.items():
        if is_unasked:
            sheet.raise_objection(Objection("unasked_feature", variant=f"unasked_{feature}"))
    if application.double_stroke and has_loose_middle_member(application, rail):
        sheet.raise_objection(Objection("loose_middle_member"))


def longest_welcome_mm(stroke_mm: float) -> float:
    """The longest closed rail that draws no objection for this stroke.

    >>> longest_welcome_mm(500)
    750.0
    """
    return policy.LONG_RAIL_STROKE_FACTOR * stroke_mm + policy.LONG_RAIL_ALLOWANCE_MM


def too_long(length_mm: float, welcome_mm: float) -> Objection:
    """The objection to a rail over `welcome_mm` long. Its weight grows by one for each further quarter."""
    quarters_over = int(4 * length_mm / welcome_mm) - 4
    return Objection("long_for_stroke", {"length_mm": length_mm}, weight=1 + quarters_over)
