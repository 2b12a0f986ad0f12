"""Fields and forms that several page packages use."""

from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from catalog.snapshot import current_catalogue
from configurator.display.text import Text
from configurator.guards.middleware import LONGEST_QUERY
from configurator.parts.listing import Listing
from configurator.sales.offer import MOST_SETS, Party
from configurator.sales.outline import BasketError, read_item

ONE_LINE = RegexValidator(
    r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", _("Enter this on one line."), inverse_match=True
)
PLAIN_TEXT = RegexValidator(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]", _("Enter plain text."), inverse_match=True
)


def line_field(
    label: Text, max_length: int = 120, autocomplete: str = "off", **options: Any
) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": autocomplete})
    return forms.CharField(
        label=label, max_length=max_length, validators=[ONE_LINE], widget=widget, **options
    )


class TextField(forms.CharField):
    """A few optional lines. A browser counts a line break as one character, but sends two."""

    def __init__(self, label: Text, max_length: int, rows: int = 2, **options: Any) -> None:
        options = {"required": False, "validators": [PLAIN_TEXT], **options}
        super().__init__(label=label, max_length=max_length, widget=forms.Textarea({"rows": rows}), **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")


def quantity_field(initial: int = 1) -> forms.IntegerField:
    return forms.IntegerField(label=_("Quantity"), min_value=1, max_value=MOST_SETS, initial=initial)


def problems(form: forms.Form) -> str:
    """Every error with its field's label, for a form that is not shown again."""
    return " ".join(f"{form[name].label}: {errors[0]}" for name, errors in form.errors.items())


class CustomerForm(forms.Form):
    name = line_field(_("Your name"), autocomplete="name")
    email = forms.EmailField(
        label=_("Email"),
        max_length=254,
        validators=[ONE_LINE],
        widget=forms.EmailInput({"autocomplete": "email"}),
    )
    company = line_field(_("Company (optional)"), autocomplete="organization", required=False)
    address = TextField(_("Address (optional)"), 500)

    @property
    def party(self) -> Party:
        return Party.model_validate(self.cleaned_data)


class AddForm(forms.Form):
    part = forms.CharField(max_length=1000)
    application = forms.CharField(required=False, max_length=LONGEST_QUERY)
    quantity = quantity_field()


WORKBOOK_FILES = forms.FileInput({"accept": ".xlsx,.xlsm,.xls,.ods"})
TABLE_FILES = forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"})


def posted_part(request: HttpRequest) -> tuple[Listing, int]:
    """What parts/add_form.html sends. Raises `BasketError`."""
    form = AddForm(request.POST)
    if not form.is_valid():
        raise BasketError(problems(form))
    data = form.cleaned_data
    return read_item(current_catalogue(), data["part"], data["application"]), data["quantity"]
