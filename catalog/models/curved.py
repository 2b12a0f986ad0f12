"""Curved guides. Ratings are for one block; an empty figure is a gap, or does not apply to the series."""

from django.db import models

from catalog.models.common import CodedRow, Series, Tables, optional_figure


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
    straight_pitch_mm = optional_figure()
    taper_length_mm = optional_figure()
    ma_nm = models.FloatField()
    mb_nm = models.FloatField()
    mc_nm = models.FloatField()
    ma_pair_nm = optional_figure()
    mb_pair_nm = optional_figure()
    c0_curve_n = optional_figure()
    ma_curve_nm = optional_figure()
    mb_curve_nm = optional_figure()
    mc_curve_nm = optional_figure()
    block_mass_kg = optional_figure()
    rail_kg_per_m = optional_figure()
    seal_drag_n = models.FloatField()
    rail_shoulder_mm = models.FloatField()
    block_shoulder_mm = models.FloatField()
    rail_fillet_mm = models.FloatField()
    block_fillet_mm = models.FloatField()
    resin_cap = models.CharField(max_length=60)
    metal_cap = models.CharField(max_length=60, blank=True)
    clearance_least_um = models.FloatField()
    clearance_most_um = models.FloatField()
    c1_clearance_least_um = models.FloatField()
    c1_clearance_most_um = models.FloatField()
    height_tolerance_um = models.FloatField()
    height_difference_um = models.FloatField()
    h_height_difference_um = optional_figure()
    width_tolerance_um = optional_figure()
    width_difference_um = optional_figure()
    joint_side_um = optional_figure()
    joint_top_um = optional_figure()
    joint_gap_um = optional_figure()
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
    first_hole_deg = optional_figure()
    hole_pitch_deg = optional_figure()
    block_holes_along_mm = optional_figure()
    taper_depth_mm = optional_figure()
    block_uu_mm = models.FloatField()
    block_ss_mm = optional_figure()
    block_dd_mm = optional_figure()
    block_zz_mm = optional_figure()
    block_kk_mm = optional_figure()
    block_ll_mm = optional_figure()
    block_rr_mm = optional_figure()
    source = models.CharField(max_length=120)


class CurvedParallelism(models.Model):
    """Running parallelism of rails longer than the row before, up to and including `up_to_mm`."""

    series = models.ForeignKey(Series, models.CASCADE)
    up_to_mm = models.FloatField()
    normal_um = models.FloatField()
    h_um = optional_figure()
    source = models.CharField(max_length=120)

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "curved parallelism bands"

    def __str__(self) -> str:
        return f"{self.series_id} ≤ {self.up_to_mm:g} mm"


TABLES: Tables = (
    (CurvedSize, "sizes.csv"),
    (CurvedRail, "rails.csv"),
    (CurvedParallelism, "parallelism.csv"),
)
