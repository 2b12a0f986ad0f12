"""Expected values follow from the definitions of the units below, and never from the lists under test."""

import math
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.browse.filter_form import NUMBERS
from configurator.desk.fields import HundredthsField, PercentField
from configurator.display.quantities import editable, plain, unit_label
from configurator.display.unit_systems import INCH, METRIC, displayed_in
from configurator.families import FAMILIES
from configurator.families.fields import NumberField
from configurator.families.forms import ApplicationForm
from configurator.families.inputs import Number
from configurator.families.notations import SPECIAL, notation_of
from configurator.intake import unit_words
from configurator.intake.unit_kinds import KINDS, LONGEST_WORD
from configurator.intake.units import UnknownUnit, WrongKindOfUnit, convert
from configurator.systems.system import SYSTEM
from configurator.systems.uniline import UNILINE

IN, LB, G = 25.4, 0.45359237, 9.80665  # mm, kg and m/s²
FT, OZ, LBF = 12 * IN, LB / 16, LB * G
INPUTS = {
    input.name.removeprefix("motor."): input
    for inputs in (
        NUMBERS,
        *(section.inputs for family in (UNILINE, SYSTEM, *FAMILIES.values()) for section in family.sections),
    )
    for input in inputs
    if isinstance(input, Number)
} | {"payload_kg": FAMILIES["axis"].inputs["payload_kg"]}


def read(name, text, mark=".", system=METRIC):
    return NumberField(INPUTS[name], mark, system).clean(text)


def refusal(name, text, mark=".", system=METRIC):
    with pytest.raises(ValidationError) as error:
        read(name, text, mark, system)
    return error.value.messages[0].replace("\xa0", " ")


@pytest.mark.parametrize(
    ("kind", "name", "typed", "means"),
    [
        ("telescopic", "cycles_per_minute", "10 cycles/min", 10),
        ("axis", "motor.max_speed_rpm", "3000/min", 3000),
        ("axis", "motor.max_speed_rpm", "3000 r/min", 3000),
        ("axis", "motor.max_speed_rpm", "50 Hz", None),
        ("telescopic", "payload_kg", "30000 gr", 30),
        ("telescopic", "payload_kg", "1 mt", None),
        ("telescopic", "stroke_mm", '27 1/2"', 698.5),
        ("telescopic", "stroke_mm", "2'6\"", 762),
        ("telescopic", "stroke_mm", "28''", 711.2),
        ("telescopic", "stroke_mm", "28 Inch", 711.2),
        ("telescopic", "payload_kg", "35+10", 45),
        ("axis", "speed_m_s", "120 ipm", 0.0508),
        ("axis", "motor.rated_torque_nm", "640 mNm", 0.64),
        ("axis", "motor.inertia_kg_m2", "260 gcm2", 2.6e-05),
        ("axis", "repeatability_mm", "±0.01", 0.01),
        ("axis", "motor.reduction", "5:1", 5),
        ("axis", "efficiency", "91%", 0.91),
        ("axis", "moves.0.forces.0.fx_n", "-2 x 50 daN", -1000),
    ],
)
def test_through_the_real_form(catalogue, kind, name, typed, means):
    for language in ("en", "it", "pt"):
        data = {"stroke_mm": "500", "payload_kg": "20", name: typed, "typed": language}
        form = ApplicationForm(catalogue, FAMILIES[kind], data)
        assert form.cleaned_data.get(name) == means
        assert means or "can mean" in form.errors[name][0]


