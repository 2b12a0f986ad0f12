"""POST /quotes."""

import re
from decimal import Decimal
from typing import Annotated, Literal

from django.http import HttpRequest
from ninja import Router, Status
from pydantic import BaseModel, Field, StrictInt, StrictStr

from catalog.snapshot import current_catalogue
from configurator.api.errors import BadInput, Refusal
from configurator.api.requests import ApplicationJson, PartBody, Strict, read_dossier, read_listing
from configurator.guards.rate_limits import spend
from configurator.pages.forms import ONE_LINE, CustomerForm
from configurator.sales.issuing import quote
from configurator.sales.offer import (
    LONGEST_CUSTOMER_ARTICLE,
    LONGEST_CUSTOMER_LINE,
    MOST_LINES,
    MOST_SETS,
    CustomerReference,
    size_problem,
)

router = Router()


class CustomerBody(Strict):
    name: StrictStr
    email: StrictStr
    company: StrictStr | None = None
    address: StrictStr | None = None


class LineBody(PartBody):
    quantity: Annotated[StrictInt, Field(ge=1, le=MOST_SETS, description="The number of sets")]
    application: ApplicationJson | None = None
    customer_line: Annotated[
        StrictStr | None,
        Field(max_length=LONGEST_CUSTOMER_LINE, description="The line's number in the customer's request"),
    ] = None
    customer_article: Annotated[
        StrictStr | None,
        Field(max_length=LONGEST_CUSTOMER_ARTICLE, description="The customer's own article number"),
    ] = None


class QuoteBody(Strict):
    customer: CustomerBody
    lines: Annotated[list[LineBody], Field(min_length=1, max_length=MOST_LINES)]


class QuoteAnswer(BaseModel):
    number: str
    revision: str
    status: Literal["issued", "requested"]
    url: str
    pdf_url: str
    currency: str
    total: Decimal | None
    sample_prices: bool


def _reference(line: LineBody, index: int) -> CustomerReference:
    reference = CustomerReference((line.customer_line or "").strip(), (line.customer_article or "").strip())
    for name, text in reference._asdict().items():
        if re.search(ONE_LINE.regex, text):
            raise BadInput([(("lines", index, name), str(ONE_LINE.message))])
    return reference


@router.post("/quotes", response={201: QuoteAnswer, 422: Refusal})
def quotes(request: HttpRequest, body: QuoteBody) -> Status[QuoteAnswer]:
    """An instant quotation, or a request for the sales desk if a line has no price, fails, needs review or
    has a provisional code. Whoever has its `url` can read and accept it.
    """
    customer = CustomerForm(body.customer.model_dump())
    if not customer.is_valid():
        raise BadInput((("customer", name), str(errors[0])) for name, errors in customer.errors.items())
    if problem := size_problem(sum(line.application is not None for line in body.lines), len(body.lines)):
        raise BadInput([(["lines"], problem)])
    catalogue, wanted = current_catalogue(), []
    for index, line in enumerate(body.lines):
        listing = read_listing(catalogue, line, ("lines", index))
        if line.application is not None:
            listing = read_dossier(listing, line.application, ("lines", index))
        wanted.append((listing, line.quantity, _reference(line, index)))
    spend(request, "quotation")
    revision = quote(customer.party, wanted)
    quotation, offer = revision.quotation, revision.offer
    answer = QuoteAnswer(
        number=quotation.number,
        revision=revision.letter,
        status="requested" if revision.is_request else "issued",
        url=request.build_absolute_uri(quotation.get_absolute_url()),
        pdf_url=request.build_absolute_uri(revision.pdf_url),
        currency=offer.currency,
        total=offer.total,
        sample_prices=offer.has_sample_prices,
    )
    return Status(201, answer)
