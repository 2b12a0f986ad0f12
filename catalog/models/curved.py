"""THK HCR and HMG. Ratings are for one block; an empty figure is a gap, or does not apply to the series."""

from django.db import models

from catalog.models.common import CodedRow, Series


class CurvedSize(CodedRow):
    series = models.ForeignKey(Series, models.CASCADE)
    size = models.PositiveSmallIntegerField()
    height_mm = models.FloatField()
    width_mm = models.FloatField()
    under_block_mm = models.FloatField()
    block_holes_across_mm = models.FloatField()
    block_screw = models.CharField(max_length=10)
    rail_width_mm = models.FloatField()
    rail_height_mm = models.FloatField()
    rail_hole_mm = models.FloatField()
    rail_screw = models.CharField(max_length=10)
    straight_pitch_mm = models.FloatField(null=True, blank=True)
    taper_length_mm = models.FloatField(null=True, blank=True)
    ma_nm = models.FloatField()
    mb_nm = models.FloatField()
    mc_nm = models.FloatField()
    ma_pair_nm = models.FloatField(null=True, blank=True)
    mb_pair_nm = models.FloatField(null=True, blank=True)
    c0_curve_n = models.FloatField(null=True, blank=True)
    ma_curve_nm = models.FloatField(null=True, blank=True)
    mb_curve_nm = models.FloatField(null=True, blank=True)
    mc_curve_nm = models.FloatField(null=True, blank=True)
    block_mass_kg = models.FloatField(null=True, blank=True)
    rail_kg_per_m = models.FloatField(null=True, blank=True)
    seal_drag_n = models.FloatField()
    rail_shoulder_mm = models.FloatField()
    block_shoulder_mm = models.FloatField()
    rail_fillet_mm = models.FloatField()
    block_fillet_mm = models.FloatField()
    resin_cap = models.CharField(max_length=10)
    metal_cap = models.CharField(max_length=10, blank=True)
    clearance_least_um = models.FloatField()
    clearance_most_um = models.FloatField()
    c1_clearance_least_um = models.FloatField()
    c1_clearance_most_um = models.FloatField()
    height_tolerance_um = models.FloatField()
    height_difference_um = models.FloatField()
    h_height_difference_um = models.FloatField(null=True, blank=True)
    width_tolerance_um = models.FloatField(null=True, blank=True)
    width_difference_um = models.FloatField(null=True, blank=True)
    joint_side_um = models.FloatField(null=True, blank=True)
    joint_top_um = models.FloatField(null=True, blank=True)
    joint_gap_um = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=120)


class CurvedRail(CodedRow):
    """One radius of a size. A block's length is given for each seal that it can have."""

    size = models.ForeignKey(CurvedSize, models.CASCADE)
    radius_mm = models.PositiveIntegerField()
    arc_deg = models.FloatField()
    on_request = models.BooleanField()
    dynamic_n = models.FloatField()
    c0_n = models.FloatField()
    holes = models.PositiveSmallIntegerField(null=True, blank=True)
    first_hole_deg = models.FloatField(null=True, blank=True)
    hole_pitch_deg = models.FloatField(null=True, blank=True)
    block_holes_along_mm = models.FloatField(null=True, blank=True)
    taper_depth_mm = models.FloatField(null=True, blank=True)
    block_uu_mm = models.FloatField()
    block_ss_mm = models.FloatField(null=True, blank=True)
    block_dd_mm = models.FloatField(null=True, blank=True)
    block_zz_mm = models.FloatField(null=True, blank=True)
    block_kk_mm = models.FloatField(null=True, blank=True)
    block_ll_mm = models.FloatField(null=True, blank=True)
    block_rr_mm = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=120)


class CurvedParallelism(models.Model):
    """Running parallelism of rails longer than the row before, up to and including `up_to_mm`."""

    series = models.ForeignKey(Series, models.CASCADE)
    up_to_mm = models.FloatField()
    normal_um = models.FloatField()
    h_um = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=120)

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "curved parallelism bands"

    def __str__(self) -> str:
        return f"{self.series_id} ≤ {self.up_to_mm:g} mm"