# An input: {a value: the ways to type it, between bars}.
READ = {
    "stroke_mm": {
        27.5 * IN: '27-1/2 in|27½"|27 ½”|27¹⁄₂ in|27 1/2 POLLICI|27,5 pol.|27 e 1/2 polegadas|27.5’’',
        2 * FT
        + 6
        * IN: "2' 6''|2′6″|2’6”|2 ft 6 in|2ft6in|2 ft. 6 in.|2 feet and 6 inches|2' 6|2 ft 6|2 pés e 6 pol",
        2 * FT + 6.5 * IN: "2'-6 1/2\"|2 ft - 6½ in",
        0.75 * IN: '3/4"|6/8"|¾ in|750 thou|750 mils',
        1.5 * IN: '1.1/2"|1"1/2|1/2 + 1 in|1/2 in + 1 in',
        1200: "1'200|1'200 mm|1,2 mt|1.2 metri|120 CM|12 dm|1 m 20 cm|1 m + 200 mm|1200 Mm|1200 milímetros",
        700: "~700|ca. 700mm|700 mm circa|max 700|700 max.|min. 700|700 mm min|≥700|até 700|=600+100|700 (mm)|7e2",
        3 * FT: "1 yd|1 yard",
    },
    "payload_kg": {
        45: "35+10 kg|35 kg + 10|45 Kg.|45 chili|45 kili|45 quilos|45000 grammi|45 kgf|45 kp|0.45 q.li|2x20+5|2 × 22.5 kg",
        35 + 10 * LB: "35 kg + 10 lb",
        45 * LB: "35+10 lb|45 lbm|45 pounds|45#|45 lbf|720 oz",
        5 * LB + 4 * OZ: "5 lb 4 oz",
        2000: "2 t|2 tonnes|2 tonnellate|2 toneladas|20 quintali|2 Mg|2 metric tons|2x10^3|1000 kg x 2",
        2000 * LB: "1 short ton|2 kips",
        1000 / G: "1 kN|1 KN|100 daN|1000 newtons",
    },
    "fx_n": {
        -2000: "- 2 kN|−2x1000",
        0.5 * G: "500 g|500 gf|0.5 kg",
        110 * LBF: "110 lb|110 pound-force",
        1e6: "1 MN|1 meganewton",
    },
    "rated_torque_nm": {
        0.64: "640 mnm|640 mN·m|640 mN-m|64 Ncm|64 N.cm|64 cNm|640 Nmm|0.64 nm|0.64 N*m|0.64 N x m|0.64 N-M|0.64 m.N",
        90 * OZ * G * IN / 1e3: "90 oz-in|90 in-oz|90 oz.in.|90 OZIN|90 ozf·in",
        LBF * FT / 1e3: "1 ft-lb|1 ft lbs|1 lbf·ft|1 lbft|12 inlb|12 lbf in|1 foot-pounds",
        0.05 * G: "5 kg·cm|5 kgcm|5 kgf.cm|5000 gcm|0.05 kgm|0.05 mkg",
    },
    "inertia_kg_m2": {
        2.6e-5: "260 g-cm^2|260 gm-cm²|0.26 kgcm²|26 kg mm2|26000 gmm2|0.26E-4|2.6e-5 Nms2|0.2+0.06 kgcm2"
        "|0.26 x10^-4 kgm2|0.26×10⁻⁴ kg·m²|0.26x10-4|0.26 10-4 kg m2|0.26·10^-4|0.26 (x10^-4 kg.m2)"
        "|0.26 kgm2 x10-4|0.26 kg·m²×10⁻⁴|0.26 [10⁻⁴ kgm²]|0.26 x 10 -4 kgm2|0.26x10E-4|0.26*10**-4",
        OZ * (IN / 1e3) ** 2: "1 oz-in²",
        OZ * G * IN / 1e3: "1 oz-in-s²|1 oz.in.sec2|1 ozins2|1 in-oz-s^2",
        LB * (IN / 1e3) ** 2: "1 lb-in2|1 lbf·in²",
        LBF * IN / 1e3: "1 lb-in-s²|1 in-lb-sec^2|1 LBF IN S2",
        G / 100: "1 kgf·cm·s²|1 kgcms2|1000 gf·cm·s²",
        LBF * FT / 1e3: "1 slug-ft2|1 lb-ft-s²",
    },
    "max_speed_rpm": {
        3000: "3000 1/min|3 000 1/min|3000 min-1|3000min⁻¹|3000 min^-1|3000 RPM|3000 r.p.m.|3000 giri/min|3000 g/min"
        "|3000 g/1'|3000 giri al minuto|3000 giri|3000 rot/min|3000 rotações por minuto|50 rps|50 rev/s|3 krpm",
        100 * 60 / math.tau: "100 rad/s",
    },
    "cycles_per_minute": {
        10: "10 cicli/min|10 ciclos/min|600 cicli/ora|600 cicli all'ora|600 ciclos por hora|10 ciclos p/ min|10 1/min"
        "|10/min|10 CPM|10x/min|10 cycles|10 times a minute|10 min-1|14400/day",
        120: "2 Hz|2/s",
    },
    "speed_m_s": {
        0.25: "15 mt/min|15 m/1'|250 MM/SEC|0.25 m s-1|0.25 ms⁻¹|0.25 metri al secondo|25 cm/seg|0.9 km/h|±0.25",
        10 * IN / 1e3: '10 ips|10"/s|600 IPM|50 ft/min|50 fpm|10 in/sec',
    },
    "acceleration_m_s2": {
        2: "2 m/s2|2 m/s^2|2 m/s/s|2 m·s⁻²|2000 mm/sec²|120 m/min/s",
        G / 2: "0.5g|1/2 G",
        2.032: "80 in/s²",
    },
    "move_time_s": {90: "1 min 30 s|1'30\"|90 sec|90 seg|90 secondi|1.5 minutos", 0.5: "500 ms|500 MS|1/2 s"},
    "required_life_hours": {
        20_000: "20k|20 mil horas|20000 ore|20000 hrs|20000 h min",
        5 * 8766: "5 anni|5 anos|60 months",
    },
    "required_life_cycles": {
        2e6: "2M|2 milioni di cicli|2 milhões|2x10^6 cycles|2000k|2000 mil ciclos|2000000+"
    },
    "required_life_km": {50_000: "50 mil km|50k km", 5280 * FT / 1e3: "1000 miles|1000 mi|1000 miglia"},
    "incline_deg": {
        math.degrees(math.atan(0.1)): "10%|10 per cento|1:10|1 in 10|100 mm/m",
        -22.5: "-22° 30'|-22,5º|−22.5 gradi|-22.5 graus",
    },
    "travel_deg": {90: "1/4 turn|100 gon|90 deg", 180 / math.pi: "1 rad"},
    "temperature_c": {
        40: "40°|40 gradi|40 ° C|40ºC|40℃|40 c|104 deg F|104℉|313.15 K|40 graus Celsius|+40|max 40"
    },
    "reduction": {5: "1:5|i=5|i = 1:5|1/5|5/1|5 to 1|5x|5 : 1", 1.5: "3:2|1,5:1", 1: "1:1"},
    "max_inertia_ratio": {10: "10:1|1:10"},
    "efficiency": {0.9: "90 %|90 por cento|9/10|η=0.9"},
    "s_curve_percent": {50: "50%|50 percent"},
    "repeatability_mm": {
        0.02: "+/- 0.02 mm|+-20 µm|± 20 um|20 micron|2/100|2 centesimi|≤ ±0.02|20x10-3",
        0.0254: '1 mil|.001"',
    },
    "max_parallelism_um": {5: "0.005 mm|5 μm|±5", 5.08: "200 µin"},
    "radius_mm": {500: "R500|R = 0.5 m"},
    "bolt_mm": {5: "M5"},
    "shaft_mm": {14: "Ø14|ø 14 mm"},
    "hardness_hrc": {58: "58 HRc|HRC 58"},
    "blocks": {2: "2 pcs|x2"},
}


