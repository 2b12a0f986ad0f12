"""What the sheets of a series of curved guides mean."""

from django.utils.translation import gettext_lazy as _

from catalog.families.curved.pieces import OPTION_LABELS
from configurator.own_series.guide import common
from configurator.own_series.guide.common import Guide, SheetGuide

SIZES = SheetGuide(
    _("One row for each cross-section."),
    {
        "code": common.SIZE_CODE,
        "size": common.SIZE_NUMBER,
        "height_mm": _("From the rail’s base to the block’s top."),
        "width_mm": _("The block’s width."),
        "under_block_mm": _("From the rail’s base to the block’s underside."),
        "block_holes_across_mm": _("The distance between the block’s holes, across the rail."),
        "block_screw rail_screw": common.FIXING_SCREW,
        "rail_width_mm rail_height_mm": _("The rail’s own section."),
        "rail_hole_mm": _("The diameter of the fixing holes."),
        "straight_pitch_mm": _("With track_guide only: the hole pitch of the straight rails."),
        "taper_length_mm": _("With track_guide only: the length of a joint rail’s taper."),
        "ma_nm mb_nm mc_nm": _(
            "The STATIC permissible moment of ONE block. MA is pitch, MB yaw and MC roll. With track_guide, it is that on the straight."
        ),
        "ma_pair_nm mb_pair_nm": _(
            "The STATIC permissible moment of TWO blocks in close contact, together. Give both or neither."
        ),
        "c0_curve_n ma_curve_nm mb_curve_nm mc_curve_nm": _(
            "With track_guide: the STATIC rating and moments of ONE block in the curve. The guide is judged on these."
        ),
        "block_mass_kg": _("The mass of ONE block."),
        "rail_kg_per_m": _("The mass of one metre of rail."),
        "seal_drag_n": _("The most drag of ONE block’s end seals."),
        "rail_shoulder_mm block_shoulder_mm": _(
            "The height of the mounting shoulder, for the rail and for the block."
        ),
        "rail_fillet_mm block_fillet_mm": _("The largest corner radius of that shoulder."),
        "resin_cap metal_cap": _("The order code of the cap for a rail’s hole, in resin and in metal."),
        "clearance_least_um clearance_most_um": _(
            "The range of the normal radial clearance. A preload is negative."
        ),
        "c1_clearance_least_um c1_clearance_most_um": _(
            "The range of the radial clearance with the light preload C1."
        ),
        "height_tolerance_um width_tolerance_um": _("The tolerance of this dimension, as ± this figure."),
        "height_difference_um width_difference_um": _(
            "The most by which this dimension differs between the blocks of a set."
        ),
        "h_height_difference_um": _(
            "The same difference in height for the accuracy class H. Empty if there is no such class."
        ),
        "joint_side_um joint_top_um joint_gap_um": _(
            "At a joint between rails: the largest step at the side, the largest step on top, and the widest gap."
        ),
    },
)
RAILS = SheetGuide(
    _("One row for each radius of a size, smallest first."),
    {
        "code": _("The order code with no options, as the series’ code pattern writes it."),
        "radius_mm": _("The radius of the rail’s centre line."),
        "arc_deg": _("The angle of the longest piece that is made."),
        "dynamic_n": _("The DYNAMIC rating C of ONE block for 50 km. Multiply a rating for 100 km by 1.26."),
        "c0_n": _(
            "The STATIC rating C0 of ONE block, taken to hold in every direction. With track_guide, it is that on the straight."
        ),
        "holes first_hole_deg hole_pitch_deg": _(
            "The fixing holes of a whole piece: their number, the angle to the first, and the angle between them."
        ),
        "block_holes_along_mm": _("The distance between the block’s holes, along the rail."),
        "taper_depth_mm": _("With track_guide only: the depth of a joint rail’s taper."),
        "block_uu_mm": _("The block’s length with end seals (UU), which also stands for a block with none."),
        "block_ss_mm block_dd_mm block_zz_mm block_kk_mm block_ll_mm block_rr_mm": _(
            "The block’s length with the seals of these letters, whose meanings are listed below. Empty if they are not offered."
        ),
    },
)
PARALLELISM = SheetGuide(
    _("The running parallelism, with one row for each band of rail lengths, shortest first."),
    {
        "up_to_mm": _("The longest rail for which the row holds."),
        "normal_um h_um": _("The running parallelism in the normal accuracy class, and in class H."),
    },
)

GUIDE = Guide(
    sheets={"sizes": SIZES, "rails": RAILS, "parallelism": PARALLELISM},
    methods={
        "arc_guide": _("Blocks that run on one arc or a full ring, like THK’s HCR. By THK’s catalogue."),
        "track_guide": _("Blocks that run through straights and curves, like THK’s HMG. By THK’s catalogue."),
    },
    traits={},
    code_fields={
        "size": common.SIZE_FIELD,
        "blocks": _("The number of blocks on each rail."),
        "seal preload caps": _("The letters of the chosen option of this group."),
        "straight": _("The length of the straight rails, such as 1000L."),
        "curve outer": _(
            "The inner and the outer curved rail: angle, radius, accuracy and pieces, such as 60/1000R 6T."
        ),
        "rails": _("II for two rails, and empty for one."),
    },
    options={f"{group}: {token}": label for (group, token), label in OPTION_LABELS.items() if token},
)
