"""Rollon Telescopic Line. Ratings are per pair and masses per rail; an empty figure is a gap."""

from django.db import models

from catalog.models.common import CodedRow, Series


def _one_of(*values: str) -> list[tuple[str, str]]:
    return [(value, value) for value in values]


class TelescopicSize(CodedRow):
    series = models.ForeignKey(Series, models.CASCADE)
    size = models.PositiveSmallIntegerField()
    width_mm = models.FloatField(null=True, blank=True)
    height_mm = models.FloatField(null=True, blank=True)
    extra_length_mm = models.FloatField()
    material = models.CharField(max_length=10, choices=_one_of("steel", "stainless"))
    deflection_t = models.FloatField(null=True, blank=True)
    endurance_cycles = models.FloatField(null=True, blank=True)
    axial_on_request = models.BooleanField()
    min_temperature_c = models.FloatField()
    max_temperature_c = models.FloatField()
    max_speed_m_s = models.FloatField(null=True, blank=True)
    lock_load_n = models.FloatField(null=True, blank=True)
    damped = models.BooleanField()
    handed = models.BooleanField()
    double_stroke = models.CharField(max_length=10, choices=_one_of("standard", "on_request", "no"))
    special_stroke = models.CharField(max_length=10, choices=_one_of("stepped", "any", "no"))
    stroke_step_mm = models.FloatField(null=True, blank=True)
    screw = models.CharField(max_length=20, blank=True)
    tightening_nm = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=80)


class TelescopicRail(CodedRow):
    size = models.ForeignKey(TelescopicSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = models.FloatField()
    c0_radial_n = models.FloatField(null=True, blank=True)
    c0_axial_n = models.FloatField(null=True, blank=True)
    mx_nm = models.FloatField(null=True, blank=True)
    my_nm = models.FloatField(null=True, blank=True)
    mz_nm = models.FloatField(null=True, blank=True)
    dynamic_n = models.FloatField(null=True, blank=True)
    endurance_n = models.FloatField(null=True, blank=True)
    mass_kg = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=80)


class TelescopicOption(models.Model):
    """The letters that a size accepts in one place of its order code."""

    size = models.ForeignKey(TelescopicSize, models.CASCADE)
    group = models.CharField(max_length=20)
    token = models.CharField(max_length=5)
    on_request = models.BooleanField()
    max_length_mm = models.FloatField(null=True, blank=True)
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
    pitch_mm = models.FloatField(null=True, blank=True)
    outer_mm = models.FloatField(null=True, blank=True)
    inner_mm = models.FloatField(null=True, blank=True)
    middle_mm = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=80)

    class Meta:
        verbose_name_plural = "telescopic holes"

    def __str__(self) -> str:
        return self.rail_id


class TelescopicHoleRows(models.Model):
    """The height of the holes in a section: one row, or two that are `spacing_mm` apart."""

    size = models.OneToOneField(TelescopicSize, models.CASCADE, primary_key=True)
    edge_mm = models.FloatField()
    spacing_mm = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=80)

    class Meta:
        verbose_name_plural = "telescopic hole rows"

    def __str__(self) -> str:
        return self.size_id


class TelescopicTolerance(models.Model):
    """For a line, or for a size with its version letter. With no `least_um` it is ± `allowed_um`."""

    applies_to = models.CharField(max_length=20)
    characteristic = models.CharField(max_length=20)
    from_length_mm = models.FloatField(null=True, blank=True)
    below_length_mm = models.FloatField(null=True, blank=True)
    least_um = models.FloatField(null=True, blank=True)
    allowed_um = models.FloatField()
    is_inspected = models.BooleanField()
    source = models.CharField(max_length=80)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.applies_to} {self.characteristic}"