@pytest.mark.parametrize("name", READ)
def test_what_the_trade_types(name):
    for value, texts in READ[name].items():
        for text in texts.split("|"):
            assert read(name, text) == pytest.approx(value, rel=1e-7), text


# An input: {a part of the message: the texts that get it}.
REFUSED = {
    "stroke_mm": {
        "not a range": '500-700|500 - 700 mm|500mm-700mm|500/700|da 500 a 700|500÷700|500...700|500 to 700|20"-28"'
        "|1 m - 20 cm|700±5|700 +/-5|700 +1/-0|1/2-3/4|2.5/8 m|11/2",
        "not a number": "600x400|12 34|1.5.2|2'14\"|1m20|1'20 mm|1/0|--5",
        "50 mm in all or 100 mm from end to end": "±50",
        "feet and inches (2 ft 6 in) or a number with decimals": "2'6",
        "700 mm or 700 in": "700 + 2 in",
        "200 mm or 200 m": "1 m + 200",
        "(thou) or millimetres": "700 mil",
        "cannot be converted to mm. For example: 700 mm": "700 Nm|1 m/s",
        "not a known unit. For example: 700 mm": "1 ft2|1 m²|2 parsec",
    },
    "payload_kg": {
        "metric tonnes (t) or metres": "1 MT",
        "metric tonnes (t) or US tons": "1 ton|2 Tons",
        "35 kg or 35 g": "35 + 500 g",
        "120 kg or 120 g": "120 + 800 g",
        "(daN) or tenths": "100 dN",
        "not a range": "8/10|35-10|2/3 kg",
        "not a lower limit": ">100|min 100 kg",
        "without ±": "±5",
    },
    "fx_n": {
        "(gf) or a multiple": "2 g|-2G",
        "sign matters": "±500",
        "not a range": "-100+100",
        "(mN) or mega": "1 Mn",
    },
    "rated_torque_nm": {
        "(mNm) or meganewton": "640 MNM",
        "(mNm) or newton": "2 mN",
        "cannot be": "5 kg·cm²|1 oz-in-s²|400 W|2 N",
    },
    "inertia_kg_m2": {
        "oz·in² or oz·in·s²": "1 oz-ins2",
        "GD²": "1 kgf·m²|GD2=0.1|GD² 0.1 kgm²",
        "cannot be converted": "0.26 kg·cm|1 oz-in|1 lb-in",
    },
    "max_speed_rpm": {"(rev/s) or the frequency": "50 hz", "(rev/s) or radians": "50 1/s|50 s-1"},
    "cycles_per_minute": {
        "or single strokes": "10 strokes/min|10 corse/min",
        "cannot be converted": "10 rpm|6 s|1 rad/s",
    },
    "speed_m_s": {"cannot be converted to m/s.": "300 rpm|1 ms|1 m/s2", "not a range": "1 m/s - 2 m/s"},
    "move_time_s": {"or hours and minutes": "1:30", "not a range": "1 min - 30 s"},
    "required_life_cycles": {"a thousand (k) or a million": "2 mil"},
    "incline_deg": {"a slope (1:12) or a part of a degree": "1/12"},
    "travel_deg": {"cannot be converted": "50%", "45° in all or 90°": "±45°", "gradians": "30 grad"},
    "temperature_c": {"not a range": "-10+40|10+40|-10/+40|-10..+40 °C|-10 to 40|20±2|-20°C ÷ +80°C"},
    "reduction": {"2 or 0.5": "1:2|20:40", "no unit": "50%", "not a number": "5:0"},
    "s_curve_percent": {"33.3 % or 0.333 %": "1/3"},
    "radius_mm": {"not a number": "Ø1000"},
    "rails": {"no unit": "2 pairs"},
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_unclear_is_refused_with_its_cause(name):
    for cause, texts in REFUSED[name].items():
        for text in texts.split("|"):
            assert cause in refusal(name, text), text


def test_in_inch_display_a_bare_amount_is_in_inches_or_pounds():
    assert [read("stroke_mm", text, ".", INCH) for text in ("27 1/2", "2'6", "20+7.5", "700 mm")] == [
        698.5,
        762,
        698.5,
        700,
    ]
    assert read("payload_kg", "2x20+5 lb", ".", INCH) == pytest.approx(45 * LB)
    assert read("temperature_c", "104°", ".", INCH) == 40
    assert "10 lb or 10 kg" in refusal("payload_kg", "35 kg + 10", ".", INCH)


def test_the_language_settles_three_digits_in_every_term_and_three_quarters():
    assert [read("payload_kg", "1.250 + 1,500 kg", mark) for mark in ".,"] == [1501.25, 1251.5]
    assert (read("payload_kg", "3/4 kg"), read("stroke_mm", '3/4"', ",")) == (0.75, 19.05)
    assert "0.75 or from 3 to 4" in refusal("payload_kg", "3/4 kg", ",")


@pytest.mark.parametrize(
    ("name", "text", "echo"),
    [
        ("payload_kg", "35+10", "Read as 45 kg"),
        ("payload_kg", "45", ""),
        ("payload_kg", "980.665 N", "Read as 100 kg, the mass that weighs this much"),
        ("incline_deg", "100%", "Read as 45°, the angle of this slope"),
        ("reduction", "1:5", "Read as 5, that is 5:1"),
        ("required_life_hours", "1 year", "Read as 8766 h, running day and night"),
        ("inertia_kg_m2", "1.234 gcm2", "Read as 0.0000001234 kg·m²"),
    ],
)
def test_the_line_under_the_field_says_how_it_was_read(name, text, echo):
    assert NumberField(INPUTS[name], ".").echo(text, read(name, text)) == echo


def test_every_input_has_a_list_and_reads_its_own_examples():
    assert SPECIAL.keys() <= {name.rpartition(".")[2] for name in INPUTS}
    for input in INPUTS.values():
        examples = KINDS[notation_of(input).kind].examples
        assert examples or not input.unit
        unbounded = NumberField(Number(input.name, "", 0, 1e12), ".")
        assert all(unbounded.clean(text) > 0 for text in examples.split(", ") if text)


def test_every_listed_word_can_be_typed():
    factors = [factor for kind in KINDS.values() for form in kind.forms for factor in form.factors]
    listed = {word for names, _power in factors for word in names}
    assert [word for word in listed if unit_words.spelling(word) != word] == []
    assert max(map(len, listed)) < LONGEST_WORD


def test_convert_keeps_its_errors():
    with pytest.raises(UnknownUnit):
        convert(1, "crates", "kg")
    with pytest.raises(WrongKindOfUnit):
        convert(1, "mm", "kg")


@pytest.mark.parametrize(("language", "mark"), [("en", "."), ("it", ","), ("pt", ",")])
@pytest.mark.parametrize("system", [METRIC, INCH])
def test_every_field_reads_back_what_it_shows_and_what_a_link_says(language, mark, system):
    with translation.override(language), displayed_in(system):
        for name, input in INPUTS.items():
            value = round(
                input.least + (min(input.most, 1000) - input.least) * 0.123456789123,
                None if input.whole else 11,
            )
            shown = editable(value, input.unit)
            assert read(name, shown, mark, system) == read(name, plain(value)) == value
            assert read(name, f"{editable(value)} {input.unit}", mark, system) == value
            if " " not in shown:
                assert read(name, f"{shown} {unit_label(input.unit)}", mark, system) == value


@given(
    st.integers(1, 99),
    st.integers(0, 11),
    st.integers(1, 15),
    st.sampled_from(
        ["{}'{} {}/16\"", "{}' - {}-{}/16''", "{} FT {} {}/16 IN", "{} piedi e {} {}/16 pollici"]
    ),
    st.sampled_from(".,"),
    st.sampled_from([METRIC, INCH]),
)
def test_any_feet_inches_and_sixteenths(feet, inches, sixteenths, layout, mark, system):
    value = read("stroke_mm", layout.format(feet, inches, sixteenths), mark, system)
    assert value == pytest.approx(feet * FT + (inches + sixteenths / 16) * IN)


@given(
    st.sampled_from([("kg", 1), ("g", 1e-3), ("lb", LB), ("oz", OZ)]),
    st.sampled_from([("m", 1), ("cm", 0.01), ("mm", 1e-3), ("in", IN / 1e3), ("ft", FT / 1e3)]),
    st.sampled_from(["", "·", "*", ".", "-", " ", "⋅"]),
    st.sampled_from(["2", "^2", "²"]),
    st.sampled_from([str.lower, str.upper, str.title]),
)
def test_torque_and_inertia_never_pass_for_each_other(mass, arm, joint, square, case):
    torque, size = case(mass[0] + joint + arm[0]), mass[1] * arm[1]
    inertias = {torque + square: size * arm[1], f"{torque}{joint}s{square}": size * G}
    assert convert(1e6, torque, "N·m") == pytest.approx(1e6 * size * G)
    with pytest.raises(WrongKindOfUnit):
        convert(1, torque, "kg·m²")
    for inertia, kg_m2 in inertias.items():
        assert convert(1e6, inertia, "kg·m²") == pytest.approx(1e6 * kg_m2)
        with pytest.raises(WrongKindOfUnit):
            convert(1, inertia, "N·m")


@given(
    st.lists(
        st.tuples(st.integers(1, 9), st.integers(1, 999), st.sampled_from([("kg", 1), ("lb", LB)])),
        min_size=1,
        max_size=4,
    )
)
def test_any_sum_of_pieces(terms):
    text = " + ".join(f"{count}x{each} {unit}" for count, each, (unit, _kg) in terms)
    assert read("payload_kg", text) == pytest.approx(
        sum(count * each * kg for count, each, (_unit, kg) in terms)
    )


@given(
    st.integers(2, 999),
    st.integers(3, 999),
    st.sampled_from(["-", " – ", "..", "÷", " to ", " a ", "~", "±"]),
    st.sampled_from(sorted(INPUTS)),
)
def test_a_range_is_never_a_value(low, more, joint, name):
    assert refusal(name, f"{low}{joint}{low + more}")


PIECES = [
    *"0125.,'\" -+x/:^()±½²%e°",
    "10",
    "1/2",
    "1e999",
    "ft",
    "in",
    "kg",
    "m",
    "min",
    "s",
    "g",
    "max",
    "1/",
]


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(PIECES), max_size=9),
    st.sampled_from(sorted(READ)),
    st.sampled_from([METRIC, INCH]),
)
def test_any_text_is_a_value_in_range_or_a_message(pieces, name, system):
    try:
        value = read(name, text := "1" + "".join(pieces), ".", system)
    except ValidationError:
        return
    assert INPUTS[name].least <= value <= INPUTS[name].most, text


