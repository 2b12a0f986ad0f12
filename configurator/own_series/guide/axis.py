"""What the sheets of a series of driven axes mean."""

from django.utils.translation import gettext_lazy as _

from catalog.codes.axis.accessories import KIND_LABELS
from configurator.own_series.guide import common
from configurator.own_series.guide.common import Guide, SheetGuide

BODY = _("The code of a row on the sheet “bodies”.")

BODIES = SheetGuide(
    _("One row for each profile or base."),
    {
        "code": _("The body’s code."),
        "size": _(
            "The number in the body’s name, about its width in mm. It stands in for a missing width, and for estimates of the height."
        ),
        "width_mm height_mm": _("The overall section, with the carriage."),
        "ix_mm4": _(
            "The profile’s second moment of area against a load onto the carriage’s face (Fz). The sag is worked out for aluminium, and needs iy_mm4 too."
        ),
        "iy_mm4": _("The profile’s second moment of area against a side load (Fy)."),
        "cover": _(
            "Whether guide and screw are covered: as standard, by optional bellows, not at all, or not known."
        ),
        "grease_g": _("The grease for one relubrication of the guide."),
        "relubrication_km relubrication_months": _(
            "The guide’s relubrication interval: whichever comes first."
        ),
        "fixing_screw": common.FIXING_SCREW,
        "tightening_aluminium_nm tightening_steel_nm": _(
            "The tightening torque of the fixing screws, in aluminium and in steel."
        ),
        "is_screw_end_free": _("Whether the screw has no bearing at its far end, so that it buckles sooner."),
        "can_slide": _("Whether it is also made on a lined slideway, on request."),
        "replaces": _("The body’s name in an earlier catalogue."),
    },
)
SIZES = SheetGuide(
    _("One row for a body with each number of carriages. Ratings hold for all its carriages together."),
    {
        "code": _("The size’s code. With screw_table it is the order code."),
        "body": BODY,
        "carriages": _("The number of carriages: 1 or 2."),
        "fy_static_n": _("The STATIC rating for a side load, of all carriages together."),
        "fz_static_n": _("The STATIC rating for a load onto the carriage’s face, of all carriages together."),
        "fz_dynamic_n": _(
            "The DYNAMIC rating for 100 km, of all carriages together. The guide’s life rests on it alone. Divide a rating for 50 km by 1.26."
        ),
        "mx_static_nm my_static_nm mz_static_nm": _(
            "The STATIC moment of all carriages together. Mx is roll about the travel, My pitch and Mz yaw."
        ),
        "fy_dynamic_n mx_dynamic_nm my_dynamic_nm mz_dynamic_nm": _(
            "The dynamic rating in this direction, for 100 km. It is shown, and not used in sizing."
        ),
        "carriage_kg": _("The moving mass of all carriages. If it is empty, it is estimated."),
        "carriage_length_mm": _("The carriage’s length, for the drawing."),
        "max_stroke_mm": _(
            "The longest stroke of a size that is cut to length. Leave it empty if the size has rows on the sheet “lengths”."
        ),
        "allowance_mm": _(
            "Of a size that is cut to length: the total length less the stroke. If it is empty, it is estimated from the masses and the order code is provisional."
        ),
        "zero_stroke_kg per_100_mm_kg": _(
            "Of a size that is cut to length: the whole axis’s mass at no stroke, and what each 100 mm of stroke adds."
        ),
    },
)
SCREWS = SheetGuide(
    _("One row for each screw of a body, in each accuracy class."),
    {
        "body": BODY,
        "designation": _("The screw’s name. With screw_axis it is diameter and lead, such as 16-05."),
        "accuracy_class": _("5P is ISO 5, and 7N is ISO 7."),
        "is_standard": _("Yes for the standard supply, and no for a screw or class that is made to order."),
        "kind": _("A ball screw, or a plain one with a sliding nut."),
        "diameter_mm": _("The screw’s nominal diameter."),
        "lead_mm": _("The travel for one turn."),
        "static_n": _(
            "The STATIC axial rating C0a, or the bearings’ if that is lower. Searches skip a screw without it."
        ),
        "dynamic_n": _(
            "Of a ball screw, the DYNAMIC axial rating Ca for a million turns. Of a plain screw, the most thrust while it moves."
        ),
        "is_doubtful": _("Whether the ratings need confirming, which makes every result a review."),
        "speed_factor": _(
            "The factor f of the critical speed V = f / ℓ², with V in m/s and the screw’s free length ℓ in mm. A screw_axis with a nut_speed_m_s needs it."
        ),
        "nut_speed_m_s": _(
            "The highest speed at any length. If it is empty, the sheet “speeds” gives it for each length."
        ),
        "max_stroke_mm": _("The longest stroke with this screw. Empty is every stroke."),
        "accuracy_um": _("The positioning error over 300 mm."),
        "repeatability_mm": _("The repeatability, as ± this figure. It is in mm, not µm."),
        "axial_play_um": _("The most axial play."),
        "no_load_torque_nm": _("The torque that turns the unloaded screw. If it is empty, it is estimated."),
        "grease_g": _("The grease for one relubrication of the nut."),
    },
)
LENGTHS = SheetGuide(
    _("One row for each length of a size that is not cut to length."),
    {
        "length_mm": _("The total length, without the motor."),
        "stroke_mm": _("The usable stroke, without optional bellows."),
        "bellows_stroke_mm": _("The stroke with optional bellows. Empty if this length has none."),
        "mass_kg": _("The mass of the whole axis."),
        "guide_length_mm": _("The guide’s length, by which the sheet “speeds” is read."),
        "hole_rows hole_edge_mm": _(
            "The number of rows of fixing holes along the guide, and the distance from its end to the first."
        ),
        "is_certified": _("Whether the body’s tolerances hold at this length."),
        "is_provisional": _("Whether this length, and so its order code, needs confirming."),
    },
)
SPEEDS = SheetGuide(
    _("The speed limit at each length, for screws that have no nut_speed_m_s."),
    {
        "body": BODY,
        "screw accuracy_class": _("As the screw’s designation and class on the sheet “screws”."),
        "guide_length_mm": _("As on the sheet “lengths”."),
        "speed_m_s": _("The highest speed. Searches skip a length without it."),
    },
)
TOLERANCES = SheetGuide(
    common.TOLERANCES,
    {
        "body": BODY,
        "characteristic": _(
            "What the tolerance limits. g1 is roll, g2 pitch, g3 yaw and g4 the parallelism of carriage and base."
        ),
        "allowed_um": _("The upper limit."),
    },
)
ACCESSORIES = SheetGuide(
    _("One row for each accessory of a body."),
    {
        "body": BODY,
        "kind": _("What the accessory is. The kinds are listed below."),
        "code": _("The accessory’s order code."),
        "designation": _(
            "Its dimensions in words. That of a motor kit ends in its bolts, as in Ø40 / Ø63 / M5."
        ),
        "pilot_mm bolt_circle_mm": _(
            "Of a motor kit: the pilot diameter and the bolt circle of the flange that it takes."
        ),
        "min_shaft_mm max_shaft_mm": _("Of a motor kit: the range of shaft diameters that it takes."),
        "carriages": _("The only number of carriages that it suits. Empty is any."),
        "carries": _("Of an assembly kit: the code of the body that it mounts on the carriage."),
        "is_doubtful": _("Whether its fit needs confirming."),
    },
)

