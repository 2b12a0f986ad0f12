"""The units that each kind of field takes. Whatever is not listed here is refused."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.loads import GRAVITY_M_S2
from configurator.display.text import Text
from configurator.intake import unit_words as unit
from configurator.intake.unit_words import FOOT_M, INCH_M, TURN_RAD, Either, Words, words

LONGEST_WORD = 24
Factor = tuple[Words, int]  # with its power
# What may stand before and after a word, by its power.
_WRITTEN = {1: [("", "")], 2: [("", "2")], -1: [("/", ""), ("", "⁻1")], -2: [("/", "2"), ("", "⁻2")]}


@dataclass(frozen=True)
class Form:
    """One way to build a unit, such as a length over a time. A `note` goes into the line under the field."""

    factors: tuple[Factor, ...]
    scale: float = 1
    zero: float = 0
    note: Text = ""
    is_slope: bool = False  # a rise over a run, whose arc tangent is the angle

    def size_of(self, spelling: str) -> float | Either | None:
        return next(_sizes(spelling, self.factors, self.scale), None)


def _sizes(text: str, factors: tuple[Factor, ...], size: float | Either) -> Iterator[float | Either]:
    """Factors may be run together, as in kgcm2, so every length of the first word is tried."""
    if not factors:
        if not text:
            yield size
        return
    names, power = factors[0]
    for before, after in _WRITTEN[power]:
        if not text.startswith(before):
            continue
        for end in range(len(before) + 1, min(len(text), LONGEST_WORD) + 1):
            if (own := names.get(text[len(before) : end])) and text.startswith(after, end):
                rest = text[end + len(after) :].removeprefix("·")
                product = (
                    size
                    if isinstance(size, Either)
                    else own
                    if isinstance(own, Either)
                    else size * own**power
                )
                yield from _sizes(rest, factors[1:], product)


class Kind(NamedTuple):
    size: float  # of the field's own unit, in the unit of the forms
    examples: str
    forms: tuple[Form, ...]  # the first that fits counts


def _product(*factors: Words | Factor, scale: float = 1, zero: float = 0, note: Text = "") -> Form:
    return Form(tuple(each if isinstance(each, tuple) else (each, 1) for each in factors), scale, zero, note)


def _listed(*rows: tuple[float | Either, str]) -> Form:
    return _product(words(*rows))


def _per(names: Words) -> Factor:
    return names, -1


def _degrees(scale: str, size: float, zero: float) -> tuple[Form, Form]:
    names = words((size, scale))
    return _product(names, zero=zero), _product(words((1, unit.DEGREE)), names, zero=zero)


_ROUND_THE_CLOCK = _("running day and night")
_DECA_OR_DECI = _listed((Either(_("decanewtons (daN)"), _("tenths of a newton")), "dn"))
_LENGTH = (_product(unit.LENGTHS),)
_FINE_LENGTH = (_product(unit.FINE_LENGTHS),)
_MASS = (
    _product(unit.MASSES),
    _DECA_OR_DECI,
    _product(unit.FORCES, scale=1 / GRAVITY_M_S2, note=_("the mass that weighs this much")),
)
_FORCE = (
    _DECA_OR_DECI,
    _product(unit.FORCES),
    _product(unit.MASSES, scale=GRAVITY_M_S2, note=_("the weight of this mass")),
)
_TORQUE = (
    _listed(
        (Either(_("millinewton metres (mNm)"), _("newton metres (Nm)")), "mn"),
        (Either(_("millinewton metres (mNm)"), _("meganewton metres (MNm)")), "m?nm m?n·m"),
        (Either(_("tonne metres (t·m)"), _("metres (m)")), "mt"),
        (1, "j joule(s)"),
        (GRAVITY_M_S2, "chilogrammetri quilogrametro(s)"),
    ),
    _product(unit.FORCES, unit.ARMS),
    _product(unit.SMALL_MASSES | unit.TONNES, unit.ARMS, scale=GRAVITY_M_S2),
    _product(unit.ARMS, unit.FORCES),
    _product(unit.ARMS, unit.SMALL_MASSES, scale=GRAVITY_M_S2),
)
# Older and Japanese catalogues give a weight times a diameter squared, which is four times the inertia.
GD2 = Either(_("an inertia J (kg·m²)"), _("a flywheel effect GD², which is 4 × J"))
# In ozins2 the s is seconds and no plural, but oz-ins2 may be either.
_SQUARED_ARM = {word: size for word, size in unit.ARMS.items() if word not in ("ins", "mts")}, 2
_INERTIA = (
    _listed(
        (Either("lb·in²", "lb·in·s²"), "lb·ins2 lbs·ins2 lbf·ins2"), (Either("oz·in²", "oz·in·s²"), "oz·ins2")
    ),
    _product(unit.SMALL_MASSES | unit.TONNES | unit.SLUGS, _SQUARED_ARM),
    _product(unit.POUNDS_FORCE, _SQUARED_ARM, scale=1 / GRAVITY_M_S2),  # WK², which has a radius
    _product(dict.fromkeys(unit.KILOGRAMS_FORCE, GD2), _SQUARED_ARM),
    *(Form((*torque.factors, (unit.SECONDS, 2)), torque.scale) for torque in _TORQUE[1:]),
)
_SPEEDS = words(
    (1, "mps"),
    (1e-3, "mmps"),
    (1 / 60, "mpm"),
    (1 / 3.6, "kph kmh kmph"),
    (INCH_M, "ips"),
    (INCH_M / 60, "ipm"),
    (FOOT_M, "fps"),
    (FOOT_M / 60, "fpm"),
    (5280 * FOOT_M / 3600, "mph"),
)
_ACCELERATION = (
    _listed((GRAVITY_M_S2, "g(s) g's gn gravity"), (1, "mps2"), (INCH_M, "ips2"), (FOOT_M, "fps2")),
    _product(unit.LENGTHS, (unit.TIMES, -2)),
    _product(unit.LENGTHS, _per(unit.TIMES), _per(unit.TIMES)),
    _product(_SPEEDS, _per(unit.TIMES)),
)
_TURNING_SPEED = (
    _listed(
        (TURN_RAD / 60, "rpm(s) r·p·m giri rotacoes"),
        (TURN_RAD / 60 * 1e3, "k krpm k·rpm"),
        (TURN_RAD, "rps"),
        (
            Either(
                _("turns of the shaft each second (rev/s)"), _("the frequency of the supply or of the steps")
            ),
            "hz khz hertz",
        ),
    ),
    _product(
        _per(
            dict.fromkeys(
                unit.SECONDS,
                Either(_("turns of the shaft each second (rev/s)"), _("radians each second (rad/s)")),
            )
        )
    ),
    _product(_per(unit.TIMES), scale=TURN_RAD),
    _product(unit.ANGLES | words((TURN_RAD, "r g u tr cycle(s)")), _per(unit.TIMES)),
)
_REPEATS = unit.CYCLES | words((1, "x"))
_RATE = (
    _listed((1, "hz hertz cps"), (1 / 60, "cpm c·p·m"), (1 / 3600, "cph")),
    _product(unit.CYCLES, scale=1 / 60),  # the label says "per minute"
    _product(_per(unit.TIMES)),
    _product(_REPEATS, _per(unit.TIMES)),
    _product(_per(unit.CALENDAR), note=_ROUND_THE_CLOCK),
    _product(_REPEATS, _per(unit.CALENDAR), note=_ROUND_THE_CLOCK),
)
_TIME = (_product(unit.TIMES), _product(unit.CALENDAR, note=_ROUND_THE_CLOCK))
# Only before a Portuguese word is mil surely a thousand.
_THOUSAND_OR_MILLION = _listed(
    (
        Either(_("a thousand (k)"), _("a million (M)")),
        "mil mil·cycle(s) mil·cyc mil·times mil·cicli mil·volte",
    )
)
_MULTIPLES = unit.THOUSANDS | words((1e6, "m"))
_ANGLE = (_product(unit.ANGLES), _listed((TURN_RAD / 360 / 60, "'"), (TURN_RAD / 360 / 3600, '"')))
_SLOPE = Form(
    ((unit.PERCENT | words((1e-3, "‰ mm/m"), (1e-2, "cm/m"), (1 / 12, "in/ft")), 1),),
    note=_("the angle of this slope"),
    is_slope=True,
)

# By the unit of the field, or by a name where fields of one unit differ.
KINDS = {
    "mm": Kind(1e-3, "700 mm, 70 cm, 28 in, 2 ft 6 in", _LENGTH),
    "fine mm": Kind(1e-3, "1 mm, 20 µm, 2 thou", _FINE_LENGTH),
    "µm": Kind(1e-6, "5 µm, 200 µin, 1 thou", _FINE_LENGTH),
    "km": Kind(1e3, "5000 km, 3000 mi", (_product(unit.DISTANCES), _product(unit.THOUSANDS, unit.DISTANCES))),
    "kg": Kind(1, "35 kg, 500 g, 1 t, 80 lb, 350 N", _MASS),
    "N": Kind(1, "500 N, 2 kN, 50 kgf, 110 lbf", _FORCE),
    "N·m": Kind(1, "2 Nm, 640 mNm, 20 kgf·cm, 18 lbf·in, 90 oz-in", _TORQUE),
    "kg·m²": Kind(1, "26e-6 kg·m², 2 kg·cm², 260 g·cm², 1e-3 lb-in-s²", _INERTIA),
    "m/s": Kind(
        1,
        "1 m/s, 250 mm/s, 15 m/min, 10 in/s, 120 ipm",
        (_product(_SPEEDS), _product(unit.LENGTHS, _per(unit.TIMES))),
    ),
    "m/s²": Kind(1, "2 m/s², 500 mm/s², 80 in/s², 1 g", _ACCELERATION),
    "rpm": Kind(TURN_RAD / 60, "3000 rpm, 3000 min⁻¹, 50 rev/s, 314 rad/s", _TURNING_SPEED),
    "/min": Kind(1 / 60, "10/min, 600/h, 2 Hz", _RATE),
    "s": Kind(1, "2 s, 500 ms, 1 min 30 s", (*_TIME, _listed((60, "'"), (1, '"')))),
    "h": Kind(
        3600,
        "20000 h, 20k h",
        (
            *_TIME,
            _THOUSAND_OR_MILLION,
            _product(unit.THOUSANDS, scale=3600),
            _product(unit.THOUSANDS, unit.TIMES),
        ),
    ),
    "cycles": Kind(
        1,
        "500000, 500k, 2e6",
        (
            _product(unit.CYCLES),
            _THOUSAND_OR_MILLION,
            _product(_MULTIPLES),
            _product(_MULTIPLES, unit.CYCLES),
        ),
    ),
    "°": Kind(math.pi / 180, "90°, 22° 30', 1 rad", _ANGLE),
    "incline": Kind(math.pi / 180, "30°, 10%, 1:12", (*_ANGLE, _SLOPE)),
    "°C": Kind(
        1,
        "20 °C, 68 °F, 293 K",
        (
            *_degrees("c celsius centigrade centigradi centigrado(s)", 1, 0),
            *_degrees("f fahrenheit", 5 / 9, -32 * 5 / 9),
            *_degrees("k kelvin(s)", 1, -273.15),
        ),
    ),
    "%": Kind(0.01, "95, 95%", (_product(unit.PERCENT),)),
    "share": Kind(1, "", (_product(unit.PERCENT),)),
    "HRC": Kind(1, "58, 58 HRC", (_listed((1, "hrc hr·c rc rockwell·c")),)),
    "count": Kind(
        1,
        "",
        (
            _listed(
                (1, "x pc(s) pz pezzi pecas un rail(s) guida guide guia(s) block(s) carrelli pattini patins")
            ),
        ),
    ),
    "": Kind(1, "", (_listed((1, "x")),)),
    # No field has these, but they tell a unit of the wrong kind from one that is not known.
    "W": Kind(1, "", (_listed((1, "w watt(s)"), (1e3, "kw kilowatt(s)")),)),
    "N/µm": Kind(1e6, "", (_product(unit.FORCES, _per(unit.LENGTHS)),)),
}
