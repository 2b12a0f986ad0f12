from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.checks import Basis
from calculations.methods.telescopic.method import TelescopicMethod
from calculations.methods.telescopic.records import Rail
from calculations.methods.telescopic.sag import Sag
from catalog.families.telescopic import TelescopicCatalogue
from configurator.charts.chart import Axis, Chart, Trace, level
from configurator.families.against_load import deflection_against_load, life_against_load
from configurator.families.capacity import size_traces, with_own_part
from configurator.families.sized_part import SizedPart

NEARLY_FULL_STROKE = 0.98  # from here up, a line at the stroke would hide the point at full extension


def charts(sized: SizedPart) -> Iterator[Chart | None]:
    yield _sag_against_extension(sized)
    yield deflection_against_load(sized)
    yield life_against_load(sized)
    yield _capacity_against_length(sized)


def _sag_against_extension(sized: SizedPart) -> Chart | None:
    """The catalogue gives only the sag at full extension, so the way there is always an estimate."""
    rail, assessment, method = sized.part, sized.assessment, sized.method
    if not (full_mm := assessment.figures["deflection_mm"]):
        return None
    if rail.rails:  # the part's own number of rails replaces the application's
        method = method.changed(rails=rail.rails)
    assert isinstance(method, TelescopicMethod)
    check, stroke_mm = assessment.check("deflection"), assessment.application.stroke_mm
    points = Sag(method.application, method.cases).against_extension(rail, full_mm)
    traces = [Trace(_("Sag"), points, is_estimate=True)]
    if check.limit:
        traces.append(level(_("Limit"), check.limit, traces))
    if stroke_mm < NEARLY_FULL_STROKE * rail.stroke_mm:
        traces.append(Trace(_("Your stroke"), [(stroke_mm, 0.0), (stroke_mm, full_mm)], "second"))
    traces.append(Trace(_("Fully extended"), points[-1:], "point", check.basis is Basis.ESTIMATE))
    return Chart(
        "extension", _("Sag against extension"), Axis(_("Extension"), "mm"), Axis(_("Sag"), "mm"), traces
    )


def _capacity_against_length(sized: SizedPart) -> Chart | None:
    """Every size of the series, in the part's own material."""
    part, assessment, method, products = sized.part, sized.assessment, sized.method, sized.products
    assert isinstance(method, TelescopicMethod)
    assert isinstance(products, TelescopicCatalogue)
    is_flat = assessment.application.orientation == "flat"

    def rating_n(rail: Rail) -> float | None:
        return rail.c0_axial_n if is_flat else method.radial_rating_n(rail)

    if not (own_n := rating_n(part)):
        return None
    sizes: dict[str, list[tuple[float, float]]] = {}
    partly_rated = set()
    for rail in products.siblings(part):
        if capacity_n := rating_n(rail):
            sizes.setdefault(rail.size.code, []).append((rail.length_mm, capacity_n))
        else:
            partly_rated.add(rail.size.code)
    # A line between the two rated ends of a size would show ratings that the catalogue does not give.
    fully_rated = {code: points for code, points in sizes.items() if code not in partly_rated}
    if not fully_rated:
        return None
    traces = size_traces(fully_rated, part.size.code)
    traces = with_own_part(traces, part.length_mm, own_n, assessment.check("static_load"))
    rating = Axis(_("Axial rating, pair") if is_flat else _("Radial rating, pair"), "N")
    return Chart("capacity", _("Capacity against length"), Axis(_("Closed length"), "mm"), rating, traces)
