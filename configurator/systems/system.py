"""The inputs and the sketch of a multi-axis system."""

from collections.abc import ItemsView, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from django.utils.safestring import SafeString
from django.utils.text import format_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.methods.axis.system import System, SystemApplication
from calculations.motion import Motion
from catalog.snapshot import Catalogue, current_catalogue
from configurator.display.text import Text
from configurator.display.unit_systems import from_inch
from configurator.display.wording import Wording
from configurator.drawings.isometric import ACCENT, BLUE, FRAME, LOAD, STEEL, Scene
from configurator.families import common_inputs as common
from configurator.families.axis import AXIS
from configurator.families.axis.inputs import REPEATABILITY
from configurator.families.axis.sketch import MOTOR
from configurator.families.inputs import Choice, Number, Section, WizardStep

LAYOUT = Choice(
    "layout", _("Axes"), {"xy": _("XY: two level axes"), "xz": _("XZ: level and upright"), "xyz": _("XYZ")}
)


class _SeriesOnOffer(Mapping[str, Text]):
    """The choices follow the catalogue, to which the seller can add series."""

    def __getitem__(self, code: str) -> Text:
        return _series_names(current_catalogue())[code]

    def __iter__(self) -> Iterator[str]:
        return iter(_series_names(current_catalogue()))

    def __len__(self) -> int:
        return len(_series_names(current_catalogue()))

    def items(self) -> ItemsView[str, Text]:
        return _series_names(current_catalogue()).items()


@lru_cache(maxsize=1)
def _series_names(catalogue: Catalogue) -> dict[str, Text]:
    names: dict[str, Text] = {}
    for body in dict.fromkeys(axis.size.body for axis in catalogue.families["axis"].parts):
        name = f"{body.make.maker} {body.make.letters}"
        if any(kit.carries for kit in body.accessories):
            names[body.series] = format_lazy(_("{name}, with assembly kits"), name=name)
        else:
            names.setdefault(
                body.series, format_lazy(_("{name} tables"), name=name) if body.is_table else name
            )
    return {**names, "any": _("Any series")}


SERIES = Choice("series", _("Series"), _SeriesOnOffer())


def _travel(title: Text, prefix: str) -> Section:
    """A move time stands in for the speed and the acceleration, which are otherwise needed."""
    needed = [common.STROKE, common.SPEED, common.ACCELERATION]
    if prefix:
        needed.insert(1, Number("motor_kg", _("Motor and fittings"), 0.001, 1000))
    inputs = [replace(each, name=prefix + each.name, help="", required=True) for each in needed]
    move_time = replace(common.MOVE_TIME, name=prefix + common.MOVE_TIME.name, help="")
    return Section(title, (*inputs, move_time), or_before=move_time.name)


def _motions(system: System) -> dict[str, Motion]:
    return {"" if name == "x" else name: motion for name, motion in system.motions.items()}


def _inch_travel(prefix: str, stroke_in: float, speed_in_s: float) -> dict[str, float]:
    values = {
        "stroke_mm": from_inch(stroke_in, "mm"),
        "speed_m_s": from_inch(speed_in_s, "m/s"),
        "acceleration_m_s2": from_inch(80, "m/s²"),
        **({"motor_kg": from_inch(3, "kg")} if prefix else {}),
    }
    return {prefix + name: value for name, value in values.items()}


