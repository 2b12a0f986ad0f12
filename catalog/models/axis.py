"""Screw-driven axes and tables. An empty figure is a gap."""

from django.db import models

from catalog.models.common import CodedRow, Series, Tables, one_of, optional_figure


class AxisBody(CodedRow):
    series = models.ForeignKey(Series, models.CASCADE)
    size = models.PositiveSmallIntegerField()
    width_mm = optional_figure()
    height_mm = optional_figure()
    ix_mm4 = optional_figure()
    iy_mm4 = optional_figure()
    cover = models.CharField(max_length=10, choices=one_of("standard", "option", "no", "unknown"))
    grease_g = optional_figure()
    relubrication_km = optional_figure()
    relubrication_months = models.PositiveSmallIntegerField(null=True, blank=True)
    fixing_screw = models.CharField(max_length=10, blank=True)
    tightening_aluminium_nm = optional_figure()
    tightening_steel_nm = optional_figure()
    is_screw_end_free = models.BooleanField(default=False)
    can_slide = models.BooleanField(default=False)
    replaces = models.CharField(max_length=60, blank=True, default="")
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
    mx_dynamic_nm = optional_figure()
    my_static_nm = models.FloatField()
    my_dynamic_nm = optional_figure()
    mz_static_nm = models.FloatField()
    mz_dynamic_nm = optional_figure()
    carriage_kg = optional_figure()
    carriage_length_mm = optional_figure()
    max_stroke_mm = optional_figure()
    allowance_mm = optional_figure()
    zero_stroke_kg = optional_figure()
    per_100_mm_kg = optional_figure()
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
    kind = models.CharField(max_length=5, choices=one_of("ball", "plain"))
    diameter_mm = models.FloatField()
    lead_mm = models.FloatField()
    static_n = optional_figure()
    dynamic_n = optional_figure()
    is_doubtful = models.BooleanField()
    speed_factor = optional_figure()
    nut_speed_m_s = optional_figure()
    max_stroke_mm = optional_figure()
    accuracy_um = optional_figure()
    repeatability_mm = models.FloatField()
    axial_play_um = optional_figure()
    no_load_torque_nm = optional_figure()
    grease_g = optional_figure()


class AxisLength(SourcedRow):
    size = models.ForeignKey(AxisSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = models.FloatField()
    bellows_stroke_mm = optional_figure()
    mass_kg = models.FloatField()
    guide_length_mm = optional_figure()
    hole_rows = models.PositiveSmallIntegerField(null=True, blank=True)
    hole_edge_mm = optional_figure()
    is_certified = models.BooleanField()
    is_provisional = models.BooleanField()


class AxisSpeed(SourcedRow):
    """A speed limit that is tabled by length."""

    body = models.ForeignKey(AxisBody, models.CASCADE)
    screw = models.CharField(max_length=20)
    accuracy_class = models.CharField(max_length=2)
    guide_length_mm = models.FloatField()
    speed_m_s = optional_figure()


class AxisTolerance(SourcedRow):
    body = models.ForeignKey(AxisBody, models.CASCADE)
    characteristic = models.CharField(max_length=30)
    allowed_um = models.FloatField()


class AxisAccessory(SourcedRow):
    body = models.ForeignKey(AxisBody, models.CASCADE)
    kind = models.CharField(max_length=20)
    code = models.CharField(max_length=60)
    designation = models.CharField(max_length=80, blank=True)
    pilot_mm = optional_figure()
    bolt_circle_mm = optional_figure()
    min_shaft_mm = optional_figure()
    max_shaft_mm = optional_figure()
    carriages = models.PositiveSmallIntegerField(null=True, blank=True)
    carries = models.CharField(max_length=60, blank=True)
    is_doubtful = models.BooleanField(default=False)

    class Meta(SourcedRow.Meta):
        verbose_name_plural = "axis accessories"


TABLES: Tables = (
    (AxisBody, "bodies.csv"),
    (AxisSize, "sizes.csv"),
    (AxisScrew, "screws.csv"),
    (AxisLength, "lengths.csv"),
    (AxisSpeed, "speeds.csv"),
    (AxisTolerance, "tolerances.csv"),
    (AxisAccessory, "accessories.csv"),
)
