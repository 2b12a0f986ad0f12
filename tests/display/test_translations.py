import re
from html import unescape

import polib
import pytest
from django.core.management import call_command

from configurator.environment import ASSETS_DIR
from configurator.translations import SOURCES_DIR

LANGUAGES = ("it", "pt")
PLACEHOLDER = re.compile(r"%\(\w+\)[.\d]*[sdgf]|%%|</?\w+>")
TRANSLATED_OR_MARKUP = re.compile(
    r"\{% blocktranslate.*?endblocktranslate %\}|\{% block width %\}.*?endblock %\}|\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}",
    re.DOTALL,
)
SAME_IN_EVERY_LANGUAGE = {"Slideway", "API", "CSV", "XLSX", "PDF", "DXF", "DSS"}


def test_every_text_is_translated(capsys):
    call_command("update_translations", check=True)
    assert "Every text is translated" in capsys.readouterr().out


@pytest.mark.parametrize("language", LANGUAGES)
def test_translations_keep_their_placeholders(language):
    for entry in polib.pofile(str(SOURCES_DIR / language / "LC_MESSAGES" / "django.po")):
        pairs = zip(
            (entry.msgid, entry.msgid_plural), entry.msgstr_plural.values() or [entry.msgstr], strict=False
        )
        for source, translated in pairs:
            assert sorted(PLACEHOLDER.findall(source)) == sorted(PLACEHOLDER.findall(translated)), source
            assert source.count("%") == translated.count("%"), source


def test_no_template_has_a_word_that_is_not_marked_for_translation():
    unmarked = {}
    for path in (ASSETS_DIR / "templates").rglob("*.*"):
        html = TRANSLATED_OR_MARKUP.sub(" ", path.read_text(encoding="utf-8"))
        shown = re.findall(r'(?:aria-label|placeholder|title|alt|data-label)="([^"]*)"', html)
        text = unescape(" ".join([re.sub(r'<[^>]*>|[\w-]+="[^"]*"', " ", html), *shown]))
        if words := set(re.findall(r"[A-Za-z]{3,}", text)) - SAME_IN_EVERY_LANGUAGE:
            unmarked[path.name] = words
    assert not unmarked, unmarked
