"""Measurement files, through `inspect_part`."""

import io
import json

import pytest
from django.core.management import CommandError, call_command
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.inspection import tables
from configurator.inspection.measurements import read_measurements
from configurator.inspection.plan import Plan
from configurator.intake.exports import csv_bytes, xlsx_bytes
from configurator.intake.limits import TableError
from configurator.parts.listing import Listing
from tests.inspection.records import HEADER, TT155, csv_file, sample_run
from tests.intake.files import workbook

TABLE = [("flatness", 12), ("lateral_parallelism", 4), ("top_parallelism", 2.5), ("height", -40)]
BY_ROW = ("characteristic", "measured (µm)")
SAMPLE = {
    "verdict": "pass",
    "characteristics": [
        {"id": id, "allowed_um": 50, "measured_um": measured_um, "status": "pass"}
        for id, measured_um in (("g1", 9), ("g2", 14), ("g3", 19), ("g4", 14))
    ],
}


@pytest.fixture
def inspect_part(db, tmp_path):
    def run(data, code=TT155):
        (tmp_path / "run").write_bytes(data)
        printed, run.remarks = io.StringIO(), io.StringIO()
        call_command("inspect_part", code, str(tmp_path / "run"), stdout=printed, stderr=run.remarks)
        return json.loads(printed.getvalue())

    return run


def statuses(answer):
    return [answer["verdict"], *(each["status"] for each in answer["characteristics"])]


def with_cell(row, column, value):
    rows = sample_run()
    rows[row][column] = value
    return rows


def in_mm(rows):
    return [[at_mm, *(f"{value / 1000:.4f}" for value in values)] for at_mm, *values in rows]


def italian(rows):
    return [[str(cell).replace(".", ",") for cell in row] for row in rows]


def test_the_catalogues_sample_certificate_passes(inspect_part):
    assert inspect_part(csv_file(HEADER, *sample_run())) == SAMPLE


def test_one_point_beyond_the_band_fails(inspect_part):
    answer = inspect_part(csv_file(HEADER, *with_cell(17, 2, -50.5)))
    assert statuses(answer) == ["fail", "pass", "fail", "pass", "pass"]
    assert answer["characteristics"][1]["measured_um"] == 50.5
    assert inspect_part(csv_file(HEADER, *with_cell(17, 2, -50)))["verdict"] == "pass"


def test_values_headed_mm_are_converted(inspect_part):
    header = [name.replace("µm", "mm") for name in HEADER]
    assert inspect_part(csv_file(header, *in_mm(sample_run()))) == SAMPLE
    assert inspect_part(csv_file(header, *in_mm(with_cell(3, 1, 50))))["verdict"] == "pass"
    assert inspect_part(csv_file(header, *in_mm(with_cell(3, 1, -50.5))))["verdict"] == "fail"


@pytest.mark.parametrize(
    "data",
    [
        csv_file(("position", "g1", "g2", "g3", "g4"), *sample_run()),
        csv_file(("x （mm）", "G1 roll", "G2 (pitch)", "G3 (yaw) [um]", "g4_um", "G1 limit"), *sample_run()),
        csv_file(("Pos", "G1", "G2", "G3", "G4"), ["mm"] * 5, *in_mm(sample_run())),
        csv_file(("Pos", "G1", "G2", "G3", "G4", "Unit"), *([*row, "mm"] for row in in_mm(sample_run()))),
        csv_file(("Position (m)", *HEADER[1:]), *([at / 1000, *rest] for at, *rest in sample_run())),
        csv_file(
            ["Certificato di collaudo"],
            [],
            ("Posizione [mm]", "G1 - rollio [µm]", "G2 - beccheggio [µm]", "G3 - imbardata [µm]", "G4 [µm]"),
            *italian(sample_run()),
            separator=";",
        )
        .decode()
        .encode("cp1252"),
        csv_file(HEADER, *reversed(sample_run()), separator="\t").decode().encode("utf-16"),
        workbook(["TT 155"], HEADER, *sample_run()),
    ],
    ids=["bare", "names", "row of units", "column of units", "metres", "italian", "utf-16", "xlsx"],
)
def test_other_ways_to_write_the_sample_read_the_same(inspect_part, data):
    assert inspect_part(data) == SAMPLE


