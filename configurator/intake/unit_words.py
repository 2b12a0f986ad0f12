"""The words for single units that the trade uses in English, Italian and Portuguese, each with its size in SI.

`unit_kinds.py` says which field takes which, and how they combine.
"""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.loads import GRAVITY_M_S2
from configurator.display.text import Text
from configurator.display.unit_systems import POUND_FORCE_N, POUND_KG

INCH_M, FOOT_M, TURN_RAD, DAY_S = 0.0254, 0.3048, 2 * math.pi, 86_400
YEAR_S = 365.25 * DAY_S


class Either(NamedTuple):
    """The two meanings of a spelling that is refused because it has both."""

    one: Text
    other: Text


Words = dict[str, float | Either]

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("″“”„‟", '"'),
        **dict.fromkeys("′‘’´`", "'"),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⋅•∙", "·"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200e\u200f\ufeff", ""),
    }
)
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+")
# The few spellings whose meaning hangs on letter case. A question mark stands for "milli or mega".
_BY_CASE = (
    (r"\bMN(?=$|\W?[a-z])", "meganewton"),
    (r"^Mg$", "megagram"),
    (r"\bM(?=G$|[Nn])", "m?"),
    (r"^N[Mm]$", "N·m"),
)
_IN_LOWER_CASE = (
    (r"[()\[\]]|\^|\*\*", ""),
    (r" ?-([12])\b", r"⁻\1"),
    (r" ?\b(?:squared|(?:al |ao )?(?:quadr[oi]|quadra[td][oi]s?))$", "2"),
    (r"\b(?:all' ?|p/|(?:per|por|al|alla|ao|an?|ogni|every) )", "/"),
    (r"(?:[ ·*×._-]|\bx\b(?= ))+", "·"),
    (r"·?/·?", "/"),
    (r"^·|·$|·(?=2$)", ""),
    (r"^1/", "/"),
)


def plain_signs(text: str) -> str:
    """One sign for each thing, whichever keyboard or PDF the text came from.

    >>> print(plain_signs("27½’’"), plain_signs("2×10⁻⁴ kg⋅m²"))
    27 1/2" 2×10^-4 kg·m^2
    """
    text = re.sub("[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+|[¼-¾⅐-⅞]", _spaced_fraction, text)
    text = _SUPERSCRIPT.sub(r"^\g<0>", text.translate(_SIGNS))
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("''", '"').split())


def as_printed(text: str) -> str:
    """For a message: the squares that `plain_signs` took down are raised again."""
    return text.replace("^2", "²").replace("^-1", "⁻¹").replace("^-2", "⁻²").replace("μ", "µ")


