"""The .po files are the source. They are compiled into the data directory, so a server needs no gettext."""

import csv
from pathlib import Path

import polib
from django.conf import settings

from catalog.loading import DATA_DIR
from configurator.environment import PACKAGE_DIR

SOURCES_DIR = PACKAGE_DIR / "locale"
# The catalogue's own sentences, by file name and column.
CATALOGUE_TEXTS = {
    "series.csv": ("line", "summary"),
    "charts.csv": ("title",),
    "errata.csv": ("figure", "reason"),
}


def compile_translations() -> None:
    for source in SOURCES_DIR.glob("*/LC_MESSAGES/django.po"):
        target = Path(settings.LOCALE_PATHS[0]) / source.relative_to(SOURCES_DIR).with_suffix(".mo")
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_suffix(".draft")
        draft.write_bytes(polib.pofile(str(source)).to_binary())
        draft.replace(target)  # another server may be reading it


def catalogue_texts() -> list[str]:
    texts: set[str] = set()
    for name, columns in CATALOGUE_TEXTS.items():
        for path in DATA_DIR.glob(f"*/{name}"):
            with path.open(encoding="utf-8-sig", newline="") as file:
                texts |= {row[column].strip() for row in csv.DictReader(file) for column in columns}
    return sorted(texts - {""})