@pytest.mark.parametrize(
    ("rows", "remark"),
    [
        ([HEADER[:4], *(row[:4] for row in sample_run())], "g4: It has not been measured."),
        ([HEADER, *with_cell(0, 3, "")], "g3: There is no value at 0 mm."),
        ([HEADER, *sample_run()[:-1]], "from 0 mm to 680 mm, and does not cover the stroke of 710 mm"),
        ([HEADER, *sample_run()[:9], *sample_run()[12:]], "gap from 160 mm to 240 mm"),
        ([HEADER, *sample_run()[:-1], [700, 1, 1]], "g4: There is no value at 700 mm."),
        ([BY_ROW, ("G1", 9), ("G2", 14), ("G3", 19), ("G4", 14)], "each value needs its position"),
    ],
)
def test_what_is_missing_makes_it_incomplete(inspect_part, rows, remark):
    assert inspect_part(csv_file(*rows))["verdict"] == "incomplete"
    assert remark in " ".join(inspect_part.remarks.getvalue().split())


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([HEADER, *with_cell(3, 1, "NaN")], "Row 5: .*“NaN” is not a number"),
        ([HEADER, *with_cell(3, 1, ">50")], "Row 5: .*not a number"),
        ([HEADER, *with_cell(3, 1, "1e14")], "Row 5: .*too large"),
        ([HEADER, *with_cell(3, 1, "5 kg")], "Row 5: “kg” cannot be converted to µm"),
        ([HEADER, *with_cell(3, 1, "5,5")], "Row 5: There are more cells than headers"),
        ([(*HEADER, "Note"), *with_cell(3, 4, "50,5")], "Row 5: “50,5” may be one number"),
        ([HEADER, *with_cell(3, 0, "")], "Row 5: The position is missing"),
        ([HEADER, [0, 1, 1, 1, 1], [20, "1.250", 1, 1, 1]], "Row 3: .*can be read in two ways"),
        ([(*HEADER, "G1"), *sample_run()], "Row 1: .*could be the same column"),
        ([(*HEADER, "G1 old"), *([*row, 60] for row in sample_run())], "“G1 old” may hold measurements"),
        ([(*HEADER[:4], "G4 (arcsec)"), *sample_run()], "Row 2: “arcsec” cannot be converted.* 35 more rows"),
        ([(*HEADER[:4], "G4 (m/m)"), *sample_run()], "Row 2: “m/m” cannot be converted"),
        ([(*HEADER[:4], "G4 (?m)"), *sample_run()], "Row 2: “.m” cannot be converted"),
        ([(*HEADER, "Unit"), [0, 1, 1, 1, 1, "mm"]], "Row 2: The value has more than one unit: µm, mm"),
        (
            [("Position", "G1", "G2", "G3", "G4"), *in_mm(with_cell(3, 1, 80))],
            "Row 5: .*may be in millimetres",
        ),
        (sample_run(), "no header row"),
    ],
)
def test_what_is_unclear_is_refused(inspect_part, rows, cause):
    with pytest.raises(CommandError, match=cause):
        inspect_part(csv_file(*rows))


