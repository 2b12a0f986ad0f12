"""No name decides anything: under another name and maker, a series sizes as it did."""

import ast
import re
from dataclasses import replace
from pathlib import Path

import pytest

from calculations.selection import select
from catalog.codes.common import CodeError
from catalog.codes.patterns import CodePattern
from catalog.own_series import tried
from catalog.sheets import checked_rows
from catalog.snapshot import Catalogue
from catalog.trial import applications_for, rule_problems, sizing_problems
from configurator.families import FAMILIES
from configurator.parts.answers import assessment_answer
from configurator.parts.dossier import Dossier
from tests.families.applications import random_methods
from tests.series.copies import MAKER, copy_of
from tests.server import ROOT

SHIPPED_MAKERS = re.compile(r"Rollon|Rosa|THK")


@pytest.fixture(params=FAMILIES)
def twins(request, catalogue):
    """A catalogue in which each series of one family has a copy, and the copies' names."""
    models = [code for code, series in catalogue.series.items() if series.kind == request.param]
    names = {code: f"Z{index}" for index, code in enumerate(models)}
    copies = [checked_rows(copy_of(code, name)) for code, name in names.items()]
    every = [*catalogue.rows, *copies]
    assert [problem for rows in copies for problem in rule_problems(rows, every)] == []
    both = Catalogue(every)
    return both, both.families[request.param], names


def of_series(parts, series):
    return [part for part in parts if part.series == series]


def outcome(assessment):
    """All but the citations, and the notes' values, which can hold codes."""
    checks = [replace(check, source="") for check in assessment.checks]
    return checks, assessment.figures, assessment.objections, [note.key for note in assessment.notes]


def test_a_copy_of_any_series_sizes_exactly_like_its_model(twins):
    catalogue, products, names = twins
    verdicts = set()
    for model, copy in names.items():
        pairs = list(zip(of_series(products.parts, model), of_series(products.parts, copy), strict=True))
        for shipped, own in (pairs[0], pairs[len(pairs) // 2], pairs[-1]):
            assert catalogue.find(own.code.lower())[1] == own
            for application in applications_for(products, shipped)[:3]:
                method = products.method(application)
                assert outcome(method.assess(own)) == outcome(method.assess(shipped)), own.code
                verdicts.add(method.assess(own).verdict)
    assert len(verdicts) > 1


def test_a_search_finds_as_much_of_a_copy_as_of_its_model(twins):
    catalogue, products, names = twins
    found = 0
    for method in random_methods(catalogue, FAMILIES[products.kind], 8):
        matches = select(method, products.candidates(method.application)).matches
        for model, copy in names.items():
            shipped, own = (
                [(m.verdict, m.mass_kg) for m in matches if m.part.series == name] for name in (model, copy)
            )
            assert own == shipped
            found += len(own)
    assert found


def test_a_copy_names_its_own_maker_and_cites_the_other_only_for_formulas(twins):
    catalogue, products, names = twins
    for copy in names.values():
        part = of_series(products.parts, copy)[-1]
        for application in applications_for(products, part)[:3]:
            dossier = Dossier(catalogue, part, products.method(application))
            texts = [dossier.title, dossier.series.summary, dossier.facts.source, dossier.envelope.source]
            texts += [line.description for line in dossier.bill_of_materials]
            texts += [tolerance.source for tolerance in dossier.tolerances]
            texts += [str(label) for group in dossier.option_groups for label in group.choices.values()]
            answer = assessment_answer(dossier)
            # A reason may say whose formula or factors it uses.
            texts += [
                re.sub(r"\w+’s", "", text)
                for text in (*answer.notes, *(each.reason for each in dossier.checks))
            ]
            assert [text for text in texts if SHIPPED_MAKERS.search(text)] == []
            assert dossier.facts.source == f"{MAKER} {copy}"
            assert answer.errata == []
            assert SHIPPED_MAKERS.match(dossier.assessment.check("life").source) or "life" in {
                check.id for check in dossier.assessment.checks if check.value is None
            }


def test_every_shipped_series_stands_the_trial_that_an_own_one_must(catalogue):
    assert list(sizing_problems(catalogue, thorough=catalogue.series)) == []


def test_no_code_compares_anything_with_the_name_of_a_series_or_a_maker(catalogue):
    names = {*catalogue.series, *(series.maker_id for series in catalogue.series.values())}
    names |= {row["code"] for rows in catalogue.rows for row in next(iter(rows.tables.values()))}
    found = []
    for package in ("calculations", "catalog", "configurator"):
        for path in Path(ROOT, package).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text())):
                if (
                    isinstance(node, ast.Compare | ast.Dict | ast.Set | ast.MatchValue)
                    and path.stem != "retired"
                ):
                    texts = {each.value for each in ast.walk(node) if isinstance(each, ast.Constant)}
                    found += [(path.name, name) for name in texts & names]
    assert found == []


@pytest.mark.parametrize(
    ("series", "pattern", "code", "typed"),
    [
        ("LRS", "XQ{size}-E/{length}.{stroke}-2RS", "XQ37-E/300-2RS", "xq37e 300 2rs"),
        ("NG", "XQ{size}X{length:4}", "XQ4X0050", "xq 4 x 50"),
        ("HCR", "XQ{size}-{curve}-{blocks}{seal}-{preload}-{caps}", "XQ12A-60/100R", "xq12 60/100r"),
    ],
)
def test_a_series_codes_follow_its_own_pattern(db, series, pattern, code, typed):
    sheets = copy_of(series, series__code_pattern=pattern)
    for row in sheets.get("rails") or sheets["rows"]:
        curve = f"{row.get('arc_deg', 0):g}/{row.get('radius_mm')}R"
        values = {"size": row["size"][2:], "length": f"{row.get('length_mm', 0):g}", "curve": curve}
        row["code"] = CodePattern(pattern).format(values)
    catalogue = tried(sheets)
    assert catalogue.find(typed)[1].code == code
    with pytest.raises(CodeError, match="no such size"):
        catalogue.find("XQ99-100")


def test_an_axis_pattern_can_reorder_its_fields(db):
    catalogue = tried(copy_of("TK", series__code_pattern="KK{size}-{screw}-{head}-{length}/{accuracy}"))
    axis = catalogue.find("kk60 1205 2a 470 7n")[1]
    assert (axis.code, axis.size.carriages, axis.screw.lead_mm) == ("KK60-1205-2A-470/7N", 2, 5)


@pytest.mark.parametrize("pattern", ["{size}-{length}", "xq{size}", "XQ{size", "XQ<b>{size}", ""])
def test_a_pattern_that_cannot_be_read_says_why(pattern):
    with pytest.raises(ValueError, match="A pattern"):
        CodePattern(pattern)
