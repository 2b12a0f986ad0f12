"""Accuracy, running parallelism, clearance and the steps allowed at a joint."""

from functools import partial

from calculations.checks import Note
from calculations.methods.curved.order import Order, running_parallelism
from calculations.methods.curved.records import Guide
from calculations.tolerances import Tolerance

BETWEEN_BLOCKS = Note("between_blocks")
_unsigned = partial(Tolerance, is_unsigned=True)


def guide_tolerances(guide: Guide, order: Order) -> list[Tolerance]:
    size, execution = guide.rail.size, guide.execution
    source = size.cite("accuracy table")
    height_difference_um = (execution.accuracy and size.h_height_difference_um) or size.height_difference_um
    found = _parallelism(guide, order)

    def add_dimension(id: str, nominal_mm: float, allowed_um: float, difference_um: float) -> None:
        """Of one block, and its difference between the blocks of a rail."""
        found.append(
            Tolerance(id=id, allowed_um=allowed_um, source=source, is_size=True, nominal_mm=nominal_mm)
        )
        between = _unsigned(
            id=f"{id}_difference", allowed_um=difference_um, source=source, note=BETWEEN_BLOCKS
        )
        found.append(between)

    add_dimension("height", size.height_mm, size.height_tolerance_um, height_difference_um)
    if size.width_tolerance_um and size.width_difference_um:
        # W2 runs from the side of the rail to the side of the block, which sits on its middle.
        w2_mm = round((size.width_mm - size.rail_width_mm) / 2, 6)
        add_dimension("width", w2_mm, size.width_tolerance_um, size.width_difference_um)
    clearance = Tolerance(
        id="radial_clearance",
        least_um=size.c1_clearance_least_um if execution.preload else size.clearance_least_um,
        allowed_um=size.c1_clearance_most_um if execution.preload else size.clearance_most_um,
        source=size.cite("preload table"),
        note=Note("clearance_on_straight") if size.runs_straight else None,
    )
    joints = {
        "joint_side_step": size.joint_side_um,
        "joint_top_step": size.joint_top_um,
        "joint_gap": size.joint_gap_um,
    }
    at_joint = partial(_unsigned, source=size.cite("jointed rails, Tab. 1"), is_inspected=False)
    return [*found, clearance, *(at_joint(id=id, allowed_um=um) for id, um in joints.items() if um)]


def _parallelism(guide: Guide, order: Order) -> list[Tolerance]:
    size, accuracy = guide.rail.size, guide.execution.accuracy
    allowed_um, length_mm, is_of_one_piece = running_parallelism(order, accuracy)
    if allowed_um is None:
        return []
    ids = ("top_parallelism", "lateral_parallelism") if size.runs_straight else ("top_parallelism",)
    steps, from_mm = [], 0.0
    for band in size.parallelism:
        band_um = (accuracy and band.h_um) or band.normal_um
        steps += [(from_mm, band_um), (band.up_to_mm, band_um)]
        from_mm = band.up_to_mm
    return [
        _unsigned(
            id=id,
            allowed_um=allowed_um,
            source=size.cite("running parallelism table"),
            note=Note("over_one_piece" if is_of_one_piece else "over_whole_rail", {"length_mm": length_mm}),
            against_length=tuple(steps),
            at_mm=length_mm,
        )
        for id in ids
    ]