def test_a_screw_needs_its_run_and_its_repeatability(inspect_part):
    """TH 90 in ISO 5 with 570 mm of stroke: 23 µm in 300 mm, so 43.7 µm in all."""

    def verdict(error_um, repeatability_um=4):
        rows = [(at, error_um(at), "" if at else repeatability_um) for at in range(0, 571, 30)]
        file = csv_file(("Position", "Position error", "Repeatability"), *rows)
        return inspect_part(file, "H0912055P07001A")["verdict"]

    assert verdict(lambda at_mm: at_mm // 15) == "pass"
    assert verdict(lambda at_mm: at_mm // 15, "") == "incomplete"
    assert verdict(lambda at_mm: 44) == "fail"
    assert verdict(lambda at_mm: 24 * (at_mm > 300)) == "fail"


def test_a_table_has_one_row_for_each_characteristic(inspect_part):
    """Rosa's inspection table allows a TR6 310 20, 4, 3 and ± 100 µm."""
    answer = inspect_part(csv_file(BY_ROW, *TABLE), "tr6 310")
    found = [(each["id"], each["measured_um"], each["allowed_um"]) for each in answer["characteristics"]]
    assert found == [(*row, allowed_um) for row, allowed_um in zip(TABLE, (20, 4, 3, 100), strict=True)]
    assert answer["verdict"] == "pass"
    rows = [("Caratteristica", "Errore ammesso", "Errore rilevato"), ("Planarità (mm)", "0,02", "0,012")]
    rows += [(name, "", value) for name, value in italian(TABLE[1:])]
    assert inspect_part(csv_file(*rows, separator=";"), "TR6 310") == answer


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        (TABLE[1:], "incomplete"),
        ([("flatness", ""), *TABLE], "incomplete"),
        ([("flatness", 21), *TABLE], "fail"),
        ([*TABLE, ("height", "0.15 mm")], "fail"),
    ],
)
def test_no_row_of_a_table_hides_another(inspect_part, rows, verdict):
    assert inspect_part(csv_file(BY_ROW, *rows), "TR6 310")["verdict"] == verdict


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (
            [BY_ROW, *TABLE, ("flatnes", 99)],
            "Row 6: “flatnes” is not a characteristic of TR6 310.*: flatness, ",
        ),
        ([BY_ROW, *TABLE, ("", 99)], "Row 6: "),
        (
            [(*BY_ROW, "Measured again"), *([*row, 99] for row in TABLE)],
            "“Measured again” may hold measurements",
        ),
        ([("name", "value"), *TABLE[:3], ("height", 0.15)], "Row 5: .*may be in millimetres"),
    ],
)
def test_an_unclear_row_of_a_table_is_refused(inspect_part, rows, cause):
    with pytest.raises(CommandError, match=cause):
        inspect_part(csv_file(*rows), "TR6 310")


def test_the_command_explains_a_wrong_code_or_file(inspect_part):
    with pytest.raises(CommandError, match="Did you mean DSS43"):
        inspect_part(b"", "DSS43-0691")
    with pytest.raises(CommandError, match="no tolerance"):
        inspect_part(b"", "DSS43-0690")
    with pytest.raises(CommandError, match="No such file"):
        call_command("inspect_part", TT155, "no-such-file.csv")


def one_plan_a_series(catalogue):
    parts = {part.series: part for family in catalogue.families.values() for part in family.parts}
    plans = (Plan(Listing(catalogue, part)) for part in parts.values())
    return [plan for plan in plans if plan.tolerances]


def test_every_series_blank_file_is_incomplete_until_it_is_filled_in(catalogue):
    plans = one_plan_a_series(catalogue)
    assert {plan.listing.family.kind for plan in plans} == set(catalogue.families)
    for plan in plans:
        header, rows = tables.blank_file(plan)
        blank = read_measurements(csv_bytes(header, rows), plan)
        assert plan.inspect(blank.readings).verdict == "incomplete", plan.part.code
        limits = [tolerance.allowed_um for tolerance in plan.traced + plan.single]
        if plan.traced:
            rows = [[row[0], *limits] for row in rows]
        else:
            rows = [[*row[:2], limit, row[3]] for row, limit in zip(rows, limits, strict=True)]
        filled = plan.inspect(read_measurements(csv_bytes(header, rows), plan).readings)
        assert {finding.status for finding in filled.findings} == {"pass"}, plan.part.code
        assert (
            plan.inspect(read_measurements(csv_bytes(*tables.all_readings(filled)), plan).readings) == filled
        )


@pytest.mark.parametrize("write", [csv_bytes, xlsx_bytes])
def test_the_position_error_table_reads_back(inspect_part, write):
    plan = Plan.of(TT155)
    table = tables.position_errors(
        plan.inspect(read_measurements(csv_file(HEADER, *sample_run()), plan).readings)
    )
    assert table == (["position_mm", "g1_um", "g2_um", "g3_um", "g4_um"], sample_run())
    assert inspect_part(write(*table)) == SAMPLE


@settings(max_examples=80)
@given(st.integers(0, 35), st.integers(1, 4), st.text('0123456789.,-+eE µm";\n', max_size=7))
def test_no_cell_hides_a_failing_point_or_breaks_the_reader(db, row, column, text):
    rows = with_cell(row, column, text)
    rows[(row + 1) % 36][column] = -50.5
    plan = Plan.of(TT155)
    try:
        readings = read_measurements(csv_file(HEADER, *rows), plan).readings
    except TableError:
        return
    assert plan.inspect(readings).verdict != "pass"


