"""One series with its rows of each table. Shipped and own series reach a family's catalogue in this form."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from django.db.models import ForeignKey, Model

from calculations.curves import Curve
from calculations.make import Make, SeriesLimits
from catalog.cells import columns
from catalog.models import Series
from catalog.models.common import Tables

Row = dict[str, Any]  # by column; a foreign key holds its parent's code
TraitsT = TypeVar("TraitsT")
ModelT = TypeVar("ModelT", bound=Model)
ALIGNING_LETTER = "A"  # a tolerance can apply to a size's self-aligning version alone


@dataclass(frozen=True)
class SeriesRows:
    """Here a tolerance's `applies_to` names one size, or is empty for the whole series."""

    series: Series
    tables: Mapping[type[Model], list[Row]]

    @cached_property
    def make(self) -> Make:
        series = self.series
        limits = SeriesLimits(*(getattr(series, name) for name in SeriesLimits._fields))
        stated = None if limits == SeriesLimits() else limits
        return Make(
            series.maker_id, series.catalogue, series.line, series.code_pattern, series.letters, stated
        )

    def traits(self, record: Callable[..., TraitsT]) -> TraitsT:
        return record(**dict.fromkeys(self.series.traits.split(), True))

    def charts(self, catalogue: str, curves: Mapping[str, Curve]) -> Mapping[str, Curve]:
        """What staff read from a catalogue's charts holds for the series of that catalogue alone."""
        return curves if self.series.catalogue == catalogue else {}

    def by_parent(self, model: type[Model]) -> dict[str, list[Row]]:
        """Copies of the rows, without the parent's column and with each source cited in full."""
        groups, parent = defaultdict(list), parent_column(model)
        for row in self.tables[model]:
            copy = {**row, "source": self.make.cite(row["source"])}
            groups[copy.pop(parent)].append(copy)
        return groups

    def instances(self, model: type[ModelT]) -> list[ModelT]:
        """As unsaved models."""
        fields = columns(model)
        return [
            model(**{fields[name].attname: cell for name, cell in row.items()}) for row in self.tables[model]
        ]

    def of_series(self, model: type[Model]) -> list[Row]:
        """`by_parent` of a table whose parent is the series."""
        return self.by_parent(model)[self.series.code]


def parent_column(model: type[Model]) -> str:
    return next(
        (name for name, field in columns(model).items() if isinstance(field, ForeignKey)), "applies_to"
    )


def stored_rows(kind: str, tables: Tables) -> list[SeriesRows]:
    """The shipped series of a family, from the database."""
    every = Series.objects.filter(kind=kind)
    found = {series.code: SeriesRows(series, {model: [] for model, _name in tables}) for series in every}
    owners: dict[Any, dict[str, str]] = {Series: {code: code for code in found}}
    for model, _name in tables:
        parent, owners[model] = parent_column(model), {}
        parent_model = columns(model)[parent].related_model
        for row in model._default_manager.values(*columns(model)):
            if parent_model is None:
                _share_out(row, model, found, size_owners=owners[tables[0][0]])
            elif owner := owners[parent_model].get(row[parent]):
                found[owner].tables[model].append(row)
                owners[model][row.get("code", "")] = owner
    return list(found.values())


def _share_out(
    row: Row, model: type[Model], found: Mapping[str, SeriesRows], size_owners: Mapping[str, str]
) -> None:
    """In the files, one row of tolerances can name a line, or several series and sizes."""
    names = dict.fromkeys([row["applies_to"], *row["applies_to"].split()])
    subjects = [(code, "") for code, each in found.items() if names.keys() & {code, each.series.line}]
    for name in names:
        if owner := size_owners.get(name) or size_owners.get(name.removesuffix(ALIGNING_LETTER)):
            subjects.append((owner, name))
    for owner, applies_to in subjects:
        found[owner].tables[model].append({**row, "applies_to": applies_to})
