"""Measuring machines' reports. Every expected deviation is worked out from the file's own figures."""

import pytest

from configurator.inspection.explanations import remarks, rules
from configurator.inspection.measurements import read_report, read_typed
from configurator.inspection.plan import Plan
from configurator.intake.cells import CellError
from configurator.intake.limits import TableError
from tests.inspection.records import TT155
from tests.intake.files import workbook

TABLE = "TR6 310"  # 45 mm high ± 100 µm; flatness 20, lateral parallelism 4 and top parallelism 3 µm
RAIL = "GR9 300"  # holes 100 mm apart, 200 mm from first to last
SCREW = "H0912055P07001A"  # 570 mm of stroke, ± 43.7 µm
CURVED, DRAWER = "HMG25A+60/500R", "LRS71-0400"
GOOD = {"flatness": [12], "lateral_parallelism": [3], "top_parallelism": [2], "height": [-40]}


@pytest.fixture(autouse=True)
def _catalogue(db):
    pass


def read(text, code=TABLE):
    data = (
        text if isinstance(text, bytes) else "\n".join(line.strip(" ") for line in text.split("\n")).encode()
    )
    return read_report(data, Plan.of(code))


def values(text, code=TABLE):
    return {id: [value for value, _at in readings] for id, readings in read(text, code).readings.items()}


def said(text, code=TABLE):
    plan, report = Plan.of(code), read(text, code)
    inspection = plan.inspect(report.readings, report.remarks)
    return " ".join(" ".join(each) for each in remarks(inspection, plan.listing.family.wording)).replace(
        "\xa0", " "
    )


@pytest.mark.parametrize(
    ("code", "nominals_mm"),
    [
        (TABLE, {"height": 45}),
        (RAIL, {"length": 300, "hole_pitch": 100, "hole_span": 200}),
        (DRAWER, {"stroke": 435}),
        # M and W2 in THK's table of HMG dimensions.
        ("HMG15A+60/300R", {"height": 24, "width": 16}),
        (CURVED, {"height": 36, "width": 23.5}),
        ("HMG65A+60/1000R", {"height": 90, "width": 53.5}),
        (TT155, {}),
    ],
)
def test_a_size_has_the_catalogues_nominal(code, nominals_mm):
    assert {each.id: each.nominal_mm for each in Plan.of(code).tolerances if each.nominal_mm} == nominals_mm


