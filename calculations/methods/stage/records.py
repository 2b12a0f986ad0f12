"""What a precision slide needs, and what the catalogue says of its rails, cages, blocks and tables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto
from typing import Literal, NamedTuple

from calculations.application import Application
from calculations.make import UNKNOWN_MAKE, Make
from calculations.retired import BUILD_NAMES

CATALOGUE = "Rosa Sistemi Linear Bearings and Precision Tables"
Element = Literal["roller", "ball", "needle"]


@dataclass(frozen=True, kw_only=True)
class StageApplication(Application):
    kind = "stage"

    rail_spacing_mm: float | None = None
    max_carriage_length_mm: float | None = None
    max_parallelism_um: float | None = None
    supply: Literal["any", "table", "rails"] = "any"
    sliding: bool = False
    wipers: bool = False
    moving_mass_kg: float | None = None
    preload_percent: float = 10.0
    reliability_percent: float = 90.0
    hardness_hrc: float | None = None


class Build(Enum):
    """The family's methods."""

    CAGED_RAILS = auto()
    SLIDING_RAILS = auto()
    DOUBLE_RAIL = auto()
    BLOCKS = auto()
    ROLLER_TABLE = auto()
    BLOCK_TABLE = auto()


BUILD_BY_SERIES = {series: Build[name] for series, name in BUILD_NAMES.items()}  # retired


@dataclass(frozen=True, slots=True, kw_only=True)
class Traits:
    """What sets a series apart from the others of its build."""

    m_rail_moves: bool = False  # the M rail, not the V rail, moves and is the shorter of unequal rails
    lined_v_rail: bool = False  # only the V rail has a lining and grooves, and it is not made in every length
    damped: bool = False  # of blocks, which are then fitted only if they are asked for
    joinable: bool = False  # the catalogue offers joined rails for a longer stroke


class Mark(StrEnum):
    """An option that is written after the code, by the catalogue's own number or letter."""

    CHAMFERS = "01"
    SELECTED = "02"
    GROOVES = "03"
    WIPERS = "08"
    MATCHED = "13"
    RACK = "18"
    DRILLED = "B"

    @property
    def printed(self) -> str:
        return "QS" if self is Mark.SELECTED else self.value


class Cage(NamedTuple):
    token: str
    code: str
    element: Element
    pitch_mm: float
    rating_n: float
    material: str
    horizontal_only: bool
    source: str


class EndPiece(NamedTuple):
    token: str
    code: str
    per_set: int
    thickness_mm: float
    horizontal_only: bool
    suits_unequal_rails: bool
    takes_wiper: bool
    source: str


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Size:
    """One section, with all that fits it."""

    code: str
    series: str
    size: str
    build: Build
    width_mm: float
    height_mm: float
    block_width_mm: float | None
    rail_width_mm: float | None
    mate_width_mm: float | None
    spacing_mm: float | None
    carriage_length_mm: float | None
    band_width_mm: float | None
    element_mm: float | None
    element_rating_n: float | None
    hole_mm: float
    hole_offset_mm: float | None
    hole_gauge_mm: float | None
    screw: str
    marks: frozenset[Mark]
    source: str
    cages: tuple[Cage, ...]
    end_pieces: tuple[EndPiece, ...]
    needle_cage: Cage | None = None  # of a table that can be built on needle rails
    rows: list["Row"] = field(default_factory=list, repr=False)  # shortest first
    blocks: list["Row"] = field(default_factory=list, repr=False)  # the ball blocks that run on it
    # What the codes of the single rails start with, where a set has two kinds.
    m_letters: str = ""
    v_letters: str = ""
    needle_rails: str = ""  # the size that `needle_cage` belongs to
    matched_height_um: float | None = None
    parallelism_source: str = ""
    make: Make = UNKNOWN_MAKE
    traits: Traits = Traits()

    @property
    def is_table(self) -> bool:
        return self.build in (Build.ROLLER_TABLE, Build.BLOCK_TABLE)


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Row:
    """One length of a size. Where M and V rails differ, the mate is the V rail."""

    code: str
    size: Size
    length_mm: float
    stroke_mm: float | None
    rating_n: float | None
    rail_length_mm: float | None  # of the rails inside a table
    contact_length_mm: float | None  # of a block's loaded balls
    mass_kg: float | None
    mate_mass_kg: float | None
    hole_pitch_mm: float | None
    hole_count: int | None
    parallelism_um: float | None
    selected_parallelism_um: float | None
    source: str
    shorter: tuple["Row", ...] = field(default=(), repr=False)  # rails that can run on this one
    partner: "Row | None" = None  # for a double rail, the rail of its length that it runs between
    # Two builds that are made on request and have no printed row.
    is_jointed: bool = False
    on_rollers: "Row | None" = None  # for a table on needles, the one that it is made from

    @property
    def needs_shorter_rail(self) -> bool:
        """Whether no lined V rail is made this long. Only the lengths that have one state a mate's mass."""
        return self.size.traits.lined_v_rail and self.mate_mass_kg is None


class Execution(NamedTuple):
    """What the customer chose. Whatever is None is left to suit the application."""

    marks: frozenset[Mark] = frozenset()
    cage: Cage | None = None
    end_piece: EndPiece | None = None
    block: Row | None = None
    short: Row | None = None
    stroke_mm: float | None = None  # the stroke that the cages are cut for
    screws: bool = False


OPEN = Execution()


class Slide(NamedTuple):
    """A catalogue row in one execution: a table, or a whole set of rails."""

    row: Row
    execution: Execution = OPEN

    @property
    def code(self) -> str:
        code, marks = self.row.code, self.execution.marks
        return " ".join([code, *(mark.printed for mark in sorted(marks))]) if marks else code

    @property
    def series(self) -> str:
        return self.row.size.series

    @property
    def options(self) -> Mapping[str, str | float]:
        _marks, cage, end_piece, block, short, stroke_mm, screws = self.execution
        chosen = {
            "cage": cage and cage.token,
            "end_piece": end_piece and end_piece.token,
            "block": block and block.code,
            "short_length_mm": short and int(short.length_mm),
            "stroke_mm": stroke_mm and (stroke_mm if stroke_mm % 1 else int(stroke_mm)),
            "screws": screws and "yes",
        }
        return {name: value for name, value in chosen.items() if value}
