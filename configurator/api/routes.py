"""The routes under /api/v1."""

from typing import Annotated, Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from ninja import NinjaAPI
from ninja.errors import HttpError, ValidationError
from pydantic import Field

from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from configurator.api import quotes
from configurator.api.errors import BadInput, Refusal, UnknownPart
from configurator.api.requests import CheckBody, SelectBody, read_application, read_dossier, read_listing
from configurator.parts import answers
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from configurator.prices.price_list import current_prices
from configurator.prices.search import search

MOST_ITEMS = 2000
Limit = Annotated[int, Field(ge=1, le=MOST_ITEMS)]

api = NinjaAPI(title="Slideway", version="1", description="Size linear-motion parts and quote them.")


@api.exception_handler(BadInput)
def _bad_input(request: HttpRequest, error: Any) -> HttpResponse:
    body = Refusal(detail=error.problems).model_dump() | (
        {"suggestions": error.suggestions} if error.suggestions else {}
    )
    return api.create_response(request, body, status=422)


@api.exception_handler(ValidationError)
def _invalid(request: HttpRequest, error: Any) -> HttpResponse:
    """Ninja starts each location with where the value came from, and with the name of the body's argument."""
    return _bad_input(
        request,
        BadInput((each["loc"][2 if each["loc"][0] == "body" else 1 :], each["msg"]) for each in error.errors),
    )


@api.exception_handler(HttpError)
def _unreadable(request: HttpRequest, error: Any) -> HttpResponse:
    if error.status_code == 400:
        return _bad_input(request, BadInput([((), _("The body is not valid JSON."))]))
    return api.create_response(request, {"detail": str(error)}, status=error.status_code)


@api.exception_handler(CodeError)
def _unknown_part(request: HttpRequest, error: Any) -> HttpResponse:
    return api.create_response(
        request, {"detail": error.message, "suggestions": error.suggestions}, status=404
    )


@api.get("/part", response={200: answers.PartAnswer, 404: UnknownPart, 422: Refusal})
def part(request: HttpRequest, code: str) -> answers.PartAnswer:
    """One part by its order code, in any case and spacing."""
    catalogue = current_catalogue()
    return answers.part_answer(Listing(catalogue, catalogue.find(code)[1]))


@api.get("/parts", response={200: answers.PartsAnswer, 422: Refusal})
def parts(
    request: HttpRequest,
    kind: str = "",
    series: str = "",
    limit: Limit = 100,
    offset: Annotated[int, Field(ge=0, le=10**9)] = 0,
) -> answers.PartsAnswer:
    """The catalogue's rows, each once, by its base code."""
    catalogue = current_catalogue()
    for name, value, known in (("kind", kind, catalogue.families), ("series", series, catalogue.series)):
        if value and value.upper() not in map(str.upper, known):
            raise BadInput([([name], _("The choices are: %(choices)s.") % {"choices": ", ".join(known)})])
    rows = [
        row
        for products in catalogue.families.values()
        if kind.lower() in ("", products.kind)
        for row in products.parts
        if series.upper() in ("", row.series.upper())
    ]
    items = [answers.part_answer(Listing(catalogue, row)) for row in rows[offset : offset + limit]]
    return answers.PartsAnswer(items=items, count=len(rows))


@api.post("/select", response={200: answers.SelectionAnswer, 422: Refusal})
def select(request: HttpRequest, body: SelectBody, limit: Limit = 20) -> HttpResponse:
    """The parts that fit, best first, and the picks among them; or, if none does, the nearest and what to change."""
    catalogue = current_catalogue()
    method = read_application(catalogue, body.root)
    selection = search(catalogue, method, current_prices())
    products = catalogue.families[method.application.kind]
    listed, picks = selection.matches[:limit], selection.picks._asdict()
    wanted = {id(match): match for match in (*listed, *picks.values()) if match}
    answered = {
        key: answers.match_answer(
            match,
            products.as_ordered(match.part, method.application),
            catalogue.series[match.part.series].is_own,
        )
        for key, match in wanted.items()
    }
    answer = answers.SelectionAnswer(
        matches=[answered[id(match)] for match in listed],
        picks=answers.PicksAnswer(**{name: answered.get(id(match)) for name, match in picks.items()}),
        near_misses=[
            answers.near_miss_answer(Dossier(catalogue, miss.assessment.part, method), miss)
            for miss in selection.near_misses
        ],
        evaluated=selection.evaluated,
        match_count=len(selection.matches),
    )
    # Serialised here, because Ninja would validate every match again.
    return HttpResponse(answer.model_dump_json(), "application/json")


@api.post("/check", response={200: answers.AssessmentAnswer, 422: Refusal})
def check(request: HttpRequest, body: CheckBody) -> answers.AssessmentAnswer:
    """Every check of one part in one application."""
    catalogue = current_catalogue()
    return answers.assessment_answer(read_dossier(read_listing(catalogue, body, ()), body.application, ()))


api.add_router("", quotes.router)
