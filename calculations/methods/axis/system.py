"""XY, XZ and XYZ systems, sized from the tool inward.

X lies on the base. Y lies across the carriage that carries it, fixed at its middle, and Z stands on it by its
lower end. Each axis gets one ordinary application, in which every distance and force has only a size and all
of them act the same way. No position or combination of moves can load the axis more than that.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from calculations import policy
from calculations.application import ORIGIN, Application, Force, InputError, Point
from calculations.checks import Status
from calculations.left_out import centre_or_severe_mm
from calculations.methods.axis import estimates
from calculations.methods.axis.method import AxisMethod
from calculations.methods.axis.records import Accessory, Axis, AxisApplication, Motor
from calculations.motion import Motion, plan_motion
from calculations.retired import LARGER_TH_SIZES  # noqa: F401
from calculations.selection import Selection, select

Vector = tuple[float, ...]  # along the system's X, Y and Z
STILL: Vector = (0.0, 0.0, 0.0)
Candidates = Callable[[AxisApplication], Sequence[Axis]]
CARRIAGE_SHARE = policy.CARRIAGE_SHARE_OF_SHORTEST_UNIT  # where a carriage's mass is not printed


@dataclass(frozen=True, kw_only=True)
class Travel:
    stroke_mm: float
    speed_m_s: float | None = None
    acceleration_m_s2: float | None = None
    move_time_s: float | None = None
    motor_kg: float = 0.0

    def motion(self, prefix: str) -> Motion:
        """A contradiction is raised under the inputs' names in the system, which start with `prefix`."""
        move = Application(
            stroke_mm=self.stroke_mm,
            payload_kg=0.0,
            speed_m_s=self.speed_m_s,
            acceleration_m_s2=self.acceleration_m_s2,
            move_time_s=self.move_time_s,
        )
        try:
            return plan_motion(move)
        except InputError as error:
            fields = tuple(prefix + field for field in error.fields)
            raise InputError(error.reason, fields, **error.values) from None


@dataclass(frozen=True, kw_only=True)
class SystemApplication(Application):
    """The payload is the tool, and the stroke and the motion are X's. Points are in the frame of the
    axis that holds the tool, and the force is along the system's X, Y and Z.
    """

    kind = "system"

    layout: Literal["xy", "xz", "xyz"] = "xy"
    series: str = "TH"
    y: Travel | None = None
    z: Travel | None = None
    tool_force_n: Point | None = None
    tool_point_mm: Point | None = None
    repeatability_mm: float | None = None


class Lump(NamedTuple):
    """A carried mass, its greatest distance from the carriage's face, and its acceleration by the inner axes."""

    mass_kg: float
    reach_mm: Vector
    shaken_m_s2: Vector = STILL


class SizedAxis(NamedTuple):
    name: str
    method: AxisMethod
    selection: Selection[Axis]

    @property
    def best(self) -> Axis | None:
        return self.selection.matches[0].part if self.selection.matches else None

    def kit_to_carry(self, inner: "SizedAxis") -> Accessory | None:
        if not (self.best and inner.best):
            return None
        wanted = ("xz_kit" if inner.name == "z" else "xy_kit", inner.best.size.body.code)
        return next(
            (kit for kit in self.best.size.body.accessories if (kit.kind, kit.carries) == wanted), None
        )


def _passes_with_kits(sized: Sequence[SizedAxis]) -> bool:
    return all(each.best and each.selection.matches[0].verdict is Status.PASS for each in sized) and all(
        carrier.kit_to_carry(inner) for inner, carrier in pairwise(sized)
    )


def _plus(*vectors: Vector) -> Vector:
    return tuple(map(sum, zip(*vectors, strict=True)))


def _along(index: int, size: float) -> Vector:
    return tuple(size if each == index else 0.0 for each in range(3))


def _sizes(point: Point | None) -> Vector:
    return tuple(map(abs, astuple(point or ORIGIN)))


def _up(value: float) -> float:
    """Rounded up to a figure that reads well in a link and a report."""
    return math.ceil(round(100 * value, 6)) / 100


