"""The form in which a manager says how a price list is meant: its columns, its sheets, its tax and its unit."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext as _

from configurator.desk.fields import PercentField
from configurator.intake.packs import read_pack
from configurator.prices.answers import NOT_READ, Answers
from configurator.prices.basis import describe_pack
from configurator.prices.columns import ROLES
from configurator.prices.price_file import PriceFile, TableSample
from configurator.prices.sections import column_letter

MOST_COLUMNS_SHOWN = 800  # a request may have a thousand fields
PACKS = ("piece", "pair", "set", "10", "100", "1000")


class ColumnShown(NamedTuple):
    name: str
    cells: list[str]
    field: forms.BoundField


class PriceAnswersForm(forms.Form):
    def __init__(self, file: PriceFile, answers: Answers, data: Any = None) -> None:
        super().__init__(data)
        self._file, self._answers = file, answers
        widths = accumulate(len(table.roles) for table in file.tables)
        self._tables = [
            table for table, width in zip(file.tables, widths, strict=True) if width <= MOST_COLUMNS_SHOWN
        ]
        roles = [(NOT_READ, _("Not read")), *((column.name, column.label) for column in ROLES)]
        for index, table in enumerate(self._tables):
            for position in _filled_positions(table):
                self.fields[f"column_{index}_{position}"] = forms.ChoiceField(
                    choices=roles, initial=table.roles[position]
                )
        if len(file.sheets) > 1 or answers.skipped_sheets:
            self.fields["sheets"] = forms.TypedMultipleChoiceField(
                label=_("Sheets to read"),
                choices=list(enumerate(file.sheets)),
                coerce=int,
                initial=[
                    index for index, name in enumerate(file.sheets) if name not in answers.skipped_sheets
                ],
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )
        packs = [(text, describe_pack(pack)) for text in PACKS if (pack := read_pack(text))]
        self.fields["per"] = forms.ChoiceField(
            label=_("A price is for"),
            choices=[("", _("what the file says")), *packs],
            initial=answers.per,
            required=False,
            help_text=_("A unit in a row or a header comes first."),
        )
        self.fields["tax_percent"] = PercentField(
            _("Tax included in the prices, in %"),
            initial=answers.tax_percent,
            help_text=_("It is taken off. Leave this empty for prices without tax."),
        )

    def tables(self) -> Iterator[tuple[TableSample, list[ColumnShown]]]:
        for index, table in enumerate(self._tables):
            shown = [
                ColumnShown(
                    table.headers[position] or _("Column %(letter)s") % {"letter": column_letter(position)},
                    [row[position] for row in table.rows],
                    self[f"column_{index}_{position}"],
                )
                for position in _filled_positions(table)
            ]
            yield table, shown

    def new_answers(self) -> Answers:
        data = self.cleaned_data
        tables = {
            table.key: [
                data.get(f"column_{index}_{position}", role) for position, role in enumerate(table.roles)
            ]
            for index, table in enumerate(self._tables)
        }
        skipped = [
            name for index, name in enumerate(self._file.sheets) if index not in data.get("sheets", [index])
        ]
        return Answers(
            tables=self._answers.tables | tables,
            skipped_sheets=skipped,
            tax_percent=data["tax_percent"],
            per=data["per"],
            keep=self._answers.keep,
        )


def _filled_positions(table: TableSample) -> list[int]:
    return [
        position
        for position, header in enumerate(table.headers)
        if header or table.roles[position] != NOT_READ or any(row[position] for row in table.rows)
    ]
