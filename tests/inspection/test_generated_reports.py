"""Seeded: made-up measurements give one result, in whatever layout, language and unit they are written."""

import random
from decimal import Decimal

import pytest

from calculations.inspection import Reading
from configurator.inspection.measurements import read_report
from configurator.inspection.plan import Plan
from configurator.intake.limits import TableError
from tests.inspection.records import TT155, csv_file
from tests.intake.files import workbook

WORDS = {
    "name": ("Characteristic", "Feature", "Caratteristica", "Descrizione", "Característica"),
    "nominal": ("Nominal", "Nom.", "Target", "Nominale", "Teorico", "Valor nominal"),
    "actual": (
        "Actual",
        "Meas",
        "Measured",
        "Effettivo",
        "Misurato",
        "Rilevato",
        "Medido",
        "Valor real",
        "Atual",
    ),
    "deviation": ("Deviation", "Dev", "Scostamento", "Scarto", "Deviazione", "Errore", "Desvio"),
    "upper": ("+Tol", "Upper tol.", "Toll. sup.", "Tol. superior"),
    "lower": ("-Tol", "Lower tol.", "Toll. inf.", "Tol. inferior"),
    "status": ("Status", "Esito", "Resultado"),
    "position": ("Target position", "Position", "Posizione", "Posição nominal"),
}
SUBSETS = (
    ("nominal", "actual", "deviation"),
    ("nominal", "actual"),
    ("nominal", "deviation"),
    ("actual", "deviation"),
    ("actual",),
    ("deviation",),
)
# The sizes of each part in mm, from its catalogue.
PARTS = {
    "TR6 310": {"height": 45},
    "TRL6 310": {"height": 40},
    "HMG25A+60/500R": {"height": 36, "width": 23.5},
    "LRS71-0400": {"stroke": 435},
    "NG4 100": {},
}


def written(rows, rng):
    if rng.random() < 0.1:
        return workbook(
            *([float(cell) if isinstance(cell, Decimal) else cell for cell in row] for row in rows)
        )
    mark, separator = rng.choice([(".", ","), (",", ";"), (".", "\t")])
    texts = [
        [f"{cell:f}".replace(".", mark) if isinstance(cell, Decimal) else cell for cell in row]
        for row in rows
    ]
    return csv_file(*texts, separator=separator).decode().encode(rng.choice(["utf-8", "cp1252", "utf-16"]))


def in_unit(um, unit):
    return Decimal(f"{um / 1000:.4f}") if unit == "mm" else Decimal(int(um))


def made_report(plan, sizes_mm, rng, wrong_um=0):
    """The file, and the deviations in it. `wrong_um` is added to the deviation of one row."""
    roles = [
        *(SUBSETS[0] if wrong_um else rng.choice(SUBSETS)),
        *rng.choice([(), ("upper", "lower", "status")]),
    ]
    rng.shuffle(roles)
    units = dict.fromkeys(roles, "mm") | {"deviation": rng.choice(["mm", "µm"]), "status": ""}
    is_unit_in_header = rng.random() < 0.5
    header = [
        rng.choice(WORDS[role]) + (f" [{units[role]}]" if is_unit_in_header and units[role] else "")
        for role in roles
    ]
    rows = [["Inspection report"], [], ["No.", rng.choice(WORDS["name"]), *header]]
    if not is_unit_in_header:
        rows.append(["", "", *(units[role] for role in roles)])
    truth = {}
    for number, tolerance in enumerate(plan.tolerances, start=1):
        least, most = map(int, tolerance.band)
        for _repeat in range(rng.randint(1, 2)):
            um = rng.randint(least - 2 * (least < 0), most + 2)
            truth.setdefault(tolerance.id, []).append(Reading(um))
            size_um = 1000 * sizes_mm.get(tolerance.id, 0)
            figures = {"nominal": size_um, "actual": size_um + um, "deviation": um + wrong_um * (number == 1)}
            figures |= {"upper": most, "lower": least}
            cells = {role: in_unit(value, units.get(role, "mm")) for role, value in figures.items()}
            cells["status"] = "OK" if least <= um <= most else "NOK"
            if not size_um and rng.random() < 0.5:
                cells["nominal"] = ""
            name = rng.choice([name for name in plan.columns[tolerance.id].headers if "," not in name])
            rows.append(
                [
                    number,
                    name + rng.choice(["", f" {number}", f"_{number}"]),
                    *(cells[role] for role in roles),
                ]
            )
    return written([*rows, ["Checked by the day shift"]], rng), truth


@pytest.mark.parametrize("code", PARTS)
def test_a_report_reads_back_in_any_layout_and_one_wrong_deviation_refuses_it(db, code):
    plan, rng = Plan.of(code), random.Random(code)
    for _count in range(20):
        data, truth = made_report(plan, PARTS[code], rng)
        report = read_report(data, plan)
        assert (report.readings, report.remarks) == (truth, []), data
    for _count in range(4):
        with pytest.raises(TableError, match="but the deviation is"):
            read_report(made_report(plan, PARTS[code], rng, wrong_um=rng.choice([-900, 900]))[0], plan)


@pytest.mark.parametrize("seed", range(3))
def test_a_run_reads_back_in_any_layout(db, seed):
    plan, rng = Plan.of(TT155), random.Random(seed)
    for layout in ("beside", "below", "long") * 4:
        out, back = ([(at, rng.randint(-60, 60)) for at in range(0, 701, 100)] for _run in range(2))
        unit, position = rng.choice(["mm", "µm"]), rng.choice(WORDS["position"])
        error, actual = f"{rng.choice(WORDS['deviation'])} ({unit})", rng.choice(WORDS["actual"])
        if layout == "beside":
            ways = rng.choice([("Forward", "Reverse"), ("Andata", "Ritorno"), ("Ida", "Volta")])
            rows = [[position, *(f"{way} {error}" for way in ways)]]
            rows += [
                [at, in_unit(um, unit), in_unit(other, unit)]
                for (at, um), (_at, other) in zip(out, back, strict=True)
            ]
        else:
            name = ["Positioning accuracy"] if layout == "long" else []
            rows = [[*(["Feature"] if name else []), position, actual, error]]
            rows += [
                [*name, at, in_unit(1000 * at + um, "mm"), in_unit(um, unit)] for at, um in out + back[::-1]
            ]
        readings = read_report(data := written(rows, rng), plan).readings
        assert readings == {"positioning": [Reading(um, at) for at, um in out + back[::-1]]}, data