class System:
    def __init__(self, application: SystemApplication) -> None:
        self.application = application
        x = Travel(
            stroke_mm=application.stroke_mm,
            speed_m_s=application.speed_m_s,
            acceleration_m_s2=application.acceleration_m_s2,
            move_time_s=application.move_time_s,
        )
        self._travels: dict[str, Travel] = {}
        self.motions: dict[str, Motion] = {}
        for name in application.layout:
            if (travel := {"x": x, "y": application.y, "z": application.z}[name]) is None:
                raise InputError("axis_needed", (f"{name}.stroke_mm",))
            self._travels[name] = travel
            self.motions[name] = travel.motion("" if name == "x" else f"{name}.")

    def size(self, candidates: Candidates) -> list[SizedAxis]:
        """The tool's axis first. The list ends early at an axis that nothing fits.

        Not every pair of sizes has a kit, so larger ones are taken if they pass and save a plate.
        """
        lightest = self._size_from(0, candidates)
        if _passes_with_kits(lightest):
            return lightest
        sizes_with_kits = {
            axis.size.body.size
            for axis in candidates(lightest[0].method.application)
            if axis.series == self.application.series
            and any(kit.carries for kit in axis.size.body.accessories)
        }
        larger = (self._size_from(size, candidates) for size in sorted(sizes_with_kits)[1:])
        return next(filter(_passes_with_kits, larger), lightest)

    def _size_from(self, least_size: int, candidates: Candidates) -> list[SizedAxis]:
        application, sized = self.application, []
        # With no centre stated, the tool's own axis asks for it if it matters, and the others take it as severe.
        lumps = [Lump(application.payload_kg, self._from_tool_axis(centre_or_severe_mm(application)))]
        tool_mm = self._from_tool_axis(application.tool_point_mm)
        for name in reversed(application.layout):
            method = AxisMethod(self._application_of(name, lumps, tool_mm))
            eligible = [
                axis
                for axis in candidates(method.application)
                if application.series in ("any", axis.series) and axis.size.body.size >= least_size
            ]
            sized.append(SizedAxis(name, method, select(method, eligible)))
            if (axis := sized[-1].best) is None or name == "x":
                break
            lumps, shift_mm = self._mounted(name, axis, method.application, lumps)
            tool_mm, least_size = _plus(tool_mm, shift_mm), axis.size.body.size
        return sized

    def _frame(self, name: str) -> tuple[int, int, int]:
        """The system's directions that are the axis's own x, y and z. Z faces across its carrier's travel."""
        if name == "z":
            return (2, 1, 0) if "y" in self._travels else (2, 0, 1)
        return (0, 1, 2) if name == "x" else (1, 0, 2)

    def _from_tool_axis(self, point_mm: Point | None) -> Vector:
        return _plus(*map(_along, self._frame(self.application.layout[-1]), _sizes(point_mm)))

    def _acceleration(self, name: str) -> Vector:
        return _along("xyz".index(name), self.motions[name].acceleration_m_s2 or 0.0)

    def _application_of(self, name: str, lumps: Sequence[Lump], tool_mm: Vector) -> AxisApplication:
        application, travel, frame = self.application, self._travels[name], self._frame(name)
        carriers = application.layout.partition(name)[0]
        outer_m_s2 = _plus(STILL, *map(self._acceleration, carriers))
        pushes = [(_sizes(application.tool_force_n), tool_mm)]
        for mass_kg, reach_mm, shaken_m_s2 in lumps:
            pushes.append((tuple(mass_kg * each for each in _plus(shaken_m_s2, outer_m_s2)), reach_mm))
        fx, fy, fz = (_up(sum(force_n[i] for force_n, _at in pushes)) for i in frame)
        # Indexes i − 1 and i − 2 wrap round to the two directions other than i.
        mx, my, mz = (
            _up(sum(at[i - 1] * force_n[i - 2] + at[i - 2] * force_n[i - 1] for force_n, at in pushes) / 1000)
            for i in frame
        )
        # The signs are those of the weight's own force and moments, so that nothing cancels.
        way = -1 if name == "z" else 1
        push = Force(fx_n=way * fx, fy_n=fy, fz_n=-fz, mx_nm=-mx, my_nm=way * my, mz_nm=-way * mz)
        total_kg = sum(lump.mass_kg for lump in lumps)
        centre_mm = (_up(sum(lump.mass_kg * lump.reach_mm[i] for lump in lumps) / total_kg) for i in frame)
        is_centre_known = name != application.layout[-1] or application.centre_of_gravity_mm is not None
        overhangs_mm = {"x": None, "y": max(0.1, travel.stroke_mm / 2), "z": travel.stroke_mm}
        return AxisApplication(
            stroke_mm=travel.stroke_mm,
            payload_kg=_up(total_kg),
            orientation="vertical" if name == "z" else "horizontal",
            centre_of_gravity_mm=Point(*centre_mm) if is_centre_known else None,
            forces=(push,) if push != Force() else (),
            speed_m_s=travel.speed_m_s,
            acceleration_m_s2=travel.acceleration_m_s2,
            move_time_s=travel.move_time_s,
            dwell_s=application.dwell_s,
            conditions=application.conditions,
            temperature_c=application.temperature_c,
            required_life_cycles=application.required_life_cycles,
            repeatability_mm=application.repeatability_mm,
            overhang_mm=overhangs_mm[name],
            motor=Motor(mass_kg=travel.motor_kg) if name == "y" and travel.motor_kg else None,
            max_deflection_mm=application.max_deflection_mm if name != "x" else None,
        )

    def _mounted(
        self, name: str, axis: Axis, sized_for: AxisApplication, lumps: Sequence[Lump]
    ) -> tuple[list[Lump], Vector]:
        """The axis, its motor and all that it carries, seen from the carriage beneath; and how far its own
        carriage gets from there.
        """
        along, _side, normal = self._frame(name)
        body = axis.size.body
        thickness_mm = body.height_mm or body.size
        middle_mm = axis.length_mm / 2 if name == "z" else 0.0
        centre_mm = _plus(_along(along, middle_mm), _along(normal, thickness_mm / 2))
        face_mm = _plus(_along(along, middle_mm + axis.stroke_mm / 2), _along(normal, thickness_mm))
        carriage_kg = estimates.carriage_kg(sized_for, axis.size).value
        moved = [
            Lump(mass_kg, _plus(reach_mm, face_mm), _plus(shaken_m_s2, self._acceleration(name)))
            for mass_kg, reach_mm, shaken_m_s2 in (*lumps, Lump(carriage_kg, STILL))
        ]
        motor_mm = _plus(centre_mm, _along(along, axis.length_mm / 2 + body.size))
        fixed = [Lump(axis.mass_kg - carriage_kg, centre_mm), Lump(self._travels[name].motor_kg, motor_mm)]
        return moved + fixed, face_mm
