"""How the blocks share a table's loads. A block's equivalent load is radial plus lateral: PE = PR + PT."""

import cmath
import math
from functools import lru_cache
from typing import NamedTuple

from calculations.application import InputError
from calculations.methods.curved.loading import Loads, TurningWeight
from calculations.methods.curved.records import CurvedApplication, Guide, Rail

CONTACT_FACTORS = (1.0, 0.81, 0.72, 0.66, 0.61, 0.6)  # Tab. 1: one block, two touching … six or more
CLOSE_CONTACT = 1.1  # blocks with less than a tenth of their length between them count as touching
LEAST_RING_BLOCKS = 3  # two could not hold a table that tilts about the line between them
EVEN_SPREAD_TOLERANCE = 0.02
RING_SEARCH_STEPS = 36
HMG_GUIDING_BLOCKS = 2


class Ratings(NamedTuple):
    """The static figures that turn a moment on a block into a load: P = M × C0 / permissible moment."""

    c0_n: float
    ma_nm: float
    mb_nm: float
    mc_nm: float
    ma_pair_nm: float | None = None
    mb_pair_nm: float | None = None


def straight_ratings(rail: Rail) -> Ratings:
    """HMG on its straights. HCR has only this one set."""
    size = rail.size
    return Ratings(rail.c0_n, size.ma_nm, size.mb_nm, size.mc_nm, size.ma_pair_nm, size.mb_pair_nm)


def curve_ratings(rail: Rail) -> Ratings:
    """HMG is judged on its curved section."""
    size = rail.size
    if not (size.c0_curve_n and size.ma_curve_nm and size.mb_curve_nm and size.mc_curve_nm):
        return straight_ratings(rail)
    return Ratings(size.c0_curve_n, size.ma_curve_nm, size.mb_curve_nm, size.mc_curve_nm)


def contact_factor(touching_blocks: int) -> float:
    """
    >>> contact_factor(1), contact_factor(2), contact_factor(9)
    (1.0, 0.81, 0.6)
    """
    return CONTACT_FACTORS[min(touching_blocks, len(CONTACT_FACTORS)) - 1]


def even_spacing_mm(application: CurvedApplication) -> float:
    """The chord between neighbours that are spread round the whole circle."""
    return 2 * application.radius_mm * math.sin(math.pi / application.blocks)


def is_ring_table(application: CurvedApplication) -> bool:
    """Blocks spread evenly round a full ring: no spacing is given, or just that one, as chord or as arc."""
    blocks, radius_mm, spacing_mm = application.blocks, application.radius_mm, application.block_spacing_mm
    if not (application.is_closed and application.is_one_arc and blocks >= LEAST_RING_BLOCKS):
        return False
    even_mm = (even_spacing_mm(application), 2 * math.pi * radius_mm / blocks)
    return spacing_mm is None or any(
        math.isclose(spacing_mm, mm, rel_tol=EVEN_SPREAD_TOLERANCE) for mm in even_mm
    )


def check_arrangement(application: CurvedApplication) -> None:
    blocks, spacing_mm = application.blocks, application.block_spacing_mm
    if not application.track_deg:
        raise InputError("travel_needed", ("travel_deg", "arc_deg"))
    if application.rails > 1 and application.rail_spacing_mm is None:
        raise InputError("rail_spacing_needed", ("rail_spacing_mm", "rails"))
    most_mm = even_spacing_mm(application)
    if blocks > 1 and spacing_mm and spacing_mm >= most_mm and not is_ring_table(application):
        raise InputError("blocks_too_far_apart", ("block_spacing_mm", "blocks", "radius_mm"), most_mm=most_mm)


class Spread(NamedTuple):
    """A row of equally stiff blocks on an arc, each at an angle φ from the middle of the row."""

    span_mm: float  # along the rail, from the first block's centre to the last one's
    lever_mm: float  # Σx² / max x, which for two blocks is their spacing
    splay: float  # n × max cos φ / Σcos²φ: blocks hold only along their own radius
    inset_mm: float  # from the rail to the middle of the blocks
    roll: float  # the worst block's load from a roll, over what it would be on straight rails


