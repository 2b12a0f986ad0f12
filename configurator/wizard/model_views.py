"""A part's solid model: its STEP file, its picture and its scene. Each takes the part page's query."""

from collections.abc import Callable
from functools import wraps

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from catalog.solids import Model
from configurator.pages import solids
from configurator.pages.state import Wizard
from configurator.parts import links
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from configurator.wizard.part_views import unknown_code


def _of_the_part(
    view: Callable[[HttpRequest, Listing, Model], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    @require_safe
    @wraps(view)
    def found(request: HttpRequest) -> HttpResponse:
        catalogue, query = current_catalogue(), request.GET
        try:
            listing = Listing(catalogue, catalogue.find(query.get("code", ""), links.read_options(query))[1])
        except CodeError as error:
            return unknown_code(request, error)
        # A list fetches many pictures by code alone, which need no form.
        if any(name != "code" and not name.startswith(links.OPTION_PREFIX) for name in query):
            wizard = Wizard(request, listing.family)
            if wizard.method:
                listing = Dossier(catalogue, listing.part, wizard.method)
            elif not wizard.is_blank:
                return solids.refusal(request, wizard.form.problems)
        if listing.model is None:
            raise Http404
        return view(request, listing, listing.model)

    return found


@_of_the_part
def step_file(request: HttpRequest, listing: Listing, model: Model) -> HttpResponse:
    code = listing.ordered_part.code
    return solids.step_download(request, model, code, listing.with_maker(code))


@_of_the_part
def picture_file(request: HttpRequest, listing: Listing, model: Model) -> HttpResponse:
    return solids.picture_response(model)


@_of_the_part
def scene_file(request: HttpRequest, listing: Listing, model: Model) -> HttpResponse:
    return solids.scene_response(model, listing.assessment.application if listing.assessment else None)
