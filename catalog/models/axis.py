"""Driven axes: Rollon Precision System and Rosa Sistemi's TV tables. An empty figure is a gap."""

from django.db import models

from catalog.models.common import CodedRow, Series


def _figure() -> "models.FloatField[float | None, float | None]":
    return models.FloatField(null=True, blank=True)


class AxisBody(CodedRow):
    series = models.ForeignKey(Series, models.CASCADE)
    size = models.PositiveSmallIntegerField()
    width_mm = _figure()
    height_mm = _figure()
    ix_mm4 = _figure()
    iy_mm4 = _figure()
    cover = models.CharField(
        max_length=10, choices={name: name for name in ("standard", "option", "no", "unknown")}
    )
    grease_g = _figure()
    relubrication_km = _figure()
    relubrication_months = models.PositiveSmallIntegerField(null=True, blank=True)
    fixing_screw = models.CharField(max_length=10, blank=True)
    tightening_aluminium_nm = _figure()
    tightening_steel_nm = _figure()
    source = models.CharField(max_length=80)

    class Meta(CodedRow.Meta):
        verbose_name_plural = "axis bodies"


class AxisSize(CodedRow):
    """A body with one or two carriages. One that has a longest stroke is cut to length."""

    body = models.ForeignKey(AxisBody, models.CASCADE)
    carriages = models.PositiveSmallIntegerField()
    fy_static_n = models.FloatField()
    fy_dynamic_n = models.FloatField()
    fz_static_n = models.FloatField()
    fz_dynamic_n = models.FloatField()
    mx_static_nm = models.FloatField()
    mx_dynamic_nm = _figure()
    my_static_nm = models.FloatField()
    my_dynamic_nm = _figure()
    mz_static_nm = models.FloatField()
    mz_dynamic_nm = _figure()
    carriage_kg = _figure()
    carriage_length_mm = _figure()
    max_stroke_mm = _figure()
    allowance_mm = _figure()
    zero_stroke_kg = _figure()
    per_100_mm_kg = _figure()
    source = models.CharField(max_length=80)


class SourcedRow(models.Model):
    source = models.CharField(max_length=80)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.source


class AxisScrew(SourcedRow):
    body = models.ForeignKey(AxisBody, models.CASCADE)
    designation = models.CharField(max_length=20)
    accuracy_class = models.CharField(max_length=2, blank=True)
    is_standard = models.BooleanField()
    kind = models.CharField(max_length=5, choices={"ball": "ball", "plain": "plain"})
    diameter_mm = models.FloatField()
    lead_mm = models.FloatField()
    static_n = _figure()
    dynamic_n = _figure()
    is_doubtful = models.BooleanField()
    speed_factor = _figure()
    nut_speed_m_s = _figure()
    max_stroke_mm = _figure()
    accuracy_um = _figure()
    repeatability_mm = models.FloatField()
    axial_play_um = _figure()
    no_load_torque_nm = _figure()
    grease_g = _figure()


class AxisLength(SourcedRow):
    size = models.ForeignKey(AxisSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = models.FloatField()
    bellows_stroke_mm = _figure()
    mass_kg = models.FloatField()
    guide_length_mm = _figure()
    hole_rows = models.PositiveSmallIntegerField(null=True, blank=True)
    hole_edge_mm = _figure()
    is_certified = models.BooleanField()
    is_provisional = models.BooleanField()


class AxisSpeed(SourcedRow):
    """TK's speed limit, which is tabled by length."""

    body = models.ForeignKey(AxisBody, models.CASCADE)
    screw = models.CharField(max_length=20)
    accuracy_class = models.CharField(max_length=2)
    guide_length_mm = models.FloatField()
    speed_m_s = _figure()


class AxisTolerance(SourcedRow):
    body = models.ForeignKey(AxisBody, models.CASCADE)
    characteristic = models.CharField(max_length=30)
    allowed_um = models.FloatField()


class AxisAccessory(SourcedRow):
    body = models.ForeignKey(AxisBody, models.CASCADE)
    kind = models.CharField(max_length=20)
    code = models.CharField(max_length=20)
    designation = models.CharField(max_length=40, blank=True)
    pilot_mm = _figure()
    bolt_circle_mm = _figure()
    min_shaft_mm = _figure()
    max_shaft_mm = _figure()
    carriages = models.PositiveSmallIntegerField(null=True, blank=True)
    carries = models.CharField(max_length=10, blank=True)

    class Meta(SourcedRow.Meta):
        verbose_name_plural = "axis accessories"
