"""From a price as listed to that of one piece, in the seller's currency and without tax."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.display.quantities import number
from configurator.intake.cells import CellError
from configurator.intake.currencies import currencies_named, is_sign_of
from configurator.intake.headers import PIECE_WORDS, folded, plain
from configurator.intake.limits import shortened
from configurator.intake.packs import ONE_PIECE, Counted, Pack, read_pack
from configurator.prices.answers import Answers
from configurator.prices.price_headers import PriceHeader
from configurator.prices.tax_words import Tax, without_tax
from configurator.prices.terms import PER_PACK, Terms, without_currencies

# Words beside a price that do not change its meaning. Any other, such as "k", is refused.
HARMLESS_WORDS = {
    *PIECE_WORDS,
    "per",
    "por",
    "in",
    "em",
    "unit",
    "net",
    "netto",
    "liquido",
    "excl",
    "escl",
    "ex",
}
_MEASURE = re.compile(r"[\d%]|\b(?:kg|g|gr|lbs?|oz|t|l|lt|ft|cm|h|hr|hours?|ore|horas?)\b")
_LETTERS = {"C": "100", "%": "100"}  # under "Per"
_COUNT = re.compile(r"[\d.,]+")


class OpenQuestion(CellError):
    """It holds for many rows, and the importer can answer it."""


class Wording(NamedTuple):
    """All that a row says of its price, as written."""

    tax: Tax | None
    tax_percent: Decimal | None
    beside: str = ""  # in the price's own cell, or in its format
    per: str = ""
    unit: str = ""
    pack_size: str = ""
    currency: str = ""


class Basis(NamedTuple):
    pack: Pack = ONE_PIECE
    tax_percent: Decimal = Decimal(0)  # to take off


PLAIN = Basis()


class Setting(NamedTuple):
    """What holds for a whole table."""

    currency: str
    answers: Answers
    has_mixed_units: bool  # its units of measure tell pieces from pairs or sets
    pack_size_is_of_sets: bool


@lru_cache(maxsize=256)
def read_beside(text: str) -> tuple[Terms, tuple[str, ...]]:
    """What the words beside a price say, and those that are not understood.

    >>> terms, strange = read_beside("€/100 pz + IVA")
    >>> terms.currencies, terms.packs[0].count, terms.tax.is_included, strange
    (('€',), 100, False, ())
    """
    rest, currencies = without_currencies(text)
    rest, tax = without_tax(" ".join(plain(rest).split()))
    if pack := read_pack(rest):
        rest = ""
    elif (per := PER_PACK.search(rest)) and (pack := read_pack(per["pack"])):
        rest = rest.replace(per[0], " ", 1)
    if pack == ONE_PIECE and not re.search(r"pi?e?c|pz|pezz", plain(text)):
        pack = None  # "each" may be each pair
    strange = tuple(word for word in re.findall(r"[^\s/,.()*]+", rest) if folded(word) not in HARMLESS_WORDS)
    return Terms(tax, (pack,) if pack else (), currencies), strange


def find_basis(wording: Wording, header: PriceHeader, terms: Terms, setting: Setting) -> Basis:
    """The cell, its row and its header come before the `terms` of a title or a note. Raises `CellError`."""
    (beside, strange), (per, per_strange) = (
        read_beside(wording.beside),
        read_beside(_LETTERS.get(wording.per, wording.per)),
    )
    if strange or per_strange:
        raise not_understood(strange[0] if strange else wording.per, setting.currency)
    signs = [*beside.currencies, *per.currencies, *header.currencies, *filter(None, [wording.currency])]
    if not signs and not any(is_sign_of(setting.currency, sign) for sign in terms.currencies):
        signs = list(terms.currencies)
    for sign in signs:
        if not is_sign_of(setting.currency, sign):
            if not currencies_named(sign):
                raise not_understood(sign, setting.currency)
            message = _("The price is in %(sign)s, but the seller’s currency is %(currency)s.")
            raise CellError(message % {"sign": shortened(sign), "currency": setting.currency})
    pack = _pack(wording, [*beside.packs, *per.packs], header.pack, terms, setting)
    tax = beside.tax or header.tax or wording.tax or terms.tax
    basis = Basis(_sized(pack, wording, setting), _tax_percent(tax, wording.tax_percent, setting.answers))
    return PLAIN if basis == PLAIN else basis


def not_understood(text: str, currency: str) -> CellError:
    message = _("“%(sign)s” is not understood. Give the price of one piece in %(currency)s.")
    return CellError(message % {"sign": shortened(text), "currency": currency})


def _pack(
    wording: Wording, in_row: list[Pack], in_header: Pack | None, terms: Terms, setting: Setting
) -> Pack:
    unit = read_pack(wording.unit)
    # Any other word is one more name for a piece, unless the column tells pieces from pairs.
    if (
        wording.unit.strip("-–")
        and not unit
        and (setting.has_mixed_units or _MEASURE.search(plain(wording.unit)))
    ):
        raise not_understood(wording.unit, setting.currency)
    is_count = bool(_COUNT.fullmatch(wording.per))
    if is_count and unit and in_row:  # SAP's "per 100" counts whatever the unit is
        in_row[-1] = Pack(in_row[-1].count * unit.count, unit.of)
    if in_header and in_header.of is not Counted.PIECE and unit == ONE_PIECE and setting.has_mixed_units:
        in_row.append(unit)
    if len(stated := {*in_row, *filter(None, [in_header])}) > 1:
        first, second = sorted(map(describe_pack, stated))[:2]
        message = _("The price is said to be for %(first)s, and also for %(second)s.")
        raise CellError(message % {"first": first, "second": second})
    if stated:
        return stated.pop()
    answered = None if terms.is_heading and not terms.is_open else read_pack(setting.answers.per)
    general = (answered,) if answered else terms.packs
    counted = general[0].count if len(general) == 1 and general[0].of is Counted.PIECE else 1
    if unit and (unit != ONE_PIECE or setting.has_mixed_units):
        return Pack(counted, unit.of) if unit.count == 1 and unit.of is not Counted.METRE else unit
    if is_count:
        return ONE_PIECE
    if answered:
        return answered
    if len(general) > 1 or terms.is_open or (unit and general and general[0].of is not Counted.PIECE):
        message = _("“%(text)s” leaves open what each price is for. Say so, or add a column “%(header)s”.")
        raise OpenQuestion(message % {"text": shortened(terms.text), "header": _("Price per")})
    return general[0] if general else ONE_PIECE


def _sized(pack: Pack, wording: Wording, setting: Setting) -> Pack:
    is_sized = pack.of is Counted.BOX or (pack.of is Counted.SET and setting.pack_size_is_of_sets)
    if is_sized and (size := read_pack(wording.pack_size)) and size.of is not Counted.BOX:
        return Pack(pack.count * size.count, size.of)
    if pack.of is Counted.BOX:
        message = _("The price is for a pack of unknown size. Add a column “%(header)s”.")
        raise CellError(message % {"header": _("Pieces in a pack")})
    return pack


def _tax_percent(tax: Tax | None, in_row: Decimal | None, answers: Answers) -> Decimal:
    confirmed = answers.tax_percent
    if (tax and not tax.is_included) or confirmed == 0:
        return Decimal(0)
    stated = tax.percent if tax and tax.percent is not None else in_row
    if confirmed is None:
        if not tax:
            return Decimal(0)
        if tax.text:
            message = _("The prices include tax, as “%(text)s” says. Confirm its rate to have it taken off.")
            raise OpenQuestion(message % {"text": shortened(tax.text)})
        raise OpenQuestion(_("The prices include tax. Confirm its rate to have it taken off."))
    if stated is not None and stated != confirmed:
        message = _("The file gives the tax as %(stated)s %%, not %(confirmed)s %%.")
        raise OpenQuestion(message % {"stated": number(float(stated)), "confirmed": number(float(confirmed))})
    return confirmed


def describe_pack(pack: Pack) -> str:
    one, several = {
        Counted.PIECE: (_("one piece"), _("%(count)s pieces")),
        Counted.PAIR: (_("a pair"), _("%(count)s pairs")),
        Counted.SET: (_("a set"), _("%(count)s sets")),
        Counted.METRE: (_("one metre"), _("%(count)s metres")),
        Counted.BOX: (_("a pack"), _("%(count)s packs")),
    }[pack.of]
    return one if pack.count == 1 else several % {"count": number(pack.count)}
