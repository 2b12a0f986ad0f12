"""What tables and rails are inspected against, and the parallelism that they are made to."""

from bisect import insort
from collections.abc import Mapping, Sequence

from calculations.checks import Note
from calculations.curves import NO_CURVE, Curve
from calculations.methods.stage.records import CATALOGUE, Mark, Row, Size, Slide
from calculations.retired import MATCHED_HEIGHT_UM  # noqa: F401
from calculations.tolerances import Tolerance
from catalog.models.stage import TABLES, StageTolerance
from catalog.rows import SeriesRows, stored_rows

Bands = Sequence[StageTolerance]
RACEWAY = "raceway_parallelism"
CHARTS = {"normal": "rosa_parallelism", "selected": "rosa_parallelism_qs"}
STATED_LENGTH_MM = 1600  # for which the catalogue of the method states its raceway parallelism
UNSIGNED = ("flatness", "parallelism", "roughness")
ON_LOST_DRAWINGS = ("first_dimension", "dimension_x", "dimension_y")


class StageTolerances:
    def __init__(self, curves: Mapping[str, Curve], every: Sequence[SeriesRows] | None = None) -> None:
        """By default, those of the shipped series."""
        every = stored_rows("stage", TABLES) if every is None else every
        self._charts = {rows.series.code: rows.charts(CATALOGUE, curves) for rows in every}
        # By series, size and quality; then by characteristic.
        self._bands: dict[tuple[str, str, str], dict[str, list[StageTolerance]]] = {}
        for rows in every:
            for band in rows.instances(StageTolerance):
                band.source = rows.make.cite(band.source)
                for quality in [band.quality] if band.quality else CHARTS:
                    characteristics = self._bands.setdefault((rows.series.code, band.applies_to, quality), {})
                    bands = characteristics.setdefault(band.characteristic, [])
                    insort(bands, band, key=lambda band: band.from_length_mm or 0)

    def parallelism_um(self, size: Size, length_mm: float, quality: str) -> float | None:
        """The widest of the parallelisms that the part is made to."""
        allowed = [
            self._allowed(size, bands, length_mm)
            for id, bands in self._characteristics(size.series, size.code, quality).items()
            if id.endswith("parallelism")
        ]
        return max(allowed, default=None)

    def of(self, slide: Slide) -> list[Tolerance]:
        row, marks = slide.row, slide.execution.marks
        quality = "selected" if Mark.SELECTED in marks else "normal"
        printed = {} if row.is_jointed else self._characteristics(slide.series, row.size.code, quality)
        found = [self._tolerance(row, id, bands) for id, bands in printed.items()]
        if Mark.MATCHED in marks and (matched_um := row.size.matched_height_um):
            found.append(
                Tolerance(id="matched_height", allowed_um=matched_um, source=row.size.source, is_size=True)
            )
        return found

    def parallelism_source(self, series: str, size_code: str) -> str:
        found = self._characteristics(series, size_code, "normal")
        return next((bands[0].source for id, bands in found.items() if id.endswith("parallelism")), "")

    def _characteristics(self, series: str, size_code: str, quality: str) -> Mapping[str, Bands]:
        """Those of the size replace those of its series."""
        return self._bands.get((series, "", quality), {}) | self._bands.get((series, size_code, quality), {})

    def _charted_um(self, size: Size, quality: str, length_mm: float) -> float | None:
        return self._charts[size.series].get(CHARTS.get(quality, ""), NO_CURVE).at(length_mm)

    def _allowed(self, size: Size, bands: Bands, length_mm: float) -> float:
        """A length between two bands takes the shorter, which is the tighter."""
        band = _band_holding(bands, length_mm) or next(
            (band for band in reversed(bands) if (band.to_length_mm or 0) < length_mm), bands[0]
        )
        if band.characteristic == RACEWAY and (charted_um := self._charted_um(size, band.quality, length_mm)):
            return charted_um
        return round(band.per_mille * length_mm, 6) if band.per_mille else band.allowed or 0.0

    def _tolerance(self, row: Row, id: str, bands: Bands) -> Tolerance:
        def measured_mm(each: Row) -> float:
            return _hole_span_mm(each) if id == "hole_span" else each.length_mm

        size, first, length_mm = row.size, bands[0], measured_mm(row)
        note = None
        if not _band_holding(bands, length_mm):
            note = Note("between_bands")
        elif id in ON_LOST_DRAWINGS:
            note = Note("on_rosas_drawing")
        elif (
            id == RACEWAY
            and size.make.catalogue == CATALOGUE
            and not self._charted_um(size, first.quality, length_mm)
        ):
            note = Note("stated_for_longest", {"length_mm": STATED_LENGTH_MM})
        if row.size.is_table:
            points = _stepped(bands)
        else:
            points = [
                (each.length_mm, self._allowed(size, bands, measured_mm(each))) for each in row.size.rows
            ]
        nominals_mm = {
            "height": size.height_mm,
            "length": row.length_mm,
            "hole_pitch": row.hole_pitch_mm,
            "hole_span": _hole_span_mm(row),
        }
        return Tolerance(
            id=id,
            allowed_um=self._allowed(size, bands, length_mm),
            least_um=first.least,
            unit=first.unit,
            source=first.source,
            is_unsigned=id.endswith(UNSIGNED),
            # A table's accuracy lies in its other characteristics, so a record without the height is whole.
            is_optional=id == "height",
            is_size=id in nominals_mm or id in ON_LOST_DRAWINGS,
            nominal_mm=nominals_mm.get(id) or None,
            note=note,
            against_length=tuple(points) if len({allowed for _mm, allowed in points}) > 1 else (),
        )


def _hole_span_mm(row: Row) -> float:
    return (row.hole_pitch_mm or 0) * ((row.hole_count or 1) - 1)


def _band_holding(bands: Bands, length_mm: float) -> StageTolerance | None:
    for band in bands:
        if (band.from_length_mm or 0) <= length_mm <= (band.to_length_mm or length_mm):
            return band
    return None


def _stepped(bands: Bands) -> list[tuple[float, float]]:
    """Each band holds until the next begins."""
    ends_mm = [*(band.from_length_mm for band in bands[1:]), bands[-1].to_length_mm]
    return [
        (length_mm or 0, band.allowed or 0)
        for band, end_mm in zip(bands, ends_mm, strict=True)
        for length_mm in (band.from_length_mm, end_mm)
    ]
