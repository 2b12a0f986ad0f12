"""What an axis's body and its screw are inspected against."""

from functools import partial

from calculations.checks import Note
from calculations.methods.axis.formulas import positioning_error_um
from calculations.methods.axis.records import Axis
from calculations.tolerances import Tolerance
from catalog.codes.axis.ranges import Range


def axis_tolerances(axis: Axis, sized: Range, stroke_mm: float) -> list[Tolerance]:
    """`stroke_mm` is the stroke in use, over which the positioning error adds up."""
    body, screw = axis.size.body, axis.screw
    of_body = partial(
        Tolerance, source=body.tolerances_source, is_traced=body.traits.certified, is_unsigned=body.is_table
    )
    found = [of_body(id=id, allowed_um=um) for id, um in body.tolerances_um.items() if axis.is_certified]
    # The makers' own certificates, where they have any, go without the screw's figures.
    of_screw = partial(Tolerance, source=screw.source, is_optional=bool(found))
    if per_300_mm_um := screw.accuracy_um:
        longest_mm = max(each.stroke_mm for each in sized.lengths_for(screw))
        bends_mm = (0.0, 300.0, longest_mm) if longest_mm > 300 else ()
        positioning = of_screw(
            id="positioning",
            allowed_um=round(positioning_error_um(per_300_mm_um, stroke_mm), 1),
            is_traced=not body.is_table,
            most_variation=None if body.is_table else (300, per_300_mm_um),
            note=Note("over_stroke", {"error_um": per_300_mm_um, "base_mm": 300, "stroke_mm": stroke_mm}),
            against_length=tuple((x, round(positioning_error_um(per_300_mm_um, x), 1)) for x in bends_mm),
            against="stroke_mm",
            at_mm=stroke_mm,
        )
        found.append(positioning)
    found.append(of_screw(id="repeatability", allowed_um=round(1000 * screw.repeatability_mm, 6)))
    if screw.axial_play_um:
        found.append(of_screw(id="axial_play", allowed_um=screw.axial_play_um, is_unsigned=True))
    return found
