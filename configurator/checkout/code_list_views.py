"""The page that prices a list of order codes. Its whole state is the text in its form."""

from decimal import Decimal
from itertools import zip_longest
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from catalog.snapshot import current_catalogue
from configurator.checkout.code_lists import LIMITS, Line, decode, read_request
from configurator.checkout.forms import CodeListForm
from configurator.checkout.reading.entries import Reading
from configurator.guards.handlers import form_page
from configurator.intake.limits import MOST_PROBLEMS, TableError, quoted
from configurator.intake.tables import read_file
from configurator.pages.basket import Basket, BasketError
from configurator.prices.price_list import PriceList, current_prices


class PricedLine(NamedTuple):
    line: Line
    set_price: Decimal | None = None
    amount: Decimal | None = None
    lead_time_days: int | None = None


@form_page
def code_list(request: HttpRequest) -> HttpResponse:
    form = CodeListForm(request.POST, request.FILES) if request.method == "POST" else CodeListForm()
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        try:
            reading = _reading(form, request.POST.get("replace", ""))
            lines = decode(reading.entries, current_catalogue())
            context = {**_results(lines), "reading": reading}
            if "add" in request.POST and lines and not context["faults"]:
                _add(request, lines, reading)
                return redirect("basket")
        except TableError as error:
            context["problems"] = error.problems
        except BasketError as error:
            context["problems"] = [_("No part was added. %(reason)s") % {"reason": error}]
    return render(request, "checkout/code_list.html", context)


def _reading(form: CodeListForm, replacement: str) -> Reading:
    """`replacement` is a line as it stands and what is to take its place, on two lines; or several such."""
    text, upload = form.cleaned_data["codes"], form.cleaned_data["file"]
    if not (text or upload):
        raise TableError(_("Type or paste some order codes, or choose a file."))
    if changes := replacement.splitlines():
        new = dict(zip_longest(changes[::2], changes[1::2], fillvalue=""))
        text = "\n".join(new.get(line, line) for line in text.splitlines()).strip()
        if not (text or upload):
            return Reading()
    return read_request(current_catalogue(), text, read_file(upload, LIMITS) if upload else None)


def _add(request: HttpRequest, lines: list[Line], reading: Reading) -> None:
    """The text may have changed since it was last shown, so the basket says what was left out of it."""
    Basket(request).add_all((line.listing, line.sets, line.reference) for line in lines if line.listing)
    if reading.skipped:
        texts = ", ".join(quoted(text) for text in reading.skipped[:MOST_PROBLEMS])
        messages.warning(request, _("This text was skipped: %(texts)s") % {"texts": texts})
    for remark in reading.remarks:
        messages.warning(request, remark)


def _results(lines: list[Line]) -> dict[str, Any]:
    prices = current_prices()
    priced = [_priced(line, prices) for line in lines]
    amounts = [each.amount for each in priced if each.amount is not None]
    numbered = [line for line in lines if line.may_be_numbered]
    return {
        "form": CodeListForm(initial={"codes": "\n".join(str(line.entry) for line in lines)}),
        "lines": priced,
        "faults": sum(bool(line.problem) for line in lines),
        # The replacements that answer for all lines whether their first numbers are quantities.
        "numbering": [
            "\n".join(f"{line.entry}\n{line.suggestions[answer]}" for line in numbered)
            for answer in (0, 1)
            if len(numbered) > 1
        ],
        "prices": prices,
        "net": sum(amounts) if len(amounts) == len(lines) else None,
    }


def _priced(line: Line, prices: PriceList) -> PricedLine:
    if line.problem or not line.listing:
        return PricedLine(line)
    pieces = line.listing.bill_of_materials
    price = prices.set_price(pieces, line.sets)
    amount = None if price is None else price * line.sets
    return PricedLine(line, price, amount, prices.lead_time_days(pieces, line.sets))