REPORTS = {
    "plain": """Characteristic,Nominal,Actual,Deviation,Unit
        flatness,0,0.012,0.012,mm
        lateral_parallelism,0,0.003,0.003,mm
        top_parallelism,0,0.002,0.002,mm
        height,45,44.96,-0.04,mm""",
    "calypso, no unit": """planid\tpartnb\tid\ttype\tactual\tnominal\tuppertol\tlowertol\tdeviation\texceed\tfeatureid
        TR6\t7\tFlatness_Top\tGDTFlat\t0.0120000\t0.0000000\t0.0200000\t0.0000000\t0.0120000\t\tPlane1
        TR6\t7\tParallelism_Side1\tGDTPar\t0.0030000\t0.0000000\t0.0040000\t0.0000000\t0.0030000\t\tPlane2
        TR6\t7\tParallelism_Top\tGDTPar\t0.0020000\t0.0000000\t0.0030000\t0.0000000\t0.0020000\t\tPlane1
        TR6\t7\tDiameter_Hole1\tDiameter\t7.0300000\t7.0000000\t0.1000000\t-0.1000000\t0.0300000\t\tCircle1
        TR6\t7\tHeight_A\tDistance\t44.9600000\t45.0000000\t0.1000000\t-0.1000000\t-0.0400000\t\tPlane1
        END""",
    "pc-dmis": """PART NAME,TR6 310
        UNITS=MM
        DIMENSION,DESCRIPTION,AXIS,NOMINAL,+TOL,-TOL,MEAS,DEV,OUTTOL,MAX,MIN
        FLAT1,Table,M,0.000,0.020,0.000,0.012,0.012,0.000,0.006,-0.006
        PARL1,Side,M,0.000,0.004,0.000,0.003,0.003,0.000,0.002,-0.001
        PARL2,Top parallelism,M,0.000,0.003,0.000,0.002,0.002,0.000,0.001,-0.001
        DIST1,Height,Z,45.000,0.100,0.100,44.960,-0.040,0.000,44.970,44.950
        LOC1,Hole 1,X,20.000,0.100,0.100,20.010,0.010,0.000,20.010,20.010""",
    "in blocks": """DIM FLAT1= FLATNESS OF PLANE PLN1  UNITS=MM
        AX;NOMINAL;+TOL;-TOL;MEAS;DEV;OUTTOL
        M;0.000;0.020;0.000;0.012;0.012;0.000
        DIM PARL_SIDE= PARALLELISM OF PLANE PLN2 TO PLANE PLN3  UNITS=MM
        AX;NOMINAL;+TOL;-TOL;MEAS;DEV;OUTTOL
        M;0.000;0.004;0.000;0.003;0.003;0.000
        DIM PARL_TOP= PARALLELISM OF PLANE PLN1  UNITS=MM
        M;0.000;0.003;0.000;0.002;0.002;0.000
        DIM HEIGHT= 2D DISTANCE FROM PLN1 TO PLN4  UNITS=MM
        M;45.000;0.100;0.100;44.960;-0.040;0.000""",
    "keyence": """No.,Measurement item,Measured value,Unit,Design value,Upper limit,Lower limit,Judgment
        1,[1] Flatness,0.012,mm,0,0.02,0,OK
        2,[2] Lateral parallelism,0.003,mm,0,0.004,0,OK
        3,[3] Top parallelism,0.002,mm,0,0.003,0,OK
        4,[4] Height,44.96,mm,45,0.1,-0.1,OK
        Overall result,,,,,,,OK""",
    "across": """,Flatness,Lateral parallelism,Top parallelism,Height,Width
        Unit,mm,mm,mm,mm,mm
        Design value,0,0,0,45,100
        Upper limit,0.02,0.004,0.003,45.1,100.2
        Lower limit,0,0,0,44.9,99.8
        1,0.012,0.003,0.002,44.96,100.03
        Judgment,OK,OK,OK,OK,OK""",
    "across, labelled": """Caratteristica;Planarità;Parallelismo laterale;Parallelismo superiore;Altezza
        Nominale (mm);-;-;-;45
        Misurato (mm);0,012;0,003;0,002;44,96
        Scostamento (µm);12;3;2;-40""",
    "italian, mixed units": """Rapporto di collaudo
        Pos.;Quota;Nominale [mm];Toll. sup.;Toll. inf.;Rilevato [mm];Scarto [µm];Esito
        1.1;Planarità;;0,020;;0,012;12;Conforme
        1.2;Parallelismo laterale;;0,004;;0,003;3;Conforme
        1.3;Parallelismo superiore;;0,003;;0,002;2;Conforme
        A2;Altezza totale;45,000;+0,100;-0,100;44,960;-40;Conforme
        A3;Larghezza;100,000;+0,2;-0,2;100,020;20;Conforme
        Operatore: turno 2
        ;Temperatura;20;;;20,4""",
    "portuguese, row of units": """Item;Característica;Valor nominal;Tolerância;Valor real;Desvio;Resultado
        ;Unidade;mm;mm;mm;µm;
        1;Planicidade;-;máx. 0,02;0,012;12;Aprovado
        2;Paralelismo lateral;-;0,004;0,003;3;Aprovado
        3;Paralelismo superior;-;0,003;0,002;2;Aprovado
        4;Altura;45;±0,1;44,96;-40;Aprovado""",
    "two header lines": """Feature;Nominal;Tolerance;;Actual
        ;;Upper;Lower;
        Flatness;0;0.02;0;0.012
        Side parallelism;0;0.004;0;0.003
        Top parallelism;0;0.003;0;0.002
        Height;45;0.1;-0.1;44.96
        All dimensions in mm""",
    "actual alone": "Feature,Actual (mm)\nFlatness,0.012\nSide parallelism,0.003\nTop parallelism,0.002\n"
    "Height,44.960\nHole diameter,7.02",
    "actual alone, no unit": "Feature,Actual\nFlatness,0.012\nSide parallelism,0.003\nTop parallelism,0.002\n"
    "Height,44.96",
    "a size among micrometres": "Feature,Measured\nFlatness,12\nSide parallelism,3\nTop parallelism,2\nHeight,44.96",
    "a deviation beside its nominal": "Feature,Nominal,Measured\nFlatness,,12\nSide parallelism,,3\n"
    "Top parallelism,,2\nHeight,45,-40",
    "nominal and deviation": "Feature,Nom,Dev\nFlatness,0,0.012\nSide parallelism,0,0.003\n"
    "Top parallelism,0,0.002\nHeight,45,-0.04",
    "micrometres by arithmetic": "Feature,Nominal,Actual,Deviation\nFlatness,0,0.012,12\n"
    "Side parallelism,0,0.003,3\nTop parallelism,0,0.002,2\nHeight,45,44.96,-40",
    "two units in the title": "Dimensions in mm - deviations in µm\nFeature,Nominal,Actual,Deviation\n"
    "Flatness,0,0.012,12\nSide parallelism,0,0.003,3\nTop parallelism,0,0.002,2\nHeight,45,44.96,-40",
    "limits as nominals": "Feature;Specification;Actual;Unit\nFlatness;0.02;0.012;mm\n"
    "Side parallelism;max 4;3;µm\nTop parallelism;≤ 0.003;0.002;mm\nHeight;45 ±0.1;44.96;mm",
    "workbook": workbook(
        ["Inspection report"],
        ["Name", "Target", "Meas", "Dev", "USL", "LSL", "Status"],
        ["Flatness", 0, 0.012, 0.012, 0.02, 0, "PASS"],
        ["Lateral parallelism", 0, 0.003, 0.003, 0.004, 0, "PASS"],
        ["Top parallelism", 0, 0.002, 0.002, 0.003, 0, "PASS"],
        ["Height", 45, 44.96, 44.96 - 45, 45.1, 44.9, "PASS"],
    ),
}


