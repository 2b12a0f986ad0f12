"""An inspection record, typed or uploaded."""

from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from calculations.inspection import Reading, Remark
from calculations.tolerances import Tolerance
from configurator.display.quantities import decimal_mark, editable
from configurator.families.fields import NumberField
from configurator.families.inputs import Number
from configurator.inspection.measurements import LIMITS, Report, read_report, read_typed
from configurator.inspection.models import REMARKS_JSON, Draft
from configurator.inspection.plan import Plan
from configurator.inspection.tables import typed_number, typed_run
from configurator.intake.cells import CellError
from configurator.intake.limits import TableError
from configurator.intake.tables import read_file

TEMPERATURE = Number("temperature_c", _("Temperature in °C"), 0, 50)
EARLIEST_DATE = date(2000, 1, 1)
VALUE_PREFIX = "value_"


class ValuesField(forms.CharField):
    def __init__(self, tolerance: Tolerance, **options: Any) -> None:
        super().__init__(required=False, **options)
        self.tolerance = tolerance

    def clean(self, value: Any) -> list[Reading]:
        try:
            return read_typed(super().clean(value), self.tolerance)
        except CellError as error:
            raise ValidationError(str(error)) from None


class RecordForm(forms.Form):
    serial_number = forms.CharField(label=_("Serial number"), max_length=40)
    inspected_on = forms.DateField(
        label=_("Date"), initial=timezone.localdate, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    inspector = forms.CharField(label=_("Inspector"), max_length=80)
    file = forms.FileField(
        label=_("Measurement file"),
        required=False,
        help_text=_(
            "CSV, XLSX, XLS or ODS, such as a measuring machine’s report. What it holds takes the place of what is typed below."
        ),
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls,.ods"}),
    )
    run = forms.CharField(
        label=_("Along the stroke"),
        required=False,
        help_text=_(
            "One line for each position, with semicolons between the values. Rows pasted from a spreadsheet work too."
        ),
        widget=forms.Textarea({"rows": 14, "wrap": "off", "spellcheck": "false"}),
    )

    def __init__(self, plan: Plan, draft: Draft, data: Any = None, files: Any = None) -> None:
        readings = draft.readings
        details = ("serial_number", "inspected_on", "inspector")
        initial = {name: getattr(draft, name) for name in details if getattr(draft, name)}
        if draft.temperature_c is not None:
            initial["temperature_c"] = editable(draft.temperature_c)
        super().__init__(data, files, initial=initial | {"run": typed_run(plan, readings)})
        self.plan, self.draft = plan, draft
        self.ignored: list[str] = []
        self.fields["temperature_c"] = temperature = NumberField(TEMPERATURE, decimal_mark())
        temperature.label, temperature.required = TEMPERATURE.label, True
        if not plan.traced:
            del self.fields["run"]
        for shown in plan.shown(plan.single):
            tolerance = shown.tolerance
            values = [value for value, _at in readings.get(tolerance.id, ()) if value is not None]
            message = _("Allowed: %(band)s. Optional.") if tolerance.is_optional else _("Allowed: %(band)s.")
            self.fields[VALUE_PREFIX + tolerance.id] = ValuesField(
                tolerance,
                label=f"{shown.label} ({tolerance.unit})",
                help_text=(f"{shown.nominal}. " if shown.nominal else "") + message % {"band": shown.allowed},
                initial="; ".join(f"{typed_number(value)} {tolerance.unit}" for value in values),
                widget=forms.TextInput({"autocomplete": "off"}),
            )

    @property
    def detail_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in ("serial_number", "inspected_on", "temperature_c", "inspector")]

    @property
    def value_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(VALUE_PREFIX)]

    def _one_line(self, name: str) -> str:
        text = " ".join(self.cleaned_data[name].split())
        if not text.isprintable():
            raise ValidationError(_("This holds a character that cannot be printed."))
        return text

    def clean_serial_number(self) -> str:
        return self._one_line("serial_number")

    def clean_inspector(self) -> str:
        return self._one_line("inspector")

    def clean_inspected_on(self) -> date:
        day: date = self.cleaned_data["inspected_on"]
        if not EARLIEST_DATE <= day <= timezone.localdate():
            raise ValidationError(_("Enter the day of the measurements, today at the latest."))
        return day

    def clean_file(self) -> Report | None:
        if not (upload := self.cleaned_data["file"]):
            return None
        try:
            return read_report(read_file(upload, LIMITS), self.plan)
        except TableError as error:
            raise ValidationError(error.problems) from None

    def clean_run(self) -> Report:
        """Unedited text is not parsed again, because it cannot represent traces with different pitches."""
        text, uploaded = self.cleaned_data["run"], self.cleaned_data.get("file")
        traced = [tolerance.id for tolerance in self.plan.traced]
        if not text or (uploaded and any(id in uploaded.readings for id in traced)):
            return Report({}, [], [])
        if text.split() == self.initial["run"].split():
            return Report({id: each for id, each in self.draft.readings.items() if id in traced}, [], [])
        try:
            return read_report(text.replace("\t", ";").encode(errors="replace"), self.plan)
        except TableError as error:
            raise ValidationError(error.problems) from None

    def _remarks(self, readings: dict[str, list[Reading]], reports: list[Report]) -> list[Remark]:
        """A remark stays as long as any of the values that it is about, unless a new file replaces them."""
        file = self.cleaned_data["file"]
        kept = {
            id
            for id, old in self.draft.readings.items()
            if [value for value, _at in old] == [value for value, _at in readings.get(id, ())]
            and not (file and id in file.readings)
        }
        old_remarks = [each for each in self.draft.remarks if each.id in kept or (kept and not each.id)]
        new_remarks = [each for report in reports for each in report.remarks]
        return old_remarks + [each for each in new_remarks if each not in old_remarks]

    def save(self) -> None:
        data, draft = self.cleaned_data, self.draft
        for field in self.detail_fields:
            setattr(draft, field.name, data[field.name])
        readings = {tolerance.id: data[VALUE_PREFIX + tolerance.id] for tolerance in self.plan.single}
        if run := data.get("run"):
            readings |= {id: readings.get(id, []) + each for id, each in run.readings.items()}
            self.ignored += run.ignored
        if file := data["file"]:
            readings |= {
                id: each for id, each in file.readings.items() if any(v is not None for v, _at in each)
            }
            self.ignored += file.ignored
        readings = {id: each for id, each in readings.items() if each}
        remarks = self._remarks(readings, [report for report in (run, file) if report])
        draft.values, draft.notes = readings, REMARKS_JSON.dump_python(remarks, mode="json", warnings=False)
        with transaction.atomic():  # a draft that was certified or discarded meanwhile must not come back
            if draft.saved_at is None or Draft.objects.select_for_update().filter(id=draft.id).exists():
                draft.save()
