"""How many sets a customer's quantity is. Nothing is rounded, and what has two meanings is asked."""

from decimal import Decimal
from math import ceil, floor

from django.utils.translation import gettext as _

from configurator.checkout.reading.words import PRODUCTS, plain
from configurator.display.quantities import number
from configurator.intake.cells import CellError, read_number
from configurator.intake.limits import shortened
from configurator.intake.packs import ONE_PIECE, ONE_SET, Counted, Pack, read_pack
from configurator.parts.listing import Listing
from configurator.sales.offer import MOST_SETS
from configurator.sales.pieces import main_pieces

SOLD_IN_PAIRS = "telescopic"


class UnclearQuantity(CellError):
    def __init__(self, message: str, choices: list[int]) -> None:
        """`choices` are the numbers of sets that may have been meant."""
        super().__init__(message)
        self.choices = [sets for sets in dict.fromkeys(choices) if 1 <= sets <= MOST_SETS]


def sets_of(text: str, listing: Listing) -> int:
    """A bare number counts sets. Raises `CellError`."""
    try:
        count, unit = read_number(text)
    except CellError as error:
        raise CellError(_("Quantity: %(cause)s") % {"cause": error}) from None
    pack, pieces = _pack(unit), main_pieces(listing)
    in_a_set = sum(piece.quantity for piece in pieces)
    values = {
        "text": shortened(text),
        "most": number(MOST_SETS),
        "pieces": ", ".join(f"{piece.quantity} × {piece.code}" for piece in listing.bill_of_materials),
    }
    no_sets = _("“%(text)s” is not a whole number of sets from 1 to %(most)s. A set is: %(pieces)s.") % values
    if not pack or pack.of in (Counted.METRE, Counted.BOX) or count % 1 or count < 1:
        raise UnclearQuantity(no_sets, [])
    count *= pack.count
    sets, is_clear = count, True
    if pack.of is Counted.PAIR:
        sets, is_clear = count * 2 / in_a_set, in_a_set == 2
    elif pack.of is Counted.PIECE:
        # A customer may call a kit of unlike pieces one piece, or want only the piece that the code names.
        is_kit = len(listing.bill_of_materials) > 1 and listing.family.kind != SOLD_IN_PAIRS
        names_one_hand = len(pieces) > 1 and listing.ordered_part.code in (piece.code for piece in pieces)
        sets, is_clear = count / in_a_set, in_a_set == 1 or not (names_one_hand or is_kit)
    if not is_clear:
        message = _("“%(text)s” could count single pieces or whole sets. A set is: %(pieces)s.")
        raise UnclearQuantity(message % values, [*_nearest(sets), int(count)])
    if sets % 1 or sets > MOST_SETS:
        raise UnclearQuantity(no_sets, _nearest(sets))
    return int(sets)


def _pack(unit: str) -> Pack | None:
    if plain(unit) in ("", "x", "×", "off"):
        return ONE_SET
    return ONE_PIECE if plain(unit) in PRODUCTS else read_pack(unit)


def _nearest(sets: Decimal) -> list[int]:
    return [floor(sets), ceil(sets)]