def test_the_desk_takes_its_own_currency_on_either_side():
    euros, francs = HundredthsField("", 9999, "EUR"), HundredthsField("", 9999, "CHF")
    for text in ("€ 120,50", "120.5€", "EUR 120.50", "120,50 euro"):
        assert euros.clean(text) == Decimal("120.50")
    assert (euros.clean("120,-"), francs.clean("Fr.120"), euros.clean("€.50")) == (120, 120, Decimal("0.5"))
    for text in ("$120", "120 CHF", "120-130", "€ 120 per pair"):
        with pytest.raises(ValidationError, match="not a number"):
            euros.clean(text)


def test_a_chain_of_discounts_names_both_meanings():
    assert [PercentField("").clean(text) for text in ("10%", "+10", "10 per cento")] == [10, 10, 10]
    with pytest.raises(ValidationError) as error:
        PercentField("").clean("40+10%")
    assert "50\xa0% added up or 46\xa0% taken one after the other" in error.value.messages[0]


def test_a_unit_or_a_name_may_stand_beside_the_number():
    for name, text, value in [
        ("payload_kg", "Kg. 120", 120),
        ("payload_kg", "120 kg load", 120),
        ("stroke_mm", "m 1,2", 1200),
        ("stroke_mm", "L=700", 700),
        ("stroke_mm", "70 cm di corsa", 700),
        ("shaft_mm", "Ø14 h6", 14),
        ("radius_mm", "750R", 750),
        ("speed_m_s", '500 mm/1"', 0.5),
        ("required_life_cycles", "500 mil ciclos", 500_000),
    ]:
        assert read(name, text, ",") == pytest.approx(value), text
    assert refusal("shaft_mm", "M1") == "This is not a number."


def test_a_million_or_a_share_of_the_length_is_not_guessed():
    assert "a thousand (k) or a million (M)" in refusal("required_life_cycles", "2 mil cycles")
    assert "metres (m) or a million kilometres" in refusal("required_life_km", "5 M")
    assert "0.002 mm or that share of the length" in refusal("max_deflection_mm", "1/500")
    assert read("max_deflection_mm", "1/100 mm") == 0.01
