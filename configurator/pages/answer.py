"""Accepting or declining a quotation, on the customer's page and at the desk."""

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from configurator.pages.forms import TextField, line_field
from configurator.sales.issuing import Refused
from configurator.sales.models import Quotation
from configurator.sales.orders import accept, decline


class AcceptForm(forms.Form):
    reference = line_field(
        _("Order reference"), 60, help_text=_("The purchase order number. It is printed on the confirmation.")
    )


class DeclineForm(forms.Form):
    reason = TextField(_("Reason (optional)"), 1000)


class Answer:
    """The forms of pages/_answer.html. If the request posts one, it is carried out."""

    def __init__(self, request: HttpRequest, quotation: Quotation, by: str = "") -> None:
        posted, letter = request.POST, request.POST.get("letter", "")
        self.accept_form = AcceptForm(posted if "accept" in posted else None)
        self.decline_form = DeclineForm(posted if "decline" in posted else None)
        self.is_recorded, self.refusal = False, ""
        try:
            if self.accept_form.is_valid():
                accept(quotation, letter, self.accept_form.cleaned_data["reference"], by)
                self.is_recorded = True
            elif self.decline_form.is_valid():
                decline(quotation, letter, self.decline_form.cleaned_data["reason"], by)
                self.is_recorded = True
        except Refused as error:
            self.refusal = str(error)
