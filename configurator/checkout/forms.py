"""The forms of the basket and of a list of order codes."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from configurator.pages.basket import Item
from configurator.pages.forms import TABLE_FILES, CustomerForm, TextField, quantity_field

LONGEST_LIST = 30_000
REQUEST_FILES = forms.FileInput({"accept": f"{TABLE_FILES.attrs['accept']},.eml"})


class CodeListForm(forms.Form):
    codes = forms.CharField(
        label=_("Order codes and quantities"),
        help_text=_(
            "One part on each line, such as “DSS43-0690; 4”. Columns copied from a spreadsheet work too, and so does the text of an email."
        ),
        required=False,
        max_length=LONGEST_LIST,
        widget=forms.Textarea({"rows": 7, "spellcheck": "false", "autocapitalize": "off"}),
    )
    file = forms.FileField(
        label=_("Or a file (CSV, XLSX, XLS or ODS)"),
        help_text=_("A text file or a saved email (EML) works too."),
        required=False,
        widget=REQUEST_FILES,
    )


class CheckoutForm(CustomerForm):
    message = TextField(_("Message to the sales desk (optional)"), 2000)


class QuantitiesForm(forms.Form):
    """One field for each line, named by the line's id, so that a stale page cannot change the wrong one."""

    def __init__(self, items: Iterable[Item], data: Mapping[str, Any] | None = None) -> None:
        super().__init__(data, prefix="quantity")
        self.fields = {item["id"]: quantity_field(item["quantity"]) for item in items}
