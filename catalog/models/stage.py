"""Precision rails, blocks and tables. An empty figure is a gap, or does not apply to the series."""

from django.db import models

from catalog.models.common import CodedRow, Series, Tables, one_of, optional_figure


class StageSize(CodedRow):
    """One section. A rail's width is that of a pair; with blocks, a pair or a double rail is `block_width_mm` wide."""

    series = models.ForeignKey(Series, models.CASCADE)
    size = models.CharField(max_length=10)
    width_mm = models.FloatField()
    height_mm = models.FloatField()
    block_width_mm = optional_figure()
    rail_width_mm = optional_figure()
    mate_width_mm = optional_figure()
    spacing_mm = optional_figure()
    carriage_length_mm = optional_figure()
    band_width_mm = optional_figure()
    element_mm = optional_figure()
    element_rating_n = optional_figure()
    hole_mm = models.FloatField()
    hole_offset_mm = optional_figure()
    hole_gauge_mm = optional_figure()
    screw = models.CharField(max_length=60, blank=True)
    options = models.CharField(max_length=30, blank=True)
    matched_height_um = optional_figure()
    m_letters = models.CharField(max_length=40, blank=True, default="")
    v_letters = models.CharField(max_length=40, blank=True, default="")
    # Codes of other sizes, which may belong to another series.
    blocks = models.CharField(max_length=200, blank=True, default="")
    partner = models.CharField(max_length=60, blank=True, default="")
    needle_rails = models.CharField(max_length=60, blank=True, default="")
    source = models.CharField(max_length=80)


class StageRow(CodedRow):
    """One length. Where M and V rails differ, the mate is the V rail. Holes are centred on the length."""

    size = models.ForeignKey(StageSize, models.CASCADE)
    length_mm = models.FloatField()
    stroke_mm = optional_figure()
    rating_n = optional_figure()
    rail_length_mm = optional_figure()
    contact_length_mm = optional_figure()
    mass_kg = optional_figure()
    mate_mass_kg = optional_figure()
    hole_pitch_mm = optional_figure()
    hole_count = models.PositiveSmallIntegerField(null=True, blank=True)
    source = models.CharField(max_length=100)


class Accessory(models.Model):
    """A piece that fits one size. The first of a size's that suits an application is its default."""

    size = models.ForeignKey(StageSize, models.CASCADE)
    token = models.CharField(max_length=5)
    code = models.CharField(max_length=60)
    horizontal_only = models.BooleanField()
    source = models.CharField(max_length=80)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.size_id}: {self.code}"


class StageCage(Accessory):
    """A needle cage's element is all the needles of one pitch."""

    element = models.CharField(max_length=10, choices=one_of("roller", "ball", "needle"))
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
    from_length_mm = optional_figure()
    to_length_mm = optional_figure()
    allowed = optional_figure()
    least = optional_figure()
    unit = models.CharField(max_length=5)
    per_mille = optional_figure()
    source = models.CharField(max_length=80)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.applies_to}: {self.characteristic}"


TABLES: Tables = (
    (StageSize, "sizes.csv"),
    (StageRow, "rows.csv"),
    (StageCage, "cages.csv"),
    (StageEndPiece, "end_pieces.csv"),
    (StageTolerance, "tolerances.csv"),
)
