"""A series that could not be sized, or sized safely, is refused by its cell before it is stored or loaded."""

import random
import shutil

import pytest

from catalog.loading import DATA_DIR, CatalogueFileError, load_catalogue
from catalog.models import OwnSeries, Revision, Series
from catalog.own_series import sheets_of, store, withdraw
from catalog.problems import SeriesError
from catalog.sheets import checked_rows
from catalog.snapshot import Catalogue, current_catalogue
from catalog.trial import rule_problems, sizing_problems
from configurator.families import FAMILIES
from configurator.parts.answers import assessment_answer
from configurator.parts.dossier import Dossier
from tests.families.applications import random_methods
from tests.series.copies import copy_of, store_untried


@pytest.mark.parametrize(
    ("series", "place", "cell", "reason"),
    [
        ("DSS", "rails__c0_radial_n", 0, "above 0"),
        ("DSS", "rails__stroke_mm", "long", "not a finite number"),
        ("DSS", "rails__code", "XQ28-290", "listed twice"),
        ("DSS", "rails__size", "DSS28", "has no row with the code “DSS28”"),
        ("DSS", "sizes__min_temperature_c", 500, "less than max_temperature_c"),
        ("DSS", "sizes__material", "brass", "The choices are: steel, stainless"),
        ("DSS", "series__method", "screw_axis", "The choices are: telescopic_rail"),
        ("DSS", "series__traits", "flies", "“flies” is not known"),
        ("DSS", "series__code_pattern", "XQ{size}", "needs the field {length}"),
        ("DSS", "series__code_pattern", "XQ{size}-{length:4}-{stroke}", "needs the field {coating}"),
        ("DSS", "series__maker", "…", "Latin letter"),
        ("HVC", "rails__dynamic_n", 100, "no use for this cell"),
        ("TLAX", "rails__dynamic_n", 100, "or the size’s endurance_cycles"),
        ("ASN", "rails__mz_nm", None, "cannot be sized without"),
        ("TV", "screws__speed_factor", None, "cannot be sized without"),
        ("TT", "screws__accuracy_class", "C3", "The choices are: 5P, 7N"),
        ("TT", "lengths__stroke_mm", 9000, "less than length_mm"),
        ("TT", "accessories__kind", "horn", "“horn” is not known"),
        ("TR", "rows__rating_n", None, "cannot be sized without"),
        ("TR", "tolerances__allowed", None, "cannot be sized without"),
        ("GR", "sizes__blocks", "RK4", "“RK4” is not known"),
        ("GR", "sizes__options", "99", "“99” is not known"),
        ("HMG", "sizes__c0_curve_n", None, "cannot be sized without"),
        ("HCR", "sizes__block_screw", "1/4 UNC", "metric thread"),
    ],
)
def test_a_bad_cell_is_named(db, series, place, cell, reason):
    with pytest.raises(SeriesError) as refusal:
        store(copy_of(series, **{place: cell}))
    named = [each.message for each in refusal.value.problems if f"{each.sheet}__{each.column}" == place]
    assert reason in " ".join(named), refusal.value.problems[:3]
    assert not OwnSeries.objects.exists()


@pytest.mark.parametrize(
    ("sheets", "reason"),
    [
        (lambda: sheets_of("DSS"), "This name belongs to Rollon DSS"),
        (lambda: copy_of("DSS", "dss"), "This name belongs to Rollon DSS"),
        (lambda: copy_of("TR", "Rollon DSS", series__maker="Rollon"), "This name belongs to Rollon DSS"),
        (lambda: copy_of("DSS", "D.S.S"), "This code belongs to Rollon DSS"),
        (lambda: copy_of("HGT", "HGTX"), "HGTX060-0400 of HGTX is not read back as itself"),
    ],
)
def test_an_own_series_takes_no_shipped_name_or_code(db, sheets, reason):
    with pytest.raises(SeriesError, match=reason):
        store(sheets())


def test_a_series_that_another_needs_is_not_withdrawn(db):
    store_untried(copy_of("RK", "XB"), copy_of("GRD", sizes__blocks="XB3"))
    with pytest.raises(SeriesError, match="XQ needs this one"):
        withdraw("XB")
    withdraw("XQ")
    withdraw("XB")
    with pytest.raises(SeriesError, match="hidden, but not withdrawn"):
        withdraw("DSS")


def test_whatever_is_accepted_can_be_sized(catalogue):
    chance, accepted = random.Random(11), 0
    for series in ["ASN", "LRS", "TK", "Rosa TV", "NG", "M/V", "TRKD", "HCR", "HMG"] * 3:
        sheets = copy_of(series)
        row = chance.choice(chance.choice([rows for rows in list(sheets.values())[1:] if rows]))
        column = chance.choice([name for name, cell in row.items() if not isinstance(cell, str)])
        row[column] = chance.choice([None, 1, 1000, (row[column] or 1) * 10, (row[column] or 1) / 10])
        try:
            rows = checked_rows(sheets)
        except SeriesError:
            continue
        if rule_problems(rows, [rows]) or any(sizing_problems(alone := Catalogue([rows]))):
            continue
        accepted += 1
        for method in random_methods(alone, FAMILIES[rows.series.kind], 3):
            part = chance.choice(alone.families[rows.series.kind].parts)
            assert assessment_answer(Dossier(alone, part, method)).checks
    assert accepted > 5


@pytest.fixture
def files(db, tmp_path):
    return shutil.copytree(DATA_DIR, tmp_path / "data")


def append(path, line):
    path.write_text(f"{path.read_text()}{line}\n")


def test_a_shipped_series_that_cannot_be_sized_rolls_back(files, client):
    token = Revision.current(Revision.CATALOGUE)
    append(
        files / "stage/series.csv", "XQ,stage,THK,Its catalogue,roller_table,XQ{size} {length},,Table,New,,,,"
    )
    with pytest.raises(CatalogueFileError, match=r"stage/series.csv, row of XQ, .* sheet “sizes”"):
        load_catalogue(files)
    assert Revision.current(Revision.CATALOGUE) == token
    assert not Series.objects.filter(code="XQ").exists()
    assert client.get("/healthz").content == b"ok"


def test_a_shipped_series_is_rows_alone(files):
    append(files / "makers.csv", "Acme")
    append(
        files / "stage/series.csv", "XQ,stage,Acme,Acme Tables,roller_table,XQ{size} {length},,Table,New,,,,"
    )
    append(files / "stage/sizes.csv", "XQ6,XQ,6,100,45,,,,45,,,6,530,7,,60,,,,,,,,,p. 3")
    append(files / "stage/rows.csv", "XQ6 200,XQ6,200,120,7950,190,,6,,100,2,p. 4")
    load_catalogue(files)
    products, table = current_catalogue().find("xq6 200")
    assert (products.facts(table).source, products.facts(table).stroke_mm) == ("Acme Tables, p. 4", 120)


def test_files_without_the_newer_columns_still_load(files):
    path = files / "curved/series.csv"
    path.write_text(
        "code,kind,maker,catalogue,line,summary\nHCR,curved,THK,Book,R,Arc\nHMG,curved,THK,Book,S,Track\n"
    )
    load_catalogue(files)
    assert current_catalogue().series["HMG"].method == "track_guide"


@pytest.mark.parametrize("cells", [{"method": "unknown"}, {"code_pattern": "ZZ{size}-{length}"}])
def test_healthz_is_not_ready_with_tables_that_cannot_be_sized(client, db, cells):
    Series.objects.filter(code="DSS").update(**cells)
    Revision.bump(Revision.CATALOGUE)
    assert client.get("/healthz").status_code == 503
