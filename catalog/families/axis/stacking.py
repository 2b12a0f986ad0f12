"""A system's axes as one model, stacked the way that `calculations/methods/axis/system.py` sizes them."""

from collections.abc import Mapping

from django.utils.translation import gettext as _

from calculations.methods.axis.records import Axis
from catalog.families.axis.solids import axis_model, axis_outer
from catalog.solids import XYZ, Frame, Model, Motion, Piece, Place, Shift, at

ACROSS = Frame(x=(0.0, 1.0, 0.0), y=(-1.0, 0.0, 0.0))
# Z faces across the travel of the axis beneath it.
UPRIGHT_ON_X = Frame(x=(0.0, 0.0, 1.0), y=(-1.0, 0.0, 0.0), z=(0.0, -1.0, 0.0))
UPRIGHT_ON_Y = Frame(x=(0.0, 0.0, 1.0), y=(0.0, -1.0, 0.0), z=(1.0, 0.0, 0.0))


def system_model(axes: Mapping[str, Axis]) -> Model:
    """`axes` are named x, y and z, from the base outward."""
    pieces: list[Piece] = []
    notes: list[str] = []
    travels, carrier = [], Place()
    for index, (name, axis) in enumerate(axes.items()):
        model = axis_model(axis)
        frame = at(*carrier.frame.origin).carry(_seat(name, axis, "y" in axes))
        base = Place(frame, carrier.motions)
        pieces += [
            piece._replace(name=f"{name.upper()}: {piece.name}", place=_mounted(piece.place, base, index))
            for piece in model.pieces
        ]
        travel = model.travels[0]
        travels.append(travel._replace(axis=name, shown_mm=(0.3 if name == "y" else 0.55) * travel.most_mm))
        notes += model.notes
        carrier = _mounted(model.load, base, index)
    notes.append(_("Assembly kits and plates are left out, and add to the height."))
    return Model(tuple(pieces), tuple(travels), carrier, tuple(dict.fromkeys(notes)))


def _seat(name: str, axis: Axis, has_y: bool) -> Frame:
    """An axis's own frame, from the middle of the carriage that it stands on."""
    if name == "x":
        return Frame()
    if name == "y":
        return ACROSS.carry(at(-axis.length_mm / 2))
    return (UPRIGHT_ON_Y if has_y else UPRIGHT_ON_X).carry(at(z_mm=-axis_outer(axis).height_mm / 2))


def _mounted(place: Place, base: Place, travel: int) -> Place:
    def turned(motion: Motion) -> Shift:
        per_mm: XYZ = motion.frame_at(1.0).origin
        return Shift(base.frame.turn(per_mm), travel)

    return Place(base.frame.carry(place.frame), (*base.motions, *map(turned, place.motions)))