@lru_cache(maxsize=256)
def spread(blocks: int, spacing_mm: float, radius_mm: float, gauge_mm: float = 0.0) -> Spread:
    """`spacing_mm` is the straight line between neighbours, and `gauge_mm` the way to a second rail.

    >>> [round(figure, 3) for figure in spread(2, 1000, radius_mm=1000)]  # 30° to either side
    [1047.198, 1000.0, 1.155, 133.975, 1.155]
    """
    if blocks == 1:
        return Spread(0.0, 0.0, 1.0, 0.0, 1.0)
    step = 2 * math.asin(min(1.0, spacing_mm / (2 * radius_mm)))
    angles = [(index - (blocks - 1) / 2) * step for index in range(blocks)]
    sines, cosines = [math.sin(angle) for angle in angles], [math.cos(angle) for angle in angles]
    splay = blocks * max(map(abs, cosines)) / sum(cosine**2 for cosine in cosines)
    return Spread(
        radius_mm * step * (blocks - 1),
        radius_mm * sum(sine**2 for sine in sines) / max(sines),
        splay,
        radius_mm * (1 - sum(cosines) / blocks),
        _roll_between_rails(cosines, radius_mm, gauge_mm) if gauge_mm else splay,
    )


def _roll_between_rails(cosines: list[float], radius_mm: float, gauge_mm: float) -> float:
    """n·b × max y / Σy², with y from the middle of all blocks. No credit is taken where the arc helps."""
    places_mm = [rail_mm * cosine for rail_mm in (radius_mm, radius_mm + gauge_mm) for cosine in cosines]
    middle_mm = sum(places_mm) / len(places_mm)
    arms_mm = [abs(place_mm - middle_mm) for place_mm in places_mm]
    return max(1.0, len(cosines) * gauge_mm * max(arms_mm) / sum(arm_mm**2 for arm_mm in arms_mm))


class Seating(NamedTuple):
    """How the table sits on one part's blocks."""

    row: Spread
    is_spaced: bool
    is_ring: bool
    contact_factor: float
    guiding_rails: int  # those that take side loads
    guides: int | None = None  # the blocks on such a rail that take them, where not all do
    guide_row: Spread | None = None  # of those blocks

    def guiding(self, blocks: int) -> tuple[int, Spread]:
        """The blocks on one rail that take side loads, and how they are spread."""
        return self.guides or blocks, self.guide_row or self.row


def seat(application: CurvedApplication, guide: Guide) -> Seating:
    """Blocks with no stated spacing are taken to touch, which carries least."""
    blocks, block_mm, is_ring = application.blocks, guide.block_mm, is_ring_table(application)
    spacing_mm = even_spacing_mm(application) if is_ring else application.block_spacing_mm or block_mm
    is_spaced = blocks > 1 and spacing_mm >= CLOSE_CONTACT * block_mm
    # On a radius too tight for the blocks the radius check fails; the loads must still be finite.
    radius_mm = max(application.radius_mm, block_mm)
    row = spread(blocks, spacing_mm, radius_mm, application.gauge_mm)
    factor = 1.0 if is_spaced else contact_factor(blocks)
    if not guide.rail.size.runs_straight:
        return Seating(row, is_spaced, is_ring, factor, application.rails)
    # HMG's second rail, and all blocks but the first and last, ride on slides that pass on no side load.
    if blocks <= HMG_GUIDING_BLOCKS:
        return Seating(row, is_spaced, is_ring, factor, 1)
    # Ends that lie nearly opposite each other could not guide, so the pair is at most a third of a turn apart.
    chord_mm = 2 * radius_mm * math.sin(min(row.span_mm / radius_mm, math.tau / 3) / 2)
    guide_row = spread(HMG_GUIDING_BLOCKS, chord_mm, radius_mm)
    return Seating(row, is_spaced, is_ring, factor, 1, HMG_GUIDING_BLOCKS, guide_row)


class Carriage(NamedTuple):
    """The load on the worst block for each newton and newton metre on the table, in the order of `Loads`."""

    fx: float
    fy: float
    fz: float
    mx: float
    my: float
    mz: float

    def radial_n(self, loads: Loads) -> float:
        return self.fz * abs(loads[2]) + self.mx * abs(loads[3]) + self.my * abs(loads[4])

    def lateral_n(self, loads: Loads) -> float:
        return self.fx * abs(loads[0]) + self.fy * abs(loads[1]) + self.mz * abs(loads[5])

    def worst_angle_rad(self, loads: Loads, weight: TurningWeight) -> float:
        """Exact: with each term's sign fixed the sum is a + b·cos θ + c·sin θ, which peaks at a + √(b² + c²)."""
        sums = [(0.0, 0j)]
        for factor, load, stated, quarter in zip(self, loads, *weight, strict=True):
            if factor and (stated or quarter):
                steady, turning = factor * (load - stated), factor * complex(stated, quarter)
                sums = [(a + sign * steady, b + sign * turning) for a, b in sums for sign in (1, -1)]
        return cmath.phase(max(sums, key=lambda each: each[0] + abs(each[1]))[1])


