"""The lengths and screws in which a size is made, and an axis built from them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calculations.methods.axis.records import Axis, Fitted, Screw, Size
from calculations.retired import LETTERS, SLIDING_BODIES  # noqa: F401
from catalog.codes.axis.accessories import accessory_options
from catalog.codes.patterns import pattern_of


def screw_letters(designation: str) -> str:
    """
    >>> screw_letters("12-05"), screw_letters("RDS 8x2")
    ('1205', 'RDS8X2')
    """
    return "".join(filter(str.isalnum, designation)).upper()


class Length(NamedTuple):
    length_mm: float
    stroke_mm: float
    mass_kg: float
    source: str
    provisional: Literal["", "allowance", "misprint"] = ""
    is_certified: bool = False
    bellows_stroke_mm: float | None = None
    guide_length_mm: float | None = None
    hole_rows: int | None = None
    hole_edge_mm: float | None = None


class Cut(NamedTuple):
    """How a size that is cut to length grows with its stroke."""

    max_stroke_mm: float
    allowance_mm: float
    is_estimated: bool
    zero_stroke_kg: float
    per_100_mm_kg: float
    source: str

    def length(self, stroke_mm: float) -> Length:
        """The shortest whole length with that stroke, or else the longest that is made."""
        longest_mm = math.floor(self.max_stroke_mm + self.allowance_mm)
        length_mm = float(min(math.ceil(round(stroke_mm + self.allowance_mm, 9)), longest_mm))
        own_stroke_mm = round(length_mm - self.allowance_mm, 6)
        mass_kg = round(self.zero_stroke_kg + self.per_100_mm_kg * own_stroke_mm / 100, 6)
        return Length(
            length_mm, own_stroke_mm, mass_kg, self.source, "allowance" if self.is_estimated else ""
        )


@dataclass(frozen=True)
class Range:
    size: Size
    screws: tuple[Screw, ...]
    cut: Cut | None
    lengths: tuple[Length, ...]  # of a size that is cut to length, only the longest
    speeds_m_s: Mapping[tuple[str, str, float | None], float | None]  # by screw, class and guide length

    @property
    def name(self) -> str:
        """As the maker writes it: TH 90 SP2, TT 155, TV1 125/250."""
        body = self.size.body
        if body.is_table:
            return self.size.code
        suffix = self.size.code.removeprefix(body.code) if body.traits.named_by_size else ""
        return f"{body.make.letters} {body.size}{suffix}"

    @property
    def standard_screw(self) -> Screw:
        return next(screw for screw in self.screws if screw.is_standard)

    def head(self, has_belt_head: bool = False) -> str:
        """1A and 2A count the carriages; with the head for a belt drive they become 3A and 4A."""
        return f"{self.size.carriages + 2 if has_belt_head else self.size.carriages}A"

    def lengths_for(self, screw: Screw) -> list[Length]:
        return [each for each in self.lengths if each.stroke_mm <= (screw.max_stroke_mm or math.inf)]

    def length_of(self, axis: Axis) -> Length:
        if self.cut:
            return self.cut.length(axis.stroke_mm)
        return next(each for each in self.lengths if each.length_mm == axis.length_mm)

    def code(self, screw: Screw, length_mm: float | None, has_belt_head: bool = False) -> str:
        """With no length, the code under which a price list holds a size that is cut to length."""
        body = self.size.body
        if body.is_table:
            return self.size.code
        return pattern_of(body.make.code_pattern).format(
            {
                "size": str(body.size),
                "size_cm": str(body.size // 10),
                "screw": screw_letters(screw.designation),
                "accuracy": screw.accuracy_class,
                "length": "" if length_mm is None else f"{length_mm:.0f}",
                "head": self.head(has_belt_head),
            }
        )

    def axis(
        self,
        screw: Screw,
        length: Length,
        has_bellows: bool = False,
        has_belt_head: bool = False,
        fitted: tuple[Fitted, ...] = (),
        is_sliding: bool = False,
    ) -> Axis:
        options = []
        if self.size.body.is_table and not screw.is_standard:
            options.append(("screw", screw.designation))
        if has_bellows:
            options.append(("bellows", "yes"))
        if is_sliding:
            options.append(("sliding", "yes"))
        speed_key = (screw.designation, screw.accuracy_class, length.guide_length_mm)
        return Axis(
            code=self.code(screw, length.length_mm, has_belt_head),
            series=self.size.body.series,
            size=self.size,
            screw=screw,
            length_mm=length.length_mm,
            stroke_mm=(length.bellows_stroke_mm if has_bellows else None) or length.stroke_mm,
            mass_kg=length.mass_kg,
            rated_speed_m_s=screw.nut_speed_m_s or self.speeds_m_s.get(speed_key),
            source=length.source,
            is_certified=length.is_certified,
            provisional=length.provisional,
            has_bellows=has_bellows,
            has_belt_head=has_belt_head,
            is_sliding=is_sliding,
            fitted=fitted,
            option_items=(*options, *accessory_options(fitted)),
        )
