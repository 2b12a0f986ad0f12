import math
import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from configurator.display.quantities import decimal_mark, number, quantity
from configurator.display.text import Text
from configurator.intake.currencies import is_sign_of
from configurator.intake.numbers import NotANumber, split_number
from configurator.intake.unit_words import Either
from configurator.intake.units import TwoMeanings, is_listed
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
            if len(text) > LONGEST_TEXT:
                raise NotANumber(text)
            amount = self._read(text)
        except NotANumber:
            raise forms.ValidationError(_("This is not a number.")) from None
        if not 0 <= amount <= self.most:
            limits = {"least": 0, "most": number(self.most)}
            raise forms.ValidationError(_("Enter a value from %(least)s to %(most)s.") % limits)
        # Refused and not rounded, because 1.250 may have been meant as 1250.
        if int(amount.as_tuple().exponent) < -2:
            raise forms.ValidationError(_("Enter at most two decimals."))
        return abs(amount).quantize(CENT)

    def _read(self, text: str) -> Decimal:
        before = (
            text[: match.start()]
            if (match := re.search(r"(?:[+−-] ?)?(?:(?<![^\W\d])[.,])?[0-9]", text))
            else ""
        )
        amount, after = split_number(text.removeprefix(before), decimal_mark())
        after = re.sub(r"^[-–]{1,2}", "", after) if re.search(r"[.,][-–]", text) else after  # 120,- is 120,00
        if not all(self._is_own_unit(sign.strip()) for sign in (before, after) if sign.strip()):
            raise NotANumber(text)
        return amount

    def _is_own_unit(self, sign: str) -> bool:
        if self.unit == "%":
            return is_listed(sign, "%")
        return is_sign_of(self.unit, sign)


class PercentField(HundredthsField):
    def __init__(self, label: Text, **options: Any) -> None:
        super().__init__(label, 100, "%", **options)

    def _read(self, text: str) -> Decimal:
        """Discounts in a chain, such as 40+10, are taken one after the other by some sellers and added by others."""
        first, *others = text.removeprefix("+").split("+")
        if not others:
            return super()._read(text)
        steps = [HundredthsField._read(self, step) for step in (first, *others)]
        if not all(0 <= step <= self.most for step in steps):
            raise NotANumber(text)
        chained = 100 - 100 * math.prod(1 - float(step) / 100 for step in steps)
        meanings = Either(
            _("%(value)s added up") % {"value": quantity(float(sum(steps)), "%", 4)},
            _("%(value)s taken one after the other") % {"value": quantity(chained, "%", 4)},
        )
        raise forms.ValidationError(TwoMeanings(text, meanings).message)