@pytest.mark.parametrize("name", REPORTS)
def test_every_makers_report_of_one_table_reads_the_same(name):
    assert values(REPORTS[name]) == GOOD
    assert "own limits" not in said(REPORTS[name])


FULL = "Feature;Nominal;Actual;Deviation;Unit\n"
JUDGED = "Feature;Nominal;+Tol;-Tol;Actual (mm);Out of tol;Status\n"


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        (TABLE, FULL + "Height;45;44.96;-0.043;mm", [-43]),  # the finer digits count
        (TABLE, FULL + "Height;45;45.104;0.10;mm", [104]),
        (TABLE, FULL + "Height;45;45.100;0.101;mm", [101]),  # or the worse of two as fine
        (TABLE, FULL + "Height;0;-0.04;-0.04;mm", [-40]),  # a dial set to zero on a gauge block
        (TABLE, FULL + "Height;1.7717;1.7700;-0.0017;in", [-42]),  # 44.958 mm
        (TABLE, FULL + "Height;1.772;;-0.0040;in", [-101.6]),
        (TABLE, "Feature;Nominal;Actual\nHeight;1.7717;1.7700", [-42]),
        (TABLE, "Feature;Actual;Deviation\nHeight;45;0", [0]),
        (TABLE, "Feature;Actual (mm)\nHeight;40.01", [-4990]),
        (TABLE, "Feature;Measured\nHeight;40", [40]),
        (TABLE, "Feature;Deviation\nHeight;45", [45]),
        (TABLE, "Feature;Meas 1 (mm);Meas 2 (mm);Meas 3 (mm);Mean\nHeight;44.96;45.12;;45.04", [-40, 120]),
        (TABLE, "Quota;Nominale;1;2;3\nAltezza;45;44,96;45,12;45", [-40, 120, 0]),
        (TABLE, FULL + "Height 1;45;44.96;-0.04;mm\nHeight #2 (left);45;45.2;0.2;mm", [-40, 200]),
        (TABLE, FULL + "Height;45;45;0;mm\nStep height;5;5.4;0.4;mm", [0]),
        (TABLE, FULL + "Flatness;0;0.01;0.01;mm\nFlatness of base;0;0.015;0.015;mm", [10]),
        (TABLE, JUDGED + "Height;45;0.1;0.1;44.85;0.05;NOK", [-150]),
        (TABLE, JUDGED + "Height;45;0.1;-0.1;44.85;-0.050;NG", [-150]),
        (TABLE, FULL + "Height;45 +0.1/-0.1;44.96;;mm\n;;45.12;;mm", [-40, 120]),
        (CURVED, FULL + "Height M;36;36.05;;mm\nRail height;22;22.3;;mm", [50]),
        (TT155, "Position;G1 actual (mm);G1 deviation (µm)\n0;0.002;2.4", [2.4]),
        (TT155, "Feature;Position;Value\nG1;0;2\n;20;60", [2, 60]),
        (RAIL, FULL + "Length;300;300.2;0.2;mm", [200]),
        (RAIL, FULL + "Interasse fori;100;99.9;-0.1;mm", [-100]),
        (RAIL, FULL + "Dimension Y;22;21.95;-0.05;mm", [-50]),
        (RAIL, FULL + "Dimension X;;10.003;0.003;mm", [3]),
        (RAIL, FULL + "Hardness;60;61;1;HRC", [61]),
        (RAIL, FULL + "Hardness;0;61;61;HRC", [61]),
        (RAIL, FULL + "Hardness;60;;-3;HRC", [57]),
        (RAIL, FULL + "Hardness;;;-1;HRC", [59]),
        (RAIL, FULL + "Hardness;58-62;59.5;;HRC", [59.5]),
        (RAIL, "Feature;Deviation (µm)\nDurezza;60", [60]),
        (RAIL, "All values in mm\nFeature;Actual\nRoughness Ra;0.2", [0.2]),
        (CURVED, FULL + "Width W2;23.5;23.46;-0.04;mm", [-40]),
        (CURVED, FULL + "Difference in height M;0;0.01;0.01;mm", [10]),
        (CURVED, FULL + "Radial clearance;-1;-4;-3;µm", [-4]),
        (DRAWER, "Característica;Medido\nCurso;437", [2000]),
        (DRAWER, "Feature;Nominal;Deviation\nStroke;435;5", [5000]),
    ],
)
def test_the_figure_that_is_judged(code, text, expected):
    assert list(values(text, code).values()) == [expected]


