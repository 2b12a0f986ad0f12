"""Fills the new columns of a loaded catalogue, so that it can be sized before it is next reloaded."""

import csv
from pathlib import Path
from typing import Any

from django.db import migrations

DATA_DIR = Path(__file__).parents[1] / "data"
NEW_COLUMNS = {
    ("Series", "*/series.csv"): ("method", "code_pattern", "traits"),
    ("TelescopicSize", "telescopic/sizes.csv"): (
        "on_request",
        "open_lock_shift_mm",
        "screw_kit",
        "coating_name",
    ),
    ("AxisBody", "axis/bodies.csv"): ("is_screw_end_free", "can_slide", "replaces"),
    ("AxisAccessory", "axis/accessories.csv"): ("is_doubtful",),
    ("StageSize", "stage/sizes.csv"): (
        "matched_height_um",
        "m_letters",
        "v_letters",
        "blocks",
        "partner",
        "needle_rails",
    ),
}


def fill_columns(apps: Any, schema_editor: Any) -> None:
    if not apps.get_model("catalog", "Series").objects.exists():
        return
    for (model_name, files), columns in NEW_COLUMNS.items():
        model = apps.get_model("catalog", model_name)
        for path in DATA_DIR.glob(files):
            for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
                key = {name: row[name] for name in ("code", "body") if name in row}
                cells = {name: row[name] for name in columns if row.get(name) not in (None, "", "no")}
                if cells:
                    model.objects.filter(**key).update(
                        **{name: True if cell == "yes" else cell for name, cell in cells.items()}
                    )
    apps.get_model("catalog", "Revision").objects.filter(name="catalogue").update(token="series-as-data")


class Migration(migrations.Migration):
    dependencies = [("catalog", "0002_series_as_data")]
    operations = [migrations.RunPython(fill_columns, migrations.RunPython.noop)]