@pytest.mark.parametrize(
    "header",
    [
        "Position along stroke (mm);G1 rolling;G2 pitching;G3 yaw;G4 parallelism",
        "Posizione carro;Errore G1 (µm);Errore G2 (µm);Errore G3 (µm);Errore G4 (µm)",
        "Deslocamento;Desvio G1;Desvio G2;Desvio G3;Desvio G4",
        "L (mm);G1 deviation;G2 deviation;G3 deviation;G4 deviation",
    ],
)
def test_a_run_may_be_headed_in_plain_words(inspect_part, header):
    assert inspect_part(csv_file(header.split(";"), *sample_run())) == SAMPLE


@pytest.mark.parametrize(
    "names",
    [
        ("Table flatness", "Side parallelism", "Parallelism of top surface (µm)", "Height deviation"),
        ("1. Planarità", "2. Parallelismo laterale", "3. Parallelismo piano superiore", "4. Altezza"),
        ("Planeza da mesa", "Paralelismo lateral", "Paralelismo do topo", "Altura"),
    ],
)
def test_characteristics_go_by_their_everyday_names(inspect_part, names):
    rows = [(name, value) for name, (_id, value) in zip(names, TABLE, strict=True)]
    answer = inspect_part(csv_file(("Parameter", "Result"), *rows, ("Temperature", 20)), "TR6 310")
    assert answer == inspect_part(csv_file(BY_ROW, *TABLE), "TR6 310")


def test_plain_parallelism_does_only_where_there_is_one(inspect_part):
    data = csv_file(BY_ROW, ("Parallelism", 2))
    assert inspect_part(data, "NG4 100")["characteristics"][0]["measured_um"] == 2
    with pytest.raises(CommandError, match="Row 2: “Parallelism” is not a characteristic"):
        inspect_part(data, "TR6 310")


def test_the_title_may_state_the_unit(inspect_part):
    bare = ("Position", "G1", "G2", "G3", "G4")
    assert inspect_part(csv_file(["All values in mm"], bare, *in_mm(sample_run()))) == SAMPLE
    assert inspect_part(csv_file(["Valori in mm"], bare, *sample_run()))["verdict"] == "fail"
    assert inspect_part(csv_file(["Stroke in mm", 710], bare, *sample_run())) == SAMPLE
    assert inspect_part(csv_file(["All values in mm"], HEADER, *sample_run())) == SAMPLE
    with pytest.raises(CommandError, match=r"“0\.01 mm” cannot be converted"):
        inspect_part(csv_file(["Deviations in 0.01 mm"], bare, *sample_run()))


def test_remarks_and_summaries_below_a_run_are_passed_over_unless_they_say_more(inspect_part):
    footer = [["Max", 9, 14, 19, 14], ["Tolerance", 50, 50, 50, 50], ["Checked by the day shift"]]
    assert inspect_part(csv_file(HEADER, *sample_run(), *footer)) == SAMPLE
    assert "Max, Tolerance, Checked" in inspect_part.remarks.getvalue()
    for row, cause in ((["Max", 9, 60, 19, 14], "more than the run"), (["End", 1, 1, 1, 1], "not a number")):
        with pytest.raises(CommandError, match=cause):
            inspect_part(csv_file(HEADER, *sample_run(), row))


def test_a_unit_merged_over_several_rows_holds_for_each(inspect_part):
    rows = [("flatness", 0.012, "mm"), ("height", 1.5)]
    data = workbook(
        ("Characteristic", "Measured", "Unit"), *rows, edit=lambda book: book.active.merge_cells("C2:C3")
    )
    answer = inspect_part(data, "TR6 310")
    assert (answer["verdict"], answer["characteristics"][-1]["measured_um"]) == ("fail", 1500)


def test_a_row_of_units_may_spell_the_headers_unit_otherwise_but_not_contradict_it(inspect_part):
    assert inspect_part(csv_file(HEADER, ["mm", "um", "micron", "μm", "µm"], *sample_run())) == SAMPLE
    with pytest.raises(CommandError, match="Row 2: The unit “mm” contradicts"):
        inspect_part(csv_file(HEADER, ["mm"] * 5, *sample_run()))


def test_no_name_in_any_language_stands_for_two_characteristics_of_a_part(catalogue):
    parts = {part.series: part for family in catalogue.families.values() for part in family.parts}
    for part in parts.values():
        names = [name for column in Plan(Listing(catalogue, part)).columns.values() for name in column.ranks]
        assert len(names) == len(set(names)), part.code
