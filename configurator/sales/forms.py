from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.utils.translation import gettext_lazy as _

from configurator.sales.basket import Item
from configurator.sales.offer import MOST_SETS

ONE_LINE = RegexValidator(
    r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", _("Enter this on one line."), inverse_match=True
)


def quantity_field(initial: int = 1) -> forms.IntegerField:
    return forms.IntegerField(label=_("Quantity"), min_value=1, max_value=MOST_SETS, initial=initial)


class CustomerForm(forms.Form):
    name = forms.CharField(
        label=_("Your name"),
        max_length=120,
        validators=[ONE_LINE],
        widget=forms.TextInput({"autocomplete": "name"}),
    )
    email = forms.EmailField(
        label=_("Email"), max_length=254, widget=forms.EmailInput({"autocomplete": "email"})
    )
    company = forms.CharField(
        label=_("Company (optional)"),
        max_length=120,
        required=False,
        validators=[ONE_LINE],
        widget=forms.TextInput({"autocomplete": "organization"}),
    )


class AddForm(forms.Form):
    part = forms.CharField(max_length=1000)
    application = forms.CharField(required=False, max_length=30_000)
    quantity = quantity_field()


class QuantitiesForm(forms.Form):
    """One field for each line, named by the line's id, so that a stale page cannot change the wrong one."""

    def __init__(self, items: Iterable[Item], data: Mapping[str, Any] | None = None) -> None:
        super().__init__(data, prefix="quantity")
        self.fields = {item["id"]: quantity_field(item["quantity"]) for item in items}
