"""Telescopic rails. Ratings are per pair and masses per rail; an empty figure is a gap."""

from django.db import models

from catalog.models.common import CodedRow, Series, Tables, one_of, optional_figure


class TelescopicSize(CodedRow):
    series = models.ForeignKey(Series, models.CASCADE)
    size = models.PositiveSmallIntegerField()
    width_mm = optional_figure()
    height_mm = optional_figure()
    extra_length_mm = models.FloatField()
    material = models.CharField(max_length=10, choices=one_of("steel", "stainless"))
    deflection_t = optional_figure()
    endurance_cycles = optional_figure()
    axial_on_request = models.BooleanField()
    min_temperature_c = models.FloatField()
    max_temperature_c = models.FloatField()
    max_speed_m_s = optional_figure()
    lock_load_n = optional_figure()
    damped = models.BooleanField()
    handed = models.BooleanField()
    double_stroke = models.CharField(max_length=10, choices=one_of("standard", "on_request", "no"))
    special_stroke = models.CharField(max_length=10, choices=one_of("stepped", "any", "no"))
    stroke_step_mm = optional_figure()
    screw = models.CharField(max_length=20, blank=True)
    tightening_nm = optional_figure()
    on_request = models.BooleanField(default=False)
    open_lock_shift_mm = optional_figure()
    screw_kit = models.CharField(max_length=60, blank=True, default="")
    coating_name = models.CharField(max_length=40, blank=True, default="")
    source = models.CharField(max_length=80)


class TelescopicRail(CodedRow):
    size = models.ForeignKey(TelescopicSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = models.FloatField()
    c0_radial_n = optional_figure()
    c0_axial_n = optional_figure()
    mx_nm = optional_figure()
    my_nm = optional_figure()
    mz_nm = optional_figure()
    dynamic_n = optional_figure()
    endurance_n = optional_figure()
    mass_kg = optional_figure()
    source = models.CharField(max_length=80)


class TelescopicOption(models.Model):
    """The letters that a size accepts in one place of its order code."""

    size = models.ForeignKey(TelescopicSize, models.CASCADE)
    group = models.CharField(max_length=20)
    token = models.CharField(max_length=5)
    on_request = models.BooleanField()
    max_length_mm = optional_figure()
    source = models.CharField(max_length=80)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["size", "group", "token"], name="one_telescopic_option")
        ]

    def __str__(self) -> str:
        return f"{self.size_id} {self.token}"


class TelescopicHoles(models.Model):
    """Fixing holes along a member, symmetric about its middle.

    From each end come `end_mm` and then either an even pitch, or the outer, inner and middle spacings.
    """

    rail = models.OneToOneField(TelescopicRail, models.CASCADE, primary_key=True)
    count = models.PositiveSmallIntegerField()
    end_mm = models.FloatField()
    pitch_mm = optional_figure()
    outer_mm = optional_figure()
    inner_mm = optional_figure()
    middle_mm = optional_figure()
    source = models.CharField(max_length=80)

    class Meta:
        verbose_name_plural = "telescopic holes"

    def __str__(self) -> str:
        return self.rail_id


class TelescopicHoleRows(models.Model):
    """The height of the holes in a section: one row, or two that are `spacing_mm` apart."""

    size = models.OneToOneField(TelescopicSize, models.CASCADE, primary_key=True)
    edge_mm = models.FloatField()
    spacing_mm = optional_figure()
    source = models.CharField(max_length=80)

    class Meta:
        verbose_name_plural = "telescopic hole rows"

    def __str__(self) -> str:
        return self.size_id


class TelescopicTolerance(models.Model):
    """For a line or a series, or for a size with its version letter. With no `least_um` it is ± `allowed_um`."""

    applies_to = models.CharField(max_length=60)
    characteristic = models.CharField(max_length=20)
    from_length_mm = optional_figure()
    below_length_mm = optional_figure()
    least_um = optional_figure()
    allowed_um = models.FloatField()
    is_inspected = models.BooleanField()
    source = models.CharField(max_length=80)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.applies_to} {self.characteristic}"


TABLES: Tables = (
    (TelescopicSize, "sizes.csv"),
    (TelescopicRail, "rails.csv"),
    (TelescopicOption, "options.csv"),
    (TelescopicHoles, "holes.csv"),
    (TelescopicHoleRows, "hole_rows.csv"),
    (TelescopicTolerance, "tolerances.csv"),
)
