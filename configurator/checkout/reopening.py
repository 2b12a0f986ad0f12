"""A basket line that is open in the wizard.

The address names the line, and the session does not. So each tab and each step of Back has its own line, and
leaving the wizard forgets it. In another visitor's browser the address is that of the plain part.
"""

from typing import NamedTuple, cast

from django.http import HttpRequest, HttpResponse

from configurator.guards.handlers import Handler
from configurator.pages.basket import Basket
from configurator.parts.carried import carrying
from configurator.parts.listing import Listing, read_reference

PARAMETER = "basket_line"


class ReopenedLine(NamedTuple):
    id: str
    place: int
    code: str


class ReopeningRequest(HttpRequest):
    reopened_line: ReopenedLine  # for checkout/_reopened.html and parts/add_form.html


def reopening_url(listing: Listing, line_id: str) -> str:
    with carrying((PARAMETER, line_id)):
        return listing.url


def reopened_line(get_response: Handler) -> Handler:
    """While the address names a line of the visitor's basket, the wizard's links name it too."""

    def middleware(request: HttpRequest) -> HttpResponse:
        # A POST may store links in a quotation, which must not name a basket's line.
        if request.method != "GET" or not (line_id := request.GET.get(PARAMETER)):
            return get_response(request)
        basket = Basket(request)
        if (place := basket.place_of(line_id)) is None:
            return get_response(request)
        code, _options = read_reference(basket.items[place - 1]["part"])
        cast(ReopeningRequest, request).reopened_line = ReopenedLine(line_id, place, code)
        with carrying((PARAMETER, line_id)):
            return get_response(request)

    return middleware
