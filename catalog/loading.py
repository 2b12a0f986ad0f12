"""Load the catalogue tables from the CSV files under `catalog/data`, all or nothing."""

import csv
import hashlib
import math
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models, transaction

from catalog.families import FAMILIES
from catalog.models import Erratum, LostChart, Maker, Revision, Series

DATA_DIR = Path(__file__).parent / "data"
SHARED_TABLES: tuple[tuple[type[models.Model], str], ...] = (
    (Series, "series.csv"),
    (Erratum, "errata.csv"),
    (LostChart, "charts.csv"),
)


class CatalogueFileError(Exception):
    pass


def tables(data_dir: Path = DATA_DIR) -> list[tuple[type[models.Model], Path]]:
    """Each model with a file that fills it, parents first."""
    found: list[tuple[type[models.Model], Path]] = [(Maker, data_dir / "makers.csv")]
    for family in FAMILIES:
        found += [(model, data_dir / family.kind / name) for model, name in SHARED_TABLES + family.tables]
    return found


def load_catalogue(data_dir: Path = DATA_DIR, force: bool = False) -> int:
    """Replace the tables if the files have changed. Returns the number of rows loaded."""
    sources = tables(data_dir)
    digest = hashlib.sha256(b"".join(path.read_bytes() for _, path in sources)).hexdigest()
    if not force and Revision.objects.filter(name=Revision.CATALOGUE, files_digest=digest).exists():
        return 0
    rows: dict[type[models.Model], list[models.Model]] = {}
    keys: dict[type[models.Model], set[str]] = {}
    for model, path in sources:
        rows.setdefault(model, []).extend(_read(model, path, keys))
    with transaction.atomic():
        for model in reversed(rows):
            model._default_manager.all().delete()
        for model, instances in rows.items():
            model._default_manager.bulk_create(instances)
        Revision.bump(Revision.CATALOGUE, files_digest=digest)
    return sum(map(len, rows.values()))


def _read(
    model: type[models.Model], path: Path, keys: dict[type[models.Model], set[str]]
) -> list[models.Model]:
    """`keys` holds the primary keys read so far, to catch repeats and broken references by line."""
    fields = {field.name: field for field in model._meta.fields if field.editable and not field.auto_created}
    own_keys = keys.setdefault(model, set())
    instances = []
    with path.open(encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file)
        if set(reader.fieldnames or ()) != set(fields):
            raise CatalogueFileError(f"{path}: the columns must be {', '.join(fields)}")
        for row in reader:
            place = f"{path}, line {reader.line_num}"
            if None in row or None in row.values():
                raise CatalogueFileError(f"{place}: expected {len(fields)} cells")
            instance = model()
            for name, field in fields.items():
                try:
                    setattr(instance, field.attname, _cell(field, row[name].strip(), keys))
                except ValidationError as error:
                    raise CatalogueFileError(f"{place}, column {name}: {' '.join(error.messages)}") from error
            if hasattr(instance, "position"):
                instance.position = len(own_keys)
            if instance.pk in own_keys:
                raise CatalogueFileError(f"{place}: {instance.pk} is listed twice")
            if instance.pk is not None:
                own_keys.add(instance.pk)
            instances.append(instance)
    return instances


def _cell(field: "models.Field[Any, Any]", text: str, keys: dict[type[models.Model], set[str]]) -> Any:
    if not text and field.null:
        return None
    if isinstance(field, models.ForeignKey):
        if text not in keys.get(field.related_model, ()):
            raise ValidationError(f"there is no {field.related_model._meta.verbose_name} “{text}”.")
        return text
    if isinstance(field, models.BooleanField):
        if text not in ("yes", "no"):
            raise ValidationError(f"“{text}” must be yes or no.")
        return text == "yes"
    value = field.clean(text, None)
    if isinstance(value, float) and not math.isfinite(value):
        raise ValidationError(f"“{text}” is not a finite number.")
    return value
