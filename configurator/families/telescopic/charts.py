from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.methods.telescopic.method import TelescopicMethod
from calculations.methods.telescopic.records import Rail
from catalog.families.telescopic import TelescopicCatalogue
from configurator.charts.chart import Axis, Chart
from configurator.families.against_load import deflection_against_load, life_against_load
from configurator.families.capacity import size_traces, with_own_part
from configurator.families.sized_part import SizedPart


def charts(sized: SizedPart) -> Iterator[Chart | None]:
    yield deflection_against_load(sized)
    yield life_against_load(sized)
    yield _capacity_against_length(sized)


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