@pytest.mark.parametrize(
    ("code", "text", "cause"),
    [
        (
            TABLE,
            FULL + "Height;45;45.30;0.03;mm",
            "45.30.mm less the nominal 45.mm is 0.3.mm, but .* 0.03.mm",
        ),
        (TABLE, FULL + "Height;45.000;44.960;-0.042;mm", "but the deviation is −0.042"),
        (TABLE, FULL + "Height;45;45;0.3;mm", "but the deviation is 0.3"),
        (TABLE, FULL + "Height;45;44.96;0;mm", "but the deviation is 0"),
        (TABLE, FULL + "Height;;40.01;0.01;mm", "less the nominal 45"),
        (TABLE, FULL + "Height;45;44.96;0.04;mm", "opposite sign"),
        (TABLE, FULL + "Flatness;;0.032;0.012;mm", "but the deviation is 0.012"),
        (TABLE, "Feature;Nominal;Actual;Deviation\nHeight;45;45.000;0.04", "but the deviation"),
        (TABLE, FULL + "Height;40;40.01;0.01;mm", "nominal is 40.mm, but this part’s is 45.mm"),
        (TABLE, FULL + "Height;45.05;;0.08;mm", "this part’s is 45"),
        (TABLE, FULL + "Height;45;45;0;in", "nominal is 45.in"),
        (TABLE, FULL + "Height;0;44.96;44.96;mm", "nominal is 0"),
        (TABLE, FULL + "Flatness;0.5;0.51;0.01;mm", "whose nominal is 0"),
        (TABLE, FULL + "Flatness;0.02;;-0.008;mm", "whose nominal is 0"),
        (TABLE, FULL + "Height;45;0.000;;mm", "far from the nominal"),
        (TABLE, FULL + "Height;45;;44.96;mm", "looks like the size itself"),
        (TABLE, "Feature;Actual\nHeight;45.2", "may be the size in mm, or a deviation in µm"),
        (TABLE, "Feature;Actual\nHeight;40.02", "may be the size in mm"),
        (TABLE, "Feature;Nominal;Dev\nHeight;45;1.5", "may be in millimetres"),
        (TABLE, "Feature;Nominal;Actual\nFlatness;0;0.032", "may be in millimetres"),
        (TABLE, JUDGED + "Height;45;0.1;0.1;45.15;;OK", "“OK”, but the value is outside"),
        (TABLE, JUDGED + "Height;45;0.1;0.1;45.05;;NOK", "“NOK”, but the value is within"),
        (TABLE, JUDGED + "Height;45;0.1;0.1;45.05;0.05;", "out of tolerance by 0.05.mm, but .* give 0.mm"),
        (TABLE, JUDGED + "Height;45;0.1;0.1;45.15;0.000;", "own limits give 0.05.mm"),
        (TABLE, FULL + "Flatnes;0;0.01;0.01;mm", "“Flatnes” is not a characteristic"),
        (TABLE, FULL + "Distance Z;45;45.3;0.3;mm", "“Distance Z” is not"),
        (TABLE, FULL + "Flatness, far end;0;0.03;0.03;mm\nFlatness;0;0.01;0.01;mm", "far end” is not"),
        (RAIL, FULL + "Roughness;;0.2;;mm", "probably meant in µm"),
        (RAIL, FULL + "Hardness;50;51;1;HRC", "lies from 58.HRC to 62.HRC"),
        (RAIL, FULL + "Dimension X;;10.003;;mm", "gives no nominal"),
        (RAIL, "Feature;Nominal;Actual\nDimension X;10;10.03", "has no unit"),
        (RAIL, JUDGED + "Dimension Y;21.95;0.05;0.05;21.87;;", "lie evenly about its nominal"),
        (CURVED, FULL + "Height M;24;24;0;mm", "this part’s is 36"),
    ],
)
def test_a_contradiction_or_another_parts_nominal_is_refused(code, text, cause):
    with pytest.raises(TableError, match=f"Row 2: .*{cause}"):
        read(text, code)


