import ast
import re
from html import unescape

import polib
import pytest
from django.core.management import call_command

from catalog.models import LostChart
from configurator.display.sources import translated_place
from configurator.environment import ASSETS_DIR
from configurator.families import FAMILIES
from configurator.operations.translations import SOURCES_DIR
from configurator.parts.dossier import Dossier
from tests.families.applications import random_methods, some_candidates

LANGUAGES = ("it", "pt")
PLACEHOLDER = re.compile(r"%\(\w+\)[.\d]*[sdgf]|%%|</?\w+>")
TRANSLATED_OR_MARKUP = re.compile(
    r"\{% blocktranslate.*?endblocktranslate %\}|\{% block width %\}.*?endblock %\}|\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}",
    re.DOTALL,
)
SAME_IN_EVERY_LANGUAGE = {"Slideway", "API", "CSV", "XLSX", "PDF", "DXF", "STEP", "DSS"}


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


def test_no_call_hides_from_the_extractor_in_an_f_string():
    hidden = [
        (path.name, node.lineno)
        for package in ("catalog", "configurator")
        for path in (ASSETS_DIR / package).rglob("*.py")
        for text in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(text, ast.JoinedStr)
        for node in ast.walk(text)
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "_"
        and isinstance(node.args[0], ast.Constant)
    ]
    assert hidden == []


def test_every_word_of_a_citation_has_a_translation(catalogue):
    sources = set(LostChart.objects.values_list("source", flat=True))
    for family in FAMILIES.values():
        for method in random_methods(catalogue, family, 30):
            for part in some_candidates(catalogue, method, 10):
                shown = Dossier(catalogue, part, method)
                cited = (shown.facts, shown.envelope, *shown.tolerances, *shown.assessment.checks)
                sources |= {each.source for each in cited if each}
    sources |= {
        products.facts(part).source for products in catalogue.families.values() for part in products.parts
    }
    titles = {series.catalogue for series in catalogue.series.values()}
    places = {place for source in sources for place in re.split("[,;] ", source)} - titles
    assert {
        place for place in places if re.search(r"\b[a-z]{3}", place) and not translated_place(place)
    } == set()


@pytest.mark.parametrize(("language", "words"), [("it", "Corsa"), ("pt-BR", "Curso"), ("de", "Stroke")])
def test_the_browser_picks_the_language(client, db, language, words):
    page = client.get(
        "/size/telescopic/stroke/?stroke_mm=700&payload_kg=1", headers={"Accept-Language": language}
    )
    assert f">{words}</label>" in page.text


def test_no_two_plurals_share_a_singular():
    """gettext knows a message by its singular alone, and would give both the same translation."""
    plurals = {}
    for folder in ("catalog", "configurator", "templates"):
        for path in (
            path for ending in ("py", "html", "txt") for path in (ASSETS_DIR / folder).rglob(f"*.{ending}")
        ):
            for pattern in (r'ngettext\w*\(\s*"([^"]+)",\s*"([^"]+)"', r"%\}([^%]+)\{% plural %\}([^%]+)\{%"):
                for singular, plural in re.findall(pattern, path.read_text(encoding="utf-8")):
                    assert plurals.setdefault(singular, plural) == plural
    assert len(plurals) > 5
