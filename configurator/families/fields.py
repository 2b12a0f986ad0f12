"""A text field that reads a number with any unit of the right kind."""

import re
from collections.abc import Mapping
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.formats import get_format
from django.utils.translation import gettext as _

from configurator.display.quantities import editable, quantity, unit_label
from configurator.display.unit_systems import METRIC, displayed_in, from_shown, to_shown
from configurator.families.inputs import Number
from configurator.intake.numbers import NotANumber, split_number
from configurator.intake.units import UnknownUnit, WrongKindOfUnit, convert

LONGEST_TEXT = 40
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def typed_decimal_mark(data: Mapping[str, Any]) -> str:
    """That of the language which a submitted form names in `typed`. A link names none, and has a point."""
    language = data.get("typed")
    return str(get_format("DECIMAL_SEPARATOR", language)) if language in dict(settings.LANGUAGES) else "."


class NumberField(forms.Field):
    """A number with no unit is in `unit_system`. The cleaned value is always metric."""

    def __init__(self, input: Number, decimal_mark: str, unit_system: str = METRIC) -> None:
        super().__init__(required=False)
        self.input = input
        self.decimal_mark = decimal_mark
        self.unit_system = unit_system

    def to_python(self, value: Any) -> float | None:
        text = (value or "").strip()
        if not text:
            return None
        number, input = self._read(text), self.input
        if not input.least <= number <= input.most:
            limits = {"least": quantity(input.least, input.unit), "most": quantity(input.most, input.unit)}
            raise ValidationError(_("Enter a value from %(least)s to %(most)s.") % limits)
        if input.whole and not number.is_integer():
            raise ValidationError(_("Enter a whole number."))
        # Rounded, because a tiny number such as 1e-300 would overflow the life formulas.
        return int(number) if input.whole else round(number, 12)

    def _read(self, text: str) -> float:
        unit, typed_unit = self.input.unit, ""
        try:
            if len(text) > LONGEST_TEXT:
                raise NotANumber(text)
            number, typed_unit = split_number(text, self.decimal_mark)
            with displayed_in(self.unit_system):
                if typed_unit in ("", unit_label(unit)):
                    return from_shown(float(number), unit)
            return convert(float(number), typed_unit, unit)
        except NotANumber:
            raise ValidationError(_("This is not a number.")) from None
        except UnknownUnit:
            raise ValidationError(_("“%(typed)s” is not a known unit.") % {"typed": typed_unit}) from None
        except WrongKindOfUnit:
            message = (
                _("“%(typed)s” cannot be converted to %(unit)s.")
                if unit
                else _("Enter a number with no unit.")
            )
            raise ValidationError(message % {"typed": typed_unit, "unit": unit_label(unit)}) from None

    def echo(self, text: str, value: float) -> str:
        """The “Read as …” note under a field. Empty if the value plainly is what was typed."""
        text = text.strip()
        unit = self.input.unit
        shown = float(f"{round(to_shown(value, unit), 9):.6g}")
        understood = {"value": f"{editable(shown)} {unit_label(unit)}".strip()}
        if _THREE_DECIMALS.fullmatch(text) and abs(shown) < 1000:
            return _("Read as %(value)s, with decimals") % understood
        return "" if text == editable(value, unit) else _("Read as %(value)s") % understood