def test_no_row_is_taken_for_the_header_and_no_table_for_a_title():
    assert values("id;Value;Note\nheight;150;x\nflatness;12;x\ntop_parallelism;2;x")["height"] == [150]
    short, full = "Feature;Actual (mm)\nHeight;45.3\n", FULL + "Flatness;0;0.01;0.01;mm\n"
    for text in (short + "Feature;Actual (µm)\nFlatness;10", full + short):
        with pytest.raises(TableError, match="Row 3: A second table"):
            read(text)


def test_a_report_of_several_pieces_is_refused():
    with pytest.raises(TableError, match="several serial numbers: 7, 8"):
        read("Serial no.;Feature;Actual (µm)\n7;Flatness;12\n8;Height;3")


@pytest.mark.parametrize(
    ("code", "text", "remark"),
    [
        (TABLE, JUDGED + "Height;45;0.2;0.2;45.15;0;OK", "own limits are ± 200 µm"),
        (TABLE, JUDGED + "Flatness;;0.01;;0.012;0.002;NOK", "own limits are ≤ 10 µm"),
        (TABLE, JUDGED + "Height;45;;;45.05;;NOK", "marks it as out of tolerance"),
        (TABLE, JUDGED + "Height;45;;;45.15;;OK", "marks it as good"),
        (TABLE, JUDGED + "Height;45;;;45;;\nBore;7;0.1;0.1;7.2;0.1;NOK", "marks “Bore” as out of tolerance"),
        (TABLE, REPORTS["nominal and deviation"], "states no unit. Its values are read in mm"),
        (RAIL, FULL + "Dimension Y;22;21.95;-0.05;mm", "22 mm could not be checked"),
        (RAIL, FULL + "Hardness;;;-1;HRC", "counted from 60 HRC"),
    ],
)
def test_what_differs_from_the_catalogue_is_remarked(code, text, remark):
    assert remark in said(text, code)


