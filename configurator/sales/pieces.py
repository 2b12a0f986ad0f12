"""What a customer counts when they say “pieces”."""

from catalog.bill_of_materials import BomLine
from catalog.codes.common import CodeError, without_suggestions
from configurator.parts.listing import Listing


def main_pieces(listing: Listing) -> list[BomLine]:
    """The rails, axes, tables or guides of one set, without its cages, screws, motors and surcharges."""
    first, *others = listing.bill_of_materials
    alike = [piece for piece in others if listing.products.recognises(piece.code.upper())]
    # A surcharge's code starts like its rail's. Where rails are sold only as a set, no piece has an order code.
    if alike and _is_a_part(listing, first):
        alike = [piece for piece in alike if _is_a_part(listing, piece)]
    return [first, *alike]


def pieces_in_a_set(listing: Listing) -> int:
    return sum(piece.quantity for piece in main_pieces(listing))


def _is_a_part(listing: Listing, piece: BomLine) -> bool:
    try:
        with without_suggestions():
            listing.catalogue.find(piece.code)
    except CodeError:
        return False
    return True
