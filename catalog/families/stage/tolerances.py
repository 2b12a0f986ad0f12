"""The inspection tables of TR, TRL and TRKD, the GR inspection sheet, and every rail's parallelism."""

from collections.abc import Mapping, Sequence

from calculations.checks import Note
from calculations.curves import NO_CURVE, Curve
from calculations.methods.stage.records import CATALOGUE, Mark, Row, Size, Slide
from calculations.tolerances import Tolerance
from catalog.models.stage import StageTolerance

Bands = Sequence[StageTolerance]
RACEWAY = "raceway_parallelism"
CHARTS = {"normal": "rosa_parallelism", "selected": "rosa_parallelism_qs"}
MATCHED_HEIGHT_UM = 10.0
UNSIGNED = ("flatness", "parallelism", "roughness")
ON_LOST_DRAWINGS = ("first_dimension", "dimension_x", "dimension_y")


class StageTolerances:
    def __init__(self, curves: Mapping[str, Curve]) -> None:
        self._charts = {quality: curves.get(key, NO_CURVE) for quality, key in CHARTS.items()}
        self._bands: dict[tuple[str, str], dict[str, list[StageTolerance]]] = {}
        for band in StageTolerance.objects.all():
            for code in band.applies_to.split():
                for quality in [band.quality] if band.quality else CHARTS:
                    characteristics = self._bands.setdefault((code, quality), {})
                    characteristics.setdefault(band.characteristic, []).append(band)

    def parallelism_um(self, size: Size, length_mm: float, quality: str) -> float | None:
        """The widest of the parallelisms that the part is made to."""
        allowed = [
            self._allowed(bands, length_mm)
            for id, bands in self._characteristics(size, quality).items()
            if id.endswith("parallelism")
        ]
        return max(allowed, default=None)

    def of(self, slide: Slide) -> list[Tolerance]:
        row, marks = slide.row, slide.execution.marks
        quality = "selected" if Mark.SELECTED in marks else "normal"
        printed = {} if row.is_jointed else self._characteristics(row.size, quality)
        found = [self._tolerance(row, id, bands) for id, bands in printed.items()]
        if Mark.MATCHED in marks:
            found.append(Tolerance(id="matched_height", allowed_um=MATCHED_HEIGHT_UM, source=row.size.source))
        return found

    def _characteristics(self, size: Size, quality: str) -> Mapping[str, Bands]:
        return self._bands.get((size.series, quality)) or self._bands.get((size.code, quality), {})

    def _allowed(self, bands: Bands, length_mm: float) -> float:
        """A length between two bands takes the shorter, which is the tighter."""
        band = (
            _band_holding(bands, length_mm)
            or [band for band in bands if (band.to_length_mm or 0) < length_mm][-1]
        )
        if band.characteristic == RACEWAY and (charted_um := self._charts[band.quality].at(length_mm)):
            return charted_um
        return round(band.per_mille * length_mm, 6) if band.per_mille else band.allowed or 0.0

    def _tolerance(self, row: Row, id: str, bands: Bands) -> Tolerance:
        def measured_mm(each: Row) -> float:
            holes_mm = (each.hole_pitch_mm or 0) * ((each.hole_count or 1) - 1)
            return holes_mm if id == "hole_span" else each.length_mm

        first, length_mm = bands[0], measured_mm(row)
        note = None
        if not _band_holding(bands, length_mm):
            note = Note("between_bands")
        elif id in ON_LOST_DRAWINGS:
            note = Note("on_rosas_drawing")
        elif id == RACEWAY and not self._charts[first.quality].at(length_mm):
            note = Note("stated_for_longest", {"length_mm": 1600})
        if row.size.is_table:
            points = _stepped(bands)
        else:
            points = [(each.length_mm, self._allowed(bands, measured_mm(each))) for each in row.size.rows]
        return Tolerance(
            id=id,
            allowed_um=self._allowed(bands, length_mm),
            least_um=first.least,
            unit=first.unit,
            source=f"{CATALOGUE}, {first.source}",
            is_unsigned=id.endswith(UNSIGNED),
            # A table's accuracy lies in its other characteristics, so a record without the height is whole.
            is_optional=id == "height",
            note=note,
            against_length=tuple(points) if len({allowed for _mm, allowed in points}) > 1 else (),
        )


def _band_holding(bands: Bands, length_mm: float) -> StageTolerance | None:
    return next(
        (
            band
            for band in bands
            if (band.from_length_mm or 0) <= length_mm <= (band.to_length_mm or length_mm)
        ),
        None,
    )


def _stepped(bands: Bands) -> list[tuple[float, float]]:
    """Each band holds until the next begins."""
    ends_mm = [*(band.from_length_mm for band in bands[1:]), bands[-1].to_length_mm]
    return [
        (length_mm or 0, band.allowed or 0)
        for band, end_mm in zip(bands, ends_mm, strict=True)
        for length_mm in (band.from_length_mm, end_mm)
    ]
