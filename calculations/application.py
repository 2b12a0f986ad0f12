"""What the user needs. Each family extends `Application` with its own fields."""

from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

Orientation = Literal["horizontal", "flat", "wall", "inverted", "vertical"]
Conditions = Literal["smooth", "normal", "harsh"]
ROOM_TEMPERATURE_C = 20.0


class InputError(ValueError):
    """Inputs that are each valid but cannot hold together. `reason` is a wording key."""

    def __init__(self, reason: str, fields: tuple[str, ...], **values: float) -> None:
        super().__init__(f"{reason}: {', '.join(fields)}")
        self.reason = reason
        self.fields = fields
        self.values = values


class Band(NamedTuple):
    """A factor for each of the three operating conditions."""

    smooth: float
    normal: float
    harsh: float

    def pick(self, conditions: Conditions, typed: float | None) -> float:
        """A factor that the user typed overrides the band."""
        return float(getattr(self, conditions)) if typed is None else typed


@dataclass(frozen=True, slots=True)
class Point:
    """A position: x along the travel, y sideways, z out of the mounting face."""

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


ORIGIN = Point()


@dataclass(frozen=True)
class PlanPoint(Point):
    """A position whose height was left out. It counts as 0, and is no field, so that links leave it out too."""

    z: ClassVar[float] = 0.0  # type: ignore[misc]


@dataclass(frozen=True, slots=True, kw_only=True)
class Force:
    """A process force and moment on the moving part."""

    fx_n: float = 0.0
    fy_n: float = 0.0
    fz_n: float = 0.0
    mx_nm: float = 0.0
    my_nm: float = 0.0
    mz_nm: float = 0.0
    at_mm: Point = ORIGIN
    during: Literal["always", "out", "back"] = "always"


@dataclass(frozen=True, kw_only=True)
class Application:
    kind: ClassVar[str]

    stroke_mm: float
    payload_kg: float
    orientation: Orientation = "horizontal"
    # None is "not stated", which some mountings may not pass on; a stated zero is a centred load.
    centre_of_gravity_mm: Point | None = None
    forces: tuple[Force, ...] = ()

    speed_m_s: float | None = None
    acceleration_m_s2: float | None = None
    deceleration_m_s2: float | None = None
    move_time_s: float | None = None
    dwell_s: float | None = None
    cycles_per_minute: float | None = None

    conditions: Conditions = "normal"
    static_safety: float | None = None
    service_factor: float | None = None
    temperature_c: float = ROOM_TEMPERATURE_C

    required_life_cycles: float | None = None
    required_life_km: float | None = None
    required_life_hours: float | None = None

    max_length_mm: float | None = None
    max_height_mm: float | None = None
    max_width_mm: float | None = None
    max_deflection_mm: float | None = None

    @property
    def has_space_limit(self) -> bool:
        return bool(self.max_length_mm or self.max_height_mm or self.max_width_mm)