def carriage(application: CurvedApplication, seating: Seating, ratings: Ratings) -> Carriage:
    """Blocks that lie apart take a moment as a force couple; otherwise they must take it themselves."""
    rails, blocks, row, c0_n = application.rails, application.blocks, seating.row, ratings.c0_n
    roll = 1000 / (blocks * application.gauge_mm) if rails > 1 else c0_n / (blocks * ratings.mc_nm)
    guides, guide_row = seating.guiding(blocks)
    thrust = 0.0
    if seating.is_spaced:
        roll *= row.roll
        pitch, yaw = 1000 / row.lever_mm, 1000 / guide_row.lever_mm
        thrust = row.inset_mm / guide_row.lever_mm  # the drive pulls on the rail's line, off the origin
    elif blocks > 1 and ratings.ma_pair_nm and ratings.mb_pair_nm:
        pitch, yaw = c0_n / ratings.ma_pair_nm, c0_n / ratings.mb_pair_nm
    else:
        pitch, yaw = c0_n / (blocks * ratings.ma_nm), c0_n / (guides * ratings.mb_nm)
    guiding = seating.guiding_rails
    return Carriage(
        thrust / guiding,
        guide_row.splay / (guiding * guides),
        1 / (rails * blocks),
        roll,
        pitch / rails,
        yaw / guiding,
    )


class Ring(NamedTuple):
    """A table on blocks spread evenly round a ring, with the origin at its centre."""

    blocks: int  # on all rails
    guiding_blocks: int
    radius_mm: float

    def radial_n(self, loads: Loads) -> float:
        """PR = Fz / n + 2M / (n·R)."""
        return (abs(loads[2]) + 2000 * math.hypot(loads[3], loads[4]) / self.radius_mm) / self.blocks

    def lateral_n(self, loads: Loads) -> float:
        """A side force is shared like a tilting moment. The drive adds to it in holding Mz at the rail."""
        return (
            2 * (math.hypot(loads[0], loads[1]) + 1000 * abs(loads[5]) / self.radius_mm) / self.guiding_blocks
        )

    def load_at_n(self, loads: Loads, angle_rad: float) -> float:
        """On a block at this angle from the y axis towards x, wherever the drive is."""
        fx, fy, fz, mx, my, mz = loads
        sin, cos, per_nm = math.sin(angle_rad), math.cos(angle_rad), 1000 / self.radius_mm
        radial_n = abs(fz + 2 * per_nm * (mx * cos - my * sin))
        return (
            radial_n / self.blocks + 2 * (abs(fx * sin + fy * cos) + per_nm * abs(mz)) / self.guiding_blocks
        )

    def worst_angle_rad(self, loads: Loads, weight: TurningWeight) -> float:
        """Each peak of a coarse search is narrowed down by halving the step."""

        def load_n(angle_rad: float) -> float:
            return round(block_load_n(self, weight.turned(loads, angle_rad)), 6)

        step = math.tau / RING_SEARCH_STEPS
        coarse = [load_n(index * step) for index in range(RING_SEARCH_STEPS)]
        peaks = [0.0]
        for index, here in enumerate(coarse):
            if coarse[index - 1] < here >= coarse[(index + 1) % RING_SEARCH_STEPS]:
                angle = index * step
                for halvings in range(1, 8):
                    angle = max(angle, angle - step / 2**halvings, angle + step / 2**halvings, key=load_n)
                peaks.append(angle)
        return max(peaks, key=load_n)


Sharing = Carriage | Ring


def share(application: CurvedApplication, seating: Seating, ratings: Ratings) -> Sharing:
    if not seating.is_ring:
        return carriage(application, seating, ratings)
    blocks = application.blocks
    guides, _row = seating.guiding(blocks)
    return Ring(blocks * application.rails, guides * seating.guiding_rails, application.radius_mm)


def block_load_n(sharing: Sharing, loads: Loads) -> float:
    return sharing.radial_n(loads) + sharing.lateral_n(loads)