def test_the_reports_limits_never_replace_the_catalogues():
    plan = Plan.of(TABLE)
    for row, status in (
        ("Height;45;0.2;0.2;45.15;0;OK", "fail"),
        ("Height;45;0.02;0.02;45.05;0.03;NOK", "pass"),
    ):
        assert plan.inspect(read(JUDGED + row).readings).findings[-1].status == status


OUT, BACK = [(0, 0), (100, 3), (200, -5)], [(0, 1), (100, 4), (200, -7)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Target (mm);Actual (mm);Error (µm)\n0;0.000;0\n100;100.003;3\n200;199.995;-5", OUT),
        ("Target position;Actual position;Error\n0;0.000;0\n100;100.003;3\n200;199.995;-5", OUT),
        ("Pos.;Posizione teorica;Posizione reale\n1;0;0,000\n2;100;100,003\n3;200;199,995", OUT),
        ("Position;Actual\n0;0\n100;3\n200;-5", OUT),
        ("Posição nominal;Posição medida;Erro de posição\n0;0,000;0\n100;100,003;0,003\n200;199,995;-0,005", OUT),
        ("Feature;Nominal;Actual;Unit\nPositioning 1;0;0;mm\nPositioning 2;100;100.003;mm\n"
         "Positioning 3;200;199.995;mm", OUT),
        ("Characteristic;Position;Value\npositioning;0;0\npositioning;100;3\npositioning;200;-5", OUT),
        ("Target;Forward (µm);Reverse (µm)\n0;0;1\n100;3;4\n200;-5;-7\nMax error;7\nBacklash;2", OUT + BACK),
        ("Target;Run 1 (+);Run 1 (-)\n0;0;1\n100;3;4\n200;-5;-7", OUT + BACK),
        ("Posizione;Errore andata [µm];Errore ritorno [µm]\n0;0;1\n100;3;4\n200;-5;-7", OUT + BACK),
        ("Position;Error (µm);\n;Forward;Reverse\n0;0;1\n100;3;4\n200;-5;-7", OUT + BACK),
        ("Target;Actual fwd;Error fwd;Actual rev;Error rev\n0;0.000;0;0.001;1\n100;100.003;3;100.004;4\n"
         "200;199.995;-5;199.993;-7", OUT + BACK),
        ("No.;Run;Direction;Target;Error (µm)\n1;1;+;0;0\n2;1;+;100;3\n3;1;+;200;-5\n4;1;-;200;-7\n5;1;-;100;4\n"
         "6;1;-;0;1", OUT + BACK),
        ("Units: inch\nTarget;Actual\n0;0\n5;5.0001\n10;9.9998", [(0, 0), (127, 2.54), (254, -5.08)]),
    ],
)  # fmt: skip
def test_a_lasers_run_is_the_positioning_error(text, expected):
    readings = read(text, SCREW).readings
    assert list(readings) == ["positioning"]
    assert sorted((at, value) for value, at in readings["positioning"]) == sorted(expected)


def test_a_run_may_end_in_its_repeatability_and_a_summary_that_it_bears_out():
    run = "Target;Actual;Error (µm)\n0;0.000;0\n100;100.003;3\n200;199.995;-5\n"
    assert values(run + "Accuracy;;8\nRepeatability (µm);2.5", SCREW)["repeatability"] == [2.5]
    assert values("Position;Error\n0;0\n100;3\nRepeatability;2.5", SCREW) == {
        "positioning": [0, 3],
        "repeatability": [2.5],
    }
    summary = "Position;Error;\n0;0\n100;3\nParameter;Value;Unit\nRepeatability;0.002;mm"
    assert values(summary, SCREW) == {"positioning": [0, 3], "repeatability": [2]}
    for ending, cause in (
        ("Max error;;60", "more than the run"),
        ("300;300.030;3", "but the deviation is 3"),
    ):
        with pytest.raises(TableError, match=f"Row 5: .*{cause}"):
            read(run + ending, SCREW)


