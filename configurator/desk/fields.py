from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from configurator.display.quantities import decimal_mark, number
from configurator.display.text import Text
from configurator.intake.numbers import NotANumber, split_number
from configurator.prices.money import CENT

LONGEST_TEXT = 30


class HundredthsField(forms.Field):
    """A price or a percentage, with either decimal mark, and with or without its `unit`."""

    def __init__(self, label: Text, most: int, unit: str, **options: Any) -> None:
        widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})
        super().__init__(label=label, required=False, widget=widget, **options)
        self.most, self.unit = most, unit

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        return f"{value.normalize() if self.unit == '%' else value:f}".replace(".", decimal_mark())

    def to_python(self, value: Any) -> Decimal | None:
        if not (text := (value or "").strip()):
            return None
        try:
            amount, rest = split_number(text[:LONGEST_TEXT], decimal_mark())
            if len(text) > LONGEST_TEXT or rest.upper() not in ("", self.unit):
                raise NotANumber(text)
        except NotANumber:
            raise forms.ValidationError(_("This is not a number.")) from None
        if not 0 <= amount <= self.most:
            limits = {"least": 0, "most": number(self.most)}
            raise forms.ValidationError(_("Enter a value from %(least)s to %(most)s.") % limits)
        # Refused and not rounded, because 1.250 may have been meant as 1250.
        if int(amount.as_tuple().exponent) < -2:
            raise forms.ValidationError(_("Enter at most two decimals."))
        return abs(amount).quantize(CENT)


class PercentField(HundredthsField):
    def __init__(self, label: Text, **options: Any) -> None:
        super().__init__(label, 100, "%", **options)
