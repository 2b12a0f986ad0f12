"""Rosa Sistemi's rails, blocks and tables. An empty figure is a gap, or does not apply to the series."""

from django.db import models

from catalog.models.common import CodedRow, Series


class StageSize(CodedRow):
    """One section. A rail's width is that of a pair; with blocks, a pair or a GRD is `block_width_mm` wide."""

    series = models.ForeignKey(Series, models.CASCADE)
    size = models.CharField(max_length=10)
    width_mm = models.FloatField()
    height_mm = models.FloatField()
    block_width_mm = models.FloatField(null=True, blank=True)
    rail_width_mm = models.FloatField(null=True, blank=True)
    mate_width_mm = models.FloatField(null=True, blank=True)
    spacing_mm = models.FloatField(null=True, blank=True)
    carriage_length_mm = models.FloatField(null=True, blank=True)
    band_width_mm = models.FloatField(null=True, blank=True)
    element_mm = models.FloatField(null=True, blank=True)
    element_rating_n = models.FloatField(null=True, blank=True)
    hole_mm = models.FloatField()
    hole_offset_mm = models.FloatField(null=True, blank=True)
    hole_gauge_mm = models.FloatField(null=True, blank=True)
    screw = models.CharField(max_length=10, blank=True)
    options = models.CharField(max_length=30, blank=True)
    source = models.CharField(max_length=80)


class StageRow(CodedRow):
    """One length. Where M and V rails differ, the mate is the V rail. Holes are centred on the length."""

    size = models.ForeignKey(StageSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = models.FloatField(null=True, blank=True)
    rating_n = models.FloatField(null=True, blank=True)
    rail_length_mm = models.FloatField(null=True, blank=True)
    contact_length_mm = models.FloatField(null=True, blank=True)
    mass_kg = models.FloatField(null=True, blank=True)
    mate_mass_kg = models.FloatField(null=True, blank=True)
    hole_pitch_mm = models.FloatField(null=True, blank=True)
    hole_count = models.PositiveSmallIntegerField(null=True, blank=True)
    source = models.CharField(max_length=100)


class Accessory(models.Model):
    """A piece that fits one size. The first of a size's that suits an application is its default."""

    size = models.ForeignKey(StageSize, models.CASCADE)
    token = models.CharField(max_length=5)
    code = models.CharField(max_length=20)
    horizontal_only = models.BooleanField()
    source = models.CharField(max_length=80)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.size_id}: {self.code}"


class StageCage(Accessory):
    """A needle cage's element is all the needles of one pitch."""

    element = models.CharField(max_length=10, choices=[(name, name) for name in ("roller", "ball", "needle")])
    pitch_mm = models.FloatField()
    rating_n = models.FloatField()
    material = models.CharField(max_length=10)


class StageEndPiece(Accessory):
    per_set = models.PositiveSmallIntegerField()
    thickness_mm = models.FloatField()
    suits_unequal_rails = models.BooleanField()
    takes_wiper = models.BooleanField()


class StageTolerance(models.Model):
    """One band of lengths, for the series or sizes listed. With no `allowed` it is a share of the length."""

    applies_to = models.CharField(max_length=60)
    characteristic = models.CharField(max_length=30)
    quality = models.CharField(max_length=10, blank=True)
    from_length_mm = models.FloatField(null=True, blank=True)
    to_length_mm = models.FloatField(null=True, blank=True)
    allowed = models.FloatField(null=True, blank=True)
    least = models.FloatField(null=True, blank=True)
    unit = models.CharField(max_length=5)
    per_mille = models.FloatField(null=True, blank=True)
    source = models.CharField(max_length=80)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.applies_to}: {self.characteristic}"
