"""A text field that reads a number as the trade writes it."""

import re
from collections.abc import Mapping
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.formats import get_format
from django.utils.translation import gettext as _

from configurator.display.quantities import NBSP, editable, quantity, unit_label
from configurator.display.unit_systems import METRIC, displayed_in, to_shown
from configurator.families.inputs import Number
from configurator.families.notations import notation_of
from configurator.intake.notation import Notation, Refused
from configurator.intake.numbers import NotANumber
from configurator.intake.typed_values import Typed, read_value
from configurator.intake.unit_kinds import KINDS
from configurator.intake.unit_words import as_printed
from configurator.intake.units import TwoMeanings, UnknownUnit, WrongKindOfUnit

LONGEST_TEXT = 60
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
        number, input = self._read(text).value, self.input
        if not input.least <= number <= input.most:
            limits = {"least": quantity(input.least, input.unit), "most": quantity(input.most, input.unit)}
            raise ValidationError(_("Enter a value from %(least)s to %(most)s.") % limits)
        if input.whole and not number.is_integer():
            raise ValidationError(_("Enter a whole number."))
        # Rounded, because a tiny number such as 1e-300 would overflow the life formulas.
        return int(number) if input.whole else round(number, 12)

    def _read(self, text: str) -> Typed:
        notation = notation_of(self.input)
        with displayed_in(self.unit_system):
            try:
                if len(text) > LONGEST_TEXT:
                    raise NotANumber(text)
                return read_value(text, notation, self.decimal_mark)
            except NotANumber:
                message = _("This is not a number.")
            except Refused as refusal:
                message = str(refusal)
            except TwoMeanings as error:
                message = error.message
            except (UnknownUnit, WrongKindOfUnit) as error:
                message = _wrong_unit(error, notation)
        raise ValidationError(message)

    def echo(self, text: str, value: float) -> str:
        """The “Read as …” note under a field. Empty if the value plainly is what was typed."""
        text = text.strip()
        unit = self.input.unit
        if text == editable(value, unit) and not _THREE_DECIMALS.fullmatch(text):
            return ""
        shown = float(f"{round(to_shown(value, unit), 12):.6g}")
        understood = {"value": f"{editable(shown)}{'' if unit == '°' else ' '}{unit_label(unit)}".strip()}
        if _THREE_DECIMALS.fullmatch(text) and abs(shown) < 1000:
            return _("Read as %(value)s, with decimals") % understood
        echo, note = _("Read as %(value)s") % understood, self._read(text).note
        return f"{echo}, {note}" if note else echo


def _wrong_unit(error: ValueError, notation: Notation) -> str:
    if not notation.unit:
        return _("Enter a number with no unit.")
    cause = (
        _("“%(typed)s” is not a known unit.")
        if isinstance(error, UnknownUnit)
        else _("“%(typed)s” cannot be converted to %(unit)s.")
    )
    unbroken = re.sub("(?<!,) ", NBSP, KINDS[notation.kind].examples)
    examples = _("For example: %(examples)s.") % {"examples": unbroken}
    return f"{cause % {'typed': as_printed(str(error)), 'unit': unit_label(notation.unit)}} {examples}"
