"""A family's method, and the assessment that it makes of one part."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Generic, NamedTuple, Protocol, Self, TypeVar

from calculations.application import ROOM_TEMPERATURE_C, Application
from calculations.checks import Check, Note, Status, worst_status
from calculations.life import LifeDemand
from calculations.loads import Phase, load_phases
from calculations.motion import Motion, plan_motion
from calculations.sheets import Figuring, Sheet, Worksheet

Figures = dict[str, float | None]
OWN_RULE = "Slideway"  # the source of a check that no catalogue states


class Part(Protocol):
    """One orderable configuration. `code` and `options` together identify it."""

    @property
    def code(self) -> str: ...
    @property
    def series(self) -> str: ...
    @property
    def options(self) -> Mapping[str, Any]: ...


ApplicationT = TypeVar("ApplicationT", bound=Application)
PartT = TypeVar("PartT", bound=Part)


class Lever(NamedTuple):
    """An application field that can relieve a failed check, and its easiest value. Only a float is
    searched for the smallest change; any other value is taken as it is.
    """

    field: str
    easiest: Any


LESS_PAYLOAD = Lever("payload_kg", 0.001)
NO_FORCES = Lever("forces", ())
COMMON_LEVERS: Mapping[str, tuple[Lever, ...]] = {
    "stroke": (Lever("stroke_mm", 1.0),),
    "static_load": (LESS_PAYLOAD, Lever("orientation", "horizontal"), NO_FORCES),
    "life": (
        LESS_PAYLOAD,
        Lever("required_life_cycles", 1.0),
        Lever("required_life_km", 0.001),
        Lever("required_life_hours", 0.01),
    ),
    "deflection": (LESS_PAYLOAD, Lever("max_deflection_mm", 1000.0)),
    "speed": (Lever("speed_m_s", 0.001), Lever("move_time_s", 3600.0), Lever("cycles_per_minute", 0.001)),
    "acceleration": (
        Lever("acceleration_m_s2", 0.01),
        Lever("deceleration_m_s2", 0.01),
        Lever("move_time_s", 3600.0),
    ),
    "temperature": (Lever("temperature_c", ROOM_TEMPERATURE_C),),
    "length": (Lever("max_length_mm", 100_000.0),),
    "height": (Lever("max_height_mm", 100_000.0),),
    "width": (Lever("max_width_mm", 100_000.0),),
    "parallelism": (Lever("max_parallelism_um", 1000.0),),
}


@dataclass(frozen=True)
class Assessment(Generic[ApplicationT, PartT]):
    application: ApplicationT
    part: PartT
    motion: Motion
    phases: tuple[Phase, ...]
    checks: tuple[Check, ...]
    figures: Figures
    notes: tuple[Note, ...]

    @property
    def verdict(self) -> Status:
        return worst_status(check.status for check in self.checks)

    def check(self, id: str) -> Check:
        return {check.id: check for check in self.checks}[id]


class Method(ABC, Generic[ApplicationT, PartT]):
    """A catalogue's rules, bound to one application. Whatever does not depend on the part is worked out
    once, in the constructor, which raises `InputError` for inputs that contradict each other.
    """

    levers: ClassVar[Mapping[str, tuple[Lever, ...]]] = COMMON_LEVERS

    def __init__(self, application: ApplicationT) -> None:
        self.application = application
        self.motion = plan_motion(application)
        self.phases = load_phases(application, self.motion)
        self.life_demand = LifeDemand(application, self.motion)
        self._lacks_acceleration = bool(self.motion.known_speed_m_s) and not self.motion.acceleration_m_s2
        self._lacks_centre_of_gravity = (
            application.orientation in ("vertical", "wall") and application.centre_of_gravity_mm is None
        )

    @abstractmethod
    def evaluate(self, part: PartT, sheet: Sheet) -> Figures:
        """Write every check to the sheet, those that reject most parts first, and return the figures."""

    def notes(self, part: PartT) -> list[Note]:
        """Assumptions and advice to print beside the checks."""
        if self.motion.is_triangular and self.motion.speed_m_s:
            return [Note("triangular_move", {"peak_m_s": self.motion.speed_m_s})]
        return []

    def levers_for(self, part: PartT, check_id: str) -> tuple[Lever, ...]:
        return self.levers.get(check_id, ())

    def miss_group(self, part: PartT) -> Hashable:
        """Of the parts in one group, only the closest is offered as a near miss."""
        return part.series

    def check_centre_of_gravity(self, sheet: Sheet) -> None:
        """On a wall or upright, the default of a centred load would erase the overturning moment."""
        if self._lacks_centre_of_gravity:
            sheet.decide("centre_of_gravity", Status.REVIEW, "centre_of_gravity_missing", OWN_RULE)

    def check_acceleration_stated(self, sheet: Sheet) -> None:
        """For driven guides, on which the default of steady loads would erase the inertia."""
        if self._lacks_acceleration:
            sheet.decide("acceleration", Status.REVIEW, "acceleration_missing", OWN_RULE)

    def assess(self, part: PartT, explains: bool = True) -> Assessment[ApplicationT, PartT]:
        sheet = Worksheet(explains)
        figures = self.evaluate(part, sheet)
        notes = tuple(self.notes(part)) if explains else ()
        return Assessment(
            self.application, part, self.motion, self.phases, tuple(sheet.checks), figures, notes
        )

    def changed(self, **changes: Any) -> Self:
        return type(self)(replace(self.application, **changes))

    def sweep(self, part: PartT, field: str, values: Iterable[float]) -> list[tuple[float, Figures]]:
        """The part's figures as one input varies, for charts."""
        return [(value, self.changed(**{field: value}).evaluate(part, Figuring())) for value in values]
