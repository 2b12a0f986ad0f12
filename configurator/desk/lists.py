"""Searching and paging, for the inbox, the orders and the customers."""

from typing import Any, NamedTuple, TypeVar

from django import forms
from django.db.models import Model, QuerySet
from django.utils.translation import gettext_lazy as _

from configurator.sales.models import searchable

PAGE_SIZE = 40
MOST_WORDS = 8
Row = TypeVar("Row", bound=Model)


class Page(NamedTuple):
    rows: list[Any]
    previous: int | None
    following: int | None


class SearchForm(forms.Form):
    q = forms.CharField(label=_("Search"), required=False, max_length=200, widget=forms.SearchInput)
    page = forms.IntegerField(required=False, min_value=1, max_value=10**6)

    def value(self, name: str) -> Any:
        """A field in error filters nothing, and shows its error."""
        self.is_valid()
        return self.cleaned_data.get(name)

    def page_of(self, rows: QuerySet[Row], column: str = "search_text") -> Page:
        """One page of the rows that hold every word. It reads one extra row, and not a slow count, to tell
        whether another page follows.
        """
        for word in searchable(self.value("q") or "").split()[:MOST_WORDS]:
            rows = rows.filter(**{f"{column}__contains": word})
        page = self.value("page") or 1
        found = list(rows[(page - 1) * PAGE_SIZE : page * PAGE_SIZE + 1])
        return Page(found[:PAGE_SIZE], page - 1 or None, page + 1 if len(found) > PAGE_SIZE else None)