GUIDE = Guide(
    sheets={
        "bodies": BODIES,
        "sizes": SIZES,
        "screws": SCREWS,
        "lengths": LENGTHS,
        "speeds": SPEEDS,
        "tolerances": TOLERANCES,
        "accessories": ACCESSORIES,
    },
    methods={
        "screw_axis": _("Axes whose order code names the screw and the length. By Rollon Precision System."),
        "screw_table": _(
            "Tables with one order code for each size, like Rosa’s TV. They are sized with Rollon’s factors and formulas."
        ),
    },
    traits={
        "belt_head": _("It is also made with a head for a belt drive."),
        "named_by_size": _("A part’s name includes what the size’s code adds to the body’s, such as SP2."),
        "certified": _("It comes with a certificate of accuracy."),
        "self_supporting": _(
            "Its profile is closed and about as high as it is wide, and is fixed by its slots."
        ),
        "flat_base": _("It is drawn as a flat base with two rails."),
        "raceways_in_profile": _("It is drawn as one channel with its raceways inside."),
    },
    code_fields={
        "size": _("The body’s size number."),
        "size_cm": _("The body’s size number divided by ten, rounded down."),
        "screw": _("The screw’s designation without its hyphen."),
        "accuracy": _("The screw’s accuracy class."),
        "length": common.LENGTH_FIELD,
        "head": _("1A or 2A, by the number of carriages; 3A or 4A with a head for a belt drive."),
    },
    options={f"kind: {kind}": label for kind, label in KIND_LABELS.items() if kind != "plate"},
)