def test_both_directions_of_a_trace_are_read_as_one_line():
    text = "Position;G1 forward;G1 on return;G2 (ida);G2 (volta)\n0;1;2;3;4\n20;5;60;7;8"
    assert values(text, TT155) == {"g1": [1, 5, 60, 2], "g2": [3, 7, 8, 4]}


@pytest.mark.parametrize(
    ("code", "id", "text", "expected"),
    [
        (TABLE, "height", "44.96 mm; -0.04 mm; -40; 44,960; 44.96; 44960 µm", [-40] * 6),
        (TABLE, "height", "45.2 mm; 45 µm; 1.77 in", [200, 45, -42]),
        (TABLE, "height", "45.2", "may be the size in mm"),
        (TABLE, "height", "45", "may be the size in mm"),
        (RAIL, "length", "299.8", [-200]),
        (RAIL, "hardness", "59; 61 HRC", [59, 61]),
        (RAIL, "dimension_y", "21.95 mm", "gives no nominal"),
        (DRAWER, "stroke", "440", [5000]),
        (DRAWER, "stroke", "300", "may be the size in mm"),
    ],
)
def test_a_typed_size_is_read_as_in_a_file(code, id, text, expected):
    (tolerance,) = (each for each in Plan.of(code).tolerances if each.id == id)
    if isinstance(expected, str):
        with pytest.raises(CellError, match=expected):
            read_typed(text, tolerance)
    else:
        assert [value for value, _at in read_typed(text, tolerance)] == expected


def test_the_examples_in_the_stated_rules_are_what_the_code_does():
    for code, id, text, counted in (
        (TT155, "g1", "Position;G1\n0;30\n20;-20", "+30 and −20 µm count as 30 µm"),
        (TABLE, "flatness", "Feature;Value\nFlatness;3\nFlatness;-2", "+3 and −2 µm count as 5 µm"),
    ):
        plan = Plan.of(code)
        inspection = plan.inspect(read(text, code).readings)
        ((_about, rule),) = rules(inspection, plan.listing.family.wording)
        (measured,) = (each.measured for each in inspection.findings if each.tolerance.id == id)
        assert counted in rule
        assert counted.endswith(f"as {measured:g} µm")


@pytest.mark.parametrize(("low_um", "is_remarked"), [(-10, False), (-11, True)])
def test_a_passing_trace_that_swings_by_more_than_the_makers_figure_is_remarked(low_um, is_remarked):
    rows = "".join(f"\n{at};{40 if at else low_um}" for at in range(0, 701, 100))
    assert ("whole swing is 51 µm" in said(f"Position;G1{rows}", TT155)) == is_remarked


REPORT = "Feature,Nominal,Actual,Unit\nflatness,0,0.012,mm\nheight,45,44.96,mm\n"


def test_the_report_of_another_part_or_of_several_pieces_is_refused():
    causes = {
        f"Part: TR6 410\n{REPORT}": "names TR6 410, but the part is TR6 310",
        f"{REPORT}Codice,TR9 310": "names TR9 310",
        "Part,Feature,Actual (mm)\nTR6 410,flatness,0.012": "names TR6 410",
        f"Serial: 1\n{REPORT}\nSerial: 2\n{REPORT}": "several serial numbers: 1, 2",
        f"{REPORT}∥ A,0,0.05,mm": "not a characteristic",
        f"{REPORT}Counterface,45,44.7,mm": "not a characteristic",
    }
    for text, cause in causes.items():
        with pytest.raises(TableError, match=cause):
            read(text)
    for title in ("TR6 310 with rails GR6 300", "TR6 310, program of TR6 410", "Serial: 7\nSerial: 90125"):
        assert values(f"{title}\n{REPORT}") == {"flatness": [12], "height": [-40]}


def test_a_symbol_names_a_characteristic_and_a_failed_result_is_remarked():
    assert values(f"{REPORT}⏥,0,0.05,mm")["flatness"] == [12, 50]
    assert "marks “Result” as out of tolerance" in said(f"{REPORT}Result,FAIL")
