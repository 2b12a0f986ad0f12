"""The editor's forms: one for the whole quotation and one for each line."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from configurator.desk.fields import HundredthsField, PercentField
from configurator.pages.forms import TextField, line_field, quantity_field
from configurator.parts.listing import Listing, find_listing
from configurator.prices.lead_times import LONGEST_LEAD_TIME_DAYS
from configurator.prices.money import HIGHEST_PRICE
from configurator.sales.offer import (
    LONGEST_CUSTOMER_ARTICLE,
    LONGEST_CUSTOMER_LINE,
    Clearance,
    OfferLine,
    Party,
)
from configurator.sales.outline import FREE_PIECE, Outline, OutlineLine
from configurator.seller.models import MOST_VALIDITY_DAYS, Seller


class EditorForm(forms.Form):
    def hint(self, name: str, value: Any) -> None:
        """Show what a blank field stands for."""
        field = self.fields[name]
        field.widget.attrs["placeholder"] = "" if value is None else field.prepare_value(value)


class HeadForm(EditorForm):
    name = line_field(_("Name"))
    company = line_field(_("Company"), required=False)
    address = TextField(_("Address"), 500, rows=3)
    discount_percent = PercentField(_("Discount on all parts, %"))
    validity_days = forms.IntegerField(
        label=_("Validity, days"), min_value=1, max_value=MOST_VALIDITY_DAYS, required=False
    )
    note = TextField(_("Note to the customer"), 2000, rows=3)
    code = line_field(_("Order code to add"), 200, required=False)

    def __init__(self, outline: Outline, seller: Seller, data: Mapping[str, Any] | None) -> None:
        assert outline.customer
        initial = outline.customer.model_dump() | outline.model_dump(exclude={"lines"})
        super().__init__(data, initial=initial)
        self.hint("validity_days", seller.validity_days)

    def clean_code(self) -> Listing | None:
        if not (code := self.cleaned_data["code"]):
            return None
        try:
            return find_listing(current_catalogue(), code)
        except CodeError as error:
            advice = _("Did you mean %(codes)s?") % {"codes": ", ".join(error.suggestions)}
            raise forms.ValidationError(f"{error.message} {advice if error.suggestions else ''}") from error

    def apply(self, outline: Outline, email: str) -> None:
        data = self.cleaned_data
        outline.customer = Party(
            name=data["name"], company=data["company"], address=data["address"], email=email
        )
        outline.discount_percent = data["discount_percent"] or Decimal(0)
        outline.validity_days, outline.note = data["validity_days"], data["note"]
        if data["code"]:
            outline.add(OutlineLine.of(data["code"]))


class LineForm(EditorForm):
    """Its fields are named by the line's id. A line that was not on the posted page is left unchanged."""

    quantity = quantity_field()
    discount_percent = PercentField(_("Discount, %"))
    lead_time_days = forms.IntegerField(
        label=_("Lead time, days"), min_value=0, max_value=LONGEST_LEAD_TIME_DAYS, required=False
    )
    note = TextField(_("Note on this line"), 500, rows=1)
    customer_line = line_field(_("Customer’s line"), LONGEST_CUSTOMER_LINE, required=False)
    customer_article = line_field(_("Customer’s article"), LONGEST_CUSTOMER_ARTICLE, required=False)

    def __init__(
        self, outline: Outline, line: OutlineLine, priced: OfferLine, data: Mapping[str, Any] | None
    ) -> None:
        is_posted = data is not None and f"{line.id}-quantity" in data
        super().__init__(data if is_posted else None, initial=line.model_dump(), prefix=line.id)
        self.line, self.priced = line, priced
        self.hint("discount_percent", outline.discount_percent if line.part else Decimal(0))
        self.hint("lead_time_days", priced.lead_time_days if line.lead_time_days is None else None)
        self.price_keys = [piece.code for piece in priced.pieces] if line.part else [FREE_PIECE]
        for index, (key, piece) in enumerate(zip(self.price_keys, priced.pieces, strict=True)):
            label = _("Price of one %(code)s") % {"code": key} if line.part else _("Unit price")
            self.fields[f"price_{index}"] = HundredthsField(
                label, HIGHEST_PRICE, outline.currency, initial=line.prices.get(key)
            )
            self.hint(f"price_{index}", piece.list_price)
        if not line.part:
            self.fields["description"] = line_field(_("Description"), 200, required=False)
            self.fields["code"] = line_field(_("Article code (optional)"), 60, required=False)
        if priced.doubts:
            help_text = _("It is printed on the quotation, with your name. The verdict stays as it is.")
            reason = priced.clearance.reason if priced.clearance else ""
            self.fields["reason"] = TextField(
                _("Reason for quoting it"), 500, help_text=help_text, initial=reason
            )
            self.fields["doubts"] = forms.CharField(
                widget=forms.HiddenInput, initial=priced.doubts, required=False
            )

    @property
    def pieces(self) -> list[tuple[Any, forms.BoundField]]:
        return [(piece, self[f"price_{index}"]) for index, piece in enumerate(self.priced.pieces)]

    def apply(self, by: str) -> None:
        data, line = self.cleaned_data, self.line
        for name in data.keys() & {
            "quantity",
            "discount_percent",
            "lead_time_days",
            "note",
            "description",
            "code",
        }:
            setattr(line, name, data[name])
        for name in ("customer_line", "customer_article"):
            if self.add_prefix(name) in self.data:  # a form that lacks the field must not clear it
                setattr(line, name, data[name])
        typed = ((key, data[f"price_{index}"]) for index, key in enumerate(self.price_keys))
        line.prices = {key: price for key, price in typed if price is not None}
        reason, doubts, old = data.get("reason"), data.get("doubts", ""), line.clearance
        if not reason:
            line.clearance = None
        elif not old or (old.reason, old.doubts) != (reason, doubts):
            line.clearance = Clearance(reason=reason, by=by, doubts=doubts)