def _spaced_fraction(match: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", match[0])


@lru_cache(maxsize=256)
def spelling(text: str) -> str:
    """A unit as the lists hold it: in lower case, with no accents, and one sign between its factors.

    >>> spelling("Lb-In-Sec²"), spelling("Rotações por minuto"), spelling("m s^-2")
    ('lb·in·sec2', 'rotacoes/minuto', 'm·s⁻2')
    """
    text = plain_signs(text)
    for pattern, replacement in _BY_CASE:
        text = re.sub(pattern, replacement, text)
    letters = unicodedata.normalize("NFD", text.lower().replace("μ", "u"))
    text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    for pattern, replacement in _IN_LOWER_CASE:
        text = re.sub(pattern, replacement, text)
    return text


def words(*rows: tuple[float | Either, str]) -> Words:
    """Each row is a size and its spellings, as `spelling` gives them. "inch(es)" stands for both forms."""
    return {
        form: size
        for size, spellings in rows
        for word in spellings.split()
        for form in (word.partition("(")[0], word.replace("(", "").replace(")", ""))
    }


def _with_prefix(prefixes: str, names: str) -> str:
    return " ".join(prefix + name for prefix in prefixes.split() for name in names.split())


_METRE = "metre(s) meter(s) metro(s) metri"
_GRAM = "gram(s) gramme(s) grammo grammi grama(s)"
_NEWTON = "newton(s)"
_SECOND = "sec(s) second(s) secondo secondi seg(s) segundo(s)"
_KILO = "kilo chilo quilo"
_MILLI = "milli mili"
_FORCE = "f ·f ·force force ·forza ·forca"

# The lengths in a torque or an inertia.
ARMS = words(
    (1e-3, f"mm {_with_prefix(_MILLI, _METRE)}"),
    (1e-2, f"cm {_with_prefix('centi', _METRE)}"),
    (1e-1, f"dm {_with_prefix('deci', _METRE)}"),
    (1, f"m mt(s) mtr(s) {_METRE}"),
    (INCH_M, '" in(s) inch(es) pollice pollici poll pol polegada(s)'),
    (FOOT_M, "' ft foot feet piede piedi pe(s)"),
)
DISTANCES = ARMS | words(
    (3 * FOOT_M, "yd(s) yard(s) iarda iarde jarda(s)"),
    (1e3, f"km(s) {_with_prefix(_KILO, _METRE)}"),
    (5280 * FOOT_M, "mi mile(s) miglio miglia milha(s)"),
)
LENGTHS = DISTANCES | words(
    (1e-9, f"nm {_with_prefix('nano', _METRE)}"),
    (1e-6, f"um u micron(s) micra mikron {_with_prefix('micro', _METRE)}"),
    (INCH_M / 1e6, "uin uinch microinch(es) micro·inch(es)"),
    (INCH_M / 1e3, "thou th mils"),
    (Either(_("thousandths of an inch (thou)"), _("millimetres (mm)")), "mil"),
)
# In a tolerance, a mil is a thousandth of an inch, and a workshop counts in parts of a millimetre.
FINE_LENGTHS = LENGTHS | words(
    (INCH_M / 1e3, "mil"),
    (1e-5, "centesimo(s) centesimi centesima(s)"),
    (1e-4, "decimo(s) decimi decima(s)"),
    (Either(_("thousandths of an inch (thou)"), _("micrometres (µm)")), "millesimo millesimi milesimo(s)"),
)

_KILOGRAM = f"kg(s) kgr kilo(s) kili chilo chili quilo(s) {_with_prefix(_KILO, _GRAM)}"
_POUND = "lb(s) pound(s) libbra libbre libra(s)"
_OUNCE = "oz(s) ounce(s) oncia once onca(s)"
_TONNE = "t tonne(s) tonn tonnellata tonnellate tonelada(s) metric·ton(s) metric·tonne(s) megagram(s)"
# The masses in a torque or an inertia.
SMALL_MASSES = words(
    (1e-3, f"g gr(s) gm(s) {_GRAM}"),
    (1, _KILOGRAM),
    (POUND_KG, f"{_POUND} lbm #"),
    (POUND_KG / 16, f"{_OUNCE} ozm"),
)
TONNES = words((1e3, _TONNE))
SLUGS = words((POUND_FORCE_N / FOOT_M, "slug(s)"))
MASSES = (
    SMALL_MASSES
    | TONNES
    | SLUGS
    | words(
        (1e-6, f"mg {_with_prefix(_MILLI, _GRAM)}"),
        (1e-2, "dag"),
        (1e-1, "hg etto etti"),
        (100, "q ql qli q·li q·le quintale quintali"),
        (14 * POUND_KG, "stone(s)"),
        (1000 * POUND_KG, "klb(s)"),
        (2000 * POUND_KG, "short·ton(s) us·ton(s)"),
        (2240 * POUND_KG, "long·ton(s) uk·ton(s)"),
        (Either(_("metric tonnes (t)"), _("US tons of 2000 lb (short ton)")), "ton(s) tn"),
        (Either(_("metric tonnes (t)"), _("metres (m)")), "mt(s)"),
        (Either(_("milligrams (mg)"), _("metric tonnes (t)")), "m?g"),
    )
)

POUNDS_FORCE = words(
    (POUND_FORCE_N, _with_prefix("lb lbs pound pounds libbra libbre libra libras", _FORCE)),
    (POUND_FORCE_N / 16, _with_prefix("oz ounce ounces", _FORCE)),
)
KILOGRAMS_FORCE = words(
    (GRAVITY_M_S2 / 1e3, _with_prefix("g gr gram grams", _FORCE)),
    (GRAVITY_M_S2, "kp kilopond(s) " + _with_prefix(" ".join(words((1, _KILOGRAM))), _FORCE)),
    (GRAVITY_M_S2 * 1e3, _with_prefix("t tonne tonnes", _FORCE)),
)
FORCES = (
    POUNDS_FORCE
    | KILOGRAMS_FORCE
    | words(
        (1e-6, "un micronewton(s)"),
        (1e-3, f"mn {_with_prefix(_MILLI, _NEWTON)}"),
        (1e-2, "cn centinewton(s)"),
        (1e-1, "dn decinewton(s)"),
        (1, f"n {_NEWTON}"),
        (10, "dan decanewton(s)"),
        (1e3, f"kn {_with_prefix(_KILO, _NEWTON)}"),
        (1e6, "meganewton(s)"),
        (1000 * POUND_FORCE_N, "kip(s) klbf"),
        (Either(_("millinewtons (mN)"), _("meganewtons (MN)")), "m?n"),
    )
)

SECONDS = words((1, f"s {_SECOND}"))
TIMES = SECONDS | words(
    (1, '1"'),
    (1e-6, f"us {_with_prefix('u micro', _SECOND)}"),
    (1e-3, f"ms {_with_prefix('m milli mili milis', _SECOND)}"),
    (60, "min(s) minute(s) minuto(s) minuti 1'"),  # Italian drawings write giri/1'
    (3600, "h(s) hr(s) hour(s) ora ore hora(s)"),
)
CALENDAR = words(
    (DAY_S, "d day(s) gg giorno giorni dia(s)"),
    (7 * DAY_S, "wk(s) week(s) settimana settimane semana(s)"),
    (YEAR_S / 12, "month(s) mese mesi mes(es)"),
    (YEAR_S, "a y yr(s) year(s) anno anni ano(s)"),
)

TURNS = words(
    (TURN_RAD, "rev(s) revolution(s) turn(s) giro(s) giri rot rotacao rotacoes rotation(s) volta(s)"),
    (TURN_RAD, "rivoluzioni revolucao revolucoes"),
)
DEGREE = "° deg(s) degree(s) grado gradi grau(s)"
ANGLES = TURNS | words(
    (TURN_RAD / 360, f"{DEGREE} arcdeg"),
    (TURN_RAD / 360 / 60, "arcmin arcminute(s)"),
    (TURN_RAD / 360 / 3600, "arcsec arcsecond(s)"),
    (TURN_RAD / 400, "gon"),
    (1, "rad(s) radian(s) radiante radianti radiano(s)"),
    (1e-3, "mrad milliradian(s)"),
    (Either(_("degrees (°)"), _("gradians, 400 to a turn (gon)")), "grad(s)"),
)
CYCLES = words(
    (1, "c cyc cycle(s) ciclo(s) cicli times volte vezes count(s) opening(s) apertura aperture abertura(s)"),
    (1, "colpi battute golpes manovre manobras"),
    (Either(_("cycles out and back"), _("single strokes, two to a cycle")), "stroke(s) corsa corse curso(s)"),
)
PERCENT = words((0.01, "% pct percent /cent percento /cento porcento"))
THOUSANDS = words(
    (1e3, "k thousand mila mil"),
    (1e6, "million(s) mln mio milione milioni milioni·di milhao milhoes milhao·de milhoes·de"),
    (1e9, "miliardo miliardi miliardi·di"),
)
