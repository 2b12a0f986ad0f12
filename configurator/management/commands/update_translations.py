import contextlib
import shutil
import tempfile
from pathlib import Path
from typing import Any

import polib
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.test import override_settings

from configurator.environment import ASSETS_DIR
from configurator.operations.translations import SOURCES_DIR, catalogue_texts

TRANSLATED = [code for code, _name in settings.LANGUAGES if code != settings.LANGUAGE_CODE]
METADATA = {"Content-Type": "text/plain; charset=UTF-8", "Plural-Forms": "nplurals=2; plural=(n != 1);"}


class Command(BaseCommand):
    help = "Bring the .po files in step with the code, the templates and the catalogue. Needs GNU gettext."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--check", action="store_true", help="Change nothing; fail on any missing or unused text."
        )

        parser.add_argument("--language", choices=TRANSLATED, help="Only this one.")

    def handle(self, *args: Any, check: bool, language: str | None, **options: Any) -> None:
        languages = [language] if language else TRANSLATED
        problems = []
        with tempfile.TemporaryDirectory() as folder:
            for language, fresh in _extract(Path(folder), languages).items():
                catalogue = polib.pofile(str(fresh), wrapwidth=0)
                catalogue.header, catalogue.metadata_is_fuzzy = "A model-made translation of Slideway.", False
                catalogue.metadata = {"Language": language, **METADATA}
                for entry in catalogue.obsolete_entries():
                    problems.append(f"{language}: unused: {entry.msgid}")
                    catalogue.remove(entry)
                problems += [
                    f"{language}: untranslated: {entry.msgid}"
                    for entry in catalogue
                    if not entry.translated()
                ]
                if not check:
                    catalogue.sort(key=lambda entry: (entry.msgid, entry.msgctxt or ""))
                    source = SOURCES_DIR / language / "LC_MESSAGES" / "django.po"
                    source.parent.mkdir(parents=True, exist_ok=True)
                    catalogue.save(str(source))
        if check and problems:
            raise CommandError("\n".join(problems))
        self.stdout.write("\n".join(problems) or "Every text is translated.")


def _extract(folder: Path, languages: list[str]) -> dict[str, Path]:
    """Run makemessages on a copy, in which the catalogue's texts stand as code."""
    for name in ("catalog", "configurator", "templates"):
        shutil.copytree(
            ASSETS_DIR / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", "data")
        )
    # Whatever per cent signs they have, the catalogue's texts are no format strings.
    lines = (f"# xgettext:no-python-format\n_({text!r})\n" for text in catalogue_texts())
    (folder / "catalogue_texts.py").write_text("".join(lines), encoding="utf-8")
    locale_dir = folder / "locale"
    copied = folder / "configurator" / "locale"
    copied.mkdir(exist_ok=True)
    copied.rename(locale_dir)
    with contextlib.chdir(folder), override_settings(LOCALE_PATHS=[locale_dir]):
        call_command("makemessages", locale=languages, no_location=True, verbosity=0)
    return {language: locale_dir / language / "LC_MESSAGES" / "django.po" for language in languages}
