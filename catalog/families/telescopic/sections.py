"""Schematic sections of telescopic rails, from the fixed member at −y to the moving one at +y."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calculations.methods.telescopic.records import Traits
from catalog.solids import YZ, rectangle

# Shares of a joint's span and height, from the back of its channel.
CHANNEL = ((0, 0), (0.92, 0), (0.92, 0.2), (0.78, 0.2), (0.78, 0.11), (0.25, 0.11))
SLIDER_EDGE = 0.215
SLIDER_TIP, ROLLER_CARRIER_TIP = 0.33, 0.76


class Joint(NamedTuple):
    """Where one member runs in the next: a C-shaped channel, and a slider that reaches into it."""

    channel_y: float
    slider_y: float
    low_z: float
    high_z: float

    @property
    def height_mm(self) -> float:
        return self.high_z - self.low_z

    @property
    def span_mm(self) -> float:
        return abs(self.slider_y - self.channel_y)

    @property
    def channel_comes_first(self) -> bool:
        return self.channel_y < self.slider_y

    def point(self, across: float, up: float) -> YZ:
        return self.channel_y + across * (self.slider_y - self.channel_y), self.low_z + up * self.height_mm

    def side(self, is_first: bool, on_rollers: bool) -> list[YZ]:
        """From the bottom up, the side that one of its two members turns to the other."""
        tip = ROLLER_CARRIER_TIP if on_rollers else SLIDER_TIP
        lower = CHANNEL if is_first == self.channel_comes_first else ((1, SLIDER_EDGE), (tip, SLIDER_EDGE))
        shares = [*lower, *((across, 1 - up) for across, up in reversed(lower))]
        return [self.point(across, up) for across, up in shares]


class Section(NamedTuple):
    outlines: list[list[YZ]]  # of each member
    joints: Sequence[Joint] = ()  # between them; plain nested channels have none
    is_stepped: bool = False  # the fixed member lies above the moving one


def rail_section(
    traits: Traits,
    members: int,
    width_mm: float,
    height_mm: float,
    rows_mm: Sequence[float],
    size_mm: float,
    on_rollers: bool,
) -> Section:
    """`rows_mm` are the heights of the hole rows, and `size_mm` the number in the size's name."""
    is_plain = not (traits.double_t_section or traits.facing_channels)
    if is_plain and (traits.s_section or traits.load_on_lower_member):
        return _stepped(max(3, members), width_mm, height_mm, rows_mm, size_mm, on_rollers)
    if is_plain and members > 2 and not on_rollers:
        return _nested(members, width_mm, height_mm)
    members = members if is_plain else max(3, members)
    joints = _side_by_side(members - 1, -width_mm / 2, width_mm / 2, 0, height_mm)
    if members > 2:
        turned = -1 if traits.facing_channels else 0
        joint = joints[turned]
        joints[turned] = joint._replace(channel_y=joint.slider_y, slider_y=joint.channel_y)
    return Section(_outlines(joints, on_rollers), joints)


def _side_by_side(count: int, first_y: float, last_y: float, low_z: float, high_z: float) -> list[Joint]:
    places = [first_y + (last_y - first_y) * index / max(1, count) for index in range(count + 1)]
    return [Joint(start, end, low_z, high_z) for start, end in pairwise(places)]


def _outlines(joints: Sequence[Joint], on_rollers: bool) -> list[list[YZ]]:
    """Each member is the far side of one joint, back to back with the near side of the next."""
    fars = [[], *(joint.side(False, on_rollers) for joint in joints)]
    nears = [*(joint.side(True, on_rollers) for joint in joints), []]
    return [[*near, *reversed(far)] for near, far in zip(nears, fars, strict=True)]


def _stepped(
    members: int,
    width_mm: float,
    height_mm: float,
    rows_mm: Sequence[float],
    size_mm: float,
    on_rollers: bool,
) -> Section:
    """An S between an upper and a lower channel. Further members lie beside the lower one."""
    has_two_rows = (
        len(rows_mm) == 2 and 0.2 < rows_mm[0] / height_mm < 0.4 < 0.6 < rows_mm[1] / height_mm < 0.8
    )
    low_z, high_z = rows_mm if has_two_rows else (0.28 * height_mm, 0.72 * height_mm)
    flange_mm, middle_z = 0.06 * height_mm, (low_z + high_z) / 2
    room_mm = min(middle_z - low_z - flange_mm / 2, low_z - flange_mm, height_mm - high_z - flange_mm)
    half_mm = min(max(size_mm / 2, 0.7 * room_mm), 0.94 * room_mm)
    s_mm = width_mm / (1 + 0.75 * (members - 3))
    # The S stays a little inside the two mounting faces.
    left, left_web, right_web, right = (-width_mm / 2 + share * s_mm for share in (0.03, 0.21, 0.79, 0.97))
    upper = Joint(-width_mm / 2, right_web, high_z - half_mm, high_z + half_mm)
    lower = Joint(s_mm - width_mm / 2, left_web, low_z - half_mm, low_z + half_mm)
    joints = [upper, lower, *_side_by_side(members - 3, lower.channel_y, width_mm / 2, *lower[2:])]
    outlines = _outlines(joints, on_rollers)
    under_z, over_z, top_z = middle_z - flange_mm / 2, middle_z + flange_mm / 2, height_mm - flange_mm
    outlines[1] = [
        *((left, 0), (right, 0), (right, flange_mm), (left_web, flange_mm)),
        *lower.side(True, on_rollers),
        *((left_web, under_z), (right, under_z), (right, height_mm)),
        *((left, height_mm), (left, top_z), (right_web, top_z)),
        *reversed(upper.side(False, on_rollers)),
        *((right_web, over_z), (left, over_z)),
    ]
    return Section(outlines, joints, is_stepped=True)


def _nested(members: int, width_mm: float, height_mm: float) -> Section:
    """Channels one inside the other, round a flat bar."""
    step_y, step_z = 0.6 * width_mm / (members - 1), 0.27 * height_mm / (members - 1)
    outlines = []
    for index in range(members - 1):
        back, front = index * step_y - width_mm / 2, 0.44 * width_mm
        low, high = index * step_z, height_mm - index * step_z
        web, wall = back + 0.6 * step_y, 0.6 * step_z
        inside = [(front, low + wall), (web, low + wall), (web, high - wall), (front, high - wall)]
        outlines.append([(back, low), (front, low), *inside, (front, high), (back, high)])
    return Section([*outlines, rectangle(0.1 * width_mm, width_mm / 2, 0.27 * height_mm, 0.73 * height_mm)])
