from collections.abc import Iterator
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from calculations.methods.stage.design import Design, Needs, design_for
from calculations.methods.stage.method import StageMethod
from calculations.methods.stage.records import Row, Slide
from catalog.families.stage import StageCatalogue
from configurator.charts.against_load import life_against_load
from configurator.charts.chart import Axis, Chart, Trace, level, operating_point

if TYPE_CHECKING:
    from configurator.dossier import Dossier

STROKE_POINTS = 24
PLACES = [index / 10 for index in range(-10, 11)]  # along the cage, from end to end
NEIGHBOURS = 2  # lengths charted on each side of the part's own


def charts(dossier: "Dossier") -> Iterator[Chart | None]:
    method = dossier.method
    assert isinstance(method, StageMethod)
    design = design_for(dossier.part, method.needs)
    yield life_against_load(dossier)
    yield _capacity_against_stroke(dossier, method, design)
    yield _load_along_cage(method, dossier.part.row, design)


def _capacity_against_stroke(dossier: "Dossier", method: StageMethod, design: Design) -> Chart | None:
    """Equal rails carry less as their stroke grows. Any other slide has one capacity for each length."""
    part, products = dossier.part, dossier.products
    assert isinstance(products, StageCatalogue)
    if design.stroke_mm is None:
        return None
    row, rows = part.row, part.row.size.rows

    def point(row: Row, design: Design) -> tuple[float, float]:
        return design.stroke_mm or 0, design.bearing.elements * method.loading(row, design).rating_n

    def over_strokes(rail: Row, longest_mm: float) -> list[tuple[float, float]]:
        slide = Slide(rail, part.execution._replace(stroke_mm=None, short=design.short, block=design.block))
        strokes_mm = {longest_mm * index / STROKE_POINTS for index in range(1, STROKE_POINTS + 1)}
        strokes_mm |= {design.stroke_mm or 0} if rail is row else set()
        needs = method.needs._replace(carriage_mm=rail.length_mm)
        return [point(rail, design_for(slide, needs._replace(stroke_mm=each))) for each in sorted(strokes_mm)]

    if row.size.is_table:
        traces = [
            Trace(
                size.code,
                [point(table, design_for(Slide(table), method.needs)) for table in size.rows],
                "main" if size is row.size else "other",
            )
            for size in products.sizes.values()
            if size.series == part.series
            and (size is row.size or _is_near(size.height_mm, row.size.height_mm))
        ]
    else:
        traces = [Trace(row.code, over_strokes(row, design.longest_stroke_mm or 0))]
        index = rows.index(row)
        for rail in rows[max(0, index - NEIGHBOURS) : index + NEIGHBOURS + 1] if design.overhangs else ():
            if rail is not row and not rail.needs_shorter_rail and row.partner is None:
                longest_mm = design_for(Slide(rail), Needs()).stroke_mm or 0
                traces.append(Trace(rail.code, over_strokes(rail, longest_mm), "other"))
    stroke_mm, capacity_n = point(row, design)
    static = dossier.assessment.check("static_load")
    if static.utilisation:
        traces.append(level(_("Needed, with safety"), capacity_n * static.utilisation, traces))
    traces.append(operating_point(_("This part"), stroke_mm, capacity_n))
    return Chart(
        "capacity", _("Capacity against stroke"), Axis(_("Stroke"), "mm"), Axis(_("Capacity"), "N"), traces
    )


def _is_near(height_mm: float, own_mm: float) -> bool:
    """A much larger table would squash the part's own curve into the corner."""
    return 0.55 < height_mm / own_mm < 1.45


def _load_along_cage(method: StageMethod, row: Row, design: Design) -> Chart | None:
    if design.bearing.element is None:
        return None
    loading, half_mm = method.loading(row, design), design.bearing.length_mm / 2
    loads = [(place * half_mm, *method.loads_along_cage(loading, place)) for place in PLACES]
    traces = [Trace(_("Mid-stroke, with preload"), [(x_mm, load_n) for x_mm, load_n, _end_n in loads])]
    if design.overhangs:
        traces.append(Trace(_("End of stroke"), [(x_mm, end_n) for x_mm, _load_n, end_n in loads], "second"))
    traces.append(level(_("Rating"), loading.rating_n, traces))
    title = _("Load along the cage") if design.cage_length_mm else _("Load along the block")
    return Chart("cage", title, Axis(_("From the middle"), "mm"), Axis(_("Load on one element"), "N"), traces)
