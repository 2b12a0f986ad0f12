"""All quotations, newest first."""

from datetime import date, datetime, time, timedelta

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from configurator.desk.lists import SearchForm
from configurator.display.text import Text
from configurator.pages.access import staff_required
from configurator.sales.models import Quotation, State


def _day_field(label: Text) -> forms.DateField:
    limits = [MinValueValidator(date(2000, 1, 1)), MaxValueValidator(date(2999, 12, 31))]
    return forms.DateField(
        label=label, required=False, validators=limits, widget=forms.DateInput({"type": "date"})
    )


class InboxForm(SearchForm):
    state = forms.ChoiceField(choices=State.choices, required=False, widget=forms.HiddenInput)
    since = _day_field(_("From the day"))
    until = _day_field(_("To the day"))


@staff_required
def inbox(request: HttpRequest) -> HttpResponse:
    form, rows = InboxForm(request.GET), Quotation.objects.order_by("-id").defer("search_text")
    if state := form.value("state"):
        rows = rows.filter(_in_state(State(state)))
    if since := form.value("since"):
        rows = rows.filter(created_at__gte=_start_of(since))
    if until := form.value("until"):
        rows = rows.filter(created_at__lt=_start_of(until + timedelta(days=1)))
    # The counts are of all quotations, so beside a search they would mislead.
    counts = {} if since or until or form.value("q") else _counts()
    tabs = [(each, counts.get(each)) for each in State]
    context = {"form": form, "page": form.page_of(rows), "state": state, "tabs": tabs}
    return render(request, "desk/inbox.html", context)


def _in_state(state: State) -> Q:
    """The database filter that matches `Quotation.state`."""
    if state == State.EXPIRED:
        return Q(status=State.ISSUED, valid_until__lt=timezone.localdate())
    if state == State.ISSUED:
        return Q(status=State.ISSUED, valid_until__gte=timezone.localdate())
    return Q(status=state)


def _counts() -> dict[str, int]:
    counts = dict.fromkeys(State.values, 0) | dict(
        Quotation.objects.values_list("status").annotate(count=Count("*"))
    )
    counts[State.EXPIRED] = Quotation.objects.filter(_in_state(State.EXPIRED)).count()
    counts[State.ISSUED] -= counts[State.EXPIRED]
    return counts


def _start_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.min))
