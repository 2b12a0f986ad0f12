"""The questions of the guided choice, as a tree whose every branch ends in a family or a tool."""

from collections.abc import Collection
from dataclasses import dataclass, field

from django.utils.translation import gettext_lazy as _

from configurator.display.text import Text
from configurator.families.base import Values


@dataclass(frozen=True)
class Outcome:
    kind: str
    why: Text

    def leads_to(self, kinds: Collection[str]) -> bool:
        return self.kind in kinds


@dataclass(frozen=True)
class Answer:
    value: str
    label: Text
    hint: Text
    then: "Question | Outcome"
    sets: Values = field(default_factory=dict)  # inputs that the wizard then opens with


@dataclass(frozen=True)
class Question:
    name: str
    text: Text
    answers: tuple[Answer, ...]

    def answers_leading_to(self, kinds: Collection[str]) -> list[Answer]:
        return [answer for answer in self.answers if answer.then.leads_to(kinds)]

    def leads_to(self, kinds: Collection[str]) -> bool:
        return bool(self.answers_leading_to(kinds))


_OVERHUNG = Outcome(
    "telescopic",
    _(
        "Telescopic rails extend with the load, so they hold it out in the open and leave nothing sticking out when closed."
    ),
)
_PLAIN_GUIDE = Outcome(
    "telescopic",
    _("Where a little play does no harm, a pair of telescopic rails is the simplest guide."),
)
_EXACT_GUIDE = Outcome(
    "stage",
    _(
        "Preloaded rollers or needles guide a short move with no play. You move it by hand, or add a drive of your own."
    ),
)
_SCREW = Outcome(
    "axis",
    _(
        "Guide and screw come as one unit, which stops exactly and pushes hard. Slideway also works out the torque for your motor."
    ),
)
_BELT = Outcome(
    "uniline",
    _(
        "A long screw whips when it turns fast, and a belt does not. Have the maker’s catalogue at hand: you type in its ratings."
    ),
)
_CURVE = Outcome(
    "curved",
    _(
        "Blocks run on a curved rail and carry the load all the way round, with no shaft or bearing in the middle."
    ),
)
_STACK = Outcome(
    "system",
    _(
        "Each direction gets a driven axis, which carries the next. They are sized together and quoted as one."
    ),
)

_PLACE = Question(
    "place",
    _("Where is it fitted?"),
    (
        Answer(
            "fixed", _("In something that stands still"), _("A machine, a cabinet or a building."), _OVERHUNG
        ),
        Answer(
            "vehicle",
            _("In a vehicle"),
            _("It is shaken, and must stay shut while driving."),
            _OVERHUNG,
            {"vehicle": True},
        ),
    ),
)
_PACE = Question(
    "pace",
    _("What matters most?"),
    (
        Answer(
            "force",
            _("Stopping exactly, or pushing hard"),
            _("Positioning, lifting, pressing or dosing."),
            _SCREW,
        ),
        Answer(
            "speed",
            _("Going far and fast"),
            _("A light load, carried at a brisk walk or faster."),
            _BELT,
        ),
        Answer(
            "unsure",
            _("I am not sure"),
            _("Start with a screw. Slideway tells you if none can keep up."),
            _SCREW,
        ),
    ),
)
_PLAY = Question(
    "play",
    _("How exactly must it run?"),
    (
        Answer(
            "none", _("With no play at all"), _("Optics, measuring, grinding or fine assembly."), _EXACT_GUIDE
        ),
        Answer(
            "some", _("A little play does no harm"), _("A guard, a seat or a sliding shelf."), _PLAIN_GUIDE
        ),
    ),
)
_DRIVE = Question(
    "drive",
    _("What moves it?"),
    (
        Answer("motor", _("A motor"), _("The screw or belt should come with the guide."), _PACE),
        Answer(
            "own",
            _("A hand, or a drive that I already have"),
            _("Such as a cylinder. Only the guide is needed."),
            _PLAY,
        ),
    ),
)
_REACH = Question(
    "reach",
    _("Where is the load at the end of its travel?"),
    (
        Answer("out", _("Out beyond its frame"), _("Like an open drawer, with nothing underneath."), _PLACE),
        Answer("over", _("Still on its base"), _("Like a machine’s table, supported all the way."), _DRIVE),
    ),
)
_SHAPE = Question(
    "shape",
    _("How far round does it go?"),
    (
        Answer("arc", _("Part of a circle"), _("It swings or tilts, and comes back."), _CURVE),
        Answer(
            "ring",
            _("All the way round"),
            _("A turntable, a ring or an oval."),
            _CURVE,
            {"travel_deg": 360},
        ),
    ),
)
_LAYOUT = Question(
    "layout",
    _("In which directions?"),
    (
        Answer("xy", _("Along and across"), _("Over a flat area, like a plotter."), _STACK),
        Answer("xz", _("Along, and up and down"), _("Lift, carry and set down."), _STACK, {"layout": "xz"}),
        Answer(
            "xyz", _("All three"), _("To any point in a space, like a 3D printer."), _STACK, {"layout": "xyz"}
        ),
    ),
)
FIRST_QUESTION = Question(
    "path",
    _("What path does the load follow?"),
    (
        Answer("line", _("A straight line"), _("Out and back, or up and down."), _REACH),
        Answer("curve", _("A curve"), _("An arc, a circle, or straights joined by bends."), _SHAPE),
        Answer(
            "several",
            _("Two or three directions"),
            _("Motors take a tool or a gripper from point to point."),
            _LAYOUT,
        ),
    ),
)