TOOL_CENTRE = replace(common.CENTRE_OF_GRAVITY, title=_("Its centre, from the last carriage"), help="")
TOOL_FORCE = Section(
    _("Process force"),
    tuple(Number(f"tool_force_n.{axis}", axis.upper(), -1e6, 1e6, placeholder="0") for axis in "xyz"),
    _("Along the axes of the system. Each is taken in its worse direction."),
    folded=True,
    columns=3,
)
TOOL_POINT = Section(
    _("Where the force acts"),
    tuple(replace(each, name=f"tool_point_mm.{each.name[-1]}") for each in TOOL_CENTRE.inputs),
    _("From the last carriage, like the tool’s centre."),
    folded=True,
    columns=3,
)
STEPS = (
    WizardStep(
        "tool",
        _("Tool"),
        "",
        (
            Section("", (LAYOUT, SERIES, replace(common.PAYLOAD, label=_("Tool and workpiece")))),
            TOOL_CENTRE,
            TOOL_FORCE,
            TOOL_POINT,
        ),
    ),
    WizardStep(
        "axes",
        _("Axes"),
        "",
        (_travel(_("X axis"), ""), _travel(_("Y axis"), "y."), _travel(_("Z axis"), "z.")),
    ),
    WizardStep(
        "duty",
        _("Duty"),
        "",
        (
            Section("", (common.REQUIRED_LIFE.inputs[0], common.DWELL, REPEATABILITY, common.MAX_DEFLECTION)),
            common.SURROUNDINGS,
        ),
    ),
)


def sketch(application: SystemApplication, is_annotated: bool) -> SafeString:
    scene, layout = Scene("horizontal"), application.layout
    scene.box((-110, 110), (-20, 20), (-18, -6), STEEL)
    scene.box((-136, -110), (-10, 10), (-18, 0), MOTOR)
    scene.box((-20, 20), (-20, 20), (-6, 0), ACCENT)
    scene.arrow((60, -34, -18), (105, -34, -18), "X", BLUE)
    y, top = 0.0, 0.0
    if "y" in layout:
        scene.box((-16, 16), (-90, 90), (0, 11), STEEL)
        scene.box((-9, 9), (90, 114), (0, 17), MOTOR)
        scene.box((-16, 16), (-66, -34), (11, 17), ACCENT)
        scene.arrow((30, 45, 0), (30, 90, 0), "Y", BLUE)
        y, top = -50.0, 17.0
    if layout == "xy":
        scene.box((-11, 11), (y - 11, y + 11), (top, top + 20), LOAD)
    else:
        # Z faces across the travel of the axis beneath it.
        for depth, width, height, shades in (
            ((-12, 0), 13, (0, 14), FRAME),
            ((0, 10), 13, (0, 95), STEEL),
            ((0, 15), 8, (95, 116), MOTOR),
            ((10, 15), 13, (48, 76), ACCENT),
            ((15, 33), 9, (52, 70), LOAD),
        ):
            across, upright = (y - width, y + width), (top + height[0], top + height[1])
            if "y" in layout:
                scene.box(depth, across, upright, shades)
            else:
                scene.box(across, (-depth[0], -depth[1]), upright, shades)
        scene.arrow((-30, y - 24, top + 50), (-30, y - 24, top + 95), "Z", BLUE)
    return scene.svg(gettext("The axes of the system, each on the carriage of the one before"))


SYSTEM = replace(
    AXIS,
    application_type=SystemApplication,
    title=_("Multi-axis system"),
    set_name=_("system"),
    steps=STEPS,
    start={
        **{"payload_kg": 8, "centre_of_gravity_mm.z": 50},
        **{"stroke_mm": 600, "speed_m_s": 0.3, "acceleration_m_s2": 2},
        **{"y.stroke_mm": 400, "y.speed_m_s": 0.3, "y.acceleration_m_s2": 2, "y.motor_kg": 1.5},
        **{"z.stroke_mm": 150, "z.speed_m_s": 0.2, "z.acceleration_m_s2": 2, "z.motor_kg": 1.5},
    },
    inch_start={
        **{"payload_kg": from_inch(15, "kg"), "centre_of_gravity_mm.z": from_inch(2, "mm")},
        **_inch_travel("", 24, 12),
        **_inch_travel("y.", 16, 12),
        **_inch_travel("z.", 6, 8),
    },
    motions=_motions,
    wording=AXIS.wording | Wording(errors={"axis_needed": _("This layout needs this axis.")}),
    sketch=sketch,
)
