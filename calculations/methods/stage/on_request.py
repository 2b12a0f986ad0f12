"""Rows for what is built on request: rails joined to length, and a table on needles.

The catalogue prints no code for either, so the word that ends theirs is Slideway's.
"""

import math
from dataclasses import replace
from functools import lru_cache

from calculations.methods.stage.records import Build, Row, Size

JOINTED, NEEDLES = "JOINTED", "NEEDLES"
MOST_PIECES = 4  # Rosa names no limit; this one keeps a mistyped length out


def jointed_length_mm(size: Size, least_mm: float) -> float | None:
    """In whole hole pitches. None where a standard length will do, or the size cannot be joined to it."""
    longest = size.rows[-1]
    if size.build in (Build.BLOCKS, Build.ROLLER_TABLE) or not longest.hole_pitch_mm:
        return None
    pitches = math.ceil((least_mm - longest.length_mm) / longest.hole_pitch_mm)
    length_mm = longest.length_mm + pitches * longest.hole_pitch_mm
    return length_mm if pitches > 0 and length_mm <= MOST_PIECES * longest.length_mm else None


# Rows are compared by identity, so a code must give the same one each time.
@lru_cache(maxsize=4096)
def jointed(size: Size, length_mm: float) -> Row:
    """The size's longest row, extended to this length. The catalogue prints no tolerance for it."""
    longest = size.rows[-1]
    assert longest.hole_pitch_mm
    added_mm, scale = length_mm - longest.length_mm, length_mm / longest.length_mm
    before, _length, after = longest.code.rpartition(f"{longest.length_mm:g}")
    return replace(
        longest,
        code=f"{before}{length_mm:g}{after} {JOINTED}",
        length_mm=length_mm,
        stroke_mm=longest.stroke_mm and longest.stroke_mm + added_mm,
        mass_kg=longest.mass_kg and round(longest.mass_kg * scale, 3),
        mate_mass_kg=longest.mate_mass_kg and round(longest.mate_mass_kg * scale, 3),
        hole_count=longest.hole_count and longest.hole_count + round(added_mm / longest.hole_pitch_mm),
        parallelism_um=None,
        selected_parallelism_um=None,
        partner=None,
        is_jointed=True,
    )


def jointed_for(size: Size, stroke_mm: float) -> Row | None:
    """Caged rails get a cage as long as the stroke, and a double rail room for its longest carriage."""
    carriage_mm = size.carriage_length_mm or max((block.length_mm for block in size.blocks), default=0.0)
    least_mm = stroke_mm + carriage_mm if size.spacing_mm else 1.5 * stroke_mm
    length_mm = jointed_length_mm(size, least_mm)
    return jointed(size, length_mm) if length_mm else None


@lru_cache(maxsize=256)
def on_needles(row: Row) -> Row:
    return replace(row, code=f"{row.code} {NEEDLES}", on_rollers=row)
