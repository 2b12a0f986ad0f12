"""The page that prices a list of order codes. Its whole state is the text in its form."""

from decimal import Decimal
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from catalog.snapshot import current_catalogue
from configurator.checkout.code_lists import LIMITS, Entry, Line, decode, pasted_entries, uploaded_entries
from configurator.checkout.forms import CodeListForm
from configurator.guards.handlers import form_page
from configurator.intake.limits import TableError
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
            lines = decode(_entries(form, request.POST.get("replace", "")), current_catalogue())
            context = _results(lines)
            if "add" in request.POST and lines and not context["faults"]:
                Basket(request).add_all((line.listing, line.sets) for line in lines if line.listing)
                return redirect("basket")
        except TableError as error:
            context["problems"] = error.problems
        except BasketError as error:
            context["problems"] = [_("No part was added. %(reason)s") % {"reason": error}]
    return render(request, "checkout/code_list.html", context)


def _entries(form: CodeListForm, replacement: str) -> list[Entry]:
    """`replacement` is a line as it stands and what is to take its place, on two lines."""
    text, upload = form.cleaned_data["codes"], form.cleaned_data["file"]
    if not (text or upload):
        raise TableError(_("Type or paste some order codes, or choose a file."))
    if replacement:
        old, *new = replacement.splitlines()
        text = "\n".join("".join(new) if line == old else line for line in text.splitlines()).strip()
    entries = pasted_entries(text) if text else []
    if upload:
        entries += uploaded_entries(read_file(upload, LIMITS))
    LIMITS.check_rows(len(entries))
    return entries


def _results(lines: list[Line]) -> dict[str, Any]:
    prices = current_prices()
    priced = [_priced(line, prices) for line in lines]
    amounts = [each.amount for each in priced if each.amount is not None]
    return {
        "form": CodeListForm(initial={"codes": "\n".join(str(line.entry) for line in lines)}),
        "lines": priced,
        "faults": sum(bool(line.problem) for line in lines),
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
